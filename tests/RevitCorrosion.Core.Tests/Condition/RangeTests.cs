using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Tests.Condition;

/// <summary>
/// The column's weak axis has i = 92.1 mm and A = 17 892 mm². By SP 16, formula (8), curve c, φ is 0.829 at μ = 1 and 0.568 at
/// μ = 2, so it carries 3562 kN held and 2440 kN free to sway.
/// </summary>
public class RangeTests
{
    private const string Column =
        "kind=column | role=column | gamma_c=1 | section=I 360x360x12x19.5 | ry_mpa=240 | length_m=4 | corrosion_depth_mm=0 | n_kn=";

    [Theory]
    [InlineData(2000, Category.Normative, null, null)]
    [InlineData(2900, Category.NotAssessed, Category.Normative, Category.Limited)]
    [InlineData(3500, Category.NotAssessed, Category.Normative, Category.Emergency)]
    [InlineData(4000, Category.Limited, Category.Limited, Category.Emergency)]
    [InlineData(5200, Category.Emergency, null, null)]
    public void Both_ends_decide(int force, Category category, Category? mildest, Category? worst)
    {
        var result = Typed.Assess(Column + force);

        Assert.Equal(
            (category, mildest, worst),
            (result.Category, result.CategoryRange?.Mildest, result.CategoryRange?.Worst)
        );
        Assert.Equal(mildest is null ? [] : ["sway"], result.OpenQuestions.Select(question => question.Field.Key));
    }

    [Fact]
    public void A_pass_at_both_ends_says_how_near_the_harsh_one_comes()
    {
        var swaying = Typed.Assess(Column + "2000 | sway=both").Utilisation;

        Assert.True(Typed.Assess(Column + "2000").Says(FormattableString.Invariant($"(sway) too, at {swaying:0.00}")));
    }

    [Fact]
    public void A_question_that_changes_no_category_is_not_asked()
    {
        Assert.Empty(Typed.Assess(Column + "2900 | defects=pitting").OpenQuestions);
        Assert.Equal(
            ["sway"],
            Typed
                .Assess(Column + "2900 | role=- | gamma_c=-")
                .OpenQuestions.Select(question => question.Field.Key)
                .Take(1)
        );
        Assert.Empty(Typed.Assess(Column + "2900", "defects=steel-cracked").OpenQuestions);
    }

    [Fact]
    public void A_member_has_the_worst_range_of_its_spots()
    {
        var result = Typed.Assess(Column + "3500", "corrosion_depth_mm=0.1 | n_kn=100");

        Assert.Equal(new(Category.Serviceable, Category.Emergency), result.CategoryRange);
    }

    [Theory]
    [InlineData("section_loss_pct=lots", Category.NotAssessed)]
    [InlineData("category_override=II | override_reason=Braced by the walls", Category.Serviceable)]
    public void No_range_is_shown_where_no_answer_would_decide(string other, Category category)
    {
        var result = Typed.Assess(Column + "2900", other);

        Assert.Equal((category, null), (result.Category, result.CategoryRange));
    }

    [Fact]
    public void The_forecast_takes_the_harsh_end()
    {
        const string Rusting =
            Column + "2200 | corrosion_depth_mm=0.3 | environment=weak | year_built=2010 | survey_date=2026-06-01";

        Assert.Equal(Typed.Assess(Rusting + "| sway=both").YearsToLimited, Typed.Assess(Rusting).YearsToLimited);
        Assert.True(
            Typed.Assess(Rusting).YearsToLimited < (Typed.Assess(Rusting + "| sway=none").YearsToLimited ?? 100)
        );
    }
}
