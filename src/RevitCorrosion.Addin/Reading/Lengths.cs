namespace RevitCorrosion.Addin.Reading;

/// <summary>From Revit's internal units to the core's.</summary>
internal static class Lengths
{
    /// <summary>Rounded to a micrometre, so that 300 mm comes back from feet as 300.</summary>
    public static double Mm(this double feet) =>
        Math.Round(UnitUtils.ConvertFromInternalUnits(feet, UnitTypeId.Millimeters), 3);

    public static double Feet(this double mm) => UnitUtils.ConvertToInternalUnits(mm, UnitTypeId.Millimeters);

    public static Point3 Mm(this XYZ point) => new(point.X.Mm(), point.Y.Mm(), point.Z.Mm());

    public static XYZ Feet(this Point3 point) => new(point.X.Feet(), point.Y.Feet(), point.Z.Feet());

    /// <summary>A curve as straight pieces, with its points converted.</summary>
    public static IEnumerable<(Point3 From, Point3 To)> Chords(this Curve curve, Func<XYZ, Point3> convert)
    {
        var points = curve.Tessellate().Select(convert).ToList();
        return points.Zip(points.Skip(1), (from, to) => (from, to));
    }

    /// <summary>A positive length in mm; null for a parameter that is absent, empty or of another kind.</summary>
    public static double? PositiveMm(this Parameter? parameter) =>
        parameter is { HasValue: true, StorageType: StorageType.Double } && parameter.AsDouble() is > 0 and var feet
            ? feet.Mm()
            : null;
}
