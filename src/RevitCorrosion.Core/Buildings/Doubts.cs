using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Structure;

namespace RevitCorrosion.Core.Buildings;

/// <summary>The members that cannot pass on the model's forces, each with its reason. A reason passes down to whatever carries the member.</summary>
internal sealed class Doubts(Scheme scheme)
{
    /// <summary>A smaller force at a joint carries nothing, N.</summary>
    private const double Trifle = 1;

    /// <summary>What lies this near under an unplaced load may be what carries it, mm.</summary>
    private const double Reach = 1200;

    private readonly Skeleton skeleton = scheme.Skeleton;
    private readonly Dictionary<Line, Text> reasons = [];
    private readonly List<Line> order = [];

    /// <summary>Walls that pass a doubtful load on.</summary>
    public Dictionary<Footprint, Text> OfWalls { get; } = [];

    /// <summary>The slabs and walls that rest, at least in part, on nothing.</summary>
    public SortedSet<string> UnplacedParts { get; } = new(StringComparer.Ordinal);

    public Text? Of(Line line) => reasons.TryGetValue(line, out var reason) ? reason : null;

    /// <summary>A member's first reason stands.</summary>
    public void Add(Line line, Text? reason)
    {
        if (reason is not null && !reasons.ContainsKey(line))
        {
            reasons[line] = reason;
            order.Add(line);
        }
    }

    public void Unplaced(string part) => UnplacedParts.Add(part);

    public void Beneath(Bounds load, Text reason)
    {
        foreach (var line in skeleton.Near(load.Grown(Reach)).Where(line => line.Bounds.Min.Z < load.Centre.Z - 100))
        {
            Add(line, reason);
        }
    }

    /// <summary>Names the members that fall, and those that they touch or nearly touch from above.</summary>
    public void AddFallen()
    {
        var fallen = skeleton.Lines.FindAll(scheme.Fallen.Contains);
        fallen.ForEach(line => Add(line, line.Stops.Exists(stop => IsHeld(stop.Joint)) ? Mechanism() : NoPath()));
        foreach (var line in fallen)
        {
            foreach (var visit in line.Stops.SelectMany(stop => skeleton.Joints[stop.Joint]).Where(CouldCarry))
            {
                Add(visit.Line, WouldCarry(line));
            }

            foreach (
                var end in new Visit[] { new(line, 0), new(line, line.Stops.Count - 1) }.Where(end =>
                    !IsHeld(line.Stops[end.Stop].Joint)
                )
            )
            {
                var isFoot = line.IsColumn && end.Point.Z < line.At(line.Length / 2).Z;
                var near = skeleton
                    .Near(Bounds.Of([end.Point]).Grown(Reach))
                    .Where(other =>
                        (isFoot || !line.IsColumn)
                        && other.Bounds.Min.Z < end.Point.Z
                        && end.Point.DistanceTo(other.Start, other.End) <= Reach
                    );
                near.ToList().ForEach(other => Add(other, WouldCarry(line)));
            }
        }

        bool IsHeld(int joint) =>
            skeleton.IsSupported(joint) || skeleton.Joints[joint].Exists(visit => !scheme.Fallen.Contains(visit.Line));

        bool CouldCarry(Visit visit) =>
            !visit.IsEnd
            || scheme.UnderOwnWeight.Pressing(visit) < -Trifle
            || !scheme.Hinges.IsPinned(visit) && !visit.Line.IsColumn;
    }

    /// <summary>Follows the loads down from every doubted member.</summary>
    public void Spread(SolvedCase dead)
    {
        Dictionary<Line, Text> passed = [];
        for (var next = 0; next < order.Count; next++)
        {
            var line = order[next];
            var reason = passed.TryGetValue(line, out var inherited) ? inherited : Carries(line, reasons[line]);
            for (var stop = 0; stop < line.Stops.Count && !scheme.Fallen.Contains(line); stop++)
            {
                var visit = new Visit(line, stop);
                foreach (
                    var other in skeleton
                        .Joints[line.Stops[stop].Joint]
                        .Where(other => !reasons.ContainsKey(other.Line))
                )
                {
                    var holdsIt = dead.Pressing(visit) > Trifle && dead.Pressing(other) < -Trifle;
                    var continuesIt =
                        inherited is null
                        && Hinges.AreInLine(visit, other)
                        && !scheme.Hinges.IsPinned(visit)
                        && !scheme.Hinges.IsPinned(other);
                    if (holdsIt || continuesIt || (IsOfTruss(line) && IsOfTruss(other.Line)))
                    {
                        Add(other.Line, passed[other.Line] = reason);
                    }
                }
            }
        }
    }

    public static Text WouldCarry(Line fallen) =>
        Text.Of(
            $"It would carry {fallen.Title} or its load, and {fallen.Title} is not held in the model.",
            $"На него пришёлся бы элемент {fallen.Title} или его нагрузка, а {fallen.Title} в модели не закреплён."
        );

    public static Text NearUnplaced(string part) =>
        Text.Of(
            $"It may carry “{part}”, whose load could not be placed.",
            $"На него может опираться «{part}», нагрузку от которого приложить не удалось."
        );

    private bool IsOfTruss(Line line) =>
        line.IsBeam ? Diaphragms.IsChord(skeleton, line) : !line.IsColumn && line.Role is not Role.Brace;

    private static Text Carries(Line line, Text reason) =>
        Text.Of(
            $"It carries {line.Title}, whose forces are in doubt. {line.Title}: {reason}",
            $"На него опирается элемент {line.Title}, усилия в котором недостоверны. {line.Title}: {reason}"
        );

    private static Text Mechanism() =>
        new(
            "As it is joined in the model it is a mechanism, and would fall. Model what holds it, or enter ends = rigid if it is a cantilever.",
            "При таких сопряжениях в модели элемент геометрически изменяем. Смоделируйте его опору или задайте ends = rigid, если это консоль."
        );

    private static Text NoPath() =>
        new(
            "It has no load path: in the model it rests on nothing that reaches the ground.",
            "Нагрузке некуда передаваться: в модели элемент не опирается на конструкции, доходящие до основания."
        );
}
