using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Tests.Condition;

/// <summary>Which forces a member is checked under. The moments are those of elementary statics on a span of 6 m.</summary>
public class ForceKindTests
{
    private const string Column =
        "kind=column | section=30К2 | material=С245 | length_m=4 | sway=none | gamma_c=1 | corrosion_depth_mm=0";
    private const string Steel =
        "kind=beam | section=30Б1 | material=С245 | length_m=6 | unbraced_m=0 | gamma_c=1 | bearing_stiffeners=yes";
    private const string Beam = Steel + " | corrosion_depth_mm=0";
    private const string Concrete =
        "kind=beam | section=300x600 | material=B25 | length_m=6 | rebar=A400 | bars_bottom=4d20 | bars_top=4d20 | a_mm=40 | stirrups=2d8/150";

    [Theory]
    [InlineData("load-case")]
    [InlineData("service")]
    [InlineData("unknown")]
    public void Only_design_combinations_confirm_though_any_can_fail(string kind)
    {
        Typed.Assess(Column, $"n_kn=100 | combination_kind={kind}").Asks("combination_kind");
        Assert.Equal(Category.Emergency, Typed.Assess(Column, $"n_kn=9000 | combination_kind={kind}").Category);
    }

    [Theory]
    [InlineData("n_kn=9000 | combination_kind=mode")]
    [InlineData("n_kn=9000 | combination_kind=service")]
    [InlineData("n_kn=9000 | combination_kind=load-case")]
    [InlineData("n_kn=9000 | forces_source=building")]
    public void A_design_combination_that_was_given_outranks(string other)
    {
        var result = Typed.Assess(Column, "n_kn=100 | forces_source=imported", other);

        Assert.Equal(
            (Category.Normative, ForceSource.Imported, new Extremes(100, 100)),
            (result.Category, result.Forces?.Source, result.Forces?.N)
        );
    }

    [Fact]
    public void An_envelope_is_checked_in_its_worst_pairing()
    {
        var envelope = Typed.Assess(
            Column,
            "n_kn=200 | mx_knm=110 | combination_kind=envelope",
            "n_kn=1200 | mx_knm=-10 | combination_kind=envelope"
        );

        Assert.Equal(Typed.Assess(Column, "n_kn=1200 | mx_knm=110").Utilisation, envelope.Utilisation);
    }

    [Theory]
    [InlineData("mx_knm=-2 | q_kn=30", "mx_knm=-2 | q_kn=-30", 43)]
    [InlineData("station_m=0 | mx_knm=-2 | q_kn=-30", "station_m=6 | mx_knm=-2 | q_kn=30", 43)]
    [InlineData("station_m=0 | mx_knm=-45 | q_kn=37.5", "station_m=6 | mx_knm=0 | q_kn=-22.5", 25.3125)]
    [InlineData("combination=A | station_m=0 | q_kn=30", "combination=B | station_m=6 | q_kn=-30", 45)]
    [InlineData("combination=A | mx_knm=-30 | q_kn=40", "combination=B | mx_knm=20 | q_kn=-5", 20)]
    public void End_forces_give_the_span_moment_of_a_spread_load(string start, string end, double moment) =>
        Assert.Equal(moment, Typed.Assess(Beam, start, end).Forces!.Mx.Greatest, 6);

    [Fact]
    public void An_imported_shear_keeps_its_sign_so_that_uplift_hogs()
    {
        var result = Typed.Assess(
            Beam,
            "station_m=0 | q_kn=-10 | station_origin=start",
            "station_m=6 | q_kn=10 | station_origin=start"
        );

        Assert.Equal(new(-15, 0), result.Forces!.Mx);
    }

    /// <summary>The beam carries about 100 kN·m: 75 of a spread load passes, and 150 of a point load does not.</summary>
    [Theory]
    [InlineData("station_m=0 | q_kn=50", "station_m=6 | q_kn=-50")]
    [InlineData("station_m=0 | mx_knm=-5", "station_m=6 | mx_knm=-5")]
    [InlineData("station_m=0 | mx_knm=-5 | q_kn=5", "station_m=0.2 | mx_knm=-4 | q_kn=5")]
    public void A_span_that_statics_leaves_open_is_asked_about(string start, string end) =>
        Typed.Assess(Beam, start, end).Asks("mx_knm");

    [Theory]
    [InlineData(Steel + " | corrosion_depth_mm=1.2", 88)]
    [InlineData(Concrete + " | section_loss_pct=14", 210)]
    public void Damage_meets_the_forces_at_its_place(string member, int moment)
    {
        double? Utilisation(string place, string origin = "start") =>
            Typed
                .Assess(
                    $"{member} | {place}",
                    $"station_m=0 | q_kn={moment / 3} | station_origin={origin}",
                    $"station_m=3 | mx_knm={moment} | station_origin={origin}",
                    $"station_m=6 | q_kn=-{moment / 3} | station_origin={origin}"
                )
                .Checks.Single(check => check.Id is "steel.bending" or "concrete.normal-section")
                .Utilisation;
        var anywhere = Utilisation("note=x");
        var sound = Typed.Assess(member[..member.LastIndexOf('=')] + "=0", $"mx_knm={moment} | q_kn=1").Utilisation;

        Assert.True(anywhere > 1.1 * sound);
        Near.Percent(sound!.Value, Utilisation("spot_from_m=0.5 | spot_to_m=1"), 0.1);
        Assert.Equal(anywhere, Utilisation("spot_from_m=2.5 | spot_to_m=3.5"));
        Assert.Equal(anywhere, Utilisation("spot_from_m=0.5 | spot_to_m=1", "unknown"));
        Near.Percent(anywhere!.Value * 2.9 / 3, Utilisation("spot_from_m=2 | spot_to_m=2.9"), 1);
    }

    /// <summary>30Б1 takes about 1 kN·m of torsion and 190 kN across its flanges; the concrete cracks at 13 kN·m and 70 kN.</summary>
    [Theory]
    [InlineData(Beam, "t_knm=0.02 | qy_kn=5", Category.Normative)]
    [InlineData(Beam, "t_knm=2", Category.NotAssessed)]
    [InlineData(Beam, "qy_kn=250", Category.NotAssessed)]
    [InlineData(Concrete + " | section_loss_pct=0", "t_knm=2 | qy_kn=10", Category.Normative)]
    [InlineData(Concrete + " | section_loss_pct=0", "t_knm=20", Category.NotAssessed)]
    [InlineData(Concrete + " | section_loss_pct=0", "qy_kn=100", Category.NotAssessed)]
    public void Torsion_and_weak_shear_hold_a_member_back_only_where_they_matter(
        string member,
        string forces,
        Category category
    ) => Assert.Equal(category, Typed.Assess(member, "mx_knm=30 | q_kn=20 | " + forces).Category);
}
