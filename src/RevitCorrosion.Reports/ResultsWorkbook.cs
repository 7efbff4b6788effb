using RevitCorrosion.Core.Checks;
using RevitCorrosion.Reports.Content;
using RevitCorrosion.Reports.Figures;
using RevitCorrosion.Sheets.Writing;

namespace RevitCorrosion.Reports;

/// <summary>The results as an Excel workbook: members, checks and problems, with nothing left out for size.</summary>
public static class ResultsWorkbook
{
    private static readonly CellStyle Ratio = new("0.000");
    private static readonly CellStyle Failed = Ratio with { Ink = Palette.Alarm, IsBold = true };
    private static readonly CellStyle Share = new("0.0%");
    private static readonly CellStyle Tenths = new("0.0");

    /// <summary>Leaves the stream open.</summary>
    public static void Write(Report report, Stream stream) =>
        XlsxWriter.Write([Members(report), Checks(report), Problems(report)], stream);

    private static Worksheet Members(Report report)
    {
        var say = report.Say;
        var ranks = report
            .Repairs.Select((member, index) => (member.Index, Rank: index + 1))
            .ToLookup(pair => pair.Index, pair => (int?)pair.Rank);
        Column<ReportedMember> Words(Field field, double width, Func<MemberResult, string?> value) =>
            new(say[field.Caption], width, CellStyle.Text, member => value(member.Result));
        Column<ReportedMember> Number(string title, CellStyle style, Func<MemberResult, object?> value) =>
            new(title, 17, style, member => value(member.Result));
        string All(IEnumerable<Text> texts) => string.Join(" ", texts.Select(text => say[text]));
        return Sheet(
            say["Members", "Элементы"],
            report.Members,
            [
                Words(Fields.Mark, 14, result => result.Title),
                Words(Fields.Kind, 12, say.Kind),
                Words(Fields.Level, 14, result => result.Level),
                Words(Fields.Grid, 10, result => result.Grid),
                Words(Fields.Section, 18, result => result.Section),
                Words(Fields.Material, 14, result => result.Material),
                Number(say["Length, m", "Длина, м"], new("0.00"), result => result.LengthM),
                new(say[Fields.Category.Caption], say.Language == Language.Russian ? 38 : 18, CellStyle.Text, member =>
                    Coloured(member.Result.Category, say)
                ),
                Number(say[Fields.Utilisation.Caption], Ratio, result => Utilisation(result.Utilisation)),
                Words(Fields.GoverningCheck, 46, result => result.Governing?.Title.In(say.Language)),
                Number(say[Fields.ResidualCapacity.Caption], Share, result => result.ResidualCapacity),
                Number(say[Fields.AssessedLoss.Caption] + ", %", Tenths, result => result.SectionLossPct),
                Number(say["Intact area, mm²", "Исходная площадь, мм²"], new("0"), result => result.AreaMm2),
                Number(say["Surveyed on", "Обследован"], CellStyle.Date(say.Language), result =>
                    result.Row.Date(Fields.SurveyDate)
                ),
                Number(say["Years to III, estimate", "Лет до III, оценка"], Tenths, result => result.YearsToLimited),
                Number(say["Years to III, 5 %", "Лет до III, 5 %"], Tenths, result =>
                    result.Forecast?.ToLimited.Earliest
                ),
                Number(say["Years to III, 95 %", "Лет до III, 95 %"], Tenths, result =>
                    result.Forecast?.ToLimited.Latest
                ),
                Number(say["Years to IV, estimate", "Лет до IV, оценка"], Tenths, result => result.YearsToEmergency),
                Number(say["Years to IV, 5 %", "Лет до IV, 5 %"], Tenths, result =>
                    result.Forecast?.ToEmergency.Earliest
                ),
                Number(say["Years to IV, 95 %", "Лет до IV, 95 %"], Tenths, result =>
                    result.Forecast?.ToEmergency.Latest
                ),
                new(say["Repair order", "Очередь ремонта"], 12, CellStyle.Plain, member =>
                    ranks[member.Index].FirstOrDefault()
                ),
                new(say["Action", "Мероприятие"], 40, CellStyle.Text, member => say[member.Advice.Action]),
                Words(Fields.Reason, 70, result => say[result.Verdict.Reason]),
                new(say["Findings", "Результаты осмотра"], 50, CellStyle.Plain, member =>
                    Phrases.Join(
                        " | ",
                        member.Result.Inspections.Select(row => MemberChapter.Finding(row, say)).Distinct()
                    )
                ),
                new(say["Assumptions", "Допущения"], 50, CellStyle.Plain, member => All(member.Result.Assumptions)),
                new(say["Remarks", "Замечания"], 50, CellStyle.Plain, member => All(member.Result.Notes)),
                Words(Fields.GlobalId, 28, result => result.GlobalId),
                new(say["Open range", "Возможные категории"], 14, CellStyle.Text, member =>
                    member.Result.CategoryRange is { } range
                        ? $"{range.Mildest.Numeral()}–{range.Worst.Numeral()}"
                        : null
                ),
                new(say["Open questions", "Открытые вопросы"], 40, CellStyle.Plain, member =>
                    All(member.Result.OpenQuestions.Select(question => question.Text))
                ),
            ]
        );
    }

    private static Worksheet Checks(Report report)
    {
        var say = report.Say;
        return Sheet<(MemberResult Member, Check Check)>(
            say["Checks", "Проверки"],
            report.Members.SelectMany(member => member.Result.Checks.Select(check => (member.Result, check))),
            [
                new(say[Fields.Mark.Caption], 14, CellStyle.Text, row => row.Member.Title),
                new(say["Place", "Расположение"], 20, CellStyle.Text, row => Phrases.Place(row.Member)),
                new(say["Check", "Проверка"], 52, CellStyle.Text, row => say[row.Check.Title]),
                new(say["Check id", "Код проверки"], 24, CellStyle.Text, row => row.Check.Id),
                new(say[Fields.Combination.Caption], 16, CellStyle.Text, row => row.Check.Combination),
                new(say[Fields.Utilisation.Caption], 16, Ratio, row => Utilisation(row.Check.Utilisation)),
                new(say["Result", "Вывод"], 17, CellStyle.Text, row => MemberChapter.Outcome(row.Check, say).Text),
                new(say["Remark", "Замечание"], 60, CellStyle.Plain, row => row.Check.Remark?.In(say.Language)),
                new("GUID", 28, CellStyle.Text, row => row.Member.GlobalId),
            ]
        );
    }

    private static Worksheet Problems(Report report)
    {
        var say = report.Say;
        return Sheet(
            say["Problems", "Замечания"],
            report.Problems,
            [
                new(say["Severity", "Важность"], 17, CellStyle.Text, problem => new Styled(
                    Overview.SeverityOf(problem, say),
                    problem.Severity == Severity.Error ? Failed with { Format = "@" } : CellStyle.Text
                )),
                new(say["File", "Файл"], 22, CellStyle.Text, problem => problem.Source?.File),
                new(say["Sheet", "Лист"], 16, CellStyle.Text, problem => problem.Source?.Sheet),
                new(say["Row", "Строка"], 10, CellStyle.Plain, problem => problem.Source?.Row),
                new(say["Column", "Столбец"], 22, CellStyle.Text, problem => problem.Column),
                new(say["Code", "Код"], 20, CellStyle.Text, problem => problem.Code),
                new(say["Message", "Сообщение"], 110, CellStyle.Wrapped, problem => say[problem.Message]),
            ]
        );
    }

    private static object? Utilisation(double? value) => value > 1 ? new Styled(value, Failed) : value;

    private static Styled Coloured(Category category, Phrases say) =>
        new(say[category.Label()], new("@", Palette.Fill(category), Palette.InkOn(category), IsBold: true));

    private static Worksheet Sheet<T>(string name, IEnumerable<T> rows, Column<T>[] columns) =>
        new(
            name,
            [.. columns.Select(column => new SheetColumn(column.Title, column.Width, column.Style))],
            rows.Select(row => columns.Select(column => column.Value(row)))
        )
        {
            FrozenColumns = 1,
            HasFilter = true,
        };

    private sealed record Column<T>(string Title, double Width, CellStyle Style, Func<T, object?> Value);
}
