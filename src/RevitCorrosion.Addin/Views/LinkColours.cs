using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;

namespace RevitCorrosion.Addin.Views;

/// <summary>Filters colour a link by the results saved in it, which know nothing of a survey that is kept here.</summary>
internal static class LinkColours
{
    /// <summary>The cell of the view's stored line that lists the links that the add-in has hidden.</summary>
    private const string HiddenLinks = "hidden";

    /// <summary>Hides the links whose colours mislead, and shows them again once they agree.</summary>
    /// <param name="session">The command's session.</param>
    /// <param name="view">The view that was coloured.</param>
    /// <param name="results">The members just assessed.</param>
    /// <param name="coversAll">Whether they are all of the model's, so that a link without a wrong colour among them has none.</param>
    public static void Reconcile(
        Session session,
        View view,
        IEnumerable<(ModelMember Member, MemberResult Result)> results,
        bool coversAll
    )
    {
        var document = session.Document;
        var misleading = results
            .Where(each =>
                each.Member.Link is not null
                && ResultValues.Shown(each.Member.Element) is { } shown
                && shown != each.Result.Category
            )
            .GroupBy(each => each.Member.Link!.UniqueId)
            .ToDictionary(same => same.Key, same => same.First().Member.Link!);
        var isOwnView = view.Id == ConditionView.Find(document)?.Id && Ownership.Obstacle(document, view.Id) is null;
        List<string> hidden = isOwnView ? [.. Fixtures.Cell(view, HiddenLinks)?.Split(' ') ?? []] : [];

        foreach (var link in misleading.Values.Where(link => !link.IsHidden(view)))
        {
            var mayHide = isOwnView && link.CanBeHidden(view);
            if (mayHide)
            {
                view.HideElements([link.Id]);
                hidden.Add(link.UniqueId);
            }

            session.Notices.Add(mayHide ? WasHidden(link.Name) : DoNotTrust(link.Name));
        }

        foreach (var key in coversAll ? hidden.Except(misleading.Keys).ToList() : [])
        {
            hidden.Remove(key);
            if (document.GetElement(key) is { } link && link.IsHidden(view))
            {
                view.UnhideElements([link.Id]);
            }
        }

        if (isOwnView)
        {
            Fixtures.SetCell(view, HiddenLinks, hidden.Count == 0 ? null : string.Join(" ", hidden.Distinct()));
        }
    }

    private static Text WasHidden(string link) =>
        Text.Of(
            $"The link “{link}” was hidden in this view: its own saved colours differ from these results.",
            $"Связь «{link}» скрыта на этом виде: сохранённые в ней цвета расходятся с этими результатами."
        );

    private static Text DoNotTrust(string link) =>
        Text.Of(
            $"Do not trust the colours of the link “{link}”: they differ from these results.",
            $"Не доверяйте цветам связи «{link}»: они расходятся с этими результатами."
        );
}
