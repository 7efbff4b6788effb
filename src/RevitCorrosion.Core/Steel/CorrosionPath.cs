using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Steel;

/// <summary>
/// The stages that a member has passed through from sound to corroded. Loss on one face can ease a formula, by trimming
/// the most stressed edge or moving the centroid; a check then keeps its worst stage, so that corrosion earns no credit.
/// </summary>
/// <param name="atShare">The member with this share, 0 to 1, of its wear.</param>
internal sealed class CorrosionPath(Func<double, SteelBar> atShare)
{
    /// <summary>A check under this share of the governing one, or of its limit, never eased enough to have decided, and is not followed back.</summary>
    public const double Margin = 0.7;

    private const double JustBefore = 0.999;
    private const int Stages = 8,
        Refinements = 16;

    private SteelBar? justBefore;

    public SteelBar Sound { get; } = atShare(0);

    /// <summary>An earlier stage that fares worse in the check than today's utilisation, or null.</summary>
    public SteelBar? WorseStage(SteelCheck check, Forces load, double today)
    {
        justBefore ??= atShare(JustBefore);
        if (!(check.Utilisation(Sound, load) > today + 1e-12 || check.Utilisation(justBefore, load) > today + 1e-12))
        {
            return null;
        }

        double Utilisation(double share) => check.Utilisation(atShare(share), load) ?? 0;
        var (best, highest) = Enumerable
            .Range(0, Stages)
            .Select(i => (double)i / Stages)
            .Append(JustBefore)
            .Select(share => (Share: share, Utilisation: Utilisation(share)))
            .OrderByDescending(stage => stage.Utilisation)
            .First();
        if (best == 0 && Utilisation(1 - JustBefore) <= highest)
        {
            return Sound;
        }

        for (var (i, step) = (0, 0.5 / Stages); i < Refinements; i++, step /= 2)
        {
            foreach (var share in new[] { Math.Max(0, best - step), Math.Min(1, best + step) })
            {
                (best, highest) =
                    Utilisation(share) is var utilisation && utilisation > highest
                        ? (share, utilisation)
                        : (best, highest);
            }
        }

        return atShare(best);
    }
}
