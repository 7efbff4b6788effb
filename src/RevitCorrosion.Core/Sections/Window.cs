namespace RevitCorrosion.Core.Sections;

/// <summary>An upright rectangle that is taken out of a section.</summary>
internal readonly record struct Window(double Left, double Right, double Bottom, double Top)
{
    public static Window Between(double x1, double x2, double y1, double y2) =>
        new(Math.Min(x1, x2), Math.Max(x1, x2), Math.Min(y1, y2), Math.Max(y1, y2));

    /// <summary>Each ring is clipped to the four sides of the window, and the pieces stand as rings of their own.</summary>
    public SteelOutline CutFrom(SteelOutline whole)
    {
        var (left, right, bottom, top) = this;
        var rings = new List<IReadOnlyList<Point2>>();
        foreach (var ring in whole.Outline.Rings)
        {
            var between = Kept(Kept(ring, point => point.X - left), point => right - point.X);
            rings.Add(Kept(ring, point => left - point.X));
            rings.Add(Kept(ring, point => point.X - right));
            rings.Add(Kept(between, point => bottom - point.Y));
            rings.Add(Kept(between, point => point.Y - top));
        }

        rings.RemoveAll(ring => Math.Abs(new Outline([ring]).Moments().Area) < 1e-6);
        return whole with { Outline = new(rings), Corners = [.. rings.SelectMany(ring => ring)] };
    }

    /// <summary>The part of a ring on the positive side of a line, by Sutherland and Hodgman.</summary>
    private static Point2[] Kept(IReadOnlyList<Point2> ring, Func<Point2, double> distance)
    {
        var kept = new List<Point2>();
        for (var i = 0; i < ring.Count; i++)
        {
            var from = ring[(i + ring.Count - 1) % ring.Count];
            var to = ring[i];
            if (distance(from) > 0 != distance(to) > 0)
            {
                var share = distance(from) / (distance(from) - distance(to));
                kept.Add(new(from.X + (share * (to.X - from.X)), from.Y + (share * (to.Y - from.Y))));
            }

            if (distance(to) > 0)
            {
                kept.Add(to);
            }
        }

        return [.. kept];
    }
}
