using Autodesk.Revit.DB;

namespace Autodesk.Revit.UI.Selection;

public class Selection
{
    private readonly Document document;

    internal Selection(Document document) => this.document = document;

    internal List<Reference> Picked { get; } = [];

    public ICollection<ElementId> GetElementIds() => [.. Picked.Select(each => each.ElementId).Distinct()];

    public IList<Reference> GetReferences() => [.. Picked];

    public void SetElementIds(ICollection<ElementId> elementIds) =>
        SetReferences([.. elementIds.Select(id => new Reference { ElementId = id })]);

    public void SetReferences(IList<Reference> references)
    {
        Picked.Clear();
        Picked.AddRange(references);
        document.Application.Addins?.Raise(
            new Events.SelectionChangedEventArgs { Subject = document, Picked = [.. references] }
        );
    }
}
