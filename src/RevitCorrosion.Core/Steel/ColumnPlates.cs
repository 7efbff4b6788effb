using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Steel;

/// <summary>Chooses the plate limits of a compressed member by its shape and eccentricity. SP 16.13330.2017, tables 9, 10, 22 and 23.</summary>
internal static class ColumnPlates
{
    public static double AxialWeb(SteelBar bar) =>
        bar.Section.Shape switch
        {
            Shape.I => PlateLimits.AxialWeb(bar.GoverningSlenderness),
            Shape.Tube => PlateLimits.TubeWall,
            Shape.Tee => PlateLimits.TeeStem(
                bar.GoverningSlenderness,
                bar.Section.Width / bar.Section.Plates.Webs[0].Width
            ),
            Shape.Channel when !bar.Section.IsRolled => PlateLimits.AxialFormedChannelWeb(bar.GoverningSlenderness),
            _ => PlateLimits.AxialBoxPlate(bar.GoverningSlenderness),
        };

    /// <summary>The web's limit that does not depend on the size of the load, only on its eccentricity: type 1 of table 22.</summary>
    public static double Web(SteelBar bar, Forces load)
    {
        var (axial, mx) = (AxialWeb(bar), bar.EccentricityX(load));
        if (bar.Section.Shape is Shape.Tube or Shape.Tee)
        {
            return axial;
        }

        var eccentric = bar.Section.Shape == Shape.Channel ? axial : PlateLimits.EccentricWeb(bar.SlendernessX);
        var limit =
            mx <= 1
                ? Curves.Between(mx, 0, axial, 1, eccentric)
                : Curves.Between(mx, 10, eccentric, Buckling.LargestEccentricity, PlateLimits.BeamWeb);

        // Bent about y, a box's upright wall is its compressed flange.
        return bar.Section.Shape == Shape.Box && load.My != 0
            ? Math.Min(
                limit,
                BoxFlange(bar, bar.SlendernessY, bar.EccentricityY(load), PlateLimits.BeamBoxFlange)
                    + (Math.Max(0, limit - axial) * mx / (mx + bar.EccentricityY(load)))
            )
            : limit;
    }

    /// <param name="bar">The member.</param>
    /// <param name="load">Its forces.</param>
    /// <param name="asBeam">The limit that holds from m = 20 on.</param>
    public static double Flange(SteelBar bar, Forces load, double asBeam)
    {
        var (section, mx) = (bar.Section, bar.EccentricityX(load));
        if (section.Shape == Shape.Box)
        {
            return BoxFlange(bar, bar.SlendernessX, mx, asBeam);
        }

        if (section.Shape == Shape.Angle)
        {
            return section.Profile.Height == section.Profile.Width
                ? PlateLimits.AxialEqualLeg(bar.GoverningSlenderness)
                : PlateLimits.AxialChannelOutstand(bar.GoverningSlenderness);
        }

        var axial =
            section.Shape == Shape.Channel
                ? PlateLimits.AxialChannelOutstand(bar.GoverningSlenderness)
                : PlateLimits.AxialOutstand(bar.GoverningSlenderness);
        var eccentric =
            section.Shape == Shape.Channel
                ? Curves.Between(mx, 0, axial, 1, PlateLimits.AxialOutstand(bar.SlendernessX))
                : PlateLimits.EccentricOutstand(axial, bar.SlendernessX, Math.Min(mx, 5));
        var weak = Curves.Between(
            bar.EccentricityY(load),
            0,
            eccentric,
            1,
            Math.Min(eccentric, PlateLimits.AxialOutstand(bar.SlendernessY))
        );
        return Curves.Between(mx, 5, weak, Buckling.LargestEccentricity, asBeam);
    }

    public static double BeamFlange(Shape shape) =>
        shape == Shape.Box ? PlateLimits.BeamBoxFlange : PlateLimits.BeamOutstand;

    private static double BoxFlange(SteelBar bar, double slenderness, double m, double asBeam) =>
        Curves.Between(
            m,
            5,
            PlateLimits.EccentricBoxFlange(
                PlateLimits.AxialBoxPlate(bar.GoverningSlenderness),
                slenderness,
                Math.Min(m, 5)
            ),
            Buckling.LargestEccentricity,
            asBeam
        );
}
