using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

internal static class ForceReader
{
    /// <summary>A row's forces, with an empty cell as zero.</summary>
    public static Forces Read(SurveyRow row) =>
        new(
            1e3 * (row.Number(Fields.N) ?? 0),
            1e6 * (row.Number(Fields.Mx) ?? 0),
            1e6 * (row.Number(Fields.My) ?? 0),
            1e3 * (row.Number(Fields.Q) ?? 0)
        )
        {
            State = StateOf(row),
            Name = row.Words(Fields.Combination),
            IsNBlank = !row.Has(Fields.N),
        };

    public static LimitState StateOf(SurveyRow row) =>
        row.Words(Fields.Situation) == "special" ? LimitState.Special : LimitState.Ultimate;
}
