using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Structure;
using RevitCorrosion.Ifc.Geometry;

namespace RevitCorrosion.Ifc.Members;

/// <summary>Measures slabs and walls from their solids, in mm, by slicing them.</summary>
internal static class PlateMeasure
{
    /// <summary>A solid that is deeper than this across its largest face is folded or curved.</summary>
    private const double ThickestPlate = 900;

    /// <summary>A steeper face is an edge or a gable, and no part of a roof.</summary>
    private const double Steepest = 0.3;

    private const double CurvedPiece = 1000;

    public static Bounds BoundsOf(Solid solid) =>
        solid.Stock.Aggregate(Bounds.Empty, (all, mesh) => all.With(mesh.Bounds));

    /// <summary>One for a flat solid, and one for each upper face of a folded one. Their weight is that of a material of 1 kN/m³.</summary>
    public static IEnumerable<Slab> Slabs(Solid solid)
    {
        var faces = Faces(solid).Where(face => Math.Abs(face.Area.Unit.Z) > Steepest).ToList();
        if (faces.Count == 0)
        {
            return [];
        }

        var largest = faces.OrderByDescending(face => face.Area.Length).First();
        var normal = largest.Area.Unit * Math.Sign(largest.Area.Z);
        var axes = Transform.Axes(largest.Loops[0][0], normal, Vector.UnitX);
        var flat = solid.Moved(axes.Inverse());
        var box = BoundsOf(flat);
        var isFlat =
            box.Size.Z <= ThickestPlate
            || (normal.Z > 0.999 && faces.TrueForAll(face => Math.Abs(face.Area.Unit.Z) > 0.999));
        if (!isFlat)
        {
            return Folded(faces);
        }

        // Ribs, voids and falls leave less than the full depth, so the weight goes by the volume over the area.
        var slices = Slice(flat, box, 8);
        var whole = Region.Union(slices);
        if (whole.IsEmpty)
        {
            return [];
        }

        var thickness = slices.Average(slice => slice.Area) * box.Size.Z / whole.Area;
        var rings = whole
            .ToOutline()
            .Rings.Select(ring => ring.Select(point => axes.Point(new(point.X, point.Y, box.Centre.Z)).Plan).ToList());
        return
        [
            new("", new([.. rings]), axes.Point(new(0, 0, box.Max.Z)).ToPoint(), box.Size.Z, thickness / 1000)
            {
                Normal = normal.ToPoint(),
            },
        ];
    }

    /// <summary>One for a straight wall, and short pieces for a curved one. Their weight is that of a material of 1 kN/m³.</summary>
    public static IEnumerable<Wall> Walls(Solid solid)
    {
        var sides = Faces(solid).Select(face => face.Area.Flat).Where(area => area.Length > 1).ToList();
        if (sides.Count == 0)
        {
            yield break;
        }

        var axes = Transform.Axes(
            BoundsOf(solid).Centre.Flat,
            Vector.UnitZ,
            sides.OrderByDescending(area => area.Length).First().Left
        );
        var along = solid.Moved(axes.Inverse());
        var box = BoundsOf(along);

        // Cuts, as under a sloping roof, may leave far less than the stock.
        const int Count = 24;
        var slices = Slice(along, box, Count);
        var step = box.Size.Z / Count;
        var bottom = box.Min.Z + (step * slices.TakeWhile(slice => slice.IsEmpty).Count());
        var height = box.Min.Z + (step * (slices.FindLastIndex(slice => !slice.IsEmpty) + 1)) - bottom;
        var plan = Region.Union(slices);
        if (plan.IsEmpty)
        {
            yield break;
        }

        var size = plan.Bounds.Size;
        var pieces = plan.Area > 0.6 * size.X * size.Y ? 1 : (int)Math.Ceiling(size.X / CurvedPiece);
        var volume = slices.Sum(slice => slice.Area) * step;
        for (var i = 0; i < pieces; i++)
        {
            var from = plan.Bounds.Min.X + (size.X * i / pieces);
            var piece = pieces == 1 ? plan : plan.Where(1, 0, -from).Where(-1, 0, from + (size.X / pieces));
            foreach (
                var part in pieces == 1
                    ? [piece.ToOutline().Rings.SelectMany(ring => ring).ToList()]
                    : piece.ToOutline().Rings
            )
            {
                var share = pieces == 1 ? 1 : new Outline([part]).Moments().Area / plan.Area;
                var extent = Bounds.Of([.. part.Select(Vector.From)]);
                var run =
                    pieces == 1 || extent.Size.X >= extent.Size.Y
                        ? new Vector(extent.Size.X, 0)
                        : new(0, extent.Size.Y);
                var centre = extent.Centre with { Z = bottom };
                if (share > 0)
                {
                    var thickness = pieces == 1 ? extent.Size.Y : share * plan.Area / run.Length;
                    yield return new(
                        "",
                        axes.Point(centre - (run * 0.5)).ToPoint(),
                        axes.Point(centre + (run * 0.5)).ToPoint(),
                        height,
                        thickness,
                        share * volume / 1e9
                    );
                }
            }
        }
    }

    private static List<Region> Slice(Solid solid, Bounds box, int count) =>
        [.. Enumerable.Range(0, count).Select(i => solid.Slice(box.Min.Z + (box.Size.Z * (i + 0.5) / count)))];

    private static IEnumerable<Face> Faces(Solid solid) =>
        solid.Stock.SelectMany(mesh =>
            mesh.Faces.Select(face => new Face(
                mesh.AreaOf(face),
                Array.ConvertAll(face, loop => Array.ConvertAll(loop, i => mesh.Vertices[i]))
            ))
        );

    /// <summary>Of each pair of parallel planes, the upper one with all the faces that lie in it.</summary>
    private static IEnumerable<Slab> Folded(List<Face> faces)
    {
        var planes = faces
            .GroupBy(face =>
                (
                    Math.Round(face.Up.X, 3),
                    Math.Round(face.Up.Y, 3),
                    Math.Round(face.Up.Dot(face.Loops[0][0] - faces[0].Loops[0][0]) / 5)
                )
            )
            .Select(same => same.ToList())
            .ToList();
        foreach (var plane in planes)
        {
            var normal = plane[0].Up;
            var origin = plane[0].Loops[0][0];
            var plan = PlanOf(plane, origin);
            var offsets = planes
                .Where(other =>
                    other != plane
                    && other[0].Up.Dot(normal) > 0.995
                    && PlanOf(other, origin).Within(plan).Area > 0.3 * plan.Area
                )
                .Select(other => (other[0].Loops[0][0] - origin).Dot(normal))
                .Where(offset => Math.Abs(offset) <= ThickestPlate)
                .ToList();
            if (!plan.IsEmpty && offsets.Count > 0 && offsets.Max() < 0)
            {
                var rings = plan.ToOutline()
                    .Rings.Select(ring => ring.Select(point => (Vector.From(point) + origin).Plan).ToList());
                yield return new("", new([.. rings]), origin.ToPoint(), -offsets.Min(), -offsets.Min() / 1000)
                {
                    Normal = normal.ToPoint(),
                };
            }
        }

        static Region PlanOf(List<Face> plane, Vector origin) =>
            Region.Union(
                plane.Select(face =>
                    Region.Inside([.. face.Loops.Select(loop => loop.Select(point => (point - origin).Plan).ToList())])
                )
            );
    }

    /// <param name="Area">Its normal, as long as its area.</param>
    private sealed record Face(Vector Area, Vector[][] Loops)
    {
        public Vector Up => Area.Unit * Math.Sign(Area.Z);
    }
}
