using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Steel;

/// <summary>
/// The stages that a member has passed through from sound to corroded. Loss on one face can ease a formula, by trimming
/// the most stressed edge or moving the centroid; a check then keeps its worst stage, so that corrosion earns no credit.
/// </summary>
internal sealed class CorrosionPath(SteelBar today)
{
    /// <summary>A check under this share of the governing one, or of its limit, never eased enough to have decided, and is not followed back.</summary>
    private const double Margin = 0.7;

    private const double JustBefore = 0.999;
    private const int Stages = 8;
    private const int Refinements = 16;

    private SteelBar? justBefore;

    private SteelBar Sound => today.Unrusted;

    /// <summary>Today's case, or the same check and load at an earlier stage that fares worse.</summary>
    /// <param name="governing">Today's highest utilisation among the capacity checks.</param>
    public WorstCase WorstStage(WorstCase now, double governing)
    {
        var (check, _, load, utilisation) = now;
        var mayDecide = utilisation >= Margin * (check.Role == CheckRole.Capacity ? governing : 1);
        if (!mayDecide || today.IsSound || today.Member.Damage.IsProjected)
        {
            return now;
        }

        bool IsWorse(SteelBar earlier) => check.Utilisation(earlier, load) > utilisation + 1e-12;
        if (!IsWorse(Sound) && !IsWorse(justBefore ??= today.AtShare(JustBefore)))
        {
            return now;
        }

        var stage = today.AtShare(WorstShare(share => check.Utilisation(today.AtShare(share), load) ?? 0));
        return now with { Bar = stage, Utilisation = Math.Max(utilisation, check.Utilisation(stage, load) ?? 0) };
    }

    /// <summary>The worst of a few even stages, refined by halving the step.</summary>
    private static double WorstShare(Func<double, double> utilisationAt)
    {
        var best = 0.0;
        var highest = utilisationAt(0);
        void Try(double share)
        {
            if (utilisationAt(share) is var utilisation && utilisation > highest)
            {
                best = share;
                highest = utilisation;
            }
        }

        for (var i = 1; i < Stages; i++)
        {
            Try((double)i / Stages);
        }

        Try(JustBefore);
        if (best == 0 && utilisationAt(1 - JustBefore) <= highest)
        {
            return 0;
        }

        var step = 0.5 / Stages;
        for (var i = 0; i < Refinements; i++, step /= 2)
        {
            var centre = best;
            Try(Math.Max(0, centre - step));
            Try(Math.Min(1, centre + step));
        }

        return best;
    }
}
