using Autodesk.Revit.UI;

namespace RevitCorrosion.Addin.Host;

/// <summary>Revit's own dialogs, in the user's language. One that the user dismisses cancels the command.</summary>
/// <param name="language">Revit's.</param>
/// <param name="ui">The project whose members a result dialog offers to select.</param>
/// <param name="script">Answers in the user's place, and then nothing is shown.</param>
internal sealed class Dialogs(Language language, UIDocument? ui = null, Script? script = null)
{
    private const int LinesShown = 20;
    private const int LettersPerLine = 80;

    private const int MostLinks = 4;

    /// <summary>Shows a result, and offers to select the members that it names.</summary>
    public void Tell(
        Text headline,
        IEnumerable<Text>? lines = null,
        Notices? notices = null,
        IEnumerable<Offer>? offers = null
    )
    {
        if (script is not null)
        {
            script.Said.AddRange(
                (lines ?? []).Prepend(headline).Concat(notices?.InFull() ?? []).Select(line => line.ToString())
            );
            return;
        }

        List<Offer> offered = ui is null ? [] : [.. (offers ?? []).Concat(notices?.Offers() ?? []).Take(MostLinks)];
        using var dialog = Create(headline, lines, notices);
        dialog.CommonButtons = TaskDialogCommonButtons.Close;
        var picked = Show(
            dialog,
            offered.ConvertAll(offer =>
                Text.Of(
                    $"Select these members ({offer.Keys.Count}): {offer.Heading}",
                    $"Выбрать эти элементы ({offer.Keys.Count}): {offer.Heading}"
                )
            )
        );
        if (picked is { } index)
        {
            Reading.Scope.Select(ui!, offered[index].Keys);
        }
    }

    /// <summary>Offers up to four answers and returns the one that was picked.</summary>
    public T Ask<T>(
        Text question,
        IReadOnlyList<(Text Label, T Value)> answers,
        IEnumerable<Text>? lines = null,
        Notices? notices = null
    )
    {
        List<Text> labels = [.. answers.Select(answer => answer.Label)];
        if (script is not null)
        {
            Tell(question, lines, notices);
            return answers[script.Choose(labels)].Value;
        }

        using var dialog = Create(question, lines, notices);
        dialog.CommonButtons = TaskDialogCommonButtons.Cancel;
        return answers[Show(dialog, labels) ?? throw new OperationCanceledException()].Value;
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

    /// <summary>The index of the link that was picked, if any was.</summary>
    private int? Show(TaskDialog dialog, List<Text> links)
    {
        for (var i = 0; i < links.Count; i++)
        {
            dialog.AddCommandLink(TaskDialogCommandLinkId.CommandLink1 + i, links[i].In(language));
        }

        var picked = dialog.Show() - TaskDialogResult.CommandLink1;
        return picked >= 0 && picked < links.Count ? picked : null;
    }

    private string Pick(FileDialog dialog, Text title)
    {
        if (script is not null)
        {
            return script.File;
        }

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
