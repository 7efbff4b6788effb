namespace RevitCorrosion.Core.Steel.Formulas;

/// <summary>Stresses and bracing of beams. SP 16.13330.2017, 8.2 and 8.4.</summary>
internal static class BeamFormulas
{
    /// <summary>Rs/Ry. Table 2.</summary>
    public const double ShearShare = 0.58;

    /// <summary>τ of formula (42).</summary>
    public static double Tau42(double q, double firstMoment, double inertia, double thickness) =>
        Math.Abs(q) * firstMoment / (inertia * thickness);

    /// <summary>The reduced stress of formula (44), without a local load.</summary>
    public static double Sigma44(double sigma, double tau) => 0.87 * Math.Sqrt((sigma * sigma) + (3 * tau * tau));

    /// <summary>λ̄ub of a span that is loaded on its top flange. Table 11.</summary>
    /// <param name="s">b/t, from 15 to 35.</param>
    /// <param name="aspect">b/h, with h between the flanges' centres.</param>
    public static double SpanLimitTable11(double s, double aspect) =>
        0.35 + (0.0032 * s) + ((0.76 - (0.02 * s)) * aspect);

    /// <summary>λ̄ub of a length between braces. Table 11.</summary>
    public static double BracedLimitTable11(double s, double aspect) =>
        0.41 + (0.0032 * s) + ((0.73 - (0.016 * s)) * aspect);
}
