using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>
/// One inspected place on a member, as a material's reader sees it. The reader notes what it learns in
/// <see cref="Found"/> as it goes, so that this counts even when a <see cref="CannotAssessException"/> stops it.
/// </summary>
internal sealed class Spot
{
    private readonly SurveyRow stated;
    private List<Question>? unknowns;
    private List<Field>? outranked;

    /// <param name="stated">The spot's own cells, over the member's other rows and the model's data.</param>
    /// <param name="defaults">They fill what is still empty.</param>
    public Spot(
        Member member,
        MemberKind kind,
        SurveyRow stated,
        IReadOnlyList<Forces> loads,
        SurveyDefaults defaults,
        bool explain
    )
    {
        this.stated = stated;
        Member = member;
        Kind = kind;
        Row = stated.Over(defaults.Row);
        Loads = loads;
        Defaults = defaults;
        PeakedSpans = new();
        Explain = explain;
    }

    private Spot(Spot other, bool explain)
    {
        stated = other.stated;
        Member = other.Member;
        Kind = other.Kind;
        Row = other.Row;
        Loads = other.Loads;
        Defaults = other.Defaults;
        ServiceLoads = other.ServiceLoads;
        SetAside = other.SetAside;
        IsSignKnown = other.IsSignKnown;
        OtherFaces = other.OtherFaces;
        PeakedSpans = other.PeakedSpans;
        Explain = explain;
    }

    public Member Member { get; }

    public MemberKind Kind { get; }

    /// <summary>Null where the kind is only inferred.</summary>
    public MemberKind? StatedKind => KindOf(Row);

    /// <summary>Null where it is not given.</summary>
    public Role? Role => Row.Words(Fields.Role) is { } key ? Fields.RolesByKey[key] : null;

    /// <summary>Whether it stands in the frame as a column, and is no chord, brace or tie.</summary>
    public bool IsColumn => Role is { } role ? role == Checks.Role.Column : Kind == MemberKind.Column;

    /// <summary>All that is known of the spot, the survey's defaults included.</summary>
    public SurveyRow Row { get; private set; }

    /// <summary>Empty when no forces were given. None is all zero.</summary>
    public IReadOnlyList<Forces> Loads { get; set; }

    /// <summary>The service combinations along the whole member, for deflection.</summary>
    public IReadOnlyList<Forces> ServiceLoads { get; init; } = [];

    /// <summary>
    /// Forces that the given ones outrank but do not answer for: greater ones of an unknown kind, and the building's
    /// bending where no moment is given. They count at the harsh end.
    /// </summary>
    public IReadOnlyList<Forces> SetAside { get; init; } = [];

    /// <summary>Whether it was stated which sign of N is compression.</summary>
    public bool IsSignKnown { get; init; }

    /// <summary>What other rows found on the faces that this one does not speak of.</summary>
    public IReadOnlyList<FaceReading> OtherFaces { get; init; } = [];

    /// <summary>Shared by the runs of one spot.</summary>
    public PeakedSpans PeakedSpans { get; }

    public SurveyDefaults Defaults { get; }

    /// <summary>Whether steps, the drawing and plots are wanted.</summary>
    public bool Explain { get; }

    /// <summary>How many times deeper than surveyed a steel section's corrosion is taken, to look ahead or back.</summary>
    public double Growth { get; init; } = 1;

    public Ends Ends { get; init; }

    public Findings Found { get; } = new();

    /// <summary>The unknowns that this run met.</summary>
    public IReadOnlyList<Question> Unknowns => unknowns ?? (IReadOnlyList<Question>)[];

    /// <summary>Whether one of them has an end that is milder than the usual.</summary>
    public bool HasMilderEnd { get; private set; }

    /// <summary>The section that the survey typed. A repeat of the model's name counts only where the model's solid is of no use.</summary>
    public string? TypedSection
    {
        get
        {
            var typed = Row.Words(Fields.Section);
            var modelled = Member.Data.Words(Fields.Section);
            var isRepeated = typed == modelled && (Member.Unreadable is null || ReferenceEquals(typed, modelled));
            return isRepeated ? null : typed;
        }
    }

    /// <summary>The survey's defaults that filled a gap.</summary>
    public IEnumerable<Cell> DefaultsUsed =>
        Defaults.Row.Cells.Where(cell => !stated.Has(cell.Field) && outranked?.Contains(cell.Field) != true);

    public static MemberKind? KindOf(SurveyRow row) =>
        row.Words(Fields.Kind) switch
        {
            "column" => MemberKind.Column,
            "beam" => MemberKind.Beam,
            _ => null,
        };

    public Origin OriginOf(Field field)
    {
        if (stated.Value(field) is not { } value)
        {
            return Row.Has(field) ? Origin.Default : Origin.Assumed;
        }

        if (field.IsDamageReading)
        {
            return Origin.Measured;
        }

        return value.Equals(Member.Data.Value(field)) ? Origin.Modelled : Origin.Typed;
    }

    /// <summary>A number in its field's unit, or else what the product assumes.</summary>
    public Sourced<double> Number(Field field, double assumed) => new(Row.Number(field) ?? assumed, OriginOf(field));

    /// <summary>Says that stronger evidence replaced the survey's default, which is then not listed as used.</summary>
    public void Outrank(Field field) => (outranked ??= []).Add(field);

    /// <summary>
    /// Whether this run takes the harsh end of something that was not given; if not, the reader takes the mild one.
    /// Ask only where the two differ. A spot without forces confirms nothing, so it is never questioned.
    /// </summary>
    public bool SupposeWorst(Question question) => Loads.Count > 0 && Meet(question) == End.Harsh;

    /// <summary>The same for an unknown whose usual value lies between its ends.</summary>
    public End Suppose(Question question)
    {
        HasMilderEnd |= Loads.Count > 0;
        return Loads.Count > 0 ? Meet(question) : End.Usual;
    }

    /// <summary>Takes these cells for this run, as the harsh end of what the model leaves open.</summary>
    public void Adopt(SurveyRow supposed) =>
        Row = supposed.Cells.Aggregate(Row, (row, cell) => row.With(cell.Field, cell.Value));

    /// <summary>Records an unknown, with forces or without, and gives the end that this run takes.</summary>
    public End Meet(Question question)
    {
        unknowns ??= [];
        if (!unknowns.Contains(question))
        {
            unknowns.Add(question);
        }

        return Ends.Of(question);
    }

    /// <summary>The same spot with nothing found yet, to be run at other ends of its unknowns.</summary>
    public Spot At(Ends ends, bool explain = false) => new(this, explain) { Ends = ends };

    /// <summary>The same spot with nothing found yet, under these forces and with its corrosion so many times deeper.</summary>
    public Spot Grown(IReadOnlyList<Forces> loads, double growth) =>
        new(this, explain: false)
        {
            Ends = Ends,
            Loads = loads,
            Growth = growth,
        };

    /// <summary>The same spot with nothing found yet, under these forces and with other cells.</summary>
    public Spot With(IReadOnlyList<Forces> loads, Func<SurveyRow, SurveyRow> change) =>
        new(Member, Kind, change(stated), loads, Defaults, explain: false)
        {
            Ends = Ends,
            ServiceLoads = ServiceLoads,
            IsSignKnown = IsSignKnown,
            OtherFaces = OtherFaces,
        };

    public Trace? NewTrace() => Explain ? new() : null;
}
