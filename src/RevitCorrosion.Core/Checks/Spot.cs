using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Checks;

/// <summary>
/// One inspected section of a member: what its checks are given, and what they find. They fill it in as they go, so
/// that what was learnt before a <see cref="CannotAssessException"/> still counts towards the category.
/// </summary>
internal sealed class Spot(
    Member member,
    MemberKind kind,
    SurveyRow row,
    IReadOnlyList<LoadCase> loads,
    AssessmentOptions options,
    bool explain
)
{
    public Member Member => member;

    public MemberKind Kind => kind;

    /// <summary>The spot's own cells, over the member's other rows, the model's data and the survey-wide defaults.</summary>
    public SurveyRow Row => row;

    /// <summary>Empty when no forces were given. No case is all zero.</summary>
    public IReadOnlyList<LoadCase> Loads => loads;

    public AssessmentOptions Options => options;

    /// <summary>Whether steps, the drawing and plots are wanted.</summary>
    public bool Explain => explain;

    /// <summary>The section that the survey typed, which replaces the model's profile. A repeat of the model's own name does not count.</summary>
    public string? TypedSection =>
        row.Words(Fields.Section) is { } typed && typed != member.Data.Words(Fields.Section) ? typed : null;

    /// <summary>How many times deeper than surveyed a steel section's corrosion is taken, to look ahead or back.</summary>
    public double Growth { get; init; } = 1;

    /// <summary>The depth that a steel section's readings amount to on its worst surface, mm.</summary>
    public double? Wear { get; set; }

    /// <summary>Of the intact section, mm².</summary>
    public double? Area { get; set; }

    /// <summary>The share of the steel section's or the bars' area that is lost, in per cent.</summary>
    public double? SectionLossPct { get; set; }

    /// <summary>Whether any reading shows damage.</summary>
    public bool IsDamaged { get; set; }

    /// <summary>Damaged over intact capacity: under the governing load case, or without loads the least ratio among the kind's checks.</summary>
    public double? ResidualCapacity { get; set; }

    public SectionDrawing? Drawing { get; set; }

    /// <summary>For each id, the check under its worst load case.</summary>
    public List<Check> Checks { get; } = [];

    /// <summary>The load cases that govern some check, to which a forecast can keep; left empty, it runs them all.</summary>
    public List<LoadCase> GoverningLoads { get; } = [];

    public List<Plot> Plots { get; } = [];

    /// <summary>Every default that was used.</summary>
    public List<Text> Assumptions { get; } = [];

    public List<Text> Notes { get; } = [];

    /// <summary>Categories that the member has at least, whatever the calculation shows.</summary>
    public List<Verdict> Floors { get; } = [];

    /// <summary>Why a check that is needed could not be made. The others stand, but cannot give category I or II.</summary>
    public List<Text> Gaps { get; } = [];

    public Trace? NewTrace() => explain ? new() : null;

    /// <summary>Keeps the check if it is the worst so far with its id.</summary>
    public void Add(Check check)
    {
        for (var i = 0; i < Checks.Count; i++)
        {
            if (Checks[i].Id == check.Id)
            {
                Checks[i] = (check.Utilisation ?? -1) <= (Checks[i].Utilisation ?? -1) ? Checks[i] : check;
                return;
            }
        }

        Checks.Add(check);
    }
}

/// <summary>Stops a spot's checks with a reason that the user can act on.</summary>
/// <param name="reason">What is missing, unsupported or wrong, and what to enter.</param>
/// <param name="badField">The field whose value is wrong, which rejects its row; null when something is only missing or unsupported.</param>
internal sealed class CannotAssessException(Text reason, Field? badField = null) : Exception
{
    public Text Reason => reason;

    public Field? BadField => badField;

    public override string Message => reason.ToString();
}
