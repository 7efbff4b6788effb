namespace Autodesk.Revit.DB;

public enum ChangePriority
{
    Annotations = 16,
}

public interface IUpdater
{
    void Execute(UpdaterData data);

    string GetAdditionalInformation();

    ChangePriority GetChangePriority();

    UpdaterId GetUpdaterId();

    string GetUpdaterName();
}

public class UpdaterId(AddInId addInId, Guid val)
{
    public AddInId GetAddInId() => addInId;

    public Guid GetGUID() => val;
}

public class ChangeType
{
    internal ChangeType() { }

    internal bool IsAddition { get; init; }

    /// <summary>The double deletes no members, so such a trigger never fires.</summary>
    internal bool IsDeletion { get; init; }
}

public class UpdaterData
{
    private readonly (Document Document, List<ElementId> Added, List<ElementId> Modified) change;

    internal UpdaterData(Document document, List<ElementId> added, List<ElementId> modified) =>
        change = (document, added, modified);

    public Document GetDocument() => change.Document;

    public ICollection<ElementId> GetAddedElementIds() => change.Added;

    public ICollection<ElementId> GetModifiedElementIds() => change.Modified;
}

public static class UpdaterRegistry
{
    internal static Dictionary<
        Guid,
        (IUpdater Updater, bool IsOptional, List<(ElementFilter Filter, ChangeType Change)> Triggers)
    > Registered { get; } = [];

    public static void RegisterUpdater(IUpdater updater, bool isOptional) =>
        Registered.Add(updater.GetUpdaterId().GetGUID(), (updater, isOptional, []));

    public static void UnregisterUpdater(UpdaterId id) => Registered.Remove(id.GetGUID());

    /// <summary>The reference promises only that category and parameter filters work.</summary>
    public static void AddTrigger(UpdaterId id, ElementFilter filter, ChangeType change) =>
        Registered[id.GetGUID()]
            .Triggers.AddRange(filter is ElementCategoryFilter or ElementParameterFilter ? [(filter, change)] : []);

    /// <summary>Updaters run at the end of a transaction and inside it. Only the element that was edited counts as modified, and an updater's own changes trigger it again.</summary>
    internal static void Run(Document document, Transaction transaction)
    {
        foreach (var (updater, _, triggers) in Registered.Values.Where(_ => !document.Has(Defect.UpdatersDoNotRun)))
        {
            List<ElementId> Triggered(IEnumerable<ElementId> ids, bool addition) =>
                [
                    .. ids.Where(id =>
                        triggers.Exists(trigger =>
                            !trigger.Change.IsDeletion
                            && trigger.Change.IsAddition == addition
                            && trigger.Filter.Passes(document.GetElement(id))
                        )
                    ),
                ];
            var (added, modified) = (
                Triggered(transaction.Added, true),
                Triggered(transaction.Modified.Except(transaction.Added), false)
            );
            for (var round = 0; added.Count + modified.Count > 0; round++)
            {
                transaction.Modified.Clear();
                updater.Execute(
                    round < 10
                        ? new(document, added, modified)
                        : throw new RevitInvalidOperationException("The updater is in an infinite loop.")
                );
                (added, modified) = ([], Triggered(transaction.Modified, false));
            }
        }
    }
}
