namespace RevitCorrosion.Core.Sections;

public readonly record struct Point2(double X, double Y);

/// <summary>A plane figure as closed rings, in mm: material anticlockwise, holes clockwise. A ring does not repeat its first point.</summary>
public sealed record Outline(IReadOnlyList<IReadOnlyList<Point2>> Rings)
{
    /// <summary>Area, centroid and second moments, by Green's theorem.</summary>
    public AreaMoments Moments()
    {
        double area = 0,
            sx = 0,
            sy = 0,
            ix = 0,
            iy = 0,
            ixy = 0;
        for (var i = 0; i < Rings.Count; i++)
        {
            var ring = Points(i);
            var p = ring.Length > 0 ? ring[ring.Length - 1] : default;
            foreach (var q in ring)
            {
                var cross = (p.X * q.Y) - (q.X * p.Y);
                area += cross;
                sx += cross * (p.Y + q.Y);
                sy += cross * (p.X + q.X);
                ix += cross * ((p.Y * p.Y) + (p.Y * q.Y) + (q.Y * q.Y));
                iy += cross * ((p.X * p.X) + (p.X * q.X) + (q.X * q.X));
                ixy += cross * ((p.X * q.Y) + (2 * p.X * p.Y) + (2 * q.X * q.Y) + (q.X * p.Y));
                p = q;
            }
        }

        if (area == 0)
        {
            return default;
        }

        area /= 2;
        var (x, y) = (sy / 6 / area, sx / 6 / area);
        return new(
            area,
            new(x, y),
            (ix / 12) - (area * y * y),
            (iy / 12) - (area * x * x),
            (ixy / 24) - (area * x * y)
        );
    }

    /// <summary>A ring as an array, which the inner loops walk much faster than an interface.</summary>
    internal Point2[] Points(int ring) => Rings[ring] as Point2[] ?? [.. Rings[ring]];
}

/// <summary>The second moments are taken about the centroid.</summary>
public readonly record struct AreaMoments(double Area, Point2 Centroid, double Ix, double Iy, double Ixy);
