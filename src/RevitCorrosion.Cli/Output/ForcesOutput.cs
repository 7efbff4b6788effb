using RevitCorrosion.Core.Survey;
using RevitCorrosion.Core.Tying;
using RevitCorrosion.Sheets;
using Spectre.Console;
using Text = RevitCorrosion.Core.Wording.Text;

namespace RevitCorrosion.Cli.Output;

/// <summary>What the command <c>forces</c> prints.</summary>
internal static class ForcesOutput
{
    private const int RowsShown = 12;

    private static readonly (Field Field, string Symbol, Func<SectionForces, double> Of)[] Forces =
    [
        (Fields.N, "N", forces => forces.N),
        (Fields.Mx, "Mx", forces => forces.Mx),
        (Fields.My, "My", forces => forces.My),
        (Fields.Q, "Q", forces => forces.Q),
        (Fields.Qy, "Qy", forces => forces.Qy),
        (Fields.Torsion, "T", forces => forces.T),
    ];

    public static void WriteJson(Terminal terminal, ForceTables tables, IReadOnlyList<Problem> problems) =>
        ResultsJson.Document(terminal.Output, terminal.Language, problems, writer =>
        {
            writer.Json.WriteString("program", tables.Program);
            writer.Texts("understood", tables.Understood);
            writer.Array("rows", tables.Lines, line => WriteRow(writer, line));
        });

    public static void Print(Terminal terminal, ForceTables tables)
    {
        var language = terminal.Language;
        var numbers = NumberStyle.Of(language);
        var table = Summary.NewTable(
            language,
            [
                new("Member", "Элемент"),
                Fields.Level.Caption,
                new("Station", "Сечение"),
                Fields.Combination.Caption,
                new("Kind", "Вид"),
                .. Forces.Select(force => Text.Of($"{force.Symbol}, {force.Field.Unit.Symbol()}")),
            ]
        );
        foreach (var line in tables.Lines.Take(RowsShown))
        {
            string?[] cells =
            [
                line.Member,
                line.Level,
                line.Station is { } station ? numbers.Number(station) : null,
                line.Row.Case.Name,
                FieldText.Display(Fields.CombinationKind, Fields.KeyOf(line.Row.Case.Kind), language),
                .. Forces.Select(force => numbers.Number(Math.Round(force.Of(line.Row.Forces), 2) + 0.0)),
            ];
            table.AddRow(cells.Select(Summary.Cell));
        }

        Summary.Render(terminal, console =>
        {
            foreach (var line in tables.Understood.Append(FirstRows()))
            {
                console.WriteLine(Terminal.Plain(line.In(language)));
            }

            console.Write(table);
        });
    }

    private static void WriteRow(ResultsJson writer, ForceLine line)
    {
        var json = writer.Json;
        json.WriteString("member", line.Member);
        json.WriteString("level", line.Level);
        json.WriteString("element", line.Element);
        writer.Number("station", line.Station);
        json.WriteString("combination", line.Row.Case.Name);
        json.WriteString("kind", Fields.KeyOf(line.Row.Case.Kind));
        foreach (var force in Forces)
        {
            writer.Number(force.Field.Key, force.Of(line.Row.Forces));
        }

        json.WriteString("sheet", line.Row.Table.Sheet);
        json.WriteNumber("row", line.Row.Row);
    }

    private static Text FirstRows() =>
        new(
            "The first rows, with compression and sagging positive; --json gives them all.",
            "Первые строки; положительны сжатие и момент, растягивающий низ. Все строки выводит --json."
        );
}
