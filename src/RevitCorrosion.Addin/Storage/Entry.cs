using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Addin.Storage;

/// <summary>
/// A row as the model keeps it: text by field key. Unlike a <see cref="SurveyRow"/> it also holds what cannot be
/// understood, such as a mistyped value or a later release's field, so that nothing is dropped.
/// </summary>
internal sealed class Entry : IEquatable<Entry>
{
    private readonly SortedList<string, string> cells = new(StringComparer.Ordinal);

    /// <param name="cells">A later cell replaces an earlier one of its key; a null value removes it.</param>
    public Entry(IEnumerable<(string Key, string? Value)> cells)
    {
        foreach (var (key, value) in cells)
        {
            if (value is null)
            {
                this.cells.Remove(key);
            }
            else
            {
                this.cells[key] = value;
            }
        }
    }

    private static TypingHabits StoredForm { get; } = new() { DecimalComma = () => false };

    public static Entry Empty { get; } = new([]);

    public IEnumerable<(string Key, string? Value)> Cells => cells.Select(cell => (cell.Key, (string?)cell.Value));

    public bool IsEmpty => cells.Count == 0;

    public bool HasReadings => Has(each => each.IsDamageReading);

    /// <summary>Forces that could not be read are kept and replaced like any others.</summary>
    public bool HasForces => Has(each => Fields.IsForce(each) || each == Fields.UnreadForces);

    public DateTime? Date =>
        DateTime.TryParseExact(
            this[Fields.SurveyDate.Key],
            "yyyy-MM-dd",
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var date
        )
            ? date
            : null;

    /// <summary>What was found and decided at one survey.</summary>
    public Entry Findings => Only(IsFinding);

    public Entry Forces => Only(IsForce);

    public string? this[string key] => cells.TryGetValue(key, out var value) ? value : null;

    /// <summary>Whether the field belongs to one dated survey, where the others hold for the member until they are changed.</summary>
    public static bool IsFinding(Field field) =>
        field.IsDamageReading
        || (field.Group is FieldGroup.Inspection or FieldGroup.Decision && field != Fields.Environment);

    public static bool IsForce(Field field) =>
        field.Group == FieldGroup.Forces && field != Fields.LineLoad && field != Fields.Elements;

    /// <summary>What is said about a spot without changing its calculation.</summary>
    public static bool IsRemark(Field field) =>
        field.Group == FieldGroup.Decision || field == Fields.Note || field == Fields.Photo;

    public static bool IsFact(Field field) => !IsFinding(field) && !IsForce(field);

    public static Entry Of(SurveyRow row) =>
        new(row.Cells.Select(cell => (cell.Field.Key, (string?)FieldText.Format(cell.Value))));

    /// <summary>Reads what <see cref="ToString"/> wrote.</summary>
    public static Entry Parse(string line) =>
        new(
            line.Split(['\t'], StringSplitOptions.RemoveEmptyEntries)
                .Select(cell => cell.Split(['='], 2))
                .Select(cell =>
                    cell.Length == 2
                        ? (cell[0], (string?)Regex.Unescape(cell[1]))
                        : throw new FormatException($"A stored cell has no value: {cell[0]}")
                )
        );

    /// <summary>Reads a cell's text. False if it holds no value that the field takes.</summary>
    public static bool TryParse(Field field, string text, [NotNullWhen(true)] out object? value) =>
        FieldText.TryParse(field, text, HabitsOf(text), out value, out _) && value is not null;

    public bool Has(Func<Field, bool> test)
    {
        // A loop, since this runs many times for each member.
        for (var i = 0; i < cells.Count; i++)
        {
            if (Fields.ByKey(cells.Keys[i]) is { } field && test(field))
            {
                return true;
            }
        }

        return false;
    }

    public Entry With(string key, string? value) => this[key] == value ? this : new(Cells.Append((key, value)));

    public Entry Dated(DateTime? date) => With(Fields.SurveyDate.Key, date is null ? null : FieldText.Format(date));

    public Entry Over(Entry fallback) => new(fallback.Cells.Concat(Cells));

    public Entry Only(Func<Field, bool> keep) =>
        IsEmpty ? this : new(Cells.Where(cell => Fields.ByKey(cell.Key) is { } field && keep(field)));

    public Entry Without(Func<Field, bool> drop) =>
        IsEmpty ? this : new(Cells.Where(cell => Fields.ByKey(cell.Key) is not { } field || !drop(field)));

    /// <summary>What cannot be read becomes a fault of the row, which stops its member from passing.</summary>
    public SurveyRow ToRow()
    {
        List<Cell> values = [];
        List<Problem> faults = [];
        string? defects = null;
        foreach (var (key, text) in Cells)
        {
            if (Fields.ByKey(key) is not { } field)
            {
                faults.Add(
                    new(
                        Severity.Error,
                        "unknown-field",
                        Text.Of(
                            $"The model holds the field {key}, which this version does not know. Install the latest RevitCorrosion.",
                            $"В модели есть поле {key}, неизвестное этой версии. Установите последнюю версию RevitCorrosion."
                        )
                    )
                );
            }
            else if (field == Fields.Defects)
            {
                defects = text;
            }
            else if (!FieldText.TryParse(field, text, HabitsOf(text!), out var value, out var error))
            {
                faults.Add(new(Severity.Error, "bad-value", Text.Of($"RC {field.Caption}: {error}")));
            }
            else if (value is not null)
            {
                values.Add(new(field, value));
            }
        }

        var row = new SurveyRow(values, null, faults);
        return defects is null ? row : row.WithDescribedDefects(defects);
    }

    public Text Describe() =>
        Text.Join(
            "; ",
            cells
                .OrderBy(cell => cell.Key != Fields.SurveyDate.Key)
                .Select(cell =>
                    Fields.ByKey(cell.Key) is { } field
                        ? Text.Of(
                            $"{field.Caption} {ForPeople(field, cell.Value)}{(field.Unit == Unit.None ? "" : " ")}{field.Unit.Symbol()}"
                        )
                        : Text.Of($"{cell.Key} {cell.Value}")
                )
        );

    /// <summary>The stored form: <c>key=value</c> cells between tabs, with backslash escapes.</summary>
    public override string ToString() =>
        string.Join(
            "\t",
            cells.Select(cell =>
                $"{cell.Key}={cell.Value.Replace("\\", "\\\\").Replace("\t", "\\t").Replace("\n", "\\n").Replace("\r", "\\r")}"
            )
        );

    public bool Equals(Entry? other) =>
        other is not null && cells.Count == other.cells.Count && Cells.SequenceEqual(other.Cells);

    public override bool Equals(object? obj) => Equals(obj as Entry);

    public override int GetHashCode() => StringComparer.Ordinal.GetHashCode(ToString());

    /// <summary>The stored form has decimal points, so a comma marks what a user typed and nobody could read.</summary>
    private static TypingHabits HabitsOf(string text) => text.Contains(",") ? TypingHabits.Unknown : StoredForm;

    private static Text ForPeople(Field field, string text) =>
        TryParse(field, text, out var value)
            ? new(FieldText.Display(field, value, Language.English), FieldText.Display(field, value, Language.Russian))
            : Text.Verbatim(text);
}
