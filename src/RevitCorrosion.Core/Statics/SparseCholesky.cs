namespace RevitCorrosion.Core.Statics;

/// <summary>
/// A symmetric, positive semi-definite system, factorised as L·Lᵀ panel by panel. An unknown that nothing holds does
/// not stop it: that one is listed as loose and kept at zero, so the rest of a structure is still solved.
/// </summary>
internal sealed class SparseCholesky(SparsePattern pattern)
{
    private readonly double[][] blocks =
    [
        .. pattern.Panels.Select(panel => new double[(panel.Rows.Length + RowProducts.Spare) * panel.Stride]),
    ];

    /// <summary>1 over the factor's diagonal; 0 for a loose unknown.</summary>
    private readonly double[] inverse = new double[pattern.Count];

    public List<int> Loose { get; } = [];

    /// <summary>Adds to an entry on or below the diagonal.</summary>
    public void Add(int row, int column, double value)
    {
        var index = pattern.PanelOf[column];
        var panel = pattern.Panels[index];
        var place = row < panel.First + panel.Width ? row - panel.First : Array.BinarySearch(panel.Rows, row);
        blocks[index][(place * panel.Stride) + column - panel.First] += value;
    }

    /// <param name="least">For each unknown, the pivot at or below which it is loose.</param>
    public void Factorise(double[] least, CancellationToken cancellation)
    {
        var places = new int[pattern.Count];
        var products = new double[8];
        for (var index = 0; index < blocks.Length; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            var panel = pattern.Panels[index];
            FactorisePanel(panel, blocks[index], least);
            for (var from = panel.Width; from < panel.Rows.Length; )
            {
                from = UpdateLater(panel, blocks[index], from, places, products);
            }
        }
    }

    /// <summary>Replaces the loads with the unknowns.</summary>
    public void Solve(double[] values)
    {
        for (var index = 0; index < blocks.Length; index++)
        {
            var (first, width, rows) = pattern.Panels[index];
            var stride = pattern.Panels[index].Stride;
            var block = blocks[index];
            for (var i = 0; i < rows.Length; i++)
            {
                var rest = values[rows[i]];
                for (int k = 0, known = Math.Min(i, width); k < known; k++)
                {
                    rest -= block[(i * stride) + k] * values[first + k];
                }

                values[rows[i]] = i < width ? rest * inverse[first + i] : rest;
            }
        }

        SubstituteBack(values);
    }

    /// <summary>A motion that strains nothing, in which each loose unknown has the given value.</summary>
    public double[] FreeMotion(Func<int, double> amplitude)
    {
        var values = new double[pattern.Count];
        Loose.ForEach(unknown => values[unknown] = amplitude(unknown));
        SubstituteBack(values);
        return values;
    }

    private void SubstituteBack(double[] values)
    {
        for (var index = blocks.Length - 1; index >= 0; index--)
        {
            var (first, width, rows) = pattern.Panels[index];
            var stride = pattern.Panels[index].Stride;
            var block = blocks[index];
            for (var i = rows.Length - 1; i >= 0; i--)
            {
                if (i < width && inverse[first + i] != 0)
                {
                    values[first + i] *= inverse[first + i];
                }

                var value = values[rows[i]];
                for (int k = 0, unknown = Math.Min(i, width); k < unknown; k++)
                {
                    values[first + k] -= block[(i * stride) + k] * value;
                }
            }
        }
    }

    private void FactorisePanel(Panel panel, double[] block, double[] least)
    {
        var (first, width, rows) = panel;
        var stride = panel.Stride;
        for (var column = 0; column < width; column++)
        {
            var above = column * stride;
            var pivot = block[above + column];
            for (var k = 0; k < column; k++)
            {
                pivot -= block[above + k] * block[above + k];
            }

            var isHeld = pivot > least[first + column];
            var scale = inverse[first + column] = isHeld ? 1 / Math.Sqrt(pivot) : 0;
            if (!isHeld)
            {
                Loose.Add(first + column);
            }

            // Two rows at a time, so that neither sum waits for itself. The spare rows are zero.
            for (var at = above + stride; at < rows.Length * stride; at += 2 * stride)
            {
                var one = block[at + column];
                var next = block[at + stride + column];
                for (var k = 0; k < column; k++)
                {
                    var known = block[above + k];
                    one -= block[at + k] * known;
                    next -= block[at + stride + k] * known;
                }

                block[at + column] = one * scale;
                block[at + stride + column] = next * scale;
            }
        }
    }

    /// <summary>Subtracts a panel from the later one that holds its row <paramref name="from"/>, and returns its first row beyond that one.</summary>
    private int UpdateLater(Panel panel, double[] block, int from, int[] places, double[] products)
    {
        var rows = panel.Rows;
        var index = pattern.PanelOf[rows[from]];
        var later = pattern.Panels[index];
        var target = blocks[index];
        var first = later.First;
        var to = from;
        for (int i = from, place = 0; i < rows.Length; i++)
        {
            while (later.Rows[place] != rows[i])
            {
                place++;
            }

            places[i] = (place * later.Stride) - first;
            to = place < later.Width ? i + 1 : to;
        }

        for (var i = from; i < rows.Length; i += 2)
        {
            var upper = places[i];
            var hasLower = i + 1 < rows.Length;
            var lower = hasLower ? places[i + 1] : 0;
            for (int j = from, end = Math.Min(to, i + 2); j < end; j += 4)
            {
                RowProducts.TwoByFour(block, panel.Stride, i, j, products);
                for (int k = 0, count = Math.Min(4, end - j); k < count; k++)
                {
                    target[upper + rows[j + k]] -= products[k];
                    if (hasLower)
                    {
                        target[lower + rows[j + k]] -= products[4 + k];
                    }
                }
            }
        }

        return to;
    }
}
