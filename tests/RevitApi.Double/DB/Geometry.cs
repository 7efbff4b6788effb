namespace Autodesk.Revit.DB;

public class XYZ(double x, double y, double z)
{
    public static XYZ Zero { get; } = new(0, 0, 0);

    public static XYZ BasisX { get; } = new(1, 0, 0);

    public static XYZ BasisY { get; } = new(0, 1, 0);

    public static XYZ BasisZ { get; } = new(0, 0, 1);

    public double X => x;

    public double Y => y;

    public double Z => z;

    public static XYZ operator +(XYZ left, XYZ right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    public static XYZ operator -(XYZ left, XYZ right) => left + (right * -1);

    public static XYZ operator *(XYZ left, double value) => new(left.X * value, left.Y * value, left.Z * value);

    public double DotProduct(XYZ source) => (x * source.X) + (y * source.Y) + (z * source.Z);

    public XYZ CrossProduct(XYZ source) =>
        new((y * source.Z) - (z * source.Y), (z * source.X) - (x * source.Z), (x * source.Y) - (y * source.X));

    public double GetLength() => Math.Sqrt(DotProduct(this));

    public double DistanceTo(XYZ source) => (this - source).GetLength();

    public XYZ Normalize() => GetLength() is > 0 and var length ? this * (1 / length) : Zero;
}

public class Transform : APIObject
{
    internal Transform() { }

    public static Transform Identity => new();

    public XYZ Origin { get; set; } = XYZ.Zero;

    public XYZ BasisX { get; set; } = XYZ.BasisX;

    public XYZ BasisY { get; set; } = XYZ.BasisY;

    public XYZ BasisZ { get; set; } = XYZ.BasisZ;

    /// <summary>Of a rigid motion, which every link's is.</summary>
    public Transform Inverse
    {
        get
        {
            var turned = new Transform
            {
                BasisX = new(BasisX.X, BasisY.X, BasisZ.X),
                BasisY = new(BasisX.Y, BasisY.Y, BasisZ.Y),
                BasisZ = new(BasisX.Z, BasisY.Z, BasisZ.Z),
            };
            turned.Origin = turned.OfVector(Origin) * -1;
            return turned;
        }
    }

    public XYZ OfVector(XYZ vec) => (BasisX * vec.X) + (BasisY * vec.Y) + (BasisZ * vec.Z);

    public XYZ OfPoint(XYZ point) => Origin + OfVector(point);
}

public class BoundingBoxXYZ : APIObject
{
    public XYZ Min { get; set; }

    public XYZ Max { get; set; }

    internal static BoundingBoxXYZ Around(IList<XYZ> points) =>
        new()
        {
            Min = new(points.Min(at => at.X), points.Min(at => at.Y), points.Min(at => at.Z)),
            Max = new(points.Max(at => at.X), points.Max(at => at.Y), points.Max(at => at.Z)),
        };
}

public class GeometryObject : APIObject
{
    internal GeometryObject() { }
}

public class Curve : GeometryObject
{
    private readonly XYZ[] points;

    internal Curve(params XYZ[] points) => this.points = points;

    public double Length => points.Zip(points.Skip(1), (one, next) => one.DistanceTo(next)).Sum();

    public XYZ GetEndPoint(int index) => points[index == 0 ? 0 : points.Length - 1];

    public IList<XYZ> Tessellate() => [.. points];
}

public class Line : Curve
{
    private const double ShortCurveTolerance = 0.00256;

    private Line(XYZ start, XYZ end)
        : base(start, end) { }

    public static Line CreateBound(XYZ endpoint1, XYZ endpoint2) =>
        endpoint1.DistanceTo(endpoint2) < ShortCurveTolerance
            ? throw new RevitArgumentException("Curve length is too small for Revit's tolerance.")
            : new(endpoint1, endpoint2);
}

public class Arc : Curve
{
    internal Arc(params XYZ[] points)
        : base(points) { }
}

public class CurveLoop : IEnumerable<Curve>
{
    internal List<XYZ> Corners { get; private init; }
    private List<Curve> parts = [];

    public IEnumerator<Curve> GetEnumerator() => parts.GetEnumerator();

    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();

    public static CurveLoop Create(IList<Curve> curves) =>
        curves
            .Zip(curves.Skip(1), (one, next) => one.GetEndPoint(1).DistanceTo(next.GetEndPoint(0)))
            .Any(gap => gap > 1e-9)
            ? throw new RevitArgumentException("The curves are not contiguous.")
            : new() { parts = [.. curves], Corners = [.. curves.Select(curve => curve.GetEndPoint(0))] };
}

public class Location : APIObject
{
    internal Location() { }
}

public class LocationPoint : Location
{
    internal LocationPoint() { }

    public XYZ Point { get; internal init; }
}

public class LocationCurve : Location
{
    internal LocationCurve() { }

    public Curve Curve { get; internal init; }
}
