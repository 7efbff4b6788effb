using RevitCorrosion.Addin.Host;

namespace RevitCorrosion.Addin.Reading;

/// <summary>Picks the members that a command works on.</summary>
internal static class Scope
{
    /// <summary>Selected members, those of selected groups and links, and those picked inside a link.</summary>
    public static Func<ModelMember, bool> Selection(Session session)
    {
        HashSet<ElementId> ids = [.. session.Ui.Selection.GetElementIds()];
        var picked = session
            .Ui.Selection.GetReferences()
            .Where(each => each.LinkedElementId != ElementId.InvalidElementId)
            .ToLookup(each => each.ElementId, each => each.LinkedElementId);
        return member =>
            member.Link is not { } link
                ? ids.Contains(member.Element.Id)
                    || (member.IsGrouped && ModelReader.GroupsOf(member.Element).Any(ids.Contains))
            : picked.Contains(link.Id) ? picked[link.Id].Contains(member.Element.Id)
            : ids.Contains(link.Id);
    }

    public static bool HasSelection(Session session) =>
        session.Ui.Selection.GetElementIds().Count + session.Ui.Selection.GetReferences().Count > 0;

    /// <summary>The members that a view shows. A link that it shows counts whole.</summary>
    public static Func<ModelMember, bool> View(View view)
    {
        HashSet<ElementId> ids =
        [
            .. new FilteredElementCollector(view.Document, view.Id).WhereElementIsNotElementType().ToElementIds(),
        ];
        return member => ids.Contains((member.Link ?? member.Element).Id);
    }

    public static List<ModelMember> Selected(Session session, Model model) =>
        model.Members.Where(Selection(session)).ToList() is { Count: > 0 } selected
            ? selected
            : throw NothingSelected();

    public static RefusalException NothingSelected() =>
        new("Select a structural column or beam first.", "Сначала выберите несущую колонну или балку.");
}
