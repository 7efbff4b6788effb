using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>Modelled holes are not checked. They cost a member anything from nothing, if they are stiffened or lightly stressed, to their whole share.</summary>
internal static class OpeningReader
{
    private static readonly Question Checked = new(
        Fields.OpeningsChecked,
        new(
            "Are the modelled holes and cut-outs stiffened, or checked separately?",
            "Усилены ли отверстия и вырезы, показанные в модели, или проверены отдельно?"
        )
    );

    /// <summary>The forces that strain the whole section as the given ones may strain what the holes leave of it.</summary>
    public static IReadOnlyList<Forces> At(Spot spot, IReadOnlyList<Forces> loads)
    {
        var answer = spot.Row.Words(Fields.OpeningsChecked);
        if (
            spot.Member.Openings is not { } openings
            || spot.TypedSection is not null
            || answer == "yes"
            || loads.Count == 0
        )
        {
            return loads;
        }

        if (answer is null && !spot.SupposeWorst(Checked))
        {
            return loads;
        }

        if (openings.CapacityShare is not { } share)
        {
            spot.Found.Gaps.Add(TooLarge(openings));
            return loads;
        }

        spot.Found.Assumptions.Add(ForcesRaised(openings, share));
        return [.. loads.Select(load => load.Times(1 / share))];
    }

    private static Text TooLarge(Openings openings) =>
        Text.Of(
            $"An opening leaves {openings.AreaPct:0} % of the section and is too large for these checks: calculate it separately, then set openings_checked.",
            $"Отверстие оставляет {openings.AreaPct:0} % сечения и слишком велико для этих проверок: рассчитайте его отдельно и заполните openings_checked."
        );

    private static Text ForcesRaised(Openings openings, double share) =>
        Text.Of(
            $"Holes leave {openings.AreaPct:0} % of the section and at least {100 * share:0} % of its capacity, so the forces are divided by {share:0.00}.",
            $"Отверстия оставляют {openings.AreaPct:0} % сечения и не менее {100 * share:0} % несущей способности, поэтому усилия разделены на {share:0.00}."
        );
}
