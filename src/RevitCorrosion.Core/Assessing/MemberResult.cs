using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Forecast;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Condition;

/// <summary>The assessment of one member, by its worst spot. What is unknown is null.</summary>
public sealed record MemberResult(MemberSurvey Survey, Verdict Verdict)
{
    /// <summary>The governing spot's fields as they were used: its own cells over the member's other rows and the model's data.</summary>
    public SurveyRow Row { get; init; } = SurveyRow.Empty;

    /// <summary>The rows of the latest survey, for their defects, notes and photos.</summary>
    public IReadOnlyList<SurveyRow> Inspections { get; init; } = [];

    public Category Category => Verdict.Category;

    /// <summary>What the rule proposed, when the engineer has overridden it.</summary>
    public Verdict? Proposed { get; init; }

    /// <summary>The mildest and the worst category while a question is open; otherwise null.</summary>
    public CategoryRange? CategoryRange { get; init; }

    /// <summary>What would settle <see cref="CategoryRange"/>.</summary>
    public IReadOnlyList<Question> OpenQuestions { get; init; } = [];

    /// <summary>The forces under which it was checked; null without any.</summary>
    public ForceSummary? Forces { get; init; }

    public MemberKind? Kind { get; init; }

    public MaterialFamily Family { get; init; }

    public string? GlobalId => Survey.Member.Data.Words(Fields.GlobalId) ?? Row.Words(Fields.GlobalId);

    public string? Mark => Row.Words(Fields.Mark);

    public string? Level => Row.Words(Fields.Level);

    public string? Grid => Row.Words(Fields.Grid);

    public string? Material => Row.Words(Fields.Material);

    public string? Section => Row.Words(Fields.Section);

    public double? LengthM => Row.Number(Fields.Length);

    /// <summary>The best name there is: the mark, else the model's name or an id.</summary>
    public string Title =>
        Mark
        ?? Survey.Member.Name
        ?? Row.Words(Fields.ElementId)
        ?? GlobalId
        ?? FormattableString.Invariant($"#{Row.Source?.Row}");

    /// <summary>Of the intact section.</summary>
    public double? AreaMm2 { get; init; }

    /// <summary>The capacity check with the highest utilisation.</summary>
    public Check? Governing { get; init; }

    public double? Utilisation => Governing?.Utilisation;

    /// <summary>Damaged over intact capacity, 0 to 1.</summary>
    public double? ResidualCapacity { get; init; }

    /// <summary>Of a steel section's area, or of the bars' area in concrete.</summary>
    public double? SectionLossPct { get; init; }

    /// <summary>For each id, the worst over all spots and combinations.</summary>
    public IReadOnlyList<Check> Checks { get; init; } = [];

    public IReadOnlyList<Text> Assumptions { get; init; } = [];

    public IReadOnlyList<Text> Notes { get; init; } = [];

    /// <summary>Cells that the checks found to be wrong.</summary>
    public IReadOnlyList<Problem> Problems { get; init; } = [];

    public MemberForecast? Forecast { get; init; }

    /// <summary>0 if the member is in category III or IV already; null beyond the horizon or without a forecast.</summary>
    public double? YearsToLimited => Category >= Category.Limited ? 0 : Forecast?.ToLimited.Years;

    /// <summary>0 if the member is in category IV already; null beyond the horizon or without a forecast.</summary>
    public double? YearsToEmergency => Category == Category.Emergency ? 0 : Forecast?.ToEmergency.Years;

    /// <summary>Every survey, oldest first.</summary>
    public IReadOnlyList<HistoryEntry> History { get; init; } = [];

    /// <summary>Filled, like the plots and the checks' steps, only by <see cref="Assessor.Explain"/>.</summary>
    public SectionDrawing? Drawing { get; init; }

    public IReadOnlyList<Plot> Plots { get; init; } = [];

    /// <summary>The result fields, as Revit's parameters and IFC's property set hold them.</summary>
    public SurveyRow ResultFields(Language language) =>
        SurveyRow
            .Empty.With(Fields.Category, Category.Key())
            .With(Fields.Utilisation, Utilisation)
            .With(Fields.ResidualCapacity, ResidualCapacity)
            .With(Fields.AssessedLoss, SectionLossPct)
            .With(Fields.GoverningCheck, Governing?.Title.In(language))
            .With(Fields.Reason, Verdict.Reason.In(language))
            .With(Fields.YearsToLimited, YearsToLimited)
            .With(Fields.YearsToEmergency, YearsToEmergency);
}

/// <summary>A whole survey's results, in the order of the members given.</summary>
public sealed record Assessment(
    IReadOnlyList<MemberResult> Members,
    IReadOnlyList<Problem> Problems,
    AssessmentOptions Options
)
{
    /// <summary>The open questions, the one that settles the most members first.</summary>
    public IReadOnlyList<OpenQuestion> Questions => OpenQuestion.Of(Members);

    public int Count(Category category) => Members.Count(member => member.Category == category);
}
