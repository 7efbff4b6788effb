using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Survey;

/// <summary>Dates as people and spreadsheets write them. The time of day is dropped.</summary>
internal static class TypedDate
{
    // Excel's serial numbers of 1927 and 2119: a smaller number is more likely a year or a slip.
    private const double FirstSerial = 10_000;
    private const double LastSerial = 80_000;

    private static readonly string[] Months =
    [
        "jan янв",
        "feb фев",
        "mar мар",
        "apr апр",
        "may май мая",
        "jun июн",
        "jul июл",
        "aug авг",
        "sep сен",
        "oct окт",
        "nov ноя",
        "dec дек",
    ];

    private static readonly Regex Parts = new(
        """
        ^(  (?<year>[0-9]{4}) [-./] (?<month>[0-9]{1,2}) [-./] (?<day>[0-9]{1,2})
        |   (?<year>[0-9]{4}) (?<month>[0-9]{2}) (?<day>[0-9]{2})
        |   (?<day>[0-9]{1,2}) (?<sign>[-./]) (?<month>[0-9]{1,2}) \k<sign> (?<year>[0-9]{4}|[0-9]{2})
        |   (?<day>[0-9]{1,2}) [-./\s]+ (?<name>\p{L}{3,9}) [-./,\s]+ (?<year>[0-9]{4}|[0-9]{2})
        |   (?<name>\p{L}{3,9}) [.\s]+ (?<day>[0-9]{1,2}) [,\s]+ (?<year>[0-9]{4})
        )(\s?(г\.?|года))? ([T,\s]+[0-9]{1,2}:[0-9]{2}.{0,24})?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    );

    public static DateTime? Read(string text, TypingHabits habits, out Text? error)
    {
        error = null;
        if (
            double.TryParse(
                text.Replace(',', '.'),
                NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var serial
            ) && serial is >= FirstSerial and <= LastSerial
        )
        {
            return DateTime.FromOADate(serial).Date;
        }

        var match = Parts.Match(text);
        if (!match.Success)
        {
            return null;
        }

        int Part(string name) => int.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture);
        var century = Part("year") < 60 ? 2000 : 1900;
        var year = match.Groups["year"].Length == 4 ? Part("year") : century + Part("year");
        var month = match.Groups["name"].Success ? Month(match.Groups["name"].Value) : Part("month");
        var day = Part("day");
        var dayFirst = Valid(year, month, day);
        var monthFirst = match.Groups["sign"].Value is "/" or "-" ? Valid(year, day, month) : null;
        if (dayFirst is null || monthFirst is null || dayFirst == monthFirst)
        {
            return dayFirst ?? monthFirst;
        }

        if (habits.DayFirst?.Invoke() is { } known)
        {
            return known ? dayFirst : monthFirst;
        }

        error = Text.Of(
            $"“{text}” may mean {dayFirst} or {monthFirst}. Type it in one of these two ways.",
            $"«{text}» может означать {dayFirst} или {monthFirst}. Запишите дату одним из этих двух способов."
        );
        return null;
    }

    private static int Month(string name) =>
        Array.FindIndex(Months, names =>
            names.Split(' ').Any(start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase))
        ) + 1;

    private static DateTime? Valid(int year, int month, int day) =>
        year is >= 1900 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day)
            : null;
}
