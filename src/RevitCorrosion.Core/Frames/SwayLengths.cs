namespace RevitCorrosion.Core.Frames;

/// <summary>A span's l0 over its own length: with its column's ends held sideways, and as the frame is drawn.</summary>
internal readonly record struct LengthFactor(double Held, double Swaying);

/// <summary>
/// Finds each column's effective length in the frame's plane. The frame is pushed sideways by its own weights; a
/// column's drift Δ over its height L is then the share of the swaying load that it carries (Horne's method).
/// </summary>
internal static class SwayLengths
{
    /// <summary>12/π²: a column that bends sways sooner than a straight one. With it a cantilever has μ = 2 exactly.</summary>
    private const double Bowing = 12 / (Math.PI * Math.PI);

    /// <summary>Columns whose drifts differ by less than this share sway together.</summary>
    public const double SameDrift = 0.2;

    /// <summary>For each span; null for one that is not upright.</summary>
    public static LengthFactor?[] Factors(
        IReadOnlyList<FrameNode> nodes,
        Span[] spans,
        SpanStiffness[] stiffnesses,
        EndForces[] forces
    )
    {
        var factors = new LengthFactor?[spans.Length];
        if (!Array.Exists(spans, span => span.IsUpright))
        {
            return factors;
        }

        var moved = Pushed(nodes, spans).Drifts(stiffnesses);
        var ends = spans.SelectMany((span, i) => new[] { (Node: span.From, Span: i), (Node: span.To, Span: i) });
        var atNode = ends.ToLookup(end => end.Node, end => end.Span);
        var columns = Chains(nodes, spans, atNode).ConvertAll(Measure);
        var storeys = columns.Where(column => column.ResistsSway).ToLookup(column => column.Level);
        foreach (var column in columns)
        {
            var length = column.ResistsSway
                ? Math.Max(column.Length, Swaying(column, storeys[column.Level]))
                : column.Length;
            column.Spans.ForEach(i => factors[i] = new(column.Length / spans[i].Length, length / spans[i].Length));
        }

        return factors;

        Column Measure(List<int> chain)
        {
            var joints = chain
                .SelectMany(i => new[] { spans[i].From, spans[i].To })
                .OrderBy(node => nodes[node].Y)
                .ToList();
            var foot = joints[0];
            var head = joints[joints.Count - 1];
            var length = chain.Sum(i => spans[i].Length);
            return new(chain, length, Math.Abs(moved[head] - moved[foot]), Math.Round(nodes[head].Y, 2))
            {
                Stiffness = length / chain.Sum(i => spans[i].Length * stiffnesses[i].Flexibility[0]),
                Compression = Math.Max(0, chain.Max(i => forces[i].Compression)),
                ResistsSway = !IsHinged(chain, foot) || !IsHinged(chain, head),
            };
        }

        bool IsHinged(List<int> chain, int node)
        {
            var isRestrained =
                nodes[node].Support == Support.Fixed
                || atNode[node].Any(i => !chain.Contains(i) && !spans[i].IsHingedAt(node));
            return !isRestrained || chain.Exists(i => spans[i].IsHingedAt(node));
        }
    }

    /// <summary>l0 = π·√(E·I/Ncr), with the storey's load shared among its columns by their stiffness.</summary>
    /// <param name="stiffness">ΣE·I of the columns that sway together.</param>
    /// <param name="load">Their ΣN.</param>
    /// <param name="tilt">Δ/L under the weights turned sideways.</param>
    public static double Horne(double stiffness, double load, double tilt) =>
        load < 1 ? 0 : Math.PI * Math.Sqrt(stiffness * (Bowing * tilt) / load);

    private static double Swaying(Column column, IEnumerable<Column> storey)
    {
        var together = storey.Where(other => Math.Abs(other.Drift - column.Drift) <= SameDrift * column.Drift).ToList();
        return Horne(
            together.Sum(other => other.Stiffness),
            together.Sum(other => other.Compression),
            column.Drift / column.Length
        );
    }

    /// <summary>The same frame with each node's weight turned to act sideways.</summary>
    private static FrameSolver Pushed(IReadOnlyList<FrameNode> nodes, Span[] spans)
    {
        var weights = nodes.Select(node => -node.ForceYKn).ToArray();
        foreach (var span in spans)
        {
            var half = -span.Load.Passing(0).Y / 1e3;
            weights[span.From] += half;
            weights[span.To] += half;
        }

        var pushed = nodes
            .Select((node, i) => node with { ForceXKn = Math.Max(0, weights[i]), ForceYKn = 0, MomentKnm = 0 })
            .ToList();
        var unloaded = Array.ConvertAll(spans, span => new Span(
            span.Member with
            {
                HorizontalLoadKnM = 0,
            },
            span.From,
            span.To,
            pushed,
            0
        ));
        return new(pushed, unloaded);
    }

    /// <summary>Upright spans joined end to end, with nothing else at the joint, are one column.</summary>
    private static List<List<int>> Chains(IReadOnlyList<FrameNode> nodes, Span[] spans, ILookup<int, int> atNode)
    {
        var taken = new HashSet<int>();
        var chains = new List<List<int>>();
        foreach (var first in Enumerable.Range(0, spans.Length).Where(i => spans[i].IsUpright && taken.Add(i)))
        {
            List<int> chain = [first];
            for (var next = 0; next < chain.Count; next++)
            {
                int[] ends = [spans[chain[next]].From, spans[chain[next]].To];
                chain.AddRange(ends.Where(IsSplice).SelectMany(node => atNode[node]).Where(taken.Add).ToList());
            }

            chains.Add(chain);
        }

        return chains;

        bool IsSplice(int node) =>
            nodes[node].Support == Support.None
            && atNode[node].Count() == 2
            && atNode[node].All(i => spans[i].IsUpright);
    }

    /// <param name="Level">The height of its head, m.</param>
    private sealed record Column(List<int> Spans, double Length, double Drift, double Level)
    {
        public double Stiffness { get; init; }

        public double Compression { get; init; }

        /// <summary>One hinged at both ends only leans on the others.</summary>
        public bool ResistsSway { get; init; }
    }
}
