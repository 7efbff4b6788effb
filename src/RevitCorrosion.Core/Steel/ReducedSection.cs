using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>
/// What is left of a section once its too slender plates have buckled. SP 16.13330.2017, 7.3.6. The norm reduces only webs
/// and box plates; here an outstand, a stem or a tube is cut back to its limit too, so that a capacity can be stated.
/// </summary>
internal static class ReducedSection
{
    private static readonly Text CutBack = new(
        "the compression flange cut back to its limit slenderness",
        "сжатый пояс уменьшен до предельной гибкости"
    );

    /// <summary>Ad. Formulas (31)-(36).</summary>
    public static double Area(SteelBar bar, Forces load, Trace? trace)
    {
        var gross = bar.Section.Area;
        if (trace is null && bar.IsStocky)
        {
            return gross;
        }

        var member = Curves.Between(bar.Eccentricity(load, Axis.X), 0, bar.Weaker.Slenderness, 1, bar.X.Slenderness);
        var fromWebs = LostFromWebs(bar, load, member);
        var fromFlanges = LostFromFlanges(bar, load, member);
        var area = gross - fromWebs - fromFlanges;
        if (area < gross)
        {
            var websByNorm = WebRule.Of(bar) is { IsReducedByNorm: true };
            var flangesByNorm = fromFlanges == 0 || bar.Rows.Flange == FlangeType.BoxPlate;
            trace?.Add(
                "Ad",
                "A − Σ(hef − hd)·tw − Σ(bef − bd)·tf",
                $"{gross / 100} − {fromWebs / 100} − {fromFlanges / 100}",
                area / 100,
                Unit.SquareCentimetre,
                Sp16.Clause("7.3.6"),
                websByNorm && flangesByNorm ? Provenance.Verified : Provenance.Reconstructed
            );
        }
        else
        {
            trace?.Given("Ad = A", area / 100, Unit.SquareCentimetre);
        }

        return area;
    }

    /// <summary>Whether every plate is within the lowest limit that any eccentricity gives it, as in most rolled I-sections. It only saves time.</summary>
    public static bool IsStocky(SteelBar bar)
    {
        if (bar.Rows is not { Web: WebType.I, Flange: FlangeType.Outstand })
        {
            return false;
        }

        var (weaker, aboutX) = (bar.Weaker.Slenderness, bar.X.Slenderness);
        var webLimit = Math.Min(PlateLimits.AxialWeb(weaker), PlateLimits.EccentricWeb(aboutX));
        var eccentric = PlateLimits.EccentricOutstand(PlateLimits.AxialOutstand(weaker), aboutX, 5);
        var flangeLimit = Math.Min(eccentric, PlateLimits.AxialOutstand(0));
        return AreWithin(bar, bar.Section.Plates.Webs, webLimit)
            && AreWithin(bar, bar.Section.Plates.Flanges, flangeLimit);
    }

    /// <summary>kW, the share of the bending modulus that a too slender compression flange leaves.</summary>
    public static double BendingShare(SteelBar bar, Forces load, Trace? trace)
    {
        if (bar.IsStocky)
        {
            return 1;
        }

        var share =
            bar.Rows.Web == WebType.TubeWall
                ? Math.Min(1, PlateLimits.TubeWall / bar.Slenderness(bar.Section.Plates.Webs[0]))
                : ShareLeftByFlanges(bar, load);
        if (share < 1)
        {
            trace?.Given("kW", share, clause: CutBack, provenance: Provenance.Reconstructed);
        }

        return share;
    }

    /// <summary>The area that a plate loses when only a width of this slenderness still works.</summary>
    public static double LostArea(SteelBar bar, Plate plate, double effective) =>
        plate.Width * plate.Thickness * (1 - (effective / bar.Slenderness(plate)).Within(0, 1));

    private static bool AreWithin(SteelBar bar, Plate[] plates, double limit)
    {
        foreach (var plate in plates)
        {
            if (bar.Slenderness(plate) > limit)
            {
                return false;
            }
        }

        return true;
    }

    private static double LostFromWebs(SteelBar bar, Forces load, double member)
    {
        if (WebRule.Of(bar) is not { } rule)
        {
            return 0;
        }

        var limit = rule.ByEccentricity(bar, load, null);
        var lost = 0.0;
        foreach (var web in bar.Section.Plates.Webs)
        {
            lost += bar.Slenderness(web) > limit ? rule.LostArea(bar, web, limit, member) : 0;
        }

        return lost;
    }

    private static double LostFromFlanges(SteelBar bar, Forces load, double member)
    {
        var limit = FlangeRule.InCompression(bar, load, FlangeRule.FullyStressed(bar), null);
        var lost = 0.0;
        foreach (var flange in bar.Section.Plates.Flanges)
        {
            if (bar.Slenderness(flange) is var slenderness && slenderness > limit)
            {
                var isBoxPlate = bar.Rows.Flange == FlangeType.BoxPlate;
                lost += LostArea(
                    bar,
                    flange,
                    isBoxPlate ? PlateLimits.EffectiveBoxPlate(slenderness, limit, member) : limit
                );
            }
        }

        return lost;
    }

    private static double ShareLeftByFlanges(SteelBar bar, Forces load)
    {
        var section = bar.Section;
        var limit = FlangeRule.FullyStressed(bar);
        var lost = 0.0;
        foreach (var flange in section.Plates.Flanges)
        {
            if (FlangeRule.IsCompressed(bar, flange, load) && bar.Slenderness(flange) > limit)
            {
                lost += LostArea(bar, flange, limit);
            }
        }

        // An angle or a tee loses modulus as the square of its area.
        if (!section.HasTwoFlanges)
        {
            return Math.Pow(1 - (lost / section.Area), 2);
        }

        // A flange acts with the force M/h, so its loss weighs against W/h.
        var modulus = load.Mx == 0 ? section.Ix / Math.Max(section.Top, section.Bottom) : section.CompressedWx(load.Mx);
        return Math.Max(0.05, 1 - (lost * section.Height / modulus));
    }
}
