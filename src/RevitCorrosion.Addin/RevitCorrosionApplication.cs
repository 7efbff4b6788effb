using Autodesk.Revit.UI;
using Nice3point.Revit.Toolkit.External;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Ribbon;

namespace RevitCorrosion.Addin;

/// <summary>What Revit loads at start: the ribbon tab, the pane, and the watch on changed inputs.</summary>
public sealed class RevitCorrosionApplication : ExternalApplication
{
    private StaleResultUpdater? updater;

    public override void OnStartup()
    {
        var language = Session.LanguageOf(Application.ControlledApplication.Language);
        var tab = new Text("Corrosion", "Коррозия").In(language);
        var hasTab = TryCreateTab(tab);
        foreach (var (name, buttons) in CommandButton.Panels)
        {
            var panel = hasTab
                ? Application.CreateRibbonPanel(tab, name.In(language))
                : Application.CreateRibbonPanel($"{tab}: {name.In(language)}");
            foreach (var button in buttons)
            {
                var data = new PushButtonData(
                    button.Command.Name,
                    button.Caption(language),
                    button.Command.Assembly.Location,
                    button.Command.FullName
                )
                {
                    ToolTip = button.Tip.In(language),
#if WPF
                    Image = Icons.Draw(button, 16),
                    LargeImage = Icons.Draw(button, 32),
#endif
                };
                if (!button.NeedsProject)
                {
                    data.AvailabilityClassName = typeof(AlwaysAvailable).FullName;
                }

                panel.AddItem(data);
            }
        }

        try
        {
            var watch = new StaleResultUpdater(Application.ControlledApplication.ActiveAddInId, language);
            watch.Register();
            updater = watch;
        }
        catch (Autodesk.Revit.Exceptions.ApplicationException error)
        {
            // The commands find stale results by themselves, so they are worth having without it.
            ErrorLog.Write(nameof(StaleResultUpdater), error);
        }

        try
        {
            Pane.ConditionPane.Register(Application, language);
        }
        catch (Exception error)
        {
            // Whatever is wrong with the pane, the commands work without it.
            ErrorLog.Write(nameof(Pane.ConditionPane), error);
        }
    }

    public override void OnShutdown() => updater?.Unregister();

    /// <summary>Revit allows 20 custom tabs, and each name once. Failing that, the panels go on its Add-Ins tab.</summary>
    private bool TryCreateTab(string name)
    {
        try
        {
            Application.CreateRibbonTab(name);
            return true;
        }
        catch (Autodesk.Revit.Exceptions.ApplicationException)
        {
            return false;
        }
    }
}
