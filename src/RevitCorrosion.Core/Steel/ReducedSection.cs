using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Steel;

/// <summary>
/// What is left of a section once its too slender plates have buckled. SP 16.13330.2017, 7.3.6. The norm reduces only webs
/// and box plates; here an outstand, a stem or a tube is cut back to its limit too, so that a capacity can be stated.
/// </summary>
internal static class ReducedSection
{
    /// <summary>Ad. Formulas (31)-(36).</summary>
    public static double Area(SteelBar bar, Forces load, Trace? trace)
    {
        var (section, plates) = (bar.Section, bar.Section.Plates);
        if (trace is null && bar.IsStocky)
        {
            return section.Area;
        }

        var slenderness = Curves.Between(bar.EccentricityX(load), 0, bar.GoverningSlenderness, 1, bar.SlendernessX);
        double fromWebs = 0,
            fromFlanges = 0;
        if (plates.Webs.Length > 0)
        {
            var limit = ColumnPlates.Web(bar, load);
            foreach (var web in plates.Webs)
            {
                fromWebs +=
                    section.Shape == Shape.Tube
                        ? section.Area * (1 - TubeShare(bar))
                        : Lost(bar, web, limit, section.Shape, slenderness);
            }
        }

        if (plates.Flanges.Length > 0)
        {
            var limit = ColumnPlates.Flange(bar, load, ColumnPlates.BeamFlange(section.Shape));
            foreach (var flange in plates.Flanges)
            {
                fromFlanges += Lost(bar, flange, limit, section.Shape == Shape.Box ? Shape.Box : null, slenderness);
            }
        }

        var area = section.Area - fromWebs - fromFlanges;
        if (area < section.Area)
        {
            var byNorm = section.Shape == Shape.Box || (fromFlanges == 0 && section.Shape is Shape.I or Shape.Channel);
            trace?.Add(
                "Ad",
                "A − Σ(hef − hd)·tw − Σ(bef − bd)·tf",
                $"{section.Area / 100} − {fromWebs / 100} − {fromFlanges / 100}",
                area / 100,
                Unit.SquareCentimetre,
                Sp16.Clause("7.3.6"),
                byNorm ? Provenance.Verified : Provenance.Reconstructed
            );
        }
        else
        {
            trace?.Given("Ad = A", area / 100, Unit.SquareCentimetre);
        }

        return area;
    }

    /// <summary>Whether every plate is within the lowest limit that any eccentricity gives it, as in most rolled sections.</summary>
    public static bool IsStocky(SteelBar bar) =>
        bar.Section.Shape == Shape.I
        && bar.Slenderness(bar.Section.Plates.Webs[0])
            <= Math.Min(PlateLimits.AxialWeb(bar.GoverningSlenderness), PlateLimits.EccentricWeb(bar.SlendernessX))
        && Math.Min(
            PlateLimits.EccentricOutstand(PlateLimits.AxialOutstand(bar.GoverningSlenderness), bar.SlendernessX, 5),
            PlateLimits.AxialOutstand(0)
        )
            is var limit
        && Array.TrueForAll(bar.Section.Plates.Flanges, flange => bar.Slenderness(flange) <= limit);

    /// <summary>kW, the share of the bending modulus that a too slender compression flange leaves.</summary>
    public static double BendingShare(SteelBar bar, Forces load, Trace? trace)
    {
        if (bar.IsStocky)
        {
            return 1;
        }

        var section = bar.Section;
        var lost = 0.0;
        foreach (var flange in section.Plates.Flanges)
        {
            lost += IsCompressed(flange, load, section.Shape)
                ? Lost(bar, flange, ColumnPlates.BeamFlange(section.Shape), null, 0)
                : 0;
        }

        // The flange acts with the force M/h, so its loss weighs against W/h; an angle or a tee loses modulus as the square of its area.
        var share = section.Shape switch
        {
            Shape.Tube => TubeShare(bar),
            Shape.Angle or Shape.Tee => Math.Pow(1 - (lost / section.Area), 2),
            _ => Math.Max(
                0.05,
                1
                    - (
                        lost
                        * section.Height
                        / (
                            load.Mx == 0
                                ? section.Ix / Math.Max(section.Top, section.Bottom)
                                : section.CompressedWx(load.Mx)
                        )
                    )
            ),
        };
        if (share < 1)
        {
            trace?.Given(
                "kW",
                share,
                clause: new(
                    "the compression flange cut back to its limit slenderness",
                    "сжатый пояс уменьшен до предельной гибкости"
                ),
                provenance: Provenance.Reconstructed
            );
        }

        return share;
    }

    public static bool IsCompressed(Plate flange, Forces load, Shape shape) =>
        load.My != 0 || shape == Shape.Angle || flange.IsTop == load.Mx > 0;

    private static double TubeShare(SteelBar bar) =>
        Math.Min(1, PlateLimits.TubeWall / bar.Slenderness(bar.Section.Plates.Webs[0]));

    private static double Lost(SteelBar bar, Plate plate, double limit, Shape? formulaOf, double memberSlenderness)
    {
        var slenderness = bar.Slenderness(plate);
        if (slenderness <= limit)
        {
            return 0;
        }

        var effective = formulaOf switch
        {
            Shape.I => Math.Min(limit, PlateLimits.EffectiveWeb(slenderness, limit, memberSlenderness)),
            Shape.Box => PlateLimits.EffectiveBoxPlate(slenderness, limit, memberSlenderness),
            _ => limit,
        };
        return plate.Width * plate.Thickness * (1 - (effective / slenderness).Within(0, 1));
    }
}
