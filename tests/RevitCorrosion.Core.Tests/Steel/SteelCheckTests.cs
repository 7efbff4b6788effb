using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>Hand calculations on a welded I 400×200×10×20: A = 11600 mm², Ix = 32795 cm⁴, Iy = 2669.7 cm⁴, Wx = 1639.7 cm³, S = 922 cm³.</summary>
public class SteelCheckTests
{
    private const string Sound = "section=I 400x200x10x20 | corrosion_depth_mm=0 | ";
    private const string Beam = Sound + "ry_mpa=240 | kind=beam | length_m=8 | ";
    private const string Column = Sound + "ry_mpa=240 | kind=column | length_m=4 | ";

    [Fact]
    public void Bending_and_shear_follow_formulas_41_and_42()
    {
        var result = Typed.Assess(Beam + "unbraced_m=0 | mx_knm=300 | q_kn=200");

        Near.Percent(300e6 / 1639.73e3 / 240, result.Of("steel.bending"), 0.01);
        Near.Percent(200e3 * 922e3 / (32794.7e4 * 10) / (0.58 * 240), result.Of("steel.shear"), 0.01);
        Assert.DoesNotContain(result.Checks, check => check.Id == "steel.lateral-torsional");
    }

    [Fact]
    public void An_unbraced_beam_buckles_by_annex_Zh()
    {
        // α = 4·(8000·20/(400·200))²·(1 + 0.5·400·10³/(200·20³)) = 18; ψ = 1.13·(√24.169 − 1.136) = 4.2714.
        const double PhiB = 4.2714 * 2669.67 / 32794.7 * (380.0 / 8000) * (380.0 / 8000) * 206000 / 240;

        Near.Percent(
            300e6 / (PhiB * 1639.73e3 * 240),
            Typed.Assess(Beam + "mx_knm=300").Of("steel.lateral-torsional"),
            0.05
        );
    }

    [Fact]
    public void Out_of_plane_and_biaxial_stability_follow_formulas_111_and_116()
    {
        // λ̄y = 2.846, so φy = 0.5897 (table Д.1, c); mx = 200·11600/1639733 = 1.4149; c = 1/(1 + 0.7207·1.4149) = 0.4951.
        // my = 50·11600/266967 = 2.1726; η = 0.5 + 0.1m + 0.1λ̄ − 0.02mλ̄ at Af/Aw 0.5 and 0.9391 at 0.25, so 0.8904 at 0.45; φey = 0.3364 (table Д.3).
        var result = Typed.Assess(Column + "n_kn=500 | mx_knm=100 | my_knm=25");

        Near.Percent(500e3 / (0.4951 * 0.5897 * 11600 * 240), result.Of("steel.out-of-plane"), 0.3);
        Near.Percent(
            500e3 / (0.3364 * ((0.6 * Math.Cbrt(0.4951)) + (0.4 * Math.Pow(0.4951, 0.25))) * 11600 * 240),
            result.Of("steel.biaxial"),
            0.5
        );
    }

    [Fact]
    public void The_floor_on_c_applies_only_by_choice()
    {
        const string Row = Column + "n_kn=200 | mx_knm=140";

        // mx = 4.952, so c = 1/(1 + 0.8976·4.952) = 0.1837 without the floor.
        Near.Percent(0.1837, Results.Explain(Row).Step("steel.out-of-plane", "c"), 0.1);
        Assert.Equal(0.3, Results.Explain(Row + "| sp16_edition=amendment-6").Step("steel.out-of-plane", "c"));
    }

    [Fact]
    public void A_tie_is_checked_for_strength_and_not_for_stability()
    {
        var result = Typed.Assess(Column + "n_kn=-2000 | axial_sign=compression-positive");

        Near.Percent(2e6 / 11600 / 240, result.Utilisation, 0.01);
        Assert.Equal(["steel.strength", "steel.slenderness"], result.Checks.Select(check => check.Id));
    }

    [Theory]
    [InlineData("material=С245", 240)] // SP 16 table В.3
    [InlineData("material=C345", 320)] // SP 16 of 2011: the current table has no such plate
    [InlineData("material=ВСт3кп2", 230)] // as С235, SNiP table 51*
    [InlineData("material=Сталь 20", 225)] // SP 16 of 2011, tubes
    [InlineData("material=S355J2", 345 / 1.1)] // EN 10025 over 16 mm, foreign γm
    [InlineData("material=Metal - Steel - 345 MPa", 345 / 1.1)]
    [InlineData("material=С245 | year_built=1925", 245 / 1.2)] // SP 13-102, 8.4.4
    [InlineData("material=С245 | year_built=1970", 245 / 1.1)]
    [InlineData("material=С245 | year_built=1995", 240)]
    [InlineData("material=С245 | year_built=1970 | gamma_m_rule=sp16", 245 / 1.15)]
    [InlineData("yield_mpa=280 | year_built=1940 | gamma_m_rule=sp16", 210)]
    [InlineData("yield_mpa=261 | gamma_m=1.2", 217.5)]
    public void Strength_follows_grade_thickness_and_year(string material, double ry) =>
        Near.Percent(
            1e6 / 11600 / ry,
            Typed.Assess(Sound + "kind=column | length_m=4 | n_kn=1000 | " + material).Of("steel.strength"),
            0.01
        );

    [Theory]
    [InlineData("none", 1)]
    [InlineData("weak", 0.95)]
    [InlineData("medium", 0.9)]
    [InlineData("strong", 0.85)]
    public void Heavy_corrosion_takes_gamma_d(string environment, double factor)
    {
        const string Tie =
            "section=I 400x200x10x20 | ry_mpa=240 | kind=column | length_m=4 | n_kn=-1000 | environment=";

        Near.Percent(0.7 * factor, Typed.Assess(Tie + environment + "| section_loss_pct=30").ResidualCapacity, 0.01);
        Near.Percent(0.9, Typed.Assess(Tie + environment + "| section_loss_pct=10").ResidualCapacity, 0.01);
    }

    [Fact]
    public void A_member_that_passes_only_in_a_mild_environment_is_not_passed_without_one()
    {
        // 99×99×5 after corrosion: A = 1880 mm², so u = 0.942 with γd = 1.
        const string Tie =
            "section=Box 100x100x5.5x5.5 | ry_mpa=240 | role=tie | gamma_c=1 | length_m=2 | n_kn=-425 | corrosion_depth_mm=0.5";

        Assert.Equal(Category.Serviceable, Typed.Assess(Tie + "| environment=none").Category);
        Typed.Assess(Tie).Asks("environment");
    }

    [Theory]
    [InlineData(5, Category.Normative)]
    [InlineData(150, Category.Limited)]
    public void A_slight_axial_force_does_not_turn_a_beam_into_a_strut(int force, Category category)
    {
        // λ̄w = 2.77 and λy = 225: within a beam's limits, and past a column's.
        var beam = Typed.Assess(
            $"section=I 600x200x7x16 | ry_mpa=240 | kind=beam | length_m=10 | corrosion_depth_mm=0 | q_kn=20 | n_kn={force}"
        );

        Assert.Equal(category, beam.Category);
    }

    [Fact]
    public void A_thinned_web_is_not_passed_on_the_moment_alone()
    {
        // Q = 4M/L = 400 kN gives 112 MPa in the sound web and about 158 MPa in one of 7 mm, against Rs = 139 MPa.
        const string Girder =
            "section=I 400x200x10x20 | ry_mpa=240 | kind=beam | length_m=3 | unbraced_m=0 | mx_knm=300 | flange_thickness_mm=20 | web_thickness_mm=7 | bearing_stiffeners=yes";

        Typed.Assess(Girder).Asks("q_kn");
        Assert.Equal(Category.Serviceable, Typed.Assess(Girder + "| q_kn=100").Category);
    }

    [Theory]
    [InlineData("material=Сталь | length_m=4 | section=30К2", "grade is unknown")]
    [InlineData("material=С245 | section=30К2", "length is unknown")]
    [InlineData("material=С245 | length_m=4", "section is unknown")]
    [InlineData("material=С245 | length_m=4 | section=30К2 | impact_kn=50", "concrete only")]
    [InlineData("material=С245 | length_m=4 | section=30К2 | stirrup_loss_pct=50", "concrete only")]
    [InlineData("length_m=4 | section=30К2", "material is unknown")]
    [InlineData("material=Дерево | length_m=4 | section=200x200", "Only steel and reinforced concrete")]
    [InlineData("material=С245 | length_m=4 | section=I 900x500x40x90", "No table gives")]
    public void Missing_or_unsupported_data_is_not_assessed(string member, string reason)
    {
        var result = Typed.Assess("kind=column | corrosion_depth_mm=0 | n_kn=10 | " + member);

        Assert.Equal((Category.NotAssessed, null), (result.Category, result.Utilisation));
        Assert.True(result.Says(reason), result.Verdict.Reason.ToString());
    }
}
