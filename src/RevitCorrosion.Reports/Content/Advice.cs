using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Reports.Content;

/// <summary>What to do about a member: in a few words for tables, and in full.</summary>
internal sealed record Advice(Text Action, Text Detail)
{
    private const int ShareStep = 5;
    private const int LeastShare = 50;

    private static readonly Field[] Forces = [Fields.N, Fields.Mx, Fields.My, Fields.Q];

    private static readonly Advice None = new(
        new("No action", "Мероприятия не требуются"),
        new("Keep in service, with routine inspections.", "Эксплуатация без ограничений, с плановыми осмотрами.")
    );

    private static readonly Advice Survey = new(
        new("Survey", "Обследовать"),
        new(
            "Inspect the member. Nothing is known of its condition.",
            "Обследовать элемент: данных о его состоянии нет."
        )
    );

    private static readonly Advice Complete = new(
        new("Complete the assessment", "Завершить оценку"),
        new(
            "Supply what is missing, or check the member by other means. Until then it cannot be taken as sound.",
            "Дополнить исходные данные или проверить элемент иным способом. До этого считать его работоспособным нельзя."
        )
    );

    private static readonly Advice Replace = new(
        new("Unload; strengthen or replace", "Разгрузить; усилить или заменить"),
        new(
            "Close off the area and unload or prop the member at once. Strengthen or replace it to a design before it is used again.",
            "Немедленно ограничить доступ, разгрузить элемент или установить страховочные опоры. До возобновления эксплуатации усилить или заменить элемент по проекту."
        )
    );

    private static readonly Text Confirm = new(
        "Confirm the capacity by calculation under the actual forces.",
        "Подтвердить несущую способность расчётом на фактические усилия."
    );
    private static readonly Text Monitor = new(
        "Until the work is done, monitor the member.",
        "До выполнения работ вести мониторинг состояния элемента."
    );

    public static Advice For(MemberResult result, AssessmentOptions options) =>
        result.Category switch
        {
            Category.NotSurveyed => Survey,
            Category.NotAssessed => Complete,
            Category.Emergency => Replace,
            Category.Limited => ForLimited(result, options),
            Category.Normative when result.Utilisation is null => new(
                new("Confirm by calculation", "Подтвердить расчётом"),
                Confirm
            ),
            Category.Serviceable when result.Utilisation is null => new(
                new("Protect; confirm by calculation", "Защитить; подтвердить расчётом"),
                Text.Of($"{Protection(result)} {Confirm}")
            ),
            Category.Normative when result.Forecast?.ToLimited.Earliest is not null => new(
                new("Protect before the bars rust", "Защитить до начала коррозии"),
                new(
                    "It is sound, but its cover will not protect the bars for ever. Measure cover and carbonation at the next survey, and coat the concrete before the two meet.",
                    "Повреждений нет, но защитный слой со временем перестанет защищать арматуру. При следующем обследовании измерить защитный слой и глубину карбонизации; нанести покрытие до того, как они сравняются."
                )
            ),
            Category.Normative => None,
            _ => new(
                new("Protect and monitor", "Защитить и наблюдать"),
                Text.Of(
                    $"{Protection(result)} Measure it again at the next survey.",
                    $"{Protection(result)} Повторить замеры при следующем обследовании."
                )
            ),
        };

    private static Advice ForLimited(MemberResult result, AssessmentOptions options)
    {
        var protection = result is { SectionLossPct: 0, ResidualCapacity: 1, Verdict.Basis: not Basis.Defect }
            ? null
            : Text.Of($" {Protection(result)}");
        if (result.Utilisation > 1 && result.Verdict.Basis != Basis.Override && SafeShare(result, options) is { } share)
        {
            return new(
                Text.Of(
                    $"Limit the load to {share}\u00A0% or strengthen",
                    $"Ограничить нагрузку до {share}\u00A0% или усилить"
                ),
                Text.Of(
                    $"Strengthen the member, or limit its forces, self-weight included, to {share}\u00A0% of those in this calculation; at that share its checks pass.{protection} {Monitor}",
                    $"Усилить элемент или ограничить усилия в нём, включая собственный вес, до {share}\u00A0% от принятых в расчёте: при такой доле проверки выполняются.{protection} {Monitor}"
                )
            );
        }

        if (result is { Verdict.Basis: Basis.WithoutForces, ResidualCapacity: < 1 and { } left })
        {
            var kept = (int)(left * 100 / ShareStep) * ShareStep;
            return new(
                Text.Of(
                    $"Limit the load to {kept}\u00A0%; calculate",
                    $"Ограничить нагрузку до {kept}\u00A0%; рассчитать"
                ),
                Text.Of(
                    $"Limit the load to {kept}\u00A0% of what the intact member may carry, until a calculation under the actual forces shows whether it needs strengthening.{protection} {Monitor}",
                    $"Ограничить нагрузку до {kept}\u00A0% от допустимой для неповреждённого элемента, пока расчёт на фактические усилия не покажет, требуется ли усиление.{protection} {Monitor}"
                )
            );
        }

        return result.Utilisation > 1 || result.Checks.Any(Fails)
            ? new(
                new("Strengthen and monitor", "Усилить, вести мониторинг"),
                Text.Of(
                    $"Strengthen the member so that all its checks pass.{protection} {Monitor}",
                    $"Усилить элемент так, чтобы выполнялись все проверки.{protection} {Monitor}"
                )
            )
            : new(
                new("Repair and monitor", "Отремонтировать, вести мониторинг"),
                Text.Of(
                    $"Repair the damage and do not add to the load.{protection} {Monitor}",
                    $"Устранить повреждения, нагрузку не увеличивать.{protection} {Monitor}"
                )
            );
    }

    /// <summary>
    /// The share of the forces, in per cent, under which the member passes. One over the utilisation is only a first try,
    /// since less compression can also mean less moment capacity; each try is assessed in full.
    /// </summary>
    private static int? SafeShare(MemberResult result, AssessmentOptions options)
    {
        options = options with { Forecast = false };
        for (
            var share = (int)(100 / result.Utilisation!.Value / ShareStep) * ShareStep;
            share >= LeastShare;
            share -= ShareStep
        )
        {
            SurveyRow Scaled(SurveyRow row) =>
                new(
                    row.Cells.Select(cell =>
                        Forces.Contains(cell.Field) ? cell with { Value = (double)cell.Value * share / 100 } : cell
                    ),
                    row.Source,
                    row.Faults
                );
            var survey = new MemberSurvey(
                result.Survey.Member with
                {
                    Data = Scaled(result.Survey.Member.Data),
                },
                [.. result.Survey.Rows.Select(Scaled)]
            );
            if (Assessor.Assess(survey, options) is { Utilisation: <= 1, Category: not Category.NotAssessed } eased)
            {
                return eased.Checks.Any(Fails) ? null : share;
            }
        }

        return null;
    }

    private static bool Fails(Check check) => check.Role != CheckRole.Comparison && check.Utilisation > 1;

    private static Text Protection(MemberResult result) =>
        result.Family switch
        {
            MaterialFamily.Steel => new(
                "Remove the cause of corrosion, clean the steel and renew its coating.",
                "Устранить причину коррозии, очистить металл и восстановить защитное покрытие."
            ),
            MaterialFamily.Concrete => new(
                "Remove the cause of corrosion and the damaged concrete, clean the bars and restore the cover.",
                "Устранить причину коррозии, удалить повреждённый бетон, очистить арматуру и восстановить защитный слой."
            ),
            _ => new(
                "Remove the cause of the damage and protect the member.",
                "Устранить причину повреждений и защитить элемент."
            ),
        };
}
