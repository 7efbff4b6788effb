using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Frames;
using RevitCorrosion.Core.Survey;
using static RevitCorrosion.Core.Tests.Frames.Portals;

namespace RevitCorrosion.Core.Tests.Frames;

/// <summary>What the analysis tells the checks: length factors, that the load lasts, and whether the bars rust.</summary>
public class SwayTests
{
    private const string Column =
        "section=400x400 | material=B25 | rebar=A400 | bars=4d20 | a_mm=50 | stirrups=2d8/150 | tall_lifts=no | corrosion_depth_mm=0";

    private const string Beam =
        "section=300x700 | material=B25 | rebar=A400 | bars_bottom=4d25 | bars_top=4d25 | a_mm=50 | stirrups=2d10/150 | corrosion_depth_mm=0 | load_kn_m=10";

    [Fact]
    public void Columns_under_a_hinged_beam_are_cantilevers()
    {
        var frame = Hinged(Shed(7.2, 1000));
        var result = frame.Run().Members[0];
        Assert.Equal(2, Factor(frame));
        Assert.Equal(Category.Emergency, result.Result.Category);
    }

    // Euler's closed forms. A cantilever that holds up a leaning column of equal load has tan(u)/u = 2, so μ = 2.69;
    // the drift method is on the safe side of it by 5 %.
    [Fact]
    public void A_leaning_column_lengthens_the_one_that_holds_it()
    {
        var frame = Hinged(Shed(4, 300));
        frame = frame with
        {
            Nodes = [.. frame.Nodes.Select(node => node.Name == "D" ? node with { Support = Support.Pinned } : node)],
        };
        Assert.InRange(Factor(frame), 2.69, 2.69 * 1.06);
        Assert.Equal(1, Factor(frame, member: 2));
    }

    // SP 16.13330.2017, formula (142): μ = √((n + 0.56)/(n + 0.14)) for fixed feet, with n = 1.206 for the cracked beam.
    [Fact]
    public void A_rigid_portal_takes_the_norms_factor() => Near.Percent(1.146, Factor(Shed(3.6, 1000)), 3);

    [Fact]
    public void A_frame_that_is_held_sideways_has_a_factor_of_one()
    {
        var frame = Hinged(Shed(7.2, 1000));
        frame = frame with
        {
            Nodes = [.. frame.Nodes, new("E", 12, 7.2) { Support = Support.Pinned }],
            Members = [.. frame.Members, Member("C", "E", Beam) with { HingeAtFrom = true }],
        };
        Assert.Equal(1, Factor(frame));
    }

    [Theory]
    [InlineData("mu_x=1.5", 1.5)]
    [InlineData("sway=none", 1)]
    [InlineData("sway=strong-axis", 2)]
    public void What_is_typed_outranks_the_analysis(string cells, double factor) =>
        Assert.Equal(factor, Factor(Hinged(Shed(7.2, 1000, cells))));

    [Fact]
    public void A_column_given_in_two_pieces_keeps_its_whole_length()
    {
        var frame = Hinged(Shed(7.2, 1000));
        frame = frame with
        {
            Nodes = [.. frame.Nodes, new("M", 0, 2.4)],
            Members = [Member("A", "M", Column), .. frame.Members.Skip(1), Member("M", "B", Column)],
        };
        Assert.Equal((6, 3), (Factor(frame), Factor(frame, member: 3)));
    }

    // With γb1 = 0.9 the concrete gives 232 kN less of about 2750.
    [Fact]
    public void Lasting_loads_take_the_lasting_strength()
    {
        var lasting = Shed(3.6, 2350, "sway=none").Run().Members[0].Result;
        Assert.Equal(Category.Limited, lasting.Category);
        Near.Percent(1.05, lasting.Utilisation, 1);
        Near.Percent(0.96, Shed(3.6, 2350, "sway=none | long_term_pct=80").Run().Members[0].Result.Utilisation, 1);
    }

    [Fact]
    public void Bars_under_sound_concrete_do_not_rust_whatever_the_environment()
    {
        var column = Shed(4, 100, "environment=strong").Run().Members[0].Result;
        Assert.Equal(Category.Normative, column.Category);
        Assert.Null(column.SectionLossPct);
    }

    // 80 mm in 40 years passed the 40 mm cover at 10: θ = 1.62·30^0.68/√40 = 2.588 mm of a 10 mm radius.
    [Fact]
    public void Bars_rust_from_the_day_that_the_damage_reached_them() =>
        Near.Percent(45.06, Shed(4, 100, "corrosion_depth_mm=80").Run().Members[0].Result.SectionLossPct, 0.1);

    private static Frame Shed(double height, double weight, string cells = "kind=column") =>
        new(
            [
                new("A", 0, 0) { Support = Support.Fixed },
                new("B", 0, height) { ForceYKn = -weight },
                new("C", 6, height) { ForceYKn = -weight },
                new("D", 6, 0) { Support = Support.Fixed },
            ],
            [Member("A", "B", $"{Column} | {cells}"), Member("B", "C", Beam), Member("D", "C", $"{Column} | {cells}")]
        )
        {
            Years = 40,
        };

    private static Frame Hinged(Frame frame) =>
        frame.Change(1, beam => beam with { HingeAtFrom = true, HingeAtTo = true });

    private static double Factor(Frame frame, int member = 0) =>
        frame.Run().Members[member].Result.Row.Number(Fields.MuX)!.Value;
}
