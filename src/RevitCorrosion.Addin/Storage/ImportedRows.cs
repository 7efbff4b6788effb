namespace RevitCorrosion.Addin.Storage;

/// <summary>One member's rows from an imported file, and how they join its record.</summary>
internal sealed class ImportedRows
{
    private const double LengthRounding = 0.0006;

    private readonly Member member;
    private readonly string path;
    private readonly List<Rejection> rejected;
    private readonly List<(string Key, string? Value)> facts;
    private readonly List<Entry> findings;
    private readonly List<Entry> forces;
    private readonly List<Entry> earlierForces;

    /// <summary>The latest date that the file gives for a reading.</summary>
    private readonly DateTime? surveyed;

    public ImportedRows(MemberSurvey survey, string path)
    {
        (member, this.path) = (survey.Member, path);
        rejected =
        [
            .. survey.Rows.Where(row => row.Faults.Count > 0).Select(row => Rejected(row, Path.GetFileName(path))),
        ];
        List<Entry> rows = [.. survey.Rows.Where(row => row.Faults.Count == 0).Select(Inputs)];
        surveyed = rows.Where(row => row.HasReadings).Max(row => row.Date);

        // Facts move to the parameters, where they can be edited. A row keeps only those in which it differs from the latest.
        var common = rows.OrderByDescending(row => row.Date < surveyed ? row.Date : DateTime.MaxValue)
            .Aggregate(Entry.Empty, (all, row) => all.Over(row.Only(Entry.IsFact)));
        facts =
        [
            .. common.Cells.Select(cell =>
                (
                    cell.Key,
                    RepeatsModel(cell.Key, cell.Value!)
                    && rows.TrueForAll(row => (row[cell.Key] ?? cell.Value) == cell.Value)
                        ? null
                        : cell.Value
                )
            ),
        ];

        // A row without readings also keeps a fact that another disputes, since it brings that value to every spot.
        HashSet<string> disputed =
        [
            .. rows.Where(row => !(row.Date < surveyed))
                .SelectMany(row => row.Cells)
                .Where(cell => (common[cell.Key] ?? cell.Value) != cell.Value)
                .Select(cell => cell.Key),
        ];
        rows =
        [
            .. rows.Select(row => new Entry(
                row.Cells.Where(cell =>
                    common[cell.Key] != cell.Value || (!row.HasReadings && disputed.Contains(cell.Key))
                )
            )),
        ];
        rejected.AddRange(
            rows.Where(row => !row.HasReadings && !row.HasForces && !(row.Date < surveyed) && row.Has(Entry.IsFact))
                .Select(row => Contradiction(row.Only(Entry.IsFact), Path.GetFileName(path)))
        );
        findings = [.. rows.Where(row => row.HasReadings)];
        findings.AddRange(
            rows.Where(row => !row.HasReadings && !row.Dated(null).Findings.IsEmpty).Select(row => row.Findings)
        );
        var isEarlier = rows.Where(row => row.HasForces && !row.HasReadings).ToLookup(row => row.Date < surveyed);
        forces = [.. isEarlier[false].Select(row => row.Without(Entry.IsFinding))];
        earlierForces = [.. isEarlier[true].Select(row => row.Without(Entry.IsFinding).Dated(row.Date))];
    }

    private bool HasReadings => findings.Any(row => row.HasReadings);

    private bool HasForces => forces.Count > 0 || findings.Any(row => row.HasForces);

    /// <param name="record">The member's record so far.</param>
    /// <param name="add">Whether readings of a date that the record already has, and forces, are added to its own instead of replacing them.</param>
    /// <param name="length">The member's length, m.</param>
    /// <param name="today">The date for readings that have none.</param>
    public SurveyRecord MergeInto(SurveyRecord record, bool add, double? length, DateTime today)
    {
        var next = HasReadings && record.Doubt != Doubt.None ? record.WithoutReadings(all: true) : record;
        next = next with
        {
            Current = new(next.Current.Cells.Concat(facts)),
            Rejected = [.. next.Rejected.Where(old => !Corrects(old, record)), .. rejected],
        };

        // A lone spot is parted from its forces, so that the parameters can show its readings.
        var dated = Dated(next, today);
        var latest = dated.Where(row => row.HasReadings).Max(row => row.Date);
        var combinations = forces;
        var spot = dated.FindAll(row => row.HasReadings && row.Date == latest);
        if (
            !add
            && !(latest < next.LatestDate)
            && spot.Select(row => row.Without(Entry.IsForce)).Distinct().ToList() is [var lone]
        )
        {
            dated = [.. dated.Except(spot), lone];
            combinations = [.. spot.Where(row => row.HasForces).Select(row => row.Forces).Union(forces)];
        }

        next = combinations.Count > 0 && !add ? next.WithoutForces() : next;
        next = WithFindings(next, dated, add).WithForces(combinations);
        next = next with { Rows = [.. next.Rows.Union(earlierForces)] };
        if (dated.Exists(row => row[Fields.Photo.Key] is not null && !(row.Date < next.LatestDate)))
        {
            next = next with { Folder = Path.GetDirectoryName(path) };
        }

        // Importing an old survey again does not vouch for a member that has since been split.
        if (HasReadings && (record.Doubt != Doubt.None || !(latest <= record.LatestDate)))
        {
            next = next.Confirmed(length);
        }

        // Replaced is what the record had and has no longer; what the file only repeats stays in use.
        static Entry[] Parts(SurveyRecord whole) => [whole.Current.Findings, whole.Current.Forces, .. whole.Rows];
        var overwritten = new Entry(
            record.Current.Only(Entry.IsFact).Cells.Where(cell => next.Current[cell.Key] != cell.Value)
        );
        return (
            next with
            {
                Replaced = record.Replaced,
                Rows =
                    next.Rows.Count == record.Rows.Count && !next.Rows.Except(record.Rows).Any()
                        ? record.Rows
                        : next.Rows,
            }
        ).Keeping(Parts(record).Except(Parts(next)).Append(overwritten));
    }

    private static Entry Inputs(SurveyRow row) =>
        Entry.Of(
            row.Only(field => field == Fields.Kind || field.Group is not (FieldGroup.Identity or FieldGroup.Result))
        );

    private static Rejection Rejected(SurveyRow row, string file) =>
        new(
            Inputs(row),
            file,
            Text.Join(" ", row.Faults.Select(fault => fault.Describe())),
            string.Join(" ", row.Faults.Select(fault => fault.Column).OfType<string>()) is { Length: > 0 } unread
                ? unread
                : null
        );

    /// <summary>Without readings or forces of its own, such a row does not say which of two values holds.</summary>
    private static Rejection Contradiction(Entry facts, string file) =>
        new(
            facts,
            file,
            Text.Of(
                $"{file}: “{facts.Describe()}” contradicts another row of this member. Keep one value.",
                $"{file}: «{facts.Describe()}» противоречит другой строке этого элемента. Оставьте одно значение."
            )
        );

    private static SurveyRecord WithFindings(SurveyRecord record, List<Entry> arriving, bool add)
    {
        if (arriving.Count == 0)
        {
            return record;
        }

        var shown = record.Current.Findings;
        List<Entry> all = shown.Dated(null).IsEmpty ? [.. record.Rows] : [shown, .. record.Rows];
        foreach (var survey in arriving.Where(row => row.HasReadings).GroupBy(row => row.Date))
        {
            all = [.. all.Where(row => add || !row.Has(Entry.IsFinding) || row.Date != survey.Key).Union(survey)];
        }

        foreach (var remark in arriving.Where(row => !row.HasReadings))
        {
            // A note or an engineer's decision by itself joins the survey of its date.
            var index = all.FindIndex(row => (row.HasReadings || !row.HasForces) && row.Date == remark.Date);
            if (index < 0)
            {
                all.Add(remark);
            }
            else
            {
                all[index] = remark.Over(all[index]);
            }
        }

        var latest = all.Where(row => row.HasReadings).Max(row => row.Date);
        shown = all.Find(row => (latest is null || row.Date == latest) && row.Equals(row.Findings)) ?? Entry.Empty;
        all.Remove(shown);
        return record with { Current = shown.Over(record.Current.Without(Entry.IsFinding)), Rows = all };
    }

    /// <summary>Undated rows count with the file's latest date. With none they are today's survey, unless they only repeat the last one.</summary>
    private List<Entry> Dated(SurveyRecord record, DateTime today)
    {
        var last = record.LatestDate;
        var known = record
            .Rows.Append(record.Current)
            .Where(row => row.HasReadings && row.Date == last)
            .Select(row => row.Only(field => field.IsDamageReading));
        var repeats =
            !HasReadings
            || new HashSet<Entry>(known).SetEquals(
                findings.Where(row => row.HasReadings).Select(row => row.Only(field => field.IsDamageReading))
            );
        var date = surveyed ?? findings.Max(row => row.Date) ?? (repeats ? last : today);
        return [.. findings.Select(row => row.Date is null ? row.Dated(date) : row)];
    }

    /// <summary>A corrected file comes under the same name, or brings each kind of data that the rejected row had. An earlier survey corrects nothing.</summary>
    private bool Corrects(Rejection old, SurveyRecord record)
    {
        Entry unread = new((old.Unread?.Split(' ') ?? []).Select(key => (key, (string?)"")));
        var (whole, wrongFacts) = (unread.Over(old.Row), (unread.IsEmpty ? old.Row : unread).Only(Entry.IsFact));
        var bringsReadings = HasReadings && !(surveyed < (old.Row.Date ?? record.LatestDate));
        return old.File == Path.GetFileName(path)
            || (
                whole.HasReadings || whole.HasForces
                    ? (bringsReadings || !whole.HasReadings) && (HasForces || !whole.HasForces)
                : wrongFacts.IsEmpty ? bringsReadings
                : facts.Exists(cell => wrongFacts[cell.Key] is not null)
            );
    }

    /// <summary>An exported sheet is prefilled from the model; such a cell must not become an override that outlives a change of the model.</summary>
    private bool RepeatsModel(string key, string value) =>
        Fields.ByKey(key) is { } field
        && member.Data.Value(field) is { } own
        && (
            FieldText.Format(own) == value
            || (
                field == Fields.Length
                && Math.Abs((double)own - double.Parse(value, System.Globalization.CultureInfo.InvariantCulture))
                    < LengthRounding
            )
        );
}
