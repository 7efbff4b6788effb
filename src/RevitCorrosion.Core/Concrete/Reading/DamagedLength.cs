using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

internal static class DamagedLength
{
    /// <summary>Where along a member its corrosion spot starts and ends, in mm; the whole length unless the row says less.</summary>
    public static (double From, double To) Read(SurveyRow row, double length)
    {
        var (from, to) = (
            1000 * row.Number(Fields.SpotFrom) ?? 0,
            Math.Min(1000 * row.Number(Fields.SpotTo) ?? length, length)
        );
        return from <= to
            ? (from, to)
            : throw new CannotAssessException(
                new(
                    "The corrosion spot must start before it ends, and within the member.",
                    "Очаг коррозии должен начинаться раньше, чем заканчивается, и в пределах элемента."
                ),
                Fields.SpotFrom
            );
    }
}
