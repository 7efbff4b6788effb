using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete;

/// <summary>The closed formulas of SP 63.13330.2018, in N, mm and MPa.</summary>
internal static class Sp63
{
    /// <summary>Deflection counts above this l0/i. 8.1.2.</summary>
    public const double StockySlenderness = 14;

    /// <summary>The greatest l0/i of a building's column. 10.2.2.</summary>
    public const double ColumnSlenderness = 120;

    public static Text Clause(string number) =>
        Text.Of($"SP 63.13330.2018, {number}", $"СП 63.13330.2018, п. {number}");

    /// <summary>ξR. 8.1.6.</summary>
    public static double BalancedDepth(double yieldStrain, double crushingStrain = 0.0035) =>
        0.8 / (1 + (yieldStrain / crushingStrain));

    /// <summary>ea. 8.1.7.</summary>
    public static double AccidentalEccentricity(double length, double depth) =>
        Math.Max(Math.Max(length / 600, depth / 30), 10);

    /// <summary>kb, the concrete's share in the stiffness D. 8.1.15.</summary>
    public static double ConcreteStiffnessFactor(double longTermFactor, double eccentricity, double depth) =>
        0.15 / (longTermFactor * (0.3 + RelativeEccentricity(eccentricity, depth)));

    /// <summary>δe. 8.1.15.</summary>
    public static double RelativeEccentricity(double eccentricity, double depth) =>
        (eccentricity / depth).Within(0.15, 1.5);

    /// <summary>Ncr. 8.1.15.</summary>
    public static double CriticalForce(double stiffness, double effectiveLength) =>
        Math.PI * Math.PI * stiffness / (effectiveLength * effectiveLength);

    /// <summary>φ of a column with accidental eccentricity only; null past l0/h = 20. 8.1.16 and table 8.1.</summary>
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

    /// <summary>φn, for a mean stress that is positive in compression. 8.1.34.</summary>
    public static double AxialShearFactor(double stress, double rb, double rbt) =>
        Math.Max(
            0,
            stress < 0
                ? 1 + (stress / (2 * rbt))
                : Math.Min(Math.Min(1 + (stress / rb), 1.25), 2.5 * (1 - (stress / rb)))
        );

    /// <summary>Qb on an inclined section of projection C; the tension is Rbt·b with its factors. 8.1.33.</summary>
    public static double ConcreteShear(double tension, double h0, double projection) =>
        tension * h0 * (1.5 * h0 / projection).Within(0.5, 2.5);

    /// <summary>Qsw. 8.1.33. A section shorter than h0 crosses only the stirrups within it.</summary>
    public static double StirrupShear(double qsw, double h0, double projection) =>
        0.75 * qsw * Math.Min(projection, 2 * h0);

    /// <summary>The widest spacing of stirrups that carry shear. 10.3.13.</summary>
    public static double WidestStirrupSpacing(double h0) => Math.Min(0.5 * h0, 300);
}
