using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>A sheet that was not read may still speak of the members on the others.</summary>
internal static class SkippedSheet
{
    /// <summary>If the sheet is about damage or forces, leaves each of its rows, as unread, with the member whose mark it has.</summary>
    public static void HoldBack(RawSheet sheet, List<SurveyRow> rows, UnreadTally unread)
    {
        var isAboutEvidence = sheet
            .Rows.Take(10)
            .SelectMany(row => row.Cells.Take(50).Select(cell => cell.Shown).ToList())
            .Any(text =>
                (Headings.Read(text)?.Field ?? Guess.Of(text)?.Field) is { } field && Column.IsCritical(field)
            );
        if (!isAboutEvidence)
        {
            return;
        }

        // Any number could pass for a mark that is only a number.
        var byMark = Enumerable
            .Range(0, rows.Count)
            .Where(i => rows[i].Words(Fields.Mark)?.Any(char.IsLetter) == true)
            .GroupBy(i => Lookalikes.Fold(rows[i].Words(Fields.Mark)!))
            .ToDictionary(same => same.Key, same => same.ToList());
        foreach (var row in sheet.Rows)
        {
            var filled = row.Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Shown).ToList();
            if (filled.Count > 1 && filled.Select(Lookalikes.Fold).FirstOrDefault(byMark.ContainsKey) is { } mark)
            {
                byMark[mark].ForEach(i => rows[i] = unread.Keep(rows[i], sheet.Name ?? "", string.Join("; ", filled)));
                byMark.Remove(mark);
            }
        }
    }
}
