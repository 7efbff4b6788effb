using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;

namespace RevitCorrosion.Core.Forecast;

/// <summary>Samples the time that damage needs to reach a critical size, given the errors of the reading and of the rate.</summary>
internal static class TimeRange
{
    private const int Samples = 400;

    // Every member meets the same draws, so that no result depends on the order or the number of threads.
    private static readonly double[] ReadingErrors = Array.ConvertAll(Draws(seed: 1), z =>
        Math.Exp(-GrowthLaw.ReadingSpread * z)
    );
    private static readonly double[] RateDraws = Draws(seed: 2);

    /// <param name="law">How the damage grows.</param>
    /// <param name="critical">The damage at which the category is reached, as a multiple of today's; null if it never is.</param>
    public static TimeToCategory Of(GrowthLaw law, double? critical)
    {
        if (critical is not { } factor)
        {
            return new(null, null, null);
        }

        // The time rises with the growth that is still needed, so that is what the percentiles are taken of.
        var needed = new double[Samples];
        for (var i = 0; i < Samples; i++)
        {
            needed[i] = 1 + (((factor * ReadingErrors[i]) - 1) * Math.Exp(-law.RateSpread * RateDraws[i]));
        }

        double? Years(double growth) =>
            law.YearsTo(growth) is var years && years <= MemberForecast.HorizonYears ? Math.Round(years, 1) : null;
        var (early, late) = (
            ArrayStatistics.QuantileInplace(needed, 0.05),
            ArrayStatistics.QuantileInplace(needed, 0.95)
        );

        // 0 is kept for a category that has been reached.
        return new(Years(factor) is { } median ? Math.Max(0.1, median) : null, Years(early), Years(late));
    }

    /// <summary>A Latin hypercube: one draw from each equally likely slice of the normal distribution, in a seeded order.</summary>
    private static double[] Draws(int seed)
    {
        var random = new MersenneTwister(seed, threadSafe: false);
        return
        [
            .. Enumerable
                .Range(0, Samples)
                .Select(i => Normal.InvCDF(0, 1, (i + 0.5) / Samples))
                .OrderBy(_ => random.NextDouble()),
        ];
    }
}
