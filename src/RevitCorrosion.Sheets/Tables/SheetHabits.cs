using System.Text.RegularExpressions;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>Settles 1,250 and 03/04/2025 by the sheet's other cells. They are searched only once such a value is met.</summary>
internal static class SheetHabits
{
    public static TypingHabits Of(RawSheet sheet)
    {
        var (comma, dayFirst) = (new Lazy<bool?>(() => DecimalComma(sheet)), new Lazy<bool?>(() => DayFirst(sheet)));
        return new() { DecimalComma = () => comma.Value, DayFirst = () => dayFirst.Value };
    }

    private static bool? DecimalComma(RawSheet sheet)
    {
        var (comma, point) = (false, false);
        foreach (var text in Texts(sheet))
        {
            var sign = SureDecimalSign(text);
            (comma, point) = (comma || sign == ',', point || sign == '.');
        }

        // Excel separates by semicolons exactly where the decimal sign is a comma. Elsewhere only a text file shows its habit by points.
        return (comma, point, sheet.Delimiter) switch
        {
            (true, false, _) => true,
            (false, true, not (';' or null)) => false,
            (false, false, ';') when Texts(sheet).Any(text => text.Contains(',') && IsNumeric(text)) => true,
            _ => null,
        };
    }

    /// <summary>The last sign of a number, unless it could separate thousands.</summary>
    private static char? SureDecimalSign(string text)
    {
        var sign = text.LastIndexOfAny(Signs);
        if (sign < 1 || sign == text.Length - 1 || !IsNumeric(text) || text.IndexOf(text[sign]) != sign)
        {
            return null;
        }

        var first = char.IsDigit(text[0]) ? 0 : 1;
        return text.Length - sign - 1 != 3 || sign - first > 3 || text[first] == '0' ? text[sign] : null;
    }

    private static char[] Signs { get; } = ['.', ','];

    private static bool IsNumeric(string text)
    {
        for (var i = text[0] is '-' or '−' ? 1 : 0; i < text.Length; i++)
        {
            if (!char.IsDigit(text[i]) && text[i] is not ('.' or ',' or ' ' or '\u00A0' or '\u202F'))
            {
                return false;
            }
        }

        return true;
    }

    private static bool? DayFirst(RawSheet sheet)
    {
        var pattern = new Regex(@"^((?<day>1[3-9]|[23]\d)[/-]\d\d?|\d\d?[/-](1[3-9]|[23]\d))[/-]\d\d(\d\d)?\b");
        var orders = Texts(sheet)
            .Select(text => pattern.Match(text))
            .Where(match => match.Success)
            .Select(match => match.Groups["day"].Success)
            .Distinct()
            .ToList();
        return orders.Count == 1 ? orders[0] : null;
    }

    private static IEnumerable<string> Texts(RawSheet sheet) =>
        sheet.Rows.SelectMany(row => row.Cells).Where(cell => cell.Kind == CellKind.Text).Select(cell => cell.Text!);
}
