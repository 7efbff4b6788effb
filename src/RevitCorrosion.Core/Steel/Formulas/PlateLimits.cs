namespace RevitCorrosion.Core.Steel.Formulas;

/// <summary>Limit slenderness and reduced width of plates. SP 16.13330.2017, 7.3, 8.5 and 9.4. Every slenderness is the conditional one, λ̄.</summary>
internal static class PlateLimits
{
    /// <summary>A beam's web without stiffeners. 8.5.9.</summary>
    public const double BeamWeb = 3.2;

    /// <summary>A beam's stiffened web that needs no check. 8.5.1.</summary>
    public const double StiffenedBeamWeb = 3.5;

    /// <summary>A beam's fully stressed outstand. Formula (97).</summary>
    public const double BeamOutstand = 0.5;

    /// <summary>A box beam's fully stressed flange. Formula (98).</summary>
    public const double BeamBoxFlange = 1.5;

    /// <summary>A tube's radius over its wall, times √(Ry/E). 11.2.2.</summary>
    public const double TubeWall = Math.PI / 2;

    private static readonly double[] Alphas = [1, 1.2, 1.4, 1.6, 1.8, 2];
    private static readonly double[] CcrByAlpha = [10.2, 12.7, 15.5, 20, 25, 30];
    private static readonly double[] Deltas = [0.8, 1, 2, 4, 6, 10, 30];
    private static readonly double[] CcrByDelta = [30, 31.5, 33.3, 34.6, 34.8, 35.1, 35.5];

    /// <summary>An I-section's web in axial compression. Table 9, formulas (23) and (24).</summary>
    public static double AxialWeb(double slenderness) =>
        slenderness <= 2 ? 1.3 + (0.15 * slenderness * slenderness) : Math.Min(1.2 + (0.35 * slenderness), 2.3);

    /// <summary>A box's plate or a rolled channel's web in axial compression. Table 9, formulas (25) and (26).</summary>
    public static double AxialBoxPlate(double slenderness) => (1 + (0.2 * slenderness)).Within(1.2, 1.6);

    /// <summary>A cold-formed channel's web. Table 9, formulas (27) and (28).</summary>
    public static double AxialFormedChannelWeb(double slenderness) => (0.85 + (0.19 * slenderness)).Within(1, 1.6);

    /// <summary>A tee's stem. Table 9, formula (29).</summary>
    public static double TeeStem(double slenderness, double flangeOverStem) =>
        (0.40 + (0.07 * Clamped(slenderness))) * (1 + (0.25 * Math.Sqrt(2 - flangeOverStem.Within(1, 2))));

    /// <summary>An outstand of an I or a tee. Table 10, formula (37); table 23, formulas (134) and (135).</summary>
    public static double AxialOutstand(double slenderness) => 0.36 + (0.10 * Clamped(slenderness));

    /// <summary>An outstand of a channel or an unequal angle. Table 10, formula (38).</summary>
    public static double AxialChannelOutstand(double slenderness) => 0.43 + (0.08 * Clamped(slenderness));

    /// <summary>A leg of an equal angle. Table 10, formula (39).</summary>
    public static double AxialEqualLeg(double slenderness) => 0.40 + (0.07 * Clamped(slenderness));

    /// <summary>The web of an I or a box in eccentric compression. Table 22, formulas (125) and (126).</summary>
    public static double EccentricWeb(double slendernessX) =>
        slendernessX < 2 ? 1.3 + (0.15 * slendernessX * slendernessX) : Math.Min(1.2 + (0.35 * slendernessX), 3.1);

    /// <summary>A web by its stresses, for 1 ≤ α ≤ 2. Table 22, formula (127), with table 17.</summary>
    public static double StressedWeb(double alpha, double sigma1, double tau, double strength)
    {
        var ccr = CcrTable17(alpha);
        var beta = ShearFactor(ccr, tau, sigma1);
        var gradient = 2 - alpha + Math.Sqrt((alpha * alpha) + (4 * beta * beta));
        return Math.Min(1.42 * Math.Sqrt(ccr * strength / (sigma1 * gradient)), 0.7 + (2.4 * alpha));
    }

    public static double CcrTable17(double alpha) => Curves.Through(alpha, Alphas, CcrByAlpha);

    /// <summary>β of formula (127).</summary>
    public static double ShearFactor(double ccr, double tau, double sigma1) => 0.15 * ccr * tau / sigma1;

    /// <summary>The web of an I that is bent about y. Table 22, formula (130).</summary>
    public static double WeakAxisWeb(double area, double strength, double n) =>
        Math.Min(5.5, 2 * Math.Sqrt(area * strength / n));

    /// <summary>A beam's flange at a stress below Ry. Formulas (97) and (98).</summary>
    public static double BeamFlange(double fullyStressed, double ry, double stress) =>
        fullyStressed * Math.Sqrt(ry / stress);

    /// <summary>An outstand in eccentric compression, up to mx = 5. Table 23, formula (132).</summary>
    public static double EccentricOutstand(double axialLimit, double slendernessX, double mx) =>
        axialLimit - (0.01 * (1.5 + (0.7 * Clamped(slendernessX))) * mx);

    /// <summary>A box's flange in eccentric compression, up to mx = 5. Table 23, formula (133).</summary>
    public static double EccentricBoxFlange(double axialLimit, double slendernessX, double mx) =>
        axialLimit - (0.01 * (5.3 + (1.3 * Clamped(slendernessX))) * mx);

    /// <summary>The slenderness of the part of an I-section's web that stays effective: hd/tw·√(Ry/E). Formula (34).</summary>
    public static double EffectiveWeb(double web, double limit, double slenderness) =>
        limit - (((web / limit) - 1) * (limit - 1.2 - (0.15 * Math.Min(slenderness, 3.5))));

    /// <summary>The same for a box's plate. Formula (35).</summary>
    public static double EffectiveBoxPlate(double plate, double limit, double slenderness) =>
        limit - (((plate / limit) - 1) * (limit - 2.9 - (0.2 * Math.Min(slenderness, 2.3)) + (0.7 * plate)));

    /// <summary>A web panel under bending and shear. Formula (80).</summary>
    public static double Panel80(double sigma, double sigmaCr, double tau, double tauCr) =>
        Math.Sqrt(Math.Pow(sigma / sigmaCr, 2) + Math.Pow(tau / tauCr, 2));

    /// <summary>Formula (81).</summary>
    public static double SigmaCr81(double ccr, double strength, double web) => ccr * strength / (web * web);

    /// <summary>Formula (83), by the panel's long side over its short one and the short side's slenderness.</summary>
    public static double TauCr83(double aspect, double rs, double shortSide) =>
        10.3 * (1 + (0.76 / (aspect * aspect))) * rs / (shortSide * shortSide);

    /// <summary>How firmly the flange clamps the web. Formula (84).</summary>
    public static double Delta84(double flangeWidth, double flange, double webDepth, double web) =>
        0.8 * flangeWidth / webDepth * Math.Pow(flange / web, 3);

    public static double CcrTable12(double delta) => Curves.Through(delta, Deltas, CcrByDelta);

    /// <summary>The member's slenderness as tables 10 and 23 take it.</summary>
    public static double Clamped(double slenderness) => slenderness.Within(0.8, 4);
}
