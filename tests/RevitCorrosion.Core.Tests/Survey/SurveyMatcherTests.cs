using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Survey;

public class SurveyMatcherTests
{
    private static readonly Member[] Model =
    [
        new()
        {
            Data = Typed.Row("guid=aaa | element_id=101 | mark=К1 | level=Level 1 | grid=А/1 | kind=column"),
            IfcGuid = "ifc-a",
        },
        new() { Data = Typed.Row("guid=bbb | element_id=101 | mark=К1 | level=Level 2 | grid=А/1 | kind=column") },
        new() { Data = Typed.Row("guid=ccc | element_id=103 | mark=К1 | level=Level 1 | grid=Б/1 | kind=column") },
        new() { Data = Typed.Row("guid=ddd | element_id=104 | mark=Б7 | level=Level 1 | grid=Б/1 | kind=beam") },
        new() { Data = Typed.Row("guid=eee | element_id=105 | level=Level 2 | grid=Б/2 | kind=beam") },
    ];

    [Theory]
    [InlineData("guid=bbb | mark=renamed", 1)]
    [InlineData("guid=ifc-a", 0)]
    [InlineData("element_id=103", 2)]
    [InlineData("element_id=101 | level=Level 2", 1)]
    [InlineData("element_id=103 | mark=Б7", 3)]
    [InlineData("mark=k1 | level=level 1 | grid=1-A", 0)]
    [InlineData("mark=105", 4)]
    [InlineData("level=Level 1 | grid=Б/1 | kind=beam", 3)]
    public void A_row_finds_its_one_member(string row, int member)
    {
        var result = SurveyMatcher.Match(Model, [Typed.Row(row)]);

        Assert.Empty(result.Problems);
        Assert.Same(Model[member], Assert.Single(result.Members, each => each.Rows.Count > 0).Member);
    }

    [Theory]
    [InlineData("mark=К1", "ambiguous-row")]
    [InlineData("mark=К1 | level=Level 1", "ambiguous-row")]
    [InlineData("element_id=101", "ambiguous-row")]
    [InlineData("mark=Б7 | level=Level 2", "unmatched-row")]
    [InlineData("guid=BBB", "unmatched-row")]
    [InlineData("corrosion_depth_mm=1", "unmatched-row")]
    public void A_doubtful_row_is_reported_and_never_guessed(string row, string code)
    {
        var result = SurveyMatcher.Match(Model, [Typed.Row(row)]);

        Assert.Equal((Severity.Error, code), (Assert.Single(result.Problems).Severity, result.Problems[0].Code));
        Assert.All(result.Members, member => Assert.Empty(member.Rows));
    }

    [Fact]
    public void A_lost_guid_falls_back_on_the_mark_with_a_warning()
    {
        var result = SurveyMatcher.Match(Model, [Typed.Row("guid=gone | mark=Б7")]);

        Assert.Single(result.Members[3].Rows);
        Assert.Equal("guid-not-found", Assert.Single(result.Problems).Code);
    }

    [Fact]
    public void Without_a_model_rows_group_by_mark_level_and_grid_in_their_order()
    {
        string[] survey =
        [
            "mark=B1",
            "mark=K1 | level=1",
            "mark=K1 | level=2",
            "mark=К1 | level=1",
            "mark=B1 | level=1",
            "section=30К2",
            "section=30К2",
            "mark=K1",
        ];
        var result = SurveyMatcher.Group(
            [.. survey.Select(Typed.Row)],
            [Typed.Row("mark=B1 | mx_knm=5"), Typed.Row("mark=B2 | mx_knm=5")]
        );

        Assert.Equal([3, 2, 1, 1, 1], result.Members.Select(member => member.Rows.Count));
        Assert.Equal(["ambiguous-row", "unmatched-row"], result.Problems.Select(problem => problem.Code));
    }

    [Theory]
    [InlineData(-500, 1)]
    [InlineData(500, 0)]
    public void Columns_mostly_in_tension_are_warned_of(int force, int warnings) =>
        Assert.Equal(
            warnings,
            SurveyMatcher
                .Match(
                    Model,
                    [
                        Typed.Row($"guid=aaa | n_kn={force}"),
                        Typed.Row($"guid=bbb | n_kn={force}"),
                        Typed.Row("guid=ccc | n_kn=100"),
                    ]
                )
                .Problems.Count(problem => problem.Code == "columns-in-tension")
        );
}
