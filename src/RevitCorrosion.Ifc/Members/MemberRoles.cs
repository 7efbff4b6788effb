using System.Text.RegularExpressions;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>A member's role, where the model tells it by a predefined type, a name or a place in a truss.</summary>
internal static class MemberRoles
{
    private static readonly Regex Truss = Words(@"\bферм[аы]|\btruss|fachwerk");

    /// <summary>Null where the model does not tell. A truss's web members wait for <see cref="Trusses.Describe"/>.</summary>
    public static string? Of(Relations relations, Entity element)
    {
        var predefined = MemberChoice.PredefinedType(relations, element);
        var names = MemberChoice.Names(relations, element);
        var named = RoleNames.In(names);
        var isColumn = element.Type.StartsWith("IFCCOLUMN", StringComparison.Ordinal);
        return predefined switch
        {
            "CHORD" => "chord",
            "PURLIN" => "purlin",
            "TIEBAR" => "tie",
            "BRACE" or "STRUT" when TrussOf(relations, element) is null => "brace",

            // "Braced bay column" is still a column, and inside a truss "brace" is any web member.
            _ when isColumn || (named == "brace" && TrussOf(relations, element) is not null) => null,
            _ => named,
        };
    }

    public static Entity? TrussOf(Relations relations, Entity element) =>
        relations
            .WholesOf(element)
            .Where(whole => whole.Type == "IFCELEMENTASSEMBLY")
            .Where(whole =>
                MemberChoice.PredefinedType(relations, whole) == "TRUSS"
                || Truss.IsMatch(MemberChoice.Names(relations, whole))
            )
            .Cast<Entity?>()
            .FirstOrDefault();

    private static Regex Words(string pattern) => new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
