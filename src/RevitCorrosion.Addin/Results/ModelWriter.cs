using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Storage;
using RevitCorrosion.Addin.Views;

namespace RevitCorrosion.Addin.Results;

/// <summary>The one way in which commands write to members: as one undo step that also marks every other stale result.</summary>
internal static class ModelWriter
{
    /// <param name="session">The command's session.</param>
    /// <param name="model">The model as it was read.</param>
    /// <param name="name">The undo step's name.</param>
    /// <param name="members">The members to store, each with its new results if it has any.</param>
    /// <param name="work">Shows the progress; cancelling it undoes everything.</param>
    /// <param name="andThen">Further changes within the same step, given the keys of the members whose records could not be stored.</param>
    /// <returns>How many records could not be stored.</returns>
    public static int Write(
        Session session,
        Model model,
        Text name,
        IReadOnlyCollection<(ModelMember Member, Entry? Results)> members,
        Work work,
        Action<HashSet<string>>? andThen = null
    )
    {
        var (document, language) = (session.Document, session.Language);
        ParameterBinder.Check(document);
        var edits = Plan(session, model, members, work);
        var refused = Ownership.Borrow(document, [.. edits.Select(edit => edit.Holder?.Id).OfType<ElementId>()]);
        List<MemberEdit> skipped = [];
        session.Change(name, () =>
        {
            ParameterBinder.Bind(document, language);
            var obstacles = edits.ToLookup(edit =>
                edit.Holder is not null && refused.TryGetValue(edit.Holder.Id, out var reason)
                    ? reason
                    : edit.Obstacle()
            );
            foreach (
                var (edit, reason) in obstacles
                    .Where(group => group.Key is not null)
                    .SelectMany(group => group.Select(edit => (edit, group.Key)))
            )
            {
                skipped.Add(edit);
                session.Notices.Add(
                    new(
                        "Members that could not be written and were skipped",
                        "Пропущено элементов, недоступных для записи"
                    ),
                    Text.Of($"{edit.Label}: {reason}")
                );
            }

            foreach (
                var edit in work.Through<MemberEdit>(
                    new("Writing to the model", "Запись в модель"),
                    [.. obstacles[null]]
                )
            )
            {
                edit.Apply(document, language);
            }

            new ColourFilters(session).MarkUnwritten([
                .. skipped.Where(edit => edit.ChangesColour).Select(edit => edit.Holder!.Id),
            ]);
            andThen?.Invoke([.. skipped.Select(edit => edit.Data?.Owner).OfType<string>()]);
            work.Cancellation.ThrowIfCancellationRequested();
        });
        if (document.IsReadOnlyFile)
        {
            session.Notices.Add(
                new(
                    "The model's file is read-only. Use Save As, or these changes will be lost.",
                    "Файл модели доступен только для чтения. Сохраните модель под другим именем, иначе изменения будут потеряны."
                )
            );
        }

        return skipped.Count(edit => edit.Data is not null);
    }

    private static List<MemberEdit> Plan(
        Session session,
        Model model,
        IReadOnlyCollection<(ModelMember Member, Entry? Results)> members,
        Work work
    )
    {
        HashSet<string> stored = [.. members.Select(each => each.Member.Key)];
        var stale = model
            .Members.Where(member => !stored.Contains(member.Key) && ResultValues.IsStale(member, model.Settings))
            .ToList();
        foreach (var member in stale)
        {
            session.Notices.Add(
                new("Results that are out of date; run Assess", "Устаревшие результаты; выполните команду «Оценить»"),
                Text.Verbatim(member.Label)
            );
        }

        IEnumerable<MemberEdit> edits =
        [
            .. work.Through(new("Comparing with the model", "Сравнение с моделью"), members)
                .Select(each => MemberEdit.Storing(each.Member, each.Results, model.Settings, session.Language)),
            .. stale.Select(member =>
                MemberEdit.Showing(
                    member.Element,
                    member.Label,
                    ResultValues.OutOfDate(member.Element, session.Language)
                )
            ),
            .. model.Skipped.Select(element => MemberEdit.Showing(element, $"id {element.Id}", Entry.Empty)),
        ];
        return [.. edits.Where(edit => !edit.IsEmpty)];
    }
}
