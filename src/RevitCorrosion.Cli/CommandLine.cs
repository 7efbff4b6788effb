using System.CommandLine;
using RevitCorrosion.Cli.Commands;
using RevitCorrosion.Cli.Output;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Cli;

/// <summary>The commands and their options, and the one place where a failure becomes a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal)
    {
        var language = new Option<string>("--lang")
        {
            Description = "Language of messages and reports.",
            DefaultValueFactory = _ => "en",
            Recursive = true,
        };
        var json = new Option<bool>("--json") { Description = "Print only JSON on standard output." };
        language.AcceptOnlyFromAmong("en", "ru");
        var root = new RootCommand("Condition categories of corroded steel and concrete members.") { language };
        void Add(Command command, Func<ParseResult, Terminal, ExitCode> run, bool hasJson = true)
        {
            if (hasJson)
            {
                command.Add(json);
            }

            command.SetAction(parsed =>
                (int)Guarded(
                    parsed,
                    run,
                    terminal with
                    {
                        Language = parsed.GetValue(language) == "ru" ? Language.Russian : Language.English,
                        WantsJson = hasJson && parsed.GetValue(json),
                    }
                )
            );
            root.Add(command);
        }

        var (assess, members, template, frame) = (
            new AssessCommand(),
            new MembersCommand(),
            new TemplateCommand(),
            new FrameCommand()
        );
        Add(assess, assess.Run);
        Add(members, members.Run);
        var forces = new ForcesCommand();
        Add(forces, forces.Run);
        Add(template, template.Run, hasJson: false);
        Add(frame, frame.Run);

        var result = root.Parse(args, new() { ResponseFileTokenReplacer = null });
        using var output = new StreamWriter(terminal.Output, leaveOpen: true);
        var isMisused = result.Action is System.CommandLine.Invocation.ParseErrorAction;
        var code = result.Invoke(
            new()
            {
                Output = isMisused ? terminal.Error : output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            }
        );
        return isMisused ? (int)ExitCode.NothingDone : code;
    }

    private static ExitCode Guarded(ParseResult parsed, Func<ParseResult, Terminal, ExitCode> run, Terminal terminal)
    {
        Problem problem;
        try
        {
            return run(parsed, terminal);
        }
        catch (Exception fault)
        {
            problem = (fault is AggregateException many ? many.Flatten().InnerExceptions[0] : fault) switch
            {
                InputException input => input.Problem,
                IOException or UnauthorizedAccessException => new(
                    Severity.Error,
                    "file-error",
                    Text.Verbatim(fault.Message)
                ),
                var other => new(
                    Severity.Error,
                    "internal-error",
                    Text.Of(
                        $"An unexpected error stopped the run ({other.GetType().Name}: {other.Message}). Please report it with the input files.",
                        $"Работа прервана непредвиденной ошибкой ({other.GetType().Name}: {other.Message}). Сообщите о ней разработчикам, приложив исходные файлы."
                    )
                ),
            };
        }

        ProblemList.Print(terminal, [problem]);
        try
        {
            if (terminal.WantsJson)
            {
                ResultsJson.WriteFailure(terminal.Output, problem, terminal.Language);
            }
        }
        catch (IOException)
        {
            // The output itself is what failed, and the error stream has said so.
        }

        return ExitCode.NothingDone;
    }
}
