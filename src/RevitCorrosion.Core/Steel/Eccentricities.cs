using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Steel;

/// <summary>
/// How far damage has moved a section's centroid from the line of N: by a bow, which may lie to either side, and by a
/// one-sided loss, which counts only where it harms since it may not run the member's whole length. SP 16, 18.3.2.
/// </summary>
/// <param name="Utilisation">The check's, with these.</param>
internal readonly record struct Eccentricities(Bow Bow, Point2 Shift, double? Utilisation)
{
    private static readonly double[] EitherSide = [1, -1];
    private static readonly double[] Straight = [0];

    /// <summary>Those that strain the check most. Tension pulls a bow straight.</summary>
    public static Eccentricities Worst(SteelCheck check, SteelBar bar, Forces load)
    {
        // The stability checks cover the strength of a bowed section that has no cut. 9.1.2.
        var isCovered = check.Reach == Reach.Net && bar.Member.Cut is null;
        var bow = load.N > 0 && !isCovered ? bar.Member.Bow : default;
        var worst = default(Eccentricities);
        void Try(Eccentricities trial)
        {
            var utilisation = check.Function(bar, trial.Applied(load, null), null);
            worst = utilisation > (worst.Utilisation ?? -1) ? trial with { Utilisation = utilisation } : worst;
        }

        foreach (var x in bow.X == 0 ? Straight : EitherSide)
        {
            foreach (var y in bow.Y == 0 ? Straight : EitherSide)
            {
                var bowed = new Bow(x * bow.X, y * bow.Y);
                Try(new(bowed, default, null));
                if (load.N != 0 && bar.Section.Shift != default)
                {
                    Try(new(bowed, bar.Section.Shift, null));
                }
            }
        }

        return worst;
    }

    /// <summary>The forces about the damaged section's centroid.</summary>
    public Forces Applied(Forces load, Trace? trace)
    {
        var mx = Moved("Mx", "f0", load.Mx, load.N, Bow.X, trace);
        var my = Moved("My", "f0", load.My, load.N, Bow.Y, trace);
        return load with
        {
            Mx = Moved("Mx", "Δy", mx, load.N, Shift.Y, trace),
            My = Moved("My", "Δx", my, load.N, Shift.X, trace),
        };
    }

    private static double Moved(string symbol, string arm, double moment, double n, double offset, Trace? trace)
    {
        if (offset == 0)
        {
            return moment;
        }

        var moved = moment - (n * offset);
        trace?.Add(
            symbol,
            $"{symbol} − N·{arm}",
            $"{moment / 1e6} − ({n / 1e3})·({offset / 1e3})",
            moved / 1e6,
            Unit.KilonewtonMetre,
            Sp16.Clause("18.3.2")
        );
        return moved;
    }
}
