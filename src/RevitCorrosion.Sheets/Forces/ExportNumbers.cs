using System.Globalization;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>Reads the numbers of one table. A program keeps to one decimal sign, so a number with the other is not guessed at.</summary>
internal sealed class ExportNumbers
{
    private static readonly char[] Signs = ['.', ','];

    private char? decimalSign;

    /// <summary>A cell that names or numbers something. A spreadsheet may have saved element 12 as "12.0" or "1,2E+01".</summary>
    public static string Name(RawCell cell)
    {
        var text = cell.Shown.Trim();
        var isFormatted = text.IndexOfAny(Signs) > 0 && (text[text.Length - 1] == '0' || text.Contains("E+"));
        return isFormatted && Parse(text.Replace(',', '.')) is { } number && number == Math.Round(number)
            ? number.ToString("0", CultureInfo.InvariantCulture)
            : text;
    }

    /// <summary>Null for a cell that holds no number.</summary>
    public double? Read(RawCell cell)
    {
        if (cell.Kind != CellKind.Text)
        {
            return cell.Kind == CellKind.Number && IsFinite(cell.Number) ? cell.Number : null;
        }

        var text = cell.Text!;
        var comma = text.LastIndexOf(',');
        var point = text.LastIndexOf('.');
        if (comma != point)
        {
            var sign = comma > point ? ',' : '.';
            var isWhole = Math.Max(comma, point) == text.Length - 2 && text[text.Length - 1] == '0';
            if (!isWhole && sign != (decimalSign ??= sign))
            {
                return null;
            }

            text = comma > point ? text.Replace(".", "").Replace(',', '.') : text.Replace(",", "");
        }

        return Parse(text) ?? Parse(string.Concat(text.Replace('−', '-').Where(sign => !char.IsWhiteSpace(sign))));
    }

    private static double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && IsFinite(number)
            ? number
            : null;

    private static bool IsFinite(double number) => Math.Abs(number) < double.PositiveInfinity;
}
