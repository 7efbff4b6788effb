using System.Text.RegularExpressions;

namespace RevitCorrosion.Sheets.Files;

/// <summary>Gathers the cells of a workbook's sheet. Rows and columns count from 0.</summary>
internal sealed class CellGrid(string name, SheetFile file)
{
    private static readonly Regex Literals = new("\"[^\"]*\"|\\\\.|[_*].|\\[[^\\]]*\\]");

    private readonly Dictionary<int, RawRow> rows = [];
    private int width;
    private int height;

    /// <summary>What a number format makes of a number. The ids are the built-in formats of ECMA-376, part 1, 18.8.30.</summary>
    public static CellKind KindOf(int formatId, string? code)
    {
        if (code is null)
        {
            return formatId switch
            {
                9 or 10 => CellKind.Percent,
                (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => CellKind.Date,
                _ => CellKind.Number,
            };
        }

        var signs = Literals.Replace(code, "").ToLowerInvariant();
        return signs.Contains('%') ? CellKind.Percent
            : signs.IndexOfAny(['d', 'm', 'y', 'h']) >= 0 ? CellKind.Date
            : CellKind.Number;
    }

    public void Set(int row, int column, RawCell cell)
    {
        if (cell.Kind == CellKind.Empty)
        {
            return;
        }

        if (!rows.TryGetValue(row, out var line) || column >= width)
        {
            file.Reached(name, row + 1, column + 1);
            (width, height) = (Math.Max(width, column + 1), Math.Max(height, row + 1));
            line ??= rows[row] = new(row + 1, []);
        }

        file.Keep(Math.Max(1, column + 1 - line.Cells.Count));
        while (line.Cells.Count <= column)
        {
            line.Cells.Add(default);
        }

        line.Cells[column] = cell;
    }

    /// <summary>A merged cell's value holds for each of its rows that has anything else in it.</summary>
    public void Merge(int top, int left, int bottom, int right)
    {
        if (!rows.TryGetValue(top, out var first) || first[left] is not { IsEmpty: false } value)
        {
            return;
        }

        (bottom, right) = (Math.Min(bottom, height - 1), Math.Min(right, width - 1));
        file.Keep(Math.Max(0, bottom - top));
        for (var row = top; row <= bottom; row++)
        {
            for (var column = left; column <= right && rows.ContainsKey(row); column++)
            {
                Set(row, column, column == left ? value : new(CellKind.Spanned, value.Shown));
            }
        }
    }

    public RawSheet ToSheet(bool isHidden) => new(name, [.. rows.Values.OrderBy(row => row.Number)], isHidden);
}
