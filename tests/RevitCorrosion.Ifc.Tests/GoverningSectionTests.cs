namespace RevitCorrosion.Ifc.Tests;

/// <summary>The section that is checked is never stronger than the solid.</summary>
public class GoverningSectionTests
{
    private static readonly string Girder = Extruded(Profile("ISHAPE", "200,400,10,20"));
    private static readonly Profile Whole = new(Shape.I, 400, 200, 10, 20);

    [Theory]
    [InlineData(3000, 100)]
    [InlineData(1234, 12)]
    [InlineData(300, 100)]
    public void A_web_hole_anywhere_makes_the_member_unreadable_and_leaves_its_area(int at, int radius)
    {
        var beam = Beam(
            Girder,
            Opening(Extruded(Profile("CIRCLE", $"{radius}"), 400, Axes(-200, 0, at, Direction(1, 0, 0))))
        );
        Assert.Equal((null, 11_600), (beam.Profile, beam.MeasuredArea));
        Assert.Contains("Holes", beam.Unreadable!.ToString());
    }

    [Fact]
    public void A_taper_is_checked_at_its_small_end()
    {
        var beam = Beam(
            $"[EXTRUDEDAREASOLIDTAPERED({Profile("ISHAPE", "200,800,10,20")},$,{Direction(0, 0, 1)},6000,{Profile("ISHAPE", "200,400,10,20")})]"
        );
        Assert.Equal(400, beam.Profile!.Height, 0.05);
        Assert.Equal(6000, beam.LengthMm());
        Assert.Contains(beam.Notes, note => note.ToString().Contains("varies"));
    }

    [Fact]
    public void A_cover_plate_over_most_of_the_length_is_not_counted() =>
        Assert.Equal(Whole, Beam($"{Girder},{Block(180, 20, 4400, Axes(0, -210, 800))}").Profile);

    [Fact]
    public void A_stiffener_is_noted_and_not_counted()
    {
        var beam = Beam($"{Girder},{Block(200, 360, 10, Axes(0, 0, 2995))}");
        Assert.Equal((Whole, 11_600), (beam.Profile, beam.MeasuredArea));
        Assert.Contains("stiffeners", Assert.Single(beam.Notes).ToString());
    }

    [Fact]
    public void A_cope_at_the_end_is_noted()
    {
        // 11 600 less a flange of 4000 and 30 mm of web is 63 %.
        var beam = Beam(Girder, Opening(Block(300, 100, 120, Axes(0, 200, 0))));
        Assert.Equal(Whole, beam.Profile);
        Assert.Contains("notched to 63 %", Assert.Single(beam.Notes).ToString());
    }

    [Fact]
    public void Two_parallel_solids_are_not_one_section() =>
        Assert.Contains(
            "2 separate parts",
            Beam($"{Girder},{Extruded(Profile("ISHAPE", "200,400,10,20"), 6000, Axes(300, 0, 0))}")
                .Unreadable!.ToString()
        );

    [Theory]
    [InlineData("Concrete", true)]
    [InlineData("Steel", false)]
    public void Only_concrete_may_have_a_gap_where_a_column_crosses(string material, bool isReadable) =>
        Assert.Equal(
            isReadable,
            Beam($"{Block(300, 500, 2800)},{Block(300, 500, 2800, Axes(0, 0, 3200))}", Material(material)).Unreadable
                is null
        );

    [Fact]
    public void A_cranked_beam_is_refused() =>
        Assert.NotNull(
            Beam(
                Extruded(
                    Outline(Polygon(0, 0, 3000, 600, 6000, 0, 6000, 400, 3000, 1000, 0, 400)),
                    200,
                    Axes(0, 0, 0, Direction(-1, 0, 0), Direction(0, 0, 1))
                )
            ).Unreadable
        );

    [Fact]
    public void A_beam_on_its_side_keeps_its_strong_axis_and_says_so()
    {
        var beam = Beam(Extruded(Profile("ISHAPE", "200,400,10,20"), 6000, Axes(0, 0, 0, "$", Direction(0, 1, 0))));
        Assert.Equal(Whole, beam.Profile);
        Assert.Contains("turned by 90°", Assert.Single(beam.Notes).ToString());
    }
}
