namespace RevitCorrosion.Core.Space;

/// <summary>A box along the axes.</summary>
public readonly record struct Bounds(Vector Min, Vector Max)
{
    public static Bounds Empty =>
        new(
            new(double.MaxValue, double.MaxValue, double.MaxValue),
            new(double.MinValue, double.MinValue, double.MinValue)
        );

    public Vector Size => Max - Min;

    public Vector Centre => Min.Towards(Max, 0.5);

    /// <summary>A point that is not a number makes the box endless.</summary>
    public static Bounds Of(Vector[] points)
    {
        var (left, front, low) = Empty.Min;
        var (right, back, high) = Empty.Max;
        foreach (var (x, y, z) in points)
        {
            if (double.IsNaN(x + y + z))
            {
                return new(Empty.Max, Empty.Min);
            }

            (left, front, low) = (x < left ? x : left, y < front ? y : front, z < low ? z : low);
            (right, back, high) = (x > right ? x : right, y > back ? y : back, z > high ? z : high);
        }

        return new(new(left, front, low), new(right, back, high));
    }

    public Bounds With(in Bounds other) =>
        new(
            new(Math.Min(Min.X, other.Min.X), Math.Min(Min.Y, other.Min.Y), Math.Min(Min.Z, other.Min.Z)),
            new(Math.Max(Max.X, other.Max.X), Math.Max(Max.Y, other.Max.Y), Math.Max(Max.Z, other.Max.Z))
        );

    public Bounds Grown(double margin) =>
        new(Min - new Vector(margin, margin, margin), Max + new Vector(margin, margin, margin));

    public bool Meets(in Bounds other) =>
        Min.X <= other.Max.X
        && other.Min.X <= Max.X
        && Min.Y <= other.Max.Y
        && other.Min.Y <= Max.Y
        && Min.Z <= other.Max.Z
        && other.Min.Z <= Max.Z;
}
