using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Shapes;

/// <summary>Reads an IfcCurve as a chain of at least two points.</summary>
internal static class Curves
{
    private const double Turn = 2 * Math.PI;

    public static List<Vector> Read(Entity curve, Reading reading)
    {
        using var level = reading.Enter(curve);
        var points = curve.Type switch
        {
            "IFCPOLYLINE" => curve[0].Select(Placements.Point),
            "IFCINDEXEDPOLYCURVE" => Indexed(curve),
            "IFCCOMPOSITECURVE" or "IFC2DCOMPOSITECURVE" or "IFCCOMPOSITECURVEONSURFACE" =>
            [
                .. curve[0].Entities().SelectMany(segment => Segment(segment, reading)),
            ],
            "IFCTRIMMEDCURVE" => Trimmed(curve, reading),
            "IFCCIRCLE" or "IFCELLIPSE" => Arc(Conic(curve), 0, Turn),
            "IFCLINE" => [OnLine(curve, 0), OnLine(curve, 1)],
            "IFCBSPLINECURVEWITHKNOTS"
            or "IFCRATIONALBSPLINECURVEWITHKNOTS"
            or "IFCBEZIERCURVE"
            or "IFCRATIONALBEZIERCURVE" => Splines.Read(curve, reading),
            "IFCOFFSETCURVE2D" => Polylines.Offset(Read(curve[0].Entity, reading), curve[1].Number),
            "IFCSURFACECURVE" or "IFCINTERSECTIONCURVE" or "IFCSEAMCURVE" => Read(curve[0].Entity, reading),
            _ => throw RecordException.Unsupported(curve),
        };
        reading.Spend(curve, points.Count);
        return points.Count >= 2 ? points : throw RecordException.Degenerate(curve);
    }

    /// <summary>A closed curve, without its repeated first point.</summary>
    public static Vector[] Ring(Entity curve, Reading reading)
    {
        var points = Polylines.WithoutRepeats(Read(curve, reading), reading.Tolerance);
        if ((points[0] - points[points.Count - 1]).Length <= reading.Tolerance)
        {
            points.RemoveAt(points.Count - 1);
        }

        return points.Count >= 3 ? [.. points] : throw RecordException.Degenerate(curve);
    }

    /// <summary>The part of a curve from one of its points to another, with or against its own sense.</summary>
    public static List<Vector> Between(Entity curve, Vector from, Vector to, bool forward, Reading reading)
    {
        using var level = reading.Enter(curve);
        switch (curve.Type)
        {
            case "IFCLINE":
                return [from, to];
            case "IFCTRIMMEDCURVE":
                return Between(curve[0].Entity, from, to, forward != curve[3].IsFalse, reading);
            case "IFCCIRCLE" or "IFCELLIPSE":
                var conic = Conic(curve);
                return Arc(conic, AngleOf(conic, from), AngleOf(conic, to), forward);
        }

        var points = Read(curve, reading);
        if (!forward)
        {
            points.Reverse();
        }

        var (start, end) = (Polylines.Locate(points, from), Polylines.Locate(points, to));
        var isClosed = (points[0] - points[points.Count - 1]).Length <= reading.Tolerance;
        return isClosed && end <= start
            ? [.. Polylines.Between(points, start, points.Count - 1), .. Polylines.Between(points, 0, end)]
            : Polylines.Between(points, start, end);
    }

    /// <summary>The path of a sweep, between its optional parameters.</summary>
    public static List<Vector> Directrix(Entity curve, Value start, Value end, Reading reading)
    {
        var points = Read(curve, reading);
        if (!end.IsUnset)
        {
            var (from, to) = (start.Inner.Or(0), end.Inner.Number);
            points = curve.Type switch
            {
                _ when end.TypeName is "IFCLENGTHMEASURE" or "IFCNONNEGATIVELENGTHMEASURE" => Polylines.Between(
                    points,
                    Polylines.PositionAt(points, from),
                    Polylines.PositionAt(points, to)
                ),
                "IFCLINE" => [OnLine(curve, from), OnLine(curve, to)],
                "IFCCIRCLE" or "IFCELLIPSE" => Arc(
                    Conic(curve),
                    from * reading.Units.Radians,
                    to * reading.Units.Radians,
                    forward: true
                ),

                // Exporters write 0 and 1 for the whole of any curve, and disagree on a composite curve's parameter.
                "IFCPOLYLINE" when (from, to) != (0, 1) => Polylines.Between(points, from, to),
                _ => points,
            };
        }

        points = Polylines.WithoutRepeats(points, 10 * reading.Tolerance);
        return points.Count >= 2 ? points : throw RecordException.Degenerate(curve);
    }

    public static Vector At(List<Vector> points, Value index) =>
        index.Integer is >= 1 and var number && number <= points.Count
            ? points[number - 1]
            : throw index.Expected(new("the number of a point", "номер точки"));

    private static List<Vector> Indexed(Entity curve)
    {
        var listed = curve[0][0].Select(Placements.Coordinates);
        List<Vector> points = [];
        foreach (var segment in curve[1])
        {
            var run = segment.Inner.Select(index => At(listed, index));
            points.AddRange(
                segment.TypeName == "IFCARCINDEX" && run is [var start, var middle, var end]
                    ? Polylines.ArcThrough(start, middle, end)
                    : run
            );
        }

        return points.Count > 0 ? points : listed;
    }

    private static List<Vector> Segment(Entity segment, Reading reading)
    {
        if (segment.Type == "IFCCURVESEGMENT")
        {
            return PlacedSegment(segment);
        }

        var points = Read(segment[2].Entity, reading);
        if (segment[1].IsFalse)
        {
            points.Reverse();
        }

        return points;
    }

    // IFC4X3: a length of a parent curve, moved so that it starts at the placement and along its X.
    private static List<Vector> PlacedSegment(Entity segment)
    {
        var (axes, length, parent) = (Placements.Axes(segment[1]), segment[3].Inner.Number, segment[4].Entity);
        if (parent.Type is not ("IFCLINE" or "IFCCIRCLE"))
        {
            throw RecordException.Unsupported(parent);
        }

        if (parent.Type == "IFCLINE")
        {
            return [axes.Origin, axes.Point(new(Math.Abs(length), 0))];
        }

        var radius = parent[1].Number is > 0 and var given ? given : throw RecordException.Degenerate(parent);
        var inward = axes.Y * (Math.Sign(length) * radius);
        var sweep = Math.Abs(segment[3].TypeName == "IFCPARAMETERVALUE" ? length : length / radius);
        return Polylines.Arc(axes.Origin + inward, -inward, axes.X * radius, 0, sweep);
    }

    private static List<Vector> Trimmed(Entity curve, Reading reading)
    {
        var (basis, forward) = (curve[0].Entity, !curve[3].IsFalse);
        var (start, end) = (Trim(curve[1]), Trim(curve[2]));
        if (start.Point is { } from && end.Point is { } to)
        {
            return Between(basis, from, to, forward, reading);
        }

        if (start.Parameter is not { } first || end.Parameter is not { } last)
        {
            throw RecordException.Degenerate(curve);
        }

        return basis.Type switch
        {
            "IFCLINE" => [OnLine(basis, first), OnLine(basis, last)],
            "IFCCIRCLE" or "IFCELLIPSE" => Arc(
                Conic(basis),
                first * reading.Units.Radians,
                last * reading.Units.Radians,
                forward
            ),
            "IFCPOLYLINE" => Polylines.Between(Read(basis, reading), first, last),
            _ => Splines.Read(basis, reading, (first, last)),
        };
    }

    private static (Vector? Point, double? Parameter) Trim(Value selects)
    {
        (Vector? Point, double? Parameter) trim = default;
        foreach (var select in selects)
        {
            trim = select.IsReference ? (Placements.Point(select), trim.Parameter) : (trim.Point, select.Inner.Number);
        }

        return trim;
    }

    private static Vector OnLine(Entity line, double parameter) =>
        Placements.Point(line[0]) + (Placements.Direction(line[1][0], Vector.UnitX) * (line[1][1].Number * parameter));

    private static Transform Conic(Entity conic)
    {
        var axes = Placements.Axes(conic[0]);
        return axes with
        {
            X = axes.X * conic[1].Number,
            Y = axes.Y * conic[conic.Type == "IFCELLIPSE" ? 2 : 1].Number,
        };
    }

    private static double AngleOf(Transform conic, Vector point) =>
        Math.Atan2(
            (point - conic.Origin).Dot(conic.Y) * conic.X.Dot(conic.X),
            (point - conic.Origin).Dot(conic.X) * conic.Y.Dot(conic.Y)
        );

    private static List<Vector> Arc(Transform conic, double from, double sweep) =>
        Polylines.Arc(conic.Origin, conic.X, conic.Y, from, sweep);

    private static List<Vector> Arc(Transform conic, double from, double to, bool forward)
    {
        var sense = forward ? 1 : -1;
        var sweep = ((sense * (to - from) % Turn) + Turn) % Turn;
        return Arc(conic, from, sense * (sweep < 1e-7 ? Turn : sweep));
    }
}
