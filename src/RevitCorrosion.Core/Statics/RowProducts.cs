#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
#endif

namespace RevitCorrosion.Core.Statics;

/// <summary>The scalar products of a panel's rows, in which a factorisation spends nearly all its time.</summary>
internal static class RowProducts
{
    /// <summary>A panel has this many spare rows, so that the last block may run over its end.</summary>
    public const int Spare = 3;

#if NET
    public static int Lanes => Vector<double>.Count;

    /// <summary>Two rows from <paramref name="row"/> times four from <paramref name="column"/>, as eight products.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void TwoByFour(double[] panel, int stride, int row, int column, double[] products)
    {
        var count = stride / Lanes;
        var all = MemoryMarshal.Cast<double, Vector<double>>(panel.AsSpan());
        var a = all.Slice(row * count, count);
        var b = all.Slice((row + 1) * count, count);
        var p = all.Slice(column * count, count);
        var q = all.Slice((column + 1) * count, count);
        var r = all.Slice((column + 2) * count, count);
        var s = all.Slice((column + 3) * count, count);
        Vector<double> ap = default,
            aq = default,
            ar = default,
            @as = default;
        Vector<double> bp = default,
            bq = default,
            br = default,
            bs = default;
        for (var k = 0; k < count; k++)
        {
            ap += a[k] * p[k];
            bp += b[k] * p[k];
            aq += a[k] * q[k];
            bq += b[k] * q[k];
            ar += a[k] * r[k];
            br += b[k] * r[k];
            @as += a[k] * s[k];
            bs += b[k] * s[k];
        }

        products[7] = Vector.Sum(bs);
        products[6] = Vector.Sum(br);
        products[5] = Vector.Sum(bq);
        products[4] = Vector.Sum(bp);
        products[3] = Vector.Sum(@as);
        products[2] = Vector.Sum(ar);
        products[1] = Vector.Sum(aq);
        products[0] = Vector.Sum(ap);
    }
#else
    // .NET Framework has vectors only through a package, and Revit's process can spare no DLL.
    public static int Lanes => 1;

    public static void TwoByFour(double[] panel, int stride, int row, int column, double[] products)
    {
        for (var j = 0; j < 4; j++)
        {
            double first = 0;
            double second = 0;
            for (var k = 0; k < stride; k++)
            {
                var entry = panel[((column + j) * stride) + k];
                first += panel[(row * stride) + k] * entry;
                second += panel[((row + 1) * stride) + k] * entry;
            }

            products[j] = first;
            products[4 + j] = second;
        }
    }
#endif
}
