using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Core.Buildings;

namespace RevitCorrosion.Addin.Results;

/// <summary>Runs the core on members that have been read, off Revit's thread.</summary>
internal static class Calculation
{
    public static Assessment Run(IReadOnlyList<ModelMember> members, AssessmentOptions options, Work work) =>
        Run(members, Analysis(members, options, work), options, work);

    /// <summary>Null unless the levels have loads.</summary>
    public static BuildingResult? Analysis(IReadOnlyList<ModelMember> members, AssessmentOptions options, Work work) =>
        members is [{ Building: { } building }, ..]
            ? work.InBackground(new("Analysing the building", "Расчёт здания"), 100, () =>
                building.Analyse(members, member => SurveyOf(member, options), options, work)
            )
            : null;

    public static Assessment Run(
        IReadOnlyList<ModelMember> members,
        BuildingResult? analysis,
        AssessmentOptions options,
        Work work
    ) => work.InBackground(new("Calculating", "Расчёт"), members.Count, () =>
        {
            work.Cancellation.ThrowIfCancellationRequested();
            if (analysis is not null)
            {
                var assessment = Assessor.AssessAll(
                    [.. analysis.Members.Take(members.Count)],
                    options,
                    work,
                    work.Cancellation
                );
                return assessment with { Problems = [.. analysis.Problems, .. assessment.Problems] };
            }

            List<MemberSurvey> surveys =
            [
                .. members
                    .AsParallel()
                    .AsOrdered()
                    .WithCancellation(work.Cancellation)
                    .Select(member => SurveyOf(member, options)),
            ];
            return Assessor.AssessAll(surveys, options, work, work.Cancellation);
        });

    /// <summary>End forces do not tell how a beam is loaded, so it passes on them only if it would under any load that gives them.</summary>
    private static MemberSurvey SurveyOf(ModelMember member, AssessmentOptions options)
    {
        var survey = member.ToSurvey();
        if (
            !member.UsesAnalytical
            || member.Analytical!.WorstSpan is not { } worst
            || Assessor
                .Assess(survey with { Rows = [.. survey.Rows, worst] }, options with { Forecast = false })
                .Category < Category.Limited
        )
        {
            return survey;
        }

        var reason = new Text(
            "the analytical member gives end forces only, and under a concentrated load the span would fail. Enter or import the beam's forces.",
            "аналитический стержень содержит усилия только по концам, а при сосредоточенной нагрузке пролёт не проходит. Задайте или импортируйте усилия балки."
        );
        return survey with { Rows = [.. survey.Rows, new([], null, [new(Severity.Error, "span-unknown", reason)])] };
    }
}
