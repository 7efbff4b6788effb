using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Space;

public readonly record struct Vector(double X, double Y, double Z = 0)
{
    public static Vector UnitX => new(1, 0, 0);

    public static Vector UnitY => new(0, 1, 0);

    public static Vector UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The zero vector stays zero.</summary>
    public Vector Unit => Length is > 0 and var length ? this * (1 / length) : this;

    public Point2 Plan => new(X, Y);

    /// <summary>As seen from above.</summary>
    public Vector Flat => new(X, Y);

    /// <summary>In plan, turned anticlockwise by a right angle.</summary>
    public Vector Left => new(-Y, X);

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector operator -(Vector a) => new(-a.X, -a.Y, -a.Z);

    public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public static Vector From(Point2 point) => new(point.X, point.Y);

    public static Vector From(Point3 point) => new(point.X, point.Y, point.Z);

    public Point3 ToPoint() => new(X, Y, Z);

    public double Dot(Vector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vector Cross(Vector other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    /// <summary>The part that is perpendicular to a unit vector.</summary>
    public Vector Across(Vector unit) => this - (unit * Dot(unit));

    public Vector Towards(Vector other, double fraction) => this + ((other - this) * fraction);

    /// <summary>A unit vector perpendicular to this unit vector, as near to the preferred one as can be.</summary>
    public Vector Perpendicular(Vector preferred) =>
        preferred.Unit.Across(this) is { Length: > 1e-6 } across
            ? across.Unit
            : (Math.Abs(X) < 0.9 ? UnitX : UnitY).Across(this).Unit;

    /// <summary>Turned about a unit vector, by Rodrigues' formula.</summary>
    public Vector Turned(Vector axis, double angle) =>
        (axis * Dot(axis)) + (Across(axis) * Math.Cos(angle)) + (axis.Cross(this) * Math.Sin(angle));

    /// <summary>How far along a segment its nearest point lies, from 0 to 1.</summary>
    public double FractionAlong(Vector from, Vector to) =>
        (to - from).Dot(to - from) is > 0 and var square
            ? Math.Max(0, Math.Min(1, (this - from).Dot(to - from) / square))
            : 0;

    public double DistanceTo(Vector from, Vector to) => (from.Towards(to, FractionAlong(from, to)) - this).Length;
}
