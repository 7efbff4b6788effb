using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>Members that one term of one formula fails, calculated by hand with the catalogues' listed properties; and symmetry.</summary>
public class SteelFormulaTests
{
    private const string Sound = "corrosion_depth_mm=0 | gamma_c=1 | ry_mpa=240 | standard=26020 | ";
    private const string Column = Sound + "kind=column | mu_x=1 | mu_y=1 | ";
    private const string Beam = Sound + "kind=beam | ";
    private const string Decked = Beam + "section=I 400x200x10x20 | length_m=4 | unbraced_m=0 | ";

    [Theory]
    // λ̄x = 2·7000/130.6·0.03413 = 3.659, φ = 0.5128 on curve b: 1700/(0.5128·122.7·24).
    [InlineData(Column + "section=30К2 | length_m=7 | mu_x=2 | mu_y=0.3 | n_kn=1700", "axial-stability", 1.126)]
    // σ = 214.1 and τ = 111.2 MPa at the web's edge: 0.87·√(σ² + 3τ²)/240.
    [InlineData(Decked + "mx_knm=390 | q_kn=480", "combined-stress", 1.044)]
    // 700·922/(32795·1.0)/13.92, whatever the sign.
    [InlineData(Decked + "mx_knm=100 | q_kn=-700", "shear", 1.414)]
    // The least reading, 6 mm: S = 857.2 cm³, Ix = 31239 cm⁴, τ = 160.1 MPa.
    [InlineData(Decked + "mx_knm=100 | q_kn=350 | web_thickness_mm=9.8 9.9 6 | flange_thickness_mm=20", "shear", 1.150)]
    // (Ж.4): It = 11.56 cm⁴, α = 11.56/529.6·(6000/346)² = 6.563, ψ = 2.838, φb = 0.4264; Wx = 581.5 cm³.
    [InlineData(Beam + "section=35Б1 | length_m=6 | mx_knm=62 | q_kn=40", "lateral-torsional", 1.042)]
    // It = 8.162 cm⁴, α = 20.57, ψ = 4.545, φb = 0.7·0.5319; Wx = 242.5 cm³.
    [InlineData(Beam + "section=24П | standard=8240 | length_m=6 | mx_knm=24 | q_kn=16", "lateral-torsional", 1.107)]
    // (120): φy = 0.6384 on curve a, δx = 0.8632: 0.5822 + 0.6236.
    [InlineData(
        Column + "section=Box 200x100x6 | standard=30245 | length_m=4 | n_kn=300 | mx_knm=22",
        "out-of-plane",
        1.206
    )]
    // (80): λ̄w = 4.949, σ/σcr = 100.0/334.1, τ/τcr = 80.82/68.92.
    [InlineData(
        Beam + "section=I 1200x300x8x20 | length_m=12 | unbraced_m=0 | stiffener_spacing_m=2.4 | mx_knm=900 | q_kn=750",
        "web",
        1.210
    )]
    public void A_member_fails_at_its_calculated_value(string cells, string check, double utilisation)
    {
        var result = Typed.Assess(cells);

        Near.Percent(utilisation, result.Of("steel." + check), 0.4);
        Assert.InRange(result.Category, Category.Limited, Category.Emergency);
    }

    [Theory]
    // λ̄y = 4.868, φy = 0.3013, mx = 1.054: (112) gives 0.7671 with β = 1.306, below cmax = 0.8405.
    [InlineData("section=I 600x200x10x16 | length_m=6 | n_kn=640 | mx_knm=130", 0.7671)]
    // λ̄y = 7.302: (112) gives 1, and (Д.1) with ρ = 0.1747, μ = 3.644 and ex/h = 0.3478 gives 0.8772.
    [InlineData("section=I 600x200x10x16 | length_m=9 | n_kn=320 | mx_knm=65", 0.8772)]
    // (114) at mx = 7.074: c5 = 1/5.5, c10 = 1/(1 + 10·0.5900/1).
    [InlineData("section=I 400x200x10x20 | length_m=4 | n_kn=100 | mx_knm=100", 0.1665)]
    // (113) at mx = 14.15.
    [InlineData("section=I 400x200x10x20 | length_m=4 | n_kn=100 | mx_knm=200", 0.1070)]
    public void The_out_of_plane_factor_follows_its_range_and_its_cap(string cells, double c)
    {
        var result = Results.Explain(Column + cells);
        double Step(string symbol) => result.Step("steel.out-of-plane", symbol);
        var axialAboutY = result.Of("steel.out-of-plane") * Step("c");

        Near.Percent(c, Step("c"), 0.1);
        Assert.InRange(axialAboutY / result.Of("steel.axial-stability"), 0.9999, 1.1);
    }

    [Theory]
    // Braced at thirds: α = 8·(5000·20/(380·200))²·1.119 = 15.50, ψ = 3.335, φ1 = 1.346, φb = 0.68 + 0.21·1.346.
    [InlineData("length_m=15 | unbraced_m=5 | mx_knm=300", 0.9626)]
    // A cantilever: α = 61.98, ψ = 4 + 0.05·α = 7.099, φb = 7.099·0.08141·(380/10000)²·858.3.
    [InlineData("length_m=10 | supports=cantilever | mx_knm=-300", 0.7163)]
    // Table 11: λ̄b = 3000/200·0.03413 = 0.512 is under 0.35 + 0.048 + 0.46·0.5263 = 0.640.
    [InlineData("length_m=3 | mx_knm=300", 1)]
    public void Bracing_sets_phi_b(string cells, double phiB) =>
        Near.Percent(
            300e6 / (phiB * 1639.73e3 * 240),
            Typed.Assess(Beam + "section=I 400x200x10x20 | q_kn=50 | " + cells).Of("steel.lateral-torsional"),
            0.1
        );

    [Theory]
    [InlineData("I 400x200x10x20")]
    [InlineData("24П")]
    [InlineData("Box 200x100x6")]
    [InlineData("Tube 219x6")]
    public void A_symmetric_section_does_not_care_for_the_signs_of_Q_and_Mx(string section)
    {
        foreach (var member in new[] { "kind=beam", "kind=column | n_kn=150" })
        {
            var cells = $"section={section} | ry_mpa=240 | length_m=4 | corrosion_depth_mm=0.3 | {member} | ";

            AssertSame(cells + "mx_knm=20 | q_kn=40", cells + "mx_knm=20 | q_kn=-40");
            AssertSame(cells + "mx_knm=20 | q_kn=40", cells + "mx_knm=-20 | q_kn=40");
        }
    }

    [Theory]
    [InlineData("section=Box 300x200x10x10 | mx_knm=60 | mu_x=2", "section=Box 200x300x10x10 | my_knm=60 | mu_y=2")]
    [InlineData("section=Box 300x200x10x10 | mu_y=2", "section=Box 200x300x10x10 | mu_x=2")]
    [InlineData("section=Tube 219x6 | mx_knm=20 | mu_x=1.5", "section=Tube 219x6 | my_knm=20 | mu_y=1.5")]
    [InlineData("section=L 210x160x16 | mx_knm=3 | mu_x=0.7", "section=L 160x210x16 | my_knm=3 | mu_y=0.7")]
    public void A_column_turned_on_its_side_has_the_same_stability(string upright, string turned)
    {
        var one = Typed.Assess(Column + "length_m=4 | n_kn=200 | " + upright);
        var other = Typed.Assess(Column + "length_m=4 | n_kn=200 | " + turned);

        foreach (
            var check in new[] { "steel.strength", "steel.axial-stability", "steel.in-plane", "steel.slenderness" }
        )
        {
            Assert.Equal(Utilisation(one, check), Utilisation(other, check), 1e-9);
        }
    }

    [Fact]
    public void Rust_on_the_left_is_as_bad_as_on_the_right()
    {
        const string Rusty = Column + "section=30К2 | length_m=5 | n_kn=800 | mx_knm=40 | corrosion_depth_mm=2 | ";

        AssertSame(Rusty + "faces=left | my_knm=10", Rusty + "faces=right | my_knm=-10");
    }

    private static double Utilisation(MemberResult result, string id) =>
        result.Checks.SingleOrDefault(check => check.Id == id)?.Utilisation ?? 0;

    private static void AssertSame(string one, string other)
    {
        var expected = Typed.Assess(one);
        var actual = Typed.Assess(other);

        Assert.NotEmpty(expected.Checks);
        Assert.Equal(expected.Checks.Select(check => check.Id), actual.Checks.Select(check => check.Id));
        Assert.All(expected.Checks, check => Assert.Equal(expected.Of(check.Id), actual.Of(check.Id), 1e-6));
    }
}
