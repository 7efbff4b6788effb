using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

internal static class PlaceReader
{
    /// <summary>Where a row's damage lies; null, which is anywhere, if it names no place on the member.</summary>
    public static Place? Of(SurveyRow row) => IsOffMember(row) ? null : AsTyped(row);

    /// <summary>Such a place is an elevation, is in another unit, or has its ends swapped.</summary>
    public static bool IsOffMember(SurveyRow row) =>
        AsTyped(row) is { } place && (place.From > place.To || place.From > 1000 * row.Number(Fields.Length));

    /// <summary>Null if the row does not say. Without an end it runs to the member's.</summary>
    public static Place? AsTyped(SurveyRow row)
    {
        var from = row.Number(Fields.SpotFrom);
        var to = row.Number(Fields.SpotTo);
        if (from is null && to is null)
        {
            return null;
        }

        return new(1000 * (from ?? 0), 1000 * (to ?? row.Number(Fields.Length) ?? double.PositiveInfinity));
    }
}
