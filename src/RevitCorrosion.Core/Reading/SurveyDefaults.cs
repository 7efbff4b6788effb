using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>What the survey's settings say of members that do not say it themselves.</summary>
internal sealed record SurveyDefaults(SurveyRow Row, string? Steel = null, string? Concrete = null)
{
    public static SurveyDefaults None { get; } = new(SurveyRow.Empty);

    /// <summary>The harsh end for bars that damage has reached and nobody has measured: the limit of category III.</summary>
    public double UnmeasuredBarLossPct { get; init; } = 10;
}
