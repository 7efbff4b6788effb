using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace RevitCorrosion.Core.Survey;

/// <summary>Holds a value that a program supplies to the same types, ranges and choices as one that a person types.</summary>
internal static class CellValue
{
    /// <summary>Whether the value is already in its stored form and allowed.</summary>
    public static bool IsValid(Field field, object value) =>
        (field.Type, value) switch
        {
            (FieldType.Number, double number) => IsInRange(field, number),
            (FieldType.Text, string) or (FieldType.Date, DateTime) => true,
            (FieldType.Choice, string key) => IsKey(field, key),
            (FieldType.NumberList, double[] { Length: > 0 } numbers) => AreInRange(field, numbers),
            (FieldType.ChoiceList, string[] { Length: > 0 } keys) => AreKeys(field, keys),
            _ => false,
        };

    /// <summary>Reads any other value as if it had been typed, so that a caption or a whole number of any type serves.</summary>
    public static bool TryConvert(Field field, object given, out object? value, [NotNullWhen(false)] out Text? error)
    {
        var habits = given is string ? TypingHabits.Unknown : TypingHabits.Unknown with { DecimalComma = () => false };
        if (given is double.NaN or float.NaN)
        {
            // As text it would read as "not measured".
            (value, error) = (null, FieldText.Unusable(field, "NaN"));
            return false;
        }

        return FieldText.TryParse(field, AsText(given), habits, out value, out error);
    }

    private static string AsText(object value) =>
        value switch
        {
            string text => text,
            bool yes => yes ? "yes" : "no",
            DateTime date => FieldText.Format(date),
            DateTimeOffset date => FieldText.Format(date.DateTime),
            IEnumerable items => string.Join("; ", items.Cast<object>().Select(AsText)),
            IConvertible number => number.ToString(CultureInfo.InvariantCulture),
            IFormattable other => other.ToString(null, CultureInfo.InvariantCulture),
            _ => value.ToString() ?? "",
        };

    /// <summary>A result is the product's own figure, and is kept whatever it is. A model may hold a member shorter than anyone would type.</summary>
    private static bool IsInRange(Field field, double number) =>
        (number >= field.Min && number <= field.Max)
        || field.Group == FieldGroup.Result
        || (field == Fields.Length && number > 0 && number < field.Min);

    private static bool AreInRange(Field field, double[] numbers) =>
        Array.TrueForAll(numbers, each => IsInRange(field, each));

    private static bool AreKeys(Field field, string[] keys) => Array.TrueForAll(keys, key => IsKey(field, key));

    private static bool IsKey(Field field, string key)
    {
        for (var i = 0; i < field.Choices.Count; i++)
        {
            if (field.Choices[i].Key == key)
            {
                return true;
            }
        }

        return false;
    }
}
