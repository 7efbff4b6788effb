using RevitCorrosion.Core.Forecast;

namespace RevitCorrosion.Addin.Pane;

/// <summary>The selected member's result in words. Of several, it tells of the worst.</summary>
internal sealed class MemberCard
{
    public MemberCard(IReadOnlyList<PaneMember> members, Language language)
    {
        if (
            members
                .OrderByDescending(member => member.Result.Category)
                .ThenByDescending(member => member.Result.Utilisation)
                .FirstOrDefault()
            is not { } worst
        )
        {
            return;
        }

        var result = worst.Result;
        Title =
            members.Count == 1
                ? worst.Label
                : Text.Of(
                        $"Members: {members.Count}. The worst is {worst.Label}",
                        $"Элементов: {members.Count}. Худший — {worst.Label}"
                    )
                    .In(language);
        Category = result.Category.Label().In(language);
        Colour = result.Category.Colour().Hex;
        Reason = result.Verdict.Reason.In(language);
        Description = string.Join(
            ", ",
            new[]
            {
                result.Section ?? worst.Modelled.Words(Fields.Section),
                result.Material ?? worst.Modelled.Words(Fields.Material),
            }.OfType<string>()
        );
        Utilisation = result.Governing is { } check
            ? Text.Of(
                    $"Utilisation {check.Utilisation:0.00}: {check.Title}",
                    $"Использование {check.Utilisation:0.00}: {check.Title}"
                )
                .In(language)
            : "";
        YearsLeft = YearsOf(result)?.In(language) ?? "";
        Questions = string.Join("\n", result.OpenQuestions.Select(question => question.Text.In(language)));
    }

    public string Title { get; } = "";

    public string Description { get; } = "";

    public string Category { get; } = "";

    public string Colour { get; } = "Transparent";

    public string Reason { get; } = "";

    public string Utilisation { get; } = "";

    public string YearsLeft { get; } = "";

    public string Questions { get; } = "";

    private static Text? YearsOf(MemberResult result)
    {
        if (result.Forecast is null || result.Category == Core.Condition.Category.Emergency)
        {
            return null;
        }

        static Text Years(double? years) =>
            years is null
                ? Text.Of($"over {MemberForecast.HorizonYears}", $"более {MemberForecast.HorizonYears}")
                : Text.Of($"{years:0.#}");

        var (third, fourth) = (Years(result.YearsToLimited), Years(result.YearsToEmergency));
        return result.Category == Core.Condition.Category.Limited
            ? Text.Of(
                $"Years from the survey to IV: {fourth} (an estimate)",
                $"Лет от обследования до IV: {fourth} (прогноз)"
            )
            : Text.Of(
                $"Years from the survey to III: {third}; to IV: {fourth} (an estimate)",
                $"Лет от обследования до III: {third}; до IV: {fourth} (прогноз)"
            );
    }
}
