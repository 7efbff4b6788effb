using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Shapes;

/// <summary>Finds a product's body and reads it as a solid, in the product's own axes and the file's unit.</summary>
internal static class Bodies
{
    /// <summary>Chosen by identifier and type. Exporters are careless with the context.</summary>
    public static List<Entity> Representations(Entity product)
    {
        var all = product[6].OptionalEntity?[2].Entities() ?? [];
        var named = all.FindAll(shape => string.Equals(shape[1].Words, "Body", StringComparison.OrdinalIgnoreCase));
        return named.Count > 0 ? named : [.. all.Where(CouldBeBody).Take(1)];
    }

    public static Solid? Read(Entity product, Reading reading)
    {
        List<Solid> solids = [];
        Representations(product).ForEach(shape => solids.AddRange(Items(shape, reading)));
        return solids.Count > 0 ? Union.Of(solids) : null;
    }

    /// <summary>The chord of the product's Axis representation, if it has one.</summary>
    public static Vector? AxisDirection(Entity product, Reading reading)
    {
        foreach (var shape in product[6].OptionalEntity?[2].Entities() ?? [])
        {
            if (shape[1].Words == "Axis")
            {
                return Chord(shape, reading);
            }
        }

        return null;
    }

    public static bool IsDrawing(Entity item) =>
        item.Type
            is "IFCGEOMETRICSET"
                or "IFCGEOMETRICCURVESET"
                or "IFCPOLYLINE"
                or "IFCINDEXEDPOLYCURVE"
                or "IFCTRIMMEDCURVE"
                or "IFCCOMPOSITECURVE"
                or "IFCCARTESIANPOINT"
                or "IFCBOUNDINGBOX"
                or "IFCSTYLEDITEM";

    private static Vector? Chord(Entity shape, Reading reading)
    {
        using var level = reading.Enter(shape);
        return shape[3].At(0).OptionalEntity switch
        {
            { Type: "IFCMAPPEDITEM" } item when Chord(item[0][1].Entity, reading) is { } chord => Mapping(item)
                .Direction(chord),
            { Type: "IFCPOLYLINE" or "IFCINDEXEDPOLYCURVE" or "IFCTRIMMEDCURVE" } curve
                when Curves.Read(curve, reading) is [var start, .., var end] => end - start,
            _ => null,
        };
    }

    private static Transform Mapping(Entity item) => Placements.Axes(item[1]) * Placements.Axes(item[0][0]);

    private static bool CouldBeBody(Entity shape) =>
        shape.Type == "IFCSHAPEREPRESENTATION"
        && shape[1].Words?.ToUpperInvariant() is null or "FACETATION" or "BODY-FALLBACK" or "MESH" or "BREP" or "MODEL"
        && !shape[3].Entities().TrueForAll(IsDrawing);

    private static List<Solid> Items(Entity shape, Reading reading) =>
        shape[3].Entities().FindAll(item => !IsDrawing(item)).ConvertAll(item => Item(item, reading));

    private static Solid Item(Entity item, Reading reading)
    {
        using var level = reading.Enter(item);
        return item.Type switch
        {
            "IFCMAPPEDITEM" => Union.Of(Items(item[0][1].Entity, reading)).Moved(Mapping(item)),
            "IFCEXTRUDEDAREASOLID" or "IFCEXTRUDEDAREASOLIDTAPERED" => Sweeps.Extruded(item, reading),
            "IFCREVOLVEDAREASOLID" or "IFCREVOLVEDAREASOLIDTAPERED" => Sweeps.Revolved(item, reading),
            "IFCSURFACECURVESWEPTAREASOLID"
            or "IFCFIXEDREFERENCESWEPTAREASOLID"
            or "IFCDIRECTRIXDERIVEDREFERENCESWEPTAREASOLID" => Sweeps.AlongCurve(item, reading),
            "IFCSWEPTDISKSOLID" or "IFCSWEPTDISKSOLIDPOLYGONAL" => Sweeps.Disk(item, reading),
            "IFCBLOCK" or "IFCRECTANGULARPYRAMID" or "IFCRIGHTCIRCULARCYLINDER" or "IFCRIGHTCIRCULARCONE" =>
                Sweeps.Primitive(item),
            "IFCCSGSOLID" => Item(item[0].Entity, reading),
            "IFCBOOLEANRESULT" or "IFCBOOLEANCLIPPINGRESULT" => Boolean(item, reading),
            "IFCHALFSPACESOLID" or "IFCBOXEDHALFSPACE" => HalfSpace(item),
            "IFCPOLYGONALBOUNDEDHALFSPACE" => BoundedHalfSpace(item, reading),
            "IFCFACETEDBREP" or "IFCFACETEDBREPWITHVOIDS" or "IFCADVANCEDBREP" or "IFCADVANCEDBREPWITHVOIDS" =>
                Shells.Bounded([item[0].Entity, .. item[1].Entities()], reading),
            "IFCSHELLBASEDSURFACEMODEL"
                when item[0].Entities() is var shells && shells.TrueForAll(shell => shell.Type == "IFCCLOSEDSHELL") =>
                Union.Of(shells.ConvertAll<Solid>(shell => Shells.Bounded([shell], reading))),
            "IFCFACEBASEDSURFACEMODEL" or "IFCSHELLBASEDSURFACEMODEL" => Shells.Bounded(item[0].Entities(), reading),
            "IFCTRIANGULATEDFACESET" or "IFCPOLYGONALFACESET" => Shells.Tessellated(item, reading),
            _ => throw RecordException.Unsupported(item),
        };
    }

    private static Solid Boolean(Entity result, Reading reading)
    {
        var first = Item(result[1].Entity, reading);
        var name = reading.ProfileName;
        var second = Item(result[2].Entity, reading);
        reading.ProfileName = name;
        return result[0].Choice switch
        {
            "DIFFERENCE" => new Cut(first, second),
            "INTERSECTION" => new Cut(first, second, keepInside: true),
            "UNION" => new Union([first, second]),
            _ => throw result[0].Expected(new("a Boolean operator", "булева операция")),
        };
    }

    // The flag is true when the plane's normal points away from the material.
    private static HalfSpace HalfSpace(Entity half)
    {
        var plane = half[0].Entity is { Type: "IFCPLANE" } surface
            ? Placements.Axes(surface[0])
            : throw RecordException.Unsupported(half[0].Entity);
        return new(half[1].IsFalse ? plane : plane with { Z = -plane.Z });
    }

    private static Cut BoundedHalfSpace(Entity half, Reading reading)
    {
        var (axes, reach) = (Placements.Axes(half[2]), Vector.UnitZ * (Limits.Extent / reading.Units.Millimetres));
        return new(
            Sweeps.Prism(
                Curves.Ring(half[3].Entity, reading),
                axes * Transform.Shift(-reach),
                axes * Transform.Shift(reach)
            ),
            HalfSpace(half),
            keepInside: true
        );
    }
}
