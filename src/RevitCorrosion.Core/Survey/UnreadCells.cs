namespace RevitCorrosion.Core.Survey;

/// <summary>Keeps on a row what was said of its member and not understood. Being a cell, it is stored wherever the row is.</summary>
public static class UnreadCells
{
    private const int LongestQuotation = 300;

    /// <summary>The row with one more thing unread. What was read of it still counts, but its member cannot get category I or II.</summary>
    /// <param name="row">The row as far as it was read.</param>
    /// <param name="quotation">The user's own words, with their heading.</param>
    /// <param name="isForce">Whether it is likely a force.</param>
    public static SurveyRow WithUnread(this SurveyRow row, string quotation, bool isForce = false)
    {
        // It must last as long as the data that it came with, and no longer.
        var goesWithForces = !row.IsSurveyed && (isForce || row.HasForces);
        var field = goesWithForces ? Fields.UnreadForces : Fields.Unread;
        var text = row.Words(field) is { } earlier ? $"{earlier} | {quotation}" : quotation;
        var kept = text.Length > LongestQuotation ? text.Substring(0, LongestQuotation) + "…" : text;
        return new([.. row.Cells.Where(cell => cell.Field != field), new(field, kept)], row.Source, row.Faults);
    }

    /// <summary>The row with the defects that a text describes, and with the rest of the text unread.</summary>
    public static SurveyRow WithDescribedDefects(this SurveyRow row, string text)
    {
        var described = new DefectDescription(text, row);
        var read = described.Keys.Count > 0 ? row.With(Fields.Defects, described.Keys.ToArray()) : row;
        return described.Unread.Count > 0
            ? read.WithUnread($"{Fields.Defects.Key}: {string.Join("; ", described.Unread)}")
            : read;
    }
}
