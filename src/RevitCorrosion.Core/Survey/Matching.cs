namespace RevitCorrosion.Core.Survey;

/// <summary>One run of <see cref="SurveyMatcher"/>: the members so far, their rows, and what could not be placed.</summary>
internal sealed class Matching
{
    private readonly MemberIndex index = new();
    private readonly Dictionary<Identity, Found> answers = [];

    /// <summary>Candidates are held back once for each date and kind of data, however many rows fit them all.</summary>
    private readonly HashSet<(Identity Identity, DateTime? Date, bool IsSurveyed)> held = [];

    public List<List<SurveyRow>> Rows { get; } = [];

    public List<Problem> Problems { get; } = [];

    public void AddMember(
        Identity member,
        string? ifcGuid = null,
        string? name = null,
        IEnumerable<string>? otherGuids = null
    )
    {
        index.Add(member, ifcGuid, name, otherGuids);
        Rows.Add([]);
    }

    /// <summary>Gives rows of one identity to the member that they describe, a new one if need be. Null if they fit several.</summary>
    public int? Describe(Identity identity, IEnumerable<SurveyRow> rows)
    {
        var known = index.Compatible(identity);
        if (known.Count == 0)
        {
            known.Add(Rows.Count);
            AddMember(identity);
        }

        foreach (var row in rows)
        {
            Problems.AddRange(row.Faults);
            Give(row, identity, known);
        }

        return known is [var only] ? only : null;
    }

    /// <summary>Without a model, a misspelt mark makes a member without a section. Its rows may be about one that has.</summary>
    public void HoldBackForStrays()
    {
        var strays = Rows.Where(rows =>
            rows.Exists(row => row.Has(Fields.Mark)) && !rows.Exists(row => row.Has(Fields.Section))
        );
        foreach (var row in strays.SelectMany(rows => rows).ToList())
        {
            var identity = Identity.Of(row);
            foreach (var guess in index.Guesses(identity).Where(guess => guess.Mark != identity.Mark))
            {
                HoldBack(Find(guess).Members, row, guess);
            }
        }
    }

    public void Distribute(IEnumerable<SurveyRow> rows)
    {
        SurveyRow? previous = null;
        Identity identity = default;
        Found found = default;
        foreach (var row in rows)
        {
            // A table of forces names one member on many rows running.
            if (previous is null || !Identity.AreTypedAlike(previous, row))
            {
                identity = Identity.Of(row);
                found = Find(identity);
            }

            previous = row;
            if (row.Faults.Count > 0)
            {
                Problems.AddRange(row.Faults);
            }

            Give(row, identity, found.Members);
            if (found.Members.Count == 1 && identity.Guid is not null && found.By != Fields.GlobalId && index.HasGuids)
            {
                Problems.Add(GuidNotFound(row, identity, found.By));
            }
        }
    }

    /// <summary>Whether the cell could make a member worse than its other rows do.</summary>
    private static bool MayMatter(Cell cell) =>
        cell.Value switch
        {
            _ when cell.Field.Group is FieldGroup.Identity or FieldGroup.Result => false,
            _ when cell.Field == Fields.SurveyDate || cell.Field == Fields.Photo => false,
            string note when cell.Field == Fields.Note => new DefectDescription(note).IsAlarming,
            double number when TypedBound.IsLoss(cell.Field) => number > 0,
            string[] and ["none"] => false,
            _ => true,
        };

    private Found Find(Identity identity)
    {
        if (!answers.TryGetValue(identity, out var found))
        {
            answers[identity] = found = index.Find(identity);
        }

        return found;
    }

    private void Give(SurveyRow row, Identity identity, List<int> members)
    {
        if (members.Count == 1)
        {
            Rows[members[0]].Add(row);
        }
        else if (members.Count > 1)
        {
            Problems.Add(Ambiguous(row, members.Count));
            HoldBack(members, row, identity);
        }
        else
        {
            Problems.Add(Unmatched(row, identity));
            foreach (var guess in index.Guesses(identity))
            {
                HoldBack(Find(guess).Members, row, guess);
            }
        }
    }

    private void HoldBack(List<int> candidates, SurveyRow row, Identity identity)
    {
        var mayMatter = row.Faults.Count > 0 || row.Cells.Any(MayMatter);
        if (!mayMatter || !held.Add((identity, row.Date(Fields.SurveyDate), row.IsSurveyed)))
        {
            return;
        }

        var evidence = row.Cells.Where(MayMatter).Select(cell => $"{cell.Field.Key} = {FieldText.Format(cell.Value)}");
        var place = FormattableString.Invariant($"{row.Source?.File}:{row.Source?.Row}");
        var quotation = $"{place}: {Identity.Describe(row)} (?): {string.Join(", ", evidence)}";
        var trace = new SurveyRow(row.Cells.Where(cell => cell.Field == Fields.SurveyDate), row.Source).WithUnread(
            quotation,
            isForce: row.HasForces && !row.IsSurveyed
        );
        candidates.ForEach(member => Rows[member].Add(trace));
    }

    private static Problem GuidNotFound(SurveyRow row, Identity identity, Field? by) =>
        new(
            Severity.Warning,
            "guid-not-found",
            Text.Of(
                $"No member has the GUID {identity.Guid}; the row was matched by {by?.Key}. Check that it is the same member.",
                $"Элемента с GUID {identity.Guid} нет; строка сопоставлена по полю {by?.Key}. Проверьте, что это тот же элемент."
            ),
            row.Source,
            Fields.GlobalId.Key
        );

    private static Problem Unmatched(SurveyRow row, Identity identity) =>
        identity.IsNamed || identity.IsPlaced
            ? new(
                Severity.Error,
                "unmatched-row",
                Text.Of(
                    $"No member matches {Identity.Describe(row)}. Check the spelling, the level and the grid against the member list.",
                    $"Нет элемента {Identity.Describe(row)}. Сверьте написание, уровень и оси со списком элементов."
                ),
                row.Source,
                KeyColumn(row)
            )
            : new(
                Severity.Error,
                "unmatched-row",
                new(
                    "The row names no member: fill in guid, element_id or mark.",
                    "В строке не указан элемент: заполните guid, element_id или mark."
                ),
                row.Source,
                Fields.Mark.Key
            );

    private static Problem Ambiguous(SurveyRow row, int count) =>
        new(
            Severity.Error,
            "ambiguous-row",
            Text.Of(
                $"{Identity.Describe(row)} is ambiguous: {count} members match. Add the level and the grid, or the GUID.",
                $"{Identity.Describe(row)} — неоднозначно, подходит элементов: {count}. Добавьте уровень и оси либо GUID."
            ),
            row.Source,
            KeyColumn(row)
        );

    private static string KeyColumn(SurveyRow row) =>
        (new[] { Fields.GlobalId, Fields.ElementId, Fields.Mark }.FirstOrDefault(row.Has) ?? Fields.Grid).Key;
}
