using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Loads;
using RevitCorrosion.Sheets.Tables;
using RevitCorrosion.Sheets.Writing;

namespace RevitCorrosion.Sheets;

/// <summary>The workbook that surveyors fill in: a row for each member, with units, drop-down lists and help.</summary>
public static class SurveyTemplate
{
    private static readonly Text SurveyName = new("Survey", "Обследование");
    private static readonly Text HelpName = new("Field guide", "Справка по полям");
    private static readonly Text QuestionsName = new("Questions", "Вопросы");
    private static readonly Text ListsName = new("Allowed values", "Допустимые значения");

    /// <summary>In the order of the columns: what is filled in on site comes right after the member's name.</summary>
    private static readonly (FieldGroup Group, string Fill, Text Name)[] Groups =
    [
        (FieldGroup.Identity, "24364B", new("Identity", "Обозначение")),
        (FieldGroup.Inspection, "9A4A12", new("Inspection", "Обследование")),
        (FieldGroup.Member, "3D566E", new("Member", "Элемент")),
        (FieldGroup.Reinforcement, "56616B", new("Reinforcement", "Армирование")),
        (FieldGroup.Forces, "1F6157", new("Forces", "Усилия")),
        (FieldGroup.Strength, "56616B", new("Measured strengths", "Прочность по испытаниям")),
        (FieldGroup.Impact, "5B4A7A", new("Impact", "Удар")),
        (FieldGroup.Cold, "2B6590", new("Cold", "Хладостойкость")),
        (FieldGroup.Decision, "7A2E3A", new("Engineer's decision", "Решение инженера")),
    ];

    /// <summary>These come first in their group.</summary>
    private static readonly Field[] Leading =
    [
        Fields.SurveyDate,
        Fields.CorrosionDepth,
        Fields.SectionLoss,
        Fields.Faces,
        Fields.Defects,
        Fields.Note,
        Fields.Photo,
    ];

    private static readonly Text[] Rules =
    [
        new(
            "Four answers settle most members: whether the frame can sway, each member's role, the environment, and whether concrete columns were cast in tall lifts. Without them a member that could fail is left not assessed.",
            "Большинство категорий зависит от четырёх ответов: смещается ли каркас, каково назначение элемента, какова среда, бетонировались ли колонны высокими слоями. Без них элемент, который может не пройти проверку, не будет оценён."
        ),
        new(
            "Give each inspected spot and each load combination a row of its own, and repeat the member's mark and GUID in it. The worst row governs.",
            "Каждому обследованному участку и каждому сочетанию нагрузок отведите свою строку и повторите в ней марку и GUID элемента. Определяющей будет худшая строка."
        ),
        new(
            "An empty cell means “not measured”; 0 means “measured and sound”. A member without any reading is reported as not surveyed.",
            "Пустая ячейка означает «не измерялось», 0 — «измерено, повреждений нет». Элемент без замеров считается необследованным."
        ),
        new(
            "Keep the rows of earlier surveys, with their dates: they are the member's history, and the latest date is assessed.",
            "Сохраняйте строки прежних обследований с их датами: это история элемента, а оценивается последняя дата."
        ),
        new(
            "Rarely needed columns are folded; the plus signs above the header open them. To use another unit, change it in the heading: “N, tf”.",
            "Редко нужные столбцы свёрнуты; их открывают знаки «плюс» над заголовками. Чтобы сменить единицу, исправьте её в заголовке: «N, тс»."
        ),
    ];

    /// <summary>Writes the rows' input fields; <see cref="SurveyReader"/> reads them back unchanged.</summary>
    /// <exception cref="InputException">The file is open in another program, or cannot be written.</exception>
    public static void Write(string path, IReadOnlyList<SurveyRow> rows, Language language) =>
        Write(path, rows, language, []);

    /// <summary>The same, opening at a sheet of the questions that the members' categories wait for, if there are any.</summary>
    public static void Write(
        string path,
        IReadOnlyList<SurveyRow> rows,
        Language language,
        IReadOnlyList<MemberResult> results
    ) => Write(path, rows, language, results, [], []);

    /// <summary>The same, with a row in the sheet of loads for each of these levels and for each that a member is on.</summary>
    public static void Write(
        string path,
        IReadOnlyList<SurveyRow> rows,
        Language language,
        IReadOnlyList<MemberResult> results,
        IEnumerable<string> levels,
        IReadOnlyList<LevelLoads> loads
    )
    {
        var fields = Fields
            .Inputs.OrderBy(Place)
            .ThenBy(field => Leading.TakeWhile(leading => leading != field).Count())
            .ThenBy(field => field.IsAdvanced)
            .ToList();
        var lists = fields.FindAll(field => field.Choices.Count > 0);
        var filled = new HashSet<Field>(rows.SelectMany(row => row.Cells).Select(cell => cell.Field));
        var columns = fields.Select(field => new SheetColumn(
            Heading(field).In(language),
            Width(field, language),
            Style(field, language)
        )
        {
            HeadingFill = GroupOf(field).Fill,
            IsFolded =
                !filled.Contains(field) && (field.IsAdvanced || field.Group is FieldGroup.Impact or FieldGroup.Cold),
            Validation = Rule(field, lists.IndexOf(field), language),
        });
        var survey = new Worksheet(
            SurveyName.In(language),
            [.. columns],
            rows.Select(row => fields.Select(field => Value(field, row.Value(field), language)))
        )
        {
            FrozenColumns = 1,
            HasFilter = true,
        };
        List<Worksheet> sheets = [survey, Help(fields, language), Lists(lists, language)];
        sheets.Add(
            LoadsSheet.ToSheet(
                levels.Concat(rows.Select(row => row.Words(Fields.Level)).OfType<string>()),
                loads,
                language
            )
        );
        if (OpenQuestion.Of(results) is { Count: > 0 } questions)
        {
            sheets.Insert(1, Questions(questions, results, language));
        }

        WholeFile.Write(path, stream => XlsxWriter.Write(sheets, stream));
    }

    /// <summary>A field's caption with its unit.</summary>
    internal static Text Heading(Field field) =>
        field.Unit == Unit.None ? field.Caption : Text.Of($"{field.Caption}, {field.Unit.Symbol()}");

    /// <summary>Whether a sheet is one of the template's own, which hold no survey.</summary>
    internal static bool IsGuide(string? sheet) =>
        Array.Exists([HelpName, ListsName, QuestionsName], name =>
            sheet == name.In(Language.English) || sheet == name.In(Language.Russian)
        );

    private static (FieldGroup Group, string Fill, Text Name) GroupOf(Field field) =>
        Groups.First(group => group.Group == field.Group);

    /// <summary>The section and the material help to recognise a member on site; the ids are for the program alone.</summary>
    private static double Place(Field field) =>
        field == Fields.GlobalId || field == Fields.ElementId ? Groups.Length
        : field == Fields.Material || field == Fields.Section ? 0.5
        : Array.IndexOf(Groups, GroupOf(field));

    private static double Width(Field field, Language language)
    {
        var content =
            field == Fields.GlobalId
            || field == Fields.Note
            || field == Fields.Defects
            || field == Fields.OverrideReason
                ? 40
            : field == Fields.Section || field == Fields.Material || field.Type == FieldType.NumberList ? 20
            : field.Choices.Select(choice => choice.Caption.In(language).Length + 2).Append(12).Max();
        var heading = Heading(field).In(language);
        return Math.Max(content, Math.Max(heading.Split(' ').Max(word => word.Length), heading.Length / 2) + 6);
    }

    private static CellStyle Style(Field field, Language language) =>
        field.Type switch
        {
            FieldType.Number => CellStyle.Plain,
            FieldType.Date => CellStyle.Date(language),
            _ => CellStyle.Text,
        };

    private static object? Value(Field field, object? value, Language language) =>
        value switch
        {
            null or double or DateTime => value,
            _ => FieldText.Display(field, value, language),
        };

    private static Validation Rule(Field field, int list, Language language)
    {
        var (help, refusal) = (
            field.Help.In(language),
            Text.Of($"Expected {FieldText.Expected(field)}.", $"Допускается: {FieldText.Expected(field)}.").In(language)
        );
        return field.Type switch
        {
            // No bounds: the user may change the heading's unit, and the reader checks the range after converting.
            FieldType.Number when field.Unit is not (Unit.None or Unit.Percent) => new(
                "decimal",
                help,
                refusal,
                field.Min < 0 ? "-1E+15" : "0",
                "1E+15"
            ),
            FieldType.Number => new("decimal", help, refusal, FieldText.Format(field.Min), FieldText.Format(field.Max)),
            FieldType.Date => new("date", help, refusal, "10000", "80000"),

            // Several values may be typed into one cell, so such a list only offers.
            FieldType.Choice or FieldType.ChoiceList => new(
                "list",
                help,
                field.Type == FieldType.Choice ? refusal : null,
                $"'{ListsName.In(language)}'!${Layout.Letters(list)}$2:${Layout.Letters(list)}${field.Choices.Count + 1}"
            ),
            _ => new("none", help, null),
        };
    }

    private static Worksheet Questions(
        IReadOnlyList<OpenQuestion> questions,
        IReadOnlyList<MemberResult> results,
        Language language
    )
    {
        const int MostNamed = 40;
        string Waiting(OpenQuestion question)
        {
            var waiting = results.Where(result => result.OpenQuestions.Any(open => open.Field == question.Field));
            var names = waiting.Select(result => result.Title).Distinct().ToList();
            return string.Join(", ", names.Take(MostNamed)) + (names.Count > MostNamed ? ", …" : "");
        }

        Text[] headings =
        [
            new("Question", "Вопрос"),
            new("Where to answer", "Где ответить"),
            new("Members", "Элементы"),
        ];
        return new(
            QuestionsName.In(language),
            [.. headings.Select(heading => new SheetColumn(heading.In(language), 55, CellStyle.Wrapped))],
            questions.Select(question =>
                new[] { question.Text.In(language), question.HowToAnswer.In(language), Waiting(question) }
            )
        )
        {
            OpensFirst = true,
        };
    }

    private static Worksheet Help(List<Field> fields, Language language)
    {
        SheetColumn Column(string english, string russian, double width) =>
            new(new Text(english, russian).In(language), width, CellStyle.Wrapped);
        var rules = Rules.Select(rule => new Text?[] { new("How to fill in", "Как заполнять"), null, rule });
        var entries = fields.Select(field =>
            new[]
            {
                GroupOf(field).Name,
                Heading(field),
                field.Help,
                FieldText.Expected(field),
                Text.Verbatim(field.Key),
            }
        );
        return new(
            HelpName.In(language),
            [
                Column("Group", "Группа", 24),
                Column("Column", "Столбец", 38),
                Column("Meaning", "Что указывать", 80),
                Column("Values", "Значения", 44),
                Column("Key", "Ключ", 22),
            ],
            rules.Concat(entries).Select(row => row.Select(text => text?.In(language)))
        );
    }

    private static Worksheet Lists(List<Field> lists, Language language) =>
        new(
            ListsName.In(language),
            [
                .. lists.Select(field => new SheetColumn(
                    field.Caption.In(language),
                    field.Choices.Max(choice => Math.Min(choice.Caption.In(language).Length, 90)) + 8,
                    CellStyle.Text
                )),
            ],
            Enumerable
                .Range(0, lists.Max(field => field.Choices.Count))
                .Select(row => lists.Select(field => field.Choices.ElementAtOrDefault(row)?.Caption.In(language)))
        );
}
