using RevitCorrosion.Addin.Host;

namespace RevitCorrosion.Addin.Storage;

/// <summary>Adds, changes and withdraws a record's rows one by one. What is replaced stays in the record, unassessed.</summary>
internal static class RecordParts
{
    /// <summary>The latest survey first. A row with a decision or a note alone counts as a spot.</summary>
    public static IEnumerable<Entry> Spots(this SurveyRecord record) =>
        record
            .Rows.Prepend(record.Current.Findings)
            .Where(IsSpot)
            .OrderByDescending(row => row.Date ?? record.LatestDate);

    /// <summary>Those that were typed or imported. An analysis's are not for editing.</summary>
    public static IEnumerable<Entry> Combinations(this SurveyRecord record) =>
        record
            .Rows.Prepend(record.Current.Forces)
            .Where(row => !row.IsEmpty && !IsSpot(row) && !FrameData.IsForceRow(row));

    public static SurveyRecord WithFacts(this SurveyRecord record, IReadOnlyList<(string Key, string? Value)> changes)
    {
        Entry overwritten = new(
            changes.Select(cell => (cell.Key, record.Current[cell.Key] == cell.Value ? null : record.Current[cell.Key]))
        );
        return record.Keeping([overwritten]) with
        {
            Current = new(record.Current.Cells.Concat(changes)),
            Zeroed = [.. record.Zeroed.Except(changes.Select(cell => cell.Key))],
        };
    }

    /// <summary>Adds a spot to the survey of its date, which may be a new one.</summary>
    public static SurveyRecord WithSpot(this SurveyRecord record, Entry spot, double? length)
    {
        var isNewSurvey = spot.HasReadings && !(spot.Date <= record.LatestDate);

        // As with a typed or an imported survey: one of its own ends a copy's claim to the readings that it came with.
        var next =
            isNewSurvey && record.Doubt != Doubt.None
                ? record.WithoutReadings(all: true) with
                {
                    Rejected = record.Rejected,
                }
                : record;
        next = ShowingLatest(next with { Rows = [.. next.Rows.Union([spot])] });
        return isNewSurvey || !record.IsRated ? next.Confirmed(length) : next;
    }

    public static SurveyRecord WithCombination(this SurveyRecord record, Entry forces) =>
        record.WithForces([record.HasForces ? forces : forces.Over(record.Current.Forces)]);

    /// <summary>Puts one row in another's place; an empty one withdraws it.</summary>
    public static SurveyRecord Replacing(this SurveyRecord record, Entry old, Entry changed)
    {
        var next = record.Keeping([old]);
        var isLeft = !changed.Dated(null).IsEmpty;
        if (old.Equals(record.Current.Forces))
        {
            return next with { Current = changed.Over(record.Current.Without(Entry.IsForce)) };
        }

        List<Entry> rows = [.. record.Rows];
        if (old.Equals(record.Current.Findings))
        {
            rows.Insert(0, old);
            next = next with
            {
                Current = record.Current.Without(Entry.IsFinding),
                Zeroed = [.. record.Zeroed.Where(key => old[key] == changed[key])],
            };
        }

        var index = rows.IndexOf(old);
        if (index < 0)
        {
            throw Gone();
        }

        rows.RemoveAt(index);
        rows.InsertRange(index, isLeft ? [changed] : []);
        return ShowingLatest(next with { Rows = rows });
    }

    /// <summary>Today's forces may have come in the spot's row. They are not withdrawn with its readings.</summary>
    public static SurveyRecord WithoutSpot(this SurveyRecord record, Entry spot) =>
        record.Replacing(spot, spot.HasForces && !(spot.Date < record.LatestDate) ? spot.Forces : Entry.Empty);

    public static SurveyRecord WithoutSurvey(this SurveyRecord record, DateTime? date) =>
        record.Spots().Where(spot => spot.Date == date).ToList().Aggregate(record, WithoutSpot);

    public static SurveyRecord WithoutRejection(this SurveyRecord record, Rejection rejection) =>
        record.Rejected.Contains(rejection)
            ? record.Keeping([rejection.Row]) with
            {
                Rejected = [.. record.Rejected.Where(other => other != rejection)],
            }
            : throw Gone();

    private static bool IsSpot(Entry row) => !row.Dated(null).Findings.IsEmpty;

    /// <summary>The parameters show a spot of the latest survey.</summary>
    private static SurveyRecord ShowingLatest(SurveyRecord record)
    {
        var (shown, latest) = (record.Current.Findings, record.LatestDate);
        if (latest is null || (shown.HasReadings && shown.Date == latest))
        {
            return record;
        }

        // An undated decision to pass would count with the new readings, which its author has not seen.
        var moved = shown.Date is null ? TypedChanges.WithoutPass(shown) : shown;
        var next = record.Rows.FirstOrDefault(row => row.HasReadings && row.Date == latest && row.Equals(row.Findings))
            ?? Entry.Empty;
        return record.Keeping(moved.Equals(shown) ? [] : [shown]) with
        {
            Current = next.Over(record.Current.Without(Entry.IsFinding)),
            Rows = [.. record.Rows.Where(row => !row.Equals(next)), .. IsSpot(moved) ? [moved] : Array.Empty<Entry>()],
        };
    }

    private static RefusalException Gone() =>
        new(
            "This row has changed in the model since the pane showed it. Discard the edit and make it again.",
            "Эта строка изменилась в модели после того, как была показана на панели. Отмените правку и повторите её."
        );
}
