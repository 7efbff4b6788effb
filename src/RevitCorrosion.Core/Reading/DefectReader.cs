using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

internal static class DefectReader
{
    /// <summary>Adds the defects that were seen at a spot of any material.</summary>
    public static void Read(Spot spot, MaterialFamily family)
    {
        foreach (var key in spot.Row.Choices(Fields.Defects))
        {
            if (key == DefectNames.None)
            {
                continue;
            }

            spot.Found.IsDamaged = true;
            spot.Found.Defects.Add(new(Meaning(key, spot, family)) { Place = PlaceReader.Of(spot.Row) });
            if (key == DefectNames.Corrosion && !spot.Row.IsMeasured)
            {
                spot.Found.Gaps.Add(NotMeasured());
            }
        }
    }

    private static string Meaning(string key, Spot spot, MaterialFamily family)
    {
        if (key == DefectNames.HeavyCorrosion && DefectDescription.HasMeasuredLoss(spot.Row))
        {
            // The readings say how heavy it is.
            return DefectNames.Corrosion;
        }

        if (key == DefectNames.LongitudinalCracks && family != MaterialFamily.Steel && !MayBeCompressed(spot))
        {
            return DefectNames.CracksAlongBars;
        }

        return key;
    }

    private static bool MayBeCompressed(Spot spot) =>
        spot.Kind == MemberKind.Column || (spot.StatedKind is null && spot.Loads.Any(load => load.N > 0));

    private static Text NotMeasured() =>
        new(
            "Corrosion was seen but not measured: enter its depth, the section loss or the thicknesses.",
            "Коррозия отмечена, но не измерена: задайте её глубину, потерю сечения или замеры толщины."
        );
}
