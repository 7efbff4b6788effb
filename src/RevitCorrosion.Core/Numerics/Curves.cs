namespace RevitCorrosion.Core.Numerics;

/// <summary>The linear interpolation that the norms' tables and notes prescribe.</summary>
internal static class Curves
{
    public static double Within(this double value, double least, double most) =>
        value < least ? least
        : value > most ? most
        : value;

    /// <summary>The straight line through two points, constant beyond them.</summary>
    public static double Between(double x, double x0, double y0, double x1, double y1) =>
        x <= x0 ? y0
        : x >= x1 ? y1
        : y0 + ((y1 - y0) * (x - x0) / (x1 - x0));

    /// <summary>The broken line through a table's points, constant beyond its ends.</summary>
    public static double Through(double x, double[] xs, double[] ys)
    {
        var i = Interval(x, xs);
        return Between(x, xs[i], ys[i], xs[i + 1], ys[i + 1]);
    }

    /// <summary>The index at which the interval that holds x begins; the first or last one beyond the ends.</summary>
    public static int Interval(double x, double[] xs)
    {
        var i = 0;
        while (i < xs.Length - 2 && x > xs[i + 1])
        {
            i++;
        }

        return i;
    }
}
