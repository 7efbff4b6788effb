using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

internal static class DefectReader
{
    /// <summary>Adds the defects that were seen at a spot of any material.</summary>
    public static void Read(Spot spot)
    {
        foreach (var key in spot.Row.Choices(Fields.Defects))
        {
            if (key != DefectNames.None)
            {
                spot.Found.IsDamaged = true;
                spot.Found.Defects.Add(new(key) { Place = PlaceReader.Of(spot.Row) });
            }
        }
    }
}
