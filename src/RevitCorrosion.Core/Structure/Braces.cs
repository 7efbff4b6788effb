using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Core.Structure;

/// <summary>Tells the bracing between storeys, and which of it is too slender to be a strut.</summary>
internal sealed class Braces
{
    /// <summary>SP 16, table 32: a more slender brace may not be compressed.</summary>
    private const double StrutLimit = 200;

    /// <summary>A diagonal of unknown role that rises less belongs to a truss, mm.</summary>
    private const double Storey = 2500;

    private readonly Skeleton skeleton;

    public Braces(Skeleton skeleton, SolvedCase underOwnWeight)
    {
        this.skeleton = skeleton;
        Upright = [.. skeleton.Lines.Where(IsUprightBrace)];
        Slack =
        [
            .. skeleton.Lines.Where(line =>
                (Upright.Contains(line) || line.Role == Role.Brace)
                && line.Stops.Count > 1
                && IsSlender(line)
                && !IsStretched(line)
            ),
        ];
        var crossing = Slack
            .Where(line => Upright.Contains(line) && line.Stops.TrueForAll(stop => IsAtColumn(stop.Joint)))
            .ToList();
        TensionOnly =
        [
            .. crossing.Where(line =>
                skeleton
                    .Near(line.Bounds.Grown(4 * line.Length))
                    .Any(other => Slack.Contains(other) && AreOpposed(line, other))
            ),
        ];

        bool IsStretched(Line line) => underOwnWeight[line.FirstBar].At(0.5).N < -line.Section.Weight * line.Length;
    }

    /// <summary>The diagonals that take the wind from floor to floor.</summary>
    public HashSet<Line> Upright { get; }

    /// <summary>Gravity would compress them, so they bow and leave it to the frame.</summary>
    public HashSet<Line> Slack { get; }

    /// <summary>Slack ones that have an opposite number, so that the stretched one of each pair takes the wind of both.</summary>
    public HashSet<Line> TensionOnly { get; }

    private static bool IsSlender(Line line) =>
        line.Section.Family == MaterialFamily.Steel && line.Length > StrutLimit * line.Section.LeastRadius;

    private static bool AreOpposed(Line one, Line other) =>
        (one.Axis.Flat.Unit * Math.Sign(one.Axis.Z)).Dot(other.Axis.Flat.Unit * Math.Sign(other.Axis.Z)) < -0.98
        && Math.Abs((other.Start - one.Start).Dot(one.Axis.Left.Unit)) < 500
        && Math.Abs(one.At(one.Length / 2).Z - other.At(other.Length / 2).Z) < 1000;

    private bool IsAtColumn(int joint) => skeleton.HasColumn(joint) || skeleton.Feet.Contains(joint);

    private bool IsUprightBrace(Line line) =>
        line is { IsBeam: false, IsColumn: false, Stops.Count: > 1 }
        && (
            line.Role == Role.Brace
                ? Math.Abs(line.Axis.Z) > 0.25
                : line.Role is null && Math.Abs(line.End.Z - line.Start.Z) > Storey
        )
        && line.Stops.Exists(stop => IsAtColumn(stop.Joint));
}
