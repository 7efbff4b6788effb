using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Forecast;

/// <summary>
/// Bars and stirrups lose nothing until a front reaches them, and their loss is counted from that day, each by its own
/// clock. Residual-life method, В.1.5 and В.1.6.
/// </summary>
internal sealed class ConcreteAgeing : Ageing
{
    private static readonly PowerLaw Rust = new(BarCorrosion.RustExponent, Spread: ExponentSpread.OfOneSurvey);

    /// <summary>Time itself, to search along where nothing has been lost yet.</summary>
    private static readonly GrowthLaw Calendar = new(null, 1, double.PositiveInfinity, Rate: 0.1, 0);

    private readonly SurveyHistory history;
    private readonly Fronts fronts;
    private readonly List<RustingSpot> spots;
    private readonly GrowthLaw? bars;
    private readonly GrowthLaw? stirrups;
    private readonly Arrival atBars;
    private readonly Arrival atStirrups;

    public ConcreteAgeing(SurveyHistory history)
    {
        this.history = history;
        fronts = new(history);
        spots = history.Harshest.ConvertAll(spot => new RustingSpot(spot, fronts));
        bars = Fit(SurveyHistory.RustInBars, spot => spot.InBars());
        stirrups = Fit(SurveyHistory.RustInStirrups, spot => spot.InStirrups());
        atBars = spots.Aggregate(Arrival.Never, (first, spot) => first.Or(spot.FirstAtBars));
        atStirrups = spots.Aggregate(Arrival.Never, (first, spot) => first.Or(spot.FirstAtStirrups));
        Driver = bars ?? stirrups ?? (double.IsPositiveInfinity(First.Years) ? fronts.Layer : Calendar);
    }

    public override GrowthLaw? Driver { get; }

    public override Text? Lacks =>
        history.Environment is null && !fronts.IsCarbonationMeasured
            ? new(
                "For a forecast of when the bars will start to rust, enter carbonation_mm or environment.",
                "Для прогноза начала коррозии арматуры заполните carbonation_mm или environment."
            )
            : null;

    private Arrival First => atBars.Or(atStirrups);

    public override List<SpotAssessment> After(double years) => After(At(years));

    /// <summary>The range is that of the one kind of growth that alone comes nearest to the category.</summary>
    public override TimeToCategory TimeTo(Category category, double factor)
    {
        var years = Driver!.YearsTo(factor);
        var past = At((1.01 * years) + 0.05);
        var causes = new List<Cause>();
        Add(bars, new(Bars: past.Bars));
        Add(stirrups, new(Stirrups: past.Stirrups));
        Add(fronts.Layer, new(Layer: past.Layer));
        if (First.Wait < past.Years || causes.Count == 0)
        {
            var start = atBars.Wait < past.Years ? atBars : First;
            causes.Insert(0, new(new(Years: past.Years), () => TimeRange.Of(start, history.Age ?? 0, years)));
        }

        return (causes.Count == 1 ? causes[0] : causes.OrderByDescending(Nearness).First()).Range();

        void Add(GrowthLaw? law, Growth alone)
        {
            if (law is not null)
            {
                causes.Add(new(alone, () => TimeRange.Of(law, law.Factor(years))));
            }
        }

        double Nearness(Cause cause) =>
            After(cause.Alone)
                .Max(spot => spot.Verdict.Category >= category ? double.MaxValue : spot.Nearness(category));
    }

    public override Text Describe()
    {
        Text unchanged = new("no growth is forecast", "рост не прогнозируется");
        Text asBars = new("as deep as in the bars", "на ту же глубину, что и стержней");
        var inBars = bars?.Describe() ?? FromArrival(atBars) ?? unchanged;
        var inStirrups = stirrups?.Describe() ?? (bars is null ? FromArrival(atStirrups) : null) ?? asBars;
        var layer = fronts.Layer?.Describe() ?? unchanged;
        List<Text> lines =
        [
            Text.Of($"Rust in the bars: {inBars}.", $"Коррозия стержней: {inBars}."),
            Text.Of($"In the stirrups: {inStirrups}.", $"Коррозия хомутов: {inStirrups}."),
            Text.Of($"Damaged concrete: {layer}.", $"Повреждённый бетон: {layer}."),
        ];
        if (fronts.ByEnvironment is { } rate)
        {
            lines.Add(NotMeasured(rate.MeanK));
        }

        if (bars?.LeastAge is not null)
        {
            lines.Add(StartUnknown());
        }

        if (spots.Exists(spot => spot.IsBare))
        {
            lines.Add(Bare(Durability.BareRate(history.Environment)));
        }

        return Text.Join(" ", lines);
    }

    private Growth At(double years) =>
        new(bars?.Factor(years) ?? 1, stirrups?.Factor(years) ?? 1, fronts.Layer?.Factor(years) ?? 1, years);

    private List<SpotAssessment> After(Growth growth) => spots.ConvertAll(spot => spot.After(growth));

    /// <summary>The law of rust that was measured, on the clock of its worst spot; null if there is none.</summary>
    private GrowthLaw? Fit(Func<SpotAssessment, double?> measure, Func<RustingSpot, RustSoFar> soFar)
    {
        var readings = history.Readings(measure);
        if (readings[readings.Count - 1].Value <= 0)
        {
            return null;
        }

        var worst = spots.OrderByDescending(spot => measure(spot.Surveyed)).First();
        var rust = soFar(worst);

        // Rust is no younger than the fastest known law allows, nor than the first survey that found it.
        var atFastest = Math.Pow(rust.Depth / BarExposure.PenetrationAfter(1, rust.Cover), 1 / Rust.Exponent);
        var firstFound = readings.First(reading => reading.Value > 0).YearsAgo;
        var least = Math.Min(Math.Max(atFastest, firstFound), history.Age ?? 0);
        var byFront = history.Age is not null && rust.Years >= firstFound ? rust.Years : null;
        var age = byFront is { } years ? Math.Max(years, Math.Max(least, 0.1)) : history.Age;
        var law = GrowthLaw.Fit(readings, age, Rust);
        if (law is null || law.IsFitted)
        {
            return law;
        }

        var bare = worst.IsBare && rust.Depth > 0 ? Durability.BareRate(history.Environment) / rust.Depth : 0;
        return law with
        {
            Rate = Math.Max(law.Rate, bare),
            LeastAge = byFront is null && age is not null ? least : null,
        };
    }

    private static Text? FromArrival(Arrival arrival)
    {
        if (double.IsPositiveInfinity(arrival.Years))
        {
            return null;
        }

        return arrival.Wait == 0
            ? new("from now on, θ = 1.62·t^0.68/√a", "начиная с даты обследования, θ = 1,62·t^0,68/√a")
            : Text.Of(
                $"starts in {arrival.Wait:0.#} years, when carbonation or the damaged layer arrives; then θ = 1.62·t^0.68/√a",
                $"начнётся с приходом карбонизации или повреждённого слоя, срок в годах — {arrival.Wait:0.#}; далее θ = 1,62·t^0,68/√a"
            );
    }

    private static Text NotMeasured(double rate) =>
        Text.Of(
            $"Carbonation was not measured, and is taken as {rate}·√t mm (residual-life method, table В.4).",
            $"Карбонизация не измерялась и принята равной {rate}·√t мм (методика оценки остаточного ресурса, таблица В.4)."
        );

    private static Text StartUnknown() =>
        new(
            "Nothing tells when the rust began: the estimate counts from construction, and the range allows any later start.",
            "Начало коррозии неизвестно: оценка ведётся от года постройки, а интервал учитывает любое более позднее начало."
        );

    private static Text Bare(double rate) =>
        Text.Of(
            $"Under the damaged cover the steel loses at least {rate} mm a year, unless two surveys show less.",
            $"При повреждённом защитном слое сталь теряет не менее {rate} мм в год, если два обследования не показывают меньше."
        );

    private sealed record Cause(Growth Alone, Func<TimeToCategory> Range);
}
