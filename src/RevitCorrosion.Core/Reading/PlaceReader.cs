using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

internal static class PlaceReader
{
    /// <summary>Where a row says that its damage lies; null if it does not say. Without an end it runs to the member's.</summary>
    public static Place? Of(SurveyRow row)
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
