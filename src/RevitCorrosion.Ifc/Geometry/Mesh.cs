using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Ifc.Geometry;

/// <summary>The path along which a mesh was swept.</summary>
/// <param name="Path">Points on the line of the section's centre.</param>
/// <param name="Section">The rings of the section at the start, square to the path; null for an extrusion.</param>
/// <param name="Diameter">Of a solid disk, else 0.</param>
internal sealed record Spine(Vector[] Path, Vector[][]? Section = null, double Diameter = 0)
{
    public Spine Moved(Transform transform) =>
        new(
            transform.Points(Path),
            Section is null ? null : Array.ConvertAll(Section, ring => transform.Points(ring)),
            Diameter * Math.Min(transform.X.Length, Math.Min(transform.Y.Length, transform.Z.Length))
        );
}

/// <summary>A closed surface. A face is one or more loops of vertex indices; it need not be convex, and its sense does not matter.</summary>
internal sealed class Mesh(Vector[] vertices, List<int[][]> faces, Spine? spine = null) : Solid
{
    private const int CommonPrisms = 256;

    // Most members are prisms, and those with as many corners have the same faces.
    private static readonly List<int[][]>?[] PrismFaces = new List<int[][]>?[CommonPrisms];

    public Vector[] Vertices => vertices;

    public List<int[][]> Faces => faces;

    public Spine? Spine => spine;

    public Bounds Bounds { get; } = Bounds.Of(vertices);

    public override IEnumerable<Mesh> Stock => [this];

    /// <summary>Joins copies of a section, whose rings have the same numbers of points in each copy, and caps both ends.</summary>
    public static Mesh Loft(List<Vector[][]> sections, Spine? spine)
    {
        var (rings, count) = (Array.ConvertAll(sections[0], ring => ring.Length), sections.Count);
        var (vertices, filled) = (new Vector[rings.Sum() * count], 0);
        foreach (var section in sections)
        {
            foreach (var ring in section)
            {
                ring.CopyTo(vertices, filled);
                filled += ring.Length;
            }
        }

        var isCommon = count == 2 && rings is [< CommonPrisms];
        return new(
            vertices,
            isCommon ? PrismFaces[rings[0]] ??= LoftFaces(rings, count) : LoftFaces(rings, count),
            spine
        );
    }

    public override Solid Moved(in Transform transform) =>
        new Mesh(transform.Points(vertices), faces, spine?.Moved(transform));

    /// <summary>The face's normal, as long as the face's area less its holes.</summary>
    public Vector AreaOf(int[][] face)
    {
        if (face is [var only])
        {
            return AreaOf(only);
        }

        var loops = Array.ConvertAll(face, AreaOf);
        var outer = loops.Aggregate(default(Vector), (largest, loop) => loop.Length > largest.Length ? loop : largest);
        return outer.Unit * Math.Max((2 * outer.Length) - loops.Sum(loop => loop.Length), 1e-6 * outer.Length);
    }

    public override Region Slice(double z)
    {
        if (z <= Bounds.Min.Z || z > Bounds.Max.Z)
        {
            return Region.Empty;
        }

        var ends = new List<Point2>(Math.Min(2 * faces.Count, 512));
        foreach (var face in faces)
        {
            var first = ends.Count;
            foreach (var loop in face)
            {
                for (int i = 0, before = loop.Length - 1; i < loop.Length; before = i++)
                {
                    ref readonly var a = ref vertices[loop[before]];
                    ref readonly var b = ref vertices[loop[i]];
                    if (a.Z < z != b.Z < z)
                    {
                        // Always from below, so that the two faces of an edge get the very same point.
                        ends.Add(
                            (
                                a.Z < z ? a.Towards(b, (z - a.Z) / (b.Z - a.Z)) : b.Towards(a, (z - b.Z) / (a.Z - b.Z))
                            ).Plan
                        );
                    }
                }
            }

            if (ends.Count - first > 2)
            {
                SortAlongLine(ends, first);
            }
        }

        return Region.Inside(Segments.Chain(ends));
    }

    public override void Mark(Breaks breaks)
    {
        if (!Bounds.Meets(breaks.Stock))
        {
            return;
        }

        var last = double.MaxValue;
        foreach (var vertex in vertices)
        {
            if (Math.Abs(vertex.Z - last) > Breaks.Tolerance / 10)
            {
                breaks.Levels.Add(last = vertex.Z);
            }
        }

        foreach (var face in faces)
        {
            var (from, to) = (double.MaxValue, double.MinValue);
            foreach (var loop in face)
            {
                foreach (var index in loop)
                {
                    (from, to) = (Math.Min(from, vertices[index].Z), Math.Max(to, vertices[index].Z));
                }
            }

            if (to - from > Breaks.Tolerance && Math.Abs(AreaOf(face).Unit.Z) * (to - from) > Breaks.Tolerance)
            {
                breaks.Slopes.Add((from, to));
            }
        }
    }

    private static List<int[][]> LoftFaces(int[] rings, int sections)
    {
        var (perSection, first) = (rings.Sum(), 0);
        List<int[][]> faces = [];
        for (var step = 0; step < sections; step++)
        {
            var cap = step == 0 || step == sections - 1 ? new List<int[]>() : null;
            foreach (var corners in rings)
            {
                cap?.Add([.. Enumerable.Range(first, corners)]);
                for (int i = first, before = first + corners - 1; step > 0 && i < first + corners; before = i++)
                {
                    faces.Add([
                        [before - perSection, i - perSection, i, before],
                    ]);
                }

                first += corners;
            }

            if (cap is not null)
            {
                faces.Add([.. cap]);
            }
        }

        return faces;
    }

    private static void SortAlongLine(List<Point2> ends, int first)
    {
        var line = ends.GetRange(first, ends.Count - first);
        var alongX =
            line.Max(point => point.X) - line.Min(point => point.X)
            > line.Max(point => point.Y) - line.Min(point => point.Y);
        line.Sort((a, b) => alongX ? a.X.CompareTo(b.X) : a.Y.CompareTo(b.Y));
        ends.RemoveRange(first, line.Count);
        ends.AddRange(line);
    }

    private Vector AreaOf(int[] loop)
    {
        Vector twice = default;
        for (var i = 2; i < loop.Length; i++)
        {
            twice += (vertices[loop[i - 1]] - vertices[loop[0]]).Cross(vertices[loop[i]] - vertices[loop[0]]);
        }

        return twice * 0.5;
    }
}
