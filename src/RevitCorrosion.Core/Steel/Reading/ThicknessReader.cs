using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Turns measured thicknesses into the wear that leaves them.</summary>
internal static class ThicknessReader
{
    /// <summary>How far from a flange's edge a reading at the toe is taken, mm.</summary>
    private const double FromEdge = 5;

    /// <summary>A difference of thickness that rolling and gauging can make, mm.</summary>
    private const double Scatter = 0.3;

    private static readonly Question GaugedAt = new(
        Fields.FlangeGaugedAt,
        new(
            "Where was the sloped flange gauged? A sound one is as thin as this near its edge.",
            "Где замерена полка с уклоном? У кромки такую толщину имеет и неповреждённая полка."
        )
    );

    private static readonly Question WhichFlange = new(
        Fields.Faces,
        new(
            "Which of the unequal flanges was gauged, the top or the bottom one? Give each a row of its own.",
            "Какая из неравных полок замерена: верхняя или нижняя? Для каждой нужна своя строка."
        )
    );

    public static Wear Read(Spot spot, SteelShape shape, List<Text> assumptions)
    {
        var row = spot.Row;
        var profile = shape.Profile;
        if (row.Has(Fields.WallThickness) && Math.Abs(shape.WebAsBuilt - shape.FlangeAsBuilt) > Scatter)
        {
            throw new CannotAssessException(PlatesDiffer(), Fields.WallThickness);
        }

        var wall = Least(row, Fields.WallThickness, shape.Thickest, assumptions);
        var web = Loss(shape.WebAsBuilt, Least(row, Fields.WebThickness, shape.WebAsBuilt, assumptions), wall);
        var flangeReading = Least(row, Fields.FlangeThickness, shape.FlangeAsBuilt, assumptions);
        var flange =
            profile.BottomFlange > 0
                ? LossOfUnequal(spot, profile, assumptions)
                : Loss(
                    profile.FlangeSlope > 0 ? SlopedFlange(spot, profile, flangeReading, web) : shape.FlangeAsBuilt,
                    flangeReading,
                    wall
                );
        if ((web ?? flange) is not { } known)
        {
            return default;
        }

        // A depth or a loss already speaks for the plate that was not measured.
        var unmeasured = row.Has(Fields.CorrosionDepth) || row.Has(Fields.SectionLoss) ? 0 : known;
        if ((web is null || flange is null) && unmeasured > 0)
        {
            assumptions.Add(SameLoss(known));
        }

        return shape.WearOf(web ?? unmeasured, flange ?? unmeasured);
    }

    /// <summary>
    /// A sloped flange is listed by the middle of its outstand. The place is in doubt only where the reading is what a sound
    /// toe gives and the web was measured sound, since rust that takes millimetres of one plate seldom spares the other.
    /// </summary>
    private static double SlopedFlange(Spot spot, Profile profile, double? reading, double? webLoss)
    {
        var outstand = SteelSection.Of(profile).Plates.Flanges.FirstOrDefault().Width + profile.RootRadius;
        var atToe = profile.Flange - (profile.FlangeSlope * ((outstand / 2) - FromEdge));
        if (spot.Row.Words(Fields.FlangeGaugedAt) is { } place)
        {
            return place == "toe" ? atToe : profile.Flange;
        }

        var mayBeToe = reading >= atToe - Scatter && reading < (atToe + profile.Flange) / 2 && atToe < profile.Flange;
        return mayBeToe && webLoss <= Scatter && spot.Suppose(GaugedAt) == End.Mild ? atToe : profile.Flange;
    }

    /// <summary>A reading that the thinner flange could give may as well be the thicker one's, unless the row names its face.</summary>
    private static double? LossOfUnequal(Spot spot, Profile profile, List<Text> assumptions)
    {
        var readings = spot.Row.Numbers(Fields.FlangeThickness);
        if (readings.Count == 0)
        {
            return null;
        }

        if (spot.Row.Choices(Fields.Faces) is ["top" or "bottom"] faces)
        {
            return Math.Max(0, profile.FlangeAt(faces[0] == "top") - readings.Min());
        }

        var thinner = Math.Min(profile.Flange, profile.BottomFlange);
        var thicker = Math.Max(profile.Flange, profile.BottomFlange);
        if (readings.Min() > thinner + Scatter || spot.SupposeWorst(WhichFlange))
        {
            return Math.Max(0, thicker - readings.Min());
        }

        assumptions.Add(ThinnerFlangeTaken(thinner));
        return readings.Max(reading => Math.Max(0, (reading > thinner + Scatter ? thicker : thinner) - reading));
    }

    private static double? Loss(double asBuilt, double? own, double? wall) =>
        (own ?? wall) is { } least ? Math.Max(0, asBuilt - Math.Min(least, wall ?? least)) : null;

    public static double? Least(SurveyRow row, Field field, double nominal, List<Text> assumptions)
    {
        var readings = row.Numbers(field);
        if (readings.Count == 0)
        {
            return null;
        }

        var least = readings.Min();
        if (least > (nominal * 1.15) + 0.5)
        {
            throw new CannotAssessException(TooThick(least, nominal), field);
        }

        assumptions.Add(LeastTaken(field, readings.Count, least));
        return least;
    }

    private static Text PlatesDiffer() =>
        new(
            "This section's web and flanges differ in thickness: enter the readings in web_thickness_mm and flange_thickness_mm.",
            "У этого сечения стенка и полки разной толщины: внесите замеры в web_thickness_mm и flange_thickness_mm."
        );

    private static Text ThinnerFlangeTaken(double thickness) =>
        Text.Of(
            $"Flange readings of {thickness} mm or less are taken as the thinner flange's.",
            $"Замеры полок до {thickness} мм отнесены к более тонкой полке."
        );

    private static Text SameLoss(double loss) =>
        Text.Of(
            $"The plates that were not measured have lost the same {loss} mm.",
            $"Неизмеренные элементы сечения приняты с той же потерей {loss} мм."
        );

    private static Text TooThick(double least, double nominal) =>
        Text.Of(
            $"The readings, from {least} mm, exceed the section's own {nominal} mm: check the section and the plate.",
            $"Замеры (от {least} мм) больше номинальной толщины {nominal} мм: проверьте сечение и место замера."
        );

    private static Text LeastTaken(Field field, int count, double least) =>
        count < 3
            ? Text.Of(
                $"{field.Caption}: the least is taken, {least} mm. GOST 31937, 5.3.3.13 asks for three readings or more.",
                $"{field.Caption}: принят наименьший, {least} мм. ГОСТ 31937, п. 5.3.3.13 требует не менее трёх замеров."
            )
            : Text.Of(
                $"{field.Caption}: the least of {count} readings is taken, {least} mm.",
                $"{field.Caption}: принят наименьший из {count}, {least} мм."
            );
}
