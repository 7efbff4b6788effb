using RevitCorrosion.Core.Sections.Shapes;

namespace RevitCorrosion.Core.Steel.Formulas;

/// <summary>A row of table 7.</summary>
/// <param name="ElasticFrom">The slenderness from which φ is at most 7.6/λ̄².</param>
internal readonly record struct CurveFactors(double Alpha, double Beta, double ElasticFrom);

/// <summary>Stability factors of compressed members. SP 16.13330.2017, 7.1.3 and 9.2. Every slenderness is the conditional one, λ̄.</summary>
internal static class ColumnFormulas
{
    /// <summary>The slenderness past which a member buckles out of plane elastically. Table 21.</summary>
    public const double ElasticSlenderness = 3.14;

    /// <summary>Below it formula (8) divides next to nothing by next to nothing, and φ is 1.</summary>
    public const double LeastSlenderness = 0.01;

    /// <summary>The floor of c by amendment 6. 9.2.5.</summary>
    public const double LeastC = 0.3;

    public static CurveFactors Table7(Curve curve) =>
        curve switch
        {
            Curve.A => new(0.03, 0.06, 3.8),
            Curve.B => new(0.04, 0.09, 4.4),
            _ => new(0.04, 0.14, 5.8),
        };

    /// <summary>φ in axial compression. 7.1.3.</summary>
    public static double Phi(double slenderness, Curve curve)
    {
        if (slenderness < LeastSlenderness)
        {
            return 1;
        }

        var factors = Table7(curve);
        var cap = slenderness >= factors.ElasticFrom ? ElasticPhi(slenderness) : 1;
        return Math.Min(cap, Phi8(Delta9(factors, slenderness), slenderness));
    }

    /// <summary>Formula (8).</summary>
    public static double Phi8(double delta, double slenderness)
    {
        var square = slenderness * slenderness;
        return 0.5 * (delta - Math.Sqrt((delta * delta) - (39.48 * square))) / square;
    }

    /// <summary>Formula (9).</summary>
    public static double Delta9(CurveFactors curve, double slenderness) =>
        (9.87 * (1 - curve.Alpha + (curve.Beta * slenderness))) + (slenderness * slenderness);

    /// <summary>Euler's load over 1.3. 7.1.3.</summary>
    public static double ElasticPhi(double slenderness) => 7.6 / (slenderness * slenderness);

    /// <summary>φ1 of formula (11), 7.6·cmax/λ̄², by the elastic load that cmax stands for.</summary>
    public static double Phi1Of11(double critical, double area, double ry) => 0.77 * critical / (area * ry);

    /// <summary>α of table 21, for mx ≤ 5.</summary>
    /// <param name="flangeRatio">I2/I1 when the smaller flange is compressed, else 1.</param>
    public static double AlphaTable21(double mx, double flangeRatio) =>
        1 - ((0.35 - (0.05 * Math.Max(1, mx))) * flangeRatio);

    /// <summary>β of table 21, for λ̄y over 3.14 and I2/I1 from 0.5; otherwise it is 1.</summary>
    /// <param name="phiC">φy at λ̄y = 3.14.</param>
    public static double BetaTable21(double phiC, double phiY, double flangeRatio) =>
        1 - ((1 - Math.Sqrt(phiC / phiY)) * ((2 * flangeRatio) - 1));

    /// <summary>Formula (112), for mx ≤ 5.</summary>
    public static double C112(double alpha, double beta, double mx) => Math.Min(1, beta / (1 + (alpha * mx)));

    /// <summary>Formula (113), for mx ≥ 10.</summary>
    public static double C113(double mx, double phiY, double phiB) => 1 / (1 + (mx * phiY / phiB));

    /// <summary>Formula (114), between them.</summary>
    public static double C114(double c5, double c10, double mx) => (c5 * (2 - (0.2 * mx))) + (c10 * ((0.2 * mx) - 1));

    /// <summary>φexy in biaxial bending. Formula (117).</summary>
    public static double PhiExy117(double phiEy, double c) =>
        phiEy * ((0.6 * Math.Pow(c, 1.0 / 3)) + (0.4 * Math.Sqrt(Math.Sqrt(c))));

    /// <summary>δ of a box, for λ̄ over 1. Formula (122), kept above 0 for a load far past the capacity.</summary>
    public static double Delta122(double n, double slenderness, double area, double ry) =>
        Math.Max(0.1, 1 - (0.1 * n * slenderness * slenderness / (area * ry)));
}
