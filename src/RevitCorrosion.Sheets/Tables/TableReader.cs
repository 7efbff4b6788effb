using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>Walks one sheet: finds its header, and any later ones, and hands the rows between them to a <see cref="RowReader"/>.</summary>
internal sealed class TableReader(
    RawSheet sheet,
    RowSource source,
    SheetOptions options,
    List<SurveyRow> rows,
    List<Problem> problems
)
{
    private const int FirstRows = 20;

    /// <summary>Rows that were looked at before their turn.</summary>
    private readonly List<RawRow> ahead = [];
    private readonly List<RawRow> titles = [];
    private readonly TypingHabits habits = SheetHabits.Of(sheet);

    /// <inheritdoc cref="SheetData.NamesElements"/>
    public bool NamesElements { get; private set; }

    /// <summary>Whether the sheet has a table.</summary>
    public bool Read()
    {
        using var remaining = sheet.Rows.GetEnumerator();
        Header? header = null;
        while (
            titles.Count < Header.SearchRows
            && LookAhead(remaining, Header.MostRows)
            && (header = Header.At(ahead, 0)) is null
        )
        {
            titles.Add(Next(remaining)!);
        }

        if (header is null)
        {
            return false;
        }

        WarnOfValuesInTitles();
        var reader = Start(header, remaining);
        while (Next(remaining) is { } row)
        {
            if (reader.ReadMayBeHeader(row))
            {
                ahead.Insert(0, row = row.Copy());
                LookAhead(remaining, Header.MostRows);
                if (Header.At(ahead, 0) is { } next)
                {
                    reader.Finish();
                    reader = Start(next, remaining);
                    continue;
                }

                ahead.RemoveAt(0);
            }

            reader.Accept(row);
        }

        reader.Finish();
        return true;
    }

    private RowReader Start(Header header, IEnumerator<RawRow> remaining)
    {
        ahead.RemoveRange(0, header.Rows.Count);
        if (LookAhead(remaining, FirstRows) && Header.IsNumbering(ahead[0]))
        {
            ahead.RemoveAt(0);
        }

        // Some programs end every row but the header with a delimiter.
        var width = Math.Max(header.Texts.Count, ahead.Select(row => row.Cells.Count).DefaultIfEmpty().Min());
        var lines = titles.Select(row =>
            string.Join(" ", row.Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Shown))
        );
        var stated = new StatedUnits(lines.Append(sheet.Name ?? "").SelectMany(line => line.Split('\n')));
        var layout = new Layout(header, stated, [.. ahead], habits, source, options);
        NamesElements |= layout.Columns.Exists(ForceHeadings.NamesElements);
        var reader = new RowReader(layout, source, options, rows, problems)
        {
            Delimiter = sheet.Delimiter,
            HeaderWidth = header.Texts.Count,
            UsualWidth = width,
        };
        reader.AddTitles(lines);
        return reader;
    }

    /// <summary>"Year built | 1975" above the table looks like input, but is not.</summary>
    private void WarnOfValuesInTitles()
    {
        foreach (var row in titles)
        {
            if (
                row.Cells.FindAll(cell => !cell.IsEmpty) is [var name, _, ..]
                && Headings.Read(name.Shown) is { Field.Group: not FieldGroup.Result } heading
            )
            {
                problems.Add(
                    new(
                        Severity.Warning,
                        "above-header",
                        Text.Of(
                            $"“{name.Shown}” stands above the header and was not read. To use it, give it a column.",
                            $"«{name.Shown}» стоит над заголовками и не прочитано. Чтобы учесть значение, отведите ему столбец."
                        ),
                        source with
                        {
                            Row = row.Number,
                        },
                        heading.Field.Key
                    )
                );
            }
        }
    }

    private bool LookAhead(IEnumerator<RawRow> remaining, int count)
    {
        while (ahead.Count < count && remaining.MoveNext())
        {
            ahead.Add(remaining.Current.Copy());
        }

        return ahead.Count > 0;
    }

    private RawRow? Next(IEnumerator<RawRow> remaining)
    {
        if (ahead.Count == 0)
        {
            return remaining.MoveNext() ? remaining.Current : null;
        }

        var row = ahead[0];
        ahead.RemoveAt(0);
        return row;
    }
}
