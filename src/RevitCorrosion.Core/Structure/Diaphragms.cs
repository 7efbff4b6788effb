using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;

namespace RevitCorrosion.Core.Structure;

/// <summary>Turns the joints into the solver's nodes, with the supports, and ties those of each level floor together in plan.</summary>
internal static class Diaphragms
{
    /// <summary>A steeper roof thrusts, so it is no rigid floor.</summary>
    private const double Level = 0.06;

    /// <summary>A cracked slab's modulus under lasting load, MPa.</summary>
    private const double SlabModulus = 10_000;

    /// <summary>A node for each joint, and then one for each floor.</summary>
    /// <param name="isBraced">Whether something outside the model holds the floors sideways.</param>
    public static List<Node> Nodes(Skeleton skeleton, IReadOnlyList<Deck> decks, bool isBraced)
    {
        List<Node> nodes =
        [
            .. skeleton.Joints.Select((_, joint) => new Node(skeleton.PointOf(joint), HeldAt(skeleton, joint))),
        ];
        var floors = new DisjointSets(nodes.Count);
        HashSet<int> tied = [];
        foreach (var deck in decks.Where(deck => deck.Cosine > Math.Cos(Level)))
        {
            var joints = deck.Bearers.SelectMany(bearer => JointsOf(skeleton, bearer)).ToList();
            joints.ForEach(joint => floors.Join(joints[0], joint));
            tied.UnionWith(joints);
            foreach (var head in deck.Bearers.Where(bearer => bearer.Joint is not null && bearer.Line!.IsCast))
            {
                // A strip of the slab a quarter of the span wide, bent both ways by the column: 12·E·I/L, halved for the edges.
                nodes[head.Joint!.Value] = nodes[head.Joint.Value] with
                {
                    Spring = SlabModulus * Math.Pow(deck.Depth, 3) / 8,
                };
            }
        }

        tied.ExceptWith(skeleton.Feet);
        tied.ExceptWith(
            skeleton.Lines.Where(line => IsChord(skeleton, line)).SelectMany(line => FreeToStretch(skeleton, line))
        );
        foreach (var bar in skeleton.Bars.Where(bar => Math.Abs(bar.Axis.Z) > Level))
        {
            // Tied at two heights, a column would be clamped.
            if (tied.Contains(bar.From) && tied.Contains(bar.To) && floors.Find(bar.From) == floors.Find(bar.To))
            {
                tied.Remove(bar.Axis.Z > 0 ? bar.From : bar.To);
            }
        }

        foreach (var floor in tied.OrderBy(joint => joint).GroupBy(floors.Find))
        {
            var centre =
                floor.Aggregate(default(Vector), (sum, joint) => sum + nodes[joint].At) * (1.0 / floor.Count());
            nodes.Add(new(centre, isBraced ? Ways.All : ~Ways.InPlan));
            foreach (var joint in floor)
            {
                nodes[joint] = nodes[joint] with { Floor = nodes.Count - 1 };
            }
        }

        return nodes;
    }

    /// <summary>Whether a beam works in a truss or ties a pair of rafters. A rigid floor would take its axial force away.</summary>
    public static bool IsChord(Skeleton skeleton, Line line)
    {
        if (!line.IsBeam || line.Role is Role.Chord)
        {
            return line.IsBeam;
        }

        var last = line.Stops.Count - 1;
        return Enumerable
                .Range(0, last + 1)
                .Any(stop =>
                    MeetsDiagonal(stop) && (stop > 0 && stop < last || !skeleton.HasColumn(line.Stops[stop].Joint))
                ) || (last > 0 && MeetsDiagonal(0) && MeetsDiagonal(last));

        bool MeetsDiagonal(int stop) =>
            skeleton
                .Joints[line.Stops[stop].Joint]
                .Exists(visit =>
                    !visit.Line.IsColumn
                    && (visit.Line.Role != Role.Brace || (stop > 0 && stop < last))
                    && visit.Line.Axis.Cross(line.Axis).Length > Level
                    && Math.Abs(visit.Line.Axis.Flat.Unit.Dot(line.Axis.Flat.Unit)) > 0.98
                );
    }

    /// <summary>One end stays in the floor, to pass it the wind.</summary>
    private static IEnumerable<int> FreeToStretch(Skeleton skeleton, Line chord) =>
        chord.Stops.Where((stop, i) => i > 0 || !skeleton.HasColumn(stop.Joint)).Select(stop => stop.Joint);

    private static Ways HeldAt(Skeleton skeleton, int joint)
    {
        if (skeleton.Feet.Contains(joint))
        {
            return Ways.All;
        }

        return skeleton.Seats.Contains(joint) ? Ways.Z : Ways.None;
    }

    private static int[] JointsOf(Skeleton skeleton, Bearer bearer) =>
        bearer switch
        {
            { Bar: { } bar } when Math.Abs(skeleton.Bars[bar].Axis.Z) <= Level =>
            [
                skeleton.Bars[bar].From,
                skeleton.Bars[bar].To,
            ],
            { Joint: { } joint } => [joint],
            _ => [],
        };
}
