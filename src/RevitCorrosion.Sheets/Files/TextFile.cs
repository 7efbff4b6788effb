using System.Text;
using RevitCorrosion.Sheets.Tables;

namespace RevitCorrosion.Sheets.Files;

/// <summary>Finds a text table's encoding and delimiter.</summary>
internal static class TextFile
{
    private const int Sample = 1 << 16;
    private static readonly char[] Delimiters = [';', '\t', ',', '|'];

    public static RawSheet Read(byte[] bytes, SheetFile file)
    {
        var open = Opener(bytes, file, out var start);
        var delimiter = DelimiterOf(
            start.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Take(Header.SearchRows)
        );
        return new(null, DelimitedText.Rows(open, delimiter, file), Delimiter: delimiter);
    }

    /// <summary>The text under each delimiter that it may have, and in fixed columns where it has titled tables.</summary>
    public static IEnumerable<RawSheet> Readings(byte[] bytes, SheetFile file)
    {
        var open = Opener(bytes, file, out var start);
        foreach (var delimiter in Delimiters.Where(start.Contains))
        {
            yield return new(null, DelimitedText.Rows(open, delimiter, file), Delimiter: delimiter);
        }

        if (start.Contains("Table:") || start.Contains("TABLE:"))
        {
            yield return new(null, FixedWidthText.Rows(open, file));
        }
    }

    private static Func<TextReader> Opener(byte[] bytes, SheetFile file, out string start)
    {
        var encoding = EncodingOf(bytes, file);
        StreamReader Open() => new(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true, Sample);

        using var reader = Open();
        var buffer = new char[Sample];
        start = new string(buffer, 0, reader.ReadBlock(buffer, 0, Sample));
        if (start.TrimStart().StartsWith("ISO-10303-21", StringComparison.Ordinal))
        {
            throw file.Refuse(
                "unsupported-format",
                new(
                    "This is an IFC model, where a survey sheet or a table of forces is expected.",
                    "Это модель IFC, а ожидается ведомость обследования или таблица усилий."
                )
            );
        }

        if (start.Count(sign => sign == '\0') > 1 || IsMarkup(start.TrimStart()))
        {
            throw file.Unsupported();
        }

        return Open;
    }

    /// <summary>The one that gives a line the most headings. A line with three is the header, and ends the search.</summary>
    private static char DelimiterOf(IEnumerable<string> lines)
    {
        var (best, most) = (Delimiters[0], 0);
        foreach (var line in lines.TakeWhile(_ => most < 3))
        {
            foreach (var delimiter in Delimiters)
            {
                var headings = HeadingsIn(line, delimiter);
                (best, most) = headings > most ? (delimiter, headings) : (best, most);
            }
        }

        return best;
    }

    private static int HeadingsIn(string line, char delimiter) =>
        line.Contains(delimiter)
            ? line.Split(delimiter).Take(SheetFile.MaxColumns).Count(cell => Headings.IsKnown(cell.Trim('"')))
            : 0;

    /// <summary>Some programs export a web page or XML under the name of a workbook.</summary>
    private static bool IsMarkup(string start) =>
        Array.Exists(["<?xml", "<html", "<!doctype", "<table", "%PDF", "{\\rtf"], mark =>
            start.StartsWith(mark, StringComparison.OrdinalIgnoreCase)
        );

    /// <summary>For a file without a byte-order mark; the reader itself honours one.</summary>
    private static Encoding EncodingOf(byte[] bytes, SheetFile file)
    {
        // In UTF-16 the high byte of a Latin or Cyrillic letter is 0 or 4, and neither occurs in other text.
        var pairs = Math.Min(bytes.Length, 2000) / 2;
        bool IsHigh(int offset) =>
            Enumerable.Range(0, pairs).Count(pair => bytes[(2 * pair) + offset] is 0 or 4) > pairs * 0.7;
        return IsHigh(1) ? Encoding.Unicode
            : IsHigh(0) ? Encoding.BigEndianUnicode
            : IsUtf8(bytes, file) ? Encoding.UTF8
            : CodePages.Cyrillic();
    }

    private static bool IsUtf8(byte[] bytes, SheetFile file)
    {
        try
        {
            // A file that is cut in the middle of its last letter is still UTF-8, if other letters show that it is.
            var letters = new UTF8Encoding(false, throwOnInvalidBytes: true)
                .GetDecoder()
                .GetCharCount(bytes, 0, bytes.Length, flush: false);
            return letters != bytes.Length - 1 || bytes[bytes.Length - 1] < 0x80;
        }
        catch (DecoderFallbackException)
        {
            // Hardly any text in Windows-1251 passes for UTF-8, so mostly valid letters mean UTF-8 with damage in it.
            var text = Encoding.UTF8.GetString(bytes);
            var broken = text.Count(sign => sign == '\uFFFD');
            return text.Count(sign => sign > 127) - broken <= 2 * broken
                ? false
                : throw file.Refuse(
                    "mixed-encoding",
                    new(
                        "The file is in UTF-8, but this line has bytes that are not. Correct the line, or save the file again in one encoding.",
                        "Файл в кодировке UTF-8, но в этой строке есть посторонние байты. Исправьте строку или сохраните файл заново в одной кодировке."
                    ),
                    row: text.Take(text.IndexOf('\uFFFD')).Count(sign => sign == '\n') + 1
                );
        }
    }
}
