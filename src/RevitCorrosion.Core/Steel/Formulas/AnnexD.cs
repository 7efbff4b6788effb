using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections.Shapes;

namespace RevitCorrosion.Core.Steel.Formulas;

/// <summary>SP 16.13330.2017, annex Д: the tables of η and φe, and cmax. Every slenderness is the conditional one, λ̄.</summary>
internal static class AnnexD
{
    /// <summary>The end of tables Д.2 and Д.3, past which 9.2.2 treats a member as a beam.</summary>
    public const double LargestEccentricity = 20;

    private const double SmallestEccentricity = 0.1;
    private const double LargestSlenderness = 14;

    private static readonly NormTable PhiETable = NormTable.Load("phi_e");
    private static readonly double[] Eccentricities =
    [
        .. PhiETable.Header.Skip(1).Select(m => double.Parse(m, System.Globalization.CultureInfo.InvariantCulture)),
    ];
    private static readonly double[] Slendernesses = [.. PhiETable.Rows.Select(row => row["lambda_bar"])];
    private static readonly double[][] PhiEs =
    [
        .. PhiETable.Rows.Select(row => PhiETable.Header.Skip(1).Select(m => row[m] / 1000).ToArray()),
    ];

    private static readonly Dictionary<EtaType, EtaLine[]> Etas = NormTable
        .Load("eta")
        .Rows.GroupBy(row => (EtaType)row["type"])
        .ToDictionary(
            type => type.Key,
            type =>
                type.GroupBy(row => row.Optional("af_aw") ?? 0)
                    .Select(zones => new EtaLine(
                        zones.Key,
                        [
                            .. zones.Select(zone =>
                                new[] { zone["k0"], zone["k_m"], zone["k_lambda"], zone["k_m_lambda"] }
                            ),
                        ]
                    ))
                    .ToArray()
        );

    /// <summary>
    /// φe in eccentric compression, table Д.3, at most φ. Off the table it goes on without a jump: to φ as m_ef vanishes,
    /// as Euler's load past λ̄ = 14, and past m_ef = 20 with the further moment carried as by a beam.
    /// </summary>
    public static double PhiE(double slenderness, double m, double eta, double phi)
    {
        var mef = m * eta;
        var byEuler = slenderness > LargestSlenderness ? Math.Pow(LargestSlenderness / slenderness, 2) : 1;
        var tabled = Math.Min(phi, TableD3(slenderness, mef) * byEuler);
        var phiE = Curves.Between(mef, 0, phi, SmallestEccentricity, tabled);
        return mef > LargestEccentricity ? 1 / ((1 / phiE) + ((mef - LargestEccentricity) / eta)) : phiE;
    }

    /// <summary>Whether the current table Д.3 holds this point, an older edition does, or none.</summary>
    public static Provenance PhiEProvenance(double slenderness, double mef)
    {
        if (mef is < SmallestEccentricity or > LargestEccentricity || slenderness > LargestSlenderness)
        {
            return Provenance.Reconstructed;
        }

        var lastRow = mef switch
        {
            > 6.5 => 5.5,
            > 2 => 8,
            _ => 9,
        };
        return slenderness > lastRow ? Provenance.Unverified : Provenance.Verified;
    }

    /// <summary>The shape factor η, table Д.2, linear between its values of Af/Aw.</summary>
    public static double Eta(EtaRow row, double m, double slenderness)
    {
        var lines = Etas[row.Type];
        m = m.Within(SmallestEccentricity, LargestEccentricity);
        if (row.Type == EtaType.WeakAxis && row.FlangeToWeb < lines[0].FlangeToWeb)
        {
            // Below the table the web no longer counts, and the flanges bend as plain plates.
            return Curves.Between(row.FlangeToWeb, 0.2, 1, lines[0].FlangeToWeb, lines[0].At(m, slenderness));
        }

        var i = 0;
        while (i < lines.Length - 1 && row.FlangeToWeb > lines[i].FlangeToWeb)
        {
            i++;
        }

        var lower = lines[Math.Max(0, i - 1)];
        var upper = lines[i];
        return Curves.Between(
            row.FlangeToWeb,
            lower.FlangeToWeb,
            lower.At(m, slenderness),
            upper.FlangeToWeb,
            upper.At(m, slenderness)
        );
    }

    /// <summary>The flexural-torsional bound of c. Formula (Д.1).</summary>
    public static double CMaxD1(double deltaB, double mu, double alpha, double eccentricityOverH)
    {
        var coupling = 16 / mu * Math.Pow(alpha - eccentricityOverH, 2);
        return 2 / (1 + deltaB + Math.Sqrt(Math.Pow(1 - deltaB, 2) + coupling));
    }

    /// <summary>The product δ·B. Formula (Д.2).</summary>
    public static double DeltaBD2(double rho, double mu, double beta, double eccentricityOverH) =>
        4 * rho / mu * (1 + (2 * beta / rho * eccentricityOverH));

    /// <summary>ρ = (Ix + Iy)/(A·h²) + α². Formula (Д.2).</summary>
    public static double RhoD2(double polarInertia, double area, double height, double alpha) =>
        (polarInertia / (area * height * height)) + (alpha * alpha);

    /// <summary>μ = 8ω + 0.156·It·λy²/(A·h²), with the plain slenderness. Formula (Д.2).</summary>
    public static double MuD2(double omega, double torsion, double lambdaY, double area, double height) =>
        (8 * omega) + (0.156 * torsion * lambdaY * lambdaY / (area * height * height));

    /// <summary>Bilinear, and constant beyond the table's edges.</summary>
    private static double TableD3(double slenderness, double mef)
    {
        var i = Curves.Interval(slenderness, Slendernesses);
        var j = Curves.Interval(mef, Eccentricities);
        double Along(double[] row) => Curves.Between(mef, Eccentricities[j], row[j], Eccentricities[j + 1], row[j + 1]);
        return Curves.Between(
            slenderness,
            Slendernesses[i],
            Along(PhiEs[i]),
            Slendernesses[i + 1],
            Along(PhiEs[i + 1])
        );
    }

    /// <summary>The zones stand in the order: both λ̄ and m up to 5; m over 5; λ̄ over 5; both over. A line with only the first is held at its edge.</summary>
    private sealed record EtaLine(double FlangeToWeb, double[][] Zones)
    {
        public double At(double m, double slenderness)
        {
            if (Zones.Length == 1)
            {
                m = Math.Min(m, 5);
                slenderness = Math.Min(slenderness, 5);
            }

            var k = Zones[(slenderness > 5 ? 2 : 0) + (m > 5 ? 1 : 0)];
            return k[0] + (k[1] * m) + (k[2] * slenderness) + (k[3] * m * slenderness);
        }
    }
}
