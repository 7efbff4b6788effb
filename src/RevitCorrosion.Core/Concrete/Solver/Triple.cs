namespace RevitCorrosion.Core.Concrete.Solver;

/// <summary>A section's forces (N, Mx, My), or the strain plane that does work on them (ε0, 1/rx, 1/ry). Compression is positive.</summary>
internal readonly record struct Triple(double Axial, double AboutX, double AboutY)
{
    public static Triple operator +(Triple a, Triple b) =>
        new(a.Axial + b.Axial, a.AboutX + b.AboutX, a.AboutY + b.AboutY);

    public static Triple operator -(Triple a, Triple b) =>
        new(a.Axial - b.Axial, a.AboutX - b.AboutX, a.AboutY - b.AboutY);

    public static Triple operator *(double factor, Triple a) =>
        new(factor * a.Axial, factor * a.AboutX, factor * a.AboutY);

    /// <summary>The forces of a unit force at a point.</summary>
    public static Triple UnitAt(double x, double y) => new(1, y, x);

    /// <summary>The strain at a point.</summary>
    public double At(double x, double y) => Axial + (AboutX * y) + (AboutY * x);

    public double Dot(Triple other) => (Axial * other.Axial) + (AboutX * other.AboutX) + (AboutY * other.AboutY);
}

/// <summary>The integrals of 1, y, x, y², xy and x² over a figure. Weighted by a modulus, they are its stiffness matrix.</summary>
internal struct Inertia
{
    public double Area,
        Y,
        X,
        YY,
        XY,
        XX;

    public readonly Triple FirstMoments => new(Area, Y, X);

    /// <summary>The second moment about the figure's own centroid.</summary>
    public readonly double Central(bool aboutX) =>
        Area <= 0 ? 0 : Math.Max(0, aboutX ? YY - (Y * Y / Area) : XX - (X * X / Area));

    public readonly double Centroid(bool aboutX) => Area <= 0 ? 0 : (aboutX ? Y : X) / Area;

    public void Add(in Inertia other, double weight)
    {
        Area += weight * other.Area;
        Y += weight * other.Y;
        X += weight * other.X;
        YY += weight * other.YY;
        XY += weight * other.XY;
        XX += weight * other.XX;
    }

    public void AddPoint(double x, double y, double area)
    {
        Area += area;
        Y += area * y;
        X += area * x;
        YY += area * y * y;
        XY += area * x * y;
        XX += area * x * x;
    }

    public readonly Triple Times(Triple strain) =>
        new(
            (Area * strain.Axial) + (Y * strain.AboutX) + (X * strain.AboutY),
            (Y * strain.Axial) + (YY * strain.AboutX) + (XY * strain.AboutY),
            (X * strain.Axial) + (XY * strain.AboutX) + (XX * strain.AboutY)
        );

    /// <summary>The strain plane that gives these forces, by elimination about the centroid.</summary>
    public readonly Triple Solve(Triple forces)
    {
        var y = Y / Area;
        var x = X / Area;
        var yy = YY - (y * Y);
        var xy = XY - (y * X);
        var xx = XX - (x * X);
        var mx = forces.AboutX - (y * forces.Axial);
        var my = forces.AboutY - (x * forces.Axial);
        var inverse = 1 / ((yy * xx) - (xy * xy));
        var kx = ((mx * xx) - (my * xy)) * inverse;
        var ky = ((my * yy) - (mx * xy)) * inverse;
        return new((forces.Axial / Area) - (y * kx) - (x * ky), kx, ky);
    }
}
