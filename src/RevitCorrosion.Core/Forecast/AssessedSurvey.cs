using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Forecast;

/// <summary>One date's spots, worst first.</summary>
internal sealed record AssessedSurvey(DateTime? Date, List<SpotAssessment> Spots)
{
    public HistoryEntry Entry() =>
        new(
            Date,
            Spots.Max(each => each.Found.Wear ?? each.Spot.Row.Number(Fields.CorrosionDepth)),
            Spots.Max(each => each.Found.SectionLossPct),
            Spots.Min(each => each.Found.ResidualCapacity),
            Spots[0].Verdict.Category
        );
}
