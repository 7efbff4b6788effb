using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Shapes;

/// <summary>Solids given by their faces: breps, surface models and tessellations.</summary>
internal static class Shells
{
    public static Mesh Tessellated(Entity set, Reading reading)
    {
        var points = set[0][0].Select(Placements.Coordinates);
        var isPolygonal = set.Type == "IFCPOLYGONALFACESET";
        var renumbering =
            set[isPolygonal ? 3 : 4] is { IsList: true } list && list.At(0).IsNumber
                ? list.Select(index => Curves.At(points, index))
                : points;
        var faces = isPolygonal
            ? set[2].Select<int[][]>(face => [Loop(face[0]), .. face[1].Select(Loop)])
            : set[3].Select<int[][]>(triangle => [Loop(triangle)]);

        // A point list may serve several sets, and only the points in use may count towards the extent.
        var (used, vertices) = (new int[renumbering.Count], new List<Vector>());
        foreach (var loop in faces.SelectMany(face => face))
        {
            reading.Spend(set, loop.Length);
            for (var i = 0; i < loop.Length; i++)
            {
                if (used[loop[i]] == 0)
                {
                    vertices.Add(renumbering[loop[i]]);
                    used[loop[i]] = vertices.Count;
                }

                loop[i] = used[loop[i]] - 1;
            }
        }

        return new([.. vertices], faces);

        int[] Loop(Value indices) =>
            [
                .. indices.Select(index =>
                    index.Integer is >= 1 and var number && number <= renumbering.Count
                        ? number - 1
                        : throw index.Expected(new("the number of a point", "номер точки"))
                ),
            ];
    }

    /// <summary>One mesh of all the shells' faces; a shell inside another is a void.</summary>
    public static Mesh Bounded(IEnumerable<Entity> shells, Reading reading)
    {
        var (vertices, faces, known) = (new List<Vector>(), new List<int[][]>(), new Dictionary<int, int>());
        Func<Value, int> readPoint = Shared;
        Func<Value, int[]> readBound = bound =>
        {
            var loop = Loop(bound[0].Entity);
            reading.Spend(bound.Entity, loop.Length);
            return loop;
        };
        foreach (var face in shells.SelectMany(shell => shell[0].Entities()))
        {
            var loops = face[0].Select(readBound);
            reading.Spend(face, 1);
            loops.RemoveAll(loop => loop.Length < 3);
            if (face[1].OptionalEntity is { Type: not "IFCPLANE" } surface)
            {
                faces.AddRange(CurvedFaces.Span(surface, loops, vertices, reading));
            }
            else
            {
                faces.Add([.. loops]);
            }
        }

        return new([.. vertices], faces);

        int[] Loop(Entity loop) =>
            loop.Type switch
            {
                "IFCPOLYLOOP" => [.. loop[0].Select(readPoint)],
                "IFCEDGELOOP" => [.. loop[0].Entities().SelectMany(edge => Edge(edge, reading)).Select(Added)],
                "IFCVERTEXLOOP" => [],
                _ => throw RecordException.Unsupported(loop),
            };

        int Shared(Value point) =>
            known.TryGetValue(point.ReferencedId, out var index)
                ? index
                : known[point.ReferencedId] = Added(Placements.Point(point));

        int Added(Vector point)
        {
            vertices.Add(point);
            return vertices.Count - 1;
        }
    }

    // An oriented edge without its last point. Both of its faces trace it the same way, so they meet exactly.
    private static List<Vector> Edge(Entity oriented, Reading reading)
    {
        var edge = oriented[2].Entity;
        var (from, to) = (Placements.Point(edge[0][0]), Placements.Point(edge[1][0]));
        var points =
            edge.Type == "IFCEDGECURVE"
                ? Curves.Between(edge[2].Entity, from, to, !edge[3].IsFalse, reading)
                : [from, to];
        (points[0], points[points.Count - 1]) = (from, to);
        if (oriented[3].IsFalse)
        {
            points.Reverse();
        }

        points.RemoveAt(points.Count - 1);
        return points;
    }
}
