namespace RevitCorrosion.Sheets.Tables;

/// <summary>Which values of a column that is not read hold their members back.</summary>
internal enum Worry
{
    /// <summary>The column cannot bear on a category, or the user has said so.</summary>
    Nothing,

    /// <summary>Free text: only what plainly describes a defect or calls for repair.</summary>
    Prose,

    /// <summary>A loss or a force: whatever is not zero, "none" or a mild defect.</summary>
    UnlessZero,

    /// <summary>Free text about damage, where a bare number is a reading.</summary>
    ProseOrNumber,

    /// <summary>A second column for a field: whatever reads as another value than the first's.</summary>
    UnlessSame,

    /// <summary>Somebody else's utilisation.</summary>
    OverOne,

    /// <summary>A defect's class of danger: all but the least.</summary>
    DangerClass,
    AnyValue,
}

/// <summary>A column that is not read.</summary>
/// <param name="Index">Its place.</param>
/// <param name="Heading">Its heading, or its letter if it has none.</param>
/// <param name="Worry">Which of its values count as unread evidence.</param>
/// <param name="Warning">Given once, if the column has anything in it.</param>
internal sealed record UnusedColumn(int Index, string Heading, Worry Worry, Problem Warning)
{
    private const int RememberedTexts = 4096;

    /// <summary>Names and places repeat on many rows, and most are harmless whatever the readings.</summary>
    private readonly HashSet<string> harmless = [];

    /// <summary>The field that it repeats.</summary>
    public Field? Repeats { get; init; }

    public bool IsForce { get; init; }

    /// <summary>Its heading speaks of corrosion, so that "light" in it means light corrosion.</summary>
    public bool IsAboutCorrosion { get; init; }

    /// <summary>Whether a cell of it may say something that would change the category.</summary>
    /// <param name="shown">The cell's text.</param>
    /// <param name="row">What was read of its row.</param>
    public bool IsEvidence(string shown, SurveyRow row) =>
        Worry != Worry.Nothing
        && !FieldText.IsEmpty(shown)
        && Worry switch
        {
            Worry.Prose => IsAlarmingProse(shown, row),
            Worry.ProseOrNumber => shown.Any(char.IsLetter) ? IsAlarmingProse(shown, row) : !IsZero(shown),
            Worry.UnlessSame => IsAnotherValue(shown, row),
            Worry.OverOne => FieldText.TryParse(Fields.Utilisation, shown, out var ratio, out _) && ratio is > 1.0,
            Worry.UnlessZero => !IsZero(shown) && !IsMild(shown, row),
            Worry.DangerClass => shown.Trim().ToUpperInvariant() is not ("В" or "C" or "С" or "НЕТ" or "NONE"),
            _ => true,
        };

    public static bool IsAlarming(string prose, SurveyRow row) =>
        prose.Any(char.IsLetter) && new DefectDescription(prose, row).IsAlarming;

    private static bool IsZero(string shown) =>
        shown.Contains('0') && shown.All(sign => sign is '0' or '.' or ',' or '-' or ' ' or '%');

    private bool IsAnotherValue(string shown, SurveyRow row) =>
        FieldText.TryParse(Repeats!, shown, out var value, out _)
        && Lookalikes.Fold(FieldText.Format(value ?? ""))
            != Lookalikes.Fold(FieldText.Format(row.Value(Repeats!) ?? ""));

    private bool IsAlarmingProse(string shown, SurveyRow row)
    {
        if (harmless.Contains(shown))
        {
            return false;
        }

        if (IsAlarming(shown, SurveyRow.Empty))
        {
            return IsAlarming(shown, row);
        }

        if (harmless.Count < RememberedTexts)
        {
            harmless.Add(shown);
        }

        return false;
    }

    private bool IsMild(string shown, SurveyRow row)
    {
        if (IsForce || !shown.Any(char.IsLetter))
        {
            return false;
        }

        var described = new DefectDescription(shown, row);
        if (described.Unread.Count > 0 && IsAboutCorrosion)
        {
            described = new($"коррозия {shown}", row);
        }

        var isMeasured = row.Cells.Any(cell => FieldText.IsLoss(cell.Field) || FieldText.IsRemainder(cell.Field));
        return described is { Unread.Count: 0, IsAlarming: false } && (isMeasured || described.Keys is ["none"]);
    }
}
