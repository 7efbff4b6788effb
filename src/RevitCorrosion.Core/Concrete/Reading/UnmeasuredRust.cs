using RevitCorrosion.Core.Reading;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Steel that the damage has reached and nobody has measured is anywhere from sound to the limit of category III.</summary>
internal static class UnmeasuredRust
{
    /// <summary>The least cover of SP 63.13330.2018, table 10.1. Where a_mm is not given, the bars may lie this close.</summary>
    private const double LeastCover = 20;

    /// <summary>The section at this run's end of that range.</summary>
    public static ReinforcedSection Suppose(Spot spot, ReinforcedSection section)
    {
        var row = spot.Row;
        if (DamageReader.HasBarReading(row) || (!section.IsDamaged && section.Carbonation == 0))
        {
            return section;
        }

        var loss = spot.Defaults.UnmeasuredBarLossPct / 100;
        var isRustSeen = section.Bond < 1 || BondLoss.ShowsRust(row);
        var isCoverUnknown = BarLayout.IsOffsetAssumed(spot);
        if (section.Bars.Any(bar => IsReached(bar, 0)) && spot.SupposeWorst(ConcreteQuestions.BarLoss))
        {
            var bars = Array.ConvertAll(section.Bars, bar =>
                IsReached(bar, 0) ? DamageReader.Corroded(row, bar, loss) : bar
            );
            var stirrupLoss = DamageReader.HasStirrupReading(row)
                ? section.StirrupLoss
                : BarCorrosion.OfStirrups(section.Stirrups, bars);
            spot.Found.Assumptions.Add(TakenAsRusted(100 * loss));
            return section with { Bars = bars, StirrupLoss = stirrupLoss };
        }

        spot.Found.Assumptions.Add(TakenAsWhole());

        // The stirrups lie outside the bars, so the damage can have reached them alone.
        var carriesShear = !DamageReader.HasStirrupReading(row) && spot.Loads.Any(load => load.Q != 0);
        var isBetween =
            section.Stirrups is { Legs: > 0 } stirrups
            && section.Bars.Any(bar => IsReached(bar, stirrups.Diameter))
            && !section.Bars.Any(bar => IsReached(bar, 0));
        return carriesShear && isBetween && spot.SupposeWorst(ConcreteQuestions.StirrupLoss)
            ? section with
            {
                StirrupLoss = loss,
            }
            : section;

        bool IsReached(SectionBar bar, double outside)
        {
            var nearer = isCoverUnknown ? BarExposure.DepthToReach(section.Shape, FaceShares.All, bar) - LeastCover : 0;
            return isRustSeen || BarExposure.IsReached(section, bar, Math.Max(outside, nearer));
        }
    }

    private static Text TakenAsWhole() =>
        new(
            "The bars' loss was not measured; they are taken at their full area.",
            "Потеря сечения стержней не измерялась; принята их полная площадь."
        );

    private static Text TakenAsRusted(double loss) =>
        Text.Of(
            $"The bars' loss was not measured; those that the damage reaches are taken to have lost {loss} %.",
            $"Потеря сечения стержней не измерялась; для стержней в повреждённом бетоне она принята равной {loss} %."
        );
}
