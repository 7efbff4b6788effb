using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>Laced, battened and stepped columns. Unless a test names its source, the values were calculated apart from the product.</summary>
public class BuiltUpTests
{
    public const string Laced =
        Column
        + "section=2I40 | branch_spacing_mm=1000 | lacing=L75x6 | lacing_pitch_m=0.6 | length_m=12 | mu_x=2 | mu_y=1 | n_kn=1000 | mx_knm=400 | q_kn=80 | ";

    public const string Battened =
        Column
        + "section=2[27У | branch_spacing_mm=250.5 | lacing=-180x8 | lacing_pitch_m=1 | length_m=7 | sway=none | n_kn=1300 | ";

    private const string Column = "role=column | ry_mpa=240 | environment=medium | corrosion_depth_mm=0 | ";
    private const string Whole = "steel.whole-bar";
    private const string Lacing = "steel.lacing.axial-stability";

    [Theory]
    [InlineData(0, 50.141, 0.48962, 0.58636, 0.60821, 0.70177, 12.138, 0.41835)]
    [InlineData(0.8, 50.479, 0.48876, 0.69216, 0.71901, 0.82201, 12.159, 0.63636)]
    public void A_laced_column_is_checked_as_a_whole_by_branch_and_by_diagonal(
        double depth,
        double lambda,
        double phiE,
        double whole,
        double inPlane,
        double outOfPlane,
        double fictitious,
        double diagonal
    )
    {
        const string Branch = "steel.branch.axial-stability";
        var result = Results.Explain(FormattableString.Invariant($"{Laced}corrosion_depth_mm={depth}"));

        Near.Percent(lambda, result.Step(Whole, "λef"), 0.2);
        Near.Percent(phiE, result.Step(Whole, "φe"), 0.2);
        Near.Percent(whole, result.Of(Whole), 0.7);
        Near.Percent(outOfPlane, result.Of(Branch), 0.7);
        Near.Percent(inPlane, result.Of(Branch) * result.Step(Branch, "φx") / result.Step(Branch, "φy"), 0.7);
        Near.Percent(fictitious, result.Step(Lacing, "Qfic"), 0.2);
        Near.Percent(46.648, result.Step(Lacing, "Nd"), 0.1);
        Near.Percent(diagonal, result.Of(Lacing), 0.5);
        Near.Percent(0.70177 / outOfPlane, result.ResidualCapacity, 0.7);
        Assert.Equal(2, result.Drawing!.Sound.Rings.Count);
    }

    [Fact]
    public void The_lacing_and_each_branch_have_their_own_readings()
    {
        var lacing = Results.Explain(Laced + "lacing_thickness_mm=4.4; 4.6; 5");
        var second = Results.Explain(Laced + "mx_knm=-400", "second_branch_depth_mm=0.8");

        Near.Percent(0.63636, lacing.Of(Lacing), 0.5);
        Near.Percent(0.70177, lacing.Of("steel.branch.axial-stability"), 0.3);
        Assert.Equal((Category.Emergency, Basis.SectionLoss), (lacing.Category, lacing.Verdict.Basis));
        Near.Percent(0.82201, second.Of("steel.second-branch.axial-stability"), 0.7);
        Assert.Equal(Category.Emergency, Results.Explain(Laced + "lacing_depth_mm=3").Category);
    }

    [Fact]
    public void A_battened_column_is_checked_about_both_axes_and_in_its_battens()
    {
        var result = Results.Explain(Battened);

        Near.Percent(0.16864, result.Step(Whole, "n"), 0.3);
        Near.Percent(62.044, result.Step(Whole, "λef"), 0.2);
        Near.Percent(0.9516, result.Of(Whole), 0.3);
        Near.Percent(0.96725, result.Utilisation, 0.3);
        Near.Percent(1.0269 / 1.4, result.Of("steel.branch-panel"), 0.3);
        Near.Percent(33.799, result.Step("steel.batten.shear", "Fs"), 0.3);
        Near.Percent(4.2334e6 / (8 * 180 * 180 / 6.0 * 240), result.Of("steel.batten.bending"), 0.3);
        Assert.Equal(Category.Normative, result.Category);
        Assert.Equal(Category.NotAssessed, Results.Explain(Battened + "length_m=5 | n_kn=100").Category);
    }

    /// <summary>A program's report, quoted in dmitrievii/fire-resistance-calculator as VAL-SP16-BUILTUP-0009.</summary>
    [Fact]
    public void The_reduced_slenderness_matches_a_published_report()
    {
        var n = BuiltUpFormulas.N12(27_000, 400, 12_340_000, 400);
        var lambda = BuiltUpFormulas.Battened12(1.25, n, 44.2007);

        Near.Percent(40.08873, lambda, 0.01);
        Near.Percent(0.90838, ColumnFormulas.Phi(lambda * Math.Sqrt(245 / 210e3), Curve.B), 0.1);
    }

    [Theory]
    [InlineData(5, 3, 0.149)] // the last row that holds m = 3
    [InlineData(1, 20, 0.046)]
    public void Table_D4_is_followed_to_its_edge_and_falls_beyond_it(double slenderness, double m, double phiE)
    {
        Assert.Equal(phiE, BuiltUpFormulas.PhiE(slenderness, m, 1).Value, 6);
        Assert.InRange(BuiltUpFormulas.PhiE(slenderness * 1.01, m * 1.01, 1).Value, 0.75 * phiE, phiE);
    }

    [Fact]
    public void What_is_missing_of_a_laced_column_is_asked_for_only_under_forces()
    {
        const string Bare = Column + "section=2I40 | length_m=12 | sway=none | corrosion_depth_mm=0.1 | ";

        Assert.Equal(Category.Serviceable, Results.Explain(Bare).Category);
        Assert.True(
            Results.Explain(Bare + "n_kn=100") is { Category: Category.NotAssessed } result
                && result.Says("lacing_pitch_m")
        );
        Results.Explain(Laced.Replace("q_kn=80", "lacing=L45x4", StringComparison.Ordinal)).Asks("q_kn");
        Assert.Equal(
            Category.NotAssessed,
            Results.Explain(Laced + "section=I 60 | n_kn=10 | mx_knm=0 | length_m=3").Category
        );
    }

    [Fact]
    public void Twin_beams_carry_half_each()
    {
        // GOST 8239: Wx = 472 cm³.
        var twins = Results.Explain(
            "role=beam | ry_mpa=240 | corrosion_depth_mm=0 | section=2I30 | length_m=5 | unbraced_m=0 | mx_knm=180 | q_kn=140"
        );

        Near.Percent(90e6 / (472e3 * 240), twins.Of("steel.bending"), 0.3);
        Near.Percent(2 * 4650, twins.AreaMm2, 0.3);
    }

    /// <summary>Cells of SP 16 tables И.1, И.2 and И.3; and a plain bar, for which Euler gives 2, 1, 0.699 and 0.5.</summary>
    [Theory]
    [InlineData(0, 0.5, 0.25, 2.7778, 2.44)]
    [InlineData(1, 0.5, 0.25, 2.7778, 1.79)]
    [InlineData(2, 0.4, 0.2, 1, 1.46)]
    [InlineData(0, 1, 1, 1, 4)]
    [InlineData(1, 1, 1, 1, 2)]
    [InlineData(2, 1, 1, 1, 1.398)]
    [InlineData(3, 1, 1, 1, 1)]
    public void The_lower_shaft_has_the_length_factor_of_the_norm(
        int top,
        double lengths,
        double inertias,
        double beta,
        double mu
    ) => Near.Percent(mu, AnnexI.LowerMu(new((ColumnTop)top, lengths, inertias, beta)), 0.8);

    [Fact]
    public void Each_shaft_of_a_stepped_column_gets_its_length_from_the_other()
    {
        // Flats in place of shafts give I2/I1 = 1/4 exactly: the cell of table И.1 above, where α1 = 0.6.
        const string Lower =
            Column
            + "shaft=lower | section=-400x80 | length_m=4 | other_shaft_section=-400x20 | other_shaft_length_m=2 | sway=strong-axis | n_kn=277.78 | ";
        const string Upper =
            Column
            + "shaft=upper | section=-400x20 | length_m=2 | other_shaft_section=-400x80 | other_shaft_length_m=4 | sway=strong-axis | n_kn=100 | ";

        Assert.True(Results.Explain(Lower + "other_shaft_kn=100").Says("μx = 2.44"));
        Assert.True(Results.Explain(Upper + "other_shaft_kn=277.78").Says("μx = 3.00"));
        Assert.True(
            Results
                .Explain(Column + "shaft=lower | section=30К2 | length_m=4 | sway=none | n_kn=100")
                .Says("other_shaft_section")
        );
    }
}
