using System.Globalization;

namespace RevitCorrosion.Sheets.Files;

internal enum CellKind
{
    Empty,
    Text,
    Number,

    /// <summary>A number formatted as a percentage, held as its fraction.</summary>
    Percent,

    /// <summary>A number formatted as a date, held as its serial in the 1900 system.</summary>
    Date,

    /// <summary>A formula that failed, or that was never calculated.</summary>
    Error,

    /// <summary>Covered by a merged cell to its left, whose text it holds.</summary>
    Spanned,
}

/// <summary>A cell as the file has it, before any field gives it a meaning.</summary>
internal readonly record struct RawCell(CellKind Kind, string? Text = null, double Number = 0)
{
    public bool IsEmpty => Kind is CellKind.Empty or CellKind.Spanned;

    /// <summary>About what the user sees in it.</summary>
    public string Shown =>
        Kind switch
        {
            CellKind.Number => Number.ToString("G15", CultureInfo.InvariantCulture),
            CellKind.Percent => (Number * 100).ToString("G15", CultureInfo.InvariantCulture) + "%",
            CellKind.Date => FieldText.Format(DateTime.FromOADate(Number)),
            _ => Text ?? "",
        };

    public static RawCell Of(string? text) => string.IsNullOrWhiteSpace(text) ? default : new(CellKind.Text, text);

    public static RawCell Of(double number, CellKind format) =>
        new(format == CellKind.Date && number is not (>= 0 and < 2_958_466) ? CellKind.Number : format, Number: number);
}

/// <summary>A row with something in it. A text file's reader reuses one row, so keep a <see cref="Copy"/>.</summary>
internal sealed class RawRow(int number, List<RawCell> cells)
{
    /// <summary>As a spreadsheet numbers it.</summary>
    public int Number { get; set; } = number;

    public List<RawCell> Cells => cells;

    /// <summary>The text file ends in this row, without a line break.</summary>
    public bool IsUnterminated { get; set; }

    public RawCell this[int column] => column < cells.Count ? cells[column] : default;

    public RawRow Copy() => new(Number, [.. cells]) { IsUnterminated = IsUnterminated };
}

/// <param name="Name">Null for a text file.</param>
/// <param name="Rows">Can be walked more than once.</param>
/// <param name="IsHidden">Hidden in the workbook.</param>
/// <param name="Delimiter">A text file's.</param>
internal sealed record RawSheet(string? Name, IEnumerable<RawRow> Rows, bool IsHidden = false, char? Delimiter = null);
