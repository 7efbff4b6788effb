using System.Text.RegularExpressions;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>Subheadings and footnotes among a table's rows. One that describes a defect or states a unit holds back the rows that it may concern.</summary>
/// <param name="layout">The table's columns.</param>
/// <param name="rows">The file's rows, to which the table's are being added.</param>
internal sealed class LooseText(Layout layout, List<SurveyRow> rows)
{
    private static readonly Regex NamesGroup = new(
        @"^\W*(\w+\s+)?(колонны|балки|элементы|конструкции|стойки|ригели|columns|beams|members)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private static readonly Regex All = new(
        @"\b(все|всех|all|every)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    private readonly int firstRow = rows.Count;

    /// <summary>Each line with the place in <c>rows</c> of the row that comes after it.</summary>
    private readonly List<(string Text, int NextRow, bool FollowsMember)> lines = [];

    public void Add(string text, bool followsMember) => lines.Add((text, rows.Count, followsMember));

    /// <summary>A title names the survey's subject, so it counts only where it speaks of given members or of all.</summary>
    public List<string> Titles { get; } = [];

    /// <summary>Call it once the table has ended.</summary>
    public List<Problem> HoldBack(RowSource sheet)
    {
        List<Problem> problems = [];
        var table = Enumerable.Range(firstRow, rows.Count - firstRow);
        var byMark = new Lazy<ILookup<string, int>>(() =>
            table.ToLookup(i => Lookalikes.Fold(rows[i].Words(Fields.Mark) ?? ""))
        );
        List<int> Named(string text) =>
            All.IsMatch(text)
                ? [.. table]
                :
                [
                    .. Headings
                        .AllWords(text)
                        .Where(word => word.Any(char.IsLetter))
                        .SelectMany(word => byMark.Value[Lookalikes.Fold(word.TrimEnd('.'))]),
                ];
        foreach (
            var title in Titles.Where(title =>
                title is not ['#', ..] && UnusedColumn.IsAlarming(title, SurveyRow.Empty)
            )
        )
        {
            Mark(Named(title), title);
        }

        for (var at = 0; at < lines.Count; at++)
        {
            var text = lines[at].Text;

            // "Усилия в тс" under the table comes too late to be applied.
            if (problems.Count == 0 && UnitlessIn(text) is [var field, ..] concerned)
            {
                problems.Add(new(Severity.Error, "unit-in-title", LayoutMessages.UnitInDoubt(field.Key, text), sheet));
                Mark(table.Where(i => concerned.Exists(rows[i].Has)), text);
            }

            var readings = lines[at].FollowsMember ? rows[lines[at].NextRow - 1] : SurveyRow.Empty;
            if (text[0] != '#' && UnusedColumn.IsAlarming(text, readings))
            {
                var named = Named(text);
                Mark(named.Count > 0 ? named : Neighbours(at), text);
            }
        }

        return problems;
    }

    /// <summary>A line right under a member is more about it, unless it heads the rows down to the next line.</summary>
    private IEnumerable<int> Neighbours(int at)
    {
        var (text, next, followsMember) = lines[at];
        if (followsMember && !NamesGroup.IsMatch(text))
        {
            return [next - 1];
        }

        var end = at + 1 < lines.Count ? lines[at + 1].NextRow : rows.Count;
        return Enumerable.Range(next, end - next);
    }

    /// <summary>The columns without a unit to which the text may give another than their own.</summary>
    private List<Field> UnitlessIn(string text)
    {
        var stated = new StatedUnits([text]);
        return layout.Unitless.FindAll(field =>
            stated.FactorFor(field) is not (null or 1) || stated.DoubtFor(field) is not null
        );
    }

    private void Mark(IEnumerable<int> concerned, string text)
    {
        foreach (var i in concerned)
        {
            rows[i] = rows[i].WithUnread(text);
        }
    }
}
