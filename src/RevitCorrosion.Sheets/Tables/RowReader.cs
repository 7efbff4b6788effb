using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>Turns the rows under one header into survey rows, and adds them to the file's.</summary>
internal sealed class RowReader(
    Layout layout,
    RowSource sheet,
    SheetOptions options,
    List<SurveyRow> rows,
    List<Problem> problems
)
{
    private readonly RowCells cells = new(layout, options);
    private readonly Captions captions = new(layout);
    private readonly UnreadTally unread = new();
    private readonly HashSet<int> warned = [];
    private readonly bool hasNames = layout.Columns.Exists(column => Captions.IsName(column.Field));
    private readonly LooseText looseText = new(layout, rows);
    private readonly RowKinds kinds = new(layout, options);
    private RowSource source = new(null, null, null);
    private SurveyRow? previous;
    private int previousWidth;
    private bool hasContinued;
    private int fractionalLosses;
    private int wholeLosses;

    public char? Delimiter { get; init; }

    public int HeaderWidth { get; init; }

    public int UsualWidth { get; init; }

    private bool FollowsMember => previous?.Source?.Row == source.Row - 1;

    /// <summary>
    /// Reads the cells and keeps them for <see cref="Accept"/>. Says whether the row may be a new header instead: it has
    /// no numbers, and a cell of it names a field.
    /// </summary>
    public bool ReadMayBeHeader(RawRow row)
    {
        source = sheet with { Row = row.Number };
        cells.Read(row, source, previous);
        return !cells.HasNumber && row.Cells.Exists(cell => cell.Kind == CellKind.Text && Headings.IsKnown(cell.Text!));
    }

    public void AddTitles(IEnumerable<string> titles) => looseText.Titles.AddRange(titles);

    /// <summary>Adds the row that was last read, if it is about a member.</summary>
    public void Accept(RawRow row)
    {
        if (captions.IsTotal(row) || captions.TakeGroup(row))
        {
            previous = null;
            return;
        }

        var isUnits = cells.Faults.Count > 0 && !cells.HasNumber && ColumnHeadings.IsUnitsRow(row);
        if (
            (isUnits ? string.Join(", ", row.Cells.Select(cell => cell.Shown)) : Captions.Of(row, cells)) is { } caption
            && !kinds.HasBounds(row)
        )
        {
            problems.Add(new(Severity.Warning, "row-skipped", Skipped(caption), source));
            looseText.Add(caption, FollowsMember);
            previous = null;
            return;
        }

        CheckWidth(row);
        WarnOfCells(row);
        var hasContent = cells.Values.Count + cells.Faults.Count + cells.Unread.Count > 0 || kinds.HasBounds(row);
        var isContinued = ContinueMemberAbove();
        if (captions.Level is { } level && cells.IndexOf(Fields.Level) < 0)
        {
            cells.Values.Add(new(Fields.Level, level));
        }

        kinds.Complete(cells, row, source);
        var read = new SurveyRow(cells.Values, source, cells.Faults.Count == 0 ? null : [.. cells.Faults]);
        var whole = WithUnread(read, row);
        if (!hasContent && ReferenceEquals(whole, read))
        {
            return;
        }

        if (isContinued && !hasContinued)
        {
            hasContinued = true;
            problems.Add(new(Severity.Warning, "continued-rows", Continued, source, Fields.Mark.Key));
        }

        CountLoss(whole, row);
        rows.AddRange(kinds.OtherBounds(whole));
        rows.Add(previous = whole);
    }

    /// <summary>Reports what only the whole table shows.</summary>
    public void Finish()
    {
        problems.AddRange(looseText.HoldBack(sheet));
        problems.AddRange(unread.Problems());
        if (fractionalLosses > 1 && wholeLosses == 0)
        {
            problems.Add(new(Severity.Warning, "fractions", Fractions, sheet, Fields.SectionLoss.Key));
        }
    }

    private SurveyRow WithUnread(SurveyRow read, RawRow row)
    {
        foreach (var (column, text) in cells.Unread)
        {
            read = unread.Keep(read, column.Heading, text);
        }

        foreach (var column in layout.Unused)
        {
            read = WithUnused(read, column, row[column.Index]);
        }

        // In a text file such cells are a fault of the row.
        for (var index = HeaderWidth; Delimiter is null && index < row.Cells.Count; index++)
        {
            read = WithUnused(read, layout.Headless(index), row[index]);
        }

        return read;
    }

    private SurveyRow WithUnused(SurveyRow read, UnusedColumn column, RawCell cell)
    {
        if (cell.IsEmpty)
        {
            return read;
        }

        if (warned.Add(column.Index))
        {
            problems.Add(column.Warning);
        }

        return column.IsEvidence(cell.Shown, read)
            ? unread.Keep(read, column.Heading, cell.Shown, column.IsForce)
            : read;
    }

    private void WarnOfCells(RawRow row)
    {
        foreach (var column in layout.Columns)
        {
            if (column.IsNameTurnedDate(row[column.Index]))
            {
                problems.Add(
                    new(Severity.Warning, "name-as-date", NameAsDate(row[column.Index].Shown), source, column.Field.Key)
                );
            }

            if (column.Warning is not null && !row[column.Index].IsEmpty && warned.Add(column.Index))
            {
                problems.Add(column.Warning);
            }
        }
    }

    private void CountLoss(SurveyRow read, RawRow row)
    {
        if (read.Number(Fields.SectionLoss) is not (> 0 and var loss))
        {
            return;
        }

        var column = layout.Columns.Find(each => each.Field == Fields.SectionLoss)!;
        if (loss < 1 && !row[column.Index].Shown.Contains('%'))
        {
            fractionalLosses++;
        }
        else
        {
            wholeLosses++;
        }
    }

    /// <summary>In a text file a stray delimiter shifts every later value into the wrong column.</summary>
    private void CheckWidth(RawRow row)
    {
        var width = row.Cells.Count;
        var isFilledBeyond = width > HeaderWidth && row.Cells.FindLastIndex(cell => !cell.IsEmpty) >= HeaderWidth;
        var hasStrayComma = Delimiter == ',' && width > UsualWidth;
        if (Delimiter is not null && (isFilledBeyond || hasStrayComma))
        {
            cells.Faults.Add(new(Severity.Error, "extra-cells", ExtraCells(width), source));
        }
        else if (row.IsUnterminated && width < HeaderWidth && previousWidth >= HeaderWidth)
        {
            cells.Faults.Add(new(Severity.Error, "cut-short", CutShort, source));
        }

        previousWidth = width;
    }

    /// <summary>Tables of forces name a member once and leave the name out of its other rows.</summary>
    private bool ContinueMemberAbove()
    {
        if (!hasNames || previous is null || cells.Values.Exists(cell => Captions.IsName(cell.Field)))
        {
            return false;
        }

        // A mark that was merged over several rows is blank in a text file, where the section and the rest may be repeated.
        var described = cells.Values.FindAll(cell => cell.Field.Group is FieldGroup.Identity or FieldGroup.Member);
        var isNamedAbove = previous.Cells.Any(cell => Captions.IsName(cell.Field));
        var isOther = described.Exists(cell => !isNamedAbove || !cell.Value.Equals(previous.Value(cell.Field)));
        if (
            isOther
            || cells.Faults.Exists(fault => fault.Column is { } key && Fields.ByKey(key)?.Group == FieldGroup.Identity)
        )
        {
            return false;
        }

        if (!FollowsMember)
        {
            // After a gap it may or may not be the same member.
            var stray = cells
                .Values.Where(cell => Column.IsCritical(cell.Field))
                .Select(cell => $"{cell.Field.Key} = {FieldText.Format(cell.Value)}")
                .ToList();
            if (stray.Count > 0 && isNamedAbove)
            {
                rows[rows.Count - 1] = previous.WithUnread(
                    $"{source.File}:{source.Row} (?): {string.Join(", ", stray)}"
                );
            }

            return false;
        }

        cells.Values.RemoveAll(cell => cell.Field.Group == FieldGroup.Identity);

        // The date goes with the name: without it, a further spot of an earlier survey would count as undated.
        var needsDate = cells.IndexOf(Fields.SurveyDate) < 0;
        cells.Values.AddRange(
            previous.Cells.Where(cell =>
                cell.Field.Group == FieldGroup.Identity || (needsDate && cell.Field == Fields.SurveyDate)
            )
        );
        return true;
    }

    private static Text Continued =>
        new(
            "This row, and any later one that names no member, was given to the member in the row above it.",
            "Эта и последующие строки без марки отнесены к элементу из предыдущей строки."
        );

    private static Text Fractions =>
        new(
            "Every section loss is under 1 and was read in per cent. If 0.12 means 12 %, type 12 or format the cells as percentages.",
            "Все потери сечения меньше 1 и прочитаны в процентах. Если 0,12 означает 12 %, введите 12 или задайте процентный формат."
        );

    private static Text CutShort =>
        new(
            "The file ends in the middle of this row. Check that it was copied whole.",
            "Файл обрывается посреди этой строки. Проверьте, полностью ли он скопирован."
        );

    private static Text Skipped(string caption) =>
        Text.Of(
            $"“{caption}” stands alone in its row and was taken for a caption.",
            $"«{caption}» стоит в строке без данных и принято за подзаголовок."
        );

    private static Text NameAsDate(string shown) =>
        Text.Of(
            $"“{shown}” looks like a name that Excel has turned into a date. Format the column as text and type it again.",
            $"«{shown}» похоже на обозначение, которое Excel превратил в дату. Задайте столбцу текстовый формат и введите его заново."
        );

    private Text ExtraCells(int width) =>
        Text.Of(
            $"The row has {width} cells and the header {HeaderWidth}. Put quotation marks round a value that contains “{Delimiter}”.",
            $"Ячеек в строке: {width}, в заголовке: {HeaderWidth}. Заключите в кавычки значение, содержащее «{Delimiter}»."
        );
}
