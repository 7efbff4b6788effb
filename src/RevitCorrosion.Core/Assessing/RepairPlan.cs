using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Forecast;

/// <summary>What to repair first, and when to survey again.</summary>
/// <param name="Ranked">The members that need work now, or may need it within the horizon, most urgent first.</param>
/// <param name="NextSurvey">Null when nothing was surveyed.</param>
/// <param name="NextSurveyReason">What set that date.</param>
public sealed record RepairPlan(IReadOnlyList<MemberResult> Ranked, DateTime? NextSurvey, Text NextSurveyReason)
{
    private const double ShortestInterval = 0.5,
        LimitedInterval = 1,
        AggressiveInterval = 5,
        LongestInterval = 10;

    /// <summary>Ranks by category, then by the early end of the time left, then columns before beams, since more rests on them, then by utilisation.</summary>
    public static RepairPlan For(Assessment assessment)
    {
        var ranked = assessment
            .Members.Where(member => EarliestLimited(member) is not null)
            .OrderByDescending(member => member.Category >= Category.Limited ? member.Category : Category.Serviceable)
            .ThenBy(EarliestLimited)
            .ThenBy(member => member.YearsToLimited ?? double.MaxValue)
            .ThenBy(EarliestEmergency)
            .ThenBy(member => member.YearsToEmergency ?? (member.Forecast is null ? 0 : double.MaxValue))
            .ThenBy(member => member.Kind == MemberKind.Beam)
            .ThenByDescending(member => member.Utilisation)
            .ThenBy(member => member.ResidualCapacity)
            .ToList();
        var due = assessment
            .Members.Where(member => member.History.Count > 0)
            .Select(member =>
                (
                    Interval: Interval(member),
                    Surveyed: member.History[member.History.Count - 1].Date ?? assessment.Options.Today
                )
            )
            .Select(each => (Date: each.Surveyed.AddMonths((int)(12 * each.Interval.Years)), each.Interval.Reason))
            .OrderBy(each => each.Date)
            .ToList();
        if (due.Count == 0)
        {
            return new(ranked, null, new("Nothing has been surveyed yet.", "Обследование ещё не проводилось."));
        }

        var (date, reason) = due[0];
        return new(
            ranked,
            date,
            date < assessment.Options.Today.Date
                ? Text.Of($"It is overdue. {reason}", $"Срок уже прошёл. {reason}")
                : reason
        );
    }

    private static double? EarliestLimited(MemberResult member) =>
        member.YearsToLimited is 0 ? 0 : member.Forecast?.ToLimited.Earliest;

    /// <summary>A member without a forecast may have no time at all.</summary>
    private static double EarliestEmergency(MemberResult member) =>
        member.YearsToEmergency is 0 || member.Forecast is null
            ? 0
            : member.Forecast.ToEmergency.Earliest ?? double.MaxValue;

    /// <summary>Half the earliest estimate of the next category, within the intervals that the member's state allows.</summary>
    private static (double Years, Text Reason) Interval(MemberResult member)
    {
        var name = member.Title;
        if (member.Category == Category.Emergency)
        {
            return (
                ShortestInterval,
                Text.Of(
                    $"{name} is in category IV: make it safe now, and survey again after the repair or within six months.",
                    $"Элемент {name} в аварийном состоянии: немедленно обеспечьте безопасность и повторите обследование после ремонта, но не позднее чем через полгода."
                )
            );
        }

        var next = member.Category == Category.Limited ? Category.Emergency : Category.Limited;
        var earliest = (
            next == Category.Emergency ? member.Forecast?.ToEmergency : member.Forecast?.ToLimited
        )?.Earliest;
        var (longest, reason) = LongestIntervalFor(member);
        return earliest / 2 is { } half && half < longest
            ? (
                half.Within(ShortestInterval, longest),
                Text.Of(
                    $"{name} may reach category {next.Numeral()} in as little as {earliest:0.#} years; the survey is due in half that time, but no sooner than in six months.",
                    $"Элемент {name} может перейти в категорию {next.Numeral()} уже через {earliest:0.0} года; обследование назначено на половину этого срока, но не ранее чем через полгода."
                )
            )
            : (longest, reason);
    }

    private static (double Years, Text Reason) LongestIntervalFor(MemberResult member)
    {
        var name = member.Title;
        if (member.Category == Category.Limited)
        {
            return (
                LimitedInterval,
                Text.Of(
                    $"{name} is in category III, which needs watching every year.",
                    $"Элемент {name} в ограниченно-работоспособном состоянии и требует ежегодного контроля."
                )
            );
        }

        if (member.Category == Category.NotAssessed)
        {
            return (
                LimitedInterval,
                Text.Of(
                    $"{name} could not be assessed: complete its survey within a year.",
                    $"Элемент {name} не удалось оценить: дополните его обследование в течение года."
                )
            );
        }

        return member.Row.Words(Fields.Environment) is "medium" or "strong"
            ? (
                AggressiveInterval,
                new Text(
                    "Every five years in an aggressive environment (GOST 31937).",
                    "Не реже раза в пять лет в агрессивной среде (ГОСТ 31937)."
                )
            )
            : (
                LongestInterval,
                new Text("At least every ten years (GOST 31937).", "Не реже раза в десять лет (ГОСТ 31937).")
            );
    }
}
