using System.CommandLine;
using RevitCorrosion.Cli.Output;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Reports;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Cli.Commands;

internal sealed class AssessCommand : Command
{
    private readonly Option<string> model = new("--model")
    {
        Description = "IFC model. Without one, each survey row describes its own member.",
        HelpName = "M.ifc",
    };
    private readonly Option<string> survey = new("--survey")
    {
        Description = "Survey sheet: .xlsx, .xls, .csv or .txt.",
        HelpName = "file",
    };
    private readonly Option<string[]> forces = new("--forces")
    {
        Description = "An analysis program's export of forces, nodes or elements, or a plain table. Repeatable.",
        HelpName = "file",
    };
    private readonly Option<bool> elementsAreMarks = new("--elements-are-marks")
    {
        Description = "The numbers of the analysis program's elements are the marks of the model's members.",
    };
    private readonly Option<string> loads = BuildingLoads.NewOption();
    private readonly ForceSettings forceSettings;
    private readonly Option<string> folder = ResultsFolder.NewOption();
    private readonly Option<string> building = new("--building")
    {
        Description = "The building's name for the reports.",
        HelpName = "name",
    };
    private readonly SettingOptions settings;

    public AssessCommand()
        : base("assess", "Check every member and give it a condition category.")
    {
        Array.ForEach<Option>([model, survey, forces, elementsAreMarks, loads, folder, building], Add);
        forceSettings = new(this);
        settings = new(this);
    }

    public ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        var modelPath = parsed.GetValue(model);
        var surveyPath = parsed.GetValue(survey);
        var forcePaths = parsed.GetValue(forces) ?? [];
        if ((modelPath ?? surveyPath) is null)
        {
            throw new InputException(
                new(
                    Severity.Error,
                    "no-input",
                    new("Give --survey, --model or both.", "Укажите --survey, --model или оба параметра.")
                )
            );
        }

        var options = settings.Read(parsed);
        var levelLoads = BuildingLoads.Read(parsed.GetValue(loads), modelPath);
        var results = parsed.GetValue(folder) is { } path
            ? new ResultsFolder(path, [modelPath, surveyPath, parsed.GetValue(loads), .. forcePaths])
            : null;
        var reading = Task.Run(() => modelPath is null ? null : ModelFile.Read(modelPath, terminal));
        var ofSurvey = forceSettings.ForSurvey(parsed, hasForces: forcePaths.Length > 0);
        var loading = Task.Run(() => forceSettings.Read(parsed, forcePaths, terminal));
        var inspected = Read(surveyPath, ofSurvey, terminal);
        var ifc = reading.GetAwaiter().GetResult();
        var loaded = loading.GetAwaiter().GetResult();

        var matched = MemberRows.Match(ifc, inspected, loaded, parsed.GetValue(elementsAreMarks), options.Today);
        foreach (var line in loaded.Understood.Concat(matched.Summary))
        {
            terminal.Say(line);
        }

        var count = matched.Members.Count;
        var analysis = levelLoads is null
            ? null
            : BuildingLoads.Analyse(ifc!, matched.Members, levelLoads, options, terminal);
        var assessment = Assessor.AssessAll(
            analysis?.Members ?? matched.Members,
            options,
            terminal.Progress<int>(done => Text.Of($"Assessed {done} of {count}", $"Оценено {done} из {count}"))
        );
        assessment = assessment with
        {
            Problems =
            [
                .. ifc?.Problems ?? [],
                .. inspected.Problems,
                .. loaded.Problems,
                .. matched.Problems,
                .. analysis?.Problems ?? [],
                .. assessment.Problems,
            ],
        };

        var report = new ReportOptions
        {
            Language = terminal.Language,
            Analysis = analysis,
            Building = parsed.GetValue(building)
                ?? ifc?.BuildingName
                ?? Path.GetFileNameWithoutExtension(modelPath ?? surveyPath),
            PhotoFolder = Path.GetDirectoryName(Path.GetFullPath(surveyPath ?? modelPath ?? ".")),
        };
        var written =
            count == 0
                ? null
                : results?.Write(
                    assessment,
                    report,
                    stream => ResultsJson.Write(stream, assessment, terminal.Language, analysis?.Balance),
                    ifc
                );
        ProblemList.Print(terminal, assessment.Problems);
        if (terminal.WantsJson)
        {
            ResultsJson.Write(terminal.Output, assessment, terminal.Language, analysis?.Balance);
        }
        else if (count > 0)
        {
            Summary.Print(terminal, assessment);
        }

        if (analysis is not null)
        {
            terminal.Say(BuildingLoads.Outcome(analysis));
        }

        if (written is not null)
        {
            terminal.Say(written);
        }

        return Outcome(assessment, inspected.Rows.Count > 0 ? inspected.Rows : loaded.Rows);
    }

    private static SheetData Read(string? path, SheetOptions options, Terminal terminal) =>
        path is null ? new([], []) : SurveyReader.Read(path, options with { Progress = terminal.Reading(path) });

    private static ExitCode Outcome(Assessment assessment, IReadOnlyList<SurveyRow> rows)
    {
        var rejected = assessment
            .Problems.Where(problem => problem.Severity == Severity.Error)
            .Select(problem => problem.Source)
            .ToHashSet();
        var isRated = assessment.Members.Any(member =>
            member.Category is not (Category.NotAssessed or Category.NotSurveyed)
        );
        var isAllRejected = !isRated && rows.Count > 0 && rows.All(row => rejected.Contains(row.Source));
        if (assessment.Members.Count == 0 || isAllRejected)
        {
            return ExitCode.NothingDone;
        }

        return rejected.Count > 0 ? ExitCode.SomeRowsRejected : ExitCode.Done;
    }
}
