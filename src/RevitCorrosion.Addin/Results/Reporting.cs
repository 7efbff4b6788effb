using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Reports;

namespace RevitCorrosion.Addin.Results;

/// <summary>Makes a report from a fresh calculation, never from the results in the parameters. It changes nothing in the model.</summary>
internal static class Reporting
{
    /// <summary>Reports on the whole model, or on the selected members alone with the worst of them opened.</summary>
    public static Assessment Run(Session session, bool ofSelection, Action<Report> write) =>
        session.WithProgress(work =>
        {
            var document = session.Document;
            var model = ofSelection
                ? ModelReader.ReadSome(session, Scope.SelectedKeys(session.Ui), work)
                : ModelReader.ReadAll(session, work);
            var members = ofSelection ? Scope.Selected(session, model) : AssessmentRun.AtLeastOne(model.Members);

            // Whoever signs the report must see what the model could not supply.
            List<Problem> leftOut =
            [
                .. session.Notices.InFull().Select(heading => new Problem(Severity.Warning, "left-out", heading)),
            ];
            foreach (var member in members.Where(member => ResultValues.IsStale(member, model.Settings)))
            {
                member.Note(
                    session.Notices,
                    new(
                        "The report is up to date, but these members' colours are not; run Assess",
                        "Отчёт актуален, а цвета этих элементов — нет; выполните команду «Оценить»"
                    )
                );
            }

            var settings = SurveySettings.Read(document);
            var analysis = Calculation.Analysis(members, settings, work);
            var assessment = Calculation.Run(members, analysis, settings, work);
            var options = OptionsFor(session, members) with
            {
                Analysis = analysis,
                OpenFirst = ofSelection
                    ? assessment.Members.OrderByDescending(member => member.Category).First()
                    : null,
            };
            return work.InBackground(new("Writing the report", "Запись отчёта"), 0, () =>
            {
                var report = Report.Build(assessment with { Problems = [.. assessment.Problems, .. leftOut] }, options);
                work.Cancellation.ThrowIfCancellationRequested();
                write(report);
                return assessment;
            });
        });

    public static ReportOptions OptionsFor(Session session, IEnumerable<ModelMember> members) =>
        new()
        {
            Language = session.Language,
            Building = session.Document.ProjectInformation.BuildingName is { Length: > 0 } name
                ? name
                : session.Document.Title,
            PhotoFolder = members
                .Select(member => member.Record)
                .Where(record => record?.Folder is not null)
                .OrderByDescending(record => record!.LatestDate)
                .FirstOrDefault()
                ?.Folder
                ?? (File.Exists(session.Document.PathName) ? Path.GetDirectoryName(session.Document.PathName) : null),
        };
}
