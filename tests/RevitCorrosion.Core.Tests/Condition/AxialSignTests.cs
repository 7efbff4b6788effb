using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Condition;

/// <summary>This column carries 2000 kN at 0.77 as a tie, and at 1.70 as a strut by SP 16, formula (7).</summary>
public class AxialSignTests
{
    private const string Column =
        "kind=column | section=30К1 ГОСТ 26020 | material=С245 | length_m=8 | corrosion_depth_mm=0 | sway=none | gamma_c=1";

    [Fact]
    public void A_column_that_is_always_stretched_waits_for_the_sign()
    {
        var result = Typed.Assess(Column + "| n_kn=-2000");

        result.Asks("axial_sign");
        Assert.Equal(new(Category.Normative, Category.Emergency), result.CategoryRange);
    }

    [Theory]
    [InlineData("axial_sign=compression-positive", 0.77)]
    [InlineData("role=brace", 0.77)]
    [InlineData("axial_sign=compression-negative", 1.70)]
    public void The_sign_or_a_role_settles_it(string answer, double utilisation)
    {
        var survey = new MemberSurvey(new(), [Typed.Row(Column + "| n_kn=-2000")]);

        Near.Percent(utilisation, Typed.Assess($"{Column} | n_kn=-2000 | {answer}").Utilisation, 1);
        Near.Percent(utilisation, Typed.Assess($"{Column} | {answer}", "n_kn=-2000").Utilisation, 1);
        Near.Percent(utilisation, Assessor.Assess(survey, new() { Defaults = Typed.Row(answer) }).Utilisation, 1);
    }

    [Fact]
    public void A_column_that_passes_with_either_sign_is_not_questioned()
    {
        var result = Typed.Assess(Column + "| n_kn=-200");

        Assert.Equal((Category.Normative, null), (result.Category, result.CategoryRange));
        Assert.Empty(result.OpenQuestions);
    }

    [Fact]
    public void One_files_sign_says_nothing_of_anothers()
    {
        static SurveyRow From(string file, string cells) => new(Typed.Row(cells).Cells, new(file, null, 2));
        SurveyRow[] rows =
        [
            From("survey.csv", Column + "| n_kn=2000"),
            From("lira.csv", "n_kn=-100 | axial_sign=compression-negative"),
        ];

        Near.Percent(1.70, Assessor.Assess(new(new(), rows), new()).Utilisation, 1);
    }

    [Fact]
    public void Questions_are_listed_by_how_many_members_they_settle()
    {
        string[] rows =
        [
            Column + "| mx_knm=10",
            Column + "| n_kn=-2000",
            Column + "| n_kn=-1900",
            Column + "| n_kn=100",
        ];

        var assessment = Assessor.AssessAll([.. rows.Select(row => new MemberSurvey(new(), [Typed.Row(row)]))], new());

        Assert.Equal(
            [("axial_sign", 2), ("n_kn", 1)],
            assessment.Questions.Select(each => (each.Field.Key, each.Members))
        );
        Assert.EndsWith("This settles 2 members.", assessment.Questions[0].Text.ToString());
    }
}
