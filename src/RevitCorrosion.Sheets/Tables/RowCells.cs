using System.Text.RegularExpressions;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>The cells of one row under the columns that are read. One instance serves all the rows of a table.</summary>
internal sealed class RowCells(Layout layout, SheetOptions options)
{
    private readonly List<Column> described = [];
    private readonly Column[] columns = [.. layout.Columns];

    public List<Cell> Values { get; } = [];

    public List<Problem> Faults { get; } = [];

    /// <summary>Cells that were understood only in part. What was understood of them is among the values.</summary>
    public List<(Column Column, string Text)> Unread { get; } = [];

    public bool HasNumber { get; private set; }

    public void Read(RawRow row, RowSource source, SurveyRow? above)
    {
        Values.Clear();
        Faults.Clear();
        Unread.Clear();
        described.Clear();
        HasNumber = false;
        foreach (var column in columns)
        {
            var cell = row[column.Index];
            var value = column.Read(cell, out var error);
            HasNumber |= value is double;
            if ((error is not null || value is string) && above is not null && IsDitto(cell.Text))
            {
                Repeat(column, above);
                continue;
            }

            if (error is not null && column.Field == Fields.Kind && ReadAsRole(cell.Text))
            {
                continue;
            }

            if (error is not null && cell.Kind != CellKind.Error && ReadInPart(column, cell, ref value))
            {
                error = null;
            }

            if (value is not null)
            {
                error = Add(column, value);
            }

            if (error is not null)
            {
                Faults.Add(new(Severity.Error, "bad-value", error, source, column.Field.Key));
            }
        }

        if (options.CompressionNegative)
        {
            TurnAxialForce();
        }

        // A size in a description is held against the row's readings, so these come last.
        foreach (var column in described)
        {
            ReadDescription(column, row[column.Index].Shown);
        }
    }

    public int IndexOf(Field field)
    {
        for (var i = 0; i < Values.Count; i++)
        {
            if (Values[i].Field == field)
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>
    /// A row that states its own sign keeps it. Any other is marked as settled, so that nothing asks about it
    /// or turns it again.
    /// </summary>
    private void TurnAxialForce()
    {
        var at = IndexOf(Fields.N);
        if (at < 0 || IndexOf(Fields.AxialSign) >= 0)
        {
            return;
        }

        var force = 0 - (double)Values[at].Value;
        Values[at] = new(Fields.N, force);
        Values.Add(new(Fields.AxialSign, "compression-positive"));
    }

    /// <summary>People write a brace or a chord where the kind is asked for.</summary>
    private bool ReadAsRole(string? text)
    {
        var hasOwnColumn = Array.Exists(columns, column => column.Field == Fields.Role);
        if (hasOwnColumn || !FieldText.TryParse(Fields.Role, text, out var role, out _) || role is null)
        {
            return false;
        }

        Values.Add(new(Fields.Role, role));
        return true;
    }

    private static bool IsDitto(string? text) =>
        text is { Length: > 0 and <= 7 }
        && !char.IsDigit(text[text.Length - 1])
        && text.Trim(' ', '-', '–', '—').ToLowerInvariant()
            is "то же"
                or "тоже"
                or "\""
                or "»"
                or "//"
                or "〃"
                or "ditto"
                or "same";

    /// <summary>The row above has had its sign turned already, and what was unread of its defects is unread here too.</summary>
    private void Repeat(Column column, SurveyRow above)
    {
        if (above.Value(column.Field) is { } value && IndexOf(column.Field) < 0)
        {
            var isTurned = column.Field == Fields.N && options.CompressionNegative;
            Values.Add(new(column.Field, isTurned ? 0 - (double)value : value));
        }

        if (column.Field.IsDamageReading && above.Words(Fields.Unread) is { } unread)
        {
            Unread.Add((column, unread));
        }
        else if (above.Faults.Count > 0)
        {
            Faults.AddRange(above.Faults.Where(fault => fault.Column == column.Field.Key));
        }
    }

    private static object? Joined(Field field, object earlier, object later) =>
        (earlier, later) switch
        {
            (double[] first, double[] second) => first.Concat(second).ToArray(),
            (string[] first, string[] second) => first.Union(second).ToArray(),
            (double first, double second) when FieldText.IsLoss(field) => Math.Max(first, second),
            (double first, double second) when FieldText.IsRemainder(field) => Math.Min(first, second),
            (string first, string second) when field == Fields.Note || field == Fields.Photo => $"{first}; {second}",
            // Of two grades the checks take the lower.
            (string first, string second) when field == Fields.Material && first != second => $"{first} + {second}",
            (string first, string second) when field == Fields.SurveyorCategory => Worse(field, first, second),
            _ => earlier.Equals(later) ? earlier : null,
        };

    private static string Worse(Field field, string first, string second) =>
        field.Choices.Last(choice => choice.Key == first || choice.Key == second).Key;

    /// <summary>Whether a cell that is no value of its field can be made use of all the same, so that its row is not rejected.</summary>
    private bool ReadInPart(Column column, RawCell cell, ref object? value)
    {
        var text = cell.Shown.Trim();
        if (column.Field == Fields.Defects && cell.Kind == CellKind.Text)
        {
            described.Add(column);
            return true;
        }

        if (column.Field == Fields.SurveyorCategory)
        {
            if (!Patterns.NoWorse.IsMatch(text))
            {
                Unread.Add((column, text));
            }

            return true;
        }

        // "Более 30 %" is at least 30 %, and how much more is unknown.
        var isLoss = FieldText.IsLoss(column.Field);
        var open = (isLoss ? Patterns.MoreThan : Patterns.LessThan).Match(text);
        if (open.Success && (isLoss || FieldText.IsRemainder(column.Field)))
        {
            value = column.Read(RawCell.Of(text.Substring(open.Length)), out _);
            if (value is not null)
            {
                Unread.Add((column, text));
            }
        }

        return value is not null;
    }

    private void ReadDescription(Column column, string text)
    {
        var description = new DefectDescription(text, new(Values));
        if (description.Keys.Count > 0)
        {
            Add(column, description.Keys.ToArray());
        }

        if (description.Unread.Count > 0)
        {
            Unread.Add((column, string.Join("; ", description.Unread)));
        }
    }

    /// <summary>Columns of one field add up where they are lists or notes, give the worst where they are readings, and must otherwise agree.</summary>
    private Text? Add(Column column, object value)
    {
        var field = column.Field;
        var at = column.IsRepeat ? IndexOf(field) : -1;
        if (column.Yields && !AddsToMeasured(value, at))
        {
            return null;
        }

        if (at < 0)
        {
            Values.Add(new(field, value));
            return null;
        }

        var earlier = Values[at].Value;
        var joined = Joined(field, earlier, value);
        Values[at] = new(field, joined ?? earlier);
        return joined is null ? Disagreement(earlier, value) : null;
    }

    /// <summary>A nominal thickness counts only where it is the least, and never makes a member surveyed. A design value fills a gap.</summary>
    private bool AddsToMeasured(object value, int measured)
    {
        if (value is not double[] sizes)
        {
            return measured < 0;
        }

        return measured >= 0
            ? sizes.Min() < ((double[])Values[measured].Value).Min()
            : Values.Exists(cell => cell.Field.IsDamageReading);
    }

    private static Text Disagreement(object first, object second) =>
        Text.Of(
            $"Two columns give this field, as “{first}” and “{second}”. Keep one column, and give each further value a row of its own.",
            $"Это поле задано в двух столбцах: «{first}» и «{second}». Оставьте один столбец, а каждому значению отведите свою строку."
        );

    private static class Patterns
    {
        private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

        public static readonly Regex MoreThan = new(
            @"^(>=?|≥|более|больше|свыше|св\.|от|не менее|over|more than|at least)\s*",
            Options
        );
        public static readonly Regex LessThan = new(@"^(<=?|≤|менее|меньше|не более|under|less than)\s*", Options);
        public static readonly Regex NoWorse = new(
            @"^((исправн|хорош|удовл|работосп|нормальн|норм)\w*\.?( состояние)?|good|fair|sound|satisfactory|ok|not.(assessed|surveyed)|не (оценено|обследовано))$",
            Options
        );

        // Without it the runtime may build the patterns before they are needed.
        static Patterns() { }
    }
}
