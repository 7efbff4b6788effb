using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

internal static class DefectReader
{
    private static readonly Field[] OnlyOfConcrete = [Fields.ConcreteTests, Fields.Cover, Fields.Carbonation];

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
            if (key == "cracks" && family == MaterialFamily.Concrete && spot.Row.Number(Fields.CrackWidth) > 0)
            {
                // The readings say which cracks they are.
                continue;
            }

            spot.Found.Defects.Add(new(Meaning(key, spot, family)) { Place = PlaceReader.Of(spot.Row) });
            if (key == DefectNames.Corrosion && !spot.Row.IsMeasured)
            {
                spot.Found.Gaps.Add(NotMeasured());
            }
        }

        if (family == MaterialFamily.Steel)
        {
            ReadConcreteSigns(spot);
        }
    }

    /// <summary>In steel a crack of any width or kind is a defect, and the other readings of concrete mean nothing.</summary>
    private static void ReadConcreteSigns(Spot spot)
    {
        var row = spot.Row;
        var width = row.Number(Fields.CrackWidth);
        if (width > 0 || (width is null && row.Has(Fields.CrackKind)))
        {
            spot.Found.IsDamaged = true;
            spot.Found.Defects.Add(new("steel-cracked") { Size = width });
        }

        foreach (var field in OnlyOfConcrete)
        {
            if (row.Has(field) && row.Numbers(field).Any(reading => reading > 0))
            {
                spot.Found.Gaps.Add(NotOfSteel(field));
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

    private static Text NotOfSteel(Field field) =>
        Text.Of(
            $"{field.Key} is a reading of concrete, and this member is of steel. Clear it, or correct the material.",
            $"Поле {field.Key} относится к железобетону, а элемент стальной. Очистите его или исправьте материал."
        );

    private static Text NotMeasured() =>
        new(
            "Corrosion was seen but not measured: enter its depth, the section loss or the thicknesses.",
            "Коррозия отмечена, но не измерена: задайте её глубину, потерю сечения или замеры толщины."
        );
}
