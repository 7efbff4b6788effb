using System.Text.RegularExpressions;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>A column that gives a field its values.</summary>
internal sealed class Column(int index, Field field, TypingHabits habits)
{
    private const int RememberedTexts = 4096;

    private readonly Dictionary<string, object?> remembered = [];

    public int Index => index;

    public Field Field { get; } = field;

    /// <summary>An earlier column gives the same field.</summary>
    public bool IsRepeat { get; init; }

    /// <summary>Another column gives the measured value, and this one the nominal or the average.</summary>
    public bool Yields { get; init; }

    /// <summary>A Revit schedule prints lengths in millimetres without saying so.</summary>
    public bool MayBeMillimetres { get; init; }

    /// <summary>Given once, if the column has anything in it.</summary>
    public Problem? Warning { get; init; }

    /// <summary>As the sheet has it.</summary>
    public string Heading { get; init; } = "";

    /// <summary>Whether losing this field's value could let a member pass that should not.</summary>
    public static bool IsCritical(Field field) =>
        field.IsDamageReading
        || field == Fields.MuX
        || field == Fields.MuY
        || field.Unit is Unit.Kilonewton or Unit.KilonewtonMetre or Unit.KilonewtonPerMetre;

    /// <summary>Null is an empty cell, or one that could not be read, and then the error says why.</summary>
    public object? Read(RawCell cell, out Text? error)
    {
        var value = ReadAsHeaded(cell, out error);
        if (error is not null && MayBeMillimetres && ReadAsHeaded(RawCell.Of(cell.Shown + " mm"), out _) is { } length)
        {
            error = null;
            return length;
        }

        return value;
    }

    private object? ReadAsHeaded(RawCell cell, out Text? error)
    {
        object? value = null;
        error = null;
        switch (cell.Kind)
        {
            case CellKind.Text when Field.Type is FieldType.Number or FieldType.Text:
                FieldText.TryParse(Field, cell.Text, habits, out value, out error);
                break;
            case CellKind.Text when !remembered.TryGetValue(cell.Text!, out value):
                if (
                    FieldText.TryParse(Field, cell.Text, habits, out value, out error)
                    && remembered.Count < RememberedTexts
                )
                {
                    remembered[cell.Text!] = value;
                }

                break;
            case CellKind.Number:
                FieldText.TryAccept(Field, cell.Number, habits, out value, out error);
                break;
            case CellKind.Date when Field.Type is not (FieldType.Date or FieldType.Text):
                error = Text.Of(
                    $"Excel has turned this value into the date {cell.Shown}. Format the column as a number or as text and type it again.",
                    $"Excel превратил это значение в дату {cell.Shown}. Задайте столбцу числовой или текстовый формат и введите значение заново."
                );
                break;
            case CellKind.Date or CellKind.Percent:
                FieldText.TryParse(Field, cell.Shown, habits with { DecimalComma = () => false }, out value, out error);
                break;
            case CellKind.Error:
                error = cell.Text switch
                {
                    "=" => new(
                        "The formula has no saved value. Open the workbook in Excel and save it.",
                        "У формулы нет сохранённого значения. Откройте книгу в Excel и сохраните её."
                    ),
                    "#" => new(
                        "The cell holds an error or a logical value. Correct its formula.",
                        "В ячейке ошибка или логическое значение. Исправьте формулу."
                    ),
                    _ => Text.Of(
                        $"The cell holds the error {cell.Text}. Correct its formula.",
                        $"В ячейке ошибка {cell.Text}. Исправьте формулу."
                    ),
                };
                break;
        }

        return value;
    }

    /// <summary>Excel makes a date of a name such as 1-2 or 3/5, and saves it in a text file as 01.фев or 2-Jan.</summary>
    public bool IsNameTurnedDate(RawCell cell) =>
        Field.Type == FieldType.Text
        && Field.Group is FieldGroup.Identity or FieldGroup.Member or FieldGroup.Reinforcement
        && (
            cell.Kind == CellKind.Date
            || (
                cell.Text is { Length: >= 5 and <= 10 } text
                && text.IndexOfAny(DateSigns) >= 0
                && MayBeDate(text)
                && Dates.Pattern.IsMatch(text)
            )
        );

    private static char[] DateSigns { get; } = ['.', '-', '/'];

    private static bool MayBeDate(string text) =>
        char.IsDigit(text[0]) || (char.IsLower(text[2]) && !char.IsLetter(text[3]));

    private static class Dates
    {
        private const string Month =
            "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек)";

        public static readonly Regex Pattern = new(
            $@"^(\d\d?[.-]{Month}([.-]\d\d)?|{Month}[.-]\d\d|\d\d?[./]\d\d?[./](19|20)\d\d|(19|20)\d\d-\d\d-\d\d)$",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
    }
}
