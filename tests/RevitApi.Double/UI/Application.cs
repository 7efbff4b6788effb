using Autodesk.Revit.ApplicationServices;
using Autodesk.Revit.DB;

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
    internal UIApplication() { }

    public Application Application { get; } = new();

    public UIDocument ActiveUIDocument { get; internal set; }
}

public class UIDocument
{
    public UIDocument(Document document) => Document = document;

    public Document Document { get; }

    /// <summary>The Project Browser, after a click in it.</summary>
    public View ActiveView
    {
        get => Browser ?? ActiveGraphicalView;
        internal set => ActiveGraphicalView = value;
    }

    public View ActiveGraphicalView { get; private set; }

    internal View Browser { get; set; }

    public Selection.Selection Selection { get; } = new();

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
