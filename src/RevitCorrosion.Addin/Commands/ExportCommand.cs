using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Storage;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Writes the workbook that surveyors take to the site.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class ExportCommand : SurveyCommand
{
    internal static readonly Text Title = new("Export survey sheet", "Экспорт ведомости");

    private protected override bool Writes => false;

    private protected override void Run(Session session)
    {
        var assessed = session.WithProgress(work =>
        {
            var all = AssessmentRun.AtLeastOne(ModelReader.ReadAll(session, work).Members);
            var options = SurveySettings.Read(session.Document) with { Forecast = false };
            return (Members: all, Results: Calculation.Run(all, options, work));
        });
        var members = assessed.Members;
        var name = Text.Of($"{session.Document.Title} survey.xlsx", $"{session.Document.Title} обследование.xlsx")
            .In(session.Language);
        var path = session.Dialogs.FileToSave(
            Title,
            new("Excel workbook (*.xlsx)|*.xlsx", "Книга Excel (*.xlsx)|*.xlsx"),
            name
        );

        // Old readings are left out: a cell that nobody touched on site would come back as a new reading.
        var rows = members.Select(member =>
            (member.Record?.Current.Only(Entry.IsFact) ?? Entry.Empty).ToRow().Over(member.Member.ForSheet())
        );
        SurveyTemplate.Write(
            path,
            [
                .. rows.OrderBy(row => row.Words(Fields.Level), StringComparer.Ordinal)
                    .ThenBy(row => row.Words(Fields.Grid), StringComparer.Ordinal),
            ],
            session.Language,
            assessed.Results.Members,
            Loads.LevelTable.Levels(session.Document).Select(level => level.Name),
            Loads.LevelTable.Read(session.Document)
        );
        session.Dialogs.Tell(
            Text.Of($"Members exported: {members.Count}", $"Экспортировано элементов: {members.Count}"),
            [.. AssessmentRun.Questions(assessed.Results), Text.Verbatim(path)],
            session.Notices
        );
    }
}
