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

    public bool HasPlace => (Level ?? Grid) is not null;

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
        var these = one.CellArray;
        var those = other.CellArray;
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
