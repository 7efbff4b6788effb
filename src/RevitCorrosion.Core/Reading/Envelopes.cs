using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Reading;

/// <summary>An envelope holds each force's own extremes, so any extreme of one may act with any of another.</summary>
internal static class Envelopes
{
    /// <summary>Replaces the rows of each envelope at each station by every pairing of N, Mx and My, under the greatest shears.</summary>
    public static void Pair(List<Forces> loads)
    {
        var bounds = loads.FindAll(IsEnvelope);
        if (bounds.Count == 0)
        {
            return;
        }

        loads.RemoveAll(IsEnvelope);
        foreach (var section in bounds.GroupBy(load => (load.Name, load.Station, load.State)))
        {
            var sheared = section.First() with
            {
                Q = Greatest(section, load => load.Q),
                Qy = Greatest(section, load => load.Qy),
                T = Greatest(section, load => load.T),
            };
            loads.AddRange(
                from n in Ends(section, load => load.N)
                from mx in Ends(section, load => load.Mx)
                from my in Ends(section, load => load.My)
                select sheared with
                {
                    N = n,
                    Mx = mx,
                    My = my,
                }
            );
        }
    }

    private static bool IsEnvelope(Forces load) => load.Kind == CombinationKind.Envelope;

    private static double Greatest(IEnumerable<Forces> loads, Func<Forces, double> force) =>
        loads.Select(force).OrderByDescending(Math.Abs).First();

    private static IEnumerable<double> Ends(IEnumerable<Forces> loads, Func<Forces, double> force) =>
        new[] { loads.Max(force), loads.Min(force) }.Distinct();
}
