using System.Text.RegularExpressions;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Structure;

/// <summary>A joint on a member.</summary>
/// <param name="At">From the member's start, mm. It lies beyond the end of a member that was cut back.</param>
internal readonly record struct Stop(double At, int Joint);

/// <summary>A member as the structure sees it: its axis, its section, and the joints along it.</summary>
internal sealed class Line
{
    private static readonly Regex Precast = new("precast|сборн|fertig|prefab", RegexOptions.IgnoreCase);
    private static readonly Regex Crane = new(@"crane|runway|подкран|\bкран", RegexOptions.IgnoreCase);

    public Line(
        int index,
        MemberSurvey survey,
        Placement placement,
        IReadOnlyList<SpotInput> spots,
        SurveyDefaults defaults
    )
    {
        Index = index;
        Survey = survey;
        Row = spots[0].Row;
        Section = LineSection.Of(survey.Member, spots, defaults);
        Start = Vector.From(placement.Start);
        End = Vector.From(placement.End);
        Length = (End - Start).Length;
        Axis = (End - Start).Unit;
        Top = Axis.Perpendicular(Vector.From(placement.Top));
        Right = Axis.Cross(Top);
        Role = Row.Words(Fields.Role) is { } key ? Fields.RolesByKey[key] : null;
        var isDrawnAsColumn = Spot.KindOf(Row) == MemberKind.Column;
        var rise = Math.Abs(Axis.Z);
        var isAxial = Role is Checks.Role.Web or Checks.Role.SupportWeb or Checks.Role.Brace or Checks.Role.Tie;
        IsColumn = !isAxial && (Role == Checks.Role.Column ? rise > 0.5 : rise > (isDrawnAsColumn ? 0.94 : 0.99));
        IsBeam = !isAxial && !IsColumn && (Role is not null || (!isDrawnAsColumn && rise < 0.75 && !IsLongDiagonal()));
    }

    /// <summary>Its place among the members that were given.</summary>
    public int Index { get; }

    public MemberSurvey Survey { get; }

    /// <summary>What was typed for it, over what the model says.</summary>
    public SurveyRow Row { get; }

    public LineSection Section { get; }

    public Vector Start { get; }

    public Vector End { get; }

    public Vector Axis { get; }

    public Vector Top { get; }

    public Vector Right { get; }

    public double Length { get; }

    public Role? Role { get; }

    public bool IsColumn { get; }

    /// <summary>Whether it can carry a floor. What is neither column nor beam is a strut or a tie.</summary>
    public bool IsBeam { get; }

    public bool IsCast =>
        Section.Family == MaterialFamily.Concrete
        && !Precast.IsMatch($"{Row.Words(Fields.Material)} {Survey.Member.Name}");

    public bool CarriesCrane =>
        Role is { } role ? role == Checks.Role.CraneGirder : IsBeam && Crane.IsMatch(Survey.Member.Name ?? "");

    /// <summary>In order along it.</summary>
    public List<Stop> Stops { get; } = [];

    /// <summary>The bar between its first two stops; the others follow.</summary>
    public int FirstBar { get; set; }

    public IEnumerable<int> Bars => Enumerable.Range(FirstBar, Math.Max(0, Stops.Count - 1));

    public string Title =>
        Row.Words(Fields.Mark) ?? Row.Words(Fields.ElementId) ?? Row.Words(Fields.GlobalId) ?? $"#{Index + 1}";

    public Bounds Bounds => Bounds.Of([Start, End]).Grown(Math.Max(Section.Height, Section.Width) / 2);

    /// <summary>The distance of its lower end from its start.</summary>
    public double Foot => FootEnd * Length;

    /// <summary>0 if its lower end is its start, else 1.</summary>
    public int FootEnd => Axis.Z < 0 ? 1 : 0;

    public Vector At(double distance) => Start + (Axis * distance);

    public double Along(Vector point) => (point - Start).Dot(Axis);

    /// <summary>Whether it slopes and is far too slender to carry a floor in bending, like a brace that was drawn as a beam.</summary>
    private bool IsLongDiagonal() => Math.Abs(Axis.Z) > 0.3 && Length > 40 * Math.Max(Section.Height, Section.Width);

    /// <summary>How far its section reaches from the axis in a direction.</summary>
    public double Reach(Vector direction) =>
        ((Math.Abs(direction.Dot(Top)) * Section.Height) + (Math.Abs(direction.Dot(Right)) * Section.Width)) / 2;
}
