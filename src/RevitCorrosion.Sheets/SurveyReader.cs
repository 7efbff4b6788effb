using RevitCorrosion.Sheets.Files;
using RevitCorrosion.Sheets.Tables;

namespace RevitCorrosion.Sheets;

public sealed record SheetOptions
{
    /// <summary>The file takes compression as negative, as analysis programs do; N changes its sign on reading.</summary>
    public bool CompressionNegative { get; init; }

    /// <summary>Told the row number every few thousand rows.</summary>
    public IProgress<int>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }
}

/// <param name="Rows">Every row of data. One with an unreadable cell carries that in its <see cref="SurveyRow.Faults"/>.</param>
/// <param name="Problems">What concerns headings and sheets.</param>
public sealed record SheetData(IReadOnlyList<SurveyRow> Rows, IReadOnlyList<Problem> Problems);

/// <summary>Reads a survey or a table of forces from an Excel workbook or a text file.</summary>
public static class SurveyReader
{
    /// <summary>Reads every sheet that has a table of members. The file's content decides its format, not its name.</summary>
    /// <exception cref="InputException">The file cannot be read, is past a limit or has no such table.</exception>
    public static SheetData Read(string path, SheetOptions? options = null)
    {
        var file = new SheetFile(path, options ?? new());
        var (rows, problems) = (new List<SurveyRow>(), new List<Problem>());
        var tables = 0;
        Text? hint = null;
        foreach (var sheet in file.Sheets().Where(sheet => !SurveyTemplate.IsGuide(sheet.Name)))
        {
            var source = new RowSource(file.Name, sheet.Name, null);
            if (sheet.IsHidden)
            {
                if (new TableReader(sheet, source, file.Options, [], []).Read())
                {
                    problems.Add(
                        new(
                            Severity.Warning,
                            "hidden-sheet",
                            new(
                                "The sheet is hidden and was not read. Unhide it if it belongs to the survey.",
                                "Лист скрыт и не прочитан. Отобразите его, если он относится к обследованию."
                            ),
                            source
                        )
                    );
                }
            }
            else if (new TableReader(sheet, source, file.Options, rows, problems).Read())
            {
                tables++;
            }
            else if (sheet.Rows.Any())
            {
                hint ??= Header.Hint(sheet);
                problems.Add(
                    new(
                        Severity.Warning,
                        "sheet-skipped",
                        new(
                            "No header row was found, so the sheet was not read.",
                            "Строка заголовков не найдена, лист не прочитан."
                        ),
                        source
                    )
                );
            }
        }

        if (tables == 0)
        {
            throw problems.Count == 0
                ? file.Refuse("empty-file", new("The file is empty.", "Файл пуст."))
                : file.Refuse(
                    "no-header",
                    Text.Of(
                        $"No visible sheet has a header row. It needs a column that names the member (Mark or GUID) and at least one more, such as Corrosion depth or N.{hint}",
                        $"Ни на одном видимом листе нет строки заголовков. Нужен столбец, называющий элемент («Марка» или GUID), и хотя бы ещё один, например «Глубина коррозии» или N.{hint}"
                    )
                );
        }

        if (rows.Count == 0)
        {
            problems.Add(
                new(
                    Severity.Warning,
                    "no-rows",
                    new("The table has a header but no rows.", "В таблице есть заголовки, но нет строк."),
                    new(file.Name, null, null)
                )
            );
        }

        return new(rows, problems);
    }
}
