using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tying;

/// <summary>Finds the members' elements by name: a GUID, a label with its storey, or a number where numbers are marks.</summary>
internal sealed class ElementNames
{
    private readonly MemberIndex index = new();
    private readonly List<Identity> members = [];

    /// <param name="described">For each member, its own fields over the model's.</param>
    public ElementNames(
        IReadOnlyList<MemberSurvey> surveys,
        List<SurveyRow> described,
        List<ExportedElement> elements,
        bool numbersAreMarks
    )
    {
        for (var i = 0; i < surveys.Count; i++)
        {
            var member = surveys[i].Member;
            members.Add(Identity.Of(member.Data.Over(described[i])));
            index.Add(members[i], member.IfcGuid, member.Name);
        }

        var storeys = new HashSet<string?>(elements.Select(element => Folded(element.Storey)));
        foreach (var element in elements)
        {
            var found = Find(element, numbersAreMarks);
            if (found is [var only])
            {
                Add(Sure, only, element);
                continue;
            }

            // A level that the export does not know may be any of its storeys under another name.
            var doubtful =
                found.Count > 0 ? found : ByMark(element.Label, null).FindAll(i => !storeys.Contains(members[i].Level));
            doubtful.ForEach(member => Add(Doubtful, member, element));
        }
    }

    /// <summary>By a member's index, the elements that name it alone.</summary>
    public Dictionary<int, List<ExportedElement>> Sure { get; } = [];

    /// <summary>The same for elements that fit other members too, or stand on a storey that is spelt otherwise.</summary>
    public Dictionary<int, List<ExportedElement>> Doubtful { get; } = [];

    public static bool IsBareNumber(string name) => name.All(char.IsDigit);

    private static string? Folded(string? name) => name is null ? null : Lookalikes.Fold(name);

    private static void Add(Dictionary<int, List<ExportedElement>> byMember, int member, ExportedElement element)
    {
        if (!byMember.TryGetValue(member, out var own))
        {
            byMember[member] = own = [];
        }

        own.Add(element);
    }

    private List<int> Find(ExportedElement element, bool numbersAreMarks)
    {
        // A plain table's number may be Revit's own id.
        var id = element.PlainRows.Count > 0 ? element.Id : null;
        if (index.Find(new(element.GlobalId, id, null, null, null, null)).Members is { Count: > 0 } byId)
        {
            return byId;
        }

        return new[] { element.Label, element.Id }
            .Where(name => name is not null && (numbersAreMarks || !IsBareNumber(name)))
            .Select(name => ByMark(name, element.Storey))
            .FirstOrDefault(found => found.Count > 0)
            ?? [];
    }

    private List<int> ByMark(string? mark, string? storey) =>
        mark is null ? [] : index.Find(new(null, null, Folded(mark), Folded(storey), null, null)).Members;
}
