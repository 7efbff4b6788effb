namespace RevitCorrosion.Validation;

/// <summary>How ratios of test to prediction spread. Below 1 the prediction was too high.</summary>
internal sealed record Scatter(int Count, double Mean, double CoV, double FifthPercentile)
{
    public static Scatter Of(IEnumerable<double> ratios)
    {
        var sorted = ratios.Order().ToList();
        var mean = sorted.Average();
        return new(
            sorted.Count,
            mean,
            Math.Sqrt(sorted.Sum(ratio => (ratio - mean) * (ratio - mean)) / (sorted.Count - 1)) / mean,
            sorted[sorted.Count / 20]
        );
    }

    public static Scatter Of(IEnumerable<BeamRatio> beams) => Of(beams.Select(beam => beam.Ratio));

    public override string ToString() =>
        FormattableString.Invariant($"{Count} tests, mean {Mean:0.00}, CoV {CoV:0.00}");
}
