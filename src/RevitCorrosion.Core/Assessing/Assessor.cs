using RevitCorrosion.Core.Assessing;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Condition;

/// <summary>Assesses members. Pure and thread-safe.</summary>
public static class Assessor
{
    private const int MostDaysInSurvey = 366;

    /// <summary>Assesses in parallel; the results do not depend on the number of threads. Progress counts finished members.</summary>
    public static Assessment AssessAll(
        IReadOnlyList<MemberSurvey> members,
        AssessmentOptions options,
        IProgress<int>? progress = null,
        CancellationToken cancellation = default
    )
    {
        Validate(options);
        var (results, finished) = (new MemberResult[members.Count], 0);
        Parallel.For(
            0,
            members.Count,
            new() { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount },
            i =>
            {
                results[i] = new MemberAssessment(members[i], options, explain: false).Result();
                progress?.Report(Interlocked.Increment(ref finished));
            }
        );
        return new(results, [.. results.SelectMany(result => result.Problems)], options);
    }

    public static MemberResult Assess(MemberSurvey survey, AssessmentOptions options) =>
        new MemberAssessment(survey, Validate(options), explain: false).Result();

    /// <summary>The same result, with each check's steps, the drawing and the plots.</summary>
    public static MemberResult Explain(MemberSurvey survey, AssessmentOptions options) =>
        new MemberAssessment(survey, Validate(options), explain: true).Result();

    private static AssessmentOptions Validate(AssessmentOptions options)
    {
        if (options.Limits.Fault() is { } fault)
        {
            throw new InputException(new(Severity.Error, "bad-limits", fault));
        }

        if (options.SurveyWindowDays is < 0 or > MostDaysInSurvey)
        {
            throw new InputException(
                new(
                    Severity.Error,
                    "bad-limits",
                    Text.Of(
                        $"One survey may last from 0 to {MostDaysInSurvey} days.",
                        $"Одно обследование может длиться от 0 до {MostDaysInSurvey} дней."
                    )
                )
            );
        }

        return options.Defaults.Faults.Count == 0 ? options : throw new InputException(options.Defaults.Faults[0]);
    }
}
