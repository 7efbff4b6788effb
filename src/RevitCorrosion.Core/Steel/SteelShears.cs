using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Steel;

/// <summary>Elastic capacities of a steel section in weak-axis shear and in torsion, for <see cref="UncheckedShears"/>.</summary>
internal static class SteelShears
{
    /// <summary>Rs over Ry, SP 16, table 2.</summary>
    private const double ShearStrength = 0.58;

    /// <summary>Restrained warping adds normal stresses to an open section, so only this share of its St Venant capacity counts.</summary>
    private const double OpenShare = 0.5;

    public static void Screen(SteelBar bar, Findings found) =>
        UncheckedShears.Screen(
            found,
            bar.Member.Forces,
            load => Shares(bar, load),
            load => SteelCheck.Governing(bar, load)
        );

    private static UncheckedShears Shares(SteelBar bar, Forces load)
    {
        var section = load.IsAwayFromDamage ? bar.Section.Sound : bar.Section;
        var rs = ShearStrength * bar.Strength(load);

        // The flanges carry it, with a peak of 1.5 times the mean. A round or solid section has none, and half of it serves.
        var flanges = section.Area - (section.WebHeight * section.ShearThickness);
        var shearArea = (flanges > 0.05 * section.Area ? flanges : section.Area / 2) / 1.5;

        // Bredt's 2·A·t, with the area inside a circle, which is the least.
        var wall = section.Plates.Thinnest;
        var modulus = section.Shape.IsClosed
            ? Math.PI / 2 * (section.Height - wall) * (section.Width - wall) * wall
            : OpenShare * section.Torsion / section.Shape.Thickest;
        return new(load, Check.Ratio(Math.Abs(load.Qy), rs * shearArea), Check.Ratio(Math.Abs(load.T), rs * modulus));
    }
}
