using Autodesk.Revit.DB;

namespace Autodesk.Revit.UI;

public enum TaskDialogResult
{
    Cancel = 2,
    Close = 8,
    CommandLink1 = 1001,
}

public enum TaskDialogCommandLinkId
{
    CommandLink1 = 1001,
    CommandLink4 = 1004,
}

[Flags]
public enum TaskDialogCommonButtons
{
    None = 0,
    Cancel = 8,
    Close = 32,
}

public enum ItemSelectionDialogResult
{
    Confirmed = 0,
    Canceled = 1,
}

public class TaskDialog(string title) : APIObject
{
    public string Title => title;

    public bool TitleAutoPrefix { get; set; }

    public string MainInstruction { get; set; }

    public string MainContent { get; set; }

    public string ExpandedContent { get; set; }

    public string FooterText { get; set; }

    public TaskDialogCommonButtons CommonButtons { get; set; }

    /// <summary>Stands for the user.</summary>
    internal static Func<TaskDialog, TaskDialogResult> Answer { get; set; }

    internal List<string> Links { get; } = [];

    public void AddCommandLink(TaskDialogCommandLinkId id, string mainContent) =>
        Links.Add(
            id > TaskDialogCommandLinkId.CommandLink4
                ? throw new RevitArgumentException("A dialog has four links at most.")
                : mainContent
        );

    public TaskDialogResult Show()
    {
        RevitThread.Check();
        return Answer(this);
    }
}

public class FileDialog : IDisposable
{
    private string selected;

    internal FileDialog(string filter)
    {
        if (filter.Split('|').Length % 2 != 0)
        {
            throw new RevitArgumentException("The filter string is not valid.");
        }
    }

    public string Title { get; set; }

    /// <summary>Stands for the user; null is Cancel.</summary>
    internal static Func<FileDialog, string> Answer { get; set; }

    public ItemSelectionDialogResult Show() =>
        (selected = Answer(this)) is null ? ItemSelectionDialogResult.Canceled : ItemSelectionDialogResult.Confirmed;

    public ModelPath GetSelectedModelPath() => selected is null ? null : new(selected);

    public void Dispose() { }
}

public class FileOpenDialog(string filter) : FileDialog(filter);

public class FileSaveDialog(string filter) : FileDialog(filter)
{
    public string InitialFileName { get; set; }
}
