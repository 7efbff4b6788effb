using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.DB;
using Autodesk.Revit.UI.Events;

namespace Autodesk.Revit.UI;

public enum Result
{
    Failed = -1,
    Succeeded = 0,
    Cancelled = 1,
}

public interface IExternalCommand
{
    Result Execute(ExternalCommandData commandData, ref string message, ElementSet elements);
}

public interface IExternalCommandAvailability
{
    bool IsCommandAvailable(UIApplication applicationData, CategorySet selectedCategories);
}

public interface IExternalApplication
{
    Result OnStartup(UIControlledApplication application);

    Result OnShutdown(UIControlledApplication application);
}

public class ExternalCommandData : APIObject
{
    internal ExternalCommandData() { }

    public UIApplication Application { get; set; }
}

public class UIApplication
{
    internal UIApplication() => Application = new() { Ui = this };

    public Application Application { get; }

    public UIDocument ActiveUIDocument
    {
        get;
        internal set
        {
            field = value;
            Application.Addins?.Raise(new ViewActivatedEventArgs { Subject = value?.Document });
        }
    }

    public UIDocument OpenAndActivateDocument(string fileName) =>
        ActiveUIDocument = new(Application.Saved[fileName])
        {
            ActiveView = Application.Saved[fileName].Elements.OfType<View>().First(),
        };

    public DockablePane GetDockablePane(DockablePaneId id) =>
        Application.Addins?.Panes.TryGetValue(id.Guid, out var pane) == true
            ? pane
            : throw new RevitArgumentException("The pane has not been registered.");
}

public class UIDocument
{
    private readonly List<UIView> windows = [];

    public UIDocument(Document document)
    {
        Document = document;
        Selection = new(document);
    }

    public UIApplication Application => Document.Application.Ui;

    public Document Document { get; }

    /// <summary>The Project Browser, after a click in it.</summary>
    public View ActiveView
    {
        get => Browser ?? ActiveGraphicalView;
        internal set => ActiveGraphicalView = value;
    }

    public View ActiveGraphicalView { get; private set; }

    internal View Browser { get; set; }

    public Selection.Selection Selection { get; }

    internal ICollection<ElementId> Shown { get; private set; } = [];

    public void ShowElements(ICollection<ElementId> elementIds) => Shown = elementIds;

    public IList<UIView> GetOpenUIViews()
    {
        windows.AddRange(
            windows.Exists(window => window.ViewId == ActiveGraphicalView.Id)
                ? []
                : [new UIView(ActiveGraphicalView.Id)]
        );
        return windows;
    }

    public void RequestViewChange(View view) =>
        ActiveView = Document.IsModifiable
            ? throw new RevitInvalidOperationException("The document is currently modifiable.")
            : view;
}

public class UIControlledApplication
{
    internal UIControlledApplication() { }

    public ControlledApplication ControlledApplication { get; } = new();

    internal Dictionary<string, List<RibbonPanel>> Tabs { get; } = new() { ["Add-Ins"] = [] };

    internal Dictionary<Guid, DockablePane> Panes { get; } = [];

    public event EventHandler<ViewActivatedEventArgs> ViewActivated;

    public event EventHandler<SelectionChangedEventArgs> SelectionChanged;

#if REVIT2024_OR_GREATER
    public event EventHandler<ThemeChangedEventArgs> ThemeChanged;

    internal void Raise(ThemeChangedEventArgs args) => ThemeChanged?.Invoke(this, args);
#endif

    internal void Raise(ViewActivatedEventArgs args) => ViewActivated?.Invoke(this, args);

    internal void Raise(SelectionChangedEventArgs args) => SelectionChanged?.Invoke(this, args);

    public void RegisterDockablePane(DockablePaneId id, string title, IDockablePaneProvider provider) =>
        Panes[id.Guid] = Panes.ContainsKey(id.Guid)
            ? throw new RevitArgumentException("The pane is registered already.")
            : new(provider);

    public void CreateRibbonTab(string tabName) =>
        Tabs[tabName] =
            Tabs.ContainsKey(tabName) ? throw new RevitArgumentException("The tab exists already.")
            : Tabs.Count > 20
                ? throw new RevitInvalidOperationException("Too many custom tabs have been created in this session.")
            : [];

    public RibbonPanel CreateRibbonPanel(string panelName) => CreateRibbonPanel("Add-Ins", panelName);

    public RibbonPanel CreateRibbonPanel(string tabName, string panelName)
    {
        var panel = new RibbonPanel { Name = panelName };
        (Tabs.TryGetValue(tabName, out var panels) ? panels : throw new RevitArgumentException("No such tab.")).Add(
            panel
        );
        return panel;
    }
}
