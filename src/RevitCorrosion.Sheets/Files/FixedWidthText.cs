using System.Text.RegularExpressions;

namespace RevitCorrosion.Sheets.Files;

/// <summary>Reads tables as SAP2000 prints them: each under a line "Table: …", with its cells aligned to the right of their headings.</summary>
internal static class FixedWidthText
{
    private static readonly Regex Word = new(@"\S+");

    public static IEnumerable<RawRow> Rows(Func<TextReader> open, SheetFile file)
    {
        using var reader = open();
        var number = 0;
        List<int>? ends = [];
        while (reader.ReadLine() is { } line)
        {
            file.Reached(null, ++number, ends?.Count ?? 0);
            if (line.TrimStart().StartsWith("Table:", StringComparison.OrdinalIgnoreCase))
            {
                ends = null;
                yield return new(number, [RawCell.Of(line.Trim())]);
            }
            else if (
                !string.IsNullOrWhiteSpace(line)
                && !line.TrimStart('\f', ' ').StartsWith("SAP2000", StringComparison.Ordinal)
            )
            {
                ends ??= [.. Word.Matches(line).Cast<Match>().Select(word => word.Index + word.Length)];
                yield return new(number, Cells(line, ends)) { IsUnterminated = reader.Peek() < 0 };
            }
        }
    }

    private static List<RawCell> Cells(string line, List<int> ends)
    {
        List<RawCell> cells = new(ends.Count);
        var start = 0;
        foreach (var end in ends.TakeWhile(end => end <= line.Length))
        {
            // A value that runs over its column's edge is in the wrong column, and no part of it is a number.
            var runsOver = end < line.Length && line[end] != ' ' && line[end] != '-' && line[end - 1] != ' ';
            var text = line.Substring(start, end - start).Trim();
            cells.Add(RawCell.Of(runsOver ? text + "…" : text));
            start = end;
        }

        return cells;
    }
}
