using System.CommandLine;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc;
using RevitCorrosion.Reports;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Cli.Output;

/// <summary>The folder that <c>--out</c> names, and the files that go into it.</summary>
internal sealed class ResultsFolder
{
    private const string Json = "results.json",
        Workbook = "results.xlsx",
        Page = "report.html",
        Conclusion = "report.docx",
        Issues = "issues.bcf",
        Model = "assessed.ifc";

    private readonly string folder;

    /// <summary>Refuses at once, before any work, if a result would replace an input.</summary>
    public ResultsFolder(string folder, IEnumerable<string?> inputs)
    {
        this.folder = folder;
        var outputs = new[] { Json, Workbook, Page, Conclusion, Issues, Model }
            .Select(name => Resolved(Path.Combine(folder, name)))
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (inputs.FirstOrDefault(input => input is not null && outputs.Contains(Resolved(input))) is { } clash)
        {
            throw new InputException(
                new(
                    Severity.Error,
                    "would-overwrite-input",
                    new(
                        "The results would overwrite this input. Give --out another folder.",
                        "Результаты заменили бы этот исходный файл. Укажите в --out другую папку."
                    ),
                    new(clash, null, null)
                )
            );
        }
    }

    public static Option<string> NewOption() =>
        new("--out")
        {
            Description = "Folder for the results and reports. Nothing is written without it.",
            HelpName = "folder",
        };

    /// <summary>Writes every file, and says which.</summary>
    public Text Write(Assessment assessment, ReportOptions options, Action<Stream> writeJson, IfcModel? model = null)
    {
        var report = new Lazy<Report>(() => Report.Build(assessment, options));
        List<(string Name, Action<Stream> Write)> files =
        [
            (Json, writeJson),
            (Workbook, stream => ResultsWorkbook.Write(report.Value, stream)),
            (Page, stream => HtmlReport.Write(report.Value, stream)),
            (Conclusion, stream => DocxReport.Write(report.Value, stream)),
            (Issues, stream => BcfIssues.Write(report.Value, stream)),
        ];
        if (model is not null)
        {
            files.Insert(1, (Model, stream => model.WriteAssessed(stream, assessment, options.Language)));
        }

        // A locked report must not stay, out of date, among new ones.
        files.ForEach(file => WholeFile.RefuseIfOpen(Path.Combine(folder, file.Name)));
        Parallel.ForEach(files, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, file =>
            WholeFile.Write(Path.Combine(folder, file.Name), file.Write)
        );
        var names = string.Join(", ", files.Select(file => file.Name));
        return Text.Of($"Wrote to {folder}: {names}", $"В папку {folder} записаны: {names}");
    }

    /// <summary>The full path with every link in it followed.</summary>
    private static string Resolved(string path)
    {
        var full = Path.GetFullPath(path);
        var here = Path.GetDirectoryName(full) is { } parent
            ? Path.Combine(Resolved(parent), Path.GetFileName(full))
            : full;
        return
            new FileInfo(here) is { LinkTarget: not null } link
            && link.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? Resolved(target.FullName)
            : here;
    }
}
