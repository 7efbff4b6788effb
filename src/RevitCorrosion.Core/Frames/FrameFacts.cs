using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Frames;

/// <summary>What the analysis knows of a member besides its forces. It travels on their rows, and goes when they do.</summary>
/// <param name="Note">On the length factor, where the frame as drawn needs one over 1.</param>
internal sealed record FrameFacts(SurveyRow Row, Text? Note)
{
    /// <param name="lengthFactor">In the frame's plane; null for a member that is not upright.</param>
    public static FrameFacts Of(Span span, SpanSection section, LengthFactor? lengthFactor, AssessmentOptions options)
    {
        var row = SurveyRow.Empty.With(Fields.AxialSign, "compression-positive").With(Fields.ForcesSource, "frame");
        if (section.IsConcrete)
        {
            row = row.With(Fields.LongTermShare, Given(Fields.LongTermShare) is null ? 100 : null);

            // Only a line load that presses across a beam from above eases its shear.
            var isOnTop = !span.IsUpright && span.Member.HorizontalLoadKnM == 0 && Given(Fields.LineLoad) is > 0.0;
            row = row.With(Fields.TopLoad, isOnTop && Given(Fields.TopLoad) is null ? Math.Abs(span.Across) : null);
        }

        var field = section.AboutX ? Fields.MuX : Fields.MuY;
        if (lengthFactor is not { } found || Given(field) is not null)
        {
            return new(row, null);
        }

        var sway = (string?)Given(Fields.Sway);
        var isSaidToSway = sway == "both" || sway == (section.AboutX ? "strong-axis" : "weak-axis");
        var isCantilever = Given(Fields.Supports) is "cantilever";
        var swaying = Rounded(found.Swaying);
        var held = Rounded(found.Held);
        if (sway is not null && !isSaidToSway && swaying > held && !isCantilever)
        {
            return new(row.With(field, held), HeldByOthers(swaying));
        }

        // What the engineer says of sway, or of a free end, is not made milder by the frame as drawn.
        var isFree = isCantilever || (isSaidToSway && swaying == held);
        var factor = isFree ? Math.Max(swaying, Rounded(2 * found.Held)) : swaying;
        return new(row.With(field, factor), factor > 1 ? Found(field, factor) : null);

        double Rounded(double value) => Math.Min(Math.Round(value, 2), field.Max);

        object? Given(Field wanted) => FrameInput.Cell(span.Member, wanted) ?? options.Defaults.Value(wanted);
    }

    private static Text Found(Field field, double factor) =>
        Text.Of(
            $"In the frame's plane the analysis gives the length factor {field.Key} = {factor}.",
            $"В плоскости рамы по её расчёту принят коэффициент длины {field.Key} = {factor}."
        );

    private static Text HeldByOthers(double factor) =>
        Text.Of(
            $"The frame as drawn can sway, with a length factor of {factor}; by the field sway, something else holds it.",
            $"Рама по схеме может смещаться (коэффициент длины {factor}); согласно полю sway её удерживают другие конструкции."
        );
}
