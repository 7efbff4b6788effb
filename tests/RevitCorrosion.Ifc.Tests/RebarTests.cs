namespace RevitCorrosion.Ifc.Tests;

/// <summary>Bars in a 300 × 500 beam, 6 m long. Positions are those the test gives them.</summary>
public class RebarTests
{
    internal static readonly string Bottom =
        Rod(20, 100, -200, 30, 100, -200, 5970) + Rod(20, -100, -200, 30, -100, -200, 5970);

    [Fact]
    public void Bars_are_measured_from_their_disks_and_not_from_their_stated_diameter() =>
        Assert.Equal([new(-100, -200, 20), new(100, -200, 20)], With(Bottom).Bars.OrderBy(bar => bar.X));

    [Fact]
    public void Bars_outside_across_or_unanchored_are_not_counted() =>
        Assert.Equal(
            2,
            With(
                Bottom
                    + Rod(20, 400, 0, 0, 400, 0, 6000)
                    + Rod(12, -900, 200, 3000, 900, 200, 3001)
                    + Rod(20, 0, -200, 0, 0, -200, 3200)
            ).Bars.Count
        );

    [Theory]
    [InlineData(800, 20)]
    [InlineData(1350, 20)]
    [InlineData(2000, 0)]
    [InlineData(1350, 90)]
    public void A_lapped_pair_is_one_bar_of_the_smaller_diameter(int lap, int apart)
    {
        var pair =
            Rod(25, 0, -200, 30, 0, -200, 3000 + (lap / 2)) + Rod(20, apart, -200, 3000 - (lap / 2), apart, -200, 5970);
        Assert.Equal(20, Assert.Single(With(pair).Bars).Diameter);
    }

    [Fact]
    public void A_bundle_is_no_lap() =>
        Assert.Equal(3, With(Bottom + Rod(20, 80, -200, 1000, 80, -200, 5000)).Bars.Count);

    [Fact]
    public void An_extruded_bar_is_found_too() =>
        Assert.Equal(
            new(0, 200, 16),
            Assert.Single(
                With($"[{Product("REINFORCINGBAR", Extruded(Profile("CIRCLE", "8"), 6000, Axes(0, 200, 0)))}]").Bars
            )
        );

    [Fact]
    public void Stirrups_take_their_widest_spacing() =>
        Assert.Equal(
            new(2, 8, 300),
            With(Bottom + Stirrups([50, 150, 250, .. Enumerable.Range(1, 19).Select(i => 250 + (300 * i))])).Stirrups
        );

    [Fact]
    public void Stirrups_in_one_half_only_leave_the_other_as_a_gap() =>
        Assert.Equal(
            2500,
            With(Bottom + Stirrups([.. Enumerable.Range(1, 30).Select(i => 100 * i)])).Stirrups!.Spacing
        );

    [Fact]
    public void The_sample_beam_has_the_bars_it_was_drawn_with()
    {
        var bars = IfcModel
            .Read(Sample)
            .Members.Single(member => member.Data.Words(Fields.Mark) == "RB1")
            .Reinforcement!;
        Assert.Equal(
            [(-250, 25), (-250, 25), (-250, 25), (250, 16), (250, 16)],
            bars.Bars.Select(bar => (bar.Y, bar.Diameter)).Order()
        );
        Assert.Equal((new Stirrups(2, 8, 200), "A400"), (bars.Stirrups, bars.Grade));
    }

    private static string Rod(int diameter, params double[] xyz) =>
        $"[{Product("REINFORCINGBAR", $"[SWEPTDISKSOLID([POLYLINE({List(xyz.Chunk(3).Select(Point))})],{diameter / 2},$,0.,1.)]", rest: "$,$,99.,1.")}]";

    private static string Stirrups(int[] levels) =>
        string.Concat(levels.Select(z => Rod(8, -115, 215, z, -115, -215, z, 115, -215, z, 115, 215, z, -115, 215, z)));

    private static Reinforcement With(string bars) => Beam(Block(300, 500), Material("B25") + bars).Reinforcement!;
}
