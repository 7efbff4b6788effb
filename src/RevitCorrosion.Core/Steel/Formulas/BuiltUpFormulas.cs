using System.Globalization;
using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Steel.Formulas;

/// <summary>Laced and battened bars. SP 16.13330.2017, 7.2, 9.3 and table Д.4.</summary>
internal static class BuiltUpFormulas
{
    /// <summary>λ̄ of a branch between battens. 7.2.3.</summary>
    public const double BattenedBranch = 1.4;

    /// <summary>λ̄ of a laced branch that costs the whole bar nothing. 7.2.4.</summary>
    public const double StockyBranch = 2.7;

    /// <summary>From this λ̄ on it costs all of φ1. 7.2.5.</summary>
    public const double SlenderBranch = 3.2;

    /// <summary>The most that 7.2.4 allows, with 7.2.5.</summary>
    public const double LacedBranch = 4.1;

    /// <summary>Table 8 holds from so many panels on. 7.2.2.</summary>
    public const int LeastPanels = 6;

    private static readonly NormTable Table = NormTable.Load("phi_e_laced");
    private static readonly double[] Eccentricities =
    [
        .. Table.Header.Skip(1).Select(m => double.Parse(m, CultureInfo.InvariantCulture)),
    ];
    private static readonly double[] Slendernesses = [.. Table.Rows.Select(row => row["lambda_ef_bar"])];
    private static readonly double?[][] PhiEs =
    [
        .. Table.Rows.Select(row => Table.Header.Skip(1).Select(m => row.Optional(m) / 1000).ToArray()),
    ];

    /// <summary>n of formula (12): a branch's stiffness over a batten's.</summary>
    public static double N12(double branchInertia, double spacing, double battenInertia, double pitch) =>
        branchInertia * spacing / (battenInertia * pitch);

    /// <summary>λef with battens. Table 8, formula (12).</summary>
    public static double Battened12(double lambda, double n, double branchLambda) =>
        Math.Sqrt((lambda * lambda) + (0.82 * (1 + n) * branchLambda * branchLambda));

    /// <summary>α of formula (15).</summary>
    public static double Alpha15(double diagonal, double spacing, double pitch) =>
        10 * Math.Pow(diagonal, 3) / (spacing * spacing * pitch);

    /// <summary>λef with lacing. Table 8, formula (15).</summary>
    public static double Laced15(double lambda, double alpha, double area, double diagonalsArea) =>
        Math.Sqrt((lambda * lambda) + (alpha * area / diagonalsArea));

    /// <summary>The shear that buckling would cause. Formula (18).</summary>
    public static double Qfic18(double n, double phi, double ry) => 7.15e-6 * (2330 - (Sp16.E / ry)) * n / phi;

    /// <summary>The shear in one batten, from one plane's share of the bar's. Formula (19).</summary>
    public static double Fs19(double shear, double pitch, double spacing) => shear * pitch / spacing;

    /// <summary>Formula (20).</summary>
    public static double Ms20(double shear, double pitch) => shear * pitch / 2;

    /// <summary>Table Д.4, at most φ. It runs to φ as m vanishes.</summary>
    public static (double Value, Provenance Provenance) PhiE(double slenderness, double m, double phi)
    {
        var tabled = TableD4(slenderness, m);
        var value = Math.Min(phi, tabled ?? (0.85 * BySecant(slenderness, m)));
        return (
            Curves.Between(m, 0, phi, Eccentricities[0], value),
            tabled is null ? Provenance.Reconstructed : Provenance.Verified
        );
    }

    /// <summary>Null off the table.</summary>
    private static double? TableD4(double slenderness, double m)
    {
        var i = Curves.Interval(slenderness, Slendernesses);
        var j = Curves.Interval(m, Eccentricities);
        double? Along(double?[] row) =>
            row[j] is { } left && row[j + 1] is { } right
                ? Curves.Between(m, Eccentricities[j], left, Eccentricities[j + 1], right)
                : null;
        var isInside = slenderness <= Slendernesses[i + 1] && m <= Eccentricities[j + 1];
        return isInside && Along(PhiEs[i]) is { } stockier && Along(PhiEs[i + 1]) is { } slenderer
            ? Curves.Between(slenderness, Slendernesses[i], stockier, Slendernesses[i + 1], slenderer)
            : null;
    }

    /// <summary>The root of 1/φ = 1 + m·sec(λ̄·√φ/2): a branch yields. The table's cells are 0.86 to 1.05 of it.</summary>
    private static double BySecant(double slenderness, double m)
    {
        var below = 0.0;
        var step = Math.Min(1, Math.Pow(Math.PI / slenderness, 2));
        for (var i = 0; i < 40; i++)
        {
            step /= 2;
            var phi = below + step;
            below = phi * (1 + (m / Math.Cos(slenderness * Math.Sqrt(phi) / 2))) < 1 ? phi : below;
        }

        return below;
    }
}
