using Autodesk.Revit.DB.Structure.StructuralSections;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Reading;

/// <summary>Turns the section that a family declares into a profile.</summary>
internal static class StructuralSections
{
    /// <summary>Whether the section is of a kind that has no checks, which its width and height alone would hide.</summary>
    public static bool IsUnsupported(StructuralSection section) =>
        section switch
        {
            StructuralSectionGeneralC channel => channel.LipLength > 0,
            StructuralSectionGeneralLA angle => angle.LipLength > 0,
            _ => section
                is StructuralSectionColdFormed
                    or StructuralSectionConcreteCross
                    or StructuralSectionConcreteRectangleCut,
        };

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
            StructuralSectionIWelded i => Welded(i),
            StructuralSectionGeneralC channel => Bent(Shape.Channel, channel),
            StructuralSectionGeneralLA angle => Bent(Shape.Angle, angle),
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

    private static Profile Welded(StructuralSectionIWelded section)
    {
        var top = section.TopFlangeWidth.Mm();
        var bottom = section.BottomFlangeWidth.Mm();
        var topThickness = section.TopFlangeThickness.Mm();
        var bottomThickness = section.BottomFlangeThickness.Mm();

        // In a profile 0 would mean "as the other flange", so a missing size must leave it without any.
        var width = Math.Min(Math.Min(top, bottom), bottomThickness) > 0 ? Math.Max(top, bottom) : 0;
        return new(Shape.I, section.Height.Mm(), width, section.WebThickness.Mm(), topThickness)
        {
            TopWidth = top < bottom ? top : 0,
            BottomWidth = bottom < top ? bottom : 0,
            BottomFlange = bottomThickness == topThickness ? 0 : bottomThickness,
        };
    }

    private static Profile Bent(Shape shape, StructuralSectionColdFormed section)
    {
        var wall = Wall(section.WallDesignThickness, section.WallNominalThickness);
        return new(shape, section.Height.Mm(), section.Width.Mm(), wall, wall)
        {
            IsBent = true,
            RootRadius = section.InnerFillet.Mm(),
        };
    }

    private static double Wall(double design, double nominal) => (design > 0 ? design : nominal).Mm();
}
