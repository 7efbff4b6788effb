using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Forecast;

/// <summary>How a spot's capacity falls as its own pattern of damage deepens.</summary>
internal static class CapacityCurve
{
    private const int Intervals = 16;

    public static Text Axis { get; } = new("Residual capacity, %", "Остаточная несущая способность, %");

    public static Plot? AgainstDepth(SpotAssessment surveyed)
    {
        var isSteel = surveyed.Family == MaterialFamily.Steel;
        if (
            (isSteel ? surveyed.Found.Wear : surveyed.Spot.Row.Number(Fields.CorrosionDepth)) is not ({ } depth and > 0)
            || surveyed.Found.ResidualCapacity is not { } residual
        )
        {
            return null;
        }

        var deepest = residual == 0 ? depth : Math.Max(2 * depth, isSteel ? 2 : 50);
        var curve = new List<Point2>();
        for (var i = 0; i <= Intervals && !curve.Exists(point => point.Y == 0); i++)
        {
            var factor = deepest * i / Intervals / depth;
            if (Ageing.Deepened(surveyed, factor).Found.ResidualCapacity is { } capacity)
            {
                curve.Add(new(factor * depth, 100 * capacity));
            }
        }

        return new(
            "capacity-against-depth",
            new("Capacity against corrosion depth", "Несущая способность в зависимости от глубины коррозии"),
            new("Depth, mm", "Глубина, мм"),
            Axis,
            [
                new(new("Calculated", "Расчёт"), SeriesStyle.Damaged, curve),
                new(new("Surveyed", "По обследованию"), SeriesStyle.Points, [new(depth, 100 * residual)]),
            ]
        );
    }
}
