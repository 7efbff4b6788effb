using System.CommandLine;
using RevitCorrosion.Cli.Output;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Cli.Commands;

internal sealed class ForcesCommand : Command
{
    private readonly Argument<string[]> files = new("F")
    {
        Description = "A table of forces, and perhaps those of its nodes and elements.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly ForceSettings settings;

    public ForcesCommand()
        : base("forces", "Show a table of forces as it is read: its program, units, signs and axes.")
    {
        Add(files);
        settings = new(this);
    }

    public ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        var tables = settings.Read(parsed, parsed.GetRequiredValue(files), terminal);
        List<Problem> problems =
        [
            .. tables.Problems,
            .. ProblemGroups.Collapse(tables.PlainRows.SelectMany(row => row.Faults)),
        ];
        ProblemList.Print(terminal, problems);
        if (terminal.WantsJson)
        {
            ForcesOutput.WriteJson(terminal, tables, problems);
        }
        else
        {
            ForcesOutput.Print(terminal, tables);
        }

        if (!tables.Lines.Any())
        {
            return ExitCode.NothingDone;
        }

        return problems.Exists(problem => problem.Severity == Severity.Error)
            ? ExitCode.SomeRowsRejected
            : ExitCode.Done;
    }
}
