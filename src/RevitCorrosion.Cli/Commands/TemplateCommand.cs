using System.CommandLine;
using RevitCorrosion.Cli.Output;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Cli.Commands;

internal sealed class TemplateCommand : Command
{
    private readonly Option<string> model = new("--model")
    {
        Description = "IFC model whose members fill the rows.",
        HelpName = "M.ifc",
    };
    private readonly Option<string> file = new("--out")
    {
        Description = "The workbook to write.",
        HelpName = "S.xlsx",
        Required = true,
    };
    private readonly Option<bool> force = new("--force")
    {
        Description = "Replace the workbook even if it holds readings.",
    };

    public TemplateCommand()
        : base("template", "Write a survey workbook to fill in.") => Array.ForEach<Option>([model, file, force], Add);

    public ExitCode Run(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetRequiredValue(file);
        if (!path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(
                new(
                    Severity.Error,
                    "bad-option",
                    new(
                        "The template is an Excel workbook: end its name with .xlsx.",
                        "Шаблон является книгой Excel: имя должно оканчиваться на .xlsx."
                    ),
                    new(path, null, null)
                )
            );
        }

        if (!parsed.GetValue(force) && HoldsWork(path))
        {
            throw new InputException(
                new(
                    Severity.Error,
                    "file-exists",
                    new(
                        "The file exists and is not an empty template. Choose another name, or add --force to replace it.",
                        "Файл существует и не является пустым шаблоном. Выберите другое имя или добавьте --force, чтобы заменить его."
                    ),
                    new(path, null, null)
                )
            );
        }

        var ifc = parsed.GetValue(model) is { } modelPath ? ModelFile.Read(modelPath, terminal) : null;
        ProblemList.Print(terminal, ifc?.Problems ?? []);
        SurveyTemplate.Write(
            path,
            [.. ifc?.Members.Select(member => member.ForSheet()) ?? []],
            terminal.Language,
            StoredResults(ifc),
            ifc?.ReadFabric().Storeys.Select(storey => storey.Name) ?? [],
            []
        );
        terminal.Say(Text.Of($"Wrote {path}", $"Записан файл {path}"));
        return ExitCode.Done;
    }

    /// <summary>An assessed model brings its survey, and with it the questions to take to the site.</summary>
    private static IReadOnlyList<MemberResult> StoredResults(IfcModel? ifc) =>
        ifc is { StoredRows.Count: > 0 }
            ? Assessor
                .AssessAll(SurveyMatcher.Match(ifc.Members, ifc.StoredRows).Members, new() { Forecast = false })
                .Members
            : [];

    private static bool HoldsWork(string path)
    {
        try
        {
            return new FileInfo(path) is { Exists: true, Length: > 0 }
                && (
                    SurveyReader.Read(path).Rows.Any(row => row.IsSurveyed || row.HasForces || row.Faults.Count > 0)
                    || LoadsSheet.Find(path) is { Count: > 0 }
                );
        }
        catch (InputException)
        {
            return true;
        }
    }
}
