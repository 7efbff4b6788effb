using RevitCorrosion.Core.Statics;

namespace RevitCorrosion.Core.Frames;

/// <summary>Solves a plane frame as a space frame that is held in its plane.</summary>
internal sealed class FrameSolver
{
    /// <summary>Once mechanisms are refused, only a pivot that rounding has swamped is loose.</summary>
    private const double Swamped = 1e-16;

    /// <summary>The unknowns of a node that lie in the plane: two shifts and a turn.</summary>
    private static readonly int[] PlaneWays = [0, 1, 5];

    private readonly IReadOnlyList<FrameNode> joints;
    private readonly Span[] spans;
    private readonly Node[] nodes;
    private readonly Bar[] bars;
    private readonly Unknowns unknowns;
    private readonly LoadCase loads;

    public FrameSolver(IReadOnlyList<FrameNode> joints, Span[] spans)
    {
        this.joints = joints;
        this.spans = spans;
        bars = Array.ConvertAll(spans, span => span.Bar);
        var ends = spans.ToLookup(span => span.From).Concat(spans.ToLookup(span => span.To)).ToList();
        HashSet<int> joined = [.. ends.Select(end => end.Key)];
        HashSet<int> turning =
        [
            .. ends.Where(end => end.Any(span => !span.IsHingedAt(end.Key))).Select(end => end.Key),
        ];
        nodes =
        [
            .. joints.Select(
                (joint, i) =>
                    new Node(new(joint.X, joint.Y), joined.Contains(i) ? Held(joint, turning.Contains(i)) : Ways.All)
            ),
        ];
        unknowns = new(nodes, bars);
        loads = new([.. joints.Select(LoadAt)], [.. spans.Select(span => span.Load)]);
    }

    /// <summary>Throws if the frame can move without straining. It is tried with members of like stiffness, so that a weak one is not taken for a hinge.</summary>
    public void RefuseMechanism()
    {
        var alike = Array.ConvertAll(spans, span => new SpanStiffness(span.Length, [12 / Math.Pow(span.Length, 3)]));
        if (Factorised(alike, 1e-9).Loose is not [var loose, ..])
        {
            return;
        }

        var at = Enumerable.Range(0, 3 * nodes.Length).First(i => unknowns.Of(i / 3, PlaneWays[i % 3]) == loose);
        Text[] ways =
        [
            new("move sideways", "смещаться по горизонтали"),
            new("move up and down", "смещаться по вертикали"),
            new("turn", "поворачиваться"),
        ];
        throw FrameInput.Error(
            "frame-mechanism",
            Text.Of(
                $"The frame is a mechanism: node {joints[at / 3].Name} can {ways[at % 3]} freely. Add a support or remove a hinge.",
                $"Рама геометрически изменяема: узел {joints[at / 3].Name} может свободно {ways[at % 3]}. Добавьте опору или уберите шарнир."
            )
        );
    }

    public EndForces[] Solve(SpanStiffness[] stiffnesses) =>
        Array.ConvertAll(Respond(stiffnesses).Forces, bar => new EndForces(bar.Compression, bar.X.AtFrom, bar.X.AtTo));

    /// <summary>How far each node moves to the right, mm.</summary>
    public double[] Drifts(SpanStiffness[] stiffnesses) =>
        Array.ConvertAll(Respond(stiffnesses).Movements, movement => movement.Along.X);

    private static Ways Held(FrameNode joint, bool isTurnedByMember)
    {
        var bySupport = joint.Support switch
        {
            Support.Fixed => Ways.All,
            Support.Pinned => Ways.X | Ways.Y,
            Support.Roller => Ways.Y,
            _ => Ways.None,
        };

        // A node where every member is hinged has no rotation of its own, unless a moment tries to turn it.
        var turns = isTurnedByMember || joint.MomentKnm != 0;
        return bySupport | ~Ways.InPlan | (turns ? Ways.None : Ways.AboutZ);
    }

    private static AtNode LoadAt(FrameNode joint) =>
        new(new(1e3 * joint.ForceXKn, 1e3 * joint.ForceYKn), new(0, 0, 1e6 * joint.MomentKnm));

    private SpaceFrame Factorised(SpanStiffness[] stiffnesses, double looseness) =>
        new(
            nodes,
            bars,
            Array.ConvertAll(stiffnesses, each => new BarStiffness(each.Axial, 0, each.Flexibility, [1])),
            unknowns,
            looseness
        );

    private Response Respond(SpanStiffness[] stiffnesses)
    {
        var frame = Factorised(stiffnesses, Swamped);
        if (!frame.IsLoose)
        {
            return frame.Solve(loads);
        }

        var give = spans.Select((span, i) => stiffnesses[i].Flexibility.Max() * Math.Pow(span.Length, 3)).ToList();
        var name = FrameInput.Name(spans[give.LastIndexOf(give.Max())].Member);
        throw FrameInput.Error(
            "frame-mechanism",
            Text.Of(
                $"The frame is next to a mechanism: member {name} has almost no stiffness.",
                $"Рама близка к геометрически изменяемой: элемент {name} почти не имеет жёсткости."
            )
        );
    }
}
