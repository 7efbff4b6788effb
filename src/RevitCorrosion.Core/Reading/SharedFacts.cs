using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>The fields that describe a whole member, so that one row's value serves the others.</summary>
internal static class SharedFacts
{
    /// <summary>The first value of each such field.</summary>
    public static SurveyRow Of(IEnumerable<SurveyRow> rows)
    {
        var cells = new List<Cell>(16);
        foreach (var row in rows)
        {
            foreach (var cell in row.CellArray)
            {
                if (IsShared(cell.Field, row) && !Holds(cells, cell.Field))
                {
                    cells.Add(cell);
                }
            }
        }

        return new(cells);
    }

    /// <summary>Whether a row gives such a field another value than the spot has.</summary>
    public static bool Differ(SurveyRow row, SurveyRow spot)
    {
        foreach (var (field, value) in row.CellArray)
        {
            if (field.Group == FieldGroup.Identity || !IsShared(field, row) || spot.Value(field) is not { } held)
            {
                continue;
            }

            if (!held.Equals(value) && FieldText.Format(held) != FieldText.Format(value))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsShared(Field field, SurveyRow row)
    {
        // A place that is typed beside a reading is that reading's alone.
        if (field == Fields.SpotFrom || field == Fields.SpotTo)
        {
            return !row.IsSurveyed;
        }

        var isOfOneRow =
            field.Group is FieldGroup.Inspection or FieldGroup.Forces or FieldGroup.Decision or FieldGroup.Result;
        return !isOfOneRow || field == Fields.Environment || field == Fields.Cover;
    }

    private static bool Holds(List<Cell> cells, Field field)
    {
        foreach (var cell in cells)
        {
            if (cell.Field == field)
            {
                return true;
            }
        }

        return false;
    }
}
