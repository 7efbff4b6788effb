using RevitCorrosion.Reports.Figures;

namespace RevitCorrosion.Reports.Content;

/// <summary>What a report says about the building as a whole.</summary>
internal sealed class Overview(Report report)
{
    private readonly Phrases say = report.Say;

    public string Building =>
        report.Options.Building is { Length: > 0 } name ? name : say["Unnamed building", "Объект без названия"];

    /// <summary>The first and last dates of the surveys that were assessed.</summary>
    public string? SurveyDates =>
        report
            .Members.SelectMany(member => member.Result.Inspections)
            .Select(row => row.Date(Fields.SurveyDate))
            .Where(date => date is not null)
            .ToList()
            is { Count: > 0 } dates
            ? string.Join(" – ", new[] { dates.Min(), dates.Max() }.Distinct().Select(say.Date))
            : null;

    public string Disclaimer =>
        say[
            "The categories are proposals to the engineer who signs the survey. They apply only to the members that were surveyed.",
            "Категории предложены программой и утверждаются инженером, подписывающим заключение. Они относятся только к обследованным элементам."
        ];

    /// <summary>The one thing that a reader must not miss.</summary>
    public Paragraph Headline()
    {
        if (Count(Category.Emergency) is > 0 and var emergency)
        {
            return new(
                say.Of(
                    $"Members in emergency condition: {emergency}. They must be unloaded or propped at once.",
                    $"Элементов в аварийном состоянии: {emergency}. Их необходимо немедленно разгрузить или подкрепить."
                ),
                Tone.Warning
            );
        }

        if (Count(Category.Limited) is > 0 and var limited)
        {
            return new(
                say.Of(
                    $"Members in limited condition: {limited}. They need strengthening, repair or monitoring.",
                    $"Элементов в ограниченно-работоспособном состоянии: {limited}. Требуются усиление, ремонт или мониторинг."
                ),
                Tone.Warning
            );
        }

        if (report.Members.Count(member => member.Result.CategoryRange is not null) is > 0 and var open)
        {
            return new(
                say.Of(
                    $"Members that may be in category III or IV until the questions are answered: {open}.",
                    $"Элементов, которые до ответа на вопросы могут оказаться в категории III или IV: {open}."
                ),
                Tone.Warning
            );
        }

        var rated = Count(Category.Normative) + Count(Category.Serviceable);
        return rated == 0
            ? new(
                say["No member could be given a category.", "Ни одному элементу не присвоена категория."],
                Tone.Warning
            )
            : new(
                say.Of(
                    $"Members given a category: {rated} of {report.Members.Count}. None of these is in category III or IV.",
                    $"Категория присвоена элементам: {rated} из {report.Members.Count}. Среди них нет элементов категорий III и IV."
                )
            );
    }

    /// <summary>What must be answered before the categories are final; nothing if all is settled.</summary>
    public IEnumerable<Block> Questions()
    {
        if (report.Assessment.Questions is not { Count: > 0 } questions)
        {
            yield break;
        }

        yield return new Heading(3, say["Questions to answer", "Вопросы, требующие ответа"]);
        foreach (var question in questions)
        {
            var waiting = report.Members.Where(member =>
                member.Result.OpenQuestions.Any(open => open.Field == question.Field)
            );
            yield return new Paragraph($"{Names([.. waiting], 8)}. {say[question.HowToAnswer]}")
            {
                Lead = say[question.Text],
            };
        }
    }

    /// <summary>What the counts do not cover.</summary>
    public Bullets Gaps()
    {
        string? Named(Category category, string title) =>
            Count(category) == 0 ? null : $"{title}: {Count(category)} ({Names(Of(category), 6)}).";
        string? Counted(int count, string title) => count == 0 ? null : $"{title}: {count}.";
        string?[] gaps =
        [
            Named(Category.NotAssessed, say["Inspected but not assessed", "Обследовано, но не оценено"]),
            Named(Category.NotSurveyed, say["Not surveyed", "Не обследовано"]),
            Counted(
                report.Members.Count(member =>
                    member.Result is { Utilisation: null, Category: not (Category.NotAssessed or Category.NotSurveyed) }
                ),
                say["Category not confirmed by calculation", "Категория не подтверждена расчётом"]
            ),
            Counted(
                report.Members.Count(member => member.Result.Proposed is not null),
                say["Category set by the engineer", "Категория назначена инженером"]
            ),
            Counted(
                report.Problems.Count(problem => problem.Severity == Severity.Error),
                say["Errors in the input", "Ошибок в исходных данных"]
            ),
            Counted(
                report.Problems.Count(problem => problem.Severity == Severity.Warning),
                say["Warnings about the input", "Предупреждений об исходных данных"]
            ),
        ];
        return new(
            gaps.Any(gap => gap is not null)
                ? [.. gaps.OfType<string>()]
                : [say["Every member was surveyed and calculated.", "Все элементы обследованы и рассчитаны."]]
        );
    }

    public Table Counts() =>
        new(
            [
                new(say["Condition", "Техническое состояние"], 5),
                new(say["Members", "Элементов"], 2, IsNumber: true),
                new(say["Share", "Доля"], 2, IsNumber: true),
            ],
            [
                .. Categories.All.Select(category =>
                    new Entry[]
                    {
                        say.Badge(category),
                        say.Number(Count(category)),
                        say.Percent(100.0 * Count(category) / Math.Max(1, report.Members.Count)),
                    }
                ),
            ]
        );

    /// <summary>Null if no member has damage.</summary>
    public Table? Worst(int count) =>
        report
            .Members.Where(member =>
                member.Result.Category is Category.Emergency or Category.Limited or Category.Serviceable
            )
            .Take(count)
            .ToList()
            is { Count: > 0 } worst
            ? new(
                [
                    new(say["Member", "Элемент"], 2),
                    new(say["Place", "Расположение"], 3),
                    new(say["Cat.", "Кат."], 1),
                    new(say["Utilisation", "Коэфф. исп."], 2, true),
                    new(say["Section loss", "Потеря сечения"], 2, true),
                    new(say["Action", "Мероприятие"], 5),
                ],
                [
                    .. worst.Select(member =>
                        new Entry[]
                        {
                            Phrases.Link(member),
                            Phrases.Place(member.Result),
                            Phrases.Numeral(member.Result.Category),
                            say.Utilisation(member.Result.Utilisation),
                            say.Percent(member.Result.SectionLossPct),
                            say[member.Advice.Action],
                        }
                    ),
                ]
            )
            : null;

    /// <summary>The plots and assumptions of an analysis of the whole frame, if there was one.</summary>
    public IEnumerable<Block> Analysis()
    {
        foreach (var block in LoadsChapter.Of(report))
        {
            yield return block;
        }

        if (PlotSketch.Figures(report.Options.Plots, say).ToList() is { Count: > 0 } plots)
        {
            yield return new Gallery(plots);
        }

        if (report.Options.Assumptions.Count > 0)
        {
            yield return new Heading(3, say["Assumptions", "Допущения"]);
            yield return new Bullets([.. report.Options.Assumptions.Select(assumption => say[assumption])]);
        }
    }

    /// <summary>The members without a category, by reason.</summary>
    public IEnumerable<Block> Unrated(int most)
    {
        var reasons = Of(Category.NotAssessed)
            .Concat(Of(Category.NotSurveyed))
            .GroupBy(member => (member.Result.Category, Reason: say[member.Result.Verdict.Reason]))
            .ToList();
        return Capped(
            [new(say["State", "Состояние"], 2), new(say["Members", "Элементы"], 4), new(say["Reason", "Причина"], 5)],
            reasons,
            most,
            group => [say.Badge(group.Key.Category), Names([.. group], 60), group.Key.Reason]
        );
    }

    public IEnumerable<Block> Repairs(int most)
    {
        if (report.Plan.NextSurvey is { } next)
        {
            yield return new Paragraph(say[report.Plan.NextSurveyReason])
            {
                Lead = say.Of($"Next survey: by {next}.", $"Следующее обследование: не позднее {next}."),
            };
        }

        if (report.Repairs.Count == 0)
        {
            yield return new Paragraph(
                say[
                    "None of the assessed members is ranked for repair.",
                    "Среди оценённых элементов нет требующих ремонта."
                ]
            );
            yield break;
        }

        yield return new Paragraph(
            say[
                "Most urgent first. The years are estimates, counted from the survey, with their 5–95\u00A0% range in brackets; they never change today's category.",
                "В порядке срочности. Сроки — это оценка: они отсчитаны от даты обследования, в скобках дан интервал 5–95\u00A0%; на текущую категорию они не влияют."
            ],
            Tone.Note
        );
        TableColumn[] columns =
        [
            new("№", 0.8, true),
            new(say["Member", "Элемент"], 2),
            new(say["Place", "Расположение"], 2.8),
            new(say["Cat.", "Кат."], 1),
            new(say["Years to III", "Лет до III"], 2.4, true),
            new(say["Years to IV", "Лет до IV"], 2.4, true),
            new(say["Action", "Мероприятие"], 4.6),
        ];
        foreach (
            var block in Capped(columns, [.. report.Repairs.Select((member, index) => (member, index))], most, item =>
                [
                    say.Number(item.index + 1),
                    Phrases.Link(item.member),
                    Phrases.Place(item.member.Result),
                    Phrases.Numeral(item.member.Result.Category),
                    say.YearsToLimited(item.member.Result),
                    say.YearsToEmergency(item.member.Result),
                    say[item.member.Advice.Action],
                ]
            )
        )
        {
            yield return block;
        }
    }

    /// <summary>Each recommendation once, with the members that it is for.</summary>
    public IEnumerable<Block> Recommendations(int most) =>
        Capped(
            [
                new(say["Cat.", "Кат."], 1),
                new(say["Members", "Элементы"], 4),
                new(say["Recommendation", "Рекомендация"], 9),
            ],
            report.Members.GroupBy(member => (member.Result.Category, Detail: say[member.Advice.Detail])).ToList(),
            most,
            group => [Phrases.Numeral(group.Key.Category), Names([.. group], 60), group.Key.Detail]
        );

    /// <summary>The place, nature and size of each defect, as GOST 31937, 5.1.10 asks.</summary>
    public IEnumerable<Block> DefectSchedule(int most) =>
        Capped(
            [
                new("№", 0.6, true),
                new(say["Member", "Элемент"], 2.4),
                new(say["Place", "Расположение"], 2),
                new(say["Defect and its size", "Описание и размеры дефекта"], 5.2),
                new(say["Photo", "Фото"], 1.6),
                new(say["Likely cause", "Вероятная причина"], 2),
                new(say["Cat.", "Кат."], 0.7),
                new(say["Remedy", "Способ устранения"], 3),
            ],
            [
                .. report
                    .Members.Select(member =>
                        (
                            member,
                            spots: member.Result.Inspections.Where(row => ShowsDamage(row, member.Result)).ToList()
                        )
                    )
                    .Where(item => item.spots.Count > 0)
                    .Select((item, index) => (item.member, item.spots, index)),
            ],
            most,
            item =>
                [
                    say.Number(item.index + 1),
                    Phrases.Join(
                        "\n",
                        item.member.Result.Title,
                        Phrases.Join(", ", say.Kind(item.member.Result), item.member.Result.Section)
                    ),
                    Phrases.Place(item.member.Result),
                    Phrases.Join("\n", item.spots.Select(row => MemberChapter.Finding(row, say)).Distinct()),
                    Phrases.Join("\n", PhotoAlbum.NamesOf(item.member.Result)),
                    new(say["cause", "причина"]) { IsBlank = true },
                    Phrases.Numeral(item.member.Result.Category),
                    say[item.member.Advice.Action],
                ]
        );

    public IEnumerable<Block> Problems(int most) =>
        Capped(
            [new(say["Kind", "Вид"], 2.2), new(say["Place and cause", "Место и причина"], 10)],
            report.Problems,
            most,
            problem =>
                [new(SeverityOf(problem, say)) { Fails = problem.Severity == Severity.Error }, say[problem.Describe()]]
        );

    public static string SeverityOf(Problem problem, Phrases say) =>
        problem.Severity == Severity.Error ? say["error", "ошибка"] : say["warning", "предупреждение"];

    public int Count(Category category) => report.Assessment.Count(category);

    /// <summary>Thickness readings show damage only against the section, which the category has taken into account.</summary>
    private static bool ShowsDamage(SurveyRow row, MemberResult result) =>
        row.Cells.Any(cell =>
            cell.Field.IsDamageReading
            && cell.Value switch
            {
                double amount => amount > 0,
                IEnumerable<string> defects => defects.Any(key => key != "none"),
                _ => result.SectionLossPct is not 0,
            }
        );

    private List<ReportedMember> Of(Category category) =>
        [.. report.Members.Where(member => member.Result.Category == category)];

    /// <summary>Marks repeat, so each is given once with its count.</summary>
    private string Names(List<ReportedMember> members, int most)
    {
        var names = members.GroupBy(member => member.Result.Title).ToList();
        var listed = string.Join(
            ", ",
            names.Take(most).Select(name => name.Count() > 1 ? $"{name.Key}\u00A0×{name.Count()}" : name.Key)
        );
        var rest = names.Skip(most).Sum(name => name.Count());
        return rest == 0 ? listed : say.Of($"{listed} and {rest} more", $"{listed} и ещё {rest}");
    }

    private IEnumerable<Block> Capped<T>(TableColumn[] columns, IReadOnlyList<T> items, int most, Func<T, Entry[]> row)
    {
        if (items.Count > 0)
        {
            yield return new Table(columns, [.. items.Take(most).Select(row)]);
        }

        if (items.Count > most)
        {
            yield return new Paragraph(
                say.Of(
                    $"Rows shown: {most} of {items.Count}. The rest were left out for size; the results workbook has them all.",
                    $"Показано строк: {most} из {items.Count}. Остальные не включены из-за объёма; все они есть в книге результатов."
                ),
                Tone.Note
            );
        }
    }
}
