using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections.Shapes;

namespace RevitCorrosion.Core.Steel;

/// <summary>A pair whose packings do not make it one bar: each part carries half over the whole length. SP 16, 7.2.6.</summary>
internal static class PartsAlone
{
    private static readonly int[] Sides = [PairShape.Right, PairShape.Left];

    public static double? Utilisation(SteelBar bar, Forces load, Trace? trace)
    {
        if (!bar.Member.PartsWorkAlone || bar.Section.Shape is not PairShape pair)
        {
            return null;
        }

        var worst = Sides
            .SelectMany(side => Checks(bar, pair, side, load))
            .OrderByDescending(each => each.Utilisation)
            .First();
        if (trace is not null)
        {
            trace.Add("N", "N/2", $"{load.N / 1e3}/2", worst.Load.N / 1e3, Unit.Kilonewton, Sp16.Clause("7.2.6"));
            worst.Check.Describe(worst.Bar, worst.Load, trace);
        }

        return worst.Utilisation;
    }

    private static IEnumerable<WorstCase> Checks(SteelBar bar, PairShape pair, int side, Forces load)
    {
        // The bow is in the forces already.
        var part = new SteelBar(
            bar.Member with
            {
                Section = pair.PartOf(bar.Section, side),
                Restraint = bar.Restraint,
                Bow = default,
                Cut = null,
            }
        );
        var mirror = pair.PlacingOf(side);
        var half = (load with { Mx = mirror.Y * load.Mx, My = mirror.X * load.My }).Times(0.5);
        return SteelCheck
            .All.Where(check => check.Role == CheckRole.Capacity)
            .Select(check => check.WorstOf(part, [half]))
            .OfType<WorstCase>();
    }
}
