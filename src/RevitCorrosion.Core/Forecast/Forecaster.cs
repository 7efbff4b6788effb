using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Forecast;

/// <summary>Fits growth laws to a member's surveys and runs its checks forward along them.</summary>
internal sealed class Forecaster
{
    /// <summary>ISO 9224 turns linear at this age.</summary>
    private const double SteelTangentFrom = 20;

    private const double BarExponent = 0.68,
        LayerExponent = 0.5;

    /// <summary>How far ahead the critical damage is sought, so that the early end of a range can fall within the horizon when its middle does not.</summary>
    private const double Reach = 6 * MemberForecast.HorizonYears;

    private static readonly TimeToCategory Reached = new(0, 0, 0),
        Never = new(null, null, null);

    private readonly List<AssessedSurvey> surveys;
    private readonly List<SpotAssessment> today;
    private readonly List<SpotAssessment> harshest;
    private readonly List<AgeingSpot> spots;
    private readonly DateTime from;
    private readonly bool isSteel;
    private readonly double? age;
    private readonly GrowthLaw? metal;
    private readonly GrowthLaw? layer;

    public Forecaster(List<AssessedSurvey> surveys, AssessmentOptions options)
    {
        this.surveys = surveys;
        today = surveys[surveys.Count - 1].Spots;
        // What was not given may be at its worst, and repairs are planned on these years.
        harshest = today.ConvertAll(spot => spot.Harshest ?? spot);
        spots = harshest.ConvertAll(spot => new AgeingSpot(spot));
        from = surveys[surveys.Count - 1].Date ?? options.Today;
        isSteel = today[0].Family == MaterialFamily.Steel;
        var row = today[0].Spot.Row;
        age = Year(from) - row.Number(Fields.YearBuilt) is >= 0 and var years ? Math.Max(0.5, years - 0.5) : null;
        metal = isSteel
            ? GrowthLaw.Fit(Readings(Metal), age, SteelExponent(row.Words(Fields.Environment)), SteelTangentFrom)
            : GrowthLaw.Fit(Readings(Metal), age, BarExponent, double.PositiveInfinity);
        layer = isSteel ? null : GrowthLaw.Fit(Readings(Layer), age, LayerExponent, double.PositiveInfinity);
    }

    /// <summary>ISO 9224's mean and upper exponents, then on to the upper bound of SP 28.13330.2017, table Э.4, which an unknown environment takes.</summary>
    public static double SteelExponent(string? environment) =>
        environment switch
        {
            "none" => 0.523,
            "weak" => 0.575,
            "medium" => 0.66,
            _ => 0.748,
        };

    public static double Year(DateTime date) => date.Year + ((date.DayOfYear - 1) / 365.25);

    /// <summary>Flags a reading that is lower than an earlier one, whether or not a forecast is wanted.</summary>
    public static Text? FallingReadings(List<AssessedSurvey> surveys)
    {
        bool Falls(Func<SpotAssessment, double?> measure) =>
            surveys.Select(survey => survey.Spots.Max(measure)).OfType<double>().ToList() is var values
            && values.Zip(values.Skip(1), (before, after) => after < before).Contains(true);
        return surveys.Count > 1 && (Falls(Metal) || Falls(Layer))
            ? new(
                "The readings fall with time: a later survey shows less damage than an earlier one. Check them, unless the member was repaired. No recovery is forecast.",
                "Показания убывают со временем: позднее обследование показывает меньше повреждений, чем раннее. Проверьте их, если элемент не ремонтировался. Восстановление не прогнозируется."
            )
            : null;
    }

    /// <summary>Null where the past gives no rate: damage with neither a year built nor two surveys.</summary>
    public MemberForecast? Run()
    {
        var category = today[0].Verdict.Category;
        if ((metal ?? layer) is not { } driver)
        {
            return
                age is not null && surveys.TrueForAll(survey => survey.Spots.TrueForAll(spot => !spot.Found.IsDamaged))
                ? new(
                    from,
                    category >= Category.Limited ? Reached : Never,
                    category == Category.Emergency ? Reached : Never,
                    new(
                        "No loss has been measured, so none is extrapolated.",
                        "Потери не обнаружены, поэтому их рост не прогнозируется."
                    )
                )
                : null;
        }

        var critical = new CriticalDamage(harshest, factor => After(driver.YearsTo(factor)), driver.Factor(Reach));
        var toLimited = category >= Category.Limited ? Reached : TimeRange.Of(driver, critical.Of(Category.Limited));
        var toEmergency =
            category == Category.Emergency ? Reached : TimeRange.Of(driver, critical.Of(Category.Emergency));
        return new(from, toLimited, toEmergency, Describe());
    }

    /// <summary>The surveys' capacities, and the estimate from the latest on.</summary>
    public Plot? CapacityOverTime(MemberForecast forecast)
    {
        if ((metal ?? layer) is null || today.Min(spot => spot.Found.ResidualCapacity) is not > 0)
        {
            return null;
        }

        var span = ((forecast.ToEmergency.Years ?? MemberForecast.HorizonYears) * 1.3).Within(
            10,
            MemberForecast.HorizonYears
        );
        Point2 Point(double year, List<SpotAssessment> at) =>
            new(year, 100 * (at.Min(spot => spot.Found.ResidualCapacity) ?? 0));
        List<Series> series =
        [
            new(
                new("Estimate", "Оценка"),
                SeriesStyle.Damaged,
                [
                    .. Enumerable
                        .Range(0, 13)
                        .Select(i => span * i / 12)
                        .Select(years => Point(Year(from) + years, After(years))),
                ]
            ),
            new(
                new("Surveys", "Обследования"),
                SeriesStyle.Points,
                [
                    .. surveys
                        .Where(survey => survey.Entry().ResidualCapacity is not null)
                        .Select(survey => Point(Year(survey.Date ?? from), survey.Spots)),
                ]
            ),
        ];
        foreach (
            var (category, years, style) in new[]
            {
                (Category.Limited, forecast.ToLimited.Years, SeriesStyle.Comparison),
                (Category.Emergency, forecast.ToEmergency.Years, SeriesStyle.Limit),
            }
        )
        {
            if (years is { } time and > 0)
            {
                series.Add(
                    new(
                        Text.Of($"Category {category.Numeral()}", $"Категория {category.Numeral()}"),
                        style,
                        [new(Year(from) + time, 0), new(Year(from) + time, 100)]
                    )
                );
            }
        }

        return new(
            "capacity-over-time",
            new("Capacity over time (estimate)", "Несущая способность во времени (оценка)"),
            new("Year", "Год"),
            CapacityCurve.Axis,
            series
        );
    }

    /// <summary>Null where it was not measured, as is <see cref="Layer"/>.</summary>
    private static double? Metal(SpotAssessment each) =>
        each.Family == MaterialFamily.Steel ? (each.Spot.Row.IsMeasured ? each.Found.Wear : null)
        : DamageReader.HasBarReading(each.Spot.Row) || each.Spot.Row.Has(Fields.StirrupLoss)
            ? AgeingSpot.Penetration(
                (each.Found.SectionLossPct is > 0 and var bars ? bars : each.Spot.Row.Number(Fields.StirrupLoss) ?? 0)
                    / 100
            )
        : null;

    private static double? Layer(SpotAssessment each) =>
        each.Family == MaterialFamily.Steel
            ? null
            : new[] { Fields.CorrosionDepth, Fields.DeadDepth }.Max(each.Spot.Row.Number);

    /// <summary>An earlier survey that did not measure this damage says nothing of its growth.</summary>
    private List<Reading> Readings(Func<SpotAssessment, double?> measure) =>
        [
            .. surveys
                .Where((survey, i) => i == surveys.Count - 1 || survey.Spots.Max(measure) is not null)
                .Select(survey => new Reading(Year(from) - Year(survey.Date ?? from), survey.Spots.Max(measure) ?? 0)),
        ];

    private List<SpotAssessment> After(double years) => spots.ConvertAll(spot => spot.After(years, metal, layer));

    private Text Describe()
    {
        Text unchanged = new("no growth is forecast", "рост не прогнозируется");
        Text notYet = layer is null
            ? unchanged
            : new(
                "from the day that the damage reaches them, θ = 1.62·t^0.68/√a",
                "с момента, когда до неё дойдёт повреждение, θ = 1,62·t^0,68/√a"
            );
        return isSteel
            ? Text.Of($"Corrosion depth: {metal?.Describe()}.", $"Глубина коррозии: {metal?.Describe()}.")
            : Text.Of(
                $"Rust in the bars: {metal?.Describe() ?? notYet}. Damaged concrete: {layer?.Describe() ?? unchanged}.",
                $"Коррозия арматуры: {metal?.Describe() ?? notYet}. Повреждённый бетон: {layer?.Describe() ?? unchanged}."
            );
    }
}
