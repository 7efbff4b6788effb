namespace RevitCorrosion.Core.Steel.Formulas;

/// <summary>SP 16.13330.2017, annex Ж: the stability factor of a beam.</summary>
internal static class AnnexZh
{
    /// <summary>The end of table Ж.1.</summary>
    public const double LargestAlpha = 400;

    /// <summary>A channel's φb over φ1. Ж.7.</summary>
    public const double ChannelShare = 0.7;

    /// <summary>Formulas (Ж.1) and (Ж.2).</summary>
    public static double PhiBZh2(double phi1) => Math.Min(1, Math.Min(phi1, 0.68 + (0.21 * phi1)));

    /// <summary>Formula (Ж.3).</summary>
    public static double Phi1Zh3(double psi, double iyOverIx, double height, double length, double eOverRy) =>
        psi * iyOverIx * Math.Pow(height / length, 2) * eOverRy;

    /// <summary>α of a rolled section. Formula (Ж.4): k is 1 unbraced and 1.54 braced.</summary>
    public static double AlphaZh4(double k, double torsion, double iy, double length, double height) =>
        k * torsion / iy * Math.Pow(length / height, 2);

    /// <summary>α of a welded I. Formula (Ж.5): unbraced, k = 4 and hm = h; braced, k = 8 and hm = h − tf.</summary>
    public static double AlphaZh5(double k, double length, double hm, double width, double web, double flange) =>
        k * Math.Pow(length * flange / (hm * width), 2) * (1 + (0.5 * hm * Math.Pow(web / flange, 3) / width));

    /// <summary>ψ with two or more braces. Table Ж.1.</summary>
    public static double PsiBraced(double alpha) =>
        alpha <= 40 ? 2.25 + (0.07 * alpha) : 3.6 + (0.04 * alpha) - (3.5e-5 * alpha * alpha);

    /// <summary>ψ of an unbraced span under a uniform load on its compression flange. Table Ж.1, with C1 = 1.13 and C2 = 0.46.</summary>
    public static double PsiUnbraced(double alpha) =>
        1.13 * (Math.Sqrt((0.95 * alpha) + (6.09 * 0.46 * 0.46) + 5.78) - (2.47 * 0.46));

    /// <summary>The same with the load on the tension flange.</summary>
    public static double PsiHanging(double alpha) =>
        1.13 * (Math.Sqrt((0.95 * alpha) + (6.09 * 0.46 * 0.46) + 5.78) + (2.47 * 0.46));

    /// <summary>ψ of a cantilever with a tip load on its top flange, the worst case of table Ж.2.</summary>
    public static double PsiCantilever(double alpha) => Math.Min(1 + (0.16 * alpha), 4 + (0.05 * Math.Min(alpha, 100)));

    /// <summary>φ1 or φ2 of a section with unequal flanges. Formulas (Ж.6) and (Ж.7).</summary>
    /// <param name="toFlange">From the centroid to the flange in question.</param>
    public static double PhiZh6(
        double psi,
        double iyOverIx,
        double height,
        double toFlange,
        double length,
        double eOverRy
    ) => psi * iyOverIx * 2 * height * toFlange / (length * length) * eOverRy;

    /// <summary>ψa of a tee under a uniform load. Formula (Ж.9) with table Ж.5, and the tee's factor of Ж.6.</summary>
    public static double PsiTeeZh9(double b, double alpha) =>
        (b + Math.Sqrt((b * b) + (0.1202 * alpha))) * 2.247 * Math.Min(1, 0.8 + (0.004 * alpha));

    /// <summary>Formula (Ж.11).</summary>
    public static double MuZh11(double n, double beta) => n + (1.145 * beta);

    /// <summary>β of a section with unequal flanges. Formula (Ж.12).</summary>
    public static double BetaZh12(double n, double widthOverHeight)
    {
        var r = Math.Min(widthOverHeight, 3);
        return ((2 * n) - 1) * (0.47 - (0.035 * r * (1 + r - (0.072 * r * r))));
    }

    /// <summary>Formula (Ж.13), with the smaller flange's I2 = (1 − n)·Iy.</summary>
    public static double EtaZh13(double n, double torsion, double iy, double length, double height) =>
        (9.87 * n * (1 - n)) + (0.385 * torsion / iy * Math.Pow(length / height, 2));

    /// <summary>Formula (Ж.9).</summary>
    public static double PsiZh9(double b, double c, double d) => (b + Math.Sqrt((b * b) + c)) * d;

    /// <summary>φb with the larger flange compressed. Table Ж.3.</summary>
    public static double PhiBTableZh3(double phi1, double phi2, double n) =>
        Math.Min(1, phi2 > 0.85 ? Math.Min(phi1, phi1 * (0.21 + (0.68 * ((n / phi1) + ((1 - n) / phi2))))) : phi1);
}
