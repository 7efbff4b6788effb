using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete;

/// <summary>
/// The closed formulas of SP 63.13330.2018, in N, mm and MPa. A name ends with the formula's number where it has one:
/// <see cref="Qb857"/> is (8.57).
/// </summary>
internal static class Sp63
{
    /// <summary>Deflection counts above this l0/i. 8.1.2.</summary>
    public const double StockySlenderness = 14;

    /// <summary>The greatest l0/i of a building's column. 10.2.2.</summary>
    public const double ColumnSlenderness = 120;

    /// <summary>γb1, under permanent and long-term loads alone. 6.1.12.</summary>
    public const double GammaB1 = 0.9;

    /// <summary>γb3, for concrete cast upright in lifts over 1.5 m. 6.1.12.</summary>
    public const double GammaB3 = 0.85;

    /// <summary>ks, the bars' share in the stiffness D. 8.1.15.</summary>
    public const double Ks = 0.7;

    /// <summary>φsw. 8.1.33.</summary>
    public const double PhiSw = 0.75;

    /// <summary>φb2. 8.1.33.</summary>
    public const double PhiB2 = 1.5;

    /// <summary>The greatest φn. 8.1.34.</summary>
    public const double HighestPhiN = 1.25;

    public static Text Clause(string number) =>
        Text.Of($"SP 63.13330.2018, {number}", $"СП 63.13330.2018, п. {number}");

    /// <summary>The relative depth of a balanced compression zone. 8.1.6.</summary>
    public static double XiR81(double yieldStrain, double crushingStrain = 0.0035) =>
        0.8 / (1 + (yieldStrain / crushingStrain));

    /// <summary>ea. 8.1.7.</summary>
    public static double AccidentalEccentricity(double length, double depth) =>
        Math.Max(Math.Max(length / 600, depth / 30), 10);

    /// <summary>How far a free overhang works with the web. 8.1.11.</summary>
    public static double WorkingOverhang(double flange, double depth, double? span)
    {
        if (20 * flange < depth)
        {
            return 0;
        }

        var thicknesses = 10 * flange >= depth ? 6 : 3;
        return Math.Min(thicknesses * flange, span / 6 ?? double.MaxValue);
    }

    /// <summary>The factor for deflection, from N/Ncr. 8.1.15.</summary>
    public static double Eta814(double shareOfCritical) => 1 / (1 - shareOfCritical);

    /// <summary>The critical force. 8.1.15.</summary>
    public static double Ncr815(double stiffness, double effectiveLength) =>
        Math.PI * Math.PI * stiffness / (effectiveLength * effectiveLength);

    /// <summary>kb, the concrete's share in the stiffness D. 8.1.15.</summary>
    public static double Kb(double phiL, double eccentricity, double depth) =>
        0.15 / (phiL * (0.3 + DeltaE(eccentricity, depth)));

    /// <summary>δe. 8.1.15.</summary>
    public static double DeltaE(double eccentricity, double depth) => (eccentricity / depth).Within(0.15, 1.5);

    /// <summary>The capacity of a column with accidental eccentricity only. 8.1.16.</summary>
    public static double Nult817(double phi, double rb, double area, double rsc, double barArea) =>
        phi * ((rb * area) + (rsc * barArea));

    /// <summary>φ of such a column; null past l0/h = 20. 8.1.16 and table 8.1.</summary>
    public static double? Buckling(double lengthOverDepth, bool longTerm, double concreteClass = 30)
    {
        if (lengthOverDepth > 20)
        {
            return null;
        }

        if (!longTerm)
        {
            return 0.9 - (0.005 * Math.Max(lengthOverDepth - 10, -4));
        }

        return Curves.Through(
            lengthOverDepth,
            [6, 10, 15, 20],
            concreteClass < 60 ? [0.92, 0.9, 0.83, 0.7] : [0.91, 0.89, 0.8, 0.65]
        );
    }

    /// <summary>The shear that crushes the strut between inclined cracks. 8.1.32.</summary>
    public static double Strut855(double rb, double b, double h0) => 0.3 * rb * b * h0;

    /// <summary>The concrete's shear on a section of projection C; the tension is Rbt·b with its factors. 8.1.33.</summary>
    public static double Qb857(double tension, double h0, double c) => tension * h0 * (PhiB2 * h0 / c).Within(0.5, 2.5);

    /// <summary>The stirrups' shear over the length C0. 8.1.33.</summary>
    public static double Qsw858(double qsw, double c0) => PhiSw * qsw * c0;

    /// <summary>qsw, the stirrups' force per unit length. 8.1.33.</summary>
    public static double Qsw859(double rsw, double area, double spacing) => rsw * area / spacing;

    /// <summary>The least qsw that counts in full, for a tension Rbt·b. 8.1.33.</summary>
    public static double LeastQsw(double tension) => 0.25 * tension;

    /// <summary>The greatest Q under which no crack passes between two stirrups: sw,max solved for Q. 8.1.33.</summary>
    public static double ShearAtSpacing(double tension, double h0, double spacing) => tension * h0 * h0 / spacing;

    /// <summary>νb: the bars count at the strain under which the concrete peaks, εb0 or in tension εbt0. 8.1.34.</summary>
    public static double ModularRatio(bool isCompressed, double rb, double rbt) =>
        Strengths.Es * (isCompressed ? 0.002 / rb : 0.0001 / rbt);

    /// <summary>φn, for a mean stress that is positive in compression. 8.1.34.</summary>
    public static double PhiN(double stress, double rb, double rbt)
    {
        if (stress < 0)
        {
            return Math.Max(0, 1 + (stress / (2 * rbt)));
        }

        var rising = 1 + (stress / rb);
        var falling = 2.5 * (1 - (stress / rb));
        return Math.Min(rising, falling).Within(0, HighestPhiN);
    }

    /// <summary>The widest spacing of stirrups that carry shear. 10.3.13.</summary>
    public static double WidestStirrupSpacing(double h0) => Math.Min(0.5 * h0, 300);

    /// <summary>The widest spacing of ties that hold a compressed bar, by the steel at its face as a share of the section. 10.3.14.</summary>
    public static double WidestTieSpacing(double diameter, double steelAtFace) =>
        steelAtFace > 0.015 ? Math.Min(10 * diameter, 300) : Math.Min(15 * diameter, 500);
}
