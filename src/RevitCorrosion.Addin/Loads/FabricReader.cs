using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Structure;
using Wall = RevitCorrosion.Core.Structure.Wall;

namespace RevitCorrosion.Addin.Loads;

/// <summary>Reads the floors, roofs, walls and footings of a project and its links, in the project's axes.</summary>
internal sealed class FabricReader
{
    public static readonly BuiltInCategory[] Categories =
    [
        BuiltInCategory.OST_Floors,
        BuiltInCategory.OST_Roofs,
        BuiltInCategory.OST_Walls,
        BuiltInCategory.OST_StructuralFoundation,
    ];

    private const double CubicFoot = 304.8 * 304.8 * 304.8;

    /// <summary>A larger box is that of a strip that runs askew, and says little of where it lies; mm.</summary>
    private const double LargestPad = 6000;

    private readonly List<Slab> slabs = [];
    private readonly List<Wall> walls = [];
    private readonly List<UnreadPart> unread = [];

    public static Fabric Read(Document project, IEnumerable<ModelReader> sources, Host.Work work)
    {
        var reader = new FabricReader();
        List<(ModelReader Source, Element Element)> found =
        [
            .. sources.SelectMany(source =>
                new FilteredElementCollector(source.Document)
                    .WherePasses(new ElementMulticategoryFilter(Categories))
                    .WhereElementIsNotElementType()
                    .Where(source.Phase.Counts)
                    .Select(element => (source, element))
            ),
        ];
        foreach (
            var (source, element) in work.Through(new("Reading floors and walls", "Чтение перекрытий и стен"), found)
        )
        {
            reader.Add(element, source.ToHost);
        }

        var storeys = LevelTable.Levels(project).Select(level => new Storey(level.Name, level.ProjectElevation.Mm()));
        return new(reader.slabs, reader.walls, [.. storeys]) { Unread = reader.unread };
    }

    private static string NameOf(Element element) => $"{element.Name}, id {element.Id}";

    private static string? LevelOf(Element element) => element.Document.GetElement(element.LevelId)?.Name;

    private static bool Is(Element element, BuiltInCategory category) => element.Category.Id == new ElementId(category);

    /// <summary>In mm³; 0 for a curtain wall.</summary>
    private static double VolumeOf(Element element) =>
        CubicFoot * (element.get_Parameter(BuiltInParameter.HOST_VOLUME_COMPUTED)?.AsDouble() ?? 0);

    /// <summary>Material by material, with layers that have none at the given unit weight.</summary>
    /// <param name="area">Of its face, mm².</param>
    private static double WeightKpa(Element element, double area, double otherwise)
    {
        var layers = element
            .GetMaterialIds(returnPaintMaterials: false)
            .Select(id =>
                (element.Document.GetElement(id)?.Name, Thickness: CubicFoot * element.GetMaterialVolume(id) / area)
            )
            .ToList();
        var rest = Math.Max(0, (VolumeOf(element) / area) - layers.Sum(layer => layer.Thickness));
        return layers.Sum(layer => UnitWeights.OfLayer(layer.Name, layer.Thickness, otherwise))
            + UnitWeights.OfLayer(null, rest, otherwise);
    }

    private static Core.Sections.Outline PlanOf(PlanarFace face, Transform toHost) =>
        new([
            .. face.GetEdgesAsCurveLoops()
                .Select(loop =>
                    loop.SelectMany(curve => curve.Chords(point => toHost.OfPoint(point).Mm()))
                        .Select(chord => new Point2(chord.From.X, chord.From.Y))
                        .ToList()
                ),
        ]);

    private void Add(Element element, Transform toHost)
    {
        bool isRead;
        try
        {
            isRead = element switch
            {
                Autodesk.Revit.DB.Wall wall => AddWall(wall, toHost),
                Floor or RoofBase => AddSlab((HostObject)element, toHost),
                _ => Is(element, BuiltInCategory.OST_StructuralFoundation)
                    ? AddFooting(element, toHost)
                    : VolumeOf(element) == 0 && element is not FamilyInstance,
            };
        }
        catch (Autodesk.Revit.Exceptions.ApplicationException)
        {
            isRead = false;
        }

        unread.AddRange(isRead ? [] : [new(NameOf(element), LevelOf(element))]);
    }

    private bool AddSlab(HostObject element, Transform toHost)
    {
        var top = HostObjectUtils.GetTopFaces(element).Select(element.GetGeometryObjectFromReference).ToList();
        var faces = top.OfType<PlanarFace>().ToList();
        if (faces.Count == 0 || faces.Count < top.Count)
        {
            return false;
        }

        var area = faces.Sum(face => face.Area) * 304.8 * 304.8;
        var weight = WeightKpa(element, area, UnitWeights.Concrete);
        foreach (var face in faces)
        {
            var normal = toHost.OfVector(face.FaceNormal);
            slabs.Add(
                new(
                    NameOf(element),
                    PlanOf(face, toHost),
                    toHost.OfPoint(face.Origin).Mm(),
                    VolumeOf(element) / area,
                    weight
                )
                {
                    Normal = new(normal.X, normal.Y, normal.Z),
                    Level = LevelOf(element),
                    IsOnGround = Is(element, BuiltInCategory.OST_StructuralFoundation),
                }
            );
        }

        return true;
    }

    private bool AddWall(Autodesk.Revit.DB.Wall element, Transform toHost)
    {
        var volume = VolumeOf(element);
        if (
            volume == 0
            || element.Location is not LocationCurve { Curve: { } curve }
            || element.get_BoundingBox(null) is not { } box
        )
        {
            return volume == 0;
        }

        var thickness = element.Width.Mm();
        var weight = WeightKpa(element, volume / thickness, UnitWeights.Masonry) * volume / thickness / 1e6;
        var chords = curve.Chords(point => toHost.OfPoint(new(point.X, point.Y, box.Min.Z)).Mm()).ToList();
        var lengths = chords.ConvertAll(chord => chord.From.Feet().DistanceTo(chord.To.Feet()));
        var isBearing = element.get_Parameter(BuiltInParameter.WALL_STRUCTURAL_SIGNIFICANT)?.AsInteger() == 1;
        walls.AddRange(
            chords.Select(
                (chord, i) =>
                    new Wall(
                        NameOf(element),
                        chord.From,
                        chord.To,
                        (box.Max.Z - box.Min.Z).Mm(),
                        thickness,
                        weight * lengths[i] / lengths.Sum()
                    )
                    {
                        IsBearing = isBearing,
                    }
            )
        );
        return true;
    }

    private bool AddFooting(Element element, Transform toHost)
    {
        if (
            element.get_BoundingBox(null) is { } box
            && (box.Max - box.Min).Mm() is { X: < LargestPad, Y: < LargestPad } size
        )
        {
            var middle = (box.Min.Y + box.Max.Y) / 2;
            var from = toHost.OfPoint(new(box.Min.X, middle, box.Min.Z)).Mm();
            var to = toHost.OfPoint(new(box.Max.X, middle, box.Min.Z)).Mm();
            walls.Add(new(NameOf(element), from, to, size.Z, size.Y, 0) { IsFooting = true });
        }

        return true;
    }
}
