namespace RevitCorrosion.Ifc.Geometry;

/// <summary>An affine map: the images of the three axes and of the origin.</summary>
internal readonly record struct Transform(Vector X, Vector Y, Vector Z, Vector Origin)
{
    public static Transform Identity => Scaling(1);

    /// <summary>Applies <paramref name="inner"/> first.</summary>
    public static Transform operator *(in Transform outer, in Transform inner) =>
        new(outer.Direction(inner.X), outer.Direction(inner.Y), outer.Direction(inner.Z), outer.Point(inner.Origin));

    public static Transform Scaling(double factor) =>
        new(Vector.UnitX * factor, Vector.UnitY * factor, Vector.UnitZ * factor, default);

    public static Transform Shift(Vector offset) => Identity with { Origin = offset };

    /// <summary>Right-handed unit axes, with X as near to <paramref name="x"/> as Z allows.</summary>
    public static Transform Axes(Vector origin, Vector z, Vector x)
    {
        z = z.Unit;
        x = z.Perpendicular(x);
        return new(x, z.Cross(x), z, origin);
    }

    public Vector Point(Vector point) => Direction(point) + Origin;

    public Vector Direction(Vector v) =>
        new(
            (X.X * v.X) + (Y.X * v.Y) + (Z.X * v.Z),
            (X.Y * v.X) + (Y.Y * v.Y) + (Z.Y * v.Z),
            (X.Z * v.X) + (Y.Z * v.Y) + (Z.Z * v.Z)
        );

    public Vector[] Points(Vector[] points)
    {
        var moved = new Vector[points.Length];
        for (var i = 0; i < moved.Length; i++)
        {
            moved[i] = Point(points[i]);
        }

        return moved;
    }

    /// <summary>The inverse, for axes that are of unit length and perpendicular.</summary>
    public Transform Inverse() =>
        new(
            new(X.X, Y.X, Z.X),
            new(X.Y, Y.Y, Z.Y),
            new(X.Z, Y.Z, Z.Z),
            -new Vector(X.Dot(Origin), Y.Dot(Origin), Z.Dot(Origin))
        );
}
