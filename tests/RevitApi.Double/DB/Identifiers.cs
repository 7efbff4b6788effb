using System.Globalization;

namespace Autodesk.Revit.DB;

public enum BuiltInCategory
{
    OST_Walls = -2000011,
    OST_Floors = -2000032,
    OST_Roofs = -2000035,
    OST_Ceilings = -2000038,
    OST_Levels = -2000240,
    OST_StructuralFoundation = -2001300,
    OST_StructuralFraming = -2001320,
    OST_StructuralColumns = -2001330,
    OST_ProjectInformation = -2003101,
    OST_Rebar = -2009000,
}

public enum BuiltInParameter
{
    ALL_MODEL_MARK = -1001203,
    FAMILY_BASE_LEVEL_PARAM = -1001350,
    FAMILY_TOP_LEVEL_PARAM = -1001351,
    FAMILY_BASE_LEVEL_OFFSET_PARAM = -1001357,
    FAMILY_TOP_LEVEL_OFFSET_PARAM = -1001358,
    INSTANCE_LENGTH_PARAM = -1001375,
    INSTANCE_REFERENCE_LEVEL_PARAM = -1001383,
    WALL_STRUCTURAL_SIGNIFICANT = -1001596,
    LEVEL_ELEV = -1007102,
    DATUM_TEXT = -1008000,
    HOST_VOLUME_COMPUTED = -1012806,
    ELEM_TYPE_PARAM = -1002050,
    SCHEDULE_LEVEL_PARAM = -1002062,
    MATERIAL_ID_PARAM = -1002107,
    COLUMN_TOP_ATTACHED_PARAM = -1002559,
    COLUMN_BASE_ATTACHED_PARAM = -1002560,
    STRUCTURAL_MATERIAL_PARAM = -1005500,
    STRUCTURAL_SECTION_COMMON_WIDTH = -1005502,
    STRUCTURAL_SECTION_COMMON_HEIGHT = -1005503,
    STRUCTURAL_SECTION_COMMON_DIAMETER = -1005504,
    VIS_GRAPHICS_FILTERS = -1006964,
    PHASE_DEMOLISHED = -1012101,
    IFC_GUID = -1019000,
    Y_JUSTIFICATION = -1152362,
    Y_OFFSET_VALUE = -1152363,
    Z_JUSTIFICATION = -1152364,
    Z_OFFSET_VALUE = -1152365,
    YZ_JUSTIFICATION = -1152361,
    START_Y_JUSTIFICATION = -1152366,
    START_Y_OFFSET_VALUE = -1152367,
    START_Z_JUSTIFICATION = -1152368,
    START_Z_OFFSET_VALUE = -1152369,
    END_Y_JUSTIFICATION = -1152370,
    END_Y_OFFSET_VALUE = -1152371,
    END_Z_JUSTIFICATION = -1152372,
    END_Z_OFFSET_VALUE = -1152373,
}

public enum ElementTypeGroup
{
    TextNoteType = 12,
    FilledRegionType = 35,
    ViewType3D = 62,
    ViewTypeDrafting = 69,
}

public class APIObject : IDisposable
{
    internal APIObject() { }

    public bool IsReadOnly => Locked;

    internal bool Locked { get; init; }

    public void Dispose() { }
}

/// <summary>Neither Value nor IntegerValue is offered, since no one of them exists in every year.</summary>
public class ElementId
{
    private readonly long number;

    public ElementId(BuiltInCategory categoryId) => number = (long)categoryId;

    public ElementId(BuiltInParameter parameterId) => number = (long)parameterId;

    internal ElementId(long number) => this.number = number;

    public static ElementId InvalidElementId { get; } = new(-1L);

    public static bool operator ==(ElementId a, ElementId b) => a?.number == b?.number;

    public static bool operator !=(ElementId a, ElementId b) => !(a == b);

    public override bool Equals(object obj) => this == obj as ElementId;

    public override int GetHashCode() => number.GetHashCode();

    public override string ToString() => number.ToString(CultureInfo.InvariantCulture);
}

public class Category : APIObject
{
    internal Category(BuiltInCategory category) => Id = new(category);

    internal Category(ElementId id) => Id = id;

    public ElementId Id { get; }

    public static Category GetCategory(Document document, BuiltInCategory categoryId) => new(categoryId);
}

public class Reference : APIObject
{
    internal Reference() { }

    public Reference(Element element) => ElementId = element.Id;

    public ElementId ElementId { get; internal init; }

    public ElementId LinkedElementId { get; internal init; } = ElementId.InvalidElementId;

    internal GeometryObject Target { get; init; }

    public Reference CreateLinkReference(RevitLinkInstance revitLinkInstance) =>
        new() { ElementId = revitLinkInstance.Id, LinkedElementId = ElementId };
}

public class ElementSet : APIObject;

public class AddInId
{
    public AddInId(Guid val) { }
}

public class ModelPath
{
    internal ModelPath(string path) => Path = path;

    internal string Path { get; }
}

public static class ModelPathUtils
{
    public static string ConvertModelPathToUserVisiblePath(ModelPath path) => path.Path;
}

public static class ExportUtils
{
    /// <summary>The episode's GUID of the unique id, its last 32 bits combined with the element's own.</summary>
    public static Guid GetExportId(Document document, ElementId elementId)
    {
        var unique = document.GetElement(elementId).UniqueId;
        var tail = Convert.ToUInt32(unique.Substring(28, 8), 16) ^ Convert.ToUInt32(unique.Substring(37), 16);
        return new(unique.Substring(0, 28) + tail.ToString("x8", CultureInfo.InvariantCulture));
    }
}

public class GuidEnum(Guid guid)
{
    public Guid Guid => guid;
}
