using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>Which sign of N is compression in each of a member's rows.</summary>
internal sealed class SignOfN(List<SurveyRow> rows, SurveyDefaults defaults)
{
    private readonly List<SurveyRow> stating = rows.FindAll(row => row.Has(Fields.AxialSign));
    private readonly string? byDefault = defaults.Row.Words(Fields.AxialSign);

    public bool IsStated(SurveyRow row) => Of(row) is not null;

    public bool IsCompressionNegative(SurveyRow row) => Of(row) == "compression-negative";

    /// <summary>A sign that is typed beside forces speaks only for its own file: another may come from another program.</summary>
    private string? Of(SurveyRow row)
    {
        if (stating.Count == 0)
        {
            return byDefault;
        }

        var speaker = row.Has(Fields.AxialSign)
            ? row
            : stating.Find(other => other.Source?.File == row.Source?.File && other.HasForces)
                ?? stating.Find(other => !other.HasForces);
        return speaker?.Words(Fields.AxialSign) ?? byDefault;
    }
}
