using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Cli.Commands;

/// <summary>Joins a member's new rows to those that an earlier run stored in the model.</summary>
internal static class SurveyUpdate
{
    /// <summary>
    /// A stored survey of another date stays as history. One of the same date, or of none, gives way to the new rows in
    /// whatever they bring (readings, forces, single fields) and keeps the rest.
    /// </summary>
    public static IReadOnlyList<SurveyRow> Merge(
        IReadOnlyList<SurveyRow> stored,
        IReadOnlyList<SurveyRow> fresh,
        DateTime today
    )
    {
        if (stored.Count == 0 || fresh.Count == 0)
        {
            return stored.Count == 0 ? fresh : stored;
        }

        var latest = stored.Where(row => row.IsSurveyed).Max(DateOf);
        var (hasReadings, hasForces) = (fresh.Any(row => row.IsSurveyed), fresh.Any(row => row.HasForces));
        var dates = fresh.Where(row => row.IsSurveyed).Select(DateOf).ToHashSet();
        if (latest is not null && dates.SetEquals([null]))
        {
            // Undated readings laid over a dated survey are a new survey, and the only date to give it is today's.
            var date = today > latest ? today : latest;
            (fresh, dates) = (
                [.. fresh.Select(row => row.IsSurveyed ? row.With(Fields.SurveyDate, date) : row)],
                [date]
            );
        }

        var brought = fresh.SelectMany(row => row.Cells).Select(cell => cell.Field).ToHashSet();
        bool Stays(Field field) =>
            field.Group switch
            {
                FieldGroup.Identity => true,
                FieldGroup.Forces when field != Fields.Elements => !hasForces,
                FieldGroup.Inspection or FieldGroup.Decision when hasReadings && field != Fields.Environment => false,
                _ => field == Fields.SurveyDate || !brought.Contains(field),
            };
        bool IsReplaced(SurveyRow row) =>
            DateOf(row) is null || dates.Contains(DateOf(row)) || (!hasReadings && DateOf(row) >= latest);

        // What was rejected before is mended by bringing the member's rows again.
        var kept = stored
            .Where(row => row.Faults.Count == 0 || !IsReplaced(row) || !hasReadings)
            .Select(row => IsReplaced(row) ? row.Only(Stays) : row);
        return
        [
            .. fresh,
            .. kept.Where(row =>
                row.Faults.Count > 0 || row.Cells.Any(cell => cell.Field.Group != FieldGroup.Identity)
            ),
        ];
    }

    private static DateTime? DateOf(SurveyRow row) => row.Date(Fields.SurveyDate);
}
