using RevitCorrosion.Addin.Host;
using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Addin.Reading;

/// <summary>An architect's model often repeats the engineer's columns. A copy with no data and no mark of its own does not count again.</summary>
internal static class LinkedCopies
{
    /// <summary>How far apart the ends of a member and its copy may be drawn, mm.</summary>
    private const double Tolerance = 100;

    public static List<ModelMember> Without(IReadOnlyList<ModelMember> members, Notices notices)
    {
        if (members.All(member => member.Link is null))
        {
            return [.. members];
        }

        // The original is the project's own member, else the one that has data.
        List<Member> originals =
        [
            .. members
                .Where(member => member.Link is null || member.HasData)
                .Select(member => member.Member)
                .Where(member => member.Placement is not null),
        ];
        var tree = new BoundsTree([.. originals.Select(original => Middle(original.Placement!))]);
        var isCopy = members.ToLookup(member =>
            member is { Link: not null, HasData: false, Member.Placement: { } place }
            && tree.Meeting(Middle(place).Grown(Tolerance)).Exists(index => Repeats(member.Member, originals[index]))
        );
        foreach (var same in isCopy[true].GroupBy(member => member.Link!.Name))
        {
            notices.Add(Repeated(same.Key, same.Count()));
        }

        return [.. isCopy[false]];
    }

    private static Bounds Middle(Placement place) =>
        Bounds.Of([Vector.From(place.Start).Towards(Vector.From(place.End), 0.5)]);

    private static bool Repeats(Member copy, Member original) =>
        (copy.Data.Words(Fields.Mark) is not { } mark || mark == original.Data.Words(Fields.Mark))
        && Coincide(copy.Placement!, original.Placement!);

    private static bool Coincide(Placement one, Placement other) =>
        (Meet(one.Start, other.Start) && Meet(one.End, other.End))
        || (Meet(one.Start, other.End) && Meet(one.End, other.Start));

    private static bool Meet(Point3 one, Point3 other) => (Vector.From(one) - Vector.From(other)).Length <= Tolerance;

    private static Text Repeated(string link, int count) =>
        Text.Of(
            $"Members of the link “{link}” that repeat others in the same place and are not counted again: {count}.",
            $"Элементов связи «{link}», которые повторяют другие в том же месте и второй раз не учтены: {count}."
        );
}
