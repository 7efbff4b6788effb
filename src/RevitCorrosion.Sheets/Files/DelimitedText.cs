namespace RevitCorrosion.Sheets.Files;

/// <summary>Splits text into cells by RFC 4180. A text that repeats, as marks and combinations do, is allocated once.</summary>
internal sealed class DelimitedText(TextReader reader, char delimiter, SheetFile file)
{
    private const int End = -1;
    private const char DosEndOfFile = '\u001A';

    private readonly char[] buffer = new char[1 << 14];
    private readonly char[] cell = new char[SheetFile.MaxCellLength];
    private readonly string?[] recent = new string?[1 << 10];
    private readonly RawRow row = new(0, []);
    private int position;
    private int filled;
    private int length;

    public static IEnumerable<RawRow> Rows(Func<TextReader> open, char delimiter, SheetFile file)
    {
        using var reader = open();
        var text = new DelimitedText(reader, delimiter, file);
        while (text.Peek() != End)
        {
            if (text.ReadRow())
            {
                yield return text.row;
            }
        }
    }

    /// <summary>Whether the row has anything in it.</summary>
    private bool ReadRow()
    {
        row.Cells.Clear();
        row.Number++;
        int stop;
        do
        {
            stop = ReadPlainCell() ?? ReadAnyCell();
        } while (stop == delimiter && row.Cells.Count <= SheetFile.MaxCells / SheetFile.MaxColumns);

        if (stop == '\r' && Peek() == '\n')
        {
            position++;
        }

        // Excel pads rows with delimiters out to its last formatted column, so only filled cells count against the limit.
        var width = stop == delimiter ? row.Cells.Count : row.Cells.FindLastIndex(each => !each.IsEmpty) + 1;
        file.Reached(null, row.Number, width);
        row.IsUnterminated = stop == End;
        return width > 0;
    }

    /// <summary>The usual cell, which has no quotes and lies whole in the buffer, is taken from there. Returns what ended it.</summary>
    private int? ReadPlainCell()
    {
        var (letters, start, stop) = (buffer, position, delimiter);
        for (var at = start; at < filled; at++)
        {
            var letter = letters[at];
            if (letter == stop || letter is '\n' or '\r')
            {
                AddCell(letters, start, at - start);
                position = at + 1;
                return letter;
            }

            if (letter is '"' or DosEndOfFile || (letter == ' ' && at == start))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>Returns what ended the cell.</summary>
    private int ReadAnyCell()
    {
        length = 0;
        var hasLineBreak = false;
        while (true)
        {
            var next = Next();
            if (next == delimiter || next is '\n' or '\r' or End)
            {
                AddCell(cell, 0, length);
                return next;
            }

            if (next == '"' && (length == 0 || (length == 1 && cell[0] == '=')))
            {
                // ="007" is how exporters stop Excel from reading a text as a number.
                length = 0;
                hasLineBreak = ReadQuoted();
            }
            else if (hasLineBreak && next != ' ')
            {
                throw UnclosedQuote();
            }
            else if ((next != ' ' || length > 0) && next != DosEndOfFile)
            {
                Append((char)next);
            }
        }
    }

    private bool ReadQuoted()
    {
        var hasLineBreak = false;
        while (true)
        {
            var next = Next();
            if (next == End || (hasLineBreak && length == cell.Length))
            {
                throw UnclosedQuote();
            }

            if (next == '"')
            {
                if (Peek() != '"')
                {
                    return hasLineBreak;
                }

                position++;
            }

            hasLineBreak |= next is '\n' or '\r';
            Append((char)next);
        }
    }

    private InputException UnclosedQuote() =>
        file.Refuse(
            "unclosed-quote",
            new(
                "A quotation mark opens a cell here and nothing closes it. Remove it, or check that the file is not cut short.",
                "Кавычка открывает здесь ячейку и не закрыта. Удалите её или проверьте, не обрезан ли файл."
            ),
            row: row.Number
        );

    private void Append(char letter)
    {
        if (length == cell.Length)
        {
            throw file.TooLarge(
                SheetFile.MaxCellLength,
                new("characters in a cell", "знаков в ячейке"),
                row: row.Number
            );
        }

        cell[length++] = letter;
    }

    /// <summary>Numbers seldom repeat and are not kept as text, so they bypass the pool.</summary>
    private void AddCell(char[] letters, int start, int count) =>
        row.Cells.Add(
            count == 0 ? default
            : letters[start] is (>= '0' and <= '9') or '-' ? new(CellKind.Text, new(letters, start, count))
            : RawCell.Of(Pooled(letters, start, count))
        );

    private string Pooled(char[] letters, int start, int count)
    {
        var hash = 0;
        for (var i = 0; i < count; i++)
        {
            hash = (hash * 31) + letters[start + i];
        }

        ref var known = ref recent[hash & (recent.Length - 1)];
        var same = known?.Length == count;
        for (var i = 0; same && i < count; i++)
        {
            same = known![i] == letters[start + i];
        }

        return same ? known! : known = new string(letters, start, count);
    }

    private int Next() => position < filled || Fill() ? buffer[position++] : End;

    private int Peek() => position < filled || Fill() ? buffer[position] : End;

    private bool Fill()
    {
        (position, filled) = (0, reader.Read(buffer, 0, buffer.Length));
        return filled > 0;
    }
}
