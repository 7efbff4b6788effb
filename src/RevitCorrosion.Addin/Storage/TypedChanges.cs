namespace RevitCorrosion.Addin.Storage;

/// <summary>Brings a member's record up to date with what has happened in the model since it was stored.</summary>
internal static class TypedChanges
{
    private static readonly TimeSpan LongestCorrection = TimeSpan.FromDays(180);

    /// <summary>The record as a copy of its member holds it: readings are in doubt, and stored forces are not the copy's own.</summary>
    public static SurveyRecord AsCopy(this SurveyRecord record) =>
        record.Keeping(record.Rows.Where(row => !row.HasReadings)) with
        {
            Rows = [.. record.Rows.Where(row => row.HasReadings)],
            Doubt = record.IsRated ? Doubt.Copied : Doubt.None,
            Frame = FrameData.None,
        };

    /// <param name="record">The record as stored.</param>
    /// <param name="typed">The parameters as they stand.</param>
    /// <param name="length">The member's length now, m.</param>
    /// <param name="inRepeatedGroup">Whether the member's numbers are shared with other instances of a group.</param>
    /// <param name="today">The date for a first survey that was given none.</param>
    public static SurveyRecord WithTyped(
        this SurveyRecord record,
        Entry typed,
        double? length,
        bool inRepeatedGroup,
        DateTime today
    )
    {
        if (typed.Equals(record.Seen))
        {
            return record;
        }

        List<(string Key, string? Value)> changes =
        [
            .. record.Seen.Cells.Where(cell => typed[cell.Key] is null).Select(cell => (cell.Key, (string?)null)),
            .. typed.Cells.Where(cell => cell.Value != record.Seen[cell.Key]),
        ];
        Entry current = new(record.Current.Cells.Concat(changes));
        if (current.HasReadings && current[Fields.SurveyDate.Key] is null)
        {
            // Dating it today would hide the other spots of the latest survey, which may be worse.
            current = current.Dated(record.LatestDate ?? today);
        }

        var (before, after) = (record.Current.Findings, current.Findings);
        var isRedated =
            before.HasReadings
            && after.Date is not null
            && after.Date != before.Date
            && Readings(before).Equals(Readings(after));
        var isNewSurvey = after.HasReadings && after.Date > record.LatestDate && !isRedated;
        var next = record with { Seen = typed, Current = current };
        if (before.HasReadings && !before.Equals(after))
        {
            // New readings with a new date are another survey; so are the same readings, once enough time has passed.
            var isOtherSurvey = isRedated
                ? after.Date - before.Date > LongestCorrection
                : after.Date > before.Date || after.Date < before.Date;

            // A date by itself says nothing new of the survey's other spots, which must not drop out of the assessment.
            List<Entry> siblings =
            [
                .. record.Rows.Where(row => isRedated && row.HasReadings && row.Date == before.Date),
            ];
            next = next with
            {
                Rows = [.. next.Rows.Except(siblings), .. siblings.Select(row => row.Dated(after.Date))],
            };
            next = isOtherSurvey ? next with { Rows = [.. next.Rows, before, .. siblings] } : next.Keeping([before]);
        }

        if (
            after.HasReadings
            && after.Date - before.Date > (isRedated ? LongestCorrection : TimeSpan.Zero)
            && !new Entry(changes).Has(IsDecision)
        )
        {
            // A decision to pass the member was made on the earlier readings, and would hide the new ones.
            next = (before.HasReadings ? next : next.Keeping([before])) with
            {
                Current = WithoutPass(next.Current),
                Rows = [.. next.Rows.Select(row => row.Date == after.Date && isRedated ? WithoutPass(row) : row)],
            };
        }

        if (isNewSurvey && record.Doubt != Doubt.None)
        {
            next = next.Keeping(next.Rows.Where(row => row.HasReadings)) with
            {
                Rows = [.. next.Rows.Where(row => !row.HasReadings)],
            };
        }

        if (isNewSurvey || !record.IsRated)
        {
            next = next.Confirmed(length);
        }

        var isRedone = after.Date != before.Date;
        var zeroed = changes.Where(cell =>
            cell.Value == "0" && record.Current[cell.Key] is not (null or "0") && IsFlatteredByZero(cell.Key, isRedone)
        );
        next = next with
        {
            Zeroed = [.. next.Zeroed.Where(key => current[key] == "0").Union(zeroed.Select(cell => cell.Key))],
        };

        return
            inRepeatedGroup && new Entry(changes).Has(field => field.IsDamageReading && field.Type == FieldType.Number)
            ? next with
            {
                Doubt = Doubt.Group,
            }
            : next;
    }

    /// <summary>0 says "sound" of a reading and "fully braced" of an unbraced length. Another survey may well find a member sound.</summary>
    private static bool IsFlatteredByZero(string key, bool isOtherSurvey) =>
        Fields.ByKey(key) is { Type: FieldType.Number } field
        && (field.IsDamageReading ? !isOtherSurvey : field == Fields.Unbraced || field == Fields.BottomUnbraced);

    private static bool IsDecision(Field field) => field.Group == FieldGroup.Decision;

    public static Entry WithoutPass(Entry row) =>
        Categories.FromKey(row[Fields.CategoryOverride.Key]) is Category.Normative or Category.Serviceable
            ? row.Without(IsDecision)
            : row;

    private static Entry Readings(Entry row) => row.Only(field => field.IsDamageReading);
}
