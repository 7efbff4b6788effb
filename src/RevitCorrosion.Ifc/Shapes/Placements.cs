using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Shapes;

/// <summary>Points, directions and coordinate systems, in the file's unit.</summary>
internal static class Placements
{
    public static Vector Coordinates(Value list)
    {
        var items = list.GetEnumerator();
        var x = items.MoveNext()
            ? items.Current.Number
            : throw list.Expected(new("a list of coordinates", "список координат"));
        return items.MoveNext() ? new(x, items.Current.Number, items.MoveNext() ? items.Current.Number : 0) : new(x, 0);
    }

    public static Vector Point(Value reference) => Coordinates(reference[0]);

    public static Vector Direction(Value reference, Vector fallback) =>
        reference.IsUnset ? fallback
        : Point(reference) is { Length: > 0 } direction ? direction.Unit
        : throw RecordException.Degenerate(reference.Entity);

    /// <summary>An IfcAxis2Placement or a transformation operator; unset is the identity.</summary>
    public static Transform Axes(Value reference) =>
        reference.OptionalEntity is not { } axes
            ? Transform.Identity
            : axes.Type switch
            {
                "IFCAXIS2PLACEMENT3D" => Transform.Axes(
                    Point(axes[0]),
                    Direction(axes[1], Vector.UnitZ),
                    Direction(axes[2], Vector.UnitX)
                ),
                "IFCAXIS2PLACEMENT2D" => Transform.Axes(Point(axes[0]), Vector.UnitZ, Direction(axes[1], Vector.UnitX)),
                "IFCCARTESIANTRANSFORMATIONOPERATOR3D" or "IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM" => Operator(
                    axes,
                    Direction(axes[4], Vector.UnitZ),
                    axes[5],
                    axes[6]
                ),
                "IFCCARTESIANTRANSFORMATIONOPERATOR2D" or "IFCCARTESIANTRANSFORMATIONOPERATOR2DNONUNIFORM" => Operator(
                    axes,
                    Vector.UnitZ,
                    axes[4],
                    axes[5]
                ),
                _ => throw RecordException.Unsupported(axes),
            };

    /// <summary>An IfcObjectPlacement, through all that it is relative to.</summary>
    public static Transform OfObject(Value reference, Reading reading)
    {
        if (reference.OptionalEntity is not { } placement)
        {
            return Transform.Identity;
        }

        using var level = reading.Enter(placement);
        return placement.Type switch
        {
            "IFCLOCALPLACEMENT" => OfObject(placement[0], reading) * Axes(placement[1]),
            "IFCLINEARPLACEMENT" => OfObject(placement[0], reading)
                * (placement[2].IsUnset ? AlongCurve(placement[1].Entity, reading) : Axes(placement[2])),
            "IFCGRIDPLACEMENT" => OnGrid(placement, reading),
            _ => throw RecordException.Unsupported(placement),
        };
    }

    // The second axis only chooses the hand, which is how an operator mirrors.
    private static Transform Operator(Entity map, Vector z, Value scaleY, Value scaleZ)
    {
        var axes = Transform.Axes(
            Point(map[2]),
            z,
            Direction(map[0], map[1].IsUnset || !map.Type.Contains("2D") ? Vector.UnitX : Point(map[1]).Cross(z))
        );
        var hand = Direction(map[1], axes.Y).Dot(axes.Y) < 0 ? -1 : 1;
        var scale = map[3].Or(1);
        return new(axes.X * scale, axes.Y * (hand * scaleY.Or(scale)), axes.Z * scaleZ.Or(scale), axes.Origin);
    }

    private static Transform AlongCurve(Entity axes, Reading reading)
    {
        var point = axes[0].Entity;
        List<Vector> curve;
        try
        {
            curve = Curves.Read(point[4].Entity, reading);
        }
        catch (RecordException error) when (!error.IsDamage)
        {
            // Clothoids and gradients say where a member is, not what it is.
            reading.IsUnplaced = true;
            return Transform.Identity;
        }

        var position = Polylines.PositionAt(curve, point[0].Inner.Number);
        var tangent = Polylines.Directions(curve, (int)Math.Max(0, position)).After;
        var onCurve = Transform.Axes(Polylines.PointAt(curve, position), tangent.Perpendicular(Vector.UnitZ), tangent);
        var origin = onCurve.Point(new(point[3].Or(0), point[1].Or(0), point[2].Or(0)));
        return Transform.Axes(origin, Direction(axes[1], Vector.UnitZ), Direction(axes[2], tangent));
    }

    private static Transform OnGrid(Entity placement, Reading reading)
    {
        // IFC4X3 put PlacementRelTo first; before it, the grid had to be found from its axes.
        var isRelative = placement[0].OptionalEntity?.Type != "IFCVIRTUALGRIDINTERSECTION";
        var (location, heading) = isRelative
            ? (placement[1].Entity, placement[2])
            : (placement[0].Entity, placement[1]);
        var grid = isRelative && !placement[0].IsUnset ? placement[0] : reading.GridOf(location[0].At(0).Entity)[5];
        var origin = Crossing(location, reading);
        var x = heading.OptionalEntity is { Type: "IFCVIRTUALGRIDINTERSECTION" } towards
            ? Crossing(towards, reading) - origin
            : Direction(heading, Vector.UnitX);
        return OfObject(grid, reading) * Transform.Axes(origin, Vector.UnitZ, x);
    }

    private static Vector Crossing(Entity intersection, Reading reading)
    {
        var offsets = Coordinates(intersection[1]);
        var (first, second) = (
            Line(intersection[0].At(0).Entity, offsets.X),
            Line(intersection[0].At(1).Entity, offsets.Y)
        );
        var crossings =
            from i in Enumerable.Range(1, first.Count - 1)
            from j in Enumerable.Range(1, second.Count - 1)
            let along = second[j] - second[j - 1]
            let sine = (first[i] - first[i - 1]).Cross(along).Z
            where sine != 0
            let point = first[i - 1].Towards(first[i], (second[j - 1] - first[i - 1]).Cross(along).Z / sine)
            orderby point.DistanceTo(first[i - 1], first[i]) + point.DistanceTo(second[j - 1], second[j])
            select (Vector?)(point with { Z = offsets.Z });
        reading.Spend(intersection, (long)first.Count * second.Count);
        return crossings.FirstOrDefault() ?? throw RecordException.Degenerate(intersection);

        List<Vector> Line(Entity axis, double offset) =>
            Polylines.Offset(Curves.Read(axis[1].Entity, reading), axis[2].IsFalse ? -offset : offset);
    }
}
