using Autodesk.Revit.DB.Structure.StructuralSections;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Reading;

/// <summary>Turns the section that a family declares into a profile.</summary>
internal static class StructuralSections
{
    /// <summary>Whether the section is of a kind that has no checks, which its width and height alone would hide.</summary>
    public static bool IsUnsupported(StructuralSection section) =>
        section
            is StructuralSectionColdFormed
                or StructuralSectionConcreteCross
                or StructuralSectionConcreteRectangleCut
        || (
            section is StructuralSectionIWelded welded
            && (
                welded.TopFlangeWidth.Mm() != welded.BottomFlangeWidth.Mm()
                || welded.TopFlangeThickness.Mm() != welded.BottomFlangeThickness.Mm()
            )
        );

    /// <summary>Null when the section lacks a size. I, tee and hollow sections all derive from the rectangular one, so the order matters.</summary>
    public static Profile? ProfileOf(StructuralSection section)
    {
        var profile = section switch
        {
            StructuralSectionGeneralI i => Rolled(Shape.I, i) with
            {
                ToeRadius = i.FlangeFillet.Mm(),
                FlangeSlope = Math.Tan(i.SlopedFlangeAngle),
            },
            StructuralSectionIWideFlange i => Rolled(Shape.I, i),
            StructuralSectionGeneralU u => Rolled(Shape.Channel, u) with
            {
                ToeRadius = u.FlangeFillet.Mm(),
                FlangeSlope = Math.Tan(u.SlopedFlangeAngle),
            },
            StructuralSectionGeneralW angle => Rolled(Shape.Angle, angle) with { ToeRadius = angle.FlangeFillet.Mm() },
            StructuralSectionGeneralT tee => Rolled(Shape.Tee, tee),
            StructuralSectionIWelded i => new(
                Shape.I,
                i.Height.Mm(),
                i.TopFlangeWidth.Mm(),
                i.WebThickness.Mm(),
                i.TopFlangeThickness.Mm()
            ),
            StructuralSectionGeneralH box when Wall(box.WallDesignThickness, box.WallNominalThickness) is var wall =>
                new(Shape.Box, box.Height.Mm(), box.Width.Mm(), wall, wall) { RootRadius = box.OuterFillet.Mm() },
            StructuralSectionGeneralR tube when Wall(tube.WallDesignThickness, tube.WallNominalThickness) is var wall =>
                new(Shape.Tube, tube.Diameter.Mm(), tube.Diameter.Mm(), wall, wall),
            StructuralSectionConcreteT tee => new(
                Shape.Tee,
                tee.Height.Mm(),
                tee.Width.Mm(),
                (tee.Width - (2 * tee.CantileverLength)).Mm(),
                tee.CantileverHeight.Mm()
            ),
            StructuralSectionConcreteRectangle
            or StructuralSectionGeneralF when section is StructuralSectionRectangular solid => new(
                Shape.Rectangle,
                solid.Height.Mm(),
                solid.Width.Mm()
            ),
            StructuralSectionRound round => new Profile(Shape.Circle, round.Diameter.Mm(), round.Diameter.Mm()),
            _ => null,
        };
        return
            profile
                is { Height: > 0, Width: > 0 }
                    and ({ Shape: Shape.Rectangle or Shape.Circle } or { Web: > 0, Flange: > 0 })
            ? profile
            : null;
    }

    private static Profile Rolled(Shape shape, StructuralSectionHotRolled section) =>
        new(shape, section.Height.Mm(), section.Width.Mm(), section.WebThickness.Mm(), section.FlangeThickness.Mm())
        {
            RootRadius = section.WebFillet.Mm(),
        };

    private static double Wall(double design, double nominal) => (design > 0 ? design : nominal).Mm();
}
