using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>What visible defects cost the bars, on top of their loss of area. RD 153-34.1-21.326-2001.</summary>
internal static class BondLoss
{
    /// <summary>The share of a normal section's capacity that goes with the cover.</summary>
    public const double WithoutCover = 0.3;

    private const double WithCracks = 0.2;

    public static double Of(SurveyRow row)
    {
        var measured = SignReader.WidthAlongBars(row) > ServiceLimits.Hairline ? WithCracks : 0;
        return row.Has(Fields.Defects) ? Math.Max(measured, row.Choices(Fields.Defects).Max(Of)) : measured;
    }

    /// <summary>Whether the first signs of rusting bars were seen.</summary>
    public static bool ShowsRust(SurveyRow row) =>
        SignReader.WidthAlongBars(row) is > 0 and <= ServiceLimits.Hairline
        || row.Choices(Fields.Defects).Any(defect => defect is "hairline-cracks" or "rust-stains" or "bars-corroded");

    private static double Of(string defect) =>
        defect switch
        {
            "cracks-along-bars" or "cracks-along-bars-at-support" or "longitudinal-cracks" => WithCracks,
            "delamination" or "delamination-at-support" or "bars-exposed" => WithoutCover,
            _ => 0,
        };
}
