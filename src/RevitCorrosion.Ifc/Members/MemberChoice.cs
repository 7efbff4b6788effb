using System.Text.RegularExpressions;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>Chooses the elements that bear load: columns, beams, and members other than those of façades, stairs and railings.</summary>
internal static class MemberChoice
{
    private static readonly string[] Classes =
    [
        "IFCCOLUMN",
        "IFCCOLUMNSTANDARDCASE",
        "IFCBEAM",
        "IFCBEAMSTANDARDCASE",
        "IFCMEMBER",
        "IFCMEMBERSTANDARDCASE",
    ];

    private static readonly string[] OtherWholes =
    [
        "IFCCURTAINWALL",
        "IFCSTAIR",
        "IFCSTAIRFLIGHT",
        "IFCRAMP",
        "IFCRAMPFLIGHT",
        "IFCRAILING",
        "IFCWINDOW",
        "IFCDOOR",
    ];

    private static readonly Regex OtherNames = new(
        "mullion|transom|curtain|stringer|stair|tread|railing|handrail|balust|ladder|импост|витраж|косоур|тетив|лестни|ступен|перил|поруч|огражд|treppe|geländer|竖梃|幕墙|楼梯|梯边",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <param name="problems">Gets a line that counts what was passed over.</param>
    public static List<MemberSource> Of(Building building, List<Problem> problems)
    {
        var all = building.File.All(Classes);
        var bearing = all.FindAll(element => !Holds(() => IsOfSomethingElse(building.Relations, element)));
        if (all.Count - bearing.Count is > 0 and var skipped)
        {
            problems.Add(building.File.Problem(Severity.Warning, "ifc-skipped", Skipped(skipped)));
        }

        var ids = new HashSet<int>(bearing.Select(element => element.Id));
        var parents = new Dictionary<int, Entity>();
        var containers = new HashSet<int>();
        foreach (var whole in bearing)
        {
            List<Entity> parts = [];
            if (Holds(() => (parts = MemberParts(building.Relations, whole, ids)).Count > 0))
            {
                containers.Add(whole.Id);
                parts.ForEach(part => parents[part.Id] = whole);
            }
        }

        return
        [
            .. bearing
                .Where(element => !containers.Contains(element.Id))
                .Select(element => new MemberSource(element)
                {
                    Parent = parents.TryGetValue(element.Id, out var parent) ? parent : null,
                }),
        ];
    }

    /// <summary>The element's predefined type, or its type's; null where it is not defined.</summary>
    public static string? PredefinedType(Relations relations, Entity element)
    {
        var own = element[element.Type == "IFCELEMENTASSEMBLY" ? 9 : 8].Choice;
        var defined = own is null or "NOTDEFINED" ? relations.TypeOf(element)?[9].Choice : own;
        return defined is "NOTDEFINED" or "USERDEFINED" ? null : defined;
    }

    /// <summary>All that the element and its type are called.</summary>
    public static string Names(Relations relations, Entity element) =>
        $"{element[2].Words} {element[4].Words} {relations.TypeOf(element)?[2].Words}";

    /// <summary>A damaged record leaves its element a member, whose reader will then name the damage.</summary>
    private static bool Holds(Func<bool> test)
    {
        try
        {
            return test();
        }
        catch (RecordException)
        {
            return false;
        }
    }

    /// <summary>The members that a bodiless one consists of.</summary>
    private static List<Entity> MemberParts(Relations relations, Entity whole, HashSet<int> members) =>
        relations.PartsOf(whole) is { Count: > 0 } parts && relations.ProductsOf(whole).Count == 0
            ? parts.FindAll(part => members.Contains(part.Id) && Shapes.Bodies.Representations(part).Count > 0)
            : [];

    private static bool IsOfSomethingElse(Relations relations, Entity element)
    {
        if (!element.Type.StartsWith("IFCMEMBER", StringComparison.Ordinal))
        {
            return false;
        }

        return PredefinedType(relations, element) is "MULLION" or "STRINGER"
            || relations.WholesOf(element).Exists(whole => OtherWholes.Contains(whole.Type))
            || OtherNames.IsMatch(Names(relations, element));
    }

    private static Text Skipped(int count) =>
        Text.Of(
            $"Parts of curtain walls, stairs and railings (IfcMember) that are not assessed: {count}.",
            $"Не оцениваются части витражей, лестниц и ограждений (IfcMember): {count}."
        );
}
