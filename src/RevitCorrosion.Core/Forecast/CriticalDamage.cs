using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Forecast;

/// <summary>Finds the multiple of today's damage at which a member enters a category, in as few runs of its checks as it can.</summary>
internal sealed class CriticalDamage(List<SpotAssessment> today, Func<double, List<SpotAssessment>> at, double farthest)
{
    private const int MostRuns = 30;
    private const double Aim = 0.9999,
        NearEnough = 0.9997,
        Resolution = 5e-4;

    private readonly List<(double Factor, List<SpotAssessment> Spots)> runs = [(1, today)];

    /// <summary>Null if the category is not reached by the farthest factor.</summary>
    public double? Of(Category category)
    {
        // A spot that the checks can no longer assess is not counted on.
        bool IsReached(List<SpotAssessment> spots) =>
            spots.Exists(spot => spot.Verdict.Category >= category || spot.Verdict.Category == Category.NotAssessed);
        double Nearness(int run) => runs[run].Spots.Max(spot => spot.Nearness(category));
        for (var count = 0; ; count++)
        {
            var high = runs.Where(run => IsReached(run.Spots))
                .Select(run => run.Factor)
                .DefaultIfEmpty(double.PositiveInfinity)
                .Min();
            var low = runs.Where(run => run.Factor < high).Select(run => run.Factor).DefaultIfEmpty(1).Max();
            if (low >= farthest)
            {
                return null;
            }

            if (
                high - low <= Resolution * low
                || count == MostRuns
                || Nearness(runs.FindIndex(run => run.Factor == low)) is >= NearEnough and <= 1
            )
            {
                return low;
            }

            var last = runs.Count - 1;
            var guess =
                last == 0
                    ? 1 / Math.Max(Nearness(0), 0.01)
                    : runs[last].Factor
                        + (
                            (Aim - Nearness(last))
                            * (runs[last].Factor - runs[last - 1].Factor)
                            / (Nearness(last) - Nearness(last - 1))
                        );

            // The secant cannot find a jump, such as a plate rusting through, so halving takes over from it.
            var next =
                guess > low && guess < high && count < 8 ? guess
                : double.IsPositiveInfinity(high) ? low * 4
                : Math.Sqrt(low * high);
            next = Math.Min(next, farthest);
            runs.Add((next, at(next)));
        }
    }
}
