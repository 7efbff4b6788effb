namespace RevitCorrosion.Sheets.Writing;

/// <param name="Format">An Excel number format.</param>
/// <param name="Fill">As RRGGBB.</param>
/// <param name="Ink">As RRGGBB.</param>
/// <param name="IsBold">Bold type.</param>
/// <param name="Wraps">Long text takes several lines.</param>
internal sealed record CellStyle(
    string Format = "General",
    string? Fill = null,
    string Ink = "000000",
    bool IsBold = false,
    bool Wraps = false
)
{
    public static CellStyle Plain { get; } = new();

    /// <summary>Excel leaves what is typed into such a cell as it is: no dates out of 1-2, no formulas out of =1.</summary>
    public static CellStyle Text { get; } = new("@");

    public static CellStyle Wrapped { get; } = new(Wraps: true);

    public static CellStyle Date(Language language) =>
        new(language == Language.Russian ? @"dd\.mm\.yyyy" : @"yyyy\-mm\-dd");
}

/// <summary>A value in a style other than its column's.</summary>
internal sealed record Styled(object? Value, CellStyle Style);

/// <summary>What Excel lets people type into a column, and the hint that it shows.</summary>
/// <param name="Type">none, list, decimal or date.</param>
/// <param name="Prompt">Shown while the cell is selected.</param>
/// <param name="Refusal">Shown for another value; null lets any value through.</param>
/// <param name="Formulas">The list's range, or the two bounds.</param>
internal sealed record Validation(string Type, string Prompt, string? Refusal, params string[] Formulas);

internal sealed record SheetColumn(string Heading, double Width, CellStyle Style)
{
    public string HeadingFill { get; init; } = "24364B";

    /// <summary>Grouped and collapsed: a click on the plus sign shows it.</summary>
    public bool IsFolded { get; init; }

    public Validation? Validation { get; init; }
}

/// <summary>A table under a frozen header. Its values are strings, doubles, ints, dates, <see cref="Styled"/> or null.</summary>
internal sealed record Worksheet(
    string Name,
    IReadOnlyList<SheetColumn> Columns,
    IEnumerable<IEnumerable<object?>> Rows
)
{
    public int FrozenColumns { get; init; }

    public bool HasFilter { get; init; }

    /// <summary>The workbook opens at this sheet, and not at its first.</summary>
    public bool OpensFirst { get; init; }
}
