namespace RevitCorrosion.Core.Survey;

/// <summary>What a row says of which member it is about, in the form in which it is compared.</summary>
internal readonly record struct Identity(
    string? Guid,
    string? Id,
    string? Mark,
    string? Level,
    string? Grid,
    string? Kind
)
{
    public bool IsNamed => (Guid ?? Id ?? Mark) is not null;

    public bool IsPlaced => Level is not null && Grid is not null;

    public int Detail => Count(Guid) + Count(Id) + Count(Mark) + Count(Level) + Count(Grid) + Count(Kind);

    public static Identity Of(SurveyRow row) =>
        new(
            row.Words(Fields.GlobalId),
            Folded(row, Fields.ElementId),
            Folded(row, Fields.Mark),
            Folded(row, Fields.Level),
            Crossing(Folded(row, Fields.Grid)),
            row.Words(Fields.Kind)
        );

    /// <summary>Whether two rows have the same cells and, in those that identify, the same text.</summary>
    public static bool AreTypedAlike(SurveyRow one, SurveyRow other)
    {
        var (these, those) = (one.CellArray, other.CellArray);
        var isAlike = these.Length == those.Length;
        for (var i = 0; isAlike && i < these.Length; i++)
        {
            isAlike =
                these[i].Field == those[i].Field
                && (these[i].Field.Group != FieldGroup.Identity || these[i].Value.Equals(those[i].Value));
        }

        return isAlike;
    }

    public static string Describe(SurveyRow row) =>
        string.Join(
            ", ",
            new[] { Fields.GlobalId, Fields.ElementId, Fields.Mark, Fields.Level, Fields.Grid }
                .Select(row.Words)
                .OfType<string>()
        );

    /// <summary>Whether nothing that both give of the place differs.</summary>
    public bool SharesPlace(Identity other) => Agree(Level, other.Level) && Agree(Grid, other.Grid);

    public bool SharesMark(Identity other) => Agree(Mark, other.Mark);

    /// <summary>One GUID is one member, whatever it was called at each survey.</summary>
    public bool CanBe(Identity other) =>
        Guid is not null && other.Guid is not null
            ? Guid == other.Guid
            : Agree(Id, other.Id) && SharesMark(other) && SharesPlace(other) && Agree(Kind, other.Kind);

    private static int Count(string? part) => part is null ? 0 : 1;

    private static bool Agree(string? one, string? other) => one is null || other is null || one == other;

    private static string? Folded(SurveyRow row, Field field) =>
        row.Words(field) is { } text ? Lookalikes.Fold(text) : null;

    /// <summary>A/3, 3/A and A-3 are one crossing.</summary>
    private static string? Crossing(string? grid) =>
        grid is null
            ? null
            : string.Join("/", grid.Split('/', '-', '\\').OrderBy(axis => axis, StringComparer.Ordinal));
}

/// <summary>Finds members, by their position in the list, from an identity.</summary>
internal sealed class MemberIndex
{
    private readonly List<Identity> members = [];
    private readonly Dictionary<(Key Key, string Value), List<int>> byKey = [];

    private enum Key
    {
        Guid,
        Id,
        Mark,
        Name,
        Place,
    }

    public bool HasGuids { get; private set; }

    public void Add(Identity member, string? ifcGuid = null, string? name = null)
    {
        Put(Key.Guid, member.Guid);
        Put(Key.Guid, ifcGuid == member.Guid ? null : ifcGuid);
        Put(Key.Id, member.Id);
        Put(Key.Mark, member.Mark);
        Put(Key.Name, name is null ? null : Lookalikes.Fold(name));
        Put(Key.Place, member.IsPlaced ? member.Level + "\n" + member.Grid : null);
        HasGuids |= (member.Guid ?? ifcGuid) is not null;
        members.Add(member);
    }

    /// <summary>The members that the first key with any match leads to, and that key.</summary>
    public (List<int> Members, Field? By) Find(Identity row)
    {
        if (With(Key.Guid, row.Guid) is { Count: > 0 } byGuid)
        {
            return (Narrowed(byGuid, row), Fields.GlobalId);
        }

        // Ids change and are reused, so one whose member bears another mark is not believed.
        if (With(Key.Id, row.Id).FindAll(i => members[i].SharesMark(row)) is { Count: > 0 } byId)
        {
            return (Narrowed(byId, row), Fields.ElementId);
        }

        // Revit exports no marks, so people write the id or the name in that column.
        var named =
            row.Mark is null
                ? With(Key.Place, row is { IsPlaced: true, IsNamed: false } ? row.Level + "\n" + row.Grid : null)
            : With(Key.Mark, row.Mark) is { Count: > 0 } marked ? marked
            : [.. With(Key.Id, row.Mark).Union(With(Key.Name, row.Mark))];
        return (
            Narrowed(named.FindAll(i => members[i].SharesPlace(row)), row),
            row.Mark is null ? Fields.Grid : Fields.Mark
        );
    }

    /// <summary>The members that share a name with the row and contradict it in nothing.</summary>
    public List<int> Compatible(Identity row) =>
        With(Key.Guid, row.Guid) is { Count: > 0 } same
            ? [.. same]
            : [.. With(Key.Id, row.Id).Union(With(Key.Mark, row.Mark)).Where(i => members[i].CanBe(row))];

    private List<int> Narrowed(List<int> found, Identity row) =>
        found.Count > 1
        && found.FindAll(i =>
            members[i].CanBe(row with { Guid = null, Mark = members[i].Mark is null ? null : row.Mark })
        )
            is { Count: > 0 } fitting
            ? fitting
            : found;

    private List<int> With(Key key, string? value) =>
        value is not null && byKey.TryGetValue((key, value), out var found) ? found : [];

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
}
