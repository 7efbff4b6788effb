using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Storage;
using RevitCorrosion.Addin.Views;

namespace RevitCorrosion.Addin.Results;

/// <summary>What the result parameters hold. A category begins with its sign, so that filters work in either language.</summary>
internal static class ResultValues
{
    public const string OutOfDateSign = "!:";

    public static readonly Text OutOfDateName = new("out of date", "устарело");

    public static string Sign(Category category) => category.Numeral() + ":";

    /// <summary>The category that an element's parameter shows, if any.</summary>
    public static Category? Shown(Element element) =>
        MemberParameters.Category.Read(element) is { } text
            ? Categories
                .All.Where(each => text.StartsWith(Sign(each), StringComparison.Ordinal))
                .Cast<Category?>()
                .FirstOrDefault()
            : null;

    /// <summary>Whether the member shows a result that was calculated from other inputs.</summary>
    public static bool IsStale(ModelMember member, string settings) =>
        member.Link is null
        && Shown(member.Element) is { } shown
        && (shown != Category.NotSurveyed || member.MayBeRated)
        && !IsFor(member.Element, Fingerprint.Of(member, settings));

    /// <summary>Whether the element's result was calculated under other settings; null if it does not say. It reads one parameter.</summary>
    public static bool? HasOtherSettings(Element element, string settingsToken) =>
        MemberParameters.State.Read(element) is { } state && state.Contains("~")
            ? !state.Contains(settingsToken)
            : null;

    public static string SettingsToken(string settings) => "~" + Fingerprint.Digest([settings]);

    /// <summary>Touches nothing of Revit's, so any thread may call it.</summary>
    public static Entry Of(ModelMember member, MemberResult result, string settings, int? year, Language language)
    {
        var values = Entry.Of(result.ResultFields(language));
        return new([
            .. values.Cells,
            (Fields.Category.Key, $"{Sign(result.Category)} {result.Category.Name().In(language)}"),
            (
                Fields.Reason.Key,
                values[Fields.Reason.Key] + (member.IsGrouped ? NumbersInWords(result).In(language) : "")
            ),
            (
                MemberParameters.Forecast.Key,
                year is { } asOf ? Forecast(CategoryIn(result, asOf), asOf).In(language) : null
            ),
            (
                MemberParameters.State.Key,
                $"{ColourScale.Tokens(result)} {(result.Category == Category.NotSurveyed ? "" : SettingsToken(settings))}#{Fingerprint.Of(member, settings)}"
            ),
        ]);
    }

    /// <summary>A forecast for a year stays for as long as the inputs that it came from.</summary>
    public static Entry KeepingForecast(Entry results, Element element) =>
        results[MemberParameters.Forecast.Key] is null
        && results[MemberParameters.State.Key] is { } state
        && IsFor(element, state)
            ? results.With(MemberParameters.Forecast.Key, MemberParameters.Forecast.Read(element))
            : results;

    /// <summary>Empties every result but the category, which says what it was.</summary>
    public static Entry OutOfDate(Element element, Language language) =>
        new([
            (
                Fields.Category.Key,
                Text.Of(
                        $"{OutOfDateSign} {OutOfDateName} (was {Shown(element)?.Label()})",
                        $"{OutOfDateSign} {OutOfDateName} (было: {Shown(element)?.Label()})"
                    )
                    .In(language)
            ),
            (
                Fields.Reason.Key,
                new Text(
                    "The inputs have changed since the last assessment. Run Assess.",
                    "Исходные данные изменились после последней оценки. Выполните команду «Оценить»."
                ).In(language)
            ),
        ]);

    /// <summary>The estimated category; a sound or serviceable member that has no forecast cannot be said to stay so.</summary>
    public static Category CategoryIn(MemberResult result, int year) =>
        result.Forecast?.CategoryIn(year, result.Category)
        ?? (result.Category is Category.Normative or Category.Serviceable ? Category.NotAssessed : result.Category);

    private static bool IsFor(Element element, string fingerprint) =>
        MemberParameters.State.Read(element)?.EndsWith(fingerprint, StringComparison.Ordinal) == true;

    private static Text Forecast(Category category, int year) =>
        Text.Of(
            $"{Sign(category)} {category.Name()} in {year} (estimate)",
            $"{Sign(category)} {category.Name()} в {year} г. (прогноз)"
        );

    /// <summary>A number cannot differ between the instances of a group, so its members get theirs in the text.</summary>
    private static Text NumbersInWords(MemberResult result)
    {
        var numbers = result
            .ResultFields(Language.English)
            .Cells.Where(cell => cell.Value is double)
            .Select(cell => Text.Of($"{SharedParameter.For(cell.Field).Heading(withUnit: true)}: {cell.Value}"))
            .ToList();
        return numbers.Count == 0
            ? Text.Verbatim("")
            : Text.Of(
                $" In a group, only these numbers are kept up to date: {Text.Join("; ", numbers)}.",
                $" В группе обновляются только эти значения: {Text.Join("; ", numbers)}."
            );
    }
}
