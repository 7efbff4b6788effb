using System.Text.RegularExpressions;
using RevitCorrosion.Sheets.Files;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>Tells the rows that are not about a member: totals, subheadings, signatures and the groups of a schedule.</summary>
internal sealed class Captions(Layout layout)
{
    private static readonly string[] TotalStarts =
    [
        "total",
        "totals",
        "subtotal",
        "grand total",
        "итого",
        "итог",
        "общий итог",
        "всего",
    ];

    /// <summary>These also start ordinary names, so they mark a total only when they stand alone.</summary>
    private static readonly string[] TotalWords = ["sum", "average", "сумма", "среднее"];

    private static readonly Regex LevelName = new(
        @"(?<!\p{L})(этаж|уровень|отм|ярус|подвал|level|storey|floor|basement)(?!\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly Regex Count = new(@":\s*\d+$");

    /// <summary>The title of the schedule's group that the rows are in.</summary>
    private string? group;

    /// <summary>That title, where it is a level's name.</summary>
    public string? Level { get; private set; }

    public static bool IsName(Field field) =>
        field == Fields.Mark || field == Fields.GlobalId || field == Fields.ElementId;

    /// <summary>The row's first cell says so, and nothing else in it names a member.</summary>
    public bool IsTotal(RawRow row)
    {
        var first = row.Cells.FindIndex(cell => !cell.IsEmpty);
        return first >= 0
            && row[first].Text is { Length: >= 3 } text
            && char.IsLetter(text[1])
            && SaysTotal(text.TrimEnd(' ', ':', '.'))
            && !NamesMember(row, first);
    }

    /// <summary>Whether the row opens or closes a group of a Revit schedule: "Этаж 1", "Этаж 1: 12".</summary>
    public bool TakeGroup(RawRow row)
    {
        if (!layout.IsRevitSchedule || row[0].Text?.Trim() is not { } text)
        {
            return false;
        }

        var title = Count.Replace(text, "");
        var isLone = row.Cells.Count(cell => !cell.IsEmpty) == 1;
        var hasCount = title != text;
        if (hasCount && (title == group || !isLone))
        {
            group = Level = null;
            return true;
        }

        if (isLone)
        {
            group = title;
            Level = LevelName.IsMatch(title) ? title : Level;
        }

        return isLone;
    }

    /// <summary>A subheading or a signature: several words, a level's name or a merged cell, alone in the row.</summary>
    public static string? Of(RawRow row, RowCells cells)
    {
        if (
            cells.Values.Count + cells.Faults.Count > 1
            || row.Cells.FindAll(cell => !cell.IsEmpty) is not [{ Kind: CellKind.Text, Text: { } text }]
            || FieldText.IsEmpty(text)
        )
        {
            return null;
        }

        var isPhrase = text.Trim().Contains(' ') && text.Count(char.IsLetter) >= 8;
        var isMarkup = text[0] == '#' || !text.Any(char.IsLetterOrDigit);
        var isMerged = row.Cells.Exists(cell => cell.Kind == CellKind.Spanned);
        var isInput =
            cells.Unread.Count > 0
            || cells.Values.Exists(cell => cell.Field.Group == FieldGroup.Inspection)
            || cells.Faults.Exists(fault => Column.IsCritical(Fields.ByKey(fault.Column!)!));
        return
            !isInput
            && (
                isPhrase
                || isMarkup
                || isMerged
                || LevelName.IsMatch(text)
                || UnusedColumn.IsAlarming(text, SurveyRow.Empty)
            )
            ? text
            : null;
    }

    private static bool SaysTotal(string label) =>
        TotalWords.Contains(label, StringComparer.OrdinalIgnoreCase)
        || Array.Exists(TotalStarts, start =>
            label.StartsWith(start, StringComparison.OrdinalIgnoreCase)
            && (label.Length == start.Length || label[start.Length] is ' ' or ':' or ',')
        );

    private bool NamesMember(RawRow row, int labelIndex) =>
        layout.Columns.Exists(column =>
            column.Index == labelIndex
                ? column.Field == Fields.Note
                : IsName(column.Field) && row[column.Index] is { IsEmpty: false } name && name.Shown.Any(char.IsLetter)
        );
}
