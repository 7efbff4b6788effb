namespace Autodesk.Revit.Creation;

public class ItemFactoryBase
{
    private readonly DB.Document document;

    internal ItemFactoryBase(DB.Document document) => this.document = document;

    public DB.Group NewGroup(ICollection<DB.ElementId> elementIds)
    {
        var type = document.Add(new DB.GroupType { Members = [.. elementIds.Select(document.GetElement)] });
        return Group(type, type.Members);
    }

    public DB.Group PlaceGroup(DB.XYZ location, DB.GroupType groupType) =>
        Group(groupType, groupType.Members.ConvertAll(member => member.Copy()));

    private DB.Group Group(DB.GroupType type, List<DB.Element> members)
    {
        var group = document.Add(new DB.Group { TypeId = type.Id });
        foreach (var member in members)
        {
            document.Record(member, () => member.GroupId = DB.ElementId.InvalidElementId);
            member.GroupId = group.Id;
        }

        return group;
    }
}

public class Document : ItemFactoryBase
{
    internal Document(DB.Document document)
        : base(document) { }
}
