using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Survey;

/// <summary>The members that a row fits, and the field by which they were found.</summary>
internal readonly record struct Found(List<int> Members, Field? By);

/// <summary>Finds members, by their position in the list, from an identity.</summary>
internal sealed class MemberIndex
{
    /// <summary>Up to so many members of one name are looked through one by one.</summary>
    private const int Few = 8;
    private const int LongestRun = 500;

    private static readonly List<int> Nobody = [];

    private readonly List<Identity> members = [];
    private readonly Dictionary<(Key Key, string Value), List<int>> byKey = [];

    /// <summary>For each long list in <see cref="byKey"/>, its members by their place.</summary>
    private readonly Dictionary<List<int>, Places> byPlace = [];

    private enum Key
    {
        Guid,
        Id,
        Mark,
        Name,
        Place,
    }

    public bool HasGuids { get; private set; }

    public void Add(
        Identity member,
        string? ifcGuid = null,
        string? name = null,
        IEnumerable<string>? otherGuids = null
    )
    {
        foreach (var other in otherGuids ?? [])
        {
            Put(Key.Guid, other);
        }

        Put(Key.Guid, member.Guid);
        Put(Key.Guid, ifcGuid == member.Guid ? null : ifcGuid);
        Put(Key.Id, member.Id);
        Put(Key.Mark, member.Mark);
        Put(Key.Name, name is null ? null : Lookalikes.Fold(name));
        Put(Key.Place, PlaceOf(member));
        HasGuids |= (member.Guid ?? ifcGuid) is not null;
        members.Add(member);
    }

    /// <summary>The members that the first key with any match leads to, and that key.</summary>
    public Found Find(Identity row)
    {
        if (With(Key.Guid, row.Guid) is { Count: > 0 } byGuid)
        {
            return new(Narrowed(byGuid, row), Fields.GlobalId);
        }

        // Ids change and are reused, so one whose member bears another mark is not believed.
        if (With(Key.Id, row.Id).FindAll(i => members[i].SharesMark(row)) is { Count: > 0 } byId)
        {
            return new(Narrowed(byId, row), Fields.ElementId);
        }

        if (row.Mark is null)
        {
            return new(Narrowed(With(Key.Place, row.IsNamed ? null : PlaceOf(row)), row), Fields.Grid);
        }

        // Revit exports no marks, so people write the id or the name in that column.
        var named = With(Key.Mark, row.Mark) is { Count: > 0 } marked
            ? AtPlace(marked, row)
            : [.. AtPlace(With(Key.Id, row.Mark), row).Union(AtPlace(With(Key.Name, row.Mark), row))];
        return new(Narrowed(named, row), Fields.Mark);
    }

    /// <summary>The members that share a name with the row and contradict it in nothing.</summary>
    public List<int> Compatible(Identity row)
    {
        if (With(Key.Guid, row.Guid) is { Count: > 0 } same)
        {
            return [.. same];
        }

        var named = With(Key.Id, row.Id).Union(AtPlace(With(Key.Mark, row.Mark), row));
        return [.. named.Where(i => members[i].CanBe(row))];
    }

    /// <summary>
    /// For a row that matches nobody, what it may have been meant to say: each mark of a list or a run ("К1, К2",
    /// "К1-К4"), and the mark without the level or the grid that no such member has.
    /// </summary>
    public IEnumerable<Identity> Guesses(Identity row) =>
        Marks(row.Mark)
            .Where(mark => With(Key.Mark, mark).Count > 0)
            .Select(mark =>
            {
                var whole = row with { Guid = null, Id = null, Mark = mark };
                Identity[] looser = [whole, whole with { Grid = null }, whole with { Level = null }];
                var marked = With(Key.Mark, mark);
                var fits = Array.FindIndex(looser, guess => guess.HasPlace && IsAnyAtPlace(marked, guess));
                return fits >= 0 ? looser[fits] : whole with { Level = null, Grid = null };
            });

    private static IEnumerable<string> Marks(string? typed)
    {
        foreach (var part in typed?.Split(',', ';', '+', 'И') ?? [])
        {
            // "К1 (низ)" and "К-1" may both be К1.
            var bare = part.Split('(')[0];
            string[] spellings = [bare, bare.Replace("-", ""), Regex.Replace(bare, @"(?<=\p{L})(?=[0-9])", "-")];
            foreach (var spelling in spellings.Distinct())
            {
                yield return spelling;
            }

            var run = Regex.Match(part, @"^(\D+)([0-9]{1,5})(?:-|…|\.\.\.?|÷)\1?([0-9]{1,5})$");
            if (!run.Success)
            {
                continue;
            }

            var first = int.Parse(run.Groups[2].Value, CultureInfo.InvariantCulture);
            var last = int.Parse(run.Groups[3].Value, CultureInfo.InvariantCulture);
            for (var number = first; number <= last && last - first <= LongestRun; number++)
            {
                yield return run.Groups[1].Value + number.ToString(CultureInfo.InvariantCulture);
            }
        }
    }

    private static string? PlaceOf(Identity identity) =>
        identity.IsPlaced ? identity.Level + "\n" + identity.Grid : null;

    private List<int> AtPlace(List<int> named, Identity row) =>
        named.Count <= Few
            ? named.FindAll(i => members[i].SharesPlace(row))
            : [.. PlacesOf(named).Sharing(row).SelectMany(list => list).OrderBy(i => i)];

    private bool IsAnyAtPlace(List<int> named, Identity row) =>
        named.Count <= Few ? named.Exists(i => members[i].SharesPlace(row)) : PlacesOf(named).Sharing(row).Any();

    private Places PlacesOf(List<int> named)
    {
        if (!byPlace.TryGetValue(named, out var places))
        {
            byPlace[named] = places = new();
        }

        while (places.Count < named.Count)
        {
            places.Add(named[places.Count], members[named[places.Count]]);
        }

        return places;
    }

    private List<int> Narrowed(List<int> found, Identity row)
    {
        if (found.Count <= 1)
        {
            return found;
        }

        var fitting = found.FindAll(i =>
            members[i].CanBe(row with { Guid = null, Mark = members[i].Mark is null ? null : row.Mark })
        );
        return fitting.Count > 0 ? fitting : found;
    }

    private List<int> With(Key key, string? value) =>
        value is not null && byKey.TryGetValue((key, value), out var found) ? found : Nobody;

    private void Put(Key key, string? value)
    {
        if (value is null)
        {
            return;
        }

        if (!byKey.TryGetValue((key, value), out var list))
        {
            byKey[(key, value)] = list = new(1);
        }

        list.Add(members.Count);
    }

    /// <summary>Members by level and grid. Each is also filed under "any level" and "any grid", for rows that give only one.</summary>
    private sealed class Places
    {
        private const string Any = "\n";

        private readonly Dictionary<(string? Level, string? Grid), List<int>> filed = [];

        public int Count { get; private set; }

        public void Add(int index, Identity member)
        {
            Count++;
            foreach (var level in new[] { member.Level, Any })
            {
                foreach (var grid in new[] { member.Grid, Any })
                {
                    if (!filed.TryGetValue((level, grid), out var list))
                    {
                        filed[(level, grid)] = list = new(1);
                    }

                    list.Add(index);
                }
            }
        }

        public IEnumerable<List<int>> Sharing(Identity row) =>
            from level in Agreeing(row.Level)
            from grid in Agreeing(row.Grid)
            where filed.ContainsKey((level, grid))
            select filed[(level, grid)];

        private static string?[] Agreeing(string? part) => part is null ? [Any] : [part, null];
    }
}
