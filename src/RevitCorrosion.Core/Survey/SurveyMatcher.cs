namespace RevitCorrosion.Core.Survey;

/// <param name="Members">Every member of the model, in its order, or one for each member that the rows describe.</param>
/// <param name="Problems">Rows that match no member or several, and the rows' own faults.</param>
public sealed record MatchResult(IReadOnlyList<MemberSurvey> Members, IReadOnlyList<Problem> Problems);

/// <summary>Gives each row of a survey or of a table of forces to its member.</summary>
public static class SurveyMatcher
{
    /// <summary>Matches by GUID, then element id, then mark with level and grid. An ambiguous row is reported and never guessed.</summary>
    public static MatchResult Match(IReadOnlyList<Member> model, IEnumerable<SurveyRow> rows)
    {
        var index = new MemberIndex();
        foreach (var member in model)
        {
            index.Add(Identity.Of(member.Data), member.IfcGuid, member.Name);
        }

        var (matched, problems) = (model.Select(_ => new List<SurveyRow>()).ToList(), new List<Problem>());
        Distribute(rows, index, matched, problems);
        return Result([.. model.Zip(matched, (member, own) => new MemberSurvey(member, own))], problems);
    }

    /// <summary>Without a model, the survey's rows describe the members, and the forces are matched to those.</summary>
    public static MatchResult Group(IReadOnlyList<SurveyRow> survey, IEnumerable<SurveyRow> forces)
    {
        var (index, matched, problems) = (new MemberIndex(), new List<List<SurveyRow>>(), new List<Problem>());
        var firstRows = new List<int>();
        var alike = Enumerable
            .Range(0, survey.Count)
            .GroupBy(i =>
                Identity.Of(survey[i]) is var identity && identity.IsNamed
                    ? (Identity: identity, Row: -1)
                    : (Identity: identity, Row: i)
            );

        // Fuller identities come first, so that a row with only a mark can join the one member that has it.
        foreach (var group in alike.OrderByDescending(group => group.Key.Identity.Detail))
        {
            var known = index.Compatible(group.Key.Identity);
            problems.AddRange(group.SelectMany(i => survey[i].Faults));
            if (known.Count > 1)
            {
                problems.AddRange(group.Select(i => Ambiguous(survey[i], known.Count)));
                continue;
            }

            if (known.Count == 0)
            {
                known.Add(matched.Count);
                index.Add(group.Key.Identity);
                matched.Add([]);
                firstRows.Add(int.MaxValue);
            }

            matched[known[0]].AddRange(group.Select(i => survey[i]));
            firstRows[known[0]] = Math.Min(firstRows[known[0]], group.First());
        }

        Distribute(forces, index, matched, problems);
        var undescribed = new Member();
        return Result(
            [
                .. Enumerable
                    .Range(0, matched.Count)
                    .OrderBy(i => firstRows[i])
                    .Select(i => new MemberSurvey(undescribed, matched[i])),
            ],
            problems
        );
    }

    private static void Distribute(
        IEnumerable<SurveyRow> rows,
        MemberIndex index,
        List<List<SurveyRow>> matched,
        List<Problem> problems
    )
    {
        var answers = new Dictionary<Identity, (List<int> Members, Field? By)>();
        (SurveyRow? previous, Identity identity, (List<int> Members, Field? By) answer) = (null, default, ([], null));
        foreach (var row in rows)
        {
            // A table of forces names one member on many rows running.
            if (previous is null || !Identity.AreTypedAlike(previous, row))
            {
                identity = Identity.Of(row);
                if (!answers.TryGetValue(identity, out answer))
                {
                    answers[identity] = answer = index.Find(identity);
                }
            }

            previous = row;
            if (row.Faults.Count > 0)
            {
                problems.AddRange(row.Faults);
            }

            if (answer.Members.Count != 1)
            {
                problems.Add(
                    answer.Members.Count == 0 ? Unmatched(row, identity) : Ambiguous(row, answer.Members.Count)
                );
                continue;
            }

            matched[answer.Members[0]].Add(row);
            if (identity.Guid is not null && answer.By != Fields.GlobalId && index.HasGuids)
            {
                problems.Add(
                    new(
                        Severity.Warning,
                        "guid-not-found",
                        Text.Of(
                            $"No member has the GUID {identity.Guid}; the row was matched by {answer.By?.Key}. Check that it is the same member.",
                            $"Элемента с GUID {identity.Guid} нет; строка сопоставлена по полю {answer.By?.Key}. Проверьте, что это тот же элемент."
                        ),
                        row.Source,
                        Fields.GlobalId.Key
                    )
                );
            }
        }
    }

    private static MatchResult Result(List<MemberSurvey> members, List<Problem> problems) =>
        new(members, [.. problems.OrderBy(problem => problem.Source?.Row), .. TensionWarning(members)]);

    /// <summary>Analysis programs take compression as negative, and a column read as a tie skips its stability checks.</summary>
    private static IEnumerable<Problem> TensionWarning(List<MemberSurvey> members)
    {
        var sums = members
            .Where(each =>
                (each.Rows.FirstOrDefault(row => row.Has(Fields.Kind)) ?? each.Member.Data).Words(Fields.Kind) != "beam"
            )
            .Select(each => each.Rows.Sum(row => row.Number(Fields.N) ?? 0))
            .Where(sum => sum != 0)
            .ToList();
        var stretched = sums.Count(sum => sum < 0);
        if (stretched > 1 && stretched * 2 > sums.Count)
        {
            yield return new(
                Severity.Warning,
                "columns-in-tension",
                Text.Of(
                    $"{stretched} of {sums.Count} loaded columns are in tension. Here compression is positive: if your program takes it as negative, use the compression-negative switch.",
                    $"Растянуто колонн: {stretched} из {sums.Count}. Здесь сжатие положительно: если в вашей программе оно отрицательно, включите переключатель compression-negative."
                ),
                Column: Fields.N.Key
            );
        }
    }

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
