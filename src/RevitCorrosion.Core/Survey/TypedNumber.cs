using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Survey;

/// <summary>Numbers as people type them: either decimal sign, grouped thousands, any minus, and a unit after them.</summary>
internal static class TypedNumber
{
    private static readonly double[] PowersOfTen =
    [
        1,
        1e1,
        1e2,
        1e3,
        1e4,
        1e5,
        1e6,
        1e7,
        1e8,
        1e9,
        1e10,
        1e11,
        1e12,
        1e13,
        1e14,
        1e15,
    ];

    public static double? Read(Field field, string text, TypingHabits habits, out Text? error)
    {
        error = null;
        var (number, factor) = (Plain(text), (double?)habits.UnitFactor);
        if (number is null && Patterns.Number.Match(text) is { Success: true } match)
        {
            number = FromMatch(match);
            factor = match.Groups["unit"].Success ? UnitNames.Factor(field.Unit, match.Groups["unit"].Value) : factor;
        }

        return number is null || factor is null
            ? null
            : Settle(field, text, number.Value, factor.Value, habits, out error);
    }

    /// <summary>A number in range that reads in one way only, which is nearly every cell of a long table; otherwise null.</summary>
    public static double? ReadPlain(Field field, string text, double factor) =>
        Plain(text) is { DoubtfulSign: '\0' } number ? InRange(field, number.Value, factor) : null;

    /// <summary>Readings apart by semicolons, spaces or slashes, or by commas where those cannot be decimal signs.</summary>
    public static double[]? ReadList(Field field, string text, TypingHabits habits, out Text? error)
    {
        error = null;
        var unit = Patterns.Unit.Match(text);
        if (unit.Success)
        {
            if (UnitNames.Factor(field.Unit, unit.Value) is not { } factor)
            {
                return null;
            }

            (text, habits) = (text.Replace(unit.Value, " "), habits with { UnitFactor = factor });
        }

        var readings = new List<double>();
        var parts = Patterns
            .ListSeparator.Split(text)
            .SelectMany(part => part.Contains('.') ? part.Split(',') : [part]);
        foreach (var part in parts.Where(part => !FieldText.IsEmpty(part)))
        {
            if (Read(field, part, habits, out error) is not { } reading)
            {
                return null;
            }

            readings.Add(reading);
        }

        return readings.Count > 0 ? [.. readings] : null;
    }

    public static double? InRange(Field field, double number, double factor)
    {
        // Rounding keeps 0.07 × 100 at 7, so that a converted value equals the one typed in the field's own unit.
        var value = factor == 1 ? number : Math.Round(number * factor, 10);
        return value >= field.Min && value <= field.Max ? value + 0.0 : null;
    }

    /// <summary>In 1,250 the sign may separate thousands. The field's range decides, or else the sheet's other numbers.</summary>
    private static double? Settle(
        Field field,
        string text,
        Digits number,
        double factor,
        TypingHabits habits,
        out Text? error
    )
    {
        error = null;
        var asDecimal = InRange(field, number.Value, factor);
        var asThousands =
            number.DoubtfulSign == default ? null : InRange(field, Math.Round(number.Value * 1000), factor);
        if (asThousands is null)
        {
            return asDecimal;
        }

        switch (number.DoubtfulSign, habits.DecimalComma?.Invoke())
        {
            case (',', true) or ('.', not true):
                return asDecimal;
            case (',', false):
                return asThousands;
            default:
                var (whole, fraction) = (Math.Round(number.Value * 1000), number.Value);
                error = Text.Of(
                    $"“{text}” may mean {whole:0} or {fraction:0.0000}. Type it in one of these two ways.",
                    $"«{text}» может означать {whole:0} или {fraction:0.0000}. Запишите число одним из этих двух способов."
                );
                return null;
        }
    }

    /// <summary>The usual case without a regular expression. Up to 15 digits over a power of ten is correctly rounded.</summary>
    private static Digits? Plain(string text)
    {
        var first = text[0] == '-' ? 1 : 0;
        var (digits, point) = (0L, -1);
        if (text.Length - first is 0 or > 15)
        {
            return null;
        }

        for (var i = first; i < text.Length; i++)
        {
            if (text[i] is >= '0' and <= '9')
            {
                digits = (digits * 10) + (text[i] - '0');
            }
            else if (text[i] is '.' or ',' && point < 0 && i > first)
            {
                point = i;
            }
            else
            {
                return null;
            }
        }

        var decimals = point < 0 ? 0 : text.Length - point - 1;
        var doubtful = decimals == 3 && point - first <= 3 && text[first] != '0';
        return new((first == 0 ? digits : -digits) / PowersOfTen[decimals], doubtful ? text[point] : default);
    }

    private static Digits FromMatch(Match match)
    {
        var (whole, fraction, exponent) = (
            match.Groups["whole"].Value,
            match.Groups["fraction"].Value,
            match.Groups["exponent"].Value
        );
        var digits = string.Concat(whole.Where(char.IsDigit));
        var plain =
            $"0{digits}.{fraction}0{string.Concat(exponent.Select(sign => FieldText.IsDash(sign) ? '-' : sign))}";
        var value = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed)
            ? parsed
            : double.NaN;
        var doubtful = fraction.Length == 3 && exponent.Length == 0 && whole.Length is > 0 and <= 3 && whole[0] != '0';
        return new(match.Groups["minus"].Success ? -value : value, doubtful ? match.Groups["point"].Value[0] : default);
    }

    /// <param name="Value">With a lone comma or point taken as the decimal sign.</param>
    /// <param name="DoubtfulSign">That sign, if it could as well separate thousands.</param>
    private readonly record struct Digits(double Value, char DoubtfulSign);

    /// <summary>Kept apart so that a sheet of plain numbers never builds them.</summary>
    private static class Patterns
    {
        public static readonly Regex Number = new(
            """
            ^(\+|(?<minus>[-−‐-―]))?\s?(?=[.,]?[0-9])
            (   (?<whole>[0-9]*|[0-9]{1,3}([\s'’][0-9]{3})+) ((?<point>[.,])(?<fraction>[0-9]*))?
            |   (?<whole>[1-9][0-9]{0,2}(,[0-9]{3})+) ((?<point>\.)(?<fraction>[0-9]*))?
            |   (?<whole>[1-9][0-9]{0,2}(\.[0-9]{3})+) ((?<point>,)(?<fraction>[0-9]*))?
            )(?<exponent>[eE][-−+]?[0-9]{1,3})?
            \s*(?<unit>[\p{L}%°℃].{0,15})?$
            """,
            RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
        );

        public static readonly Regex Unit = new(@"\p{L}{1,12}\.?$");
        public static readonly Regex ListSeparator = new(@",?\s+|[;/|]");

        // Without it the runtime may build the patterns before they are needed.
        static Patterns() { }
    }
}
