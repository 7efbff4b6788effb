using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using RevitCorrosion.Core.Buildings;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Forecast;
using RevitCorrosion.Reports.Content;

namespace RevitCorrosion.Reports;

public sealed record ReportOptions
{
    public Language Language { get; init; }

    /// <summary>The building's name, for the title.</summary>
    public string? Building { get; init; }

    /// <summary>The survey's folder. Photos are taken from it and its subfolders, and from nowhere else.</summary>
    public string? PhotoFolder { get; init; }

    /// <summary>The analysis of the whole building, if the forces came from one. The reports then show its loads and joints.</summary>
    public BuildingResult? Analysis { get; init; }

    /// <summary>Plots that belong to no one member, such as a frame's moments.</summary>
    public IReadOnlyList<Plot> Plots { get; init; } = [];

    /// <summary>What the analysis behind <see cref="Plots"/> took for granted.</summary>
    public IReadOnlyList<Text> Assumptions { get; init; } = [];

    /// <summary>The member whose calculation the HTML report opens with. It is always explained in full.</summary>
    public MemberResult? OpenFirst { get; init; }

    /// <summary>How many members, worst first, get their formulas, drawing and plots. The report says when others are left without.</summary>
    public int MaxExplained { get; init; } = 300;
}

/// <summary>One assessment, made ready to be written as HTML, DOCX, XLSX and BCF. It may be written from several threads at once.</summary>
public sealed class Report
{
    private Report(Assessment assessment, ReportOptions options)
    {
        (Assessment, Options, Say) = (assessment, options, new(options.Language));
        Plan = RepairPlan.For(assessment);
        var worstFirst = assessment
            .Members.OrderByDescending(member => member.Category)
            .ThenByDescending(member => member.Utilisation ?? (1 - member.ResidualCapacity) ?? 0)
            .ThenByDescending(member => member.SectionLossPct ?? 0);

        // The costly members all stand at the front, so the threads must take turns rather than halves.
        Members =
        [
            .. Partitioner
                .Create(worstFirst.ToList(), loadBalance: true)
                .AsParallel()
                .AsOrdered()
                .Select(
                    (result, index) =>
                    {
                        var isFirst = ReferenceEquals(result.Survey, options.OpenFirst?.Survey);
                        var explain =
                            isFirst || (index < options.MaxExplained && result.Category != Category.NotSurveyed);
                        return new ReportedMember(
                            index,
                            explain ? Explained(result, assessment.Options) : result,
                            explain,
                            Advice.For(result, assessment.Options)
                        );
                    }
                ),
        ];
        var bySurvey = Members.ToLookup(member => member.Result.Survey, new SameSurvey());
        Repairs = [.. Plan.Ranked.SelectMany(result => bySurvey[result.Survey].Take(1))];
        First = options.OpenFirst is null ? null : bySurvey[options.OpenFirst.Survey].FirstOrDefault();
        Photos = new(options.PhotoFolder, Members);
        Problems = [.. assessment.Problems.OrderByDescending(problem => problem.Severity)];
    }

    internal static string Program { get; } =
        $"RevitCorrosion {typeof(Report).Assembly.GetName().Version?.ToString(3)}";

    internal Assessment Assessment { get; }

    internal ReportOptions Options { get; }

    internal Phrases Say { get; }

    internal RepairPlan Plan { get; }

    /// <summary>Worst first.</summary>
    internal IReadOnlyList<ReportedMember> Members { get; }

    /// <summary>In the order of the repair plan.</summary>
    internal IReadOnlyList<ReportedMember> Repairs { get; }

    internal ReportedMember? First { get; }

    internal PhotoAlbum Photos { get; }

    /// <summary>Errors first.</summary>
    internal IReadOnlyList<Problem> Problems { get; }

    /// <summary>Explains the worst members, in parallel, and reads their photos.</summary>
    public static Report Build(Assessment assessment, ReportOptions options) => new(assessment, options);

    internal static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Report).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>The verdict stays the assessment's own, so that the report and the model can never disagree.</summary>
    private static MemberResult Explained(MemberResult result, AssessmentOptions options)
    {
        var explained = Assessor.Explain(result.Survey, options);
        return result with
        {
            Checks =
            [
                .. result.Checks.Select(check =>
                    explained.Checks.FirstOrDefault(other => other.Id == check.Id) is { } twin
                        ? check with
                        {
                            Steps = twin.Steps,
                        }
                        : check
                ),
            ],
            Drawing = explained.Drawing,
            Plots = explained.Plots,
        };
    }

    /// <summary>Two members may be equal in every field and still be two.</summary>
    private sealed class SameSurvey : IEqualityComparer<MemberSurvey>
    {
        public bool Equals(MemberSurvey? x, MemberSurvey? y) => ReferenceEquals(x, y);

        public int GetHashCode(MemberSurvey survey) => RuntimeHelpers.GetHashCode(survey);
    }
}

/// <param name="Index">Its place among the report's members.</param>
/// <param name="Result">With steps and figures if it is explained.</param>
/// <param name="IsExplained">Whether it is.</param>
/// <param name="Advice">What to do about it.</param>
internal sealed record ReportedMember(int Index, MemberResult Result, bool IsExplained, Advice Advice);
