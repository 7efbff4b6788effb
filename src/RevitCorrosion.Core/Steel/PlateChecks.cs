using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>Local stability of webs and flanges. SP 16.13330.2017, 7.3, 8.5 and 9.4. Each gives null where no plate is compressed.</summary>
internal static class PlateChecks
{
    public static double? Web(SteelBar bar, Forces load, Trace? trace)
    {
        var section = bar.Section;
        var stemIsStretched =
            section.Shape == Shape.Tee
            && load.N <= 0
            && (load.Mx == 0 || load.Mx > 0 != section.Profile.FlangeAtBottom);
        if (
            section.Plates.Webs.Length == 0
            || stemIsStretched
            || (load.N <= 0 && load.Mx == 0 && load.My == 0 && load.Q == 0)
        )
        {
            return null;
        }

        var web = Slenderest(bar, section.Plates.Webs, null);
        var slenderness = bar.Slenderness(web);
        trace?.Add(
            "λ̄w",
            section.Shape == Shape.Tube ? "r/t·√(Ry/E)" : "hef/tw·√(Ry/E)",
            $"{web.Width}/{web.Thickness}·{bar.Root}",
            slenderness
        );
        var asBeam = load.N <= 0 || bar.EccentricityX(load) >= Buckling.LargestEccentricity;
        if (asBeam && section.Shape == Shape.I && bar.Row.Number(Fields.StiffenerSpacing) is { } spacing)
        {
            return StiffenedWeb(bar, load, web, spacing * 1000, trace);
        }

        var (limit, clause, provenance) = section.Shape switch
        {
            Shape.Tube => (PlateLimits.TubeWall, "11.2.2", Provenance.Unverified),
            Shape.Tee when load.N <= 0 => (
                PlateLimits.TeeStem(4, section.Width / web.Width),
                "7.3.2",
                Provenance.Reconstructed
            ),
            Shape.Box when load.N <= 0 && load.My != 0 => (
                Math.Min(PlateLimits.BeamWeb, BeamFlange(bar, load)),
                "8.5.18",
                Provenance.Verified
            ),
            _ when load.N <= 0 => (PlateLimits.BeamWeb, "8.5.9", Provenance.Verified),
            _ => (CompressedWeb(bar, load, web), load.Mx == 0 && load.My == 0 ? "7.3.2" : "9.4.2", Provenance.Verified),
        };
        if (
            section.Shape != Shape.Tube
            && Math.Min(PlateLimits.BeamWeb, ColumnPlates.AxialWeb(bar) * BeamRelief(bar, load)) is var relieved
            && relieved > limit
        )
        {
            (limit, clause, provenance) = (relieved, "7.3.11", Provenance.Reconstructed);
        }

        trace?.Given("λ̄uw", limit, clause: Sp16.Clause(clause), provenance: provenance);
        trace?.Add("u", "λ̄w/λ̄uw", $"{slenderness}/{limit}", slenderness / limit);
        return Check.Ratio(slenderness, limit);
    }

    public static double? Flange(SteelBar bar, Forces load, Trace? trace)
    {
        var section = bar.Section;
        var flange = Slenderest(bar, section.Plates.Flanges, load.N > 0 ? null : load);
        if (
            flange.Thickness == 0
            || (load.N <= 0 && bar.BendingStresses(load).Compression + (load.N / section.Area) <= 0)
        )
        {
            return null;
        }

        var slenderness = bar.Slenderness(flange);
        var limit = load.N > 0 ? ColumnPlates.Flange(bar, load, BeamFlange(bar, load)) : BeamFlange(bar, load);
        var relieved = Math.Min(BeamFlange(bar, load), limit * BeamRelief(bar, load));
        trace?.Add("λ̄f", "bef/tf·√(Ry/E)", $"{flange.Width}/{flange.Thickness}·{bar.Root}", slenderness);
        var (clause, provenance) =
            relieved > limit
                ? ("7.3.11", Provenance.Reconstructed)
                : (
                    load.N <= 0 ? "8.5.18"
                    : load.Mx == 0 && load.My == 0 ? "7.3.8"
                    : "9.4.7",
                    Provenance.Verified
                );
        limit = Math.Max(limit, relieved);
        trace?.Given("λ̄uf", limit, clause: Sp16.Clause(clause), provenance: provenance);
        trace?.Add("u", "λ̄f/λ̄uf", $"{slenderness}/{limit}", slenderness / limit);
        return Check.Ratio(slenderness, limit);
    }

    /// <summary>
    /// A column's limits assume that it is loaded up to buckling. A beam's slight axial force is far from that, so its
    /// limits grow as in 7.3.11, by the root of the reserve at the most compressed fibre. 0 for any other member.
    /// </summary>
    private static double BeamRelief(SteelBar bar, Forces load) =>
        bar.Kind == MemberKind.Beam && load.N > 0
            ? Math.Sqrt(
                Math.Min(bar.PhiX, bar.PhiY)
                    * bar.Strength
                    / ((load.N / bar.Section.Area) + bar.BendingStresses(load).Compression)
            )
            : 0;

    /// <summary>Formulas (97) and (98): the limit grows as the flange's stress falls below Ry.</summary>
    private static double BeamFlange(SteelBar bar, Forces load)
    {
        var stress = (bar.BendingStresses(load).Compression + (Math.Max(0, load.N) / bar.Section.Area)) / bar.GammaC;
        return ColumnPlates.BeamFlange(bar.Section.Shape) * Math.Sqrt(bar.Steel.Ry / stress.Within(1e-3, bar.Steel.Ry));
    }

    /// <summary>Table 22 and 9.4.3.</summary>
    private static double CompressedWeb(SteelBar bar, Forces load, Plate web)
    {
        var section = bar.Section;
        var byEccentricity = ColumnPlates.Web(bar, load);
        if (section.Shape == Shape.I && load.Mx == 0)
        {
            var weakAxis = Math.Min(5.5, 2 * Math.Sqrt(section.Area * bar.Strength / load.N));
            return Curves.Between(bar.EccentricityY(load), 0, byEccentricity, 1, weakAxis);
        }

        if (
            load.Mx == 0
            || bar.Restraint is null
            || section.Shape == Shape.Tee
            || (section.Shape == Shape.Box && load.My != 0)
        )
        {
            return byEccentricity;
        }

        var bending = Math.Abs(load.Mx) * web.Width / 2 / section.Ix;
        var sigma1 = (load.N / section.Area) + bending;
        var alpha = 2 * bending / sigma1;
        var stressed = PlateLimits.StressedWeb(
            Math.Max(1, alpha),
            sigma1,
            Math.Abs(load.Q) / (section.ShearThickness * section.WebHeight),
            bar.Strength
        );
        var byStress = Curves.Between(
            alpha,
            0.5,
            Math.Min(ColumnPlates.AxialWeb(bar), byEccentricity),
            1,
            section.Shape == Shape.Channel ? 0.75 * stressed : stressed
        );
        var phiE = StabilityChecks.PhiE(bar, load, aboutX: true, null);
        var bucklesOutOfPlane =
            section.Shape == Shape.Channel
            || (section.Shape == Shape.I && StabilityChecks.C(bar, load, null) * bar.PhiY <= phiE);
        var limit = bucklesOutOfPlane
            ? byStress
            : Curves.Between(
                load.N / (phiE * section.Area * bar.Strength),
                0.8,
                Math.Max(byStress, byEccentricity),
                1,
                byEccentricity
            );

        // However light the load, a web past the beam's limit needs stiffeners.
        return Math.Min(limit, bar.Row.Has(Fields.StiffenerSpacing) ? double.MaxValue : PlateLimits.BeamWeb);
    }

    /// <summary>8.5.1 and 8.5.3, without local stress.</summary>
    private static double StiffenedWeb(SteelBar bar, Forces load, Plate web, double spacing, Trace? trace)
    {
        var (section, slenderness) = (bar.Section, bar.Slenderness(web));
        if (slenderness <= PlateLimits.StiffenedBeamWeb)
        {
            trace?.Add(
                "u",
                "λ̄w/λ̄uw",
                $"{slenderness}/{PlateLimits.StiffenedBeamWeb}",
                slenderness / PlateLimits.StiffenedBeamWeb,
                clause: Sp16.Clause("8.5.1")
            );
            return slenderness / PlateLimits.StiffenedBeamWeb;
        }

        var delta =
            0.8
            * section.Width
            / web.Width
            * Math.Pow(Math.Min(section.TopFlange, section.BottomFlange) / web.Thickness, 3);
        var (shortSide, longSide) = (Math.Min(spacing, web.Width), Math.Max(spacing, web.Width));
        var normal = (Math.Abs(load.Mx) * web.Width / 2 / section.Ix) + (Math.Max(0, load.N) / section.Area);
        var shear = Math.Abs(load.Q) / (web.Thickness * section.WebHeight);
        var normalLimit = PlateLimits.CriticalNormalStress(slenderness, delta) * bar.Strength;
        var shearLimit =
            PlateLimits.CriticalShearStress(shortSide / web.Thickness * bar.Root, longSide / shortSide)
            * 0.58
            * bar.Strength;
        var utilisation = Check.Ratio(
            Math.Sqrt(Math.Pow(normal / normalLimit, 2) + Math.Pow(shear / shearLimit, 2)),
            1
        );
        trace?.Add(
            "u",
            "√((σ/σcr)² + (τ/τcr)²)",
            $"√(({normal}/{normalLimit})² + ({shear}/{shearLimit})²)",
            utilisation,
            clause: Sp16.Clause("8.5.3")
        );
        return utilisation;
    }

    /// <summary>The slenderest of the plates, or of those that a moment compresses; an empty plate if there is none.</summary>
    private static Plate Slenderest(SteelBar bar, Plate[] plates, Forces? compressedBy)
    {
        var worst = default(Plate);
        foreach (var plate in plates)
        {
            var counts = compressedBy is not { } load || ReducedSection.IsCompressed(plate, load, bar.Section.Shape);
            worst = counts && (worst.Thickness == 0 || bar.Slenderness(plate) > bar.Slenderness(worst)) ? plate : worst;
        }

        return worst;
    }
}
