using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>Brings what the analysis of the building doubts, assumes and leaves open into one run of a spot.</summary>
internal static class EstimatedForces
{
    /// <summary>Whether the spot stands on the building's forces, which given ones outrank.</summary>
    public static bool AreUsed(Spot spot) => spot.Loads is [{ Source: ForceSource.Building }, ..];

    /// <summary>The spot's forces, with those of the alternatives that this run takes.</summary>
    public static IReadOnlyList<Forces> At(Spot spot)
    {
        if (spot.Member.Estimate is not { } estimate)
        {
            return spot.Loads;
        }

        var areUsed = AreUsed(spot);
        if (estimate.Doubt is { } doubt && (areUsed || spot.Loads.Count == 0))
        {
            spot.Found.Gaps.Add(doubt);
        }

        if (areUsed)
        {
            spot.Found.Assumptions.AddRange(estimate.Assumptions);
            spot.Found.Plots.AddRange(spot.Explain && estimate.Diagram is { } draw ? [draw()] : []);
        }

        var loads = spot.Loads;
        foreach (var other in estimate.Alternatives)
        {
            var longer = other.Lengths.Only(field => IsLonger(spot, other.Lengths, field));
            var matters = longer.Cells.Count > 0 || other.Doubt is not null || (areUsed && other.Loads.Count > 0);

            // Each of its questions is met, whatever the answer to the others.
            if (matters && other.When.Count(spot.SupposeWorst) == other.When.Length)
            {
                spot.Adopt(longer);
                spot.Found.Gaps.AddRange(other.Doubt is null ? [] : [other.Doubt]);
                loads = areUsed ? [.. loads, .. other.Loads] : loads;
            }
        }

        return loads;
    }

    public static Text Marked(Text reason) =>
        Text.Of(
            $"{reason} Assessed on forces estimated from the model.",
            $"{reason} Оценка дана по усилиям, определённым по модели."
        );

    /// <summary>A typed length is not in the model's data, so it is never replaced.</summary>
    private static bool IsLonger(Spot spot, SurveyRow lengths, Field field) =>
        spot.Member.Data.Has(field) && lengths.Number(field) > spot.Row.Number(field);
}
