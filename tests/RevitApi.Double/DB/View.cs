namespace Autodesk.Revit.DB;

public enum ViewType
{
    FloorPlan = 1,
    ThreeD = 4,
    Schedule = 5,
    DrawingSheet = 6,
    ProjectBrowser = 7,
    DraftingView = 10,
    Legend = 11,
}

public enum ViewFamily
{
    ThreeDimensional = 102,
    Drafting = 108,
}

public enum TemporaryViewMode
{
    TemporaryHideIsolate = 2,
}

public enum DisplayStyle
{
    Undefined = 0,
    FlatColors = 7,
}

public enum ViewDetailLevel
{
    Undefined = 0,
    Fine = 3,
}

public class View : Element
{
    internal View() { }

    public ViewType ViewType { get; internal init; } = ViewType.FloorPlan;

    public bool IsTemplate { get; internal init; }

    public ElementId ViewTemplateId
    {
        get => Get<ElementId>(nameof(ViewTemplateId)) ?? ElementId.InvalidElementId;
        set => Change(nameof(ViewTemplateId), value);
    }

    public DisplayStyle DisplayStyle
    {
        get => Get<DisplayStyle>(nameof(DisplayStyle));
        set => Change(nameof(DisplayStyle), value);
    }

    public ViewDetailLevel DetailLevel
    {
        get => Get<ViewDetailLevel>(nameof(DetailLevel));
        set => Change(nameof(DetailLevel), value);
    }

    public int Scale
    {
        get => Get<int>(nameof(Scale));
        set => Change(nameof(Scale), value);
    }

    /// <summary>Of a template.</summary>
    internal bool ControlsFilters { get; set; } = true;

    internal HashSet<ElementId> Hidden => Get<HashSet<ElementId>>(nameof(Hidden)) ?? [];

    /// <summary>The view whose filters count. What is written to a controlled view has no effect.</summary>
    private View Master =>
        Document.GetElement(ViewTemplateId) is View { ControlsFilters: true } template ? template : this;

    private Applied[] Filters
    {
        get =>
            AreGraphicsOverridesAllowed()
                ? Master.Get<Applied[]>(nameof(Filters)) ?? []
                : throw new RevitInvalidOperationException(
                    "The view type does not support Visibility/Graphics Overrides."
                );
        set => Change(nameof(Filters), value.Length == 0 ? null : value);
    }

    public bool AreGraphicsOverridesAllowed() => ViewType is not (ViewType.Schedule or ViewType.ProjectBrowser);

    public ICollection<ElementId> GetNonControlledTemplateParameterIds() =>
        ControlsFilters ? [] : [new(BuiltInParameter.VIS_GRAPHICS_FILTERS)];

    public ICollection<ElementId> GetFilters() => GetOrderedFilters();

    public IList<ElementId> GetOrderedFilters() => [.. Filters.Select(filter => filter.Id)];

    public void AddFilter(ElementId filterElementId) =>
        Filters = GetFilters().Contains(filterElementId)
            ? throw new RevitArgumentException("The filter is already applied to the view.")
            : [.. Filters, new(filterElementId, new())];

    public void RemoveFilter(ElementId filterElementId) =>
        Filters = [.. Filters.Where(filter => filter != Find(filterElementId))];

    public OverrideGraphicSettings GetFilterOverrides(ElementId filterElementId) => Find(filterElementId).Look.Copy();

    public bool GetFilterVisibility(ElementId filterElementId) => Find(filterElementId).Visible;

    public bool GetIsFilterEnabled(ElementId filterElementId) => Find(filterElementId).Enabled;

    public void SetFilterOverrides(ElementId filterElementId, OverrideGraphicSettings overrideGraphicSettings) =>
        Replace(Find(filterElementId) with { Look = overrideGraphicSettings.Copy() });

    public void SetFilterVisibility(ElementId filterElementId, bool visibility) =>
        Replace(Find(filterElementId) with { Visible = visibility });

    public void SetIsFilterEnabled(ElementId filterElementId, bool enable) =>
        Replace(Find(filterElementId) with { Enabled = enable });

    public OverrideGraphicSettings GetElementOverrides(ElementId elementId) =>
        Get<OverrideGraphicSettings>(elementId)?.Copy() ?? new();

    public void SetElementOverrides(ElementId elementId, OverrideGraphicSettings overrideGraphicSettings) =>
        Change(elementId, overrideGraphicSettings.Copy());

    public void SetCategoryOverrides(ElementId categoryId, OverrideGraphicSettings overrideGraphicSettings) =>
        Change(categoryId, overrideGraphicSettings.Copy());

    public void HideElements(ICollection<ElementId> elementIdSet) =>
        Change(
            nameof(Hidden),
            elementIdSet.All(id => Document.GetElement(id).CanBeHidden(this))
                ? new HashSet<ElementId>(Hidden.Concat(elementIdSet))
                : throw new RevitArgumentException("One of the elements cannot be hidden.")
        );

    public void UnhideElements(ICollection<ElementId> elementIdSet) =>
        Change(nameof(Hidden), new HashSet<ElementId>(Hidden.Except(elementIdSet)));

    internal ElementId[] Isolated => Get<ElementId[]>(nameof(Isolated));

    public bool CanUseTemporaryVisibilityModes() => AreGraphicsOverridesAllowed();

    public bool IsTemporaryHideIsolateActive() => Isolated is not null;

    /// <summary>It narrows an isolation that is already on.</summary>
    public void IsolateElementsTemporary(ICollection<ElementId> elementIds) =>
        Change(nameof(Isolated), (Isolated?.Intersect(elementIds) ?? elementIds).ToArray());

    public void DisableTemporaryViewMode(TemporaryViewMode mode) => Change(nameof(Isolated), null);

    /// <summary>The fill that the user sees: the element's own override, else the first filter's that sets one, else its category's.</summary>
    internal Color ColourOf(Element element) =>
        Filters
            .Where(filter => filter.Enabled && ((FilterElement)Document.GetElement(filter.Id)).Passes(element))
            .Select(filter => filter.Look)
            .Prepend(GetElementOverrides(element.Id))
            .Append(GetElementOverrides(element.Category.Id))
            .FirstOrDefault(look =>
                look.SurfaceForegroundPatternColor.IsValid
                && Document.GetElement(look.SurfacePattern) is FillPatternElement fill
                && fill.GetFillPattern().IsSolidFill
            )
            ?.SurfaceForegroundPatternColor;

    private Applied Find(ElementId id) =>
        Array.Find(Filters, filter => filter.Id == id)
        ?? throw new RevitArgumentException("The filter is not applied to the view.");

    private void Replace(Applied changed) =>
        Filters = [.. Filters.Select(filter => filter.Id == changed.Id ? changed : filter)];

    private sealed record Applied(ElementId Id, OverrideGraphicSettings Look, bool Visible = true, bool Enabled = true);
}

public class ViewFamilyType : ElementType
{
    internal ViewFamilyType() { }

    public ViewFamily ViewFamily { get; internal init; }

    public ElementId DefaultTemplateId { get; internal set; } = ElementId.InvalidElementId;

    internal static T Create<T>(Document document, ElementId typeId, ViewFamily family, T view)
        where T : View
    {
        view.State[nameof(View.ViewTemplateId)] =
            document.GetElement(typeId) is ViewFamilyType type && type.ViewFamily == family
                ? type.DefaultTemplateId
                : throw new RevitArgumentException("The view family type is of another kind.");
        return document.Add(view);
    }
}

public class View3D : View
{
    internal View3D() => ViewType = ViewType.ThreeD;

    public static View3D CreateIsometric(Document document, ElementId viewFamilyTypeId) =>
        ViewFamilyType.Create(document, viewFamilyTypeId, ViewFamily.ThreeDimensional, new View3D());
}

public class ViewDrafting : View
{
    internal ViewDrafting() => ViewType = ViewType.DraftingView;

    public static ViewDrafting Create(Document document, ElementId viewFamilyTypeId) =>
        ViewFamilyType.Create(document, viewFamilyTypeId, ViewFamily.Drafting, new ViewDrafting());
}
