using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>Prints the formulas of <see cref="PlateLimits"/>.</summary>
internal static class PlateSteps
{
    public static void ShowAxialWeb(this Trace trace, double slenderness) =>
        trace.ShowWeb("λ̄uw0", slenderness, 2.3, PlateLimits.AxialWeb(slenderness), slenderness <= 2 ? "23" : "24");

    public static void ShowEccentricWeb(this Trace trace, double slenderness) =>
        trace.ShowWeb(
            "λ̄uw,e",
            slenderness,
            3.1,
            PlateLimits.EccentricWeb(slenderness),
            slenderness <= 2 ? "125" : "126"
        );

    public static void ShowAxialBoxPlate(this Trace trace, string symbol, double slenderness) =>
        trace.Add(
            symbol,
            "min(max(1 + 0.2·λ̄, 1.2), 1.6)",
            $"min(max(1 + {0.2}·{slenderness}, {1.2}), {1.6})",
            PlateLimits.AxialBoxPlate(slenderness),
            clause: Sp16.Table("9")
        );

    public static void ShowAxialFormedChannelWeb(this Trace trace, double slenderness) =>
        trace.Add(
            "λ̄uw0",
            "min(max(0.85 + 0.19·λ̄, 1), 1.6)",
            $"min(max({0.85} + {0.19}·{slenderness}, 1), {1.6})",
            PlateLimits.AxialFormedChannelWeb(slenderness),
            clause: Sp16.Table("9")
        );

    public static void ShowTeeStem(this Trace trace, double slenderness, double flangeOverStem) =>
        trace.Add(
            "λ̄uw0",
            "(0.4 + 0.07·λ̄)·(1 + 0.25·√(2 − bf/hef))",
            $"({0.4} + {0.07}·{PlateLimits.Clamped(slenderness)})·(1 + {0.25}·√({2 - flangeOverStem.Within(1, 2)}))",
            PlateLimits.TeeStem(slenderness, flangeOverStem),
            clause: Sp16.Formula("29")
        );

    public static void ShowWeakAxisWeb(this Trace trace, double area, double strength, double n) =>
        trace.Add(
            "λ̄uw,y",
            "min(2·√(A·R/N), 5.5)",
            $"min(2·√({area / 100}·{strength}/({n / 1e3}·10)), {5.5})",
            PlateLimits.WeakAxisWeb(area, strength, n),
            clause: Sp16.Formula("130")
        );

    public static void ShowStressedWeb(
        this Trace trace,
        double alpha,
        double sigma1,
        double tau,
        double strength,
        double share
    )
    {
        alpha = Math.Max(1, alpha);
        var ccr = PlateLimits.CcrTable17(alpha);
        var beta = PlateLimits.ShearFactor(ccr, tau, sigma1);
        trace.Given("σ1", sigma1, Unit.Megapascal);
        trace.Given("τ", tau, Unit.Megapascal);
        trace.Given("ccr", ccr, clause: Sp16.Table("17"));
        trace.Add(
            "λ̄uw,σ",
            "k·min(1.42·√(ccr·R/(σ1·(2 − α + √(α² + 4·β²)))), 0.7 + 2.4·α)",
            $"{share}·min({1.42}·√({ccr}·{strength}/({sigma1}·(2 − {alpha} + √({alpha}² + 4·{beta}²)))), {0.7} + {2.4}·{alpha})",
            share * PlateLimits.StressedWeb(alpha, sigma1, tau, strength),
            clause: Sp16.Formula(share == 1 ? "127" : "128")
        );
    }

    public static void ShowOutstand(this Trace trace, string symbol, double slenderness, string formula) =>
        trace.ShowLinear(symbol, 0.36, 0.10, slenderness, PlateLimits.AxialOutstand(slenderness), formula);

    public static void ShowAxialChannelOutstand(this Trace trace, double slenderness) =>
        trace.ShowLinear("λ̄ufc", 0.43, 0.08, slenderness, PlateLimits.AxialChannelOutstand(slenderness), "38");

    public static void ShowAxialEqualLeg(this Trace trace, double slenderness) =>
        trace.ShowLinear("λ̄ufc", 0.40, 0.07, slenderness, PlateLimits.AxialEqualLeg(slenderness), "39");

    public static void ShowEccentricOutstand(this Trace trace, double axial, double slenderness, double m) =>
        trace.ShowEccentric(
            axial,
            1.5,
            0.7,
            slenderness,
            m,
            PlateLimits.EccentricOutstand(axial, slenderness, m),
            "132"
        );

    public static void ShowEccentricBoxFlange(this Trace trace, double axial, double slenderness, double m) =>
        trace.ShowEccentric(
            axial,
            5.3,
            1.3,
            slenderness,
            m,
            PlateLimits.EccentricBoxFlange(axial, slenderness, m),
            "133"
        );

    private static void ShowWeb(
        this Trace trace,
        string symbol,
        double slenderness,
        double cap,
        double limit,
        string formula
    )
    {
        var clause = Sp16.Formula(formula);
        if (slenderness <= 2)
        {
            trace.Add(symbol, "1.3 + 0.15·λ̄²", $"{1.3} + {0.15}·{slenderness}²", limit, clause: clause);
        }
        else
        {
            var general = FormattableString.Invariant($"min(1.2 + 0.35·λ̄, {cap})");
            trace.Add(symbol, general, $"min({1.2} + {0.35}·{slenderness}, {cap})", limit, clause: clause);
        }
    }

    private static void ShowLinear(
        this Trace trace,
        string symbol,
        double start,
        double slope,
        double slenderness,
        double limit,
        string formula
    ) =>
        trace.Add(
            symbol,
            FormattableString.Invariant($"{start} + {slope}·λ̄"),
            $"{start} + {slope}·{PlateLimits.Clamped(slenderness)}",
            limit,
            clause: Sp16.Formula(formula)
        );

    private static void ShowEccentric(
        this Trace trace,
        double axial,
        double start,
        double slope,
        double slenderness,
        double m,
        double limit,
        string formula
    )
    {
        if (m > 0)
        {
            trace.Add(
                "λ̄uf",
                FormattableString.Invariant($"λ̄ufc − 0.01·({start} + {slope}·λ̄)·m"),
                $"{axial} − {0.01}·({start} + {slope}·{PlateLimits.Clamped(slenderness)})·{m}",
                limit,
                clause: Sp16.Formula(formula)
            );
        }
    }
}
