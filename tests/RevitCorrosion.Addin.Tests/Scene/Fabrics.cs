using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Structure;
using Wall = Autodesk.Revit.DB.Wall;

namespace RevitCorrosion.Addin.Tests.Scene;

/// <summary>Builds floors and walls in the double, as Revit would hold them.</summary>
internal static class Fabrics
{
    private const double CubicFoot = 304.8 * 304.8 * 304.8;

    public static Floor Floor(this Building model, Slab slab, string material)
    {
        var area = slab.Plan.Moments().Area;
        var category = slab.IsOnGround ? BuiltInCategory.OST_StructuralFoundation : BuiltInCategory.OST_Floors;
        var floor = model.Add(new Floor { Category = new(category), LevelId = model.Level(slab.Level!).Id }, slab.Name);
        floor.State["TopFaces"] = new Face[]
        {
            new PlanarFace
            {
                Area = area / 304.8 / 304.8,
                FaceNormal = XYZ.BasisZ,
                Origin = Building.At(slab.OnTop.X, slab.OnTop.Y, slab.OnTop.Z),

                // Every loop runs the same way, holes too.
                Loops =
                [
                    .. slab.Plan.Rings.Select(ring =>
                        Loop(
                            new Core.Sections.Outline([ring]).Moments().Area > 0 ? [.. ring] : [.. ring.Reverse()],
                            slab.OnTop.Z
                        )
                    ),
                ],
            },
        };
        Fill(model, floor, material, area * slab.Thickness);
        return floor;
    }

    public static Wall Wall(this Building model, Core.Structure.Wall wall, string material)
    {
        var start = Building.At(wall.Start.X, wall.Start.Y, wall.Start.Z);
        var end = Building.At(wall.End.X, wall.End.Y, wall.End.Z);
        var element = model.Add(
            new Wall { Category = new(BuiltInCategory.OST_Walls), Width = Building.Feet(wall.Thickness) },
            wall.Name
        );
        element.State[nameof(Location)] = new LocationCurve { Curve = Line.CreateBound(start, end) };
        element.State[nameof(BoundingBoxXYZ)] = new BoundingBoxXYZ
        {
            Min = start,
            Max = end + (XYZ.BasisZ * Building.Feet(wall.Height)),
        };
        element.State[BuiltInParameter.WALL_STRUCTURAL_SIGNIFICANT] = wall.IsBearing == true ? 1 : 0;
        Fill(model, element, material, 304.8 * start.DistanceTo(end) * wall.Height * wall.Thickness);
        return element;
    }

    private static void Fill(Building model, Element element, string material, double volume)
    {
        element.State[BuiltInParameter.HOST_VOLUME_COMPUTED] = volume / CubicFoot;
        element.MaterialVolumes[model.Material(material).Id] = volume / CubicFoot;
    }

    private static CurveLoop Loop(List<Point2> ring, double z) =>
        CurveLoop.Create([
            .. ring.Select(
                (point, i) =>
                    Line.CreateBound(
                        Building.At(point.X, point.Y, z),
                        Building.At(ring[(i + 1) % ring.Count].X, ring[(i + 1) % ring.Count].Y, z)
                    )
            ),
        ]);
}
