using System.CommandLine;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Cli.Commands;

/// <summary>The options that say how tables of forces are read, which <c>assess</c> and <c>forces</c> share.</summary>
internal sealed class ForceSettings
{
    private readonly Option<string> program = new("--forces-program")
    {
        Description =
            $"The program that wrote the forces, if it is not recognised: {string.Join(", ", ForceTables.Programs)}.",
        HelpName = "name",
    };
    private readonly Option<string[]> combine = new("--combine")
    {
        Description = "A design combination of the table's load cases, such as \"1.1*Dead+1.2*Live\". Repeatable.",
        HelpName = "formula",
    };
    private readonly Option<bool> compressionNegative = new("--compression-negative")
    {
        Description = "N is negative in compression: in a plain table of forces if one is given, else in --survey.",
    };
    private readonly Option<string[]> ignored = new("--ignore-column")
    {
        Description = "Heading of a column that has no bearing on the members and must not hold them back. Repeatable.",
        HelpName = "heading",
    };

    public ForceSettings(Command command) =>
        Array.ForEach<Option>([program, combine, compressionNegative, ignored], command.Add);

    public SheetOptions ForSurvey(ParseResult parsed, bool hasForces)
    {
        if (!hasForces && (parsed.GetValue(program) is not null || parsed.GetValue(combine) is [_, ..]))
        {
            throw new InputException(
                new(
                    Severity.Error,
                    "no-input",
                    new(
                        "--combine and --forces-program need a table in --forces.",
                        "Для --combine и --forces-program нужна таблица в --forces."
                    )
                )
            );
        }

        return hasForces ? Sheet(parsed) with { CompressionNegative = false } : Sheet(parsed);
    }

    public ForceTables Read(ParseResult parsed, string[] paths, Terminal terminal) =>
        ForceTables
            .Read(
                paths,
                new()
                {
                    Program = parsed.GetValue(program),
                    Combine = parsed.GetValue(combine) ?? [],
                    Sheet = Sheet(parsed) with { Progress = terminal.Reading(string.Join(", ", paths)) },
                }
            )
            .WithForces();

    private SheetOptions Sheet(ParseResult parsed) =>
        new()
        {
            CompressionNegative = parsed.GetValue(compressionNegative),
            IgnoredColumns = parsed.GetValue(ignored) ?? [],
        };
}
