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

    public const int MaxDepth = 3;

    private static readonly Field[] Naming =
    [
        Fields.Mark,
        Fields.GlobalId,
        Fields.ElementId,
        Fields.Grid,
        Fields.Section,
    ];

    private int FieldCount =>
        Known.Select(heading => heading?.Field).Where(each => each is not null).Distinct().Count();

    /// <summary>A member's name and one more column that is, or is likely meant for, a field.</summary>
    private bool IsSufficient =>
        Known.Any(heading => Naming.Contains(heading?.Field))
        && (
            FieldCount > 1
            || Texts
                .Where((_, column) => Known[column] is null)
                .Any(text => Headings.Likely(text) is { } guess && (guess.IsClose || Column.IsCritical(guess.Field)))
        );

    /// <summary>The header that starts at the given row, with as many of the next rows as belong to it.</summary>
    public static Header? At(IReadOnlyList<RawRow> rows, int start)
    {
        if (
            rows[start].Cells.Count(cell => !cell.IsEmpty) < 2
            && (!rows[start][0].IsEmpty || start + 1 == rows.Count || rows[start + 1].Number > rows[start].Number + 1)
        )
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

        return header.IsSufficient ? header : null;
    }

    /// <summary>For a sheet without a header: the heading that comes closest to naming the member.</summary>
    public static Text? Hint(RawSheet sheet) =>
        sheet
            .Rows.Take(10)
            .SelectMany(row => row.Cells.Take(50).Select(cell => cell.Shown).ToList())
            .Where(text => !Headings.IsKnown(text))
            .Select(text => (text, guess: Headings.Likely(text)))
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
        if (next.Number > Rows[Rows.Count - 1].Number + 1)
        {
            return null;
        }

        var deeper = From([.. Rows, next]);
        var (explained, strange) = (0, 0);
        for (var column = 0; column < next.Cells.Count; column++)
        {
            var text = next[column].Shown;
            if (next[column].IsEmpty || FieldText.IsEmpty(text) || text == Rows[Rows.Count - 1][column].Shown)
            {
                continue;
            }

            var above = column < Known.Count ? Known[column]?.Field : null;
            var isNumber = !text.Any(char.IsLetter) && text.Any(char.IsDigit);
            if (
                deeper.Known[column] is { } heading
                && (!isNumber || (heading.Field.Type == FieldType.NumberList && text.Trim().Length == 1))
            )
            {
                explained++;
            }
            else if (isNumber || (Naming.Contains(above) && Headings.Likely(text) is not { IsClose: true }))
            {
                return null;
            }
            else if (above is not null)
            {
                strange++;
            }
        }

        return explained > 0 && explained >= strange && (Rows.Count > 1 || !IsTitleOver(deeper)) ? deeper : null;
    }

    /// <summary>A line such as "Survey date | 14.03.2025" above a complete header is a title, not a row of groups.</summary>
    private bool IsTitleOver(Header deeper) =>
        Rows[0].Cells.Exists(cell => !cell.IsEmpty && !cell.Shown.Any(char.IsLetter) && cell.Shown.Any(char.IsDigit))
        && From([deeper.Rows[1]]).IsSufficient;

    private static Header From(IReadOnlyList<RawRow> rows)
    {
        var (texts, known) = (new List<string>(), new List<Heading?>());
        for (var column = 0; column < rows.Max(row => row.Cells.Count); column++)
        {
            var own = rows.Select(row => row[column].Shown.Trim())
                .Where(text => !FieldText.IsEmpty(text))
                .Distinct()
                .ToList();
            var parts = own.Count > 0 && GroupOver(rows, column) is { } group ? [group, .. own] : own;
            texts.Add(string.Join(" ", own));
            known.Add(Resolve(parts));
        }

        return new(rows, texts, known);
    }

    /// <summary>A text file has lost its merges, so a group's name stands only over the first of its columns.</summary>
    private static string? GroupOver(IReadOnlyList<RawRow> rows, int column)
    {
        if (
            rows.Count == 1
            || rows[0][column].Kind != CellKind.Empty
            || rows[0].Cells.Exists(cell => cell.Kind == CellKind.Spanned)
        )
        {
            return null;
        }

        var first = Enumerable.Range(0, column).LastOrDefault(left => !rows[0][left].IsEmpty || rows[1][left].IsEmpty);
        return rows[0][first].IsEmpty || rows[1][first].IsEmpty ? null : rows[0][first].Shown;
    }

    /// <summary>Tries all the parts together, then without the groups above; a group may still give the unit.</summary>
    private static Heading? Resolve(List<string> parts)
    {
        for (var skip = 0; skip < parts.Count; skip++)
        {
            if (
                (Headings.Read(string.Join(" ", parts.Skip(skip))) ?? UnitLast(parts.Skip(skip).ToList())) is
                { } heading
            )
            {
                var groupUnit = parts
                    .Take(skip)
                    .Select(group => Headings.TrailingUnit(group, heading.Field))
                    .LastOrDefault(factor => factor is not null);
                return heading with { UnitFactor = heading.UnitFactor ?? groupUnit };
            }
        }

        return null;
    }

    /// <summary>"Толщина, мм" over "стенки" reads as "Толщина стенки, мм".</summary>
    private static Heading? UnitLast(List<string> parts) =>
        parts is [var upper, var lower] && upper.IndexOfAny([',', '(', '[']) is > 0 and var unit
            ? Headings.Read($"{upper.Substring(0, unit)} {lower} {upper.Substring(unit)}")
            : null;
}
