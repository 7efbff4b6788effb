using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Forecast;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;
using Spectre.Console;
using Text = RevitCorrosion.Core.Wording.Text;

namespace RevitCorrosion.Cli.Output;

/// <summary>What the terminal shows when JSON is not asked for.</summary>
internal static class Summary
{
    private const int MostShown = 10,
        PipeWidth = 200;

    public static void Print(Terminal terminal, Assessment assessment)
    {
        var (language, numbers) = (terminal.Language, NumberStyle.Of(terminal.Language));
        var counts = new Grid().AddColumn().AddColumn().AddColumn(new GridColumn().RightAligned());
        foreach (var category in Categories.All)
        {
            counts.AddRow(
                Badge(category),
                Cell(category.Name().In(language)),
                Cell(numbers.Number(assessment.Count(category)))
            );
        }

        var plan = RepairPlan.For(assessment);
        var worst = plan
            .Ranked.Where(member => member.Category >= Category.Limited)
            .Concat(
                assessment.Members.Where(member => member is { Category: Category.NotAssessed, CategoryRange: null })
            )
            .ToList();
        var table = NewTable(
            language,
            new("", ""),
            new("Member", "Элемент"),
            Fields.Level.Caption,
            Fields.Section.Caption,
            new("Util.", "Исп."),
            new("Residual", "Остаток"),
            Fields.Reason.Caption
        );
        foreach (var member in worst.Take(MostShown))
        {
            table.AddRow(
                Badge(member.Category),
                Cell(member.Title),
                Cell(member.Level),
                Cell(member.Section),
                Cell(member.Utilisation is { } utilisation ? numbers.Number(utilisation, "0.00") : "–"),
                Cell(member.ResidualCapacity is { } residual ? numbers.Number(100 * residual, "0") + " %" : "–"),
                Cell(member.Verdict.Reason.In(language))
            );
        }

        Render(terminal, console =>
        {
            QuestionList.Write(console, assessment.Questions, language);
            console.Write(counts);
            if (worst.Count > 0)
            {
                console.Write(table);
            }

            if (worst.Count - MostShown is > 0 and var more)
            {
                console.WriteLine(
                    Text.Of($"{more} more members need attention.", $"Требуют внимания ещё элементов: {more}.")
                        .In(language)
                );
            }

            if (plan.NextSurvey is { } date)
            {
                console.WriteLine(
                    Terminal.Plain(
                        Text.Of(
                                $"Next survey by {date}. {plan.NextSurveyReason}",
                                $"Следующее обследование до {date}. {plan.NextSurveyReason}"
                            )
                            .In(language)
                    )
                );
            }
        });
    }

    public static void PrintMembers(Terminal terminal, IReadOnlyList<Member> members)
    {
        var (language, numbers) = (terminal.Language, NumberStyle.Of(terminal.Language));
        Field[] fields = [Fields.GlobalId, Fields.Mark, Fields.Kind, Fields.Level, Fields.Material, Fields.Section];
        var table = NewTable(
            language,
            [
                .. fields.Select(field => field.Caption),
                new("Length, m", "Длина, м"),
                new("Area, mm²", "Площадь, мм²"),
                Fields.Note.Caption,
            ]
        );
        table.Columns[0].NoWrap();
        foreach (var member in members)
        {
            table.AddRow(
                fields
                    .Select(field =>
                        member.Data.Value(field) is { } value ? FieldText.Display(field, value, language) : null
                    )
                    .Append(member.Data.Number(Fields.Length) is { } length ? numbers.Number(length) : null)
                    .Append(member.MeasuredArea is { } area ? numbers.Number(area) : null)
                    .Append(Text.Join(" ", Remarks(member)).In(language))
                    .Select(Cell)
            );
        }

        Render(terminal, console => console.Write(table));
    }

    /// <summary>Why a model's member cannot be checked as it stands, and what else was noticed.</summary>
    public static IEnumerable<Text> Remarks(Member member) =>
        member.Unreadable is { } reason ? member.Notes.Prepend(reason)
        : member.Family == MaterialFamily.Other
            ? member.Notes.Prepend(
                new("Only steel and reinforced concrete are checked.", "Проверяются только сталь и железобетон.")
            )
        : member.Notes;

    public static Table NewTable(Language language, params Text[] headings) =>
        new Table()
            .Border(TableBorder.Simple)
            .AddColumns([.. headings.Select(heading => new TableColumn(Cell(heading.In(language))))]);

    public static Spectre.Console.Text Cell(string? text) => new(Terminal.Plain(text));

    public static Spectre.Console.Text Badge(Category category)
    {
        var colour = category.Colour();
        return new(
            category.Numeral(),
            new Style(new Color(colour.Red, colour.Green, colour.Blue), decoration: Decoration.Bold)
        );
    }

    public static void Render(Terminal terminal, Action<IAnsiConsole> draw)
    {
        using var writer = new StreamWriter(terminal.Output, leaveOpen: true);
        var console = AnsiConsole.Create(
            new()
            {
                Out = new AnsiConsoleOutput(writer),
                Ansi = terminal.HasColour ? AnsiSupport.Yes : AnsiSupport.No,
                ColorSystem = terminal.HasColour ? ColorSystemSupport.EightBit : ColorSystemSupport.NoColors,
                Interactive = InteractionSupport.No,
                Enrichment = new() { UseDefaultEnrichers = false },
            }
        );
        console.Profile.Width = terminal.Width is > 20 and var width ? width : PipeWidth;
        draw(console);
    }
}
