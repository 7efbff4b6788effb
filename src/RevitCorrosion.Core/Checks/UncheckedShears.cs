namespace RevitCorrosion.Core.Checks;

/// <summary>
/// No check takes torsion or the weak-axis shear. Each material sets them against a capacity on the safe side, and where
/// they take a share of it that matters, that is a gap.
/// </summary>
/// <param name="OfShear">The share that the weak-axis shear takes.</param>
/// <param name="OfTorsion">The share that the torsion takes.</param>
internal readonly record struct UncheckedShears(Forces Load, double OfShear, double OfTorsion)
{
    /// <summary>Below this share they cannot tip a member that is fully used otherwise.</summary>
    private const double Slight = 0.25;

    private double Share => OfShear + OfTorsion;

    /// <param name="shares">Under one load.</param>
    /// <param name="utilisation">How much of the section's capacity the same load takes by the checks that are made.</param>
    public static void Screen(
        Findings found,
        IReadOnlyList<Forces> loads,
        Func<Forces, UncheckedShears> shares,
        Func<Forces, double> utilisation
    )
    {
        UncheckedShears? worst = null;
        for (var i = 0; i < loads.Count; i++)
        {
            if (
                loads[i] is { Qy: 0, T: 0 }
                || shares(loads[i]) is not { Share: > Slight } each
                || each.Share <= worst?.Share
            )
            {
                continue;
            }

            // Shear stresses combine with the others as the sides of a right angle do.
            var used = utilisation(each.Load);
            worst = (each.Share * each.Share) + (used <= 1 ? used * used : 0) > 1 ? each : worst;
        }

        if (worst is { } shears)
        {
            found.Gaps.Add(shears.OfTorsion >= shears.OfShear ? Torsion(shears.Load) : Shear(shears.Load));
        }
    }

    private static Text Torsion(Forces load) =>
        Text.Of(
            $"The torsion of {Math.Abs(load.T) / 1e6} kN·m may matter, and is not checked. Check it separately; if it holds, enter the forces without t_knm.",
            $"Крутящий момент {Math.Abs(load.T) / 1e6} кН·м может быть существенным и не проверяется. Проверьте его отдельно; если прочность обеспечена, задайте усилия без t_knm."
        );

    private static Text Shear(Forces load) =>
        Text.Of(
            $"The weak-axis shear of {Math.Abs(load.Qy) / 1e3} kN may matter, and is not checked. Check it separately; if it holds, enter the forces without qy_kn.",
            $"Поперечная сила из плоскости {Math.Abs(load.Qy) / 1e3} кН может быть существенной и не проверяется. Проверьте её отдельно; если прочность обеспечена, задайте усилия без qy_kn."
        );
}
