using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Damage that does not run along the whole member.</summary>
internal static class LocalDamage
{
    /// <summary>Within this share of the length from a pinned end, buckling bends a member next to nothing.</summary>
    private const double EndZone = 0.1;

    /// <summary>Whether the row has a bow, a deflection, a cut-out or a hole.</summary>
    public static bool IsRecorded(SurveyRow row) =>
        row.Number(Fields.Bow) > 0
        || row.Number(Fields.Deflection) > 0
        || row.Number(Fields.CutOut) > 0
        || row.Number(Fields.Hole) > 0;

    /// <summary>
    /// Formulas (5) and (106) take the net section, and (7) and (109) the gross one. Only μ = 1 says that the end is
    /// pinned: any other leans on its fixity, which the rust weakens.
    /// </summary>
    public static bool IsRustLocal(Spot spot, SteelSection section, Restraint? restraint, List<Text> assumptions)
    {
        if (section == section.Sound || restraint is null || PlaceReader.Of(spot.Row) is not { Length: > 0 } place)
        {
            return false;
        }

        var length = restraint.Length;
        var isOwn = spot.OriginOf(Fields.SpotFrom) != Origin.Default && spot.OriginOf(Fields.SpotTo) != Origin.Default;
        var isAtEnd =
            place.To <= EndZone * length * 1.0001
            || (place.From >= (1 - EndZone) * length * 0.9999 && place.From < length);
        var isPinned = restraint.EffectiveX == length && restraint.EffectiveY == length;
        if (!isOwn || !isAtEnd || !isPinned)
        {
            return false;
        }

        assumptions.Add(RestIsSound());
        return true;
    }

    private static Text RestIsSound() =>
        new(
            "The rust is short and lies at a pinned end: strength and plates are checked on the thinned section, and overall stability on the sound one. Rust elsewhere needs a row of its own.",
            "Коррозия занимает короткий участок у шарнирного конца: прочность и местная устойчивость проверены по ослабленному сечению, общая устойчивость — по целому. Для коррозии в других местах нужна своя строка."
        );
}
