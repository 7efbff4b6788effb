using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Survey;

public class SeveralCandidatesTests
{
    private const string Sound =
        "kind=column | section=30К1 | material=С245 | length_m=3 | corrosion_depth_mm=0 | survey_date=2025-06-01";

    [Theory]
    [InlineData("mark=K1 | corrosion_depth_mm=4", "? ? I I")]
    [InlineData("mark=K1 | n_kn=5000", "? ? I I")]
    [InlineData("mark=K1 | level=второй | corrosion_depth_mm=4", "? ? I I")]
    [InlineData("mark=K2, K3 | corrosion_depth_mm=4", "I I ? ?")]
    [InlineData("mark=К1-К3 | level=1 | corrosion_depth_mm=4", "? I ? ?")]
    [InlineData("mark=K1 | corrosion_depth_mm=0", "I I I I")]
    [InlineData("mark=K1 | corrosion_depth_mm=4 | survey_date=2015-06-01", "I I I I")]
    [InlineData("mark=K9 | corrosion_depth_mm=4", "I I I I")]
    public void A_row_holds_back_every_member_that_it_may_be_about(string row, string categories)
    {
        string[] names = ["mark=K1 | level=1", "mark=K1 | level=2", "mark=K2 | level=1", "mark=K3 | level=1"];
        var model = names.Select(name => new Member { Data = Typed.Row(name) }).ToList();

        var matched = SurveyMatcher.Match(
            model,
            [.. names.Select(name => Typed.Row($"{name} | {Sound}")), Typed.Row(row)]
        );

        Assert.Equal(categories, Numerals(matched));
        Assert.Equal(Severity.Error, Assert.Single(matched.Problems).Severity);
    }

    [Fact]
    public void Without_a_model_too()
    {
        string[] rows =
        [
            $"mark=K1 | level=1 | {Sound}",
            $"mark=K1 | level=2 | {Sound}",
            "mark=K1 | corrosion_depth_mm=4",
        ];

        Assert.Equal("? ?", Numerals(SurveyMatcher.Group([.. rows.Select(Typed.Row)], [])));
    }

    [Fact]
    public void Many_members_of_one_mark_are_told_apart_by_whatever_a_row_gives_of_its_place()
    {
        List<SurveyRow> rows =
        [
            .. Enumerable.Range(0, 300).Select(i => Typed.Row($"mark=K1 | level={i / 10} | grid=A/{i % 10}")),
        ];
        rows.Add(Typed.Row("mark=K1 | level=roof"));

        var matched = SurveyMatcher.Group(
            rows,
            [Typed.Row("mark=K1 | level=roof | grid=B/1 | n_kn=1"), Typed.Row("mark=K1 | level=7 | n_kn=1")]
        );

        Assert.Equal(301, matched.Members.Count);
        Assert.True(matched.Members[300].Rows[1].HasForces);
        Assert.Equal(Enumerable.Range(70, 10), Enumerable.Range(0, 300).Where(i => matched.Members[i].Rows.Count > 1));
    }

    private static string Numerals(MatchResult matched) =>
        string.Join(
            " ",
            Assessor.AssessAll(matched.Members, new()).Members.Select(member => member.Category.Numeral())
        );
}
