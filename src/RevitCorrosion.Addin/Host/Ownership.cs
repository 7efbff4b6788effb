namespace RevitCorrosion.Addin.Host;

/// <summary>Which elements of a shared model this user may change.</summary>
internal static class Ownership
{
    /// <summary>Borrows the elements in one call to the central model, and says why for each that must be left alone.</summary>
    public static Dictionary<ElementId, Text> Borrow(Document document, IReadOnlyList<ElementId> ids)
    {
        var refused = new Dictionary<ElementId, Text>();
        if (!IsShared(document) || ids.Count == 0)
        {
            return refused;
        }

        HashSet<ElementId> borrowed = [.. CheckOut(document, ids)];
        foreach (var id in ids)
        {
            if (
                (
                    Obstacle(document, id)
                    ?? (borrowed.Contains(id) ? null : new Text("could not be borrowed", "не удалось заимствовать"))
                ) is
                { } reason
            )
            {
                refused[id] = reason;
            }
        }

        return refused;
    }

    /// <summary>Why the element cannot be changed, going by what Revit last heard from the central model; null if it can.</summary>
    public static Text? Obstacle(Document document, ElementId id) =>
        !IsShared(document) ? null
        : WorksharingUtils.GetCheckoutStatus(document, id, out var owner) == CheckoutStatus.OwnedByOtherUser
            ? Text.Of($"owned by {owner}", $"владелец — {owner}")
        : WorksharingUtils.GetModelUpdatesStatus(document, id)
            is ModelUpdatesStatus.UpdatedInCentral
                or ModelUpdatesStatus.DeletedInCentral
            ? new(
                "changed in the central model; use Reload Latest",
                "изменён в модели-хранилище; обновите до последней версии"
            )
        : null;

    public static bool IsShared(Document document) => document.IsWorkshared && !document.IsDetached;

    /// <summary>Says how many elements a command is about to borrow, and lets the user stop it.</summary>
    public static void Confirm(Session session, IEnumerable<ElementId> ids)
    {
        if (!IsShared(session.Document) || session.BorrowsUnasked)
        {
            return;
        }

        var count = ids.Count(id =>
            WorksharingUtils.GetCheckoutStatus(session.Document, id) == CheckoutStatus.NotOwned
        );
        if (count > 0)
        {
            session.WithoutProgress(() =>
                session.Dialogs.Ask(
                    Text.Of(
                        $"Members to borrow from the central model: {count}",
                        $"Элементов, которые нужно заимствовать из модели-хранилища: {count}"
                    ),
                    [(new Text("Borrow them", "Заимствовать"), true)],
                    [
                        new(
                            "They stay yours until you synchronise or relinquish them.",
                            "Они останутся за вами до синхронизации или освобождения."
                        ),
                    ]
                )
            );
        }
    }

    private static ISet<ElementId> CheckOut(Document document, IReadOnlyList<ElementId> ids)
    {
        try
        {
            using var options = new TransactWithCentralOptions();
            options.SetLockCallback(new NoWaiting());
            return WorksharingUtils.CheckoutElements(document, new HashSet<ElementId>(ids), options);
        }
        catch (Exception error)
            when (error
                    is Autodesk.Revit.Exceptions.CentralModelException
                        or Autodesk.Revit.Exceptions.RevitServerException
            )
        {
            throw new RefusalException(
                Text.Of(
                    $"The central model cannot be reached or is busy, so nothing was changed. Try again when it can. {error.Message}",
                    $"Модель-хранилище недоступна или занята, поэтому ничего не изменено. Повторите попытку позже. {error.Message}"
                )
            );
        }
    }

    /// <summary>Without it Revit waits for ever while a colleague's synchronisation locks the central model.</summary>
    private sealed class NoWaiting : ICentralLockedCallback
    {
        public bool ShouldWaitForLockAvailability() => false;
    }
}
