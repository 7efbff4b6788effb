using System.Globalization;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>A table's header: one to three rows, read into one heading for each column.</summary>
/// <param name="Rows">The rows that it takes up.</param>
/// <param name="Texts">Each column's words, from top to bottom.</param>
/// <param name="Known">Each column's field, where the words name one.</param>
internal sealed record Header(IReadOnlyList<RawRow> Rows, IReadOnlyList<string> Texts, IReadOnlyList<Heading?> Known)
{
    /// <summary>How many filled rows may stand above a header.</summary>
    public const int SearchRows = 100;

    /// <summary>Its rows of words, a row of numbers and a row of units.</summary>
    public const int MostRows = MaxDepth + 2;

    private const int MaxDepth = 3;

    private static readonly Field[] Naming =
    [
        Fields.Mark,
        Fields.GlobalId,
        Fields.ElementId,
        Fields.Grid,
        Fields.Section,
    ];

    public bool IsRevitSchedule => Texts.Any(Headings.IsFromRevit);

    private int FieldCount =>
        Known.Select(heading => heading?.Field).Where(each => each is not null).Distinct().Count();

    /// <summary>A member's name and one more column that is, or is likely meant for, a field.</summary>
    private bool IsSufficient =>
        Known.Any(heading => Naming.Contains(heading?.Field))
        && (
            FieldCount > 1
            || Texts
                .Where((_, column) => Known[column] is null)
                .Any(text => Guess.Of(text) is { } guess && (guess.IsClose || Column.IsCritical(guess.Field)))
        );

    /// <summary>The header that starts at the given row, with as many of the next rows as belong to it.</summary>
    public static Header? At(IReadOnlyList<RawRow> rows, int start)
    {
        // A lone cell is a title, unless it is a group's name: away from the margin, with a row right under it.
        var isLone = rows[start].Cells.Count(cell => !cell.IsEmpty) < 2;
        var hasRowUnder = start + 1 < rows.Count && rows[start + 1].Number == rows[start].Number + 1;
        if (isLone && !(rows[start][0].IsEmpty && hasRowUnder))
        {
            return null;
        }

        var header = From([rows[start]]);
        while (
            header.Rows.Count < MaxDepth
            && start + header.Rows.Count < rows.Count
            && header.Extended(rows[start + header.Rows.Count]) is { } deeper
        )
        {
            header = deeper;
        }

        // The units may come after a blank row, or after the row that numbers the columns.
        var after = rows.Skip(start + header.Rows.Count).Take(2).ToList();
        var skipped = after is [var first, _] && IsNumbering(first) ? 1 : 0;
        if (after.Count > 0 && ColumnHeadings.IsUnitsRow(after[skipped]))
        {
            header = From([.. header.Rows, after[skipped]]) with
            {
                Rows = [.. header.Rows, .. after.Take(skipped + 1)],
            };
        }

        return header.IsSufficient ? header : null;
    }

    /// <summary>For a sheet without a header: the heading that comes closest to naming the member.</summary>
    public static Text? Hint(RawSheet sheet) =>
        sheet
            .Rows.Take(10)
            .SelectMany(row => row.Cells.Take(50).Select(cell => cell.Shown).ToList())
            .Where(text => !Headings.IsKnown(text))
            .Select(text => (text, guess: Guess.Of(text)))
            .Where(found => found.guess is { IsClose: true } && Naming.Contains(found.guess.Field))
            .Select(found =>
                Text.Of(
                    $" Is “{found.text}” meant to be “{found.guess!.Field.Caption}”?",
                    $" Возможно, «{found.text}» — это «{found.guess.Field.Caption}»?"
                )
            )
            .FirstOrDefault();

    /// <summary>Printed forms number their columns 1, 2, 3 under the header.</summary>
    public static bool IsNumbering(RawRow row)
    {
        var filled = row.Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Shown.Trim()).ToList();
        return filled.Count > 2
            && filled.SequenceEqual(
                Enumerable.Range(1, filled.Count).Select(number => number.ToString(CultureInfo.InvariantCulture))
            );
    }

    /// <summary>This header with one more row, unless that row is data.</summary>
    private Header? Extended(RawRow next)
    {
        var last = Rows[Rows.Count - 1];
        if (next.Number > last.Number + 1)
        {
            return null;
        }

        var deeper = From([.. Rows, next]);
        if (ColumnHeadings.IsUnitsRow(next))
        {
            return deeper;
        }

        var explained = 0;
        var strange = 0;
        for (var column = 0; column < next.Cells.Count; column++)
        {
            var text = next[column].Shown;
            if (next[column].IsEmpty || FieldText.IsEmpty(text) || text == last[column].Shown)
            {
                continue;
            }

            var above = column < Known.Count ? Known[column]?.Field : null;
            var isNumber = !text.Any(char.IsLetter) && text.Any(char.IsDigit);
            var namesMember = Naming.Contains(above) && Guess.Of(text) is not { IsClose: true };
            if (deeper.Known[column] is { } heading && (!isNumber || NumbersReading(text, heading.Field)))
            {
                explained++;
            }
            else if (isNumber || namesMember)
            {
                return null;
            }
            else if (above is not null)
            {
                strange++;
            }
        }

        // Sub-headings that nobody knows are still not data: they stand where the member's name is blank.
        var isUnnamed = Known
            .Select((heading, column) => (heading, column))
            .All(each =>
                !Naming.Contains(each.heading?.Field)
                || next[each.column].IsEmpty
                || next[each.column].Shown == last[each.column].Shown
            );
        var isSubheadings =
            explained > 0
                ? explained >= strange
                : IsSufficient
                    && isUnnamed
                    && next.Cells.Count(cell => !cell.IsEmpty && !FieldText.IsEmpty(cell.Shown)) > 1;
        return isSubheadings && (Rows.Count > 1 || !IsTitleOver(deeper)) ? deeper : null;
    }

    private static bool NumbersReading(string text, Field field) =>
        (field.Type == FieldType.NumberList || FieldText.IsLoss(field)) && text.Trim() is [>= '1' and <= '9'];

    /// <summary>A line such as "Survey date | 14.03.2025" above a complete header is a title, not a row of groups.</summary>
    private bool IsTitleOver(Header deeper) =>
        Rows[0].Cells.Exists(cell => !cell.IsEmpty && !cell.Shown.Any(char.IsLetter) && cell.Shown.Any(char.IsDigit))
        && From([deeper.Rows[1]]).IsSufficient;

    private static Header From(IReadOnlyList<RawRow> rows)
    {
        var columns = new ColumnHeadings(rows);
        return new(rows, columns.Texts, columns.Known);
    }
}
