using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Statics;

/// <summary>Numbers the movements of a frame's nodes. It depends on the supports and on what is joined, and not on stiffness or hinges.</summary>
internal sealed class Unknowns
{
    public const int PerNode = 6;

    private readonly IReadOnlyList<Node> nodes;
    private readonly int[] numbers;

    public Unknowns(IReadOnlyList<Node> nodes, IReadOnlyList<Bar> bars)
    {
        this.nodes = nodes;
        int[] sizes = [.. nodes.Select(node => Enumerable.Range(0, PerNode).Count(way => IsOwn(node, way)))];
        Pattern = new(sizes, Graph(bars));
        numbers = new int[PerNode * nodes.Count];
        for (var node = 0; node < nodes.Count; node++)
        {
            var next = Pattern.FirstOf(node);
            for (var way = 0; way < PerNode; way++)
            {
                numbers[(PerNode * node) + way] = IsOwn(nodes[node], way) ? next++ : -1;
            }
        }
    }

    public SparsePattern Pattern { get; }

    /// <summary>The number of a node's movement, which in plan may be its floor's; −1 if it is held.</summary>
    public int Of(int node, int way) => numbers[(PerNode * (IsInPlan(way) ? nodes[node].Floor ?? node : node)) + way];

    /// <summary>Writes an action at a node as six terms of its unknowns: a force in plan also turns its floor.</summary>
    public void Spread(int node, AtNode action, double[] terms, int offset)
    {
        terms[offset] = action.Along.X;
        terms[offset + 1] = action.Along.Y;
        terms[offset + 2] = action.Along.Z;
        terms[offset + 3] = action.About.X;
        terms[offset + 4] = action.About.Y;
        terms[offset + 5] = action.About.Z + Arm(node).Left.Dot(action.Along);
    }

    public AtNode Movement(int node, double[] values)
    {
        var turn = new Vector(Value(3), Value(4), Value(5));
        return new(new Vector(Value(0), Value(1), Value(2)) + (Arm(node).Left * turn.Z), turn);

        double Value(int way) => Of(node, way) is >= 0 and var number ? values[number] : 0;
    }

    private static bool IsInPlan(int way) => ((int)Ways.InPlan & (1 << way)) != 0;

    private static bool IsOwn(Node node, int way) =>
        ((int)node.Held & (1 << way)) == 0 && !(node.Floor is not null && IsInPlan(way));

    private Vector Arm(int node) => nodes[node].Floor is { } floor ? nodes[node].At - nodes[floor].At : default;

    private List<int>[] Graph(IReadOnlyList<Bar> bars)
    {
        List<int>[] graph = [.. nodes.Select(_ => new List<int>())];
        foreach (var bar in bars)
        {
            int[] coupled = [bar.From, bar.To, nodes[bar.From].Floor ?? bar.From, nodes[bar.To].Floor ?? bar.To];
            foreach (var node in coupled)
            {
                graph[node].AddRange(coupled);
            }
        }

        var seenBy = new int[nodes.Count];
        for (var node = 0; node < graph.Length; node++)
        {
            var stamp = seenBy[node] = node + 1;
            graph[node].RemoveAll(other => Interlocked.Exchange(ref seenBy[other], stamp) == stamp);
        }

        return graph;
    }
}
