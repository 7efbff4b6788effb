using System.Globalization;

namespace RevitCorrosion.Core.Wording;

/// <summary>How numbers and dates are written in each language, whatever the machine's locale.</summary>
public sealed class NumberStyle : IFormatProvider, ICustomFormatter
{
    private static readonly NumberStyle English = new(Language.English, ".", "yyyy-MM-dd");
    private static readonly NumberStyle Russian = new(Language.Russian, ",", "dd.MM.yyyy");

    private readonly Language language;
    private readonly NumberFormatInfo numbers;
    private readonly string dateFormat;

    private NumberStyle(Language language, string decimalSign, string dateFormat)
    {
        this.language = language;
        this.dateFormat = dateFormat;
        numbers = new NumberFormatInfo { NumberDecimalSeparator = decimalSign, NumberGroupSeparator = "\u00A0" };
    }

    public static NumberStyle Of(Language language) => language == Language.Russian ? Russian : English;

    /// <summary>Four significant digits unless a format is given; whole digits are never rounded away.</summary>
    public string Number(double value, string? format = null) =>
        value.ToString(
            format
                ?? Math.Abs(value) switch
                {
                    >= 1e9 => "0.###e0",
                    >= 1000 => "0",
                    >= 100 => "0.#",
                    >= 10 => "0.##",
                    >= 1 => "0.###",
                    >= 0.1 => "0.####",
                    >= 0.001 => "0.######",
                    0 => "0",
                    _ => "0.###e0",
                },
            numbers
        );

    public string Date(DateTime date) => date.ToString(dateFormat, CultureInfo.InvariantCulture);

    object? IFormatProvider.GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    string ICustomFormatter.Format(string? format, object? arg, IFormatProvider? formatProvider) =>
        arg switch
        {
            Text text => text.In(language),
            double number => Number(number, format),
            DateTime date when format is null => Date(date),
            IFormattable other => other.ToString(format, numbers),
            _ => arg?.ToString() ?? "",
        };
}
