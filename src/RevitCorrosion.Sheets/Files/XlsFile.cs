using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace RevitCorrosion.Sheets.Files;

/// <summary>Reads a workbook of Excel 97-2003.</summary>
internal static class XlsFile
{
    public static IReadOnlyList<RawSheet> Read(byte[] bytes, SheetFile file)
    {
        var cyrillic = CodePages.Cyrillic();
        TurnErrorsIntoBooleans(bytes);
        CorrectCodePage(bytes, cyrillic);
        try
        {
            using var reader = ExcelReaderFactory.CreateReader(
                new MemoryStream(bytes),
                new() { FallbackEncoding = cyrillic }
            );
            var sheets = new List<RawSheet>();
            do
            {
                sheets.Add(ReadSheet(reader, file));
            } while (reader.NextResult());
            return sheets;
        }
        catch (InvalidPasswordException cause)
        {
            throw file.Refuse(
                "password",
                new(
                    "The workbook has a password. Save a copy without one.",
                    "Книга защищена паролем. Сохраните копию без пароля."
                ),
                cause: cause
            );
        }
    }

    private static RawSheet ReadSheet(IExcelDataReader reader, SheetFile file)
    {
        var grid = new CellGrid(reader.Name, file);
        for (var row = 0; reader.Read(); row++)
        {
            for (var column = 0; column < reader.FieldCount; column++)
            {
                grid.Set(
                    row,
                    column,
                    reader.GetValue(column) switch
                    {
                        null => default,
                        string text => RawCell.Of(text),
                        bool => new(CellKind.Error, "#"),
                        DateTime date => RawCell.Of(date.ToOADate(), CellKind.Date),
                        TimeSpan time => RawCell.Of(time.TotalDays, CellKind.Date),
                        var number => RawCell.Of(
                            Convert.ToDouble(number, CultureInfo.InvariantCulture),
                            CellGrid.KindOf(reader.GetNumberFormatIndex(column), reader.GetNumberFormatString(column))
                        ),
                    }
                );
            }
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            grid.Merge(range.FromRow, range.FromColumn, range.ToRow, range.ToColumn);
        }

        return grid.ToSheet(isHidden: reader.VisibleState is "hidden" or "veryhidden");
    }

    /// <summary>
    /// ЛИРА writes Excel 95 files that declare code page 1252 and hold Windows-1251. Its own words give that away, and the
    /// CodePage record ([MS-XLS] 2.4.52) is put right.
    /// </summary>
    private static void CorrectCodePage(byte[] bytes, Encoding cyrillic)
    {
        int IndexOf(byte[] wanted)
        {
            var at = Array.IndexOf(bytes, wanted[0]);
            while (
                at >= 0
                && !new ArraySegment<byte>(bytes, at, Math.Min(wanted.Length, bytes.Length - at)).SequenceEqual(wanted)
            )
            {
                at = Array.IndexOf(bytes, wanted[0], at + 1);
            }

            return at;
        }

        if (
            IndexOf([0x42, 0x00, 0x02, 0x00, 0xE4, 0x04]) is >= 0 and var record
            && Array.Exists(["Таблица", "элем", "жестк"], word => IndexOf(cyrillic.GetBytes(word)) >= 0)
        )
        {
            bytes[record + 4] = 0xE3;
        }
    }

    /// <summary>
    /// The library returns an error such as #DIV/0! as an empty cell, which would pass for "not measured". It does return
    /// booleans, which no field takes either, so the errors in Formula and BoolErr records ([MS-XLS] 2.4.127, 2.4.24) are relabelled.
    /// </summary>
    private static void TurnErrorsIntoBooleans(byte[] bytes)
    {
        static bool IsErrorCode(byte code) => code is 0x00 or 0x07 or 0x0F or 0x17 or 0x1D or 0x24 or 0x2A;
        for (var at = 0; at + 18 <= bytes.Length; at++)
        {
            var value = at + 10;
            if (
                bytes[at] == 0x06
                && bytes[at + 1] == 0
                && bytes[value] == 2
                && IsErrorCode(bytes[value + 2])
                && bytes[value + 6] == 0xFF
                && bytes[value + 7] == 0xFF
            )
            {
                bytes[value] = 1;
            }
            else if (
                BitConverter.ToUInt32(bytes, at) == 0x0008_0205
                && IsErrorCode(bytes[value])
                && bytes[value + 1] == 1
            )
            {
                bytes[value + 1] = 0;
            }
        }
    }
}
