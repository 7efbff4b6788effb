using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>Turns the rows under one header into survey rows.</summary>
internal sealed class RowReader(Layout layout, RowSource sheet, SheetOptions options, List<Problem> problems)
{
    private static readonly string[] TotalStarts =
    [
        "total",
        "totals",
        "subtotal",
        "grand total",
        "итого",
        "итог",
        "общий итог",
        "всего",
    ];

    /// <summary>These also start ordinary names, so they mark a total only when they stand alone.</summary>
    private static readonly string[] TotalWords = ["sum", "average", "сумма", "среднее"];

    private readonly List<Cell> cells = [];
    private readonly List<Problem> faults = [];
    private readonly HashSet<int> warned = [];
    private readonly bool hasNames = layout.Columns.Exists(column => IsName(column.Field));
    private SurveyRow? previous;
    private int previousWidth;
    private bool hasContinued;
    private int fractionalLosses;
    private int wholeLosses;

    public char? Delimiter { get; init; }

    public int HeaderWidth { get; init; }

    public int UsualWidth { get; init; }

    /// <summary>Reads the cells and keeps them for <see cref="Accept"/>. Nothing is reported yet, since the row may be a new header.</summary>
    public Reading Read(RawRow row)
    {
        cells.Clear();
        faults.Clear();
        var source = sheet with { Row = row.Number };
        var hasNumber = false;
        foreach (var column in layout.Columns)
        {
            var value = column.Read(row[column.Index], out var error);
            hasNumber |= value is double;
            if (value is double force && options.CompressionNegative && column.Field == Fields.N)
            {
                value = 0 - force;
            }

            if (value is not null)
            {
                error = Add(column, value);
            }

            if (error is not null)
            {
                faults.Add(new(Severity.Error, "bad-value", error, source, column.Field.Key));
            }
        }

        return new(
            source,
            MayBeHeader: !hasNumber
                && row.Cells.Exists(cell => cell.Kind == CellKind.Text && Headings.IsKnown(cell.Text!))
        );
    }

    /// <summary>The row that was last read, or null if it is not about a member.</summary>
    public SurveyRow? Accept(RawRow row, Reading reading)
    {
        var source = reading.Source;
        if (IsTotal(row))
        {
            previous = null;
            return null;
        }

        if (Caption(row) is { } caption)
        {
            problems.Add(
                new(
                    Severity.Warning,
                    "row-skipped",
                    Text.Of(
                        $"“{caption}” stands alone in its row and was taken for a caption.",
                        $"«{caption}» стоит в строке без данных и принято за подзаголовок."
                    ),
                    source
                )
            );
            return previous = null;
        }

        CheckUnusedColumns(row, source);
        CheckWidth(row, source);
        if (cells.Count == 0 && faults.Count == 0)
        {
            return null;
        }

        foreach (var column in layout.Columns)
        {
            if (column.IsNameTurnedDate(row[column.Index]))
            {
                var shown = row[column.Index].Shown;
                problems.Add(
                    new(
                        Severity.Warning,
                        "name-as-date",
                        Text.Of(
                            $"“{shown}” looks like a name that Excel has turned into a date. Format the column as text and type it again.",
                            $"«{shown}» похоже на обозначение, которое Excel превратил в дату. Задайте столбцу текстовый формат и введите его заново."
                        ),
                        source,
                        column.Field.Key
                    )
                );
            }
        }

        ContinueMemberAbove(source);
        previous = new(cells, source, faults.Count == 0 ? null : [.. faults]);
        if (previous.Number(Fields.SectionLoss) is > 0 and var loss)
        {
            var isBare =
                loss < 1
                && !row[layout.Columns.Find(column => column.Field == Fields.SectionLoss)!.Index].Shown.Contains('%');
            (fractionalLosses, wholeLosses) = isBare
                ? (fractionalLosses + 1, wholeLosses)
                : (fractionalLosses, wholeLosses + 1);
        }

        return previous;
    }

    /// <summary>Reports what only the whole table shows.</summary>
    public void Finish()
    {
        if (fractionalLosses > 1 && wholeLosses == 0)
        {
            problems.Add(
                new(
                    Severity.Warning,
                    "fractions",
                    new(
                        "Every section loss is under 1 and was read in per cent. If 0.12 means 12 %, type 12 or format the cells as percentages.",
                        "Все потери сечения меньше 1 и прочитаны в процентах. Если 0,12 означает 12 %, введите 12 или задайте процентный формат."
                    ),
                    sheet,
                    Fields.SectionLoss.Key
                )
            );
        }
    }

    private static bool IsName(Field field) =>
        field == Fields.Mark || field == Fields.GlobalId || field == Fields.ElementId;

    /// <summary>Columns of the same field add up where they are lists or notes, and must otherwise agree.</summary>
    private Text? Add(Column column, object value)
    {
        var field = column.Field;
        var at = column.IsRepeat ? IndexOf(field) : -1;
        if (at < 0)
        {
            cells.Add(new(field, value));
            return null;
        }

        var earlier = cells[at].Value;
        var joined = (earlier, value) switch
        {
            (double[] first, double[] second) => first.Concat(second).ToArray(),
            (string[] first, string[] second) => first.Union(second).ToArray(),
            (string first, string second) when field == Fields.Note || field == Fields.Photo => $"{first}; {second}",
            _ => earlier.Equals(value) ? earlier : null,
        };
        cells[at] = new(field, joined ?? earlier);
        return joined is not null
            ? null
            : Text.Of(
                $"Two columns give this field, as “{earlier}” and “{value}”. Keep one column, and give each further value a row of its own.",
                $"Это поле задано в двух столбцах: «{earlier}» и «{value}». Оставьте один столбец, а каждому значению отведите свою строку."
            );
    }

    private int IndexOf(Field field) => cells.FindIndex(cell => cell.Field == field);

    /// <summary>The row's first cell says so, and nothing else in it names a member.</summary>
    private bool IsTotal(RawRow row)
    {
        var first = row.Cells.FindIndex(cell => !cell.IsEmpty);
        return first >= 0
            && row[first].Text is { Length: >= 3 } text
            && char.IsLetter(text[1])
            && SaysTotal(row, first, text.TrimEnd(' ', ':', '.'));
    }

    private bool SaysTotal(RawRow row, int index, string label) =>
        (
            TotalWords.Contains(label, StringComparer.OrdinalIgnoreCase)
            || Array.Exists(TotalStarts, start =>
                label.StartsWith(start, StringComparison.OrdinalIgnoreCase)
                && (label.Length == start.Length || label[start.Length] is ' ' or ':' or ',')
            )
        )
        && !layout.Columns.Exists(column =>
            column.Index == index
                ? column.Field == Fields.Note
                : IsName(column.Field) && row[column.Index] is { IsEmpty: false } name && name.Shown.Any(char.IsLetter)
        );

    /// <summary>A subheading or a signature: several words, or a merged cell, alone in the row.</summary>
    private string? Caption(RawRow row)
    {
        if (
            cells.Count + faults.Count > 1
            || row.Cells.FindAll(cell => !cell.IsEmpty) is not [{ Kind: CellKind.Text, Text: { } text }]
            || FieldText.IsEmpty(text)
        )
        {
            return null;
        }

        var isWords =
            (text.Trim().Contains(' ') && text.Count(char.IsLetter) >= 8)
            || text[0] == '#'
            || !text.Any(char.IsLetterOrDigit);
        var isInput =
            cells.Exists(cell => cell.Field.Group == FieldGroup.Inspection)
            || faults.Exists(fault => Column.IsCritical(Fields.ByKey(fault.Column!)!));
        return !isInput && (isWords || row.Cells.Exists(cell => cell.Kind == CellKind.Spanned)) ? text : null;
    }

    private void CheckUnusedColumns(RawRow row, RowSource source)
    {
        foreach (var column in layout.Unused)
        {
            if (row[column.Index].IsEmpty)
            {
                continue;
            }

            WarnOnce(column);
            if (column.Endangers is { } field && row[column.Index].Shown is var shown && column.IsEndangering(shown))
            {
                faults.Add(
                    new(
                        Severity.Error,
                        "unused-value",
                        Text.Of(
                            $"“{shown}” under the heading “{column.Warning.Column}” could not be used. Correct the heading.",
                            $"Значение «{shown}» под заголовком «{column.Warning.Column}» не удалось учесть. Исправьте заголовок."
                        ),
                        source,
                        field.Key
                    )
                );
            }
        }
    }

    /// <summary>In a text file a stray delimiter shifts every later value into the wrong column.</summary>
    private void CheckWidth(RawRow row, RowSource source)
    {
        var beyond = row.Cells.Count > HeaderWidth ? row.Cells.FindLastIndex(cell => !cell.IsEmpty) : -1;
        if (Delimiter is null && beyond >= HeaderWidth)
        {
            WarnOnce(layout.Headless(beyond));
        }
        else if (Delimiter is not null && (beyond >= HeaderWidth || (Delimiter == ',' && row.Cells.Count > UsualWidth)))
        {
            faults.Add(
                new(
                    Severity.Error,
                    "extra-cells",
                    Text.Of(
                        $"The row has {row.Cells.Count} cells and the header {HeaderWidth}. Put quotation marks round a value that contains “{Delimiter}”.",
                        $"Ячеек в строке: {row.Cells.Count}, в заголовке: {HeaderWidth}. Заключите в кавычки значение, содержащее «{Delimiter}»."
                    ),
                    source
                )
            );
        }
        else if (row.IsUnterminated && row.Cells.Count < HeaderWidth && previousWidth >= HeaderWidth)
        {
            faults.Add(
                new(
                    Severity.Error,
                    "cut-short",
                    new(
                        "The file ends in the middle of this row. Check that it was copied whole.",
                        "Файл обрывается посреди этой строки. Проверьте, полностью ли он скопирован."
                    ),
                    source
                )
            );
        }

        previousWidth = row.Cells.Count;
    }

    private void WarnOnce(UnusedColumn column)
    {
        if (warned.Add(column.Index))
        {
            problems.Add(column.Warning);
        }
    }

    /// <summary>Tables of forces name a member once and leave the name out of its other rows.</summary>
    private void ContinueMemberAbove(RowSource source)
    {
        if (
            !hasNames
            || previous?.Source?.Row != source.Row - 1
            || cells.Exists(cell => cell.Field.Group is FieldGroup.Identity or FieldGroup.Member)
            || faults.Exists(fault => fault.Column is { } key && Fields.ByKey(key)?.Group == FieldGroup.Identity)
        )
        {
            return;
        }

        // The date goes with the name: without it, a further spot of an earlier survey would count as undated.
        cells.AddRange(
            previous!
                .Cells.Where(cell =>
                    cell.Field.Group == FieldGroup.Identity
                    || (cell.Field == Fields.SurveyDate && IndexOf(cell.Field) < 0)
                )
                .ToList()
        );
        if (!hasContinued)
        {
            hasContinued = true;
            problems.Add(
                new(
                    Severity.Warning,
                    "continued-rows",
                    new(
                        "This row, and any later one that names no member, was given to the member in the row above it.",
                        "Эта и последующие строки без марки отнесены к элементу из предыдущей строки."
                    ),
                    source,
                    Fields.Mark.Key
                )
            );
        }
    }

    /// <param name="Source">The row's place.</param>
    /// <param name="MayBeHeader">It has no numbers, and a cell of it names a field.</param>
    public readonly record struct Reading(RowSource Source, bool MayBeHeader);
}
