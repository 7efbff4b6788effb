namespace RevitCorrosion.Core.Survey;

/// <param name="Members">Every member of the model, in its order, or one for each member that the rows describe.</param>
/// <param name="Problems">Rows that match no member or several, and the rows' own faults.</param>
public sealed record MatchResult(IReadOnlyList<MemberSurvey> Members, IReadOnlyList<Problem> Problems);

/// <summary>Gives each row of a survey or of a table of forces to its member.</summary>
public static class SurveyMatcher
{
    /// <summary>
    /// Matches by GUID, then element id, then mark with level and grid. A row that fits several members is reported and
    /// never guessed, and each of them is left with it as unread evidence.
    /// </summary>
    public static MatchResult Match(IReadOnlyList<Member> model, IEnumerable<SurveyRow> rows)
    {
        var matching = new Matching();
        foreach (var member in model)
        {
            matching.AddMember(Identity.Of(member.Data), member.IfcGuid, member.Name, member.OtherGuids);
        }

        matching.Distribute(rows);
        return Result([.. model.Zip(matching.Rows, (member, own) => new MemberSurvey(member, own))], matching.Problems);
    }

    /// <summary>Without a model, the survey's rows describe the members, and the forces are matched to those.</summary>
    public static MatchResult Group(IReadOnlyList<SurveyRow> survey, IEnumerable<SurveyRow> forces)
    {
        var matching = new Matching();
        var firstRows = new List<int>();
        var alike = Enumerable
            .Range(0, survey.Count)
            .GroupBy(i =>
            {
                // Rows without a name are each a member of their own.
                var identity = Identity.Of(survey[i]);
                return (Identity: identity, Row: identity.IsNamed ? -1 : i);
            });

        // Fuller identities come first, so that a row with only a mark can join the one member that has it.
        foreach (var group in alike.OrderByDescending(group => group.Key.Identity.Detail))
        {
            if (matching.Describe(group.Key.Identity, group.Select(i => survey[i])) is not { } member)
            {
                continue;
            }

            if (member == firstRows.Count)
            {
                firstRows.Add(group.First());
            }

            firstRows[member] = Math.Min(firstRows[member], group.First());
        }

        matching.HoldBackForStrays();
        matching.Distribute(forces);
        var undescribed = new Member();
        var inOrder = Enumerable.Range(0, firstRows.Count).OrderBy(i => firstRows[i]);
        return Result([.. inOrder.Select(i => new MemberSurvey(undescribed, matching.Rows[i]))], matching.Problems);
    }

    private static MatchResult Result(List<MemberSurvey> members, List<Problem> problems) =>
        new(members, [.. problems.OrderBy(problem => problem.Source?.Row), .. TensionWarning(members)]);

    /// <summary>Analysis programs differ in the sign of compression, and a column read as a tie skips its stability checks.</summary>
    private static IEnumerable<Problem> TensionWarning(List<MemberSurvey> members)
    {
        var loaded = members
            .Where(each => KindOf(each) != "beam")
            .Select(each => (Survey: each, Sum: each.Rows.Sum(row => row.Number(Fields.N) ?? 0)))
            .Where(each => each.Sum != 0)
            .ToList();
        var stretched = loaded.FindAll(each => each.Sum < 0);
        var turned = stretched.Count(each => KindOf(each.Survey) == "column" && IsTurnedIntoTie(each.Survey));
        if (turned > 0)
        {
            yield return new(Severity.Warning, "columns-in-tension", TurnedIntoTies(turned), Column: Fields.N.Key);
        }
        else if (stretched.Count > 1 && stretched.Count * 2 > loaded.Count)
        {
            var message = MostInTension(stretched.Count, loaded.Count);
            yield return new(Severity.Warning, "columns-in-tension", message, Column: Fields.N.Key);
        }
    }

    private static string? KindOf(MemberSurvey survey) =>
        (survey.Rows.FirstOrDefault(row => row.Has(Fields.Kind)) ?? survey.Member.Data).Words(Fields.Kind);

    private static bool IsTurnedIntoTie(MemberSurvey survey) =>
        survey
            .Rows.Where(row => row.Has(Fields.N))
            .All(row => row.Number(Fields.N) <= 0 && row.Words(Fields.AxialSign) == "compression-positive");

    private static Text TurnedIntoTies(int count) =>
        Text.Of(
            $"With the sign of N as stated, columns in tension in every combination: {count}. Check it: some programs, such as Robot, print compression positive and need no compression-negative switch.",
            $"При указанном знаке N колонн, растянутых во всех сочетаниях: {count}. Проверьте знак: некоторые программы, например Robot, выводят сжатие с плюсом, и переключатель compression-negative им не нужен."
        );

    private static Text MostInTension(int stretched, int loaded) =>
        Text.Of(
            $"{stretched} of {loaded} loaded columns are in tension. Here compression is positive: if your program takes it as negative, use the compression-negative switch.",
            $"Растянуто колонн: {stretched} из {loaded}. Здесь сжатие положительно: если в вашей программе оно отрицательно, включите переключатель compression-negative."
        );
}
