using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Shapes;

/// <summary>Solids made by moving a profile.</summary>
internal static class Sweeps
{
    public static Solid Extruded(Entity solid, Reading reading)
    {
        var travel = Placements.Direction(solid[2], Vector.UnitZ) * solid[3].Number;
        return Swept(solid, solid[4], [Transform.Identity, Transform.Shift(travel)], reading);
    }

    public static Solid Revolved(Entity solid, Reading reading)
    {
        var (centre, axis) = (Placements.Point(solid[2][0]), Placements.Direction(solid[2][1], Vector.UnitZ));
        var angle = Math.Max(-2 * Math.PI, Math.Min(2 * Math.PI, solid[3].Number * reading.Units.Radians));
        var steps = Math.Max(8, Polylines.ArcSteps(angle));
        var stations = Enumerable
            .Range(0, steps + 1)
            .Select(step => angle * step / steps)
            .Select(turn => new Transform(
                Vector.UnitX.Turned(axis, turn),
                Vector.UnitY.Turned(axis, turn),
                Vector.UnitZ.Turned(axis, turn),
                centre - centre.Turned(axis, turn)
            ));
        return Swept(solid, solid[4], [.. stations], reading);
    }

    /// <summary>A profile whose X follows a fixed direction or the normal of a surface.</summary>
    public static Solid AlongCurve(Entity solid, Reading reading)
    {
        var path = Curves.Directrix(solid[2].Entity, solid[3], solid[4], reading);
        var (guide, tangent) = (solid[5].Entity, Polylines.Directions(path, 0).After);
        var x = guide.Type switch
        {
            "IFCDIRECTION" => Placements.Point(solid[5]),
            "IFCPLANE" => Placements.Axes(guide[0]).Z,
            "IFCSURFACEOFLINEAREXTRUSION" => tangent.Cross(
                Placements.Axes(guide[1]).Direction(Placements.Point(guide[2]))
            ),
            "IFCCYLINDRICALSURFACE" => (path[0] - Placements.Axes(guide[0]).Origin).Across(Placements.Axes(guide[0]).Z),
            _ => throw RecordException.Unsupported(guide),
        };
        return Swept(solid, solid[6], Stations(path, x), reading);
    }

    public static Solid Disk(Entity solid, Reading reading)
    {
        var path = Curves.Directrix(solid[0].Entity, solid[3], solid[4], reading);
        var (radius, bore) = (solid[1].Number, solid[2].Or(0));
        if (radius <= Math.Max(bore, 0))
        {
            throw RecordException.Degenerate(solid);
        }

        if (reading.WantsPathsOnly)
        {
            return new Mesh([.. path], [], new([.. path], Diameter: 2 * radius));
        }

        Vector[][] rings =
            bore > 0
                ? [Polylines.Ellipse(radius, radius), Polylines.Ellipse(bore, bore)]
                : [Polylines.Ellipse(radius, radius)];
        return Loft(solid, rings, rings, Stations(path, Vector.UnitX), reading);
    }

    public static Mesh Prism(Vector[] ring, Transform from, Transform to) =>
        Mesh.Loft(
            [
                [from.Points(ring)],
                [to.Points(ring)],
            ],
            new([from.Origin, to.Origin])
        );

    /// <summary>A block, cylinder, cone or pyramid of constructive solid geometry.</summary>
    public static Mesh Primitive(Entity solid)
    {
        var isRound = solid.Type.Contains("CIRCULAR");
        var axes =
            Placements.Axes(solid[0])
            * Transform.Shift(isRound ? default : new(solid[1].Number / 2, solid[2].Number / 2));
        var ring = isRound
            ? Polylines.Ellipse(solid[2].Number, solid[2].Number)
            : Profiles.Rectangle(solid[1].Number, solid[2].Number);
        var top = Transform.Scaling(solid.Type is "IFCBLOCK" or "IFCRIGHTCIRCULARCYLINDER" ? 1 : 0) with
        {
            Origin = new(0, 0, solid[isRound ? 1 : 3].Number),
        };
        return Prism(ring, axes, axes * top);
    }

    private static Solid Swept(Entity solid, Value endProfile, List<Transform> stations, Reading reading)
    {
        var starts = Profiles.Read(solid[0].Entity, reading);
        var ends = endProfile.IsUnset ? starts : Profiles.Read(endProfile.Entity, reading);
        if (ends.Count != starts.Count)
        {
            throw RecordException.Unsupported(solid);
        }

        var position = Placements.Axes(solid[1]);
        stations = stations.ConvertAll(station => position * station);
        return Union.Of([.. starts.Select((start, part) => Loft(solid, start, ends[part], stations, reading))]);
    }

    private static Mesh Loft(Entity solid, Vector[][] start, Vector[][] end, List<Transform> stations, Reading reading)
    {
        if (start != end && !start.Select(ring => ring.Length).SequenceEqual(end.Select(ring => ring.Length)))
        {
            throw RecordException.Unsupported(solid);
        }

        reading.Spend(solid, (long)stations.Count * start.Sum(ring => ring.Length));
        var sections = stations
            .Select((station, step) => Profiles.Moved(Blend(step / (stations.Count - 1.0)), station))
            .ToList();
        var centre = Bounds.Of(start[0]).Centre;
        return Mesh.Loft(
            sections,
            new([.. stations.Select(station => station.Point(centre))], stations.Count > 2 ? sections[0] : null)
        );

        Vector[][] Blend(double share) =>
            start == end
                ? start
                : [.. start.Select((ring, r) => ring.Select((point, i) => point.Towards(end[r][i], share)).ToArray())];
    }

    // The section is carried along without twist, and is sheared onto the mitre plane at each bend.
    private static List<Transform> Stations(List<Vector> path, Vector x)
    {
        List<Transform> stations = [];
        for (var i = 0; i < path.Count; i++)
        {
            var (before, after) = Polylines.Directions(path, i);
            var (axes, mitre) = (Transform.Axes(path[i], before, x), (before + after).Unit);
            Vector OntoMitre(Vector v) => v - (before * (v.Dot(mitre) / Math.Max(0.2, before.Dot(mitre))));
            stations.Add(axes with { X = OntoMitre(axes.X), Y = OntoMitre(axes.Y) });
            x = axes.X - (mitre * (2 * axes.X.Dot(mitre)));
        }

        return stations;
    }
}
