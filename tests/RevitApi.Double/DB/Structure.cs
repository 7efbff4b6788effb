namespace Autodesk.Revit.DB.Structure;

public enum StructuralType
{
    NonStructural = 0,
    Beam = 1,
    Brace = 2,
    Column = 3,
}

public enum StructuralMaterialType
{
    Undefined = 0,
    Steel = 1,
    Concrete = 2,
    Wood = 3,
    PrecastConcrete = 5,
    Aluminum = 7,
}

public enum ZJustification
{
    Top = 0,
    Center = 1,
    Origin = 2,
    Bottom = 3,
}

public enum YJustification
{
    Left = 0,
    Center = 1,
    Origin = 2,
    Right = 3,
}

public enum YZJustificationOption
{
    Uniform = 0,
    Independent = 1,
}

public enum MultiplanarOption
{
    IncludeAllMultiplanarCurves = 0,
}

public class RebarHostData
{
    private readonly Element host;

    private RebarHostData(Element host) => this.host = host;

    /// <summary>Null unless the element's family is of concrete.</summary>
    public static RebarHostData GetRebarHostData(Element host) =>
        host.Document.GetElement(host.TypeId)
            is FamilySymbol
            {
                StructuralMaterialType: StructuralMaterialType.Concrete or StructuralMaterialType.PrecastConcrete
            }
            ? new(host)
            : null;

    public IList<Rebar> GetRebarsInHost() => [.. host.Get<Rebar[]>(nameof(Rebar)) ?? []];
}

public class RebarBarType : ElementType
{
    internal RebarBarType() { }

    public double BarNominalDiameter { get; internal init; }
}

public class Rebar : Element
{
    internal Rebar() { }

    public int NumberOfBarPositions => Positions.Count;

    internal ElementId HostId { get; init; }

    internal List<Curve[]> Positions { get; init; }

    public ElementId GetHostId() => HostId;

    public bool DoesBarExistAtPosition(int barPosition) => !Get<bool>(barPosition);

    public void SetBarIncluded(bool include, int barPositionIndex) => Change(barPositionIndex, !include);

    /// <summary>Gives an excluded bar's curves too.</summary>
    public IList<Curve> GetTransformedCenterlineCurves(
        bool adjustForSelfIntersection,
        bool suppressHooks,
        bool suppressBendRadius,
        MultiplanarOption multiplanarOption,
        int barPositionIndex
    )
    {
        Document.CentreLineReads++;
        return [.. Positions[barPositionIndex]];
    }
}

public class MemberForces(bool start, XYZ force, XYZ moment)
{
    public bool Start => start;

    public XYZ Force => force;

    public XYZ Moment => moment;
}

public class AnalyticalElement : Element
{
    internal AnalyticalElement() { }

    internal Curve Curve { get; init; }

    /// <summary>A member's x runs along it. Its forces are given in these axes.</summary>
    internal Transform Transform { get; init; }

    public Curve GetCurve() => Curve;

    public Transform GetTransform() => Transform;
}

public class AnalyticalMember : AnalyticalElement
{
    private readonly MemberForces[] forces;

    internal AnalyticalMember(params MemberForces[] forces) => this.forces = forces;

    internal ReleaseType AtStart { get; init; }

    internal ReleaseType AtEnd { get; init; }

    public IList<MemberForces> GetMemberForces() => [.. forces];

    public ReleaseType GetReleaseType(bool start) => start ? AtStart : AtEnd;

    public IList<ReleaseConditions> GetReleaseConditions() =>
        [new(true) { My = AtStart != ReleaseType.Fixed }, new(false) { My = AtEnd != ReleaseType.Fixed }];
}

public enum ReleaseType
{
    Fixed = 0,
    Pinned = 1,
    BendingMoment = 2,
    UserDefined = 3,
}

public class ReleaseConditions(bool start)
{
    public bool Start { get; set; } = start;

    public bool My { get; set; }
}

public class AnalyticalToPhysicalAssociationManager : Element
{
    internal AnalyticalToPhysicalAssociationManager() { }

    public static AnalyticalToPhysicalAssociationManager GetAnalyticalToPhysicalAssociationManager(Document doc) =>
        doc.Elements.OfType<AnalyticalToPhysicalAssociationManager>().FirstOrDefault();

    public bool HasAssociation(ElementId id) => Get<ElementId[]>(id) is not null;

    public ElementId GetAssociatedElementId(ElementId elementId) =>
        Get<ElementId[]>(elementId)?[0] ?? ElementId.InvalidElementId;
#if REVIT2024_OR_GREATER

    public ISet<ElementId> GetAssociatedElementIds(ElementId elementId) =>
        new HashSet<ElementId>(Get<ElementId[]>(elementId) ?? []);
#endif
}
