using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Views;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Takes the add-in's filters off the active view, or off every view.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class ClearColoursCommand : SurveyCommand
{
    internal static readonly Text Title = new("Clear colours", "Снять цвета");

    private protected override void Run(Session session)
    {
        var filters = new ColourFilters(session);
        List<View> coloured =
        [
            .. new FilteredElementCollector(session.Document).OfClass(typeof(View)).Cast<View>().Where(filters.IsOn),
        ];
        if (coloured.Count == 0)
        {
            throw new RefusalException(
                "No view has RevitCorrosion's colours.",
                "Ни на одном виде нет цветов RevitCorrosion."
            );
        }

        var active = coloured.FindAll(view => view.Id == session.ActiveView.Id);
        (Text, List<View> Views)[] answers =
        [
            (new("The active view", "Активный вид"), active),
            (Text.Of($"All coloured views: {coloured.Count}", $"Все раскрашенные виды: {coloured.Count}"), coloured),
        ];
        var views =
            active.Count == coloured.Count
                ? active
                : session.Dialogs.Ask(
                    new("Where are the colours to be cleared?", "Где снять цвета?"),
                    [.. answers.Where(each => each.Views.Count > 0)]
                );
        session.Change(Title, () =>
        {
            // A template first, since its views follow it.
            foreach (var view in views.OrderByDescending(view => view.IsTemplate).Where(filters.IsOn))
            {
                if (ColourFilters.Obstacle(view) is { } obstacle)
                {
                    session.Notices.Add(obstacle);
                }
                else
                {
                    filters.Clear(view);
                }
            }
        });
        if (session.Notices.Headings().Any())
        {
            session.Dialogs.Tell(
                new("Some views keep their colours", "На некоторых видах цвета остались"),
                null,
                session.Notices
            );
        }
    }
}
