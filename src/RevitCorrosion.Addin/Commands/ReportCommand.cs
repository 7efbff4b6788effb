using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Reports;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Writes the survey report as HTML, DOCX, XLSX and BCF, and opens the first.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class ReportCommand : SurveyCommand
{
    internal static readonly Text Title = new("Report", "Отчёт");

    private static readonly (string Extension, Action<Report, Stream> Write)[] Formats =
    [
        (".html", HtmlReport.Write),
        (".docx", DocxReport.Write),
        (".xlsx", ResultsWorkbook.Write),
        (".bcf", BcfIssues.Write),
    ];

    private protected override bool Writes => false;

    private protected override void Run(Session session)
    {
        var name = Text.Of($"{session.Document.Title} report.html", $"{session.Document.Title} отчёт.html")
            .In(session.Language);
        var path = session.Dialogs.FileToSave(
            Title,
            new("Web page (*.html)|*.html", "Веб-страница (*.html)|*.html"),
            name
        );
        var files = Formats
            .Select(format => (Path: Path.ChangeExtension(path, format.Extension), format.Write))
            .ToList();

        // The file dialog asked about the page alone, and the engineer may have been editing the document.
        if (files.Skip(1).Select(file => file.Path).Where(File.Exists).ToList() is { Count: > 0 } existing)
        {
            session.Dialogs.Ask(
                new("These files will be replaced too", "Эти файлы тоже будут заменены"),
                [(new Text("Replace them", "Заменить"), true)],
                existing.Select(Text.Verbatim)
            );
        }

        // A locked document must not stay, out of date, beside a new page.
        files.ForEach(file => WholeFile.RefuseIfOpen(file.Path));
        var assessment = Reporting.Run(session, ofSelection: false, report =>
            WholeFile.WriteTogether([
                .. files.Select(file => (file.Path, (Action<Stream>?)(stream => file.Write(report, stream)))),
            ])
        );
        AssessmentRun.Tell(
            session,
            new("The report is written", "Отчёт записан"),
            assessment,
            files.Select(file => Text.Verbatim(file.Path))
        );
        session.Open(path);
    }
}
