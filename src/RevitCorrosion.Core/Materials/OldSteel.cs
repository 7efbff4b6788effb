using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Materials;

/// <summary>The factors and statistics that the norms give for the steel of existing structures.</summary>
internal static class OldSteel
{
    private static readonly double[] SampleCounts = [10, 12, 14, 16, 18, 20, 25, 30, 35, 40];
    private static readonly double[] ToleranceFactors =
    [
        2.911,
        2.736,
        2.614,
        2.524,
        2.453,
        2.396,
        2.292,
        2.220,
        2.167,
        2.125,
    ];

    /// <summary>γm by SP 13-102-2003, 8.4.4; null for steel made after 1982, which takes the tables' design values.</summary>
    public static double? MaterialFactorSp13(double yearBuilt, double yield) =>
        yearBuilt < 1932 || yield < 215 ? 1.2
        : yearBuilt > 1982 ? null
        : yield < 380 ? 1.1
        : 1.15;

    /// <summary>γm by SP 16.13330.2017, 18.2.4, for steel with a certificate.</summary>
    public static double MaterialFactorSp16(double yearBuilt) =>
        yearBuilt < 1950 ? 1.2
        : yearBuilt < 1982 ? 1.15
        : 1.1;

    /// <summary>Whether corrosion is heavy enough for γd. SP 13-102-2003, 8.4.4.</summary>
    public static bool IsHeavilyCorroded(double lossPct, double thinnest) =>
        lossPct > 25 || (lossPct > 0 && thinnest <= 5);

    /// <summary>γd. SP 13-102-2003, 8.4.4, which gives none for a non-aggressive environment.</summary>
    public static double CorrosionFactor(string? environment) =>
        environment switch
        {
            "weak" => 0.95,
            "medium" => 0.90,
            "strong" => 0.85,
            _ => 1,
        };

    /// <summary>
    /// The normative strength from samples: mean − αs·S from ten samples on (the guide to SNiP II-23-81*, 2.17; αs is the
    /// one-sided 95 %/95 % tolerance factor), and never more than the lowest sample (SP 16.13330.2017, 18.2.4).
    /// </summary>
    public static double NormativeStrength(IReadOnlyList<double> samples)
    {
        if (samples.Count < SampleCounts[0])
        {
            return samples.Min();
        }

        var mean = samples.Average();
        var deviation = Math.Sqrt(samples.Sum(sample => (sample - mean) * (sample - mean)) / (samples.Count - 1));
        return Math.Min(
            samples.Min(),
            mean - (Curves.Through(samples.Count, SampleCounts, ToleranceFactors) * deviation)
        );
    }
}
