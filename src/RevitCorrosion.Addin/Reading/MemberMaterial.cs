using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Addin.Reading;

/// <summary>A structural material with what its physical asset says; the strength is in MPa.</summary>
internal sealed record MemberMaterial(string Name, MaterialFamily Family, double? Strength)
{
    public static ElementId? IdOn(Element element) =>
        element.get_Parameter(BuiltInParameter.STRUCTURAL_MATERIAL_PARAM)?.AsElementId() is { } id
        && id != ElementId.InvalidElementId
            ? id
            : null;

    public static MemberMaterial? Of(Material? material)
    {
        if (material is null)
        {
            return null;
        }

        var asset = (
            material.Document.GetElement(material.StructuralAssetId) as PropertySetElement
        )?.GetStructuralAsset();
        var (byAsset, stress) = asset?.StructuralAssetClass switch
        {
            StructuralAssetClass.Metal => (
                MaterialFamilies.Of(asset.Name) == MaterialFamily.Other ? MaterialFamily.Other : MaterialFamily.Steel,
                asset.MinimumYieldStress
            ),
            StructuralAssetClass.Concrete => (MaterialFamily.Concrete, asset.ConcreteCompression),
            StructuralAssetClass.Wood or StructuralAssetClass.Plastic => (MaterialFamily.Other, 0),
            _ => (MaterialFamily.Unknown, 0),
        };

        // The name comes first: materials are often made by copying another, asset and all.
        var family = MaterialFamilies.Of(material.Name) is not MaterialFamily.Unknown and var named ? named : byAsset;
        return new(
            material.Name,
            family,
            family == byAsset && stress > 0
                ? Math.Round(UnitUtils.ConvertFromInternalUnits(stress, UnitTypeId.Megapascals), 3)
                : null
        );
    }
}
