using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

internal static class BondLoss
{
    /// <summary>The share of a normal section's capacity that lost bond costs, on top of the bars' loss. RD 153-34.1-21.326-2001.</summary>
    public static double Of(SurveyRow row) => row.Choices(Fields.Defects).Select(Of).DefaultIfEmpty(0).Max();

    private static double Of(string defect) =>
        defect switch
        {
            "cracks-along-bars" or "cracks-along-bars-at-support" or DefectNames.LongitudinalCracks => 0.2,
            "delamination" or "delamination-at-support" or "bars-exposed" => 0.3,
            _ => 0,
        };
}
