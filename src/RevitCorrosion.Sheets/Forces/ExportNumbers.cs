using System.Globalization;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Forces;

/// <summary>Reads the numbers of one table. A program keeps to one decimal sign, so a number with the other is not guessed at.</summary>
internal sealed class ExportNumbers
{
    private char? decimalSign;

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
            if (sign != (decimalSign ??= sign))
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
