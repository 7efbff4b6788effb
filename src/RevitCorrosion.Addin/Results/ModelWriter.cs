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
        var document = session.Document;
        ParameterBinder.Check(document);
        var edits = Plan(session, model, members, work);
        List<ElementId> touched = [.. edits.SelectMany(edit => edit.Touched)];
        Ownership.Confirm(session, touched);
        var refused = Ownership.Borrow(document, touched);

        List<MemberEdit> skipped = [];
        void Commit(IEnumerable<MemberEdit> all) => session.Change(name, () =>
            {
                ParameterBinder.Bind(session);
                skipped = Apply(session, all, refused, work);
                new ColourFilters(session).MarkUnwritten(Unwritten(model, skipped, document));
                andThen?.Invoke([.. skipped.Select(edit => edit.Data?.Owner).OfType<string>()]);
                work.Cancellation.ThrowIfCancellationRequested();
            });

        var said = session.Notices.Count;
        try
        {
            Commit(edits);
        }
        catch (Exception error)
            when (error is RefusalException or Autodesk.Revit.Exceptions.InvalidOperationException
                && edits.Exists(edit => edit.StoresInGroup)
            )
        {
            // Nothing documents that a member of a group may hold data of its own. If Revit says no, stand-ins hold it.
            session.Notices.KeepFirst(said);
            Commit(edits.Select(edit => edit.StoresInGroup ? edit with { Keeper = null } : edit));
        }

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

    /// <summary>Writes what can be written, and returns the rest.</summary>
    private static List<MemberEdit> Apply(
        Session session,
        IEnumerable<MemberEdit> edits,
        Dictionary<ElementId, Text> refused,
        Work work
    )
    {
        List<MemberEdit> possible = [];
        List<MemberEdit> skipped = [];
        foreach (var edit in edits)
        {
            var reason = edit.Touched.Where(refused.ContainsKey).Select(id => refused[id]).FirstOrDefault()
                ?? edit.Obstacle();
            (reason is null ? possible : skipped).Add(edit);
            if (reason is not null)
            {
                session.Notices.Add(
                    new(
                        "Members that could not be written and were skipped",
                        "Пропущено элементов, недоступных для записи"
                    ),
                    Text.Of($"{edit.Label}: {reason}"),
                    edit.Key
                );
            }
        }

        foreach (var edit in work.Through(new("Writing to the model", "Запись в модель"), possible))
        {
            edit.Apply(session.Document, session.Language);
        }

        return skipped;
    }

    /// <summary>The members that show a wrong colour. Those that were not read stay as they were marked.</summary>
    private static List<ElementId> Unwritten(Model model, List<MemberEdit> skipped, Document document)
    {
        var unread = model.IsWhole
            ? []
            : ColourFilters
                .MarkedUnwritten(document)
                .Except(model.Members.Select(member => member.Holder?.Id).OfType<ElementId>());
        return [.. skipped.Where(edit => edit.ChangesColour).Select(edit => edit.Holder!.Id).Union(unread)];
    }

    /// <summary>Writing would borrow it from a shared model, only to say that nobody has surveyed it.</summary>
    private static bool IsBlank(ModelMember member) =>
        !member.HasData
        && member.Stored is null
        && (
            MemberParameters.Category.Read(member.Element) is null
            || ResultValues.Shown(member.Element) == Category.NotSurveyed
        );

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
            member.Note(
                session.Notices,
                new("Results that are out of date; run Assess", "Устаревшие результаты; выполните команду «Оценить»")
            );
        }

        var isShared = Ownership.IsShared(session.Document);

        IEnumerable<MemberEdit> edits =
        [
            .. work.Through(new("Comparing with the model", "Сравнение с моделью"), members)
                .Where(each => !(isShared && IsBlank(each.Member)))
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
