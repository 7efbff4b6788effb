using Autodesk.Revit.DB.Structure;
using Autodesk.Revit.DB.Structure.StructuralSections;

namespace Autodesk.Revit.DB;

public enum StructuralAssetClass
{
    Undefined = 0,
    Metal = 3,
    Concrete = 4,
    Wood = 5,
    Plastic = 8,
}

public class ProjectInfo : Element
{
    internal ProjectInfo() { }

    public string BuildingName { get; internal set; } = "";
}

public class DesignOption : Element
{
    internal DesignOption() { }

    public bool IsPrimary { get; internal init; }
}

public class Group : Element
{
    internal Group() { }

    public GroupType GroupType => (GroupType)Document.GetElement(TypeId);

    public IList<ElementId> GetMemberIds() =>
        [.. Document.Elements.Where(element => element.GroupId == Id).Select(element => element.Id)];
}

public class Level : Element
{
    internal Level() => Category = new(BuiltInCategory.OST_Levels);

    public double ProjectElevation { get; internal init; }
}

public class Grid : Element
{
    internal Grid() { }

    public Curve Curve { get; internal init; }
}

public class ElementType : Element
{
    internal ElementType() { }

    public string FamilyName { get; internal set; } = "";

    public ElementType Duplicate(string name)
    {
        var copy = (ElementType)Copy();
        copy.Name = name;
        return copy;
    }
}

public class FamilySymbol : ElementType
{
    internal FamilySymbol() { }

    public StructuralMaterialType StructuralMaterialType { get; internal init; }

    internal int SectionReads { get; set; }

    public StructuralSection GetStructuralSection()
    {
        SectionReads++;
        return Get<StructuralSection>(nameof(StructuralSection));
    }
}

public class Instance : Element
{
    internal Instance() { }

    /// <summary>Null stands for an element so damaged that Revit fails on it.</summary>
    internal Transform Transform { get; set; } = Transform.Identity;

    public Transform GetTransform() =>
        Transform ?? throw new Exceptions.InternalException("An internal error has occurred.");

    public Transform GetTotalTransform() => GetTransform();
}

public class FamilyInstance : Instance
{
    internal FamilyInstance() { }

    public StructuralType StructuralType { get; internal set; }

    public StructuralInstanceUsage StructuralUsage { get; internal set; }

    /// <summary>The volume before joins, where it differs from the Volume parameter.</summary>
    internal double? OriginalVolume { get; set; }

    public GeometryElement GetOriginalGeometry(Options options) =>
        new(new Solid { Volume = OriginalVolume ?? Get<double>(BuiltInParameter.HOST_VOLUME_COMPUTED) });
}

public class RevitLinkInstance : Instance
{
    internal RevitLinkInstance() { }

    internal Document Linked { get; set; }

    public Document GetLinkDocument() => Linked;
}

public class Material : Element
{
    internal Material() { }

    public ElementId StructuralAssetId { get; internal set; } = ElementId.InvalidElementId;
}

public class PropertySetElement : Element
{
    private readonly StructuralAsset asset;

    internal PropertySetElement(StructuralAsset asset) => this.asset = asset;

    public StructuralAsset GetStructuralAsset() => asset;
}

public class StructuralAsset(string name, StructuralAssetClass structuralAssetClass)
{
    public string Name => name;

    public StructuralAssetClass StructuralAssetClass => structuralAssetClass;

    public double MinimumYieldStress { get; set; }

    public double ConcreteCompression { get; set; }
}
