using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Forecast;

/// <summary>Runs a member's checks forward along its material's laws of growth.</summary>
internal sealed class Forecaster
{
    /// <summary>How far ahead the critical damage is sought, so that the early end of a range can fall within the horizon when its middle does not.</summary>
    private const double Reach = 10 * MemberForecast.HorizonYears;

    private const int PlottedIntervals = 12;

    private static readonly TimeToCategory Reached = new(0, 0, 0);
    private static readonly TimeToCategory Never = new(null, null, null);

    private readonly SurveyHistory history;
    private readonly Ageing ageing;

    public Forecaster(List<AssessedSurvey> surveys, AssessmentOptions options)
    {
        history = new(surveys, options.Today);
        var isSteel = history.Latest[0].Family == MaterialFamily.Steel;
        ageing = isSteel ? new SteelAgeing(history) : new ConcreteAgeing(history);
    }

    /// <inheritdoc cref="Ageing.Lacks"/>
    public Text? Lacks => ageing.Driver is null && history.Age is not null ? ageing.Lacks : null;

    /// <summary>Null where the past gives no rate, as with damage that has neither a year built nor two surveys.</summary>
    public MemberForecast? Run()
    {
        var today = history.Latest[0].Verdict.Category;
        if (ageing.Driver is not { } driver)
        {
            var isSound = history.Surveys.TrueForAll(survey => survey.Spots.TrueForAll(spot => !spot.Found.IsDamaged));
            return history.Age is not null && isSound && ageing.Lacks is null
                ? new(history.From, Unchanged(Category.Limited), Unchanged(Category.Emergency), NothingGrows())
                : null;
        }

        var critical = new CriticalDamage(
            history.Harshest,
            factor => ageing.After(driver.YearsTo(factor)),
            driver.Factor(Reach)
        );
        return new(history.From, TimeTo(Category.Limited), TimeTo(Category.Emergency), ageing.Describe());

        TimeToCategory Unchanged(Category category) => today >= category ? Reached : Never;

        TimeToCategory TimeTo(Category category) =>
            today < category && critical.Of(category) is { } factor
                ? ageing.TimeTo(category, factor)
                : Unchanged(category);
    }

    /// <summary>The surveys' capacities, and the estimate from the latest on.</summary>
    public Plot? CapacityOverTime(MemberForecast forecast)
    {
        if (ageing.Driver is null || history.Latest.Min(spot => spot.Found.ResidualCapacity) is not > 0)
        {
            return null;
        }

        var now = SurveyHistory.Year(history.From);
        var end = forecast.ToEmergency.Years ?? MemberForecast.HorizonYears;
        var span = (1.3 * end).Within(10, MemberForecast.HorizonYears);
        var estimate = Enumerable
            .Range(0, PlottedIntervals + 1)
            .Select(i => span * i / PlottedIntervals)
            .Select(years => Point(now + years, ageing.After(years)));
        var surveyed = history
            .Surveys.Where(survey => survey.Entry().ResidualCapacity is not null)
            .Select(survey => Point(SurveyHistory.Year(survey.Date ?? history.From), survey.Spots));
        List<Series> series =
        [
            new(new("Estimate", "Оценка"), SeriesStyle.Damaged, [.. estimate]),
            new(new("Surveys", "Обследования"), SeriesStyle.Points, [.. surveyed]),
        ];
        Mark(Category.Limited, forecast.ToLimited.Years, SeriesStyle.Comparison);
        Mark(Category.Emergency, forecast.ToEmergency.Years, SeriesStyle.Limit);
        return new(
            "capacity-over-time",
            new("Capacity over time (estimate)", "Несущая способность во времени (оценка)"),
            new("Year", "Год"),
            CapacityCurve.Axis,
            series
        );

        void Mark(Category category, double? years, SeriesStyle style)
        {
            if (years is { } time and > 0)
            {
                var name = Text.Of($"Category {category.Numeral()}", $"Категория {category.Numeral()}");
                series.Add(new(name, style, [new(now + time, 0), new(now + time, 100)]));
            }
        }
    }

    private static Point2 Point(double year, List<SpotAssessment> spots) =>
        new(year, 100 * (spots.Min(spot => spot.Found.ResidualCapacity) ?? 0));

    private static Text NothingGrows() =>
        new(
            "No loss has been measured, so none is extrapolated.",
            "Потери не обнаружены, поэтому их рост не прогнозируется."
        );
}
