using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Structure;
using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Shapes;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>Reads the slabs, roofs, walls, footings and storeys. One that is damaged is listed, and never stops the others.</summary>
internal sealed class FabricReader(Building building)
{
    private const int MostLayers = 30;

    public Fabric Read(CancellationToken cancellation)
    {
        var file = building.File;
        var slabs = file.All("IFCSLAB", "IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE", "IFCROOF");
        var walls = file.All("IFCWALL", "IFCWALLSTANDARDCASE", "IFCWALLELEMENTEDCASE", "IFCFOOTING");
        List<UnreadPart> unread = [];
        return new(All(slabs, SlabsOf), All(walls, WallsOf), [.. file.All("IFCBUILDINGSTOREY").SelectMany(StoreyOf)])
        {
            Unread = [.. unread.OrderBy(part => part.Name, StringComparer.Ordinal)],
        };

        List<T> All<T>(List<Entity> elements, Func<Entity, Solid, IEnumerable<T>> measure) =>
            [
                .. elements
                    .AsParallel()
                    .AsOrdered()
                    .WithCancellation(cancellation)
                    .SelectMany(element => Measured(element, measure)),
            ];

        List<T> Measured<T>(Entity element, Func<Entity, Solid, IEnumerable<T>> measure)
        {
            string? level = null;
            var name = element.ToString();
            try
            {
                name = NameOf(element);
                level = LevelOf(element);
                return SolidOf(element) is { } solid ? [.. measure(element, solid)] : [];
            }
            catch (RecordException)
            {
                lock (unread)
                {
                    unread.AddRange(element.Type == "IFCFOOTING" ? [] : [new(name, level)]);
                }

                return [];
            }
        }
    }

    private static string NameOf(Entity element) => element[2].Words ?? element[0].Words ?? element.ToString();

    private static string? StoreyName(Entity storey) => storey[2].Words ?? storey[7].Words;

    private string? LevelOf(Entity element) =>
        building.Relations.StoreyOf(element) is { } storey ? StoreyName(storey) : null;

    /// <summary>Null for a roof that is only the sum of its slabs.</summary>
    private Solid? SolidOf(Entity element)
    {
        var reading = building.NewReading();
        List<Solid> solids =
        [
            .. building
                .Relations.ProductsOf(element)
                .Select(product => building.SolidOf(product, reading))
                .OfType<Solid>(),
        ];
        var solid = solids.Count == 0 ? null : Union.Of(solids);
        return solid is null || (PlateMeasure.BoundsOf(solid).Size.Length <= 10 * Limits.Extent && !reading.IsUnplaced)
            ? solid
            : throw RecordException.Degenerate(element);
    }

    /// <summary>A storey's placement gives its height; its Elevation stands in where every storey is placed at the origin.</summary>
    private Storey[] StoreyOf(Entity storey)
    {
        try
        {
            var placed = storey[5].IsUnset ? 0 : building.PlacementOf(storey, building.NewReading()).Origin.Z;
            var height = placed == 0 ? storey[9].Or(0) * building.Units.Millimetres : placed;
            return StoreyName(storey) is { } name ? [new(name, height)] : [];
        }
        catch (RecordException)
        {
            // Its floors are still found by the level that they are filed under.
            return [];
        }
    }

    private IEnumerable<Slab> SlabsOf(Entity element, Solid solid) =>
        PlateMeasure
            .Slabs(solid)
            .Select(slab =>
                slab with
                {
                    Name = NameOf(element),
                    Level = LevelOf(element),
                    WeightKpa = WeightKpa(element, 1000 * slab.WeightKpa, UnitWeights.Concrete),
                    IsOnGround = element.Type != "IFCROOF" && element[8].Choice == "BASESLAB",
                }
            );

    private IEnumerable<Wall> WallsOf(Entity element, Solid solid)
    {
        var isBearing = LoadBearing(element);
        foreach (var wall in PlateMeasure.Walls(solid))
        {
            // The measure gives the weight of a material of 1 kN/m³.
            var unitWeight = WeightKpa(element, wall.Thickness, UnitWeights.Masonry) / (wall.Thickness / 1000);
            yield return wall with
            {
                Name = NameOf(element),
                WeightKn = wall.WeightKn * unitWeight,
                IsBearing = isBearing,
                IsFooting = element.Type == "IFCFOOTING",
            };
        }
    }

    /// <summary>Layer by layer where the file has layers, scaled to the thickness that was measured.</summary>
    private double WeightKpa(Entity element, double thickness, double otherwise)
    {
        var select = building.Relations.MaterialOf(element);
        var set = select is { Type: "IFCMATERIALLAYERSETUSAGE" } usage ? usage[0].OptionalEntity : select;
        var layers = set is { Type: "IFCMATERIALLAYERSET" } layered
            ? layered[0].Entities().Take(MostLayers).ToList()
            : [];
        var total = layers.Sum(layer => layer[1].Or(0));
        if (total > 0)
        {
            return layers.Sum(layer =>
                UnitWeights.OfLayer(layer[0].OptionalEntity?[0].Words, thickness * layer[1].Or(0) / total, otherwise)
            );
        }

        // Of several materials whose shares are not known, the heaviest but for steel, which is only a sheet among them.
        var names = (building.MaterialOf(element).Name ?? element[2].Words ?? "").Split(
            [" + "],
            StringSplitOptions.None
        );
        return names.Max(name => UnitWeights.OfLayer(name, thickness, otherwise));
    }

    private bool? LoadBearing(Entity element)
    {
        var own = building
            .Relations.DefinitionsOf(element)
            .SelectMany(definition => StoredProperties.SetsOf(definition.Target));
        var ofType =
            building.Relations.TypeOf(element) is { } type && type[5].IsList
                ? type[5].Entities().FindAll(set => set.Type == "IFCPROPERTYSET")
                : [];
        var flags = own.Concat(ofType)
            .SelectMany(set => set[4].Entities())
            .Where(property =>
                property.Type == "IFCPROPERTYSINGLEVALUE" && property[0].Words == "LoadBearing" && !property[2].IsUnset
            )
            .Select(property => property[2].Inner.Choice);
        return flags.FirstOrDefault() switch
        {
            "T" => true,
            "F" => false,
            _ => null,
        };
    }
}
