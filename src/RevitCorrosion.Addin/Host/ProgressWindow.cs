#if WPF
using System.Windows;
using System.Windows.Controls;
using System.Windows.Threading;

namespace RevitCorrosion.Addin.Host;

/// <summary>A progress bar with Cancel. It has a thread of its own, so it answers while Revit's thread is busy.</summary>
internal static class ProgressWindow
{
    private const int DelayMs = 400;

    public static void Watch(Work work)
    {
        var thread = new Thread(() => Run(work)) { IsBackground = true };
        thread.SetApartmentState(ApartmentState.STA);
        thread.Start();
    }

    private static void Run(Work work)
    {
        try
        {
            Thread.Sleep(DelayMs);
            if (!work.IsFinished)
            {
                Show(work);
                Dispatcher.CurrentDispatcher.InvokeShutdown();
            }
        }
        catch (Exception error)
        {
            // An exception that left this thread would end Revit.
            ErrorLog.Write(nameof(ProgressWindow), error);
        }
    }

    private static void Show(Work work)
    {
        var stage = new TextBlock { Text = work.Stage };
        var bar = new ProgressBar
        {
            Height = 18,
            Maximum = 1,
            Margin = new(0, 8, 0, 12),
        };
        var cancel = new Button
        {
            Content = new Text("Cancel", "Отмена").In(work.Language),
            Width = 90,
            HorizontalAlignment = HorizontalAlignment.Right,
        };
        var window = new Window
        {
            Title = Session.Product,
            Content = new StackPanel { Margin = new(16), Children = { stage, bar, cancel } },
            Width = 400,
            SizeToContent = SizeToContent.Height,
            ResizeMode = ResizeMode.NoResize,
            WindowStartupLocation = WindowStartupLocation.CenterScreen,
            ShowActivated = false,
            ShowInTaskbar = false,
            Topmost = true,
        };
        // Hiding a modal window would end it, so this one is modeless and the thread runs its own loop.
        var loop = new DispatcherFrame();
        cancel.Click += (_, _) => loop.Continue = false;
        window.Closed += (_, _) => loop.Continue = false;
        var timer = new DispatcherTimer { Interval = TimeSpan.FromMilliseconds(100) };
        timer.Tick += (_, _) =>
        {
            loop.Continue &= !work.IsFinished;
            if (loop.Continue)
            {
                stage.Text = work.Stage;
                bar.Value = work.Fraction;
                window.Visibility = work.IsHidden
                    ? System.Windows.Visibility.Hidden
                    : System.Windows.Visibility.Visible;
            }
        };
        timer.Start();
        Dispatcher.PushFrame(loop);
        timer.Stop();
        window.Close();
        work.Cancel();
    }
}
#endif
