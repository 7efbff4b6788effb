using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace RevitCorrosion.Core.Frames;

/// <summary>An unknown's place: its block, and its index there.</summary>
internal readonly record struct Slot(int Block, int Index);

/// <summary>A symmetric positive-definite system in which each block couples only with its neighbours, so the work grows with their number and not its cube.</summary>
internal sealed class BlockSystem(int[] sizes)
{
    private readonly Matrix<double>[] diagonal = [.. sizes.Select(size => Matrix<double>.Build.Dense(size, size))];
    private readonly Matrix<double>[] coupling =
    [
        .. sizes.Skip(1).Select((size, before) => Matrix<double>.Build.Dense(sizes[before], size)),
    ];
    private readonly Vector<double>[] loads = [.. sizes.Select(size => Vector<double>.Build.Dense(size))];

    /// <summary>Takes every entry of the full matrix, and keeps the upper blocks.</summary>
    public void Add(Slot row, Slot column, double value)
    {
        if (row.Block <= column.Block)
        {
            (row.Block == column.Block ? diagonal : coupling)[row.Block][row.Index, column.Index] += value;
        }
    }

    public void Load(Slot row, double value) => loads[row.Block][row.Index] += value;

    /// <summary>The first unknown that nothing holds, if the matrix is singular. Its entries must be of like size. This spends the system.</summary>
    public Slot? FindLoose()
    {
        const double Loose = 1e-9;
        var scales = Array.ConvertAll(diagonal, block => block.Diagonal().Map(entry => Math.Max(entry, 1)));
        for (var block = 0; block < sizes.Length; block++)
        {
            // Elimination by hand: a library's factorisation would fail without saying where.
            var reduced = diagonal[block].Clone();
            for (var pivot = 0; pivot < sizes[block]; pivot++)
            {
                if (reduced[pivot, pivot] < Loose * scales[block][pivot])
                {
                    return new(block, pivot);
                }

                var column = reduced.Column(pivot);
                reduced -= column.OuterProduct(column / column[pivot]);
            }

            Condense(block, diagonal[block].Cholesky());
        }

        return null;
    }

    /// <summary>The unknowns, block by block. This spends the system.</summary>
    public Vector<double>[] Solve()
    {
        var passed = new Matrix<double>?[sizes.Length];
        var unknowns = new Vector<double>[sizes.Length];
        for (var block = 0; block < sizes.Length; block++)
        {
            var factor = diagonal[block].Cholesky();
            unknowns[block] = factor.Solve(loads[block]);
            passed[block] = Condense(block, factor);
            if (block + 1 < sizes.Length)
            {
                loads[block + 1] -= coupling[block].TransposeThisAndMultiply(unknowns[block]);
            }
        }

        for (var block = sizes.Length - 2; block >= 0; block--)
        {
            unknowns[block] -= passed[block]! * unknowns[block + 1];
        }

        return unknowns;
    }

    /// <summary>Eliminates a block from the next one, and returns how its unknowns follow the next one's.</summary>
    private Matrix<double>? Condense(int block, Cholesky<double> factor)
    {
        if (block + 1 == sizes.Length)
        {
            return null;
        }

        var passed = factor.Solve(coupling[block]);
        diagonal[block + 1] -= coupling[block].TransposeThisAndMultiply(passed);
        return passed;
    }
}
