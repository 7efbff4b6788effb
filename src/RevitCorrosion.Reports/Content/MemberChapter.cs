using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Reports.Figures;

namespace RevitCorrosion.Reports.Content;

/// <summary>All that a report says about one member. Its headings are of level 3 and below.</summary>
internal sealed class MemberChapter(Report report, ReportedMember member)
{
    private const int MostRows = 30;

    private static readonly Dictionary<Field, int> Order = Fields
        .All.Select((field, index) => (field, index))
        .ToDictionary(pair => pair.field, pair => pair.index);

    private readonly Phrases say = report.Say;
    private readonly MemberResult result = member.Result;

    /// <summary>A row's readings, defects and note in words.</summary>
    public static string Finding(SurveyRow row, Phrases say)
    {
        var readings = row
            .Cells.Where(cell => cell.Field.IsDamageReading || cell.Field == Fields.Faces || cell.Field == Fields.Cover)
            .OrderBy(cell => Order[cell.Field]);
        return Phrases.Join(
            ". ",
            readings.Select(cell => $"{say[cell.Field.Caption]}: {say.Value(cell)}").Append(row.Words(Fields.Note))
        );
    }

    public List<Block> Blocks(bool withFigures = true)
    {
        var subtitle = Phrases.Join(
            " · ",
            say.Kind(result),
            result.Section,
            result.Material,
            Phrases.Place(result),
            result.GlobalId is { } id ? $"GUID\u00A0{id}" : null
        );
        List<Block> blocks =
        [
            new Heading(2, result.Title) { Badge = say.Badge(result.Category) },
            new Paragraph(subtitle, Tone.Note),
            .. Verdict(),
        ];
        void Section(string title, IEnumerable<Block> content)
        {
            if (content.ToList() is { Count: > 0 } present)
            {
                blocks.Add(new Heading(3, title));
                blocks.AddRange(present);
            }
        }

        Section(say["Inspection", "Результаты обследования"], Inspection());
        Section(say["Checks", "Проверки"], CheckSummary());
        Section(say["Section and plots", "Сечение и графики"], withFigures ? Figures() : []);
        Section(say["Forecast (an estimate)", "Прогноз (оценка)"], Forecast());
        Section(say["History", "История обследований"], History());
        Section(say["Input data", "Исходные данные"], Inputs());
        Section(say["Assumptions", "Допущения"], List(result.Assumptions));
        Section(say["Notes", "Примечания"], List(result.Notes));
        Section(say["Calculation", "Поверочный расчёт"], Calculations());
        return blocks;
    }

    private IEnumerable<Block> Verdict()
    {
        yield return new Paragraph(say[result.Verdict.Reason]) { Lead = say["Basis.", "Основание."] };
        if (result.Proposed is { } proposed)
        {
            yield return new Paragraph(
                say.Of(
                    $"The program proposed “{proposed.Category.Label()}”. {proposed.Reason}",
                    $"Программа предложила: «{proposed.Category.Label()}». {proposed.Reason}"
                ),
                Tone.Warning
            )
            {
                Lead = say["Set by the engineer.", "Категория назначена инженером."],
            };
        }

        yield return new Paragraph(say[member.Advice.Detail]) { Lead = say["Recommendation.", "Рекомендация."] };
        if (result.Utilisation is not null || result.ResidualCapacity is not null || result.SectionLossPct is not null)
        {
            yield return new Facts([
                (say[Fields.Utilisation.Caption], say.Utilisation(result.Utilisation)),
                (say[Fields.ResidualCapacity.Caption], say.Percent(result.ResidualCapacity * 100)),
                (
                    result.Family == MaterialFamily.Concrete
                        ? say["Bars' loss of area", "Потеря площади арматуры"]
                        : say[Fields.SectionLoss.Caption],
                    say.Percent(result.SectionLossPct)
                ),
            ]);
        }
    }

    private IEnumerable<Block> Inspection()
    {
        var spots = result
            .Inspections.Select(row =>
                Phrases.Join(". ", row.Date(Fields.SurveyDate) is { } date ? say.Date(date) : null, Finding(row, say))
            )
            .Where(text => text.Length > 0)
            .Distinct()
            .ToList();
        if (spots.Count == 0 && result.Row.Words(Fields.Note) is { } note)
        {
            spots.Add(note);
        }

        if (spots.Count > 0)
        {
            yield return new Bullets(spots);
        }

        var photos = PhotoAlbum.NamesOf(result).Select(name => (Name: name, Found: report.Photos[name])).ToList();
        if (photos.Exists(photo => photo.Found.Photo is not null))
        {
            yield return new Gallery([
                .. photos
                    .Where(photo => photo.Found.Photo is not null)
                    .Select(photo => new Figure(photo.Name, Photo: photo.Found.Photo)),
            ]);
        }

        foreach (var (name, (_, refusal)) in photos.Where(photo => photo.Found.Photo is null))
        {
            yield return new Paragraph(
                say.Of($"The photo “{name}” is not shown: {refusal}.", $"Фото «{name}» не показано: {refusal}."),
                Tone.Warning
            );
        }
    }

    private IEnumerable<Block> CheckSummary()
    {
        if (result.Checks.Count == 0)
        {
            yield break;
        }

        yield return new Table(
            [
                new(say["Check", "Проверка"], 5),
                new(say[Fields.Combination.Caption], 2),
                new(say["Utilisation", "Коэфф. исп."], 1.6, IsNumber: true),
                new(say["Result", "Вывод"], 2.4),
            ],
            [
                .. result.Checks.Select(check =>
                    new Entry[]
                    {
                        Phrases.Join("\n", say[check.Title], check.Remark is null ? null : say[check.Remark]),
                        check.Combination ?? Phrases.Unknown,
                        say.Utilisation(check.Utilisation),
                        Outcome(check, say),
                    }
                ),
            ]
        );
    }

    public static Entry Outcome(Check check, Phrases say) =>
        check switch
        {
            { Utilisation: null } => Phrases.Unknown,
            { Role: CheckRole.Comparison } => say["for\u00A0comparison", "для\u00A0сравнения"],
            { Utilisation: > 1 } => new Entry(say["fails", "не\u00A0выполняется"]) { Fails = true },
            _ => say["passes", "выполняется"],
        };

    private IEnumerable<Block> Figures()
    {
        var figures = PlotSketch.Figures(result.Plots, say).ToList();
        if (result.Drawing is { } drawing && SectionSketch.Of(drawing, say) is { } sketch)
        {
            figures.Insert(0, new(say["The section to scale, mm", "Сечение в масштабе, мм"], sketch));
        }

        return figures.Count > 0 ? [new Gallery(figures)] : [];
    }

    private IEnumerable<Block> Forecast() =>
        result.Forecast is not { } forecast
            ? []
            :
            [
                new Facts([
                    (
                        say["Years to category III (5–95\u00A0%)", "Лет до категории III (5–95\u00A0%)"],
                        say.YearsToLimited(result)
                    ),
                    (
                        say["Years to category IV (5–95\u00A0%)", "Лет до категории IV (5–95\u00A0%)"],
                        say.YearsToEmergency(result)
                    ),
                    (say["Counted from", "Начало отсчёта"], say.Date(forecast.From)),
                ]),
                new Paragraph(say[forecast.Law], Tone.Note),
            ];

    private IEnumerable<Block> History() =>
        result.History.Count < 2
            ? []
            :
            [
                new Table(
                    [
                        new(say["Date", "Дата"], 2),
                        new(say["Corrosion depth, mm", "Глубина коррозии, мм"], 2, true),
                        new(say[Fields.SectionLoss.Caption], 2, true),
                        new(say[Fields.ResidualCapacity.Caption], 3, true),
                        new(say[Fields.Category.Caption], 2),
                    ],
                    [
                        .. result.History.Select(entry =>
                            new Entry[]
                            {
                                say.Date(entry.Date),
                                say.Number(entry.CorrosionDepth),
                                say.Percent(entry.SectionLossPct),
                                say.Percent(entry.ResidualCapacity * 100),
                                Phrases.Numeral(entry.Category),
                            }
                        ),
                    ]
                ),
            ];

    private IEnumerable<Block> Inputs()
    {
        var facts = result
            .Row.Cells.Where(cell =>
                cell.Field.Group
                    is not (
                        FieldGroup.Identity
                        or FieldGroup.Inspection
                        or FieldGroup.Forces
                        or FieldGroup.Decision
                        or FieldGroup.Result
                    )
                || cell.Field == Fields.Environment
            )
            .OrderBy(cell => Order[cell.Field])
            .Select(cell => (say[cell.Field.Caption], (Entry)say.Value(cell)))
            .ToList();
        if (result.AreaMm2 is { } area)
        {
            facts.Add(
                (
                    say["Area of the intact section", "Площадь исходного сечения"],
                    say.WithUnit(say.Number(area / 100), Unit.SquareCentimetre)
                )
            );
        }

        if (result.Survey.Member.Reinforcement is { Bars.Count: > 0 } modelled)
        {
            var bars = string.Join(
                "+",
                modelled
                    .Bars.GroupBy(bar => say.Number(bar.Diameter, "0.#"))
                    .Select(size => $"{size.Count()}d{size.Key}")
            );
            var stirrups = modelled.Stirrups is var (legs, diameter, spacing)
                ? $"{legs}d{say.Number(diameter, "0.#")}/{say.Number(spacing, "0")}"
                : null;
            facts.Add((say["Reinforcement in the model", "Арматура в модели"], Phrases.Join("; ", bars, stirrups)));
        }

        if (facts.Count > 0)
        {
            yield return new Facts(facts, AreShort: true);
        }

        var loads = result.Survey.Rows.Append(result.Survey.Member.Data).Where(row => row.HasForces).ToList();
        if (!member.IsExplained || loads.Count == 0)
        {
            yield break;
        }

        // Of a long list, the combinations that govern a check come first.
        Field[] forces = [Fields.N, Fields.Mx, Fields.My, Fields.Q];
        var shown =
            loads.Count <= MostRows
                ? loads
                : loads
                    .OrderByDescending(row =>
                        result.Checks.Any(check => check.Combination == row.Words(Fields.Combination))
                    )
                    .Take(MostRows);
        yield return new Table(
            [
                new(say[Fields.Combination.Caption], 3),
                .. forces.Select(field => new TableColumn(
                    $"{field.Aliases[0]}, {say[field.Unit.Symbol()]}",
                    2,
                    IsNumber: true
                )),
            ],
            [
                .. shown.Select(row =>
                    (Entry[])[Combination(row), .. forces.Select(field => (Entry)say.Number(row.Number(field)))]
                ),
            ]
        );
        if (loads.Count > MostRows)
        {
            yield return new Paragraph(
                say.Of(
                    $"Combinations shown: {MostRows} of the {loads.Count} that were checked.",
                    $"Показано сочетаний: {MostRows} из {loads.Count} проверенных."
                ),
                Tone.Note
            );
        }
    }

    private string Combination(SurveyRow row) =>
        Phrases.Join(
            " ",
            row.Words(Fields.Combination) ?? Phrases.Unknown,
            row.Date(Fields.SurveyDate) is { } date && result.History.Count > 1 ? $"({say.Date(date)})" : null,
            row.Value(Fields.Situation) is { } situation ? $"({say.Value(new(Fields.Situation, situation))})" : null
        );

    private IEnumerable<Block> List(IReadOnlyList<Text> items) =>
        items.Count > 0 ? [new Bullets([.. items.Select(item => say[item])])] : [];

    private IEnumerable<Block> Calculations()
    {
        if (!member.IsExplained && result.Checks.Count > 0)
        {
            yield return new Paragraph(
                say[
                    "The formulas, drawing and plots of this member were left out for size. To see them, explain it in Revit or assess it alone.",
                    "Формулы, чертёж и графики этого элемента не включены из-за объёма. Чтобы увидеть их, откройте расчёт элемента в Revit или оцените его отдельно."
                ],
                Tone.Note
            );
        }

        foreach (var check in result.Checks.Where(check => check.Steps.Count > 0))
        {
            yield return new Heading(
                4,
                check.Combination is null
                    ? say[check.Title]
                    : say.Of(
                        $"{check.Title}, combination “{check.Combination}”",
                        $"{check.Title}, сочетание «{check.Combination}»"
                    )
            )
            {
                Badge = check.Utilisation is null ? null : Outcome(check, say),
            };
            yield return FormulaText.Of(check.Steps, say);
        }
    }
}
