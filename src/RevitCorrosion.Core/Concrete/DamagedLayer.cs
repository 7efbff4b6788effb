using RevitCorrosion.Core.Concrete.Shapes;
using RevitCorrosion.Core.Concrete.Solver;

namespace RevitCorrosion.Core.Concrete;

/// <summary>Concrete weakened to the depth δ from some faces, and dead to a lesser depth. Savin, Kolchunov and Fedorova (2023).</summary>
/// <param name="Depth">On the deepest face. Every depth here is measured on that face; the others have their shares of it.</param>
internal readonly record struct DamagedLayer(double Depth, double Dead, FaceShares Shares)
{
    /// <summary>How many nested outlines stand for the layer.</summary>
    public const int Sheets = 3;

    /// <summary>The share of strength, modulus and ultimate strain left at a depth z: K = 2z/δ − (z/δ)².</summary>
    public double K(double z) => z >= Depth ? 1 : z / Depth * (2 - (z / Depth));

    /// <summary>∫K dz from the face to z.</summary>
    public double Integral(double z) => z >= Depth ? z - (Depth / 3) : z * z / Depth * (1 - (z / (3 * Depth)));

    /// <summary>∫K·z dz from the face to z.</summary>
    public double Moment(double z) =>
        z >= Depth ? (z * z / 2) - (Depth * Depth / 12) : z * z * z / Depth * ((2.0 / 3) - (z / (4 * Depth)));

    /// <summary>The depth of sound concrete that a damaged face has lost in effect.</summary>
    public double LostDepth(double dead) => Depth - Integral(Depth) + Integral(dead);

    /// <summary>The same for the top (side 1) or the bottom (side −1), with the measured dead depth.</summary>
    public double LostAt(int side) => Shares.OnSide(side) * LostDepth(Dead);

    /// <summary>What is left in effect of a width between the side faces.</summary>
    public double Narrow(double width, double dead) => Math.Max(0, width - (Shares.Sides * LostDepth(dead)));

    /// <summary>
    /// Fills in nested outlines whose weights add up to K, the outermost first, and returns their count. By parts,
    /// ∫K·f dA = K(z₀)·F(z₀) + ∫K′(z)·F(z) dz, where F(z) integrates f over the outline at depth z; two Gauss points take the second term.
    /// </summary>
    public int Spread(ConcreteShape shape, double dead, Patch[] patches, out int outermost)
    {
        var count = outermost = shape.Inset(dead, Shares, K(dead), patches, 0);
        var end = Math.Min(Depth, shape.VanishingDepth(Shares));
        if (end <= dead)
        {
            return count;
        }

        // Gauss's rule on [0, 1] for the weight 1 − fall·s, from the weight's first four moments.
        var fall = (end - dead) / (Depth - dead);
        var mass = 1 - (fall / 2);
        var m1 = ((1.0 / 2) - (fall / 3)) / mass;
        var m2 = ((1.0 / 3) - (fall / 4)) / mass;
        var m3 = ((1.0 / 4) - (fall / 5)) / mass;
        var middle = (m3 - (m1 * m2)) / (2 * (m2 - (m1 * m1)));
        var spread = Math.Sqrt((middle * middle) - (2 * middle * m1) + m2);
        var deeper = (m1 - middle + spread) / (2 * spread);
        var weight = K(end) - K(dead);
        count = shape.Inset(dead + ((middle - spread) * (end - dead)), Shares, weight * (1 - deeper), patches, count);
        return shape.Inset(dead + ((middle + spread) * (end - dead)), Shares, weight * deeper, patches, count);
    }
}
