using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete;

/// <summary>What rust does to a bar. A loss is the mean share of its area, 0 to 1.</summary>
internal static class BarCorrosion
{
    /// <summary>A bar yields at its deepest pit, which has lost this much more than the mean. From tension tests: see docs/validation.md.</summary>
    public const double Pitting = 1.35;

    /// <summary>The share of a bar's force that goes with its bond as rust splits the cover. From beam tests.</summary>
    public const double BondLoss = 0.12;

    /// <summary>The loss by which the cover has split and the bond falls no further.</summary>
    public const double SplittingLoss = 0.1;

    /// <summary>k and n of <see cref="PenetrationAfter"/>.</summary>
    public const double RustFactor = 1.62;

    /// <inheritdoc cref="RustFactor"/>
    public const double RustExponent = 0.68;

    /// <summary>The share of the force that the bar itself still carries.</summary>
    public static double AtPit(double loss) => Math.Max(0, 1 - (Pitting * loss));

    /// <summary>The share of Rs on the mean remaining area, so that the force is (1 − 1.35·loss)·(1 − 0.12·min(1, loss/0.1)) of the sound bar's.</summary>
    public static double Strength(double loss, double bondLoss = BondLoss) =>
        loss >= 1 ? 0 : AtPit(loss) * (1 - (bondLoss * Math.Min(1, loss / SplittingLoss))) / (1 - loss);

    /// <summary>The share of the ultimate strain: yielding gathers in the pits, so it falls with their area, to no less than 0.4.</summary>
    public static double Ductility(double loss) => Math.Max(0.4, AtPit(loss));

    /// <summary>The loss of a bar whose radius is smaller by the penetration θ: 1 − (1 − 2θ/D)².</summary>
    public static double Loss(double diameter, double penetration)
    {
        var left = Math.Max(0, 1 - (2 * penetration / diameter));
        return Math.Max(0, 1 - (left * left));
    }

    public static double Penetration(double diameter, double loss) => diameter / 2 * (1 - Math.Sqrt(1 - loss));

    /// <summary>Stirrups lie outside the bars, so they have rusted at least as deep as the worst of them.</summary>
    public static double OfStirrups(Stirrups? stirrups, SectionBar[] bars) =>
        stirrups is { Legs: > 0 } ? Loss(stirrups.Diameter, bars.Max(bar => Penetration(bar.Diameter, bar.Loss))) : 0;

    /// <summary>θ = k·tⁿ/√a in mm, after t years under a cover of a mm, with k = 1.62 and n = 0.68.</summary>
    public static double PenetrationAfter(double years, double cover) =>
        RustFactor * Math.Pow(years, RustExponent) / Math.Sqrt(cover);
}
