using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Checks;

/// <summary>Keeps a member from passing on the forces that were given while it has lost much of its capacity for one that was not.</summary>
internal static class Unconfirmed
{
    /// <param name="spot">Gets category III at least if the loss is over the limit.</param>
    /// <param name="share">Damaged over intact capacity for the missing force.</param>
    /// <param name="limitPct">The loss that needs no calculation.</param>
    /// <param name="force">N, Mx or Q.</param>
    public static void Guard(Spot spot, double share, double limitPct, Field force)
    {
        if (100 * (1 - share) is var loss && loss > limitPct)
        {
            Text action =
                force == Fields.N ? new("axial", "по продольной силе")
                : force == Fields.Q ? new("shear", "по поперечной силе")
                : new("bending", "по моменту");
            spot.Floors.Add(
                new(
                    Category.Limited,
                    Basis.WithoutForces,
                    Text.Of(
                        $"The {action} capacity has fallen by {loss:0} % and is not confirmed by calculation: enter {force.Key}.",
                        $"Несущая способность {action} снижена на {loss:0} % и не подтверждена расчётом: заполните {force.Key}."
                    )
                )
            );
        }
    }

    /// <summary>For a column with no N in any combination. A typed 0 is the engineer's word that it has none.</summary>
    public static void GuardAxial(Spot spot, Func<double> share)
    {
        spot.Notes.Add(
            new(
                "The column has no axial force: enter n_kn if it carries one.",
                "Для колонны не задана продольная сила: заполните n_kn, если она есть."
            )
        );
        if (spot.Loads.All(load => load.IsNBlank))
        {
            Guard(spot, share(), spot.Options.Limits.ServiceableLossPct, Fields.N);
        }
    }
}
