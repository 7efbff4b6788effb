namespace RevitCorrosion.Core.Forecast;

/// <summary>The standard deviations of the logarithm of an exponent, above its estimate and below it.</summary>
internal readonly record struct ExponentSpread(double Faster, double Slower)
{
    /// <summary>Fitted to steel's exposure records, as are the next two. Bars take them for want of records of their own.</summary>
    public static ExponentSpread OfOneSurvey => new(0.4, 0.2);

    public static ExponentSpread OfUnknownEnvironment => new(0.4, 0.4);

    public static ExponentSpread OfSeveralSurveys => new(0.4, 0.4);
}

/// <summary>How damage is expected to grow before any reading says otherwise.</summary>
/// <param name="Exponent">The power of the age.</param>
/// <param name="TangentFrom">The age past which it goes on as its tangent.</param>
internal sealed record PowerLaw(
    double Exponent,
    double TangentFrom = double.PositiveInfinity,
    ExponentSpread Spread = default
);
