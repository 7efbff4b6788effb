using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Testing;

/// <summary>Survey rows written as a user types them: <c>"mark=K1 | section=30К2 | n_kn=500"</c>.</summary>
internal static class Typed
{
    public static SurveyRow Row(string cells) =>
        cells
            .Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(cell => cell.Split('=', 2))
            .Aggregate(SurveyRow.Empty, (row, cell) =>
                row.WithText(
                    Fields.ByKey(cell[0].Trim()) ?? throw new ArgumentException($"No field {cell[0]}."),
                    cell[1]
                )
            );

    /// <summary>Assesses one member that its rows alone describe.</summary>
    public static MemberResult Assess(params string[] rows) =>
        Assessor.Assess(new MemberSurvey(new Member(), [.. rows.Select(Row)]), new AssessmentOptions());
}
