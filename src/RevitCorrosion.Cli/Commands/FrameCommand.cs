using System.CommandLine;
using RevitCorrosion.Cli.Output;
using RevitCorrosion.Core.Frames;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Reports;

namespace RevitCorrosion.Cli.Commands;

internal sealed class FrameCommand : Command
{
    private readonly Argument<string> file = new("F.json")
    {
        Description = "The frame: nodes, supports, members and loads.",
    };
    private readonly Option<string> folder = ResultsFolder.NewOption();
    private readonly SettingOptions settings;

    public FrameCommand()
        : base("frame", "Find a plane frame's elastic and long-term forces, and assess its members.")
    {
        Add(file);
        Add(folder);
        settings = new(this);
    }

    public ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        var (path, options) = (parsed.GetRequiredValue(file), settings.Read(parsed));
        var results = parsed.GetValue(folder) is { } target ? new ResultsFolder(target, [path]) : null;
        var frame = FrameAnalysis.Run(new FrameFile(path).Read(), options);
        var report = new ReportOptions
        {
            Language = terminal.Language,
            Building = Path.GetFileNameWithoutExtension(path),
            PhotoFolder = Path.GetDirectoryName(Path.GetFullPath(path)),
            Plots = [frame.Plot],
            Assumptions = frame.Assumptions,
        };
        var written = results?.Write(frame.Assessment, report, stream =>
            FrameOutput.WriteJson(stream, frame, terminal.Language)
        );
        ProblemList.Print(terminal, frame.Assessment.Problems);
        if (terminal.WantsJson)
        {
            FrameOutput.WriteJson(terminal.Output, frame, terminal.Language);
        }
        else
        {
            FrameOutput.Print(terminal, frame);
        }

        if (written is not null)
        {
            terminal.Say(written);
        }

        return frame.Assessment.Problems.Any(problem => problem.Severity == Severity.Error)
            ? ExitCode.SomeRowsRejected
            : ExitCode.Done;
    }
}
