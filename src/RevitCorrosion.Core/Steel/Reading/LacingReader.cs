using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Steel.BuiltUp;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads the lacing or the battens of a built-up bar, with their own readings.</summary>
internal static class LacingReader
{
    public static bool IsMeasured(SurveyRow row) => row.Has(Fields.LacingDepth) || row.Has(Fields.LacingThickness);

    /// <summary>One diagonal or batten as corroded; null where its section is not given.</summary>
    public static SteelSection? Section(Spot spot, Branches branches)
    {
        var row = spot.Row;
        var found = spot.Found;
        if (row.Words(Fields.Lacing) is not { } name)
        {
            found.Gaps.AddRange(
                row.Number(Fields.LacingDepth) > 0 || row.Has(Fields.LacingThickness) ? [NoSection()] : []
            );
            return null;
        }

        var named = SectionChoice.LightestFirst(SectionChoice.Typed(name, Fields.Lacing))[0];
        var sound = SteelSection.Of(named.Profile);
        if (!IsMeasured(row))
        {
            var ofBranches = Math.Max(branches.Top.Wear.Deepest, branches.Bottom.Wear.Deepest);
            found.Assumptions.AddRange(ofBranches > 0 && spot.Loads.Count > 0 ? [AsBranches(ofBranches)] : []);
            return BranchReader.Rusted(sound, ofBranches);
        }

        var shape = sound.Shape;
        var least = ThicknessReader.Least(row, Fields.LacingThickness, shape.Thickest, found.Assumptions);
        var loss = Math.Max(0, Math.Min(shape.WebAsBuilt, shape.FlangeAsBuilt) - least ?? 0);
        var wear = shape.WearOf(FaceDepths.Even(row.Number(Fields.LacingDepth) ?? 0)).Or(shape.WearOf(loss, loss));
        var section = sound.Worn(wear.Times(spot.Growth));
        found.IsDamaged |= section != sound;
        found.Wear = Math.Max(found.Wear ?? 0, section.Wear.Deepest);
        found.SectionLossPct = Math.Max(found.SectionLossPct ?? 0, Math.Round(section.LossPct, 5));
        return section;
    }

    /// <param name="branch">The lacing takes its steel from the same name.</param>
    public static Lacing Read(Spot spot, SteelSection section, SteelCase branch, double pitch)
    {
        var pattern = spot.Row.Words(Fields.LacingPattern) switch
        {
            "triangular" => LacingPattern.Triangular,
            "with-struts" => LacingPattern.WithStruts,
            "crossed" => LacingPattern.Crossed,
            "battens" => LacingPattern.Battens,
            _ => section.Shape is FlatShape ? LacingPattern.Battens : LacingPattern.Triangular,
        };
        var isBatten = pattern == LacingPattern.Battens;
        if (isBatten && pitch <= section.Profile.Height)
        {
            throw new CannotAssessException(BattensOverlap(), Fields.LacingPitch);
        }

        if (!spot.Row.Has(Fields.LacingPattern) && !isBatten)
        {
            spot.Found.Assumptions.Add(Triangular());
        }

        var duty = new Duty(
            new(isBatten ? MemberKind.Beam : MemberKind.Column, Origin.Assumed),
            new(new(section.Rows.StrutGammaC, 1, 1), Origin.Assumed),
            new(StrutLimit.Secondary, Origin.Assumed),
            IsBar: !isBatten
        );
        var steel = StrengthReader.Read(spot, section.Shape, []);
        var damage = SteelReader.Damage(spot, section, []);
        return new(new(section, steel, duty, null, damage, []) { TakesCurveB = branch.TakesCurveB }, pattern, pitch);
    }

    private static Text NoSection() =>
        new(
            "The lacing has readings but no section: enter it in lacing.",
            "Для решётки есть замеры, но нет сечения: задайте его в поле lacing."
        );

    private static Text AsBranches(double depth) =>
        Text.Of(
            $"The lacing was not measured: like the branches, it has lost {depth:0.##} mm from each face. Being thinner it suffers more, so enter lacing_depth_mm.",
            $"Решётка не измерена: как и ветви, она потеряла {depth:0.##} мм с каждой поверхности. Она тоньше и страдает сильнее, поэтому задайте lacing_depth_mm."
        );

    private static Text Triangular() =>
        new(
            "The lacing is triangular, without struts: lacing_pattern is not given.",
            "Решётка принята треугольной, без распорок: поле lacing_pattern не задано."
        );

    private static Text BattensOverlap() =>
        new(
            "The battens are wider than their pitch: check lacing and lacing_pitch_m.",
            "Ширина планок больше их шага: проверьте lacing и lacing_pitch_m."
        );
}
