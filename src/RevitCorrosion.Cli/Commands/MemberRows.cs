using RevitCorrosion.Core.Survey;
using RevitCorrosion.Core.Tying;
using RevitCorrosion.Ifc;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Cli.Commands;

/// <summary>The members of a run, each with its rows from the model, the survey and the tables of forces.</summary>
/// <param name="Summary">How the analysis model's elements were tied to them.</param>
internal sealed record MemberRows(
    IReadOnlyList<MemberSurvey> Members,
    IReadOnlyList<Problem> Problems,
    IReadOnlyList<Text> Summary
)
{
    public static MemberRows Match(
        IfcModel? ifc,
        SheetData survey,
        ForceTables forces,
        bool elementsAreMarks,
        DateTime today
    )
    {
        var fresh = ifc is null
            ? SurveyMatcher.Group(survey.Rows, forces.Rows)
            : SurveyMatcher.Match(ifc.Members, survey.Rows.Concat(forces.Rows));
        var stored = ifc is null ? null : SurveyMatcher.Match(ifc.Members, ifc.StoredRows);
        List<MemberSurvey> WithStored(IEnumerable<MemberSurvey> members) =>
            [
                .. members.Select(
                    (now, i) =>
                        stored is null
                            ? now
                            : now with
                            {
                                Rows = SurveyUpdate.Merge(stored.Members[i].Rows, now.Rows, today),
                            }
                ),
            ];

        // An earlier run may have stored the members' lists of elements.
        var members = WithStored(fresh.Members);
        var tied = ForceMatcher.Tie(members, forces.Elements, hasModel: ifc is not null, elementsAreMarks);
        if (forces.Elements.Count > 0)
        {
            members = WithStored(
                fresh.Members.Zip(tied.Rows, (member, rows) => member with { Rows = [.. member.Rows, .. rows] })
            );
        }

        var hasNewRows = survey.Rows.Count + forces.Rows.Count + forces.Elements.Count > 0;
        var ofStored = stored?.Problems.Where(problem => !hasNewRows || problem.Severity == Severity.Error) ?? [];
        var ofForces = forces
            .Rows.Select(row => row.Source?.File)
            .Except(survey.Rows.Select(row => row.Source?.File))
            .ToHashSet();
        var isOfForces = fresh.Problems.ToLookup(problem =>
            problem.Source is { } source && ofForces.Contains(source.File)
        );
        return new(
            members,
            [.. ofStored, .. isOfForces[false], .. ProblemGroups.Collapse(isOfForces[true]), .. tied.Problems],
            tied.Summary
        );
    }
}
