using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Tests.Sections;

public class ProfileRecognitionTests
{
    [Fact]
    public void Every_catalogue_section_is_recognised_at_any_angle_with_its_listed_sizes()
    {
        var random = new Random(2);
        Assert.All(
            SteelCatalogue.All.Where(section => section.Profile.Shape != Shape.Tube && section.Name != "[100x50x7"),
            section =>
            {
                var (listed, drawn, angle) = (
                    section.Profile,
                    SteelOutline.Of(section.Profile, default).Outline,
                    random.NextDouble() * 2 * Math.PI
                );
                var (cos, sin) = (Math.Cos(angle), Math.Sin(angle));
                var turned = new Outline([
                    .. drawn.Rings.Select(ring =>
                        ring.Select(p => new Point2(700 + (p.X * cos) - (p.Y * sin), (p.X * sin) + (p.Y * cos)))
                            .ToList()
                    ),
                ]);
                var found = ProfileRecognition.Recognise(turned, strongAxis: true);
                Assert.Equal(listed.Shape, found?.Profile.Shape);
                Assert.Equal(700, found!.Centre.X, 0.01);
                Assert.Equal(listed.Height, found.Profile.Height, 0.01);
                Assert.Equal(listed.Width, found.Profile.Width, 0.01);
                Assert.Equal(listed.Web, found.Profile.Web, 0.05);
                Assert.Equal(listed.Flange, found.Profile.Flange, 0.05);
                Assert.Equal(listed.FlangeSlope, found.Profile.FlangeSlope, 0.01);
                Near.Percent(
                    drawn.Moments().Area,
                    SteelOutline.Of(found.Profile, default).Outline.Moments().Area,
                    listed.IsBent ? 1 : 0.3
                );
            }
        );
    }

    [Fact]
    public void An_inverted_tee_stays_upright()
    {
        var found = ProfileRecognition.Recognise(
            Ring(-200, 0, 200, 0, 200, 120, 100, 120, 100, 600, -100, 600, -100, 120, -200, 120)
        )!;
        Assert.Equal(
            (new Profile(Shape.Tee, 600, 400, 200, 120) { FlangeAtBottom = true }, 1),
            (found.Profile, found.Top.Y)
        );
    }

    [Theory]
    [InlineData(false, 300)]
    [InlineData(true, 800)]
    public void A_flat_rectangle_is_stood_up_only_on_request(bool strongAxis, double height) =>
        Assert.Equal(
            height,
            ProfileRecognition.Recognise(Ring(0, 0, 800, 0, 800, 300, 0, 300), strongAxis)!.Profile.Height
        );

    [Fact]
    public void A_chamfered_rectangle_has_no_more_than_its_real_area()
    {
        var found = ProfileRecognition
            .Recognise(Ring(20, 0, 380, 0, 400, 20, 400, 380, 380, 400, 20, 400, 0, 380, 0, 20))!
            .Profile;
        Near.Percent(160_000 - 800, found.Height * found.Width, 0.01);
    }

    [Theory]
    [InlineData(0, 0, 400, 0, 400, 300, 300, 300, 300, 400, 0, 400)] // a corner missing
    [InlineData(0, 0, 400, 0, 380, 600, 20, 600)] // a trapezium
    [InlineData(0, 0, 200, 0, 200, 20, 80, 20, 80, 580, 200, 580, 200, 600, 0, 600, 0, 580, 70, 580, 70, 20, 0, 20)] // the web off centre
    [InlineData(-50, 0, 3, 0, 3, 190, 50, 190, 50, 200, -3, 200, -3, 10, -50, 10)] // a Z
    [InlineData(0, 0, 100, 0, 200, 0)] // no area
    public void Other_outlines_are_not_passed_off_as_a_known_shape(params int[] xy) =>
        Assert.Null(ProfileRecognition.Recognise(Ring(xy)));

    [Fact]
    public void Unequal_flanges_keep_their_own_widths()
    {
        var found = ProfileRecognition.Recognise(
            Ring(
                -150,
                0,
                150,
                0,
                150,
                20,
                5,
                20,
                5,
                580,
                130,
                580,
                130,
                600,
                -130,
                600,
                -130,
                580,
                -5,
                580,
                -5,
                20,
                -150,
                20
            )
        );

        Assert.Equal(new(Shape.I, 600, 300, 10, 20) { TopWidth = 260 }, found?.Profile);
    }

    private static Outline Ring(params int[] xy) =>
        new([
            [.. xy.Chunk(2).Select(point => new Point2(point[0], point[1]))],
        ]);
}
