using RevitCorrosion.Sheets.Files;
using RevitCorrosion.Sheets.Tables;

namespace RevitCorrosion.Sheets;

public sealed record SheetOptions
{
    /// <summary>The file takes compression as negative, as analysis programs do; N changes its sign on reading.</summary>
    public bool CompressionNegative { get; init; }

    /// <summary>
    /// Headings of columns that have no bearing on the members, or letters of columns without one, or names of sheets that
    /// are not read. They hold nobody back. A heading that starts with # is ignored without being listed.
    /// </summary>
    public IReadOnlyCollection<string> IgnoredColumns { get; init; } = [];

    /// <summary>Told the row number every few thousand rows.</summary>
    public IProgress<int>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>"Износ" also stands for "Износ, %". "# of cracks" is a heading like any other.</summary>
    internal bool Ignores(string heading)
    {
        var isCount = heading.StartsWith("# of ", StringComparison.OrdinalIgnoreCase);
        string[] names = [Lookalikes.Fold(heading), Lookalikes.Fold(heading.Split(',', '(')[0])];
        return (heading is ['#', ..] && !isCount) || IgnoredColumns.Any(name => names.Contains(Lookalikes.Fold(name)));
    }
}

/// <param name="Rows">Every row of data. One with an unreadable cell carries that in its <see cref="SurveyRow.Faults"/>.</param>
/// <param name="Problems">What concerns headings and sheets.</param>
public sealed record SheetData(IReadOnlyList<SurveyRow> Rows, IReadOnlyList<Problem> Problems)
{
    /// <summary>Whether its members stand under a heading such as "Element", where a bare number is an analysis program's.</summary>
    internal bool NamesElements { get; init; }

    /// <summary>The columns and sheets that hold members back, as <see cref="SheetOptions.IgnoredColumns"/> takes them.</summary>
    public IReadOnlyList<string> UnreadColumns =>
        [.. Problems.Where(problem => problem.Code == UnreadTally.Code).Select(problem => problem.Column!).Distinct()];
}

/// <summary>Reads a survey or a table of forces from an Excel workbook or a text file.</summary>
public static class SurveyReader
{
    /// <summary>Reads every sheet that has a table of members. The file's content decides its format, not its name.</summary>
    /// <exception cref="InputException">The file cannot be read, is past a limit or has no such table.</exception>
    public static SheetData Read(string path, SheetOptions? options = null)
    {
        var file = new SheetFile(path, options ?? new());
        List<SurveyRow> rows = [];
        List<Problem> problems = [];
        List<RawSheet> skipped = [];
        var hasTable = false;
        var namesElements = false;
        foreach (
            var sheet in file.Sheets().Where(sheet => !SurveyTemplate.IsGuide(sheet.Name) && !LoadsSheet.Holds(sheet))
        )
        {
            var source = new RowSource(file.Name, sheet.Name, null);
            if (sheet.IsHidden)
            {
                if (new TableReader(sheet, source, file.Options, [], []).Read())
                {
                    skipped.Add(sheet);
                    problems.Add(new(Severity.Warning, "hidden-sheet", Hidden, source));
                }
            }
            else if (new TableReader(sheet, source, file.Options, rows, problems) is var table && table.Read())
            {
                hasTable = true;
                namesElements |= table.NamesElements;
            }
            else if (sheet.Rows.Any())
            {
                skipped.Add(sheet);
                problems.Add(new(Severity.Warning, "sheet-skipped", Skipped, source));
            }
        }

        if (!hasTable)
        {
            var hint = skipped
                .Where(sheet => !sheet.IsHidden)
                .Select(Header.Hint)
                .FirstOrDefault(each => each is not null);
            throw skipped.Count == 0
                ? file.Refuse("empty-file", new("The file is empty.", "Файл пуст."))
                : file.Refuse("no-header", NoHeader(hint));
        }

        if (rows.Count == 0)
        {
            var message = new Text("The table has a header but no rows.", "В таблице есть заголовки, но нет строк.");
            problems.Add(new(Severity.Warning, "no-rows", message, new(file.Name, null, null)));
        }

        var unread = new UnreadTally();
        foreach (var sheet in skipped.Where(sheet => !file.Options.Ignores(sheet.Name ?? "")))
        {
            SkippedSheet.HoldBack(sheet, rows, unread);
        }

        return new(rows, [.. problems, .. unread.Problems()]) { NamesElements = namesElements };
    }

    private static Text Hidden =>
        new(
            "The sheet is hidden and was not read. Unhide it if it belongs to the survey.",
            "Лист скрыт и не прочитан. Отобразите его, если он относится к обследованию."
        );

    private static Text Skipped =>
        new("No header row was found, so the sheet was not read.", "Строка заголовков не найдена, лист не прочитан.");

    private static Text NoHeader(Text? hint) =>
        Text.Of(
            $"No visible sheet has a header row. It needs a column that names the member (Mark or GUID) and at least one more, such as Corrosion depth or N.{hint}",
            $"Ни на одном видимом листе нет строки заголовков. Нужен столбец, называющий элемент («Марка» или GUID), и хотя бы ещё один, например «Глубина коррозии» или N.{hint}"
        );
}
