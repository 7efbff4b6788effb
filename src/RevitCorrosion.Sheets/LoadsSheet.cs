using System.Text.RegularExpressions;
using RevitCorrosion.Core.Loads;
using RevitCorrosion.Sheets.Files;
using RevitCorrosion.Sheets.Writing;

namespace RevitCorrosion.Sheets;

/// <summary>The table of loads by level: a sheet of the survey's workbook, or a file of its own.</summary>
public static class LoadsSheet
{
    /// <summary>A title may stand above the header.</summary>
    private const int DeepestHeader = 20;

    private static readonly Text Name = new("Loads", "Нагрузки");

    /// <summary>A unit of pressure that stands by itself, and not after a figure.</summary>
    private static readonly Regex PressureUnit = new(
        @"(?<!\d\s*|\p{L})((тс?|tf?|кгс?|kgf?|кн|kn)\s*/\s*[мm][2²]|[кk]?(па|pa))(?!\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>Headings of columns that hold no load.</summary>
    private static readonly string[] Remarks =
    [
        .. new[] { "note", "notes", "comment", "elevation", "no", "n", "примечание", "отметка", "№", "№ п/п" }.Select(
            Lookalikes.Fold
        ),
    ];

    /// <summary>Reads the first visible sheet that has such a table. A row with only a level's name is left out.</summary>
    /// <exception cref="InputException">The file cannot be read, or has no such table.</exception>
    public static IReadOnlyList<LevelLoads> Read(string path)
    {
        var file = new SheetFile(path, new());
        return Find(file) ?? throw file.Refuse("no-loads", NoTable());
    }

    /// <summary>The same, but null where the file has no such table.</summary>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static IReadOnlyList<LevelLoads>? Find(string path) => Find(new SheetFile(path, new()));

    /// <summary>Whether the file holds nothing but such a table.</summary>
    /// <exception cref="InputException">The file cannot be read.</exception>
    public static bool IsAlone(string path) =>
        new SheetFile(path, new()).Sheets().All(sheet => Holds(sheet) || !sheet.Rows.Any());

    /// <summary>Whether a sheet is such a table, and so no survey.</summary>
    internal static bool Holds(RawSheet sheet) => HeaderOf(sheet) is not null;

    /// <param name="levels">Each gets a row, filled in if <paramref name="known"/> has one for it.</param>
    internal static Worksheet ToSheet(IEnumerable<string> levels, IReadOnlyList<LevelLoads> known, Language language)
    {
        var blank = levels.Except(known.Select(row => row.Level)).Select(level => new LevelLoads(level));
        var columns = LoadColumn.All.Select(column => new SheetColumn(
            column.Caption.In(language),
            24,
            column.IsPressure ? CellStyle.Plain : CellStyle.Text
        )
        {
            Validation = new("none", column.Help.In(language), null),
        });
        return new(
            Name.In(language),
            [.. columns],
            known.Concat(blank).Select(row => LoadColumn.All.Select(row.Value))
        );
    }

    private static List<LevelLoads>? Find(SheetFile file)
    {
        foreach (var sheet in file.Sheets().Where(sheet => !sheet.IsHidden))
        {
            if (HeaderOf(sheet) is { } header)
            {
                return [.. Rows(sheet, header, file)];
            }
        }

        return null;
    }

    private static RawRow? HeaderOf(RawSheet sheet) =>
        sheet
            .Rows.Take(DeepestHeader)
            .Select(row => row.Copy())
            .FirstOrDefault(row =>
            {
                var columns = row.Cells.Select(cell => Heading.Of(cell).Column).ToList();
                var hasLoad = columns.Exists(column =>
                    column is not null
                    && column != LoadColumn.Level
                    && column != LoadColumn.Use
                    && column != LoadColumn.Reduce
                );
                var namesMember = row.Cells.Exists(cell =>
                    Lookalikes.Fold(cell.Shown) is var name
                    && (
                        name == Lookalikes.Fold("mark")
                        || name == Lookalikes.Fold("марка")
                        || name == Lookalikes.Fold("guid")
                    )
                );
                return columns.Contains(LoadColumn.Level)
                    && !namesMember
                    && (hasLoad || (columns.Contains(LoadColumn.Use) && columns.Count == 2));
            });

    private static IEnumerable<LevelLoads> Rows(RawSheet sheet, RawRow header, SheetFile file)
    {
        var titleUnit = UnitOfTitle(sheet, header);
        var headings = header.Cells.ConvertAll(cell => Heading.Of(cell).Under(titleUnit));
        foreach (var row in sheet.Rows.Where(row => row.Number > header.Number))
        {
            if (row.Number == header.Number + 1 && HoldsUnits(row))
            {
                headings =
                [
                    .. headings.Select((heading, i) => row[i].IsEmpty ? heading : heading with { Unit = row[i].Shown }),
                ];
                continue;
            }

            var source = new RowSource(file.Name, sheet.Name, row.Number);
            Dictionary<LoadColumn, string> cells = [];
            List<Problem> unread = [];
            foreach (var i in Enumerable.Range(0, row.Cells.Count).Where(i => !row[i].IsEmpty))
            {
                var heading = i < headings.Count ? headings[i] : new("", null, null);
                if (heading.Column is { } column && !cells.ContainsKey(column))
                {
                    var isBare =
                        column.IsPressure && heading.Unit is not null && char.IsDigit(row[i].Shown.Trim().Last());
                    cells[column] = isBare ? $"{row[i].Shown} {heading.Unit}" : row[i].Shown;
                }
                else if (!heading.IsRemark)
                {
                    // A load that was not understood may be the one that matters.
                    unread.Add(new(Severity.Error, "bad-load", Unknown(row[i].Shown), source, heading.Text));
                }
            }

            if (unread.Count > 0 || cells.Keys.Any(column => column != LoadColumn.Level))
            {
                var loads = LevelLoads.Parse(column => cells.TryGetValue(column, out var text) ? text : null, source);
                yield return loads with
                {
                    Faults = [.. loads.Faults, .. unread],
                };
            }
        }
    }

    /// <summary>Several units are run together, so that a figure under them is refused.</summary>
    private static string? UnitOfTitle(RawSheet sheet, RawRow header)
    {
        var units = sheet
            .Rows.TakeWhile(row => row.Number < header.Number)
            .SelectMany(row => row.Cells.ConvertAll(cell => cell.Shown))
            .SelectMany(text => PressureUnit.Matches(text).Cast<Match>())
            .Select(match => match.Value)
            .Distinct()
            .ToList();
        return units.Count == 0 ? null : string.Join(", ", units);
    }

    private static bool HoldsUnits(RawRow row) =>
        row.Cells.TrueForAll(cell => cell.IsEmpty || PressureUnit.Match(cell.Shown).Value == cell.Shown.Trim());

    private static Text NoTable() =>
        new(
            "No visible sheet has a table of loads. It needs the column level and at least one of dead_kpa, imposed_kpa, use, snow_kpa and snow_district.",
            "Ни на одном видимом листе нет таблицы нагрузок. Нужен столбец level («Уровень») и хотя бы один из столбцов dead_kpa, imposed_kpa, use, snow_kpa, snow_district."
        );

    private static Text Unknown(string cell) =>
        Text.Of(
            $"“{cell}” stands in a column that is unknown or repeated. Add it to a known column, or start the heading with # if it is no load.",
            $"«{cell}» стоит в неизвестном или повторном столбце. Перенесите значение в известный столбец или начните заголовок с #, если это не нагрузка."
        );

    /// <param name="Unit">What follows a comma or stands in brackets.</param>
    private sealed record Heading(string Text, LoadColumn? Column, string? Unit)
    {
        public bool IsRemark => Text is ['#', ..] || Remarks.Contains(Lookalikes.Fold(Text.Split(',')[0]));

        /// <summary>A title's unit serves a heading that names none, in its key or after it.</summary>
        public Heading Under(string? titleUnit) =>
            Unit is null && !Text.Equals(Column?.Key, StringComparison.OrdinalIgnoreCase)
                ? this with
                {
                    Unit = titleUnit,
                }
                : this;

        public static Heading Of(RawCell cell)
        {
            var text = cell.Shown.Trim();
            var parts = text.Split([',', '(', '['], 2);
            var column = text is ['#', ..] ? null : LoadColumn.Find(parts[0]);
            return new(text, column, parts.Length > 1 ? parts[1].Trim(' ', ')', ']') : null);
        }
    }
}
