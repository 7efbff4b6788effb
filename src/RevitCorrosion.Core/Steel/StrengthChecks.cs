using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Steel.Formulas;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>Elastic strength of a section. SP 16.13330.2017, 7.1.1, 8.2.1 and 9.1.1. Each gives null where it does not apply.</summary>
internal static class StrengthChecks
{
    public static double? Strength(SteelBar bar, Forces load, Trace? trace)
    {
        if (load.N == 0)
        {
            return null;
        }

        var axial = load.N / bar.Section.Area;
        var (compression, tension) = bar.BendingStresses(load);
        var bending = axial + compression >= tension - axial ? compression : -tension;
        var strength = bar.Strength(load);
        trace?.Add("σN", "N/A", $"{load.N / 1e3}·10/{bar.Section.Area / 100}", axial, Unit.Megapascal);
        if (bending != 0)
        {
            DescribeBending(bar, load, bending, trace);
        }

        if (bar.Steel is { Ryn: > 440, Ru: { } ru } && ru / SteelStrength.GammaU < bar.Steel.Ry)
        {
            strength *= ru / SteelStrength.GammaU / bar.Steel.Ry;
            trace?.Add(
                "R",
                "Ru/γu·γc·γd",
                $"{ru}/{SteelStrength.GammaU}·{bar.GammaC(load)}·{bar.GammaD}",
                strength,
                Unit.Megapascal,
                Sp16.Clause("7.1.1"),
                Provenance.Unverified
            );
        }

        var utilisation = Check.Ratio(Math.Abs(axial + bending), strength);
        trace?.Add(
            "u",
            bending == 0 ? "|σN|/R" : "|σN + σM|/R",
            $"{Math.Abs(axial + bending)}/{strength}",
            utilisation,
            clause: Sp16.Formula(bending == 0 ? "5" : "106")
        );
        return utilisation;
    }

    public static double? Bending(SteelBar bar, Forces load, Trace? trace)
    {
        if (load.Mx == 0 && load.My == 0)
        {
            return null;
        }

        // A column's other checks cover bending, except for what slender plates cost it under tension.
        var isCovered = load.N > 0 || (load.N < 0 && ReducedSection.BendingShare(bar, load, null) == 1);
        if (bar.Kind == MemberKind.Column && isCovered)
        {
            return null;
        }

        var (compression, tension) = bar.BendingStresses(load);
        var stress = Math.Max(compression, tension);
        DescribeBending(bar, load, stress, trace);
        var effective = ReducedSection.BendingShare(bar, load, trace);
        var utilisation = Check.Ratio(stress, effective * bar.Strength(load));
        trace?.Add(
            "u",
            effective < 1 ? "σM/(kW·R)" : "σM/R",
            $"{stress}/{effective * bar.Strength(load)}",
            utilisation,
            clause: Sp16.Formula(load.My == 0 ? "41" : "43")
        );
        return utilisation;
    }

    public static double? Shear(SteelBar bar, Forces load, Trace? trace)
    {
        if (load.Q == 0)
        {
            return null;
        }

        var section = bar.Section;
        var stress = BeamFormulas.Tau42(load.Q, section.HalfMoment, section.Ix, section.ShearThickness);
        trace?.Given("S", section.HalfMoment / 1e3, Unit.CubicCentimetre);
        trace?.Add(
            "τ",
            "Q·S/(Ix·tw)",
            $"{Math.Abs(load.Q) / 1e3}·100·{section.HalfMoment / 1e3}/({section.Ix / 1e4}·{section.ShearThickness})",
            stress,
            Unit.Megapascal
        );
        stress = AtHole(bar, load, stress, trace);
        var utilisation = Check.Ratio(stress, BeamFormulas.ShearShare * bar.Strength(load));
        trace?.Add(
            "u",
            "τ/(0.58·R)",
            $"{stress}/({BeamFormulas.ShearShare}·{bar.Strength(load)})",
            utilisation,
            clause: Sp16.Formula("42")
        );
        return utilisation;
    }

    /// <summary>Normal and shear stress together, where the web meets a flange.</summary>
    public static double? CombinedStress(SteelBar bar, Forces load, Trace? trace)
    {
        var section = bar.Section;
        if (load.Q == 0 || load.Mx == 0 || !section.HasTwoFlanges)
        {
            return null;
        }

        var y = Math.Max(section.Top - section.TopFlange, section.Bottom - section.BottomFlange);
        var normal = (Math.Abs(load.N) / section.Area) + (Math.Abs(load.Mx) * y / section.Ix);
        var flangeMoment = Math.Max(0, section.HalfMoment - (section.ShearThickness * y * y / 2));
        var shear = BeamFormulas.Tau42(load.Q, flangeMoment, section.Ix, section.ShearThickness);
        var utilisation = Check.Ratio(BeamFormulas.Sigma44(normal, shear), bar.Strength(load));
        trace?.Add(
            "σx",
            "N/A + Mx·y/Ix",
            $"{Math.Abs(load.N) / 1e3}·10/{section.Area / 100} + {Math.Abs(load.Mx) / 1e6}·100·{y}/{section.Ix / 1e4}",
            normal,
            Unit.Megapascal
        );
        trace?.Add(
            "τxy",
            "Q·Sf/(Ix·tw)",
            $"{Math.Abs(load.Q) / 1e3}·100·{flangeMoment / 1e3}/({section.Ix / 1e4}·{section.ShearThickness})",
            shear,
            Unit.Megapascal
        );
        trace?.Add(
            "u",
            "0.87·√(σx² + 3·τxy²)/R",
            $"{0.87}·√({normal}² + 3·{shear}²)/{bar.Strength(load)}",
            utilisation,
            clause: Sp16.Formula("44")
        );
        return utilisation;
    }

    /// <summary>As formula (45) does for a row of bolt holes.</summary>
    private static double AtHole(SteelBar bar, Forces load, double stress, Trace? trace)
    {
        if (bar.Member.Cut is not { OfWeb: > 0 and var hole } || load.IsAwayFromDamage)
        {
            return stress;
        }

        var depth = bar.Section.WebHeight;
        var left = Math.Max(1, depth - hole);
        trace?.Add(
            "τ",
            "τ·hw/(hw − d)",
            $"{stress}·{depth}/{left}",
            stress * depth / left,
            Unit.Megapascal,
            Sp16.Formula("45"),
            Provenance.Reconstructed
        );
        return stress * depth / left;
    }

    private static void DescribeBending(SteelBar bar, Forces load, double stress, Trace? trace)
    {
        if (load.My == 0 && (bar.IsHeldByDeck || Math.Abs(bar.Section.Moments.Ixy) < 1e-6 * bar.Section.Ix))
        {
            var modulus = Math.Abs(load.Mx / stress) / 1e3;
            trace?.Given("Wx", modulus, Unit.CubicCentimetre);
            trace?.Add(
                "σM",
                "Mx/Wx",
                $"{Math.Sign(stress) * Math.Abs(load.Mx) / 1e6}·10³/{modulus}",
                stress,
                Unit.Megapascal
            );
        }
        else
        {
            trace?.Given(
                "σM",
                stress,
                Unit.Megapascal,
                new(
                    "Mx·y/Ix + My·x/Iy at the worst corner, about the principal axes",
                    "Mx·y/Ix + My·x/Iy в наиболее напряжённой точке, в главных осях"
                )
            );
        }
    }
}
