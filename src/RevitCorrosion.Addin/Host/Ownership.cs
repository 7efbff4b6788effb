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

    private static bool IsShared(Document document) => document.IsWorkshared && !document.IsDetached;

    private static ICollection<ElementId> CheckOut(Document document, IReadOnlyList<ElementId> ids)
    {
        try
        {
            return WorksharingUtils.CheckoutElements(document, [.. ids]);
        }
        catch (Exception error)
            when (error
                    is Autodesk.Revit.Exceptions.CentralModelException
                        or Autodesk.Revit.Exceptions.RevitServerException
            )
        {
            throw new RefusalException(
                Text.Of(
                    $"The central model cannot be reached, so nothing was changed. Try again when it can. {error.Message}",
                    $"Модель-хранилище недоступна, поэтому ничего не изменено. Повторите попытку позже. {error.Message}"
                )
            );
        }
    }
}
