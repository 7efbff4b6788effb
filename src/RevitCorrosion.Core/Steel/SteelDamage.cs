using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>Turns a spot's readings into a worn section. Where readings of several kinds are given, the worse holds on every surface.</summary>
internal static class SteelDamage
{
    public static SteelSection Apply(SteelSection sound, SurveyRow row, List<Text> assumptions)
    {
        var faces = row.Choices(Fields.Faces);
        var depth = row.Number(Fields.CorrosionDepth) ?? 0;
        if (
            row.Number(Fields.SectionLoss) is > 0 and var loss
            && DepthOfLoss(sound, faces, loss) is var equivalent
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
                sound.Shape is Shape.Box or Shape.Tube
                    ? new(
                        "No faces are given: all outer faces are corroded, and the inside is sound.",
                        "Грани не заданы: повреждены все наружные поверхности, внутренняя полость не повреждена."
                    )
                    : new("No faces are given: all are corroded.", "Грани не заданы: повреждены все поверхности.")
            );
        }

        return sound.Worn(Wear.OnFaces(sound.Shape, depth, faces).Or(Measured(sound.Profile, row, assumptions)));
    }

    /// <summary>The depth that takes this share of the area, or that rusts the faces away if they hold less.</summary>
    private static double DepthOfLoss(SteelSection sound, IReadOnlyList<string> faces, double lossPct)
    {
        double Excess(double depth) =>
            (
                100
                * (
                    1
                    - (
                        SteelOutline.Of(sound.Profile, Wear.OnFaces(sound.Shape, depth, faces)).Outline.Moments().Area
                        / sound.Area
                    )
                )
            ) - lossPct;
        var deepest = Math.Max(sound.Profile.Web, sound.Profile.Flange);
        return
            Excess(deepest) > 0
            && MathNet.Numerics.RootFinding.Brent.TryFindRoot(Excess, 0, deepest, 1e-9, 100, out var root)
            ? root
            : deepest;
    }

    private static Wear Measured(Profile profile, SurveyRow row, List<Text> assumptions)
    {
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

        return profile.Shape == Shape.Tube
            ? Wear.OfPlates(Shape.Tube, Math.Max(web ?? 0, flange ?? 0), Math.Max(web ?? 0, flange ?? 0))
            : Wear.OfPlates(profile.Shape, web ?? unmeasured, flange ?? unmeasured);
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
