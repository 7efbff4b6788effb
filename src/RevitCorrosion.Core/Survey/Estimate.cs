using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Survey;

/// <summary>What the analysis of the whole building knows of a member, besides the rows of its forces.</summary>
internal sealed record Estimate
{
    /// <summary>Why the member cannot pass on these forces, or has none.</summary>
    public Text? Doubt { get; init; }

    public IReadOnlyList<Text> Assumptions { get; init; } = [];

    public IReadOnlyList<Alternative> Alternatives { get; init; } = [];

    /// <summary>Of the span that comes nearest to its limit.</summary>
    public SpanSag? Sag { get; init; }

    /// <summary>Draws the moments, which few runs ask for.</summary>
    public Func<Plot>? Diagram { get; init; }
}

/// <summary>What also holds if all of these questions have their harsh answers.</summary>
/// <param name="Lengths">Length factors and unbraced lengths. They replace the model's smaller ones.</param>
internal sealed record Alternative(Question[] When, IReadOnlyList<Forces> Loads, SurveyRow Lengths)
{
    public Text? Doubt { get; init; }
}
