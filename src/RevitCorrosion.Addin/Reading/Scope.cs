using Autodesk.Revit.UI;
using RevitCorrosion.Addin.Host;

namespace RevitCorrosion.Addin.Reading;

/// <summary>Picks the members that a command works on.</summary>
internal static class Scope
{
    /// <summary>The keys of the selected members, those of selected groups and links, and those picked inside a link.</summary>
    public static HashSet<string> SelectedKeys(UIDocument ui) =>
        KeysOf(ui.Document, ui.Selection.GetElementIds(), ui.Selection.GetReferences());

    public static HashSet<string> KeysOf(
        Document document,
        IEnumerable<ElementId> ids,
        IEnumerable<Reference> references
    )
    {
        var picked = references
            .Where(each => each.LinkedElementId != ElementId.InvalidElementId)
            .ToLookup(each => each.ElementId, each => each.LinkedElementId);
        HashSet<string> keys = [];
        foreach (var element in ids.Union(picked.Select(same => same.Key)).Select(document.GetElement))
        {
            if (element is RevitLinkInstance link && link.GetLinkDocument() is { } linked)
            {
                var inside = picked.Contains(link.Id)
                    ? picked[link.Id].Select(linked.GetElement)
                    : ModelReader.Candidates(linked);
                keys.UnionWith(inside.SelectMany(MembersOf).Select(member => ModelReader.KeyOf(member, link)));
            }
            else
            {
                keys.UnionWith(MembersOf(element).Select(member => member.UniqueId));
            }
        }

        return keys;
    }

    /// <summary>Makes the members that have these keys Revit's selection.</summary>
    public static void Select(UIDocument ui, IEnumerable<string> keys)
    {
        var found = Find(ui.Document, keys);
        if (found.TrueForAll(each => each.Link is null))
        {
            ui.Selection.SetElementIds([.. found.Select(each => each.Element.Id)]);
            return;
        }

        ui.Selection.SetReferences([
            .. found.Select(each =>
                each.Link is null
                    ? new Reference(each.Element)
                    : new Reference(each.Element).CreateLinkReference(each.Link)
            ),
        ]);
    }

    /// <summary>The elements that have these keys and still exist.</summary>
    public static List<(Element Element, RevitLinkInstance? Link)> Find(Document project, IEnumerable<string> keys)
    {
        List<(Element, RevitLinkInstance?)> found = [];
        foreach (var ids in keys.Select(key => key.Split('/')))
        {
            var link = ids.Length > 1 ? project.GetElement(ids[0]) as RevitLinkInstance : null;
            var document = ids.Length > 1 ? link?.GetLinkDocument() : project;
            if (document?.GetElement(ids[ids.Length - 1]) is { } element)
            {
                found.Add((element, link));
            }
        }

        return found;
    }

    public static Func<ModelMember, bool> Selection(Session session)
    {
        var keys = SelectedKeys(session.Ui);
        return member => keys.Contains(member.Key);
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

    private static IEnumerable<Element> MembersOf(Element? element) =>
        element switch
        {
            Group group => group.GetMemberIds().Select(group.Document.GetElement).SelectMany(MembersOf),
            not null when ModelReader.IsCandidate(element) => [element],
            _ => [],
        };
}
