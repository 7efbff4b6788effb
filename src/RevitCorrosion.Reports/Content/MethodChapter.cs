using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Reports.Content;

/// <summary>What the results rest on: the category limits, the norms, the marks on formulas and the program.</summary>
internal static class MethodChapter
{
    /// <summary>Each with the start of the ids of the checks that use it; an empty one is always listed.</summary>
    private static readonly (string Checks, Text Title)[] Sources =
    [
        (
            "",
            new(
                "GOST 31937-2024. Buildings and constructions. Rules of inspection and monitoring of the technical condition.",
                "ГОСТ 31937-2024. Здания и сооружения. Правила обследования и мониторинга технического состояния."
            )
        ),
        (
            "",
            new(
                "SP 13-102-2003. Rules for the inspection of load-bearing structures.",
                "СП 13-102-2003. Правила обследования несущих строительных конструкций зданий и сооружений."
            )
        ),
        (
            "steel.",
            new(
                "SP 16.13330.2017, with amendments 1–6. Steel structures.",
                "СП 16.13330.2017 с изменениями № 1–6. Стальные конструкции."
            )
        ),
        (
            "concrete.",
            new(
                "SP 63.13330.2018, as amended to December 2021. Concrete and reinforced concrete structures.",
                "СП 63.13330.2018 в редакции на декабрь 2021 г. Бетонные и железобетонные конструкции."
            )
        ),
        (
            "",
            new(
                "SP 28.13330.2017, as amended to 2024. Protection of structures against corrosion.",
                "СП 28.13330.2017 в редакции 2024 г. Защита строительных конструкций от коррозии."
            )
        ),
        (
            "cold.",
            new(
                "SNiP II-23-81*, section 10, and the NISI and TsNIIPSK methods, for brittle fracture.",
                "СНиП II-23-81*, раздел 10, методики НИСИ и ЦНИИПСК — для проверки на хрупкое разрушение."
            )
        ),
        (
            "concrete.normal",
            new(
                "Savin, Kolchunov and Fedorova (2023), for corrosion-damaged concrete columns.",
                "Савин, Колчунов, Федорова (2023) — для железобетонных колонн с коррозионными повреждениями."
            )
        ),
        (
            "concrete.",
            new(
                "The method for the residual life of load-bearing structures: table Б.3 for measured cracks, deflection and loss of strength, and annex В for carbonation.",
                "Методика оценки остаточного ресурса несущих конструкций зданий и сооружений: таблица Б.3 — для измеренных трещин, прогибов и снижения прочности, приложение В — для карбонизации."
            )
        ),
        (
            "concrete.impact",
            new(
                "Alekseytsev and Yurusov (2025), for damaged columns under lateral impact.",
                "Алексейцев, Юрусов (2025) — для повреждённых колонн при поперечном ударе."
            )
        ),
    ];

    public static IEnumerable<Block> Blocks(Report report)
    {
        var (say, limits) = (report.Say, report.Assessment.Options.Limits);
        var ids = report
            .Members.SelectMany(member => member.Result.Checks)
            .Select(check => check.Id)
            .Distinct()
            .Append("")
            .ToList();
        return
        [
            new Heading(3, say["Category limits", "Границы категорий"]),
            new Paragraph(
                say[
                    "GOST 31937 defines the categories in words. The numbers below are this assessment's settings, not requirements of the standard. Utilisation is demand over capacity; the worst spot and combination govern.",
                    "ГОСТ 31937 определяет категории словесно. Числовые границы ниже — настройки этой оценки, а не требования стандарта. Коэффициент использования — отношение усилия к несущей способности; определяющими приняты худшие участок и сочетание."
                ]
            ),
            Limits(say, limits),
            new Bullets([
                say.Of(
                    $"Category IV whatever the calculation shows: a loss of steel section over {limits.EmergencySteelLossPct}\u00A0%, of bars over {limits.EmergencyBarLossPct}\u00A0% or of capacity over {limits.EmergencyCapacityLossPct}\u00A0%, or an emergency defect of GOST 31937, table В.1 or Г.1.",
                    $"Категория IV независимо от расчёта: потеря сечения стали более {limits.EmergencySteelLossPct}\u00A0%, арматуры — более {limits.EmergencyBarLossPct}\u00A0%, несущей способности — более {limits.EmergencyCapacityLossPct}\u00A0% или аварийный дефект по таблице В.1 или Г.1 ГОСТ 31937."
                ),
                say.Of(
                    $"At least category III: a loss of steel section over {limits.LimitedSteelLossPct}\u00A0% or of bars over {limits.LimitedBarLossPct}\u00A0%, a plate or slenderness limit exceeded, a failed cold or impact check, or a defect of that category.",
                    $"Не лучше категории III: потеря сечения стали более {limits.LimitedSteelLossPct}\u00A0% или арматуры более {limits.LimitedBarLossPct}\u00A0%, превышен предел местной устойчивости или гибкости, не выполнена проверка на хладостойкость или удар либо есть дефект этой категории."
                ),
                say[
                    "What was not given is tried at both ends of its plausible range. If both pass, the worse category is given, and if both fail, the milder. Otherwise the member is not assessed until the question is answered.",
                    "Незаданные сведения проверены на обеих границах правдоподобного диапазона. Если элемент проходит на обеих, принята худшая категория; если не проходит на обеих — лучшая. Иначе элемент не оценён до ответа на вопрос."
                ],
            ]),
            new Heading(
                3,
                say["Departures from GOST 31937, annexes В and Г", "Отступления от приложений В и Г ГОСТ 31937"]
            ),
            Departures(say, limits),
            new Heading(3, say["Norms and methods", "Нормы и методики"]),
            new Bullets([
                .. Sources
                    .Where(source => ids.Exists(id => id.StartsWith(source.Checks, StringComparison.Ordinal)))
                    .Select(source => say[source.Title]),
            ]),
            new Heading(3, say["Marks on formulas", "Пометки у формул"]),
            new Facts([
                (
                    FormulaText.Mark(Provenance.Unverified, say)!,
                    say[
                        "Known from one secondary source. Compare it with the norm before signing.",
                        "Известно по одному вторичному источнику. Перед подписанием сверьте с текстом норм."
                    ]
                ),
                (
                    FormulaText.Mark(Provenance.Reconstructed, say)!,
                    say[
                        "Fitted or derived where the source is lost or silent.",
                        "Подобрано или выведено там, где источник утрачен или не даёт формулы."
                    ]
                ),
            ]),
            new Paragraph(
                say.Of(
                    $"Calculated with {Report.Program} on {report.Assessment.Options.Today}. The formulas were taken from unofficial copies of the norms.",
                    $"Расчёт выполнен программой {Report.Program}, {report.Assessment.Options.Today}. Формулы приняты по неофициальным копиям норм."
                ),
                Tone.Note
            ),
        ];
    }

    /// <summary>Says so if fewer members are explained than were surveyed.</summary>
    public static IEnumerable<Block> LeftOut(Report report, int explained)
    {
        var surveyed = report.Members.Count(member => member.Result.Category != Category.NotSurveyed);
        return explained >= surveyed
            ? []
            :
            [
                new Paragraph(
                    report.Say.Of(
                        $"Formulas, drawings and plots are given for the worst {explained} of {surveyed} surveyed members; the others' were left out for size. The results workbook has every member's checks.",
                        $"Формулы, чертежи и графики приведены для худших элементов ({explained} из {surveyed} обследованных); для остальных они не включены из-за объёма. Проверки всех элементов есть в книге результатов."
                    ),
                    Tone.Note
                ),
            ];
    }

    private static Bullets Departures(Phrases say, CategoryLimits limits) =>
        new([
            say.Of(
                $"Milder: table Г.1 puts any corroded steel, or a destroyed coating, in category III. Here steel stays in II up to a loss of {limits.LimitedSteelLossPct}\u00A0% if it passes its checks, or up to {limits.ServiceableLossPct}\u00A0% without forces.",
                $"Мягче: таблица Г.1 относит любую коррозию стали и разрушение покрытия к категории III. Здесь сталь остаётся в категории II при потере до {limits.LimitedSteelLossPct}\u00A0%, если проверки выполняются, или до {limits.ServiceableLossPct}\u00A0% без усилий."
            ),
            say.Of(
                $"Milder: table В.1 puts rusting bars in category III by their outward signs. Here a measured loss of up to {limits.LimitedBarLossPct}\u00A0% stays in II if the checks pass and no such sign was recorded.",
                $"Мягче: таблица В.1 относит коррозию арматуры к категории III по внешним признакам. Здесь измеренная потеря до {limits.LimitedBarLossPct}\u00A0% остаётся в категории II, если проверки выполняются и такие признаки не зафиксированы."
            ),
            say.Of(
                $"Stricter: the annexes leave category IV for a lost section to calculation. Here a loss of over {limits.EmergencySteelLossPct}\u00A0% of the steel or {limits.EmergencyBarLossPct}\u00A0% of the bars gives it at any utilisation.",
                $"Строже: по приложениям категорию IV при потере сечения устанавливают расчётом. Здесь её даёт потеря более {limits.EmergencySteelLossPct}\u00A0% стали или {limits.EmergencyBarLossPct}\u00A0% арматуры при любом коэффициенте использования."
            ),
        ]);

    private static Table Limits(Phrases say, CategoryLimits limits) =>
        new(
            [
                new(say["Category", "Категория"], 4),
                new(say["With forces", "При заданных усилиях"], 4),
                new(say["Without forces (not confirmed by calculation)", "Без усилий (не подтверждено расчётом)"], 4),
            ],
            [
                [
                    say.Badge(Category.Normative),
                    say["no damage, utilisation ≤\u00A01", "повреждений нет, коэффициент использования ≤\u00A01"],
                    say["no damage", "повреждений нет"],
                ],
                [
                    say.Badge(Category.Serviceable),
                    say["damage, utilisation ≤\u00A01", "есть повреждения, коэффициент использования ≤\u00A01"],
                    say.Of(
                        $"section and capacity loss ≤\u00A0{limits.ServiceableLossPct}\u00A0%",
                        $"потеря сечения и несущей способности ≤\u00A0{limits.ServiceableLossPct}\u00A0%"
                    ),
                ],
                [
                    say.Badge(Category.Limited),
                    say.Of(
                        $"utilisation ≤\u00A0{limits.EmergencyUtilisation}",
                        $"коэффициент использования ≤\u00A0{limits.EmergencyUtilisation}"
                    ),
                    say.Of(
                        $"capacity loss ≤\u00A0{limits.LimitedCapacityLossPct}\u00A0%",
                        $"потеря несущей способности ≤\u00A0{limits.LimitedCapacityLossPct}\u00A0%"
                    ),
                ],
                [
                    say.Badge(Category.Emergency),
                    say.Of(
                        $"utilisation >\u00A0{limits.EmergencyUtilisation}",
                        $"коэффициент использования >\u00A0{limits.EmergencyUtilisation}"
                    ),
                    say.Of(
                        $"capacity loss >\u00A0{limits.LimitedCapacityLossPct}\u00A0%",
                        $"потеря несущей способности >\u00A0{limits.LimitedCapacityLossPct}\u00A0%"
                    ),
                ],
            ]
        );
}
