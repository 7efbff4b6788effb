using Autodesk.Revit.UI;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;

namespace RevitCorrosion.Addin.Pane;

/// <summary>The dockable pane as Revit sees it: its registration, its external event and the events that it listens to.</summary>
internal sealed class ConditionPane : IDockablePaneProvider, IExternalEventHandler
{
    public static readonly Text Title = new("Condition", "Состояние");

    private readonly ExternalEvent signal;

    private ConditionPane(Language language)
    {
        signal = ExternalEvent.Create(this);
        Session = new(language, () => signal.Raise());
    }

    public static DockablePaneId Id => new(new Guid("3d8f5b27-91c4-4e6a-b0d3-7a2c64e1f958"));

    /// <summary>Null if the pane could not be registered. The commands work without it.</summary>
    public static ConditionPane? Current { get; set; }

    public PaneSession Session { get; }

    /// <summary>Why the pane's view could not be made, if it could not.</summary>
    public string? Failure { get; private set; }

    /// <summary>Revit takes a pane only at start-up.</summary>
    public static void Register(UIControlledApplication revit, Language language)
    {
        Current = null;
        AssessmentRun.Stored = null;
        var pane = new ConditionPane(language);
        var session = pane.Session;
        revit.RegisterDockablePane(Id, $"{Host.Session.Product}: {Title.In(language)}", pane);
        revit.ViewActivated += (_, args) => Guarded(() => session.Activate(args.Document));
        revit.SelectionChanged += (_, args) =>
            Guarded(() =>
                session.Follow(args.GetDocument(), () =>
                    Scope.KeysOf(args.GetDocument(), args.GetSelectedElements(), args.GetReferences())
                )
            );
        revit.ControlledApplication.DocumentChanged += (_, args) =>
            Guarded(() =>
            {
                if (session.Shows(args.GetDocument()))
                {
                    session.NoteChanges(
                        args.GetDocument(),
                        args.GetAddedElementIds().Concat(args.GetModifiedElementIds()),
                        args.GetDeletedElementIds()
                    );
                }
            });
        revit.ControlledApplication.DocumentClosing += (_, args) =>
            Guarded(() =>
            {
                if (session.Shows(args.Document))
                {
                    session.Activate(null);
                }
            });
#if REVIT2024_OR_GREATER
        revit.ThemeChanged += (_, _) => Guarded(pane.FollowTheme);
#endif
        AssessmentRun.Stored = (command, results) => Guarded(() => session.Take(command, results));
        Current = pane;
    }

    public void SetupDockablePane(DockablePaneProviderData data)
    {
        data.VisibleByDefault = false;
        data.InitialState = new()
        {
            DockPosition = DockPosition.Right,
            MinimumWidth = 360,
            MinimumHeight = 480,
        };
        try
        {
            FollowTheme();
#if WPF
            data.FrameworkElement = new PaneView(Session.Model);
#endif
        }
        catch (Exception error)
        {
            Failure = $"{error.Message} {ErrorLog.Write(nameof(ConditionPane), error)}";
#if WPF
            data.FrameworkElement = new System.Windows.Controls.TextBox
            {
                Text = Failure,
                IsReadOnly = true,
                TextWrapping = System.Windows.TextWrapping.Wrap,
            };
#endif
        }
    }

    public void Execute(UIApplication app) =>
        Guarded(() =>
            Session.Run(app.ActiveUIDocument, app.ActiveUIDocument is not null && app.GetDockablePane(Id).IsShown())
        );

    public string GetName() => Host.Session.Product;

    /// <summary>A fault of the pane's must never reach the user's edit or another command.</summary>
    private static void Guarded(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
        {
            ErrorLog.Write(nameof(ConditionPane), error);
        }
    }

    private void FollowTheme() =>
#if REVIT2024_OR_GREATER
        Session.Model.IsDark = UIThemeManager.CurrentTheme == UITheme.Dark;
#else
        // Revit 2023's palettes are light whatever its theme.
        Session.Model.IsDark = false;
#endif
}
