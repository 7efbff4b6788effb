namespace RevitCorrosion.Core.Statics;

/// <summary>A point, a direction or a force in space, with Z upwards.</summary>
internal readonly record struct Xyz(double X, double Y, double Z = 0)
{
    public static Xyz Up => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The zero vector stays zero.</summary>
    public Xyz Unit => Length is > 0 and var length ? this * (1 / length) : this;

    /// <summary>As seen from above.</summary>
    public Xyz Plan => new(X, Y);

    /// <summary>Turned anticlockwise in plan by a right angle.</summary>
    public Xyz Left => new(-Y, X);

    public static Xyz operator +(Xyz a, Xyz b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Xyz operator -(Xyz a, Xyz b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Xyz operator -(Xyz a) => new(-a.X, -a.Y, -a.Z);

    public static Xyz operator *(Xyz a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public double Dot(Xyz other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Xyz Cross(Xyz other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    /// <summary>The part that is perpendicular to a unit vector.</summary>
    public Xyz Across(Xyz unit) => this - (unit * Dot(unit));

    public Xyz Towards(Xyz other, double share) => this + ((other - this) * share);

    /// <summary>The nearest point of a segment.</summary>
    public Xyz NearestOn(Xyz from, Xyz to)
    {
        var run = to - from;
        var square = run.Dot(run);
        return square == 0 ? from : from.Towards(to, ((this - from).Dot(run) / square).Within(0, 1));
    }

    public double DistanceTo(Xyz from, Xyz to) => (NearestOn(from, to) - this).Length;
}
