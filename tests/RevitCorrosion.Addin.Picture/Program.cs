using System.Diagnostics;
using System.Windows;
using System.Windows.Media;
using System.Windows.Media.Imaging;
using System.Windows.Threading;
using Autodesk.Revit.ApplicationServices;
using RevitCorrosion.Addin.Commands;
using RevitCorrosion.Addin.Pane;
using RevitCorrosion.Addin.Tests.Scene;

namespace RevitCorrosion.Addin.Picture;

/// <summary>Opens the real pane on the sample building in the double, and saves pictures of it. Fails on any binding error.</summary>
internal static class Program
{
    [STAThread]
    private static int Main(string[] args)
    {
        var folder = Directory.CreateDirectory(args.FirstOrDefault() ?? "artifacts/pane").FullName;
        using var errors = new StringWriter();
        PresentationTraceSources.Refresh();
        PresentationTraceSources.DataBindingSource.Switch.Level = SourceLevels.Error;
        PresentationTraceSources.DataBindingSource.Listeners.Add(new TextWriterTraceListener(errors));

        Photograph(LanguageType.English_USA, Path.Combine(folder, "english"));
        Photograph(LanguageType.Russian, Path.Combine(folder, "russian"));

        Console.Error.Write(errors.ToString());
        return errors.ToString().Length == 0 ? 0 : 1;
    }

    private static void Photograph(LanguageType language, string name)
    {
        using var revit = new RevitSession();
        revit.App.Application.Language = language;
        revit.StartAddin();
        revit.Run<SampleCommand>();
        var pane = ConditionPane.Current!.Session.Model;
        var view = (PaneView)revit.App.GetDockablePane(ConditionPane.Id).Data.FrameworkElement;
        view.Width = 400;
        view.Height = 960;
        var window = new Window { Content = view, SizeToContent = SizeToContent.WidthAndHeight };
        window.Show();

        // Through the list box, as a click goes.
        view.Members.SelectedIndex = 0;
        revit.Idle();
        if (revit.App.ActiveUIDocument.Selection.GetElementIds().Count != 1 || !pane.Form.HasMembers)
        {
            throw new InvalidOperationException("Picking a row did not select its member.");
        }

        Save(view, name + "-light.png");
        pane.IsDark = true;
        Save(view, name + "-dark.png");
        pane.ShowsSettings = true;
        Save(view, name + "-settings.png");
        window.Close();
    }

    private static void Save(PaneView view, string path)
    {
        view.Dispatcher.Invoke(() => { }, DispatcherPriority.ApplicationIdle);
        var bitmap = new RenderTargetBitmap(
            (int)(2 * view.Width),
            (int)(2 * view.Height),
            192,
            192,
            PixelFormats.Pbgra32
        );
        bitmap.Render(view);
        using var file = File.Create(path);
        new PngBitmapEncoder { Frames = { BitmapFrame.Create(bitmap) } }.Save(file);
    }
}
