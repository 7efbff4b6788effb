using RevitCorrosion.Core.Sections;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Geometry;

/// <summary>Joins the segments of a slice into rings.</summary>
internal static class Segments
{
    // Faces that were meshed apart meet only roughly.
    private const double WidestCrack = 1;
    private const int MostLooseEnds = 4000;

    /// <param name="ends">Two points for each segment, in no order and of either sense.</param>
    public static List<List<Point2>> Chain(List<Point2> ends)
    {
        var partners = Pair(ends);
        var used = new bool[ends.Count / 2];
        List<List<Point2>> rings = [];
        for (var start = 0; start < ends.Count; start += 2)
        {
            if (!used[start / 2])
            {
                var ring = new List<Point2>(start == 0 ? used.Length : 4);
                for (var end = start; !used[end / 2]; end = partners[end ^ 1])
                {
                    used[end / 2] = true;
                    ring.Add(ends[end]);
                }

                rings.Add(ring);
            }
        }

        return rings;
    }

    private static int[] Pair(List<Point2> ends)
    {
        var (keys, order, partners) = (new double[ends.Count], new int[ends.Count], new int[ends.Count]);
        for (var i = 0; i < keys.Length; i++)
        {
            // An irrational slope keeps different points of a regular figure from sharing a key.
            (keys[i], order[i]) = (ends[i].X + (Math.E * ends[i].Y), i);
        }

        Array.Sort(keys, order);
        List<int> loose = [];
        for (var i = 0; i < order.Length; i++)
        {
            if (i + 1 < order.Length && Gap(ends[order[i]], ends[order[i + 1]]) < 1e-6)
            {
                (partners[order[i]], partners[order[i + 1]]) = (order[i + 1], order[i]);
                i++;
            }
            else
            {
                loose.Add(order[i]);
            }
        }

        if (loose.Count > 0)
        {
            PairAcrossCracks(ends, loose, partners);
        }

        return partners;
    }

    private static void PairAcrossCracks(List<Point2> ends, List<int> loose, int[] partners)
    {
        var unpaired = new HashSet<int>(loose);
        var cracks = loose
            .Take(MostLooseEnds)
            .SelectMany((a, at) => loose.Skip(at + 1).Take(32).Select(b => (A: a, B: b, Width: Gap(ends[a], ends[b]))));
        foreach (var (a, b, _) in cracks.Where(crack => crack.Width <= WidestCrack).OrderBy(crack => crack.Width))
        {
            if (unpaired.Contains(a) && unpaired.Remove(b) && unpaired.Remove(a))
            {
                (partners[a], partners[b]) = (b, a);
            }
        }

        if (unpaired.Count > 0)
        {
            throw new RecordException(
                new(
                    "The surface is not closed, so it has no section.",
                    "Поверхность не замкнута, поэтому сечения у неё нет."
                ),
                isDamage: false
            );
        }
    }

    private static double Gap(Point2 a, Point2 b) => Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y);
}
