using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Shapes;

/// <summary>Spans a curved face of an advanced brep with a strip of triangles between its edges. This is exact for ruled surfaces.</summary>
internal static class CurvedFaces
{
    public static List<int[][]> Span(Entity surface, List<int[]> loops, List<Vector> vertices, Reading reading)
    {
        Vector ruling = surface.Type switch
        {
            "IFCCYLINDRICALSURFACE" => Placements.Axes(surface[0]).Z,
            "IFCSURFACEOFLINEAREXTRUSION" => Placements
                .Axes(surface[1])
                .Direction(Placements.Direction(surface[2], Vector.UnitZ)),
            _ => default,
        };
        reading.IsApproximate |= ruling == default;
        var loop = loops switch
        {
            [var only] => only,
            [var first, var second]
                when Winding(first) is var a
                    && Winding(second) is var b
                    && Math.Min(a.Length, b.Length) > 0.2 * Math.Max(a.Length, b.Length) => Band(
                first,
                a.Dot(b) > 0 ? [.. Enumerable.Reverse(second)] : second
            ),
            _ => throw RecordException.Unsupported(surface),
        };

        // The strip starts at the side that runs best along the rulings, and always takes the shorter next rung.
        var start = Enumerable
            .Range(0, loop.Length)
            .OrderByDescending(i => Side(i).Length - (ruling == default ? 0 : 1000 * Side(i).Across(ruling).Length))
            .First();
        var (behind, ahead) = (start + loop.Length, start + 1);
        List<int[][]> triangles = [];
        while (behind - ahead > 1)
        {
            int[] rung = [At(behind), At(ahead)];
            triangles.Add([
                [
                    .. rung,
                    Apart(At(behind), At(ahead + 1)) <= Apart(At(behind - 1), At(ahead)) ? At(++ahead) : At(--behind),
                ],
            ]);
        }

        return triangles;

        int At(int position) => loop[position % loop.Length];

        Vector Side(int position) => vertices[At(position + 1)] - vertices[At(position)];

        double Apart(int a, int b) => (vertices[a] - vertices[b]).Across(ruling).Length;

        // Twice the area that a loop encloses, seen along the rulings: nothing unless it goes round the surface.
        Vector Winding(int[] ring) =>
            ring.Select(
                    (index, i) =>
                        (vertices[index] - vertices[ring[0]])
                            .Across(ruling)
                            .Cross((vertices[ring[(i + 1) % ring.Length]] - vertices[ring[0]]).Across(ruling))
                )
                .Aggregate((sum, next) => sum + next);

        // Two rims become one loop through a seam.
        int[] Band(int[] first, int[] second)
        {
            var seam = Enumerable.Range(0, second.Length).OrderBy(i => Apart(first[0], second[i])).First();
            return [.. first, first[0], .. second.Skip(seam), .. second.Take(seam + 1)];
        }
    }
}
