using System.CommandLine;
using System.Globalization;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Cli.Commands;

/// <summary>The options that hold for a whole survey: defaults and category limits.</summary>
internal sealed class SettingOptions
{
    private static readonly Dictionary<string, Func<CategoryLimits, double, CategoryLimits>> Limits = new()
    {
        ["emergency_utilisation"] = (limits, value) => limits with { EmergencyUtilisation = value },
        ["serviceable_loss_pct"] = (limits, value) => limits with { ServiceableLossPct = value },
        ["limited_capacity_loss_pct"] = (limits, value) => limits with { LimitedCapacityLossPct = value },
        ["limited_steel_loss_pct"] = (limits, value) => limits with { LimitedSteelLossPct = value },
        ["limited_bar_loss_pct"] = (limits, value) => limits with { LimitedBarLossPct = value },
        ["emergency_steel_loss_pct"] = (limits, value) => limits with { EmergencySteelLossPct = value },
        ["emergency_bar_loss_pct"] = (limits, value) => limits with { EmergencyBarLossPct = value },
        ["emergency_capacity_loss_pct"] = (limits, value) => limits with { EmergencyCapacityLossPct = value },
    };

    private readonly Option<string[]> defaults = new("--default")
    {
        Description = "A survey field for members that leave it empty, such as year_built=1975. Repeatable.",
        HelpName = "field=value",
    };
    private readonly Option<string> steel = new("--default-steel")
    {
        Description = "Grade of steel members whose material names none.",
        HelpName = "grade",
    };
    private readonly Option<string> concrete = new("--default-concrete")
    {
        Description = "Class of concrete members whose material names none.",
        HelpName = "class",
    };
    private readonly Option<string[]> limits = new("--limit")
    {
        Description = $"A category limit: {string.Join(", ", Limits.Keys)}. Repeatable.",
        HelpName = "name=value",
    };
    private readonly Option<int?> window = new("--survey-days")
    {
        Description = "A member's readings this many days apart or fewer are one survey; 60 if not given.",
        HelpName = "days",
    };
    private readonly Option<bool> noForecast = new("--no-forecast") { Description = "Skip the forecast." };

    public SettingOptions(Command command) =>
        Array.ForEach<Option>([defaults, steel, concrete, limits, window, noForecast], command.Add);

    public AssessmentOptions Read(ParseResult parsed) =>
        new()
        {
            Defaults = Pairs(parsed, defaults).Aggregate(SurveyRow.Empty, WithDefault),
            DefaultSteel = Grade(parsed, steel, MaterialFamily.Steel),
            DefaultConcrete = Grade(parsed, concrete, MaterialFamily.Concrete),
            Limits = Pairs(parsed, limits).Aggregate(new CategoryLimits(), WithLimit),
            SurveyWindowDays = parsed.GetValue(window) ?? new AssessmentOptions().SurveyWindowDays,
            Forecast = !parsed.GetValue(noForecast),
        };

    private static IEnumerable<string[]> Pairs(ParseResult parsed, Option<string[]> option) =>
        (parsed.GetValue(option) ?? []).Select(pair =>
            pair.Split('=', 2) is { Length: 2 } parts
                ? parts
                : throw Refusal(
                    option,
                    Text.Of(
                        $"expected {option.HelpName}, not “{pair}”.",
                        $"ожидается {option.HelpName}, а не «{pair}»."
                    )
                )
        );

    private static string? Grade(ParseResult parsed, Option<string> option, MaterialFamily family) =>
        parsed.GetValue(option) is not { } grade ? null
        : MaterialFamilies.Of(grade) == family ? grade
        : throw Refusal(
            option,
            Text.Of(
                $"“{grade}” is not such a material; examples are С245 and B25.",
                $"«{grade}» не подходит; примеры: С245, B25."
            )
        );

    private static InputException Refusal(Option option, Text cause) =>
        new(new(Severity.Error, "bad-option", Text.Of($"{option.Name}: {cause}")));

    private SurveyRow WithDefault(SurveyRow row, string[] pair)
    {
        var field = Fields.ByKey(pair[0]) is { CanBeDefault: true } known
            ? known
            : throw Refusal(
                defaults,
                Text.Of(
                    $"“{pair[0]}” is not a field that a whole survey can share, as year_built, environment, temperature_c and rebar are.",
                    $"«{pair[0]}» нельзя задать для всего обследования, в отличие от year_built, environment, temperature_c и rebar."
                )
            );
        return FieldText.TryParse(field, pair[1], out var value, out var error)
            ? row.With(field, value)
            : throw Refusal(defaults, Text.Of($"{field.Key}: {error}"));
    }

    private CategoryLimits WithLimit(CategoryLimits current, string[] pair) =>
        Limits.TryGetValue(pair[0], out var set)
        && double.TryParse(pair[1].Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? set(current, value)
            : throw Refusal(
                limits,
                Text.Of(
                    $"expected a number for one of {string.Join(", ", Limits.Keys)}.",
                    $"ожидается число для одного из пределов: {string.Join(", ", Limits.Keys)}."
                )
            );
}
