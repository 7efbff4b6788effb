using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Structure;

/// <summary>Plane geometry of rings of points, in plan.</summary>
internal static class Polygons
{
    /// <summary>The part of a ring on the side of a line to which the normal points. A ring that is not convex keeps its signed area.</summary>
    public static Vector[] Clip(Vector[] ring, Vector onLine, Vector normal)
    {
        var kept = new List<Vector>(ring.Length + 2);
        for (int i = 0, before = ring.Length - 1; i < ring.Length; before = i++)
        {
            var from = (ring[before] - onLine).Dot(normal);
            var to = (ring[i] - onLine).Dot(normal);
            if (from * to < 0)
            {
                kept.Add(ring[before].Towards(ring[i], from / (from - to)));
            }

            if (to >= 0)
            {
                kept.Add(ring[i]);
            }
        }

        return kept.Count < 3 ? [] : [.. kept];
    }

    /// <summary>The part of a ring inside a convex, anticlockwise one.</summary>
    public static Vector[] Within(Vector[] ring, Vector[] convex)
    {
        for (int i = 0, before = convex.Length - 1; i < convex.Length && ring.Length > 0; before = i++)
        {
            var edge = convex[i] - convex[before];
            ring = edge.Length > 0.01 ? Clip(ring, convex[before], edge.Left) : ring;
        }

        return ring;
    }

    /// <summary>Positive if it runs anticlockwise.</summary>
    public static double Area(Vector[] ring)
    {
        double twice = 0;
        for (var i = 2; i < ring.Length; i++)
        {
            twice += (ring[i - 1] - ring[0]).Left.Dot(ring[i] - ring[0]);
        }

        return twice / 2;
    }

    public static Vector Centroid(Vector[] ring)
    {
        Vector moment = default;
        for (var i = 2; i < ring.Length; i++)
        {
            var one = ring[i - 1] - ring[0];
            var other = ring[i] - ring[0];
            moment += (one + other) * (one.Left.Dot(other) / 6);
        }

        return Area(ring) is not 0 and var area ? ring[0] + (moment * (1 / area)) : ring[0];
    }

    /// <summary>Rings that run any way, with material anticlockwise and holes clockwise. A ring inside an odd number of larger ones is a hole.</summary>
    public static Vector[][] Oriented(Vector[][] rings)
    {
        var areas = Array.ConvertAll(rings, Area);
        if (Array.Exists(areas, area => area > 0) && Array.Exists(areas, area => area < 0) && areas.Sum() > 0)
        {
            return rings;
        }

        return [.. rings.Select((ring, i) => IsHole(i) == areas[i] < 0 ? ring : [.. Enumerable.Reverse(ring)])];

        bool IsHole(int ring) =>
            Contain(
                [.. rings.Where((_, other) => Math.Abs(areas[other]) > Math.Abs(areas[ring]))],
                rings[ring][0].Towards(Centroid(rings[ring]), 1e-3)
            );
    }

    /// <summary>Whether a point lies inside an odd number of the rings.</summary>
    public static bool Contain(Vector[][] rings, Vector point)
    {
        var isInside = false;
        foreach (var ring in rings)
        {
            for (int i = 0, before = ring.Length - 1; i < ring.Length; before = i++)
            {
                var a = ring[before];
                var b = ring[i];
                isInside ^=
                    a.Y > point.Y != b.Y > point.Y && point.X < a.X + ((point.Y - a.Y) * (b.X - a.X) / (b.Y - a.Y));
            }
        }

        return isInside;
    }

    /// <summary>0 inside them.</summary>
    public static double Distance(Vector[][] rings, Vector point)
    {
        if (Contain(rings, point))
        {
            return 0;
        }

        var least = double.MaxValue;
        foreach (var ring in rings)
        {
            for (int i = 0, before = ring.Length - 1; i < ring.Length; before = i++)
            {
                least = Math.Min(least, point.Flat.DistanceTo(ring[before], ring[i]));
            }
        }

        return least;
    }

    /// <summary>The convex hull, anticlockwise, by Andrew's monotone chain.</summary>
    public static Vector[] Hull(IEnumerable<Vector> points)
    {
        var sorted = points.OrderBy(point => point.X).ThenBy(point => point.Y).ToList();
        return [.. Half(sorted), .. Half(Enumerable.Reverse(sorted))];

        static IEnumerable<Vector> Half(IEnumerable<Vector> run)
        {
            List<Vector> chain = [];
            foreach (var point in run)
            {
                while (chain is [.., var before, var last] && (last - before).Left.Dot(point - before) <= 0)
                {
                    chain.RemoveAt(chain.Count - 1);
                }

                chain.Add(point);
            }

            return chain.Take(chain.Count - 1);
        }
    }
}
