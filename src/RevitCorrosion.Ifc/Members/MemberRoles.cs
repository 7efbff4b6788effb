using System.Text.RegularExpressions;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Geometry;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>A member's role, where the model tells it by a predefined type, a name or a place in a truss.</summary>
internal static class MemberRoles
{
    /// <summary>A web member that comes this near an end of its truss, as a share of the span, may carry the reaction.</summary>
    private const double EndZone = 0.05;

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

    private static readonly Regex Truss = Words(@"\bферм[аы]|\btruss|fachwerk");

    /// <summary>Null where the model does not tell. A truss's web members wait for <see cref="NameWebs"/>.</summary>
    public static string? Of(Relations relations, Entity element)
    {
        var predefined = MemberChoice.PredefinedType(relations, element);
        var names = MemberChoice.Names(relations, element);
        var named = Array.Find(ByName, each => each.Names.IsMatch(names)).Role;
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

    /// <summary>In a truss whose chords are known, the members that cross them are its web.</summary>
    public static void NameWebs(Member[] members, IEnumerable<int> truss)
    {
        var placed = truss.Where(i => members[i].Placement is not null).ToList();
        var chords = placed.FindAll(i => members[i].Data.Words(Fields.Role) == "chord");
        if (chords.Count == 0)
        {
            return;
        }

        var longest = chords.Select(i => Run(members[i])).OrderByDescending(run => run.Length).First();
        var along = (longest with { Z = 0 }).Unit;
        double[] Reach(int i) =>
            [Vector.From(members[i].Placement!.Start).Dot(along), Vector.From(members[i].Placement!.End).Dot(along)];
        var start = placed.SelectMany(Reach).Min();
        var end = placed.SelectMany(Reach).Max();
        var zone = Math.Max(500, EndZone * (end - start));
        foreach (var i in placed.Where(i => !members[i].Data.Has(Fields.Role)))
        {
            var crossesChords = chords.TrueForAll(chord =>
                Run(members[chord]).Unit.Cross(Run(members[i]).Unit).Length > 0.3
            );
            var isAtEnd = Reach(i).Min() < start + zone || Reach(i).Max() > end - zone;
            if (crossesChords)
            {
                members[i] = members[i] with
                {
                    Data = members[i].Data.With(Fields.Role, isAtEnd ? "support-web" : "web"),
                };
            }
        }
    }

    private static Vector Run(Member member) =>
        Vector.From(member.Placement!.End) - Vector.From(member.Placement.Start);

    private static Regex Words(string pattern) => new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
