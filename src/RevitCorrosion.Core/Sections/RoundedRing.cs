namespace RevitCorrosion.Core.Sections;

internal readonly record struct Corner(double X, double Y, double Radius = 0);

/// <summary>Turns a polygon with corner radii into a plain ring of the same area.</summary>
internal static class RoundedRing
{
    private const int Chords = 4;

    [ThreadStatic]
    private static List<Point2>? scratch;

    /// <summary>The corners without their radii.</summary>
    public static Point2[] Sharp(Corner[] corners) =>
        Array.ConvertAll(corners, corner => new Point2(corner.X, corner.Y));

    public static Point2[] Of(Corner[] corners)
    {
        var count = corners.Length;
        var (turns, reaches, edges) = (new double[count], new double[count], new double[count]);
        for (var i = 0; i < count; i++)
        {
            var (before, at, after) = (corners[(i + count - 1) % count], corners[i], corners[(i + 1) % count]);
            var (ax, ay, bx, by) = (at.X - before.X, at.Y - before.Y, after.X - at.X, after.Y - at.Y);
            edges[i] = Math.Sqrt((bx * bx) + (by * by));
            turns[i] = at.Radius > 0 ? Math.Atan2((ax * by) - (ay * bx), (ax * bx) + (ay * by)) : 0;
            reaches[i] = turns[i] == 0 ? 0 : at.Radius * Math.Tan(Math.Abs(turns[i]) / 2);
        }

        var ring = scratch ??= [];
        ring.Clear();
        for (var i = 0; i < count; i++)
        {
            // Two arcs that would overlap on a worn edge shrink until they meet.
            var (previous, next) = ((i + count - 1) % count, (i + 1) % count);
            var reach =
                reaches[i] == 0
                    ? 0
                    : reaches[i]
                        * Math.Min(
                            1,
                            Math.Min(
                                edges[previous] / (reaches[previous] + reaches[i]),
                                edges[i] / (reaches[i] + reaches[next])
                            )
                        );
            if (reach < 1e-9)
            {
                ring.Add(new(corners[i].X, corners[i].Y));
            }
            else
            {
                var heading = new Point2(
                    (corners[i].X - corners[previous].X) / edges[previous],
                    (corners[i].Y - corners[previous].Y) / edges[previous]
                );
                AddArc(ring, corners[i], heading, reach, turns[i]);
            }
        }

        return [.. ring];
    }

    private static void AddArc(List<Point2> ring, Corner corner, Point2 heading, double reach, double turn)
    {
        var radius = reach / Math.Tan(turn / 2);
        var (dx, dy) = (heading.Y * radius, -heading.X * radius);
        var centre = new Point2(corner.X - (heading.X * reach) - dx, corner.Y - (heading.Y * reach) - dy);
        var (sin, cos) = (Math.Sin(turn / Chords), Math.Cos(turn / Chords));

        // The inner points stand a little outside the arc, so that the chords enclose the arc's own area.
        var bulge = (Math.Sqrt(1 + ((Chords - 2) * turn / sin)) - 1) / (Chords - 2);
        for (var i = 0; i <= Chords; i++)
        {
            var scale = i is 0 or Chords ? 1 : bulge;
            ring.Add(new(centre.X + (dx * scale), centre.Y + (dy * scale)));
            (dx, dy) = ((dx * cos) - (dy * sin), (dx * sin) + (dy * cos));
        }
    }
}
