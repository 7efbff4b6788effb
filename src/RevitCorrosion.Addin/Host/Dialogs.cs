using Autodesk.Revit.UI;

namespace RevitCorrosion.Addin.Host;

/// <summary>Revit's own dialogs, in the user's language. One that the user dismisses cancels the command.</summary>
internal sealed class Dialogs(Language language)
{
    private const int LinesShown = 20;
    private const int LettersPerLine = 80;

    public void Tell(Text headline, IEnumerable<Text>? lines = null, Notices? notices = null)
    {
        using var dialog = Create(headline, lines, notices);
        dialog.CommonButtons = TaskDialogCommonButtons.Close;
        dialog.Show();
    }

    /// <summary>Offers up to four answers and returns the one that was picked.</summary>
    public T Ask<T>(
        Text question,
        IReadOnlyList<(Text Label, T Value)> answers,
        IEnumerable<Text>? lines = null,
        Notices? notices = null
    )
    {
        using var dialog = Create(question, lines, notices);
        dialog.CommonButtons = TaskDialogCommonButtons.Cancel;
        for (var i = 0; i < answers.Count; i++)
        {
            dialog.AddCommandLink(TaskDialogCommandLinkId.CommandLink1 + i, answers[i].Label.In(language));
        }

        var picked = dialog.Show() - TaskDialogResult.CommandLink1;
        return picked >= 0 && picked < answers.Count ? answers[picked].Value : throw new OperationCanceledException();
    }

    public string FileToOpen(Text title, Text filter)
    {
        using var dialog = new FileOpenDialog(filter.In(language));
        return Pick(dialog, title);
    }

    public string FileToSave(Text title, Text filter, string name)
    {
        using var dialog = new FileSaveDialog(filter.In(language))
        {
            InitialFileName = string.Join("_", name.Split(Path.GetInvalidFileNameChars())),
        };
        var path = Pick(dialog, title);
        var extension = Path.GetExtension(name);
        var whole = path.EndsWith(extension, StringComparison.OrdinalIgnoreCase) ? path : path + extension;

        // Revit's dialog asked about the name as it was typed.
        return whole != path && File.Exists(whole)
            ? Ask(
                new("This file exists already", "Такой файл уже существует"),
                [(new Text("Replace it", "Заменить"), whole)],
                [Text.Verbatim(whole)]
            )
            : whole;
    }

    private string Pick(FileDialog dialog, Text title)
    {
        dialog.Title = title.In(language);
        return dialog.Show() == ItemSelectionDialogResult.Confirmed
            ? ModelPathUtils.ConvertModelPathToUserVisiblePath(dialog.GetSelectedModelPath())
            : throw new OperationCanceledException();
    }

    private TaskDialog Create(Text headline, IEnumerable<Text>? lines, Notices? notices)
    {
        var paragraphs = new[] { lines, notices?.Headings() }.Select(part =>
            string.Join("\n", (part ?? []).Select(line => line.In(language)))
        );
        var dialog = new TaskDialog(Session.Product)
        {
            TitleAutoPrefix = false,
            MainInstruction = headline.In(language),
            MainContent = string.Join("\n\n", paragraphs.Where(paragraph => paragraph.Length > 0)),
        };
        List<string> details = [.. (notices?.Details() ?? []).Select(line => line.In(language))];
        var room = LinesShown;
        List<string> shown = [.. details.TakeWhile(line => (room -= 1 + (line.Length / LettersPerLine)) >= 0)];
        if (shown.Count > 0)
        {
            dialog.ExpandedContent = string.Join("\n", shown);
        }

        if (details.Count > shown.Count)
        {
            // A task dialog does not scroll.
            var path = Desktop.Current.PathOf("details.txt");
            File.WriteAllLines(path, details, System.Text.Encoding.UTF8);
            dialog.FooterText =
                $"<a href=\"{path}\">{new Text("Open the whole list", "Открыть весь список").In(language)}</a>";
        }

        return dialog;
    }
}
