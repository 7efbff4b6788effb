using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

internal static class ForceReader
{
    /// <summary>A row's forces, with an empty cell as zero.</summary>
    public static Forces Read(SurveyRow row)
    {
        var kind = (CombinationKind)ChoiceOf(row, Fields.CombinationKind);
        var axial = row.Number(Fields.N);
        return new(
            1e3 * (axial ?? 0),
            1e6 * (row.Number(Fields.Mx) ?? 0),
            1e6 * (row.Number(Fields.My) ?? 0),
            1e3 * (row.Number(Fields.Q) ?? 0)
        )
        {
            Qy = 1e3 * (row.Number(Fields.Qy) ?? 0),
            T = 1e6 * (row.Number(Fields.Torsion) ?? 0),
            Station = 1e3 * row.Number(Fields.Station),
            Origin = row.Has(Fields.StationOrigin) ? (StationOrigin)ChoiceOf(row, Fields.StationOrigin) : null,
            State = kind == CombinationKind.Service ? LimitState.Service : StateOf(row),
            Kind = kind,
            Source = (ForceSource)ChoiceOf(row, Fields.ForcesSource),
            Name = row.Words(Fields.Combination),
            IsNBlank = axial is null,
        };
    }

    public static LimitState StateOf(SurveyRow row) =>
        row.Words(Fields.Situation) == "special" ? LimitState.Special : LimitState.Ultimate;

    /// <summary>The position of the row's choice among the field's; the first if the cell is empty.</summary>
    private static int ChoiceOf(SurveyRow row, Field field)
    {
        var key = row.Words(field);
        var index = 0;
        while (key is not null && field.Choices[index].Key != key)
        {
            index++;
        }

        return index;
    }
}
