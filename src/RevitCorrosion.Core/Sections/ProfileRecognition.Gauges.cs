namespace RevitCorrosion.Core.Sections;

public static partial class ProfileRecognition
{
    /// <summary>Levels at which a web is measured, as shares of the height from its middle.</summary>
    private static readonly double[] WebGauges = [0, -0.25, 0.25];

    /// <summary>The stretches of material on the upright line x = at, or on the level line y = at.</summary>
    private static List<Run> Runs(Point2[][] outline, double at, bool upright)
    {
        List<double> crossings = [];
        foreach (var ring in outline)
        {
            for (int i = 0, before = ring.Length - 1; i < ring.Length; before = i++)
            {
                var (p, q) = upright
                    ? (ring[before], ring[i])
                    : (new Point2(ring[before].Y, ring[before].X), new Point2(ring[i].Y, ring[i].X));
                if (p.X < at != q.X < at)
                {
                    crossings.Add(p.Y + ((q.Y - p.Y) * (at - p.X) / (q.X - p.X)));
                }
            }
        }

        crossings.Sort();
        var runs = new List<Run>(crossings.Count / 2);
        for (var i = 1; i < crossings.Count; i += 2)
        {
            runs.Add(new(crossings[i - 1], crossings[i]));
        }

        return runs;
    }

    private static double AreaOf(Point2[] ring)
    {
        var twice = 0.0;
        for (int i = 0, before = ring.Length - 1; i < ring.Length; before = i++)
        {
            twice += (ring[before].X - ring[i].X) * (ring[before].Y + ring[i].Y);
        }

        return twice / 2;
    }

    private static (Point2 Centre, double Width, double Height) BoxOf(Point2[] points)
    {
        var (left, right, bottom, top) = (double.MaxValue, double.MinValue, double.MaxValue, double.MinValue);
        foreach (var (x, y) in points)
        {
            (left, right, bottom, top) = (Math.Min(left, x), Math.Max(right, x), Math.Min(bottom, y), Math.Max(top, y));
        }

        return (new((left + right) / 2, (bottom + top) / 2), right - left, top - bottom);
    }

    private static Point2 LongestEdge(Point2[] ring)
    {
        var (direction, longest) = (new Point2(0, 1), 0.0);
        for (int i = 0, before = ring.Length - 1; i < ring.Length; before = i++)
        {
            if (Distance(ring[before], ring[i]) is var length && length > longest)
            {
                (direction, longest) = (
                    new((ring[i].X - ring[before].X) / length, (ring[i].Y - ring[before].Y) / length),
                    length
                );
            }
        }

        return direction;
    }

    private static double Distance(Point2 a, Point2 b) =>
        Math.Sqrt(((a.X - b.X) * (a.X - b.X)) + ((a.Y - b.Y) * (a.Y - b.Y)));

    private static double Distance(Point2 point, Point2[][] rings)
    {
        var nearest = double.MaxValue;
        foreach (var ring in rings)
        {
            for (int i = 0, before = ring.Length - 1; i < ring.Length; before = i++)
            {
                nearest = Math.Min(nearest, SquaredDistance(point, ring[before], ring[i]));
            }
        }

        return Math.Sqrt(nearest);
    }

    // Both rings run the same way, so the search for each point starts at the edge that served the last.
    private static bool StaysNear(Point2[] points, Point2[] ring, double tolerance)
    {
        var edge = 0;
        foreach (var point in points)
        {
            for (
                var tried = 0;
                !(SquaredDistance(point, ring[edge], ring[(edge + 1) % ring.Length]) <= tolerance * tolerance);
                edge = (edge + 1) % ring.Length
            )
            {
                if (++tried == ring.Length)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static double SquaredDistance(Point2 point, Point2 from, Point2 to)
    {
        var (dx, dy, px, py) = (to.X - from.X, to.Y - from.Y, point.X - from.X, point.Y - from.Y);
        var (along, whole) = ((px * dx) + (py * dy), (dx * dx) + (dy * dy));
        var share =
            along <= 0 ? 0
            : along >= whole ? 1
            : along / whole;
        return ((px - (share * dx)) * (px - (share * dx))) + ((py - (share * dy)) * (py - (share * dy)));
    }

    private readonly record struct Run(double From, double To)
    {
        public double Length => To - From;
    }
}
