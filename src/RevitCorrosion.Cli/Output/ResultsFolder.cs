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
        Model = "assessed.ifc",
        SetAside = "assessed.ifc.old";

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

    /// <summary>Replaces all the files or none, and says which.</summary>
    public Text Write(Assessment assessment, ReportOptions options, Action<Stream> writeJson, IfcModel? model = null)
    {
        var report = new Lazy<Report>(() => Report.Build(assessment, options));
        List<(string Name, Action<Stream>? Write)> files =
        [
            (Json, writeJson),
            // An earlier run's model must not stay, out of date, among new results.
            (Model, model is null ? null : stream => model.WriteAssessed(stream, assessment, options.Language)),
            (Workbook, stream => ResultsWorkbook.Write(report.Value, stream)),
            (Page, stream => HtmlReport.Write(report.Value, stream)),
            (Conclusion, stream => DocxReport.Write(report.Value, stream)),
            (Issues, stream => BcfIssues.Write(report.Value, stream)),
        ];

        // It may be the only copy of the surveys stored in it, so it is set aside and not deleted.
        var stale = Path.Combine(folder, Model);
        var hasStaleModel = model is null && File.Exists(stale);
        if (hasStaleModel)
        {
            files.Add((SetAside, stream => CopyTo(stale, stream)));
        }

        WholeFile.WriteTogether(
            [.. files.Select(file => (Path.Combine(folder, file.Name), file.Write))],
            inParallel: true
        );
        var names = string.Join(
            ", ",
            files.Where(file => file.Write is not null && file.Name != SetAside).Select(file => file.Name)
        );
        var wrote = Text.Of($"Wrote to {folder}: {names}", $"В папку {folder} записаны: {names}");
        return hasStaleModel
            ? Text.Of(
                $"{wrote}. An earlier run's {Model} is now {SetAside}.",
                $"{wrote}. Файл {Model} от прежнего запуска переименован в {SetAside}."
            )
            : wrote;
    }

    private static void CopyTo(string path, Stream target)
    {
        using var source = File.OpenRead(path);
        source.CopyTo(target);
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
