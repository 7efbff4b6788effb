using Autodesk.Revit.Exceptions;

namespace Autodesk.Revit.DB;

public enum CheckoutStatus
{
    OwnedByCurrentUser = 0,
    OwnedByOtherUser = 1,
    NotOwned = 2,
}

public enum ModelUpdatesStatus
{
    CurrentWithCentral = 0,
    DeletedInCentral = 2,
    UpdatedInCentral = 3,
}

public interface ICentralLockedCallback
{
    bool ShouldWaitForLockAvailability();
}

public class TransactWithCentralOptions : IDisposable
{
    internal ICentralLockedCallback Callback { get; private set; }

    public void SetLockCallback(ICentralLockedCallback lockCallback) => Callback = lockCallback;

    public void Dispose() { }
}

public static class WorksharingUtils
{
    public static CheckoutStatus GetCheckoutStatus(Document document, ElementId elementId) =>
        GetCheckoutStatus(document, elementId, out _);

    /// <summary>Answers from a cache, which only a checkout refreshes.</summary>
    public static CheckoutStatus GetCheckoutStatus(Document document, ElementId elementId, out string owner)
    {
        var element = document.GetElement(elementId);
        owner = (element.IsOwnerUnknown ? null : element.Owner) ?? "";
        return owner == "" ? CheckoutStatus.NotOwned
            : owner == Element.Me ? CheckoutStatus.OwnedByCurrentUser
            : CheckoutStatus.OwnedByOtherUser;
    }

    public static ModelUpdatesStatus GetModelUpdatesStatus(Document document, ElementId elementId) =>
        document.GetElement(elementId).InCentral;

    public static ISet<ElementId> CheckoutElements(
        Document document,
        ISet<ElementId> elementsToCheckout,
        TransactWithCentralOptions options
    )
    {
        if (document.IsCentralLocked)
        {
            throw options?.Callback?.ShouldWaitForLockAvailability() == false
                ? new CentralModelException("The central model is locked by another client.")
                : new TimeoutException("Revit would wait for ever.");
        }

        if (!document.IsWorkshared || document.IsDetached)
        {
            throw new RevitArgumentException("The document is not workshared, or is detached.");
        }

        document.Checkouts +=
            document.IsCentralReachable ? 1
            : document.IsCentralOnServer ? throw new RevitServerException("The server could not be reached.")
            : throw new CentralModelException("The central model could not be reached.");
        var asked = elementsToCheckout.Select(document.GetElement).ToList();
        foreach (var element in asked)
        {
            element.IsOwnerUnknown = false;
            element.Owner ??= Element.Me;
        }

        return new HashSet<ElementId>(
            asked.Where(element => element.Owner == Element.Me).Select(element => element.Id)
        );
    }

    /// <summary>What a commit does for each changed element; returns the error that it posts.</summary>
    internal static string Borrow(Element element) =>
        !element.Document.IsWorkshared || element.Document.IsDetached ? null
        : element.InCentral != ModelUpdatesStatus.CurrentWithCentral
            ? "Your file is out of date. Reload Latest before making this change."
        : (element.Owner ??= Element.Me) != Element.Me
            ? $"Can't edit the element until '{element.Owner}' resaves the element to central and relinquishes it."
        : null;
}
