namespace RevitCorrosion.Sheets.Tables;

/// <summary>Leaves what was not understood on its rows, and counts it, so that each column is reported once.</summary>
internal sealed class UnreadTally
{
    /// <summary>The code of the problem that names such a column.</summary>
    public const string Code = "unused-value";

    private readonly Dictionary<string, (string Example, RowSource? First, int Rows)> columns = [];

    public SurveyRow Keep(SurveyRow row, string heading, string text, bool isForce = false)
    {
        columns[heading] = columns.TryGetValue(heading, out var earlier)
            ? earlier with
            {
                Rows = earlier.Rows + 1,
            }
            : (text, row.Source, 1);
        return row.WithUnread($"{heading}: {text.Trim()}", isForce);
    }

    public IEnumerable<Problem> Problems() =>
        columns.Select(column => new Problem(
            Severity.Error,
            Code,
            LayoutMessages.HoldsBack(column.Key, column.Value.Example, column.Value.First?.Row, column.Value.Rows),
            new(column.Value.First?.File, column.Value.First?.Sheet, null),
            column.Key
        ));
}
