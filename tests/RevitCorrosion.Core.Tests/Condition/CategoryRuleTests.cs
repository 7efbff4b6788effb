using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Condition;

/// <summary>A welded tie of 11600 mm² at 250 MPa carries 2900 kN, and its capacity falls as its area does.</summary>
public class CategoryRuleTests
{
    private const string Tie =
        "mark=T1 | kind=column | section=I 400x200x10x20 | ry_mpa=250 | length_m=1 | environment=none | gamma_c=1 | sway=none | axial_sign=compression-positive | ";

    [Theory]
    [InlineData("section_loss_pct=0 | n_kn=-2900", Category.Normative, Basis.Utilisation)]
    [InlineData("section_loss_pct=10 | n_kn=-2600", Category.Serviceable, Basis.Utilisation)]
    [InlineData("section_loss_pct=15 | n_kn=-100", Category.Serviceable, Basis.Utilisation)]
    [InlineData("section_loss_pct=15.1 | n_kn=-100", Category.Limited, Basis.SectionLoss)]
    [InlineData("section_loss_pct=25 | n_kn=-100", Category.Limited, Basis.SectionLoss)]
    [InlineData("section_loss_pct=0 | n_kn=-2901", Category.Limited, Basis.Utilisation)]
    [InlineData("section_loss_pct=0 | n_kn=-3860", Category.Limited, Basis.Utilisation)]
    [InlineData("section_loss_pct=0 | n_kn=-3870", Category.Emergency, Basis.Utilisation)]
    [InlineData("section_loss_pct=25.1 | n_kn=-100", Category.Emergency, Basis.SectionLoss)]
    [InlineData("section_loss_pct=0", Category.Normative, Basis.WithoutForces)]
    [InlineData("section_loss_pct=4.5", Category.Serviceable, Basis.WithoutForces)]
    [InlineData("section_loss_pct=5.1", Category.Limited, Basis.WithoutForces)]
    [InlineData("section_loss_pct=5.1 | n_kn=0 | mx_knm=0", Category.Limited, Basis.WithoutForces)]
    [InlineData("section_loss_pct=20 | kind=beam", Category.Emergency, Basis.WithoutForces)]
    [InlineData("section_loss_pct=0 | length_m=8 | n_kn=10", Category.Limited, Basis.Limit)]
    [InlineData("section_loss_pct=30 | section=unknown", Category.Emergency, Basis.SectionLoss)]
    [InlineData("n_kn=-9000", Category.NotSurveyed, Basis.NoInspection)]
    public void Each_line_of_the_rule_decides_its_case(string cells, Category category, Basis basis)
    {
        var verdict = Typed.Assess(Tie + cells).Verdict;

        Assert.Equal((category, basis), (verdict.Category, verdict.Basis));
    }

    [Fact]
    public void A_rolled_section_without_a_material_can_fail_by_its_loss_but_not_pass()
    {
        Assert.Equal(
            Category.Emergency,
            Typed.Assess("kind=column | section=30К2 | length_m=4 | corrosion_depth_mm=3").Category
        );
        Assert.Equal(
            Category.NotAssessed,
            Typed.Assess("kind=column | section=30К2 | length_m=4 | corrosion_depth_mm=0").Category
        );
    }

    [Fact]
    public void Users_can_change_the_limits_within_reason()
    {
        var survey = new MemberSurvey(new(), [Typed.Row(Tie + "section_loss_pct=10 | n_kn=-100")]);

        Assert.Equal(
            Category.Emergency,
            Assessor.Assess(survey, new() { Limits = new() { EmergencySteelLossPct = 8 } }).Category
        );
        Assert.Throws<InputException>(() =>
            Assessor.Assess(survey, new() { Limits = new() { EmergencyUtilisation = double.NaN } })
        );
    }

    [Fact]
    public void A_row_keeps_its_own_forces_and_bare_forces_act_at_every_spot()
    {
        string[] paired = [Tie + "section_loss_pct=10 | n_kn=-1160", "section_loss_pct=0 | n_kn=-2320"];

        Near.Percent(0.8, Typed.Assess(paired).Utilisation, 0.01);
        Near.Percent(0.75 / 0.9, Typed.Assess([.. paired, "n_kn=-2175"]).Utilisation, 0.01);
        Near.Percent(0.8 / 0.75, Typed.Assess([.. paired, "section_loss_pct=25"]).Utilisation, 0.01);
        Assert.Equal(Category.Serviceable, Typed.Assess(paired).Category);
    }

    [Fact]
    public void A_combination_with_its_own_factor_is_checked_with_it() =>
        Near.Percent(
            0.5 / 0.8,
            Typed.Assess(Tie + "section_loss_pct=0 | gamma_c=1 | n_kn=-1600", "gamma_c=0.8 | n_kn=-1450").Utilisation,
            0.01
        );

    [Fact]
    public void The_latest_survey_is_assessed_and_borrows_earlier_forces()
    {
        var result = Typed.Assess(
            "survey_date=2024-05-01 | section_loss_pct=20",
            Tie + "survey_date=2014-05-01 | section_loss_pct=10 | n_kn=-2500"
        );

        Near.Percent(2500 / (2900 * 0.8), result.Utilisation, 0.01);
        Assert.Equal([Category.Serviceable, Category.Limited], result.History.Select(entry => entry.Category));
        Assert.True(result.Says("those of 2014-05-01"));
    }

    [Fact]
    public void A_rejected_row_keeps_its_member_from_passing_but_not_from_failing()
    {
        Assert.Equal(Category.NotAssessed, Typed.Assess(Tie + "section_loss_pct=0", "section_loss_pct=lots").Category);
        Assert.Equal(Category.Emergency, Typed.Assess(Tie + "section_loss_pct=40", "section_loss_pct=lots").Category);
    }

    [Fact]
    public void An_override_needs_a_reason_and_is_shown_as_one()
    {
        var decided = Typed.Assess(
            Tie + "section_loss_pct=0 | category_override=III | override_reason=Bent by a lorry"
        );
        var bare = Typed.Assess(Tie + "section_loss_pct=0 | category_override=III");

        Assert.Equal(
            (Category.Limited, Basis.Override, Category.Normative),
            (decided.Category, decided.Verdict.Basis, decided.Proposed?.Category)
        );
        Assert.Equal((Category.NotAssessed, "override_reason"), (bare.Category, Assert.Single(bare.Problems).Column));
        Assert.Equal(Category.Emergency, Typed.Assess(Tie + "section_loss_pct=40 | category_override=I").Category);
    }

    [Fact]
    public void An_override_lapses_with_the_next_survey() =>
        Assert.Equal(
            Category.Emergency,
            Typed
                .Assess(
                    Tie
                        + "survey_date=2014-05-01 | section_loss_pct=10 | category_override=II | override_reason=Unloaded",
                    "survey_date=2024-05-01 | section_loss_pct=30"
                )
                .Category
        );

    [Fact]
    public void Survey_wide_defaults_are_listed_where_they_are_used()
    {
        var options = new AssessmentOptions
        {
            Defaults = Typed.Row("year_built=1925 | rebar=A400"),
            DefaultSteel = "С245",
        };
        var result = Assessor.Assess(
            new(
                new(),
                [
                    Typed.Row(
                        "kind=column | material=Steel | section=I 400x200x10x20 | length_m=1 | section_loss_pct=0 | n_kn=-1000"
                    ),
                ]
            ),
            options
        );

        Near.Percent(1e6 / 11600 / (245 / 1.2), result.Utilisation, 0.01);
        Assert.True(result.Says("Year built: 1925") && result.Says("default, С245") && !result.Says("A400"));
    }
}
