namespace RevitCorrosion.Ifc.Geometry;

/// <summary>Curves as chains of points.</summary>
internal static class Polylines
{
    /// <summary>Chords of this angle lose 0.16 % of a circle's area.</summary>
    private const double ArcStep = Math.PI / 32;

    public static int ArcSteps(double sweep) =>
        Math.Max(1, (int)Math.Ceiling((Math.Min(Math.Abs(sweep), 2 * Math.PI) / ArcStep) - 1e-6));

    /// <summary>An arc of an ellipse with the given half-axes, both ends included.</summary>
    public static List<Vector> Arc(Vector centre, Vector x, Vector y, double from, double sweep)
    {
        var steps = ArcSteps(sweep);
        var points = new List<Vector>(steps + 1);
        for (var i = 0; i <= steps; i++)
        {
            var angle = from + (sweep * i / steps);
            points.Add(centre + (x * Math.Cos(angle)) + (y * Math.Sin(angle)));
        }

        return points;
    }

    public static Vector[] Ellipse(double halfX, double halfY) =>
        [.. Arc(default, new(halfX, 0), new(0, halfY), 0, 2 * Math.PI).Skip(1)];

    public static List<Vector> ArcThrough(Vector start, Vector middle, Vector end)
    {
        var (a, b) = (middle - start, end - start);
        var normal = a.Cross(b);
        if (normal.Length <= 1e-9 * a.Length * b.Length)
        {
            return [start, middle, end];
        }

        var centre = start + (((b * a.Dot(a)) - (a * b.Dot(b))).Cross(normal) * (0.5 / normal.Dot(normal)));
        var (x, y) = (start - centre, normal.Unit.Cross(start - centre));
        var sweep = Math.Atan2((end - centre).Dot(y), (end - centre).Dot(x));
        return Arc(centre, x, y, 0, sweep > 0 ? sweep : sweep + (2 * Math.PI));
    }

    /// <summary>A plane ring from its corners; a corner's Z is the radius to which it is rounded.</summary>
    public static Vector[] Rounded(params Vector[] corners)
    {
        var ring = new List<Vector>(corners.Length);
        for (var i = 0; i < corners.Length; i++)
        {
            var corner = corners[i] with { Z = 0 };
            var back = (corners[(i + corners.Length - 1) % corners.Length] with { Z = 0 }) - corner;
            var on = (corners[(i + 1) % corners.Length] with { Z = 0 }) - corner;
            var half = corners[i].Z > 0 ? Math.Atan2(back.Cross(on).Length, back.Dot(on)) / 2 : 0;
            if (half < 1e-6)
            {
                ring.Add(corner);
                continue;
            }

            var reach = Math.Min(corners[i].Z / Math.Tan(half), Math.Min(back.Length, on.Length));
            var (radius, start) = (reach * Math.Tan(half), corner + (back.Unit * reach));
            var centre = corner + ((back.Unit + on.Unit).Unit * (radius / Math.Sin(half)));
            ring.AddRange(Arc(centre, start - centre, back.Unit * -radius, 0, Math.PI - (2 * half)));
        }

        return [.. ring];
    }

    public static double Length(IReadOnlyList<Vector> points)
    {
        var length = 0.0;
        for (var i = 1; i < points.Count; i++)
        {
            length += (points[i] - points[i - 1]).Length;
        }

        return length;
    }

    public static List<Vector> WithoutRepeats(List<Vector> points, double tolerance)
    {
        var kept = new List<Vector>(points.Count);
        foreach (var point in points)
        {
            if (kept.Count == 0 || (point - kept[kept.Count - 1]).Length > tolerance)
            {
                kept.Add(point);
            }
        }

        return kept;
    }

    /// <summary>The position of the nearest point, counted in segments.</summary>
    public static double Locate(IReadOnlyList<Vector> points, Vector target)
    {
        var (position, nearest) = (0.0, double.MaxValue);
        for (var i = 1; i < points.Count; i++)
        {
            if (target.DistanceTo(points[i - 1], points[i]) is var distance && distance < nearest)
            {
                (position, nearest) = (i - 1 + target.FractionAlong(points[i - 1], points[i]), distance);
            }
        }

        return position;
    }

    /// <summary>The position, counted in segments, at a distance from the start.</summary>
    public static double PositionAt(IReadOnlyList<Vector> points, double distance)
    {
        for (var i = 1; i < points.Count; i++)
        {
            var length = (points[i] - points[i - 1]).Length;
            if (distance < length)
            {
                return i - 1 + (distance / length);
            }

            distance -= length;
        }

        return points.Count - 1;
    }

    public static Vector PointAt(IReadOnlyList<Vector> points, double position)
    {
        var segment = (int)Math.Max(0, Math.Min(position, points.Count - 2));
        return points[segment].Towards(points[segment + 1], Math.Max(0, Math.Min(1, position - segment)));
    }

    /// <summary>The part between two positions, running from the first to the second.</summary>
    public static List<Vector> Between(List<Vector> points, double from, double to)
    {
        var inner = points.Where((_, index) => index > Math.Min(from, to) && index < Math.Max(from, to));
        return [PointAt(points, from), .. from < to ? inner : inner.Reverse(), PointAt(points, to)];
    }

    /// <summary>A plane line moved to its left, with mitred corners.</summary>
    public static List<Vector> Offset(List<Vector> points, double distance) =>
        [
            .. points.Select(
                (point, i) =>
                {
                    var (before, after) = Directions(points, i);
                    return point
                        + (Vector.UnitZ.Cross(before + after) * (distance / Math.Max(0.1, 1 + before.Dot(after))));
                }
            ),
        ];

    /// <summary>The unit directions into and out of a point; at an end they are the same.</summary>
    public static (Vector Before, Vector After) Directions(IReadOnlyList<Vector> points, int index)
    {
        var (before, after) = (Math.Max(index, 1), Math.Min(index + 1, points.Count - 1));
        return ((points[before] - points[before - 1]).Unit, (points[after] - points[after - 1]).Unit);
    }
}
