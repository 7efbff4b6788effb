using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Forecast;

/// <summary>A measure of damage, and how many years before the latest survey it was read.</summary>
internal readonly record struct Reading(double YearsAgo, double Value);

/// <summary>How damage grows from the latest survey on: a power of the age, or a steady rate where that is faster.</summary>
/// <param name="Age">Years from the start of the damage to the latest survey; null leaves only the rate.</param>
/// <param name="Exponent">The power of the age.</param>
/// <param name="TangentFrom">The age past which the power law goes on as its tangent.</param>
/// <param name="Rate">The share of today's damage that is added each year.</param>
/// <param name="RateSpread">The standard deviation of the logarithm of the future rate.</param>
internal sealed record GrowthLaw(double? Age, double Exponent, double TangentFrom, double Rate, double RateSpread)
{
    /// <summary>The standard deviation of the logarithm of a reading.</summary>
    public const double ReadingSpread = 0.1;

    /// <summary>The same of the future rate, where the readings add nothing to it.</summary>
    public const double BaseRateSpread = 0.35;

    /// <summary>Surveys closer together than this show noise, not a rate.</summary>
    private const double LeastInterval = 0.5;

    /// <summary>The least exponent in SP 28.13330.2017, table Э.4.</summary>
    private const double LeastExponent = 0.334;

    public bool IsFitted { get; init; }

    public ExponentSpread Spread { get; init; }

    /// <summary>The least that <see cref="Age"/> can be, where nothing tells when the damage began; else null.</summary>
    public double? LeastAge { get; init; }

    /// <summary>Null without damage, or with neither an age nor a rise between two surveys.</summary>
    /// <param name="readings">Oldest first; the last is the latest survey's.</param>
    /// <param name="age">At the latest survey.</param>
    /// <param name="prior">The law to scale through a single reading.</param>
    public static GrowthLaw? Fit(IReadOnlyList<Reading> readings, double? age, PowerLaw prior)
    {
        var latest = readings[readings.Count - 1].Value;
        var earlier = readings.Where(reading => reading.YearsAgo >= LeastInterval).ToList();
        var falls = readings.Zip(readings.Skip(1), (before, after) => after.Value < before.Value).Contains(true);
        if (latest <= 0)
        {
            return null;
        }

        var single = new GrowthLaw(age, prior.Exponent, prior.TangentFrom, 0, BaseRateSpread) { Spread = prior.Spread };
        var recent =
            earlier.Count == 0
                ? 0
                : (1 - (earlier[earlier.Count - 1].Value / latest)) / earlier[earlier.Count - 1].YearsAgo;
        if (falls || recent <= 0)
        {
            // Steel does not grow back: the highest reading is believed for the rate.
            var highest = readings.Max(reading => reading.Value / latest);
            var rate = Math.Max(recent, falls && age is not null ? (single.Factor(1) - 1) * highest : 0);
            return age is null && rate <= 0 ? null : single with { Rate = rate };
        }

        var rise = recent * earlier[earlier.Count - 1].YearsAgo;
        var noise = ReadingSpread * Math.Sqrt(1 + Math.Pow(1 - rise, 2)) / rise;
        return new(
            age,
            FittedExponent(earlier, latest, age) ?? prior.Exponent,
            double.PositiveInfinity,
            recent,
            Math.Min(1, Math.Sqrt((BaseRateSpread * BaseRateSpread) + (noise * noise)))
        )
        {
            IsFitted = true,
            Spread = ExponentSpread.OfSeveralSurveys,
        };
    }

    /// <summary>The damage after so many years, as a multiple of today's.</summary>
    public double Factor(double years) =>
        Math.Max(1 + (Rate * years), Age is { } age ? Shape(age + years) / Shape(age) : 1);

    /// <summary>The inverse of <see cref="Factor"/>.</summary>
    public double YearsTo(double factor)
    {
        var steady = Rate > 0 ? (factor - 1) / Rate : double.PositiveInfinity;
        if (factor <= 1 || Age is not { } age)
        {
            return factor <= 1 ? 0 : steady;
        }

        var level = factor * Shape(age);
        var bend = Math.Pow(TangentFrom, Exponent);
        return Math.Min(
            steady,
            (level <= bend ? Math.Pow(level, 1 / Exponent) : TangentFrom * (1 + (((level / bend) - 1) / Exponent)))
                - age
        );
    }

    public Text Describe()
    {
        if (Age is null)
        {
            return Text.Of(
                $"a steady rate, {100 * Rate:0.#} % of today's a year",
                $"постоянная скорость, {100 * Rate:0.#} % от нынешнего значения в год"
            );
        }

        if (IsFitted)
        {
            return Text.Of(
                $"t^{Exponent:0.00} fitted to the surveys, or the recent rate of {100 * Rate:0.#} % a year where faster",
                $"t^{Exponent:0.00} по данным обследований либо недавняя скорость {100 * Rate:0.#} % в год, если она выше"
            );
        }

        var law = double.IsPositiveInfinity(TangentFrom)
            ? Text.Of($"t^{Exponent:0.###}")
            : Text.Of(
                $"t^{Exponent:0.###}, linear after {TangentFrom} years,",
                $"t^{Exponent:0.###}, после {TangentFrom} лет линейно,"
            );
        return Text.Of(
            $"{law} through the latest survey, at t = {Age:0.#} years",
            $"{law} через точку последнего обследования, где t в годах равно {Age:0.#}"
        );
    }

    /// <summary>Least squares in logarithms, through the latest reading.</summary>
    private static double? FittedExponent(List<Reading> earlier, double latest, double? age)
    {
        var points = earlier
            .Where(reading => reading.Value > 0 && reading.YearsAgo < age)
            .Select(reading => (X: Math.Log(1 - (reading.YearsAgo / (age ?? 1))), Y: Math.Log(reading.Value / latest)))
            .ToList();
        return points.Count == 0
            ? null
            : (points.Sum(point => point.X * point.Y) / points.Sum(point => point.X * point.X)).Within(
                LeastExponent,
                2
            );
    }

    private double Shape(double age) =>
        age <= TangentFrom
            ? Math.Pow(age, Exponent)
            : Math.Pow(TangentFrom, Exponent) * (1 + (Exponent * ((age / TangentFrom) - 1)));
}
