using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Turns a spot's readings into a worn section. Where readings of several kinds are given, the worse holds on every surface.</summary>
internal static class WearReader
{
    public static SteelSection Read(Spot spot, SteelSection sound, List<Text> assumptions)
    {
        var row = spot.Row;
        var shape = sound.Shape;
        var faces = row.Choices(Fields.Faces);
        var depth = row.Number(Fields.CorrosionDepth) ?? 0;
        if (
            row.Number(Fields.SectionLoss) is > 0 and var loss
            && DepthOfLoss(sound, Exposed(faces), loss) is var equivalent
            && equivalent > depth
        )
        {
            depth = equivalent;
            assumptions.Add(
                Text.Of(
                    $"The loss of {loss} % is spread as an even {depth:0.##} mm over the damaged faces.",
                    $"Потеря {loss} % распределена равномерно: {depth:0.##} мм с каждой повреждённой поверхности."
                )
            );
        }

        if (depth > 0 && faces.Count == 0)
        {
            assumptions.Add(
                shape.IsClosed
                    ? new(
                        "No faces are given: all outer faces are corroded, and the inside is sound.",
                        "Грани не заданы: повреждены все наружные поверхности, внутренняя полость не повреждена."
                    )
                    : new("No faces are given: all are corroded.", "Грани не заданы: повреждены все поверхности.")
            );
        }

        var wear = shape.WearOf(Exposed(faces).Times(depth)).Or(Measured(shape, row, assumptions));
        return sound.Worn(wear.Times(spot.Growth));
    }

    /// <summary>A depth of 1 on each of the chosen faces, or on all where none is chosen.</summary>
    private static FaceDepths Exposed(IReadOnlyList<string> faces)
    {
        double On(string face) => faces.Count == 0 || faces.Contains("all") || faces.Contains(face) ? 1 : 0;
        return new(On("top"), On("bottom"), On("left"), On("right"));
    }

    /// <summary>The depth that takes this share of the area, or that rusts the faces away if they hold less.</summary>
    private static double DepthOfLoss(SteelSection sound, FaceDepths exposed, double lossPct)
    {
        var shape = sound.Shape;
        double Excess(double depth)
        {
            var area = shape.Draw(shape.WearOf(exposed.Times(depth))).Outline.Moments().Area;
            return (100 * (1 - (area / sound.Area))) - lossPct;
        }

        var deepest = shape.Thickest;
        return
            Excess(deepest) > 0
            && MathNet.Numerics.RootFinding.Brent.TryFindRoot(Excess, 0, deepest, 1e-9, 100, out var root)
            ? root
            : deepest;
    }

    private static Wear Measured(SteelShape shape, SurveyRow row, List<Text> assumptions)
    {
        var profile = shape.Profile;
        var web = ThicknessLoss(
            row,
            row.Has(Fields.WebThickness) ? Fields.WebThickness : Fields.WallThickness,
            profile.Web,
            assumptions
        );
        var flange = ThicknessLoss(
            row,
            row.Has(Fields.FlangeThickness) ? Fields.FlangeThickness : Fields.WallThickness,
            profile.Flange,
            assumptions
        );
        if ((web ?? flange) is not { } known)
        {
            return default;
        }

        if (row.Has(Fields.WallThickness) && Math.Abs(profile.Web - profile.Flange) > 0.3)
        {
            throw new CannotAssessException(
                new(
                    "This section's web and flanges differ in thickness: enter the readings in web_thickness_mm and flange_thickness_mm.",
                    "У этого сечения стенка и полки разной толщины: внесите замеры в web_thickness_mm и flange_thickness_mm."
                ),
                Fields.WallThickness
            );
        }

        // A depth or a loss already speaks for the plate that was not measured.
        var unmeasured = row.Has(Fields.CorrosionDepth) || row.Has(Fields.SectionLoss) ? 0 : known;
        if ((web is null || flange is null) && unmeasured > 0)
        {
            assumptions.Add(
                Text.Of(
                    $"The plates that were not measured have lost the same {known} mm.",
                    $"Неизмеренные элементы сечения приняты с той же потерей {known} мм."
                )
            );
        }

        return shape.WearOf(web ?? unmeasured, flange ?? unmeasured);
    }

    private static double? ThicknessLoss(SurveyRow row, Field field, double nominal, List<Text> assumptions)
    {
        var readings = row.Numbers(field);
        if (readings.Count == 0)
        {
            return null;
        }

        var least = readings.Min();
        if (least > (nominal * 1.15) + 0.5)
        {
            throw new CannotAssessException(
                Text.Of(
                    $"The readings, from {least} mm, exceed the section's own {nominal} mm: check the section and the plate.",
                    $"Замеры (от {least} мм) больше номинальной толщины {nominal} мм: проверьте сечение и место замера."
                ),
                field
            );
        }

        assumptions.Add(
            readings.Count < 3
                ? Text.Of(
                    $"{field.Caption}: the least is taken, {least} mm. GOST 31937, 5.3.3.13 asks for three readings or more.",
                    $"{field.Caption}: принят наименьший, {least} мм. ГОСТ 31937, п. 5.3.3.13 требует не менее трёх замеров."
                )
                : Text.Of(
                    $"{field.Caption}: the least of {readings.Count} readings is taken, {least} mm.",
                    $"{field.Caption}: принят наименьший из {readings.Count}, {least} мм."
                )
        );
        return Math.Max(0, nominal - least);
    }
}
