using RevitCorrosion.Sheets.Files;
using RevitCorrosion.Sheets.Tables;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>A column of a program's table.</summary>
/// <param name="Name">As it is printed, without its unit.</param>
internal sealed record ExportColumn(int Index, string Name, string? Unit)
{
    public string Folded { get; } = Headings.Fold(Name);
}

/// <summary>A row of headings, with the row of units or of sub-headings under it, and the titles above.</summary>
internal sealed class ExportHeader
{
    public ExportHeader(RawRow row, RawRow? next, IReadOnlyList<string> titles)
    {
        Titles = titles;
        Number = row.Number;
        HasSecondRow = next is not null && IsWords(next) && IsUnder(row, next);
        var under = HasSecondRow ? next! : new(0, []);
        for (var index = 0; index < Math.Max(row.Cells.Count, under.Cells.Count); index++)
        {
            Columns.Add(ColumnOf(index, row[index].Shown.Trim(), under[index].Shown.Trim()));
        }
    }

    public IReadOnlyList<string> Titles { get; }

    public int Number { get; }

    public bool HasSecondRow { get; }

    public List<ExportColumn> Columns { get; } = [];

    /// <summary>Whether no cell of the row is a number.</summary>
    public static bool IsWords(RawRow row) =>
        row.Cells.TrueForAll(cell => cell.IsEmpty || (cell.Kind == CellKind.Text && !IsNumeric(cell.Text!.Trim())));

    public ExportColumn? Find(Names names) =>
        names
            .Folded.Select(name => Columns.Find(column => column.Folded == name))
            .FirstOrDefault(found => found is not null);

    public bool Has(Names names) => Find(names) is not null;

    public bool HasTitle(Names names) =>
        Titles.Select(Headings.Fold).Any(title => names.Folded.Any(name => title.Contains(name)));

    private static bool IsNumeric(string text) =>
        text.Any(char.IsDigit) && text.All(sign => char.IsDigit(sign) || "+-−., Ee".Contains(sign));

    /// <summary>A second row leaves the first column blank, repeats it as a merged cell does, or says "Text".</summary>
    private static bool IsUnder(RawRow row, RawRow next)
    {
        var first = Math.Max(0, row.Cells.FindIndex(cell => !cell.IsEmpty));
        var below = next[first].Shown.Trim();
        return below is "" or "Text" or "-" || below == row[first].Shown.Trim();
    }

    private static ExportColumn ColumnOf(int index, string above, string below)
    {
        var top = Split(index, above);
        if (below is "" or "-" or "Text" or "Unitless" or "Yes/No" || below == above)
        {
            return top;
        }

        // Under "Значение" an N is the force, and under "P" it is newtons.
        var bare = below.Trim('(', ')', '[', ']');
        var isGroup =
            above.Length == 0 || top.Folded == Headings.Fold("Значение") || top.Folded == Headings.Fold("Усилия");
        if (
            !isGroup
            && (
                Headings.IsUnit(bare)
                || bare != below
                || top.Name.Length <= 2
                || bare.StartsWith("deg", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            return top with { Unit = bare };
        }

        var own = Split(index, below);
        return own with { Unit = own.Unit ?? top.Unit };
    }

    /// <summary>"N (т)", "N [kN]", "N, кН" and "Fx kip".</summary>
    private static ExportColumn Split(int index, string text)
    {
        var start = text.IndexOfAny(['(', '[', ',']);
        if (
            start < 0
            && text.LastIndexOfAny([' ', '\n']) is > 0 and var space
            && Headings.IsUnit(text.Substring(space + 1))
        )
        {
            start = space;
        }

        if (start <= 0)
        {
            return new(index, text, null);
        }

        // "Bar/Point (m)/Case" keeps its slashes.
        var unit = text.Substring(start + 1).Split(')', ']');
        return new(index, text.Substring(0, start).Trim() + string.Concat(unit.Skip(1)).Trim(), unit[0].Trim());
    }
}
