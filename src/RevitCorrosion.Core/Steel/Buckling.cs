using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Core.Steel;

/// <summary>The buckling curves of SP 16.13330.2017, table 7.</summary>
internal enum Curve
{
    A,
    B,
    C,
}

/// <summary>The shape types of SP 16.13330.2017, table Д.2.</summary>
internal enum EtaType
{
    Plate = 1,
    Tube = 4,
    StrongAxis = 5,
    WeakAxis = 8,
    FreeEdgeCompressed = 9,
    FlangeCompressed = 11,
}

/// <summary>Stability factors of compressed members. SP 16.13330.2017, 7.1.3, 9.2 and annex Д. Every slenderness is the conditional one, λ̄.</summary>
internal static class Buckling
{
    /// <summary>MPa.</summary>
    public const double E = 206_000;

    /// <summary>The slenderness past which a member buckles out of plane elastically. Table 21.</summary>
    public const double ElasticSlenderness = 3.14;

    public const double LargestEccentricity = 20;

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

    private static readonly Dictionary<EtaType, EtaRow[]> Etas = NormTable
        .Load("eta")
        .Rows.GroupBy(row => (EtaType)row["type"])
        .ToDictionary(
            type => type.Key,
            type =>
                type.GroupBy(row => row.Optional("af_aw") ?? 0)
                    .Select(zones => new EtaRow(
                        zones.Key,
                        [
                            .. zones.Select(zone =>
                                new[] { zone["k0"], zone["k_m"], zone["k_lambda"], zone["k_m_lambda"] }
                            ),
                        ]
                    ))
                    .ToArray()
        );

    /// <summary>φ in axial compression. Formulas (8) and (9), table 7.</summary>
    public static double Phi(double slenderness, Curve curve)
    {
        var (alpha, beta, elasticFrom) = curve switch
        {
            Curve.A => (0.03, 0.06, 3.8),
            Curve.B => (0.04, 0.09, 4.4),
            _ => (0.04, 0.14, 5.8),
        };
        var square = slenderness * slenderness;
        var delta = (9.87 * (1 - alpha + (beta * slenderness))) + square;
        var phi = slenderness < 0.01 ? 1 : 0.5 * (delta - Math.Sqrt((delta * delta) - (39.48 * square))) / square;
        return Math.Min(phi, slenderness >= elasticFrom ? 7.6 / square : 1);
    }

    /// <summary>
    /// φe in eccentric compression, table Д.3, at most φ. Off the table it goes on without a jump: to φ as m_ef vanishes,
    /// as Euler's load past λ̄ = 14, and past m_ef = 20 with the further moment carried as by a beam.
    /// </summary>
    public static double PhiE(double slenderness, double m, double eta, double phi)
    {
        var mef = m * eta;
        var (i, j) = (Curves.Interval(slenderness, Slendernesses), Curves.Interval(mef, Eccentricities));
        double Row(double[] row) => Curves.Between(mef, Eccentricities[j], row[j], Eccentricities[j + 1], row[j + 1]);
        var last = Slendernesses[Slendernesses.Length - 1];
        var tabled =
            Curves.Between(slenderness, Slendernesses[i], Row(PhiEs[i]), Slendernesses[i + 1], Row(PhiEs[i + 1]))
            * (slenderness > last ? last * last / (slenderness * slenderness) : 1);
        var phiE = Curves.Between(mef, 0, phi, Eccentricities[0], Math.Min(phi, tabled));
        return mef > LargestEccentricity ? 1 / ((1 / phiE) + ((mef - LargestEccentricity) / eta)) : phiE;
    }

    /// <summary>Whether the current table Д.3 holds this point, an older edition does, or none.</summary>
    public static Provenance PhiEProvenance(double slenderness, double mef) =>
        mef is < 0.1 or > LargestEccentricity || slenderness > 14 ? Provenance.Reconstructed
        : slenderness
        > (
            mef > 6.5 ? 5.5
            : mef > 2 ? 8
            : 9
        )
            ? Provenance.Unverified
        : Provenance.Verified;

    /// <summary>The shape factor η, table Д.2, linear between its values of Af/Aw.</summary>
    public static double Eta(EtaType type, double flangeToWeb, double m, double slenderness)
    {
        var rows = Etas[type];
        m = m.Within(0.1, LargestEccentricity);
        if (type == EtaType.WeakAxis && flangeToWeb < rows[0].FlangeToWeb)
        {
            // Below the table the web no longer counts, and the flanges bend as plain plates.
            return Curves.Between(flangeToWeb, 0.2, 1, rows[0].FlangeToWeb, rows[0].At(m, slenderness));
        }

        var i = 0;
        while (i < rows.Length - 1 && flangeToWeb > rows[i].FlangeToWeb)
        {
            i++;
        }

        var (lower, upper) = (rows[Math.Max(0, i - 1)], rows[i]);
        return Curves.Between(
            flangeToWeb,
            lower.FlangeToWeb,
            lower.At(m, slenderness),
            upper.FlangeToWeb,
            upper.At(m, slenderness)
        );
    }

    /// <summary>The out-of-plane factor c. Formulas (112)-(114), table 21.</summary>
    /// <param name="mx">Relative eccentricity.</param>
    /// <param name="slendernessY">Out of the plane of bending.</param>
    /// <param name="curve">Out of the plane of bending.</param>
    /// <param name="phiB">The beam's stability factor.</param>
    /// <param name="flangeRatio">I2/I1 when the smaller flange is compressed, else 1.</param>
    public static double C(double mx, double slendernessY, Curve curve, double phiB, double flangeRatio)
    {
        var phiY = Phi(slendernessY, curve);
        var beta =
            slendernessY <= ElasticSlenderness || flangeRatio < 0.5
                ? 1
                : 1 - ((1 - Math.Sqrt(Phi(ElasticSlenderness, curve) / phiY)) * ((2 * flangeRatio) - 1));
        double Small(double m) =>
            Math.Min(1, beta / (1 + ((1 - ((0.35 - (0.05 * Math.Max(1, m))) * flangeRatio)) * m)));
        double Large(double m) => 1 / (1 + (m * phiY / phiB));
        return mx <= 5 ? Small(mx)
            : mx >= 10 ? Large(mx)
            : (Small(5) * (2 - (0.2 * mx))) + (Large(10) * ((0.2 * mx) - 1));
    }

    /// <summary>The flexural-torsional bound of c. Formulas (Д.1) and (Д.2); the arguments are the norm's symbols.</summary>
    public static double CMax(double rho, double mu, double alpha, double beta, double eccentricityOverH)
    {
        var deltaB = 4 * rho / mu * (1 + (2 * beta / rho * eccentricityOverH));
        return 2
            / (1 + deltaB + Math.Sqrt(Math.Pow(1 - deltaB, 2) + (16 / mu * Math.Pow(alpha - eccentricityOverH, 2))));
    }

    /// <summary>φexy in biaxial bending. Formula (117).</summary>
    public static double PhiExy(double phiEy, double c) =>
        phiEy * ((0.6 * Math.Pow(c, 1.0 / 3)) + (0.4 * Math.Sqrt(Math.Sqrt(c))));

    /// <summary>The zones stand in the order: both λ̄ and m up to 5; m over 5; λ̄ over 5; both over. A row with only the first is held at its edge.</summary>
    private sealed record EtaRow(double FlangeToWeb, double[][] Zones)
    {
        public double At(double m, double slenderness)
        {
            (m, slenderness) = Zones.Length == 1 ? (Math.Min(m, 5), Math.Min(slenderness, 5)) : (m, slenderness);
            var k = Zones[(slenderness > 5 ? 2 : 0) + (m > 5 ? 1 : 0)];
            return k[0] + (k[1] * m) + (k[2] * slenderness) + (k[3] * m * slenderness);
        }
    }
}
