using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>What is wrong with the members as a whole.</summary>
internal static class ModelWarnings
{
    /// <summary>Also adds a note to each member that overlaps another.</summary>
    public static List<Problem> Of(StepFile file, Member[] members)
    {
        List<Problem> problems = [];
        if (members.Length == 0)
        {
            problems.Add(
                file.Problem(
                    Severity.Warning,
                    "no-members",
                    Text.Of(
                        $"The file has no columns or beams (IfcColumn, IfcBeam, IfcMember). {Advice(file)}",
                        $"В файле нет колонн и балок (IfcColumn, IfcBeam, IfcMember). {Advice(file)}"
                    )
                )
            );
        }

        HashSet<string?> seen = [];
        if (
            members.Select(member => member.IfcGuid).Where(guid => !seen.Add(guid)).ToList()
            is [var repeated, ..] repeats
        )
        {
            problems.Add(
                file.Problem(
                    Severity.Warning,
                    "ifc-repeated-guid",
                    Text.Of(
                        $"Members that repeat another's GlobalId: {repeats.Count}, such as {repeated}. A survey cannot tell them apart by guid.",
                        $"Элементов с повторяющимся GlobalId: {repeats.Count}, например {repeated}. По полю guid их не различить."
                    )
                )
            );
        }

        var twins = Overlaps.Find(members);
        var overlapping = Enumerable.Range(0, members.Length).Where(i => twins[i] >= 0).ToList();
        foreach (var i in overlapping)
        {
            var twin = members[twins[i]].IfcGuid;
            members[i] = members[i] with
            {
                Notes =
                [
                    .. members[i].Notes,
                    Text.Of(
                        $"It takes the same place as member {twin}.",
                        $"Занимает то же место, что и элемент {twin}."
                    ),
                ],
            };
        }

        if (overlapping is [var first, ..])
        {
            problems.Add(
                file.Problem(
                    Severity.Warning,
                    "ifc-overlap",
                    Text.Of(
                        $"{overlapping.Count} members overlap another along their length, such as {members[first].IfcGuid}; they may have been exported twice.",
                        $"Элементов, совпадающих по длине с другими: {overlapping.Count}, например {members[first].IfcGuid}; возможно, они экспортированы дважды."
                    )
                )
            );
        }

        return problems;
    }

    private static Text Advice(StepFile file) =>
        file.All("IFCSTRUCTURALCURVEMEMBER").Count > 0
            ? new(
                "It holds an analysis model only: export the physical model.",
                "В нём только расчётная схема: экспортируйте физическую модель."
            )
            : new(
                "Export the structure with those classes; proxies are not read.",
                "Экспортируйте конструкции в этих классах; прокси-элементы не читаются."
            );
}
