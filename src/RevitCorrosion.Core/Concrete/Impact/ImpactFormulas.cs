namespace RevitCorrosion.Core.Concrete.Impact;

/// <summary>The formulas of Alekseytsev and Yurusov (2025), by their numbers there; N, mm and MPa.</summary>
internal static class ImpactFormulas
{
    /// <summary>The share of Rs in a corroded bar: a line through the one known point of figure 2, 0.6 at 20 % loss.</summary>
    public static double BarStrengthFactor(double loss) => Math.Max(0, 1 - (2 * loss));

    /// <summary>The share of Es: a line through 0.7 at 20 % loss (figure 1).</summary>
    public static double BarModulusFactor(double loss) => Math.Max(0.05, 1 - (1.5 * loss));

    /// <summary>
    /// The share of Rb round corroded bars: a line through 0.75 at 20 % loss, for ties spaced at 8.3 diameters (figure 2). Sparser
    /// or rusted ties confine less, and the drop grows with the root of that ratio to 1.5 times. Closer ones earn nothing.
    /// </summary>
    public static double ConcreteStrengthFactor(double loss, double tieSpacingOverDiameter)
    {
        var sparseness = Math.Max(1, tieSpacingOverDiameter / (100.0 / 12));
        var drop = 1.25 * loss * Math.Min(1.5, Math.Sqrt(sparseness));
        return Math.Max(0.05, 1 - drop);
    }

    /// <summary>ξR: formula (9) for a corroded section, and the norm's for a sound one, as the article's examples have it.</summary>
    /// <param name="severity">From 0 for a sound section to 1 for one as corroded as the article's.</param>
    public static double BalancedDepth(double rs, double es, double severity) =>
        Curves.Between(severity, 0, 1, 1, 0.9 / 0.8) * Sp63.XiR81(rs / es);

    /// <summary>The moment about the far bars with a balanced compression zone: formulas (7), (8), (13) and (14). The strengths include k1 and k2.</summary>
    public static double Resistance(
        double rb,
        double width,
        double h0,
        double balancedDepth,
        double barForce,
        double barOffset
    ) => (rb * width * h0 * h0 * balancedDepth * (1 - (balancedDepth / 2))) + (barForce * Math.Max(0, h0 - barOffset));

    /// <summary>The force F at which M + m·F + N·η·(f·F + arm) reaches the resistance: (13) or (14) with (15); m and f are per unit force.</summary>
    public static double Force(
        double resistance,
        double staticMoment,
        double moment,
        double n,
        double eta,
        double deflection,
        double arm
    ) => Math.Max(0, (resistance - staticMoment - (n * eta * arm)) / (moment + (n * eta * deflection)));

    /// <summary>E_red: the mean modulus of the compression zone and the bars, whose moduli times areas are summed. Formula (16).</summary>
    public static double ReducedModulus(double rbSer, double zoneArea, double barStiffness, double barArea) =>
        ((rbSer / 0.0015 * zoneArea) + barStiffness) / (zoneArea + barArea);

    /// <summary>The pulse's mean over its peak. Formula (18).</summary>
    public static double PulseFullness(string? shape) =>
        shape switch
        {
            "triangular" => 0.5,
            "half-sine" => 2 / Math.PI,
            _ => 1,
        };
}
