using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Assessing;

/// <summary>The category that the engineer set in place of the proposed one.</summary>
/// <param name="Verdict">Null where the proposed category stands.</param>
/// <param name="Problem">Why an override was not applied.</param>
internal sealed record EngineersDecision(Verdict? Verdict, Problem? Problem = null)
{
    private static readonly EngineersDecision None = new(Verdict: null);

    public static EngineersDecision Of(Inspection latest, Verdict proposed)
    {
        var row = latest.Rows.Where(each => Stands(each, latest)).OrderByDescending(CategoryOf).FirstOrDefault();
        if (row is null || CategoryOf(row) is not { } category)
        {
            return None;
        }

        if (row.Words(Fields.OverrideReason) is { } reason && !string.IsNullOrWhiteSpace(reason))
        {
            return new(new Verdict(category, Basis.Override, Overridden(reason, proposed.Category)));
        }

        var missing = NeedsReason(category);
        var problem = new Problem(
            Severity.Error,
            "override-without-reason",
            missing,
            row.Source,
            Fields.OverrideReason.Key
        );

        // The engineer thinks worse of it than the rule does, so it must not be shown as safe meanwhile.
        var isHeldBack = category > Category.NotAssessed && proposed.Category < Category.NotAssessed;
        return new(isHeldBack ? new Verdict(Category.NotAssessed, Basis.MissingData, missing) : null, problem);
    }

    private static Category? CategoryOf(SurveyRow row) => Categories.FromKey(row.Words(Fields.CategoryOverride));

    /// <summary>A decision to pass a member knew nothing of the readings that came after it.</summary>
    private static bool Stands(SurveyRow row, Inspection latest) =>
        row.Has(Fields.CategoryOverride)
        && !(row.Date(Fields.SurveyDate) < latest.Date && CategoryOf(row)?.IsSafe() == true);

    private static Text Overridden(string reason, Category proposed) =>
        Text.Of(
            $"Engineer's override: {reason} (proposed: {proposed.Label()}).",
            $"Решение инженера: {reason} (предложено: {proposed.Label()})."
        );

    private static Text NeedsReason(Category category) =>
        Text.Of(
            $"The override to {category.Label()} was not applied: it needs a reason in override_reason.",
            $"Категория «{category.Label()}» не назначена: нужно обоснование в поле override_reason."
        );
}
