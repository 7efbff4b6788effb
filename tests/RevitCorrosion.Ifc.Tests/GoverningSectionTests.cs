using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Ifc.Tests;

/// <summary>The section that is checked is never stronger than the solid.</summary>
public class GoverningSectionTests
{
    private static readonly string Girder = Extruded(Profile("ISHAPE", "200,400,10,20"));
    private static readonly Profile Whole = new(Shape.I, 400, 200, 10, 20);

    /// <summary>A hole of radius r takes 20r of the 11 600 mm², and is charged three times that.</summary>
    [Theory]
    [InlineData(3000, 100, null)]
    [InlineData(300, 100, null)]
    [InlineData(1234, 12, 0.938)]
    public void A_web_hole_leaves_the_section_and_a_bound_to_its_capacity(int at, int radius, double? share)
    {
        var beam = Holed(at, radius);

        Assert.Equal((Whole, 11_600), (beam.Profile, beam.MeasuredArea));
        Near.Percent(100 - (100.0 * 20 * radius / 11_600), beam.Openings!.AreaPct, 0.3);
        Assert.Equal(share ?? 0, beam.Openings.CapacityShare ?? 0, 0.01);
    }

    [Fact]
    public void Bolt_holes_at_an_end_weaken_nothing()
    {
        var beam = Holed(at: 50, radius: 11);

        Assert.Equal((Whole, null), (beam.Profile, beam.Openings));
        Assert.Contains("bolt holes", Assert.Single(beam.Notes).ToString());
    }

    /// <summary>W·Ry is 394 kN·m.</summary>
    [Theory]
    [InlineData(12, "mx_knm=350", Category.Normative)]
    [InlineData(12, "mx_knm=385", Category.NotAssessed)]
    [InlineData(12, "mx_knm=385 | openings_checked=no", Category.Limited)]
    [InlineData(12, "mx_knm=385 | openings_checked=yes", Category.Normative)]
    [InlineData(100, "mx_knm=10", Category.NotAssessed)]
    [InlineData(100, "mx_knm=10 | openings_checked=no", Category.NotAssessed)]
    [InlineData(100, "mx_knm=10 | section=I 400x200x5x20", Category.Normative)]
    [InlineData(100, "q_kn=-", Category.Normative)]
    public void A_hole_that_could_overturn_a_pass_is_a_question(int radius, string cells, Category category)
    {
        var row = Typed.Row("ry_mpa=240 | gamma_c=1 | unbraced_m=0 | corrosion_depth_mm=0 | q_kn=10 | " + cells);

        Assert.Equal(category, Assessor.Assess(new(Holed(1234, radius), [row]), new()).Category);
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
    public void Only_concrete_is_whole_across_a_gap_where_a_column_crosses(string material, bool isWhole) =>
        Assert.Equal(
            isWhole,
            Beam($"{Block(300, 500, 2800)},{Block(300, 500, 2800, Axes(0, 0, 3200))}", Material(material)).Openings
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

    private static Member Holed(int at, int radius) =>
        Beam(Girder, Opening(Extruded(Profile("CIRCLE", $"{radius}"), 400, Axes(-200, 0, at, Direction(1, 0, 0)))));
}
