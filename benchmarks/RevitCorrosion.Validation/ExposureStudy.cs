using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Forecast;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Validation;

/// <summary>The shares of true times that fall before a forecast's range and after it.</summary>
internal sealed record Coverage(int Count, double Early, double Late)
{
    public double Within => 1 - Early - Late;

    public static Coverage Of(IEnumerable<(Prediction Case, TimeToCategory Range)> forecasts)
    {
        var all = forecasts.ToList();
        return new(
            all.Count,
            all.Average(each => each.Case.TrueYears < (each.Range.Earliest ?? double.MaxValue) ? 1 : 0),
            all.Average(each => each.Case.TrueYears > each.Range.Latest ? 1 : 0)
        );
    }
}

/// <summary>One or two readings of a history, and a later one that stands for the critical depth.</summary>
/// <param name="Environment">By the first year's loss.</param>
/// <param name="Factor">The later reading over the last one entered.</param>
internal sealed record Prediction(
    string Site,
    string Programme,
    bool IsSheltered,
    string Environment,
    int Age,
    Reading[] Readings,
    double Factor,
    double TrueYears
)
{
    /// <summary>Building steel is mostly sheltered, so those histories count twice in the exponents.</summary>
    public double Weight => IsSheltered ? 2 : 1;

    public double TrueExponent => Math.Log(Factor) / Math.Log(1 + (TrueYears / Age));
}

/// <summary>What the steel forecast takes from the records.</summary>
internal sealed record ExposureFit(
    double Sheltered,
    double Weak,
    double Severe,
    ExponentSpread OneSurvey,
    ExponentSpread Unknown,
    ExponentSpread Several
);

/// <summary>How the survey is entered.</summary>
internal enum Entry
{
    OneSurvey,
    NoEnvironment,
    TwoSurveys,
}

/// <summary>Fits the steel forecast to exposure records, and tries it on sites that were left out.</summary>
internal sealed class ExposureStudy
{
    /// <summary>A forecast that comes too late is the harmful error, so that tail is aimed lower.</summary>
    private const double AimedEarly = 0.035;

    private const double AimedLate = 0.08;
    private const double Step = 0.05;

    /// <summary>A tie of this box loses a quarter of its area, and turns IV, at this depth: (200 − 2d)² − 180² = 5700.</summary>
    private static readonly double CriticalDepth = (200 - Math.Sqrt(5700 + 32400)) / 2;

    private static readonly int[] Years = [1, 2, 4, 8, 16];

    private readonly List<Prediction> predictions;
    private readonly Dictionary<(Prediction, double Exponent, ExponentSpread), TimeToCategory> known = [];

    public ExposureStudy(string folder) =>
        predictions = [.. Specimen.Read(folder, "steel_exposure").SelectMany(Predictions)];

    public IEnumerable<string> Sites => predictions.Select(each => each.Site).Distinct();

    /// <summary>Each exponent is the weighted mean of its class's sites, and each spread the least that keeps its tail within the aim.</summary>
    public ExposureFit Fit(string? leftOut = null)
    {
        var kept = predictions.FindAll(each => each.Site != leftOut);
        var exponents = new ExposureFit(
            Exponent(each => each.IsSheltered),
            Exponent(each => each.Environment == "weak"),
            Exponent(each => each.Environment != "weak"),
            default,
            default,
            default
        );
        var betweenSites = BetweenSites(kept);
        return exponents with
        {
            OneSurvey = Spread(Entry.OneSurvey),
            Unknown = Spread(Entry.NoEnvironment),
            Several = Spread(Entry.TwoSurveys),
        };

        // A site's steels behave alike, so each site and exposure counts once.
        double Exponent(Func<Prediction, bool> isOfClass)
        {
            var sites = Entered(kept, Entry.OneSurvey)
                .Where(isOfClass)
                .GroupBy(each => (each.Site, each.Weight))
                .ToList();
            var sum = sites.Sum(site => site.Key.Weight * site.Average(each => each.TrueExponent));
            return Math.Round(sum / sites.Sum(site => site.Key.Weight), 2);
        }

        ExponentSpread Spread(Entry entry)
        {
            var faster = Least(spread => spread >= betweenSites && Tried(new(spread, spread)).Early <= AimedEarly);
            return new(faster, Least(spread => Tried(new(faster, spread)).Late <= AimedLate));

            Coverage Tried(ExponentSpread spread) =>
                Coverage.Of(Entered(kept, entry).Select(each => (each, Range(each, entry, exponents, spread))));
        }
    }

    /// <summary>Each site, forecast with a law that was fitted without it.</summary>
    public Coverage LeftOut(Entry entry, IReadOnlyDictionary<string, ExposureFit> fits) =>
        Coverage.Of(
            Entered(predictions, entry)
                .Select(each => (each, Range(each, entry, fits[each.Site], SpreadFor(entry, fits[each.Site]))))
        );

    /// <summary>Through the product's whole assessment, with each history scaled to a member's critical depth.</summary>
    public Coverage Product(Entry entry, Func<Prediction, bool>? only = null) =>
        Coverage.Of(
            Entered(predictions, entry).Where(only ?? (_ => true)).Select(each => (each, Assessed(each, entry)))
        );

    /// <summary>The standard deviation of ln n over the sites. The early tail rests on too few of them to be trusted below it.</summary>
    private static double BetweenSites(List<Prediction> kept)
    {
        var logarithms = Entered(kept, Entry.OneSurvey)
            .GroupBy(each => (each.Site, each.IsSheltered))
            .Select(site => Math.Log(site.Average(each => each.TrueExponent)))
            .ToList();
        var mean = logarithms.Average();
        var deviation = Math.Sqrt(logarithms.Sum(each => (each - mean) * (each - mean)) / (logarithms.Count - 1));
        return Math.Round(Step * Math.Round(deviation / Step), 2);
    }

    private static double Least(Func<double, bool> isEnough) =>
        Enumerable.Range(0, 21).Select(i => Math.Round(i * Step, 2)).FirstOrDefault(isEnough, 1);

    private static ExponentSpread SpreadFor(Entry entry, ExposureFit fit) =>
        entry switch
        {
            Entry.OneSurvey => fit.OneSurvey,
            Entry.NoEnvironment => fit.Unknown,
            _ => fit.Several,
        };

    private static IEnumerable<Prediction> Entered(List<Prediction> all, Entry entry) =>
        all.Where(each => each.Readings.Length == (entry == Entry.TwoSurveys ? 2 : 1));

    /// <summary>Every choice of earlier readings that rise to a later one.</summary>
    private static IEnumerable<Prediction> Predictions(Specimen history)
    {
        var environment = Loss(1) switch
        {
            <= 50 => "weak",
            <= 80 => "medium",
            _ => "strong",
        };
        foreach (var age in Years.Where(age => Loss(age) > 0))
        {
            foreach (var later in Years.Where(later => later > age && Loss(later) > Loss(age)))
            {
                var last = new Reading(0, Loss(age));
                var single = new Prediction(
                    history.Text("series"),
                    history.Text("programme"),
                    history.Text("exposure") == "sheltered",
                    environment,
                    age,
                    [last],
                    Loss(later) / Loss(age),
                    later - age
                );
                yield return single;
                foreach (var first in Years.Where(first => first < age))
                {
                    yield return single with
                    {
                        Readings = [new(age - first, Loss(first)), last],
                    };
                }
            }
        }

        double Loss(int year) => history[$"loss_{year}y_um"];
    }

    private static TimeToCategory Assessed(Prediction prediction, Entry entry)
    {
        const int Built = 2000;
        var scale = CriticalDepth / prediction.Factor / prediction.Readings[^1].Value;
        var rows = prediction.Readings.Select(reading =>
            SurveyRow
                .Empty.With(Fields.Role, "tie")
                .With(Fields.Section, "Box 200x200x10x10")
                .With(Fields.Ry, 250)
                .With(Fields.Length, 1)
                .With(Fields.N, -10)
                .With(Fields.YearBuilt, Built)
                .With(Fields.Environment, entry == Entry.NoEnvironment ? null : prediction.Environment)
                .With(Fields.SurveyDate, new DateTime(Built + prediction.Age - (int)reading.YearsAgo, 7, 2))
                .With(Fields.CorrosionDepth, scale * reading.Value)
        );
        var result = Assessor.Assess(new(new(), [.. rows]), new());
        return result.Forecast?.ToEmergency
            ?? throw new InvalidOperationException($"No forecast: {result.Verdict.Reason}");
    }

    private TimeToCategory Range(Prediction prediction, Entry entry, ExposureFit fit, ExponentSpread spread)
    {
        var ofEnvironment = prediction.Environment == "weak" ? fit.Weak : fit.Severe;
        var exponent = entry == Entry.NoEnvironment ? fit.Sheltered : ofEnvironment;

        // Two surveys give their own exponent.
        var key = (prediction, entry == Entry.TwoSurveys ? 0 : exponent, spread);
        if (!known.TryGetValue(key, out var range))
        {
            var law = GrowthLaw.Fit(prediction.Readings, prediction.Age, new(exponent, SteelAgeing.TangentFrom))!;
            range = known[key] = TimeRange.Of(law with { Spread = spread }, prediction.Factor);
        }

        return range;
    }
}
