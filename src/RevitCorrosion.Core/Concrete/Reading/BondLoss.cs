using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>What visible defects cost the bars, on top of their loss of area. RD 153-34.1-21.326-2001.</summary>
internal static class BondLoss
{
    /// <summary>The share of a normal section's capacity that goes with the cover.</summary>
    public const double WithoutCover = 0.3;

    private const double WithCracks = 0.2;

    public static double Of(SurveyRow row) => row.Choices(Fields.Defects).Select(Of).DefaultIfEmpty(0).Max();

    /// <summary>Whether the first signs of rusting bars were seen.</summary>
    public static bool ShowsRust(SurveyRow row) =>
        row.Choices(Fields.Defects).Any(defect => defect is "hairline-cracks" or "rust-stains" or "bars-corroded");

    private static double Of(string defect) =>
        defect switch
        {
            "cracks-along-bars" or "cracks-along-bars-at-support" or "longitudinal-cracks" => WithCracks,
            "delamination" or "delamination-at-support" or "bars-exposed" => WithoutCover,
            _ => 0,
        };
}
