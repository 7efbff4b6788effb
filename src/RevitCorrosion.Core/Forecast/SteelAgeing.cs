using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Forecast;

/// <summary>Steel rusts as a power of its age. The exponents and their spreads are fitted to exposure records: see docs/validation.md.</summary>
internal sealed class SteelAgeing(SurveyHistory history) : Ageing
{
    /// <summary>ISO 9224 turns linear at this age.</summary>
    public const double TangentFrom = 20;

    public override GrowthLaw? Driver { get; } =
        GrowthLaw.Fit(history.Readings(SurveyHistory.Wear), history.Age, Prior(history.Environment));

    /// <summary>
    /// Under a shelter the rust is not washed into a protective skin, so it slows the least. Building steel is mostly
    /// sheltered, which is what an unknown environment takes.
    /// </summary>
    public static PowerLaw Prior(string? environment) =>
        environment switch
        {
            "none" => new(0.74, TangentFrom, ExponentSpread.OfOneSurvey),
            "weak" => new(0.65, TangentFrom, ExponentSpread.OfOneSurvey),
            "medium" or "strong" => new(0.52, TangentFrom, ExponentSpread.OfOneSurvey),
            _ => new(0.74, TangentFrom, ExponentSpread.OfUnknownEnvironment),
        };

    public override List<SpotAssessment> After(double years) =>
        history.Harshest.ConvertAll(spot => Deepened(spot, Driver?.Factor(years) ?? 1));

    public override TimeToCategory TimeTo(Category category, double factor) => TimeRange.Of(Driver!, factor);

    public override Text Describe() =>
        Text.Of($"Corrosion depth: {Driver?.Describe()}.", $"Глубина коррозии: {Driver?.Describe()}.");
}
