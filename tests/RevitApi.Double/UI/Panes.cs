using Autodesk.Revit.DB;

namespace Autodesk.Revit.UI;

public enum DockPosition
{
    Right = 59421,
}

public enum ExternalEventRequest
{
    Accepted = 0,
    Pending = 1,
}

public enum UITheme
{
    Dark = 0,
    Light = 1,
}

public interface IDockablePaneProvider
{
    void SetupDockablePane(DockablePaneProviderData data);
}

public interface IExternalEventHandler
{
    void Execute(UIApplication app);

    string GetName();
}

public static class UIThemeManager
{
    public static UITheme CurrentTheme { get; set; } = UITheme.Light;
}

public class DockablePaneId(Guid guid) : GuidEnum(guid);

public class DockablePaneState
{
    public DockPosition DockPosition { get; set; }

    public int MinimumWidth { get; set; }

    public int MinimumHeight { get; set; }
}

public class DockablePaneProviderData
{
    public bool VisibleByDefault { get; set; } = true;

    public DockablePaneState InitialState { get; set; }

#if WPF
    public System.Windows.FrameworkElement FrameworkElement { get; set; }
#endif
}

public class DockablePane
{
    private bool isShown;

    internal DockablePane(IDockablePaneProvider provider)
    {
        provider.SetupDockablePane(Data);
        isShown = Data.VisibleByDefault;
    }

    internal DockablePaneProviderData Data { get; } = new();

    public bool IsShown() => isShown;

    public void Show() => isShown = true;

    public void Hide() => isShown = false;
}

/// <summary>Its handler runs when Revit is next idle, once however often it was raised.</summary>
public class ExternalEvent
{
    private readonly IExternalEventHandler handler;

    private ExternalEvent(IExternalEventHandler handler) => this.handler = handler;

    internal static List<ExternalEvent> Raised { get; } = [];

    public static ExternalEvent Create(IExternalEventHandler handler) => new(handler);

    public ExternalEventRequest Raise()
    {
        if (Raised.Contains(this))
        {
            return ExternalEventRequest.Pending;
        }

        Raised.Add(this);
        return ExternalEventRequest.Accepted;
    }

    /// <summary>An event that is raised while its handler runs is still pending, and does not run again.</summary>
    internal static void Idle(UIApplication revit)
    {
        while (Raised.Count > 0)
        {
            Raised[0].handler.Execute(revit);
            Raised.RemoveAt(0);
        }
    }
}

public class UIView
{
    internal UIView(ElementId view) => ViewId = view;

    public ElementId ViewId { get; }

    internal Outline Zoomed { get; private set; }

    public void ZoomAndCenterRectangle(XYZ viewCorner1, XYZ viewCorner2) => Zoomed = new(viewCorner1, viewCorner2);
}
