using System.Runtime.CompilerServices;

namespace RevitCorrosion.Core.Concrete.Solver;

/// <summary>A rectangle or a circle of concrete, integrated in closed form. Overlapping patches add their weights.</summary>
internal readonly record struct Patch(
    double Left,
    double Right,
    double Bottom,
    double Top,
    double Weight,
    bool IsRound = false
)
{
    public bool IsEmpty => Right <= Left || Top <= Bottom;

    public double CentreX => (Left + Right) / 2;

    public double CentreY => (Bottom + Top) / 2;

    public double Area => (IsRound ? Math.PI / 4 : 1) * (Right - Left) * (Top - Bottom);

    public double Radius => (Right - Left) / 2;

    /// <summary>Adds the weighted integrals over the part where the strain is at least the threshold.</summary>
    public void AddAbove(Triple strain, double threshold, ref Inertia sum)
    {
        var x = CentreX;
        var y = CentreY;
        var centre = strain.At(x, y) - threshold;
        var part = default(Inertia);
        if (IsRound)
        {
            Segment(centre, strain.AboutY, strain.AboutX, ref part);
        }
        else
        {
            Clip(centre, strain.AboutY, strain.AboutX, ref part);
        }

        sum.Area += Weight * part.Area;
        sum.Y += Weight * (part.Y + (y * part.Area));
        sum.X += Weight * (part.X + (x * part.Area));
        sum.YY += Weight * (part.YY + (y * ((2 * part.Y) + (y * part.Area))));
        sum.XY += Weight * (part.XY + (x * part.Y) + (y * (part.X + (x * part.Area))));
        sum.XX += Weight * (part.XX + (x * ((2 * part.X) + (x * part.Area))));
    }

    /// <summary>About the rectangle's centre: a strip over its whole width, and a trapezoid from there to the cutting line.</summary>
    private void Clip(double centre, double slopeX, double slopeY, ref Inertia part)
    {
        // Mirrored so that the strain grows with both x and y.
        var a = (Right - Left) / 2;
        var b = (Top - Bottom) / 2;
        var gx = Math.Abs(slopeX);
        var gy = Math.Abs(slopeY);
        var reach = (gx * a) + (gy * b);
        if (centre >= reach)
        {
            Band(a, -b, b, ref part);
            return;
        }

        if (centre <= -reach)
        {
            return;
        }

        // The line meets the right side at the height "low" and the left side at "high".
        var low = centre + (gx * a) >= gy * b ? -b : -(centre + (gx * a)) / gy;
        var high = centre - (gx * a) <= -gy * b ? b : -(centre - (gx * a)) / gy;
        Band(a, high, b, ref part);
        if (high > low)
        {
            var from = low > -b ? a : (-centre + (gy * b)) / gx;
            var to = high < b ? -a : (-centre - (gy * b)) / gx;

            // Two Gauss points are exact, since every integrand is at most cubic in y.
            const double Near = 0.21132486540518713;
            const double Far = 1 - Near;
            Slice(a, from + (Near * (to - from)), low + (Near * (high - low)), (high - low) / 2, ref part);
            Slice(a, from + (Far * (to - from)), low + (Far * (high - low)), (high - low) / 2, ref part);
        }

        var signX = slopeX < 0 ? -1 : 1;
        var signY = slopeY < 0 ? -1 : 1;
        part.X *= signX;
        part.Y *= signY;
        part.XY *= signX * signY;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Band(double halfWidth, double from, double to, ref Inertia part)
    {
        var area = 2 * halfWidth * (to - from);
        part.Area = area;
        part.Y = area * (from + to) / 2;
        part.YY = area * ((from * from) + (from * to) + (to * to)) * (1.0 / 3);
        part.XX = area * halfWidth * halfWidth * (1.0 / 3);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Slice(double right, double left, double y, double height, ref Inertia part)
    {
        var area = height * (right - left);
        var moment = area * (right + left) / 2;
        part.Area += area;
        part.Y += area * y;
        part.X += moment;
        part.YY += area * y * y;
        part.XY += moment * y;
        part.XX += area * ((right * right) + (right * left) + (left * left)) * (1.0 / 3);
    }

    /// <summary>About the circle's centre: the circular segment beyond a chord.</summary>
    private void Segment(double centre, double slopeX, double slopeY, ref Inertia part)
    {
        var r = Radius;
        var slope = Math.Sqrt((slopeX * slopeX) + (slopeY * slopeY));
        if (centre >= slope * r)
        {
            part.Area = Math.PI * r * r;
            part.XX = part.YY = part.Area * r * r / 4;
        }
        else if (centre > -slope * r)
        {
            var nx = slopeX / slope;
            var ny = slopeY / slope;
            var d = -centre / slope;
            var halfChord = Math.Sqrt(Math.Max(0, (r * r) - (d * d)));
            var sector = r * r * Math.Atan2(halfChord, d);
            var first = 2 * halfChord * halfChord * halfChord / 3;
            var across = ((sector * r * r) + (d * halfChord * ((r * r) - (2 * d * d)))) / 4;
            var along = (sector * r * r / 4) - (d * halfChord * ((5 * r * r) - (2 * d * d)) / 12);
            part.Area = sector - (d * halfChord);
            part.X = first * nx;
            part.Y = first * ny;
            part.XX = (across * nx * nx) + (along * ny * ny);
            part.YY = (across * ny * ny) + (along * nx * nx);
            part.XY = (across - along) * nx * ny;
        }
    }
}
