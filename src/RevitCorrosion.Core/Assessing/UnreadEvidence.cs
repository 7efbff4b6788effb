using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Assessing;

/// <summary>What was said about a member and not understood. It may be the worst, so the rest cannot pass the member.</summary>
internal static class UnreadEvidence
{
    /// <summary>Why the member is held back; null if all was read.</summary>
    /// <param name="proposed">The category that the rest gives it.</param>
    public static Text? Of(MemberSurvey survey, Inspection latest, Category proposed)
    {
        Text? first = null;
        foreach (var row in survey.Rows)
        {
            // A rejected row says most, since nothing of it counts.
            if (row.Faults.Count > 0 && !latest.Supersedes(row))
            {
                return Rejected(row.Faults[0].Describe());
            }

            if (first is null && row.Faults.Count == 0 && OfRow(row, survey, proposed) is { } reason)
            {
                first = latest.Supersedes(row) && !IsStillOpen(row, survey) ? null : reason;
            }
        }

        return first;
    }

    /// <summary>A mistyped year would turn the real survey into history.</summary>
    public static Text? OfDate(DateTime? latest, DateTime today, Category earlier) =>
        latest > today.AddDays(1) && earlier >= Category.NotAssessed ? InTheFuture(latest.Value) : null;

    /// <summary>Like a defect, harm that an earlier survey described stands until a later one speaks of defects or of a repair.</summary>
    private static bool IsStillOpen(SurveyRow earlier, MemberSurvey survey) =>
        new[] { Fields.Note, Fields.Unread }
            .Select(earlier.Words)
            .OfType<string>()
            .Any(text => new DefectDescription(text, earlier).IsAlarming)
        && !survey.Rows.Any(row =>
            (row.Has(Fields.Defects) || row.FollowsRepair)
            && !(row.Date(Fields.SurveyDate) <= earlier.Date(Fields.SurveyDate))
        );

    private static Text? OfRow(SurveyRow row, MemberSurvey survey, Category proposed)
    {
        if (row.Words(Fields.UnreadForces) is { } failure && row.Words(Fields.ForcesSource) == "building")
        {
            var isSettled = proposed == Category.NotSurveyed || survey.Rows.Any(each => each.HasForces);
            return isSettled ? null : FailedUnderLoads(failure);
        }

        foreach (var (field, value) in row.CellArray)
        {
            // Unread forces do not make a surveyed member of one that nobody has seen.
            if (field == Fields.Unread || (field == Fields.UnreadForces && proposed != Category.NotSurveyed))
            {
                return NotUnderstood((string)value, field);
            }

            if (field == Fields.Note && DescribesUnlistedDefect((string)value, row, survey))
            {
                return InNote((string)value);
            }

            var opinion = field == Fields.SurveyorCategory ? Categories.FromKey((string)value) : null;
            if (opinion > Category.NotAssessed && opinion > proposed)
            {
                return WorseOpinion(opinion.Value);
            }
        }

        return null;
    }

    /// <summary>A note may enlarge on the defects that are listed, in words of its own.</summary>
    private static bool DescribesUnlistedDefect(string note, SurveyRow row, MemberSurvey survey)
    {
        var suspected = new DefectDescription(note, row).Suspected;
        if (suspected.Count == 0)
        {
            return false;
        }

        var listed = survey.Rows.SelectMany(each => each.Choices(Fields.Defects)).ToList();
        var hasCracks = listed.Exists(key => key.Contains("crack"));
        return suspected.Any(key => !listed.Contains(key) && !(key == "cracks" && hasCracks));
    }

    private static Text InTheFuture(DateTime date) =>
        Text.Of(
            $"Its latest survey is dated {date}, which is in the future, and hides a worse one. Correct the date.",
            $"Последнее обследование датировано будущим числом ({date}) и скрывает худшее. Исправьте дату."
        );

    private static Text FailedUnderLoads(string reason) =>
        Text.Of(
            $"When it was assessed with the building's loads, it failed: “{reason}” Give the loads again, or its forces.",
            $"При оценке с нагрузками здания элемент не прошёл проверку: «{reason}» Задайте нагрузки снова или укажите усилия."
        );

    private static Text Rejected(Text fault) =>
        Text.Of($"Some of its data was rejected: {fault}", $"Часть данных отклонена: {fault}");

    private static Text NotUnderstood(string quotation, Field field) =>
        Text.Of(
            $"Something said of it was not understood, or fits other members too: “{quotation}”. Correct the sheet; or, if this has no bearing, ignore its column or empty the field {field.Key}.",
            $"Часть сведений не распознана или подходит и другим элементам: «{quotation}». Исправьте таблицу; если они не влияют на оценку, исключите столбец или очистите поле {field.Key}."
        );

    private static Text InNote(string note) =>
        Text.Of(
            $"Its note describes damage that its defects and readings do not hold: “{note}”. Enter it there, or reword the note.",
            $"В примечании описано повреждение, которого нет в дефектах и замерах: «{note}». Внесите его туда или измените примечание."
        );

    private static Text WorseOpinion(Category opinion) =>
        Text.Of(
            $"The surveyor gave it {opinion.Label()}, which its readings do not explain. Enter the defect, or decide in category_override.",
            $"По осмотру назначена категория «{opinion.Label()}», а замеры её не объясняют. Укажите дефект или примите решение в поле category_override."
        );
}
