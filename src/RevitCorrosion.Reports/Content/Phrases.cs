using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Forecast;

namespace RevitCorrosion.Reports.Content;

/// <summary>Words and numbers in the report's language, each written the same way wherever it appears.</summary>
internal sealed class Phrases(Language language)
{
    public const string Unknown = "—";

    private static readonly TimeToCategory Reached = new(0, 0, 0);

    private readonly NumberStyle style = NumberStyle.Of(language);

    public Language Language => language;

    public string this[Text text] => text.In(language).Replace(" %", "\u00A0%").Replace(" °", "\u00A0°");

    public string this[string english, string russian] => language == Language.Russian ? russian : english;

    public string Of(FormattableString english, FormattableString russian) =>
        (language == Language.Russian ? russian : english).ToString(style);

    public string Number(double? value, string? format = null) =>
        value is { } number ? style.Number(number, format).Replace('-', '−') : Unknown;

    public string Date(DateTime? date) => date is { } day ? style.Date(day) : Unknown;

    public string WithUnit(string value, Unit unit) =>
        unit == Unit.None ? value : $"{value}\u00A0{this[unit.Symbol()]}";

    public string Percent(double? value) => value is null ? Unknown : WithUnit(Number(value, "0.0"), Unit.Percent);

    public string Value(Cell cell) =>
        WithUnit(
            cell.Value is double number ? Number(number) : FieldText.Display(cell.Field, cell.Value, language),
            cell.Field.Unit
        );

    /// <summary>A failing check never reads as 1.00.</summary>
    public Entry Utilisation(double? value) =>
        new(
            value switch
            {
                >= Check.Exhausted => this["exhausted", "исчерпана"],
                > 1 and < 1.01 => Number(Math.Max(value.Value, 1.001), "0.000"),
                _ => Number(value, "0.00"),
            }
        )
        {
            Fails = value > 1,
        };

    public Entry Badge(Category category) => new(this[category.Label()]) { Category = category };

    public static Entry Numeral(Category category) => new(category.Numeral()) { Category = category };

    public static Entry Link(ReportedMember member) => new(member.Result.Title) { Member = member.Index };

    public string? Kind(MemberResult result) =>
        result.Kind switch
        {
            MemberKind.Column => this["column", "колонна"],
            MemberKind.Beam => this["beam", "балка"],
            _ => null,
        };

    public static string Place(MemberResult result) => Join(", ", result.Level, result.Grid);

    public static string Join(string separator, params IEnumerable<string?> parts) =>
        string.Join(separator, parts.Where(part => !string.IsNullOrEmpty(part)));

    public string YearsToLimited(MemberResult result) =>
        Years(result.YearsToLimited is 0 ? Reached : result.Forecast?.ToLimited);

    public string YearsToEmergency(MemberResult result) =>
        Years(result.YearsToEmergency is 0 ? Reached : result.Forecast?.ToEmergency);

    /// <summary>Whole years, rounded down, with their 5-95 % range: "12 (8–19)".</summary>
    private string Years(TimeToCategory? time)
    {
        string Round(double? years) =>
            years switch
            {
                null => $">\u00A0{Number(MemberForecast.HorizonYears)}",
                > 0 and < 1 => "<\u00A01",
                _ => Number(Math.Floor(years.Value)),
            };
        return time switch
        {
            null => Unknown,
            { Years: 0 } => this["reached", "достигнута"],
            { Earliest: null } => Round(time.Years),
            { Latest: null } =>
                $"{Round(time.Years)} ({this["from", "от"]}\u00A0{Number(Math.Floor(time.Earliest.Value))})",
            _ => $"{Round(time.Years)} ({Number(Math.Floor(time.Earliest.Value))}–{Round(time.Latest)})",
        };
    }
}
