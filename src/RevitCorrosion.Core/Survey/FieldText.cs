using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace RevitCorrosion.Core.Survey;

/// <summary>What a sheet's heading and its other cells say about how a cell is to be read.</summary>
public sealed record TypingHabits
{
    public static TypingHabits Unknown { get; } = new();

    /// <summary>Turns a number without a unit of its own into the field's unit.</summary>
    public double UnitFactor { get; init; } = 1;

    /// <summary>Whether the decimal sign is a comma. Asked only about a number such as 1,250, which reads both ways.</summary>
    public Func<bool?>? DecimalComma { get; init; }

    /// <summary>Whether the day comes first. Asked only about a date such as 03/04/2025.</summary>
    public Func<bool?>? DayFirst { get; init; }
}

/// <summary>Turns what a person typed into a field's value, and a value into text that reads back the same.</summary>
public static class FieldText
{
    private static readonly HashSet<string> NotMeasured =
    [
        .. "n/a|n.a.|na|not measured|no data|н/д|н.д.|н/и|нет данных|не изм.|не измерялось|не измерялась|не измерено"
            .Split('|')
            .Select(Lookalikes.Fold),
    ];

    /// <summary>An empty cell or a dash succeeds with a null value: not measured.</summary>
    public static bool TryParse(Field field, string? typed, out object? value, [NotNullWhen(false)] out Text? error) =>
        TryParse(field, typed, TypingHabits.Unknown, out value, out error);

    /// <inheritdoc cref="TryParse(Field, string?, out object?, out Text?)"/>
    public static bool TryParse(
        Field field,
        string? typed,
        TypingHabits habits,
        out object? value,
        [NotNullWhen(false)] out Text? error
    )
    {
        var mayBePlainNumber = field.Type == FieldType.Number && typed?.Length > 0;
        value = mayBePlainNumber ? TypedNumber.ReadPlain(field, typed!, habits.UnitFactor) : null;
        error = null;
        if (value is not null)
        {
            return true;
        }

        var text = Clean(typed);
        if (IsDashes(text))
        {
            return true;
        }

        value = field.Type switch
        {
            FieldType.Number => TypedNumber.Read(field, text, habits, out error),
            FieldType.NumberList => TypedNumber.ReadList(field, text, habits, out error),
            FieldType.Date => TypedDate.Read(text, habits, out error),
            FieldType.Choice => TypedChoice.Read(field, text),
            FieldType.ChoiceList when field == Fields.Defects => ReadDefects(text, out error),
            FieldType.ChoiceList => TypedChoice.ReadList(field, text, out error),
            _ => text,
        };
        if (value is null && TypedBound.Read(field, text, habits) is { } worseEnd)
        {
            value = field.Type == FieldType.NumberList ? new[] { worseEnd } : worseEnd;
            error = null;
        }

        if (value is null && !IsEmpty(text))
        {
            error ??= Unusable(field, text);
        }

        return error is null;
    }

    /// <summary>Takes a number that needs no reading, such as a numeric cell's, if the field allows it.</summary>
    public static bool TryAccept(
        Field field,
        double number,
        TypingHabits habits,
        out object? value,
        [NotNullWhen(false)] out Text? error
    )
    {
        if (field.Type == FieldType.Number && TypedNumber.InRange(field, number, habits.UnitFactor) is { } allowed)
        {
            (value, error) = (allowed, null);
            return true;
        }

        var text = number.ToString("G15", CultureInfo.InvariantCulture);
        if (field.Choices.Count > 0 && text.Contains('.') && TypedChoice.Read(field, text + "0") is not null)
        {
            (value, error) = (
                null,
                Text.Of(
                    $"As a number, item {text} cannot be told from item {text}0. Format the column as text, or type the item's name.",
                    $"В числовой ячейке пункт {text} не отличить от пункта {text}0. Задайте столбцу текстовый формат или введите название."
                )
            );
            return false;
        }

        return TryParse(field, text, habits with { DecimalComma = () => false }, out value, out error);
    }

    /// <summary>Whether the text says "not measured": nothing, a dash or words such as n/a.</summary>
    public static bool IsEmpty(string? typed) =>
        Clean(typed) is var text && (IsDashes(text) || NotMeasured.Contains(Lookalikes.Fold(text)));

    /// <summary>Whether the field is a depth or a loss, where more is worse and 0 is sound.</summary>
    public static bool IsLoss(Field field) => TypedBound.IsLoss(field);

    /// <summary>Whether the field is a thickness or a diameter that is left, where less is worse.</summary>
    public static bool IsRemainder(Field field) => TypedBound.IsRemainder(field);

    /// <summary>What turns a number in the named unit (тс, cm, kgf/cm²) into the field's unit; null if it is no unit of that quantity.</summary>
    public static double? UnitFactor(Field field, string unit) => UnitNames.Factor(field.Unit, unit);

    /// <summary>The stored form: keys, decimal points and ISO dates.</summary>
    public static string Format(object value) =>
        value switch
        {
            double number => number.ToString("R", CultureInfo.InvariantCulture),
            DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            IEnumerable<double> numbers => string.Join("; ", numbers.Select(number => Format(number))),
            IEnumerable<string> keys => string.Join("; ", keys),
            _ => (string)value,
        };

    /// <summary>The form for people, without the unit: captions, and the language's decimal sign and dates.</summary>
    public static string Display(Field field, object value, Language language) =>
        value switch
        {
            double number => NumberStyle.Of(language).Number(number, "0.##########"),
            DateTime date => NumberStyle.Of(language).Date(date),
            IEnumerable<double> numbers => string.Join(
                "; ",
                numbers.Select(number => Display(field, number, language))
            ),
            IEnumerable<string> keys => string.Join("; ", keys.Select(key => Display(field, key, language))),
            _ => field.Choices.FirstOrDefault(choice => choice.Key.Equals(value))?.Caption.In(language)
                ?? (string)value,
        };

    /// <summary>What the field accepts, in words.</summary>
    public static Text Expected(Field field) =>
        field.Type switch
        {
            FieldType.Number => Text.Of($"a number {Range(field)}", $"число {Range(field)}"),
            FieldType.NumberList => Text.Of(
                $"numbers {Range(field)}, separated by semicolons",
                $"числа {Range(field)} через точку с запятой"
            ),
            FieldType.Date => new("a date such as 2025-03-14", "дата, например 14.03.2025"),
            FieldType.Text => new("text", "текст"),
            _ when field.Choices.Count > 8 => new("names from the template's list", "названия из списка в шаблоне"),
            _ => Text.Join(", ", field.Choices.Select(choice => choice.Caption)),
        };

    internal static Text Unusable(Field field, string text)
    {
        var shown = text.Length > 60 ? text.Substring(0, 60) + "…" : text;
        return Text.Of(
            $"“{shown}” cannot be used: expected {Expected(field)}.",
            $"«{shown}» не подходит. Допускается: {Expected(field)}."
        );
    }

    internal static bool IsDash(char sign) => sign is '-' or '−' or (>= '‐' and <= '―');

    private static string[]? ReadDefects(string text, out Text? error)
    {
        var described = new DefectDescription(text);
        error = described.Unread is [var phrase, ..] ? Unusable(Fields.Defects, phrase) : null;
        return error is null && described.Keys.Count > 0 ? [.. described.Keys] : null;
    }

    private static Text Range(Field field)
    {
        var unit = field.Unit == Unit.None ? Text.Verbatim("") : Text.Of($" {field.Unit.Symbol()}");
        return Text.Of($"from {field.Min} to {field.Max}{unit}", $"от {field.Min} до {field.Max}{unit}");
    }

    private static string Clean(string? typed)
    {
        static bool IsInvisible(char sign) =>
            sign is '\0' or '\uFEFF' or (>= '\u200B' and <= '\u200F') or '\u2060' or '\u00AD';
        foreach (var sign in typed ??= "")
        {
            if (IsInvisible(sign))
            {
                return string.Concat(typed.Where(each => !IsInvisible(each))).Trim();
            }
        }

        return typed.Trim();
    }

    private static bool IsDashes(string text) =>
        text.Length == 0 || (IsDash(text[0]) && IsDash(text[text.Length - 1]) && text.All(IsDash));
}
