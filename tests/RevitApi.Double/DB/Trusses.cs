namespace Autodesk.Revit.DB.Structure;

public enum StructuralInstanceUsage
{
    Undefined = 0,
    Purlin = 5,
    Brace = 7,
    HorizontalBracing = 8,
    KickerBracing = 9,
    TrussChord = 11,
    TrussWeb = 12,
}

public enum TrussMemberType
{
    ETK_Unknown = 0,
    ETK_TrussTopChord = 1,
    ETK_TrussBottomChord = 2,
    ETK_TrussVertWeb = 3,
    ETK_TrussDiagWeb = 4,
}

public class TrussMemberInfo
{
    public TrussMemberType memberTypeKey { get; set; }
}

public class Truss : Element
{
    internal Truss() { }

    public ICollection<ElementId> Members => [.. Kinds.Keys];

    internal Dictionary<ElementId, TrussMemberType> Kinds { get; } = [];

    public TrussMemberInfo GetTrussMemberInfo(ElementId elemId) => new() { memberTypeKey = Kinds[elemId] };
}
