using Clipper2Lib;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Ifc.Geometry;

/// <summary>A plane figure in mm, held to a ten-thousandth, with Boolean operations.</summary>
internal sealed class Region
{
    private const double Grid = 1e4;

    // Slivers and gaps narrower than this are an exporter's rounding.
    private const double Hairline = 0.02 * Grid;

    private readonly Paths64 paths;

    private Region(Paths64 paths)
    {
        paths.RemoveAll(IsSliver);
        (this.paths, Area) = (paths, Clipper.Area(paths) / (Grid * Grid));
    }

    public static Region Empty { get; } = new([]);

    public double Area { get; }

    public bool IsEmpty => paths.Count == 0;

    public int Parts => paths.Count(Clipper.IsPositive);

    public Bounds Bounds =>
        Clipper.GetBounds(paths) is var box
            ? new(new(box.left / Grid, box.top / Grid), new(box.right / Grid, box.bottom / Grid))
            : default;

    /// <summary>What lies inside an odd number of the rings, whichever way they run.</summary>
    public static Region Inside(List<List<Point2>> rings)
    {
        var paths = new Paths64(rings.Count);
        foreach (var ring in rings)
        {
            var path = new Path64(ring.Count);
            foreach (var point in ring)
            {
                path.Add(new(point.X * Grid, point.Y * Grid));
            }

            paths.Add(path);
        }

        if (paths is not [var only])
        {
            return new(Clipper.Union(paths, FillRule.EvenOdd));
        }

        if (!Clipper.IsPositive(only))
        {
            only.Reverse();
        }

        return new(paths);
    }

    public static Region Union(IEnumerable<Region> regions)
    {
        var filled = regions.Where(region => !region.IsEmpty).ToList();
        if (filled.Count < 2)
        {
            return filled.FirstOrDefault() ?? Empty;
        }

        var joined = new Region(Clipper.Union([.. filled.SelectMany(region => region.paths)], FillRule.NonZero));
        return joined.Parts == 1 ? joined : new(Offset(Offset(joined.paths, Hairline), -Hairline));
    }

    public Region Without(Region other) =>
        IsEmpty || other.IsEmpty || !Bounds.Meets(other.Bounds)
            ? this
            : new(Clipper.Difference(paths, other.paths, FillRule.NonZero));

    public Region Within(Region other) =>
        IsEmpty || other.IsEmpty ? Empty : new(Clipper.Intersect(paths, other.paths, FillRule.NonZero));

    /// <summary>The part where a·x + b·y + c is positive.</summary>
    public Region Where(double a, double b, double c)
    {
        double Depth(Point64 point) => (((a * point.X) + (b * point.Y)) / Grid) + c;
        var (kept, crossings) = (new Paths64(paths.Count), 0);
        foreach (var path in paths)
        {
            var part = new Path64(path.Count + 2);
            for (int i = 0, before = path.Count - 1; i < path.Count; before = i++)
            {
                var (from, to) = (Depth(path[before]), Depth(path[i]));
                if (from > 0 != to > 0)
                {
                    var share = from / (from - to);
                    part.Add(
                        new(
                            path[before].X + (share * (path[i].X - path[before].X)),
                            path[before].Y + (share * (path[i].Y - path[before].Y))
                        )
                    );
                    crossings++;
                }

                if (to > 0)
                {
                    part.Add(path[i]);
                }
            }

            kept.Add(part);
        }

        // Cut more than once, the rings run over themselves along the line.
        return new(crossings > 2 ? Clipper.Union(kept, FillRule.Positive) : kept);
    }

    /// <summary>A quick test for two slices of one prism: the same area within the same bounds.</summary>
    public bool IsSameAs(Region other) =>
        Math.Abs(Area - other.Area) <= 1e-5 * Area
        && (Bounds.Min - other.Bounds.Min).Length + (Bounds.Max - other.Bounds.Max).Length < 0.01;

    /// <summary>Without the points that triangulation leaves along straight edges.</summary>
    public Outline ToOutline() =>
        new([
            .. paths.Select(path =>
                (path.Count > 4 ? Clipper.SimplifyPath(path, Hairline / 4) : path).ConvertAll(point => new Point2(
                    point.X / Grid,
                    point.Y / Grid
                ))
            ),
        ]);

    private static Paths64 Offset(Paths64 paths, double distance) =>
        Clipper.InflatePaths(paths, distance, JoinType.Miter, EndType.Polygon);

    private static bool IsSliver(Path64 path)
    {
        var perimeter = 0.0;
        for (int i = 0, before = path.Count - 1; i < path.Count; before = i++)
        {
            perimeter += Math.Abs(path[i].X - path[before].X) + Math.Abs(path[i].Y - path[before].Y);
        }

        return Math.Abs(Clipper.Area(path)) <= perimeter * Hairline / 2;
    }
}
