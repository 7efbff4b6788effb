using RevitCorrosion.Core.Materials;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>Names the material behind a list, a layer set, a profile set or a constituent set.</summary>
internal static class MaterialNames
{
    /// <summary>Of several materials, all but coatings and placeholders are named, and the family is theirs only if they agree.</summary>
    public static (string? Name, MaterialFamily Family) Of(Entity? select)
    {
        var named = Materials(select, 0)
            .Select(material => (Name: material[0].Words, Category: material[2].Words))
            .Where(material => material.Name is not (null or "<Unnamed>"))
            .Distinct()
            .Select(material => (Name: material.Name!, Family: Family(material.Name, material.Category)))
            .ToList();
        var bearing = named.FindAll(material =>
            !MaterialFamilies.IsCoating(material.Name)
            && !(material.Family == MaterialFamily.Unknown && MaterialFamilies.IsPlaceholder(material.Name))
        );
        var materials = bearing.Count > 0 ? bearing : named;
        if (materials.Count == 0)
        {
            return (null, MaterialFamily.Unknown);
        }

        var families = materials.Select(material => material.Family).Distinct().ToList();
        var name = string.Join(" + ", materials.Select(material => material.Name));
        return (name, families is [var only] ? only : MaterialFamily.Other);
    }

    private static MaterialFamily Family(string? name, string? category) =>
        MaterialFamilies.Of(name) is var family and not MaterialFamily.Unknown ? family : MaterialFamilies.Of(category);

    private static IEnumerable<Entity> Materials(Entity? select, int depth)
    {
        if (select is not { } entity || depth > 3)
        {
            return [];
        }

        List<Entity?> inner = entity.Type switch
        {
            "IFCMATERIALLIST" or "IFCMATERIALLAYERSET" => entity[0].Select(each => each.OptionalEntity),
            "IFCMATERIALPROFILESET" or "IFCMATERIALCONSTITUENTSET" => entity[2].Select(each => each.OptionalEntity),
            "IFCMATERIALLAYERSETUSAGE"
            or "IFCMATERIALPROFILESETUSAGE"
            or "IFCMATERIALPROFILESETUSAGETAPERING"
            or "IFCMATERIALLAYER"
            or "IFCMATERIALLAYERWITHOFFSETS" => [entity[0].OptionalEntity],
            "IFCMATERIALPROFILE" or "IFCMATERIALPROFILEWITHOFFSETS" or "IFCMATERIALCONSTITUENT" =>
            [
                entity[2].OptionalEntity,
            ],
            _ => [],
        };
        return entity.Type == "IFCMATERIAL" ? [entity] : inner.Take(20).SelectMany(each => Materials(each, depth + 1));
    }
}
