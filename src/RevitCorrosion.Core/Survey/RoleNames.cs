using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Survey;

/// <summary>Tells a member's role by the names that models give to members, types and families.</summary>
public static class RoleNames
{
    private static readonly (string Role, Regex Names)[] ByName =
    [
        (
            "crane-girder",
            Words(@"подкранов\w+ балк|балк\w+ подкранов|crane.?(runway.?)?(girder|beam)|runway.?(girder|beam)|kranbahn")
        ),
        ("purlin", Words(@"прогон|purlin|pfette")),
        ("chord", Words(@"(верхн|нижн)\w+ пояс|пояс\w* ферм|\bchord|(ober|unter)gurt")),
        ("tie", Words(@"\bтяж|затяжк|подвеск|sag.?rod|tie.?rod|\bhanger")),
        ("brace", Words(@"\bсвяз[ьи]\b|распорк|\bbrac(e|ing)|verband")),
    ];

    /// <summary>The key of a choice of <see cref="Fields.Role"/>; null where the names do not tell.</summary>
    public static string? In(string names) => Array.Find(ByName, each => each.Names.IsMatch(names)).Role;

    private static Regex Words(string pattern) => new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
