namespace RevitCorrosion.Addin.Storage;

/// <summary>Why a member's readings may not be its own.</summary>
internal enum Doubt
{
    None,
    Copied,

    /// <summary>Typed into a model group, so that every instance of the group shows them.</summary>
    Group,
}

/// <summary>A row that an import rejected. It stops its member from passing until it is corrected or withdrawn.</summary>
/// <param name="Row">The cells that could be read.</param>
/// <param name="File">The name of its file.</param>
/// <param name="Reason">What was wrong.</param>
/// <param name="Unread">The keys of the cells that could not be read, between spaces.</param>
internal sealed record Rejection(Entry Row, string? File, Text Reason, string? Unread = null);

/// <summary>Everything that was ever entered for one member.</summary>
internal sealed record SurveyRecord
{
    private const double LengthTolerance = 0.02;

    /// <summary>The parameters as they last stood. What differs from this, the user has typed since.</summary>
    public Entry Seen { get; init; } = Entry.Empty;

    /// <summary>What the parameters stand for: the member's facts, one spot and one combination. A group or a link cannot show it all.</summary>
    public Entry Current { get; init; } = Entry.Empty;

    /// <summary>Earlier surveys, further spots and further combinations.</summary>
    public IReadOnlyList<Entry> Rows { get; init; } = [];

    public IReadOnlyList<Rejection> Rejected { get; init; } = [];

    /// <summary>Rows that were corrected or withdrawn. They are kept, and never assessed.</summary>
    public IReadOnlyList<Entry> Replaced { get; init; } = [];

    public Doubt Doubt { get; init; }

    /// <summary>The keys of numbers that fell to 0 in Properties, where deleting one can leave that. They wait to be confirmed.</summary>
    public IReadOnlyList<string> Zeroed { get; init; } = [];

    /// <summary>The member's length when it was surveyed, m. Splitting a member changes it.</summary>
    public double? SurveyedLength { get; init; }

    /// <summary>The folder of the last imported survey, which holds its photos.</summary>
    public string? Folder { get; init; }

    /// <summary>The ids of the skipped imports whose rows have been taken into <see cref="Rejected"/>.</summary>
    public IReadOnlyList<string> SkippedImports { get; init; } = [];

    public FrameData Frame { get; init; } = FrameData.None;

    public bool HasFrameForces => Rows.Any(FrameData.IsForceRow);

    public bool IsEmpty => Seen.IsEmpty && Current.IsEmpty && Rows.Count + Rejected.Count + Replaced.Count == 0;

    public bool HasReadings => Current.HasReadings || Rows.Any(row => row.HasReadings);

    /// <summary>Whether it would give its member a category: an engineer's decision does that without readings.</summary>
    public bool IsRated => HasReadings || Rows.Append(Current).Any(row => row[Fields.CategoryOverride.Key] is not null);

    public bool HasForces => Current.HasForces || Rows.Any(row => row.HasForces && !(row.Date < LatestDate));

    public DateTime? LatestDate => Rows.Append(Current).Where(row => row.HasReadings).Max(row => row.Date);

    /// <summary>Why the readings cannot be taken for this member's own until the user says so; null if they can.</summary>
    public Text? Suspicion(double? length)
    {
        if (!IsRated)
        {
            return null;
        }

        if (Doubt == Doubt.Copied)
        {
            return new(
                "The readings came with a copy or a split of another member.",
                "Замеры перешли при копировании или разделении другого элемента."
            );
        }

        if (Doubt == Doubt.Group)
        {
            return new(
                "The readings were typed into a group, so all its instances show them.",
                "Замеры введены в группе, поэтому повторяются во всех её экземплярах."
            );
        }

        if (Zeroed.Where(key => Current[key] == "0").Select(Fields.ByKey).FirstOrDefault() is { } zeroed)
        {
            return Text.Of(
                $"RC {zeroed.Caption} has fallen to 0, as it does when the number is deleted in Properties; to empty it, type -1.",
                $"Значение «RC {zeroed.Caption}» стало нулём, как бывает при удалении числа в свойствах; чтобы очистить его, введите -1."
            );
        }

        return Math.Abs((length - SurveyedLength) ?? 0) > LengthTolerance * SurveyedLength
            ? Text.Of(
                $"The member was {SurveyedLength} m long when surveyed and is {length} m now.",
                $"При обследовании длина элемента была {SurveyedLength} м, теперь {length} м."
            )
            : null;
    }

    /// <summary>The rows to assess.</summary>
    public IEnumerable<SurveyRow> ToRows(double? length)
    {
        // Forces in the parameters apply to every spot, also to one that was imported with forces of its own.
        var latest = LatestDate;
        IEnumerable<Entry> current = Current.HasForces
            ?
            [
                Current.Without(Entry.IsForce),
                Current.Forces,
                .. Rows.Where(row => row.HasReadings && row.HasForces && row.Date == latest)
                    .Select(row => row.Without(Entry.IsForce)),
            ]
            : [Current];
        var rejected = Rejected.Select(rejection => Faulty(rejection.Row, "rejected-row", rejection.Reason));
        var rows = current
            .Concat(Rows)
            .Concat(Frame.Spots.Where(spot => !(spot.Date < latest) && HasFrameForces))
            .Where(row => !row.IsEmpty)
            .Select(row => row.ToRow())
            .Concat(rejected);
        return Suspicion(length) is { } suspicion
            ? rows.Select(row => row.Only(field => field.Group != FieldGroup.Decision))
                .Append(
                    Faulty(
                        Entry.Empty,
                        "unconfirmed",
                        Text.Of(
                            $"{suspicion} Confirm or withdraw them under Member data.",
                            $"{suspicion} Подтвердите или отзовите их командой «Данные элемента»."
                        )
                    )
                )
            : rows;
    }

    public SurveyRecord Keeping(IEnumerable<Entry> replaced) =>
        this with
        {
            Replaced = [.. Replaced.Union(replaced.Where(row => !row.IsEmpty))],
        };

    public SurveyRecord Confirmed(double? length) =>
        this with
        {
            Doubt = Doubt.None,
            Zeroed = [],
            SurveyedLength = IsRated ? length : null,
        };

    /// <summary>Withdraws every survey, or only the latest, after which the one before it counts again.</summary>
    public SurveyRecord WithoutReadings(bool all)
    {
        var latest = LatestDate;
        List<Entry> withdrawn = [.. Rows.Where(row => row.Has(Entry.IsFinding) && (all || row.Date == latest))];
        var left = this with
        {
            Current = Current.Without(Entry.IsFinding),
            Rows = [.. Rows.Where(row => !withdrawn.Contains(row))],
            Rejected = [],
        };
        var shown = left.Rows.FirstOrDefault(row =>
            row.HasReadings && row.Date == left.LatestDate && row.Equals(row.Findings)
        );
        left = shown is null
            ? left
            : left with
            {
                Current = shown.Over(left.Current),
                Rows = [.. left.Rows.Except([shown])],
            };
        return (left.HasReadings ? left : left.Confirmed(null)).Keeping([
            Current.Findings,
            .. withdrawn,
            .. Rejected.Select(rejection => rejection.Row),
        ]);
    }

    /// <summary>Withdraws the forces that apply today. Those recorded with an earlier survey stay in its history.</summary>
    public SurveyRecord WithoutForces()
    {
        var latest = LatestDate;
        bool Applies(Entry row) => row.HasForces && !(row.Date < latest);
        return Keeping([Current.Forces, .. Rows.Where(Applies)]) with
        {
            Current = Current.Without(Entry.IsForce),
            Rows =
            [
                .. Rows.Where(row => row.HasReadings || !Applies(row))
                    .Select(row => Applies(row) ? row.Without(Entry.IsForce) : row),
            ],
        };
    }

    /// <summary>They were calculated and not entered, so they are not kept.</summary>
    public SurveyRecord WithoutFrameForces() => this with { Rows = [.. Rows.Where(row => !FrameData.IsForceRow(row))] };

    public SurveyRecord WithoutFacts() =>
        Keeping([Current.Only(Entry.IsFact)]) with
        {
            Current = Current.Without(Entry.IsFact),
        };

    /// <summary>Adds load combinations. A lone one goes into the parameters, where the user can see and edit it.</summary>
    public SurveyRecord WithForces(IReadOnlyList<Entry> combinations) =>
        combinations is [var only] && !HasForces && only.Equals(only.Forces)
            ? this with
            {
                Current = only.Over(Current.Without(Entry.IsForce)),
            }
            : this with
            {
                Rows = [.. Rows.Union(combinations.Where(row => !row.Equals(Current.Forces)))],
            };

    private static SurveyRow Faulty(Entry row, string code, Text reason) =>
        new(row.ToRow().Cells, null, [new(Severity.Error, code, reason)]);
}
