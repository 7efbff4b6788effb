using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;
using RevitCorrosion.Core.Concrete;

namespace RevitCorrosion.Core.Forecast;

/// <summary>Samples the time that damage needs to reach a critical size, given the errors of the reading, the rate, the exponent and the start.</summary>
internal static class TimeRange
{
    private const int Samples = 400;

    // Every member meets the same draws, so that no result depends on the order or the number of threads.
    private static readonly double[] ReadingDraws = Normals(seed: 1);
    private static readonly double[] RateDraws = Normals(seed: 2);
    private static readonly double[] ExponentDraws = Normals(seed: 3);
    private static readonly double[] StartDraws = Shares(seed: 4);

    /// <param name="law">How the damage grows.</param>
    /// <param name="factor">The damage at which the category is reached, as a multiple of today's.</param>
    public static TimeToCategory Of(GrowthLaw law, double factor)
    {
        var logarithm = Math.Log(factor);
        var needed = new double[Samples];
        for (var i = 0; i < Samples; i++)
        {
            // To reach F with k times the exponent takes as long as to reach the k-th root of F with the exponent itself.
            var spread = ExponentDraws[i] > 0 ? law.Spread.Faster : law.Spread.Slower;
            var root = Math.Exp(-spread * ExponentDraws[i]);
            var growth = Math.Exp(root * (logarithm - (GrowthLaw.ReadingSpread * ReadingDraws[i])));
            needed[i] = 1 + ((growth - 1) * Math.Exp(-law.RateSpread * RateDraws[i]));
        }

        if (law is { LeastAge: { } least, Age: { } age })
        {
            var times = needed.Select(
                (growth, i) => (law with { Age = least + ((age - least) * StartDraws[i]) }).YearsTo(growth)
            );
            return Within(law.YearsTo(factor), [.. times], years => years);
        }

        // The time rises with the growth that is still needed, so that is what the percentiles are taken of.
        return Within(law.YearsTo(factor), needed, law.YearsTo);
    }

    /// <summary>For steel in concrete that has yet to rust: the wait, and then the rusting, each with its own error.</summary>
    /// <param name="years">The estimate, which takes in the wait.</param>
    public static TimeToCategory Of(Arrival arrival, double age, double years)
    {
        var rusting = Math.Max(0, years - arrival.Wait);
        var times = new double[Samples];
        for (var i = 0; i < Samples; i++)
        {
            var wait = ((age + arrival.Years) * Math.Exp(arrival.Spread * ReadingDraws[i])) - age;
            var slowness = Math.Exp(-GrowthLaw.BaseRateSpread / BarCorrosion.RustExponent * RateDraws[i]);
            times[i] = Math.Max(0, wait) + (rusting * slowness);
        }

        return Within(years, times, time => time);
    }

    private static TimeToCategory Within(double estimate, double[] samples, Func<double, double> years)
    {
        var early = Math.Min(estimate, years(ArrayStatistics.QuantileInplace(samples, 0.05)));
        var late = Math.Max(estimate, years(ArrayStatistics.QuantileInplace(samples, 0.95)));

        // 0 is kept for a category that has been reached.
        return new(Shown(Math.Max(0.1, estimate)), Shown(early), Shown(Math.Max(0.1, late)));
    }

    private static double? Shown(double years) => years <= MemberForecast.HorizonYears ? Math.Round(years, 1) : null;

    private static double[] Normals(int seed) => Array.ConvertAll(Shares(seed), share => Normal.InvCDF(0, 1, share));

    /// <summary>A Latin hypercube: one draw from each equally likely slice, in a seeded order.</summary>
    private static double[] Shares(int seed)
    {
        var random = new MersenneTwister(seed, threadSafe: false);
        return [.. Enumerable.Range(0, Samples).Select(i => (i + 0.5) / Samples).OrderBy(_ => random.NextDouble())];
    }
}
