using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>The rows of SP 16.13330.2017 tables 10 and 23, and 8.5.18: the limits of a compressed flange.</summary>
internal static class FlangeRule
{
    /// <summary>The limit of a beam's fully stressed flange.</summary>
    public static double FullyStressed(SteelBar bar) =>
        bar.Rows.Flange == FlangeType.BoxPlate ? PlateLimits.BeamBoxFlange : PlateLimits.BeamOutstand;

    /// <summary>Whether a moment compresses the plate. A leg is compressed at one edge or the other by any moment.</summary>
    public static bool IsCompressed(SteelBar bar, Plate flange, Forces load)
    {
        var isLeg = bar.Rows.Flange is FlangeType.EqualLeg or FlangeType.UnequalLeg;
        var compressedSide = load.Mx > 0 ? PlatePlace.Top : PlatePlace.Bottom;
        return isLeg || load.My != 0 || flange.Place == compressedSide;
    }

    /// <summary>Formulas (97) and (98): the limit grows as the flange's stress falls below Ry.</summary>
    public static double InBending(SteelBar bar, Forces load, double fullyStressed, Trace? trace)
    {
        var compression = bar.BendingStresses(load).Compression + (Math.Max(0, load.N) / bar.Section.Area);
        var stress = (compression / bar.GammaC(load)).Within(1e-3, bar.Steel.Ry);
        var limit = PlateLimits.BeamFlange(fullyStressed, bar.Steel.Ry, stress);
        trace?.Add(
            "λ̄uf,b",
            "k·√(Ry/σc)",
            $"{fullyStressed}·√({bar.Steel.Ry}/{stress})",
            limit,
            clause: Sp16.Clause("8.5.18")
        );
        return limit;
    }

    /// <param name="asBeam">The limit that holds from m = 20 on.</param>
    public static double InCompression(SteelBar bar, Forces load, double asBeam, Trace? trace)
    {
        var slenderness = bar.Weaker.Slenderness;
        switch (bar.Rows.Flange)
        {
            case FlangeType.BoxPlate:
                return OfBoxPlate(bar, load, Axis.X, asBeam, trace);
            case FlangeType.EqualLeg:
                trace?.ShowAxialEqualLeg(slenderness);
                return PlateLimits.AxialEqualLeg(slenderness);
            case FlangeType.UnequalLeg:
                trace?.ShowAxialChannelOutstand(slenderness);
                return PlateLimits.AxialChannelOutstand(slenderness);
            case FlangeType.ChannelOutstand:
                return TowardsBeam(
                    bar,
                    load,
                    Axis.X,
                    UnderMy(bar, load, OfChannel(bar, load, trace), trace),
                    asBeam,
                    trace
                );
            default:
                return TowardsBeam(
                    bar,
                    load,
                    Axis.X,
                    UnderMy(bar, load, OfOutstand(bar, load, trace), trace),
                    asBeam,
                    trace
                );
        }
    }

    /// <summary>7.3.5 and formula (32): a box's plate may be twice its limit in axial compression, and no more than its limit from mx = 1 on.</summary>
    public static double WithReducedArea(SteelBar bar, Forces load)
    {
        if (load.N <= 0 || bar.Rows.Flange != FlangeType.BoxPlate)
        {
            return 0;
        }

        var limit = OfBoxPlate(bar, load, Axis.X, PlateLimits.BeamBoxFlange, null);
        return Curves.Between(bar.Eccentricity(load, Axis.X), 0, 2 * limit, 1, limit);
    }

    /// <summary>Formula (133), for the plate that a moment about this axis compresses.</summary>
    public static double OfBoxPlate(SteelBar bar, Forces load, Axis axis, double asBeam, Trace? trace)
    {
        var axial = PlateLimits.AxialBoxPlate(bar.Weaker.Slenderness);
        var m = Math.Min(bar.Eccentricity(load, axis), 5);
        var slenderness = bar.About(axis).Slenderness;
        trace?.ShowAxialBoxPlate("λ̄ufc", bar.Weaker.Slenderness);
        trace?.ShowEccentricBoxFlange(axial, slenderness, m);
        return TowardsBeam(bar, load, axis, PlateLimits.EccentricBoxFlange(axial, slenderness, m), asBeam, trace);
    }

    /// <summary>Formulas (37) and (132).</summary>
    private static double OfOutstand(SteelBar bar, Forces load, Trace? trace)
    {
        var axial = PlateLimits.AxialOutstand(bar.Weaker.Slenderness);
        var mx = Math.Min(bar.Eccentricity(load, Axis.X), 5);
        trace?.ShowOutstand("λ̄ufc", bar.Weaker.Slenderness, "37");
        trace?.ShowEccentricOutstand(axial, bar.X.Slenderness, mx);
        return PlateLimits.EccentricOutstand(axial, bar.X.Slenderness, mx);
    }

    /// <summary>Formulas (38) and (134).</summary>
    private static double OfChannel(SteelBar bar, Forces load, Trace? trace)
    {
        var axial = PlateLimits.AxialChannelOutstand(bar.Weaker.Slenderness);
        trace?.ShowAxialChannelOutstand(bar.Weaker.Slenderness);
        if (load.Mx == 0)
        {
            return axial;
        }

        var eccentric = new Knot(1, "λ̄uf,x", PlateLimits.AxialOutstand(bar.X.Slenderness));
        trace?.ShowOutstand(eccentric.Symbol, bar.X.Slenderness, "134");
        return Knot.Between("λ̄uf", "mx", bar.Eccentricity(load, Axis.X), new(0, "λ̄ufc", axial), eccentric, trace);
    }

    /// <summary>Formula (135), where it is lower than the limit without My.</summary>
    private static double UnderMy(SteelBar bar, Forces load, double limit, Trace? trace)
    {
        var weakAxis = new Knot(1, "λ̄uf,y", PlateLimits.AxialOutstand(bar.Y.Slenderness));
        if (load.My == 0 || weakAxis.Value >= limit)
        {
            return limit;
        }

        trace?.ShowOutstand(weakAxis.Symbol, bar.Y.Slenderness, "135");
        return Knot.Between("λ̄uf", "my", bar.Eccentricity(load, Axis.Y), new(0, "λ̄uf", limit), weakAxis, trace);
    }

    /// <summary>From m = 5 to 20 the limit runs into a beam's. The note to table 23.</summary>
    private static double TowardsBeam(SteelBar bar, Forces load, Axis axis, double limit, double asBeam, Trace? trace)
    {
        var m = bar.Eccentricity(load, axis);
        var beam = new Knot(AnnexD.LargestEccentricity, "λ̄uf,b", asBeam);
        return m <= 5 ? limit : Knot.Between("λ̄uf", "m", m, new(5, "λ̄uf", limit), beam, trace);
    }
}
