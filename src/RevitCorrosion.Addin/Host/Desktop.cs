using System.Diagnostics;

namespace RevitCorrosion.Addin.Host;

/// <summary>What the commands need from the machine apart from Revit. The tests put their own in its place.</summary>
internal sealed record Desktop
{
    public static Desktop Current { get; set; } = new();

    /// <summary>Holds the error log and the pages that Explain writes.</summary>
    public string Folder { get; init; } =
        Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), "RevitCorrosion");

    public Func<DateTime> Today { get; init; } = () => DateTime.Today;

    public Action<string> Open { get; init; } =
        path => Process.Start(new ProcessStartInfo(path) { UseShellExecute = true })?.Dispose();

    /// <summary>Shows a task's progress until the task is disposed.</summary>
    public Action<Work> Watch { get; init; } =
#if WPF
        ProgressWindow.Watch;
#else
        _ => { };
#endif

    public string PathOf(string name)
    {
        Directory.CreateDirectory(Folder);
        return Path.Combine(Folder, name);
    }
}
