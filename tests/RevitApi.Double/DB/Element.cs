using System.Collections;
using Autodesk.Revit.DB.ExtensibleStorage;

namespace Autodesk.Revit.DB;

public class Element
{
    internal const string Me = "me";

    private Dictionary<ElementId, double> materialVolumes;

    internal Element() { }

    public Document Document { get; internal set; }

    public ElementId Id { get; internal set; }

    public string UniqueId { get; internal set; }

    public Category Category { get; internal init; }

    public ElementId LevelId { get; internal set; } = ElementId.InvalidElementId;

    public ElementId GroupId { get; internal set; } = ElementId.InvalidElementId;

    public ElementId CreatedPhaseId { get; internal set; } = ElementId.InvalidElementId;

    public ElementId DemolishedPhaseId
    {
        get => Get<ElementId>(BuiltInParameter.PHASE_DEMOLISHED) ?? ElementId.InvalidElementId;
        internal set => State[BuiltInParameter.PHASE_DEMOLISHED] = value;
    }

    public DesignOption DesignOption { get; internal set; }

    public Location Location => Get<Location>(nameof(Location));

    public string Name
    {
        get => Get<string>(nameof(Name)) ?? "";
        set =>
            Change(
                nameof(Name),
                this is View or FilterElement or FilledRegionType ? CheckedName(Document, GetType(), value) : value
            );
    }

    /// <summary>All that transactions can change. Built-in and shared parameters are keyed by their ids, a family's by "@" and the name.</summary>
    internal Dictionary<object, object> State { get; private set; } = [];

    internal ElementId TypeId { get; set; } = ElementId.InvalidElementId;

    /// <summary>Who holds it in the central model.</summary>
    internal string Owner { get; set; }

    internal bool IsOwnerUnknown { get; set; }

    internal ModelUpdatesStatus InCentral { get; set; }

    /// <summary>A shared parameter that the element's family drives by a formula.</summary>
    internal Guid? Formula { get; set; }

    /// <summary>A shared parameter that the element's family holds on the type, so that no binding brings it to the instance.</summary>
    internal Guid? OnType { get; set; }

    internal Dictionary<ElementId, double> MaterialVolumes => materialVolumes ??= [];

    internal bool IsHideable { get; set; } = true;

    public static ChangeType GetChangeTypeAny() => new();

    public static ChangeType GetChangeTypeElementAddition() => new() { IsAddition = true };

    public static ChangeType GetChangeTypeElementDeletion() => new() { IsDeletion = true };

    public GeometryObject GetGeometryObjectFromReference(Reference reference) =>
        reference.ElementId == Id ? reference.Target : null;

    public ICollection<ElementId> GetMaterialIds(bool returnPaintMaterials) =>
        returnPaintMaterials ? [] : [.. MaterialVolumes.Keys];

    public double GetMaterialVolume(ElementId materialId) =>
        MaterialVolumes.TryGetValue(materialId, out var found) ? found : 0;

    public ElementId GetTypeId() => TypeId;

    public ElementOnPhaseStatus GetPhaseStatus(ElementId phaseId) => Phase.StatusOf(this, phaseId);

    public bool IsHidden(View pView) => pView.Hidden.Contains(Id);

    public bool CanBeHidden(View pView) => IsHideable;

    public Parameter get_Parameter(BuiltInParameter parameterId) => Own(parameterId);

    public Parameter get_Parameter(Guid guid)
    {
        RevitThread.Check();
        return Document.SharedParameters.TryGetValue(guid, out var shared)
            ? (shared.Reaches(this) && OnType != guid ? new(this, guid, shared) { Locked = Formula == guid } : null)
            : Own(guid);
    }

    public BoundingBoxXYZ get_BoundingBox(View A_0) => Get<BoundingBoxXYZ>(nameof(BoundingBoxXYZ)) ?? BoxOfAxis();

    public Parameter LookupParameter(string name) => Own("@" + name);

    public Entity GetEntity(Schema schema) => Get<Entity>(schema)?.Copy() ?? new();

    public void SetEntity(Entity entity)
    {
        Change(entity.Schema, entity.Copy());
        if (GroupId != ElementId.InvalidElementId && Document.RefusesStorageInGroups)
        {
            Document.Open.Errors.Add("Changes to groups are allowed only in group edit mode. Ungroup?");
        }
    }

    internal static string CheckedName(Document document, Type kind, string name) =>
        name.IndexOfAny("\\:{}[]|;<>?`~".ToCharArray()) >= 0
            ? throw new RevitArgumentException($"The name {name} holds prohibited characters.")
        : document.Elements.Any(other =>
            (other.GetType() == kind || (other is FilterElement && kind.IsSubclassOf(typeof(FilterElement))))
            && other.Name == name
        )
            ? throw new RevitArgumentException($"The name {name} is in use.")
        : name;

    internal T Get<T>(object key)
    {
        RevitThread.Check();
        return State.TryGetValue(key, out var value) ? (T)value : default;
    }

    /// <summary>Sets a value within the open transaction; null removes it.</summary>
    internal void Change(object key, object value)
    {
        var old = Get<object>(key);
        Document.Record(this, () => Put(key, old));
        Put(key, value);
    }

    /// <summary>What Copy, Paste and Split do: a new element with the same parameters and stored entities.</summary>
    internal Element Copy()
    {
        var copy = (Element)MemberwiseClone();
        copy.State = new(State);
        return Document.Add(copy);
    }

    internal string Describe() =>
        string.Join(
            " ",
            State.Select(each => $"{each.Key}={Shown(each.Value)}").OrderBy(text => text, StringComparer.Ordinal)
        );

    private static string Shown(object value) =>
        value is IEnumerable list and not string
            ? $"[{string.Join(",", list.Cast<object>().Select(Shown))}]"
            : value.ToString();

    private void Put(object key, object value)
    {
        State.Remove(key);
        if (value is not null)
        {
            State[key] = value;
        }
    }

    /// <summary>A member's box is its location line's, which the real one holds.</summary>
    private BoundingBoxXYZ BoxOfAxis()
    {
        double Height(BuiltInParameter level, BuiltInParameter offset) =>
            ((Level)Document.GetElement(Get<ElementId>(level))).ProjectElevation + Get<double>(offset);
        return Location switch
        {
            LocationCurve line => BoundingBoxXYZ.Around(line.Curve.Tessellate()),
            LocationPoint { Point: var at } => new()
            {
                Min = new(
                    at.X,
                    at.Y,
                    Height(BuiltInParameter.FAMILY_BASE_LEVEL_PARAM, BuiltInParameter.FAMILY_BASE_LEVEL_OFFSET_PARAM)
                ),
                Max = new(
                    at.X,
                    at.Y,
                    Height(BuiltInParameter.FAMILY_TOP_LEVEL_PARAM, BuiltInParameter.FAMILY_TOP_LEVEL_OFFSET_PARAM)
                ),
            },
            _ => null,
        };
    }

    private Parameter Own(object key) => Get<object>(key) is null ? null : new(this, key, null);
}
