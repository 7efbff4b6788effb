namespace RevitCorrosion.Core.Statics;

/// <summary>Neighbouring columns of the factor that have the same rows, and so are one dense block.</summary>
/// <param name="First">Its first column.</param>
/// <param name="Rows">In rising order, starting with its own columns.</param>
internal sealed record Panel(int First, int Width, int[] Rows)
{
    /// <summary>The width, padded with zeros to whole vector registers.</summary>
    public int Stride { get; } = (Width + RowProducts.Lanes - 1) / RowProducts.Lanes * RowProducts.Lanes;
}

/// <summary>The numbering of a symmetric system's unknowns, and the places where its Cholesky factor is not zero.</summary>
internal sealed class SparsePattern
{
    /// <summary>A wider panel would not stay in the processor's cache.</summary>
    private const int Widest = 48;

    private readonly int[] firstOf;

    /// <inheritdoc cref="MinimumDegree.Order"/>
    public SparsePattern(int[] sizes, List<int>[] graph)
    {
        var fronts = MinimumDegree.Order(sizes, graph);
        firstOf = new int[sizes.Length];
        foreach (var vertex in fronts.SelectMany(front => front.Pivots))
        {
            firstOf[vertex] = Count;
            Count += sizes[vertex];
        }

        PanelOf = new int[Count];
        foreach (var front in fronts)
        {
            List<int> rows = [];
            foreach (var vertex in front.Pivots.Concat(front.Coupled.OrderBy(FirstOf)))
            {
                for (var i = 0; i < sizes[vertex]; i++)
                {
                    rows.Add(firstOf[vertex] + i);
                }
            }

            var width = front.Pivots.Sum(vertex => sizes[vertex]);
            for (var start = 0; start < width; start += Widest)
            {
                Add(new(rows[start], Math.Min(Widest, width - start), [.. rows.GetRange(start, rows.Count - start)]));
            }
        }
    }

    public int Count { get; }

    public List<Panel> Panels { get; } = [];

    /// <summary>For each column.</summary>
    public int[] PanelOf { get; }

    /// <summary>The number of a vertex's first unknown; its others follow.</summary>
    public int FirstOf(int vertex) => firstOf[vertex];

    private void Add(Panel panel)
    {
        for (var i = 0; i < panel.Width; i++)
        {
            PanelOf[panel.First + i] = Panels.Count;
        }

        Panels.Add(panel);
    }
}
