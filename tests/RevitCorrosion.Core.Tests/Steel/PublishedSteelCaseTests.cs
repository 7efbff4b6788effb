using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>Worked examples of Bentley (STAAD.Pro), NormCAD, SCAD, OpenCS and the guide to SNiP II-23-81*.</summary>
public class PublishedSteelCaseTests
{
    private const string Column = "kind=column | corrosion_depth_mm=0 | ";

    [Fact]
    public void Staad_30K2_in_axial_compression()
    {
        var result = Explained(Column + "section=30К2 | standard=STO ASChM | ry_mpa=239 | length_m=6.78 | n_kn=1500");

        Near.Percent(11978, result.AreaMm2, 0.1);
        Near.Percent(0.524, result.Of("steel.strength"), 1);
        Near.Percent(0.955, result.Of("steel.axial-stability"), 1);
        Near.Percent(3.075, result.Step("steel.axial-stability", "λ̄y"), 1);
        Near.Percent(0.549, result.Step("steel.axial-stability", "φy"), 1);
        Near.Percent(90.28, result.Step("steel.slenderness", "λ"), 1);
        Near.Percent(2.276, result.Step("steel.web", "λ̄uw"), 1);
        Near.Percent(0.668, result.Step("steel.flange", "λ̄uf"), 1);

        // The vendor takes hef = 240 and bef = 130 mm; with the catalogue's 18 mm fillets they are 234 and 127.
        Near.Percent(0.818 * 234 / 240, result.Step("steel.web", "λ̄w"), 1);
        Near.Percent(0.295 * 127 / 130, result.Step("steel.flange", "λ̄f"), 1);
    }

    [Fact]
    public void NormCad_15K4_beam_column()
    {
        // The report takes E = 210000, which moves λ̄ by 1 % and φe by far less.
        var result = Explained(
            Column
                + "section=15К4 | ry_mpa=250 | gamma_c=0.95 | length_m=3.1 | n_kn=11.76798 | mx_knm=3.138116 | my_knm=4.216844"
        );

        Near.Percent(1.61095 * Math.Sqrt(210.0 / 206), result.Step("steel.in-plane", "λ̄x"), 0.2);
        Near.Percent(4.83991, result.Step("steel.in-plane", "m"), 1);
        Near.Percent(1.37863, result.Step("steel.in-plane", "η"), 1);
        Near.Percent(0.18771, result.Step("steel.in-plane", "φe"), 1);
        Near.Percent(0.87958, result.Step("steel.in-plane", "φx"), 1);
        Near.Percent(0.04426, result.Of("steel.in-plane"), 1);
        Near.Percent(0.2034, result.Of("steel.strength"), 1);
        Assert.Equal(150, result.Step("steel.slenderness", "λu"));
    }

    [Fact]
    public void NormCad_25DB4_lateral_torsional_buckling()
    {
        // The report mixes the welded α with the rolled depth and E = 210000, so it is followed formula by formula.
        var alpha = AnnexZh.AlphaZh5(k: 8, 3000, 258 - 9.1, 146, 6.1, 9.1);
        var phi1 = AnnexZh.Phi1Zh3(AnnexZh.PsiBraced(alpha), 472.58 / 4887.5, 258, 3000, 210000.0 / 330);

        Near.Percent(5.67424, alpha, 0.1);
        Near.Percent(2.6472, AnnexZh.PsiBraced(alpha), 0.1);
        Near.Percent(1.2047, phi1, 0.1);
        Near.Percent(0.93299, AnnexZh.PhiBZh2(phi1), 0.1);

        var beam = Typed.Assess(
            "kind=beam | corrosion_depth_mm=0 | section=I 258x146x6.1x9.1 | ry_mpa=330 | gamma_c=0.95 | length_m=9 | unbraced_m=3 | mx_knm=11.767936 | my_knm=7.453026"
        );
        Near.Percent(0.4734, beam.Of("steel.lateral-torsional"), 1.5);
    }

    [Fact]
    public void Scad_welded_column()
    {
        var result = Typed.Assess(Column + "section=I 516x480x12x18 | ry_mpa=240 | length_m=4.55 | n_kn=5000");

        Near.Percent(23040, result.AreaMm2, 0.01);
        Near.Percent(0.904, result.Of("steel.strength"), 1);

        // Its 1.002 rests on the φ of SNiP II-23-81*. SP 16 gives λ̄y = 1.294 and, from table Д.1 curve c, φ = 0.858.
        Near.Percent(0.90422 / 0.858, result.Of("steel.axial-stability"), 1);
    }

    [Fact]
    public void OpenCs_welded_300()
    {
        var result = Explained(Column + "section=I 300x150x8x12 | ry_mpa=240 | length_m=6 | mu_y=0.5 | n_kn=600");

        Near.Percent(5808, result.AreaMm2, 0.01);
        Near.Percent(3.0011, result.Step("steel.axial-stability", "λ̄y"), 0.1);
        Near.Percent(0.562, result.Step("steel.axial-stability", "φy"), 0.2);
    }

    [Fact]
    public void A_slender_web_reduces_the_area_and_may_be_twice_its_limit()
    {
        // By hand from formulas (23), (31) and (34): λ̄w = 2.4234, λ̄uw = 1.6582, hd = 364.16 mm.
        var result = Explained(Column + "section=I 600x200x8x16 | ry_mpa=240 | length_m=2 | n_kn=500");

        Near.Percent(93.133, result.Step("steel.axial-stability", "Ad"), 0.1);
        Near.Percent(2.4234 / (2 * 1.6582), result.Of("steel.web"), 0.1);
        Assert.Equal(Category.Normative, result.Category);
    }

    [Fact]
    public void Fourteen_samples_give_the_guides_strength()
    {
        // The guide prints 230 and 290 MPa, but its own 273 − 2.614·18.4 is 225, and 225/1.1 is 205.
        double[] samples = [279, 265, 285, 291, 253, 273, 287, 243, 275, 274, 293, 307, 246, 261];
        var result = Explained(
            Column
                + $"section=I 300x150x8x12 | year_built=1951 | length_m=3 | n_kn=100 | yield_samples_mpa={string.Join("; ", samples)}"
        );

        Near.Percent(225.13, OldSteel.NormativeStrength(samples), 0.01);
        Near.Percent(204.66, result.Step("steel.strength", "Ry"), 0.01);
    }

    [Theory]
    [InlineData(6, 0.2)]
    [InlineData(6, 1)]
    [InlineData(9, 0.5)]
    [InlineData(12, 0.2)]
    [InlineData(12, 1)]
    public void Four_millimetres_cost_60Sh2_about_45_per_cent_in_plane(int length, double eccentricity)
    {
        // An independent recalculation of the article's column gives 44-47 %; the article itself reports 50 %.
        var column = FormattableString.Invariant(
            $"kind=column | section=60Ш2 | standard=ГОСТ 26020-83 | ry_mpa=240 | environment=none | length_m={length} | n_kn=500 | mx_knm={500 * eccentricity}"
        );
        var (sound, corroded) = (
            Typed.Assess(column + "| corrosion_depth_mm=0"),
            Typed.Assess(column + "| corrosion_depth_mm=4")
        );

        Assert.InRange(1 - (sound.Of("steel.in-plane") / corroded.Of("steel.in-plane")), 0.435, 0.475);
        Near.Percent(22530, corroded.AreaMm2, 0.1);
        Near.Percent(100 * (1 - (131.1 / 225.3)), corroded.SectionLossPct, 0.1);
        Assert.Equal(Category.Emergency, corroded.Category);
    }

    [Theory]
    [InlineData(1.0, 968, 948, 901)]
    [InlineData(2.0, 877, 826, 744)]
    [InlineData(3.8, 526, 487, 430)]
    [InlineData(4.4, 393, 392, 351)]
    [InlineData(8.0, 119, 119, 119)]
    public void Phi_matches_table_D1(double slenderness, int a, int b, int c)
    {
        Assert.Equal(a, 1000 * ColumnFormulas.Phi(slenderness, Curve.A), 0.7);
        Assert.Equal(b, 1000 * ColumnFormulas.Phi(slenderness, Curve.B), 0.7);
        Assert.Equal(c, 1000 * ColumnFormulas.Phi(slenderness, Curve.C), 0.7);
    }

    private static MemberResult Explained(string row) => Results.Explain(row);
}
