using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Reports;

namespace RevitCorrosion.Addin.Results;

/// <summary>Makes a report from a fresh calculation, never from the results in the parameters. It changes nothing in the model.</summary>
internal static class Reporting
{
    public static void Run(
        Session session,
        Func<Model, IReadOnlyList<ModelMember>> pick,
        bool openWorst,
        Action<Report> write
    ) =>
        session.WithProgress(work =>
        {
            var document = session.Document;
            var model = ModelReader.ReadAll(session, work);
            var members = AssessmentRun.AtLeastOne(pick(model));

            // Whoever signs the report must see what the model could not supply.
            List<Problem> leftOut =
            [
                .. session
                    .Notices.Headings()
                    .Select(heading => new Problem(Severity.Warning, "link-not-loaded", heading)),
            ];
            foreach (var member in members.Where(member => ResultValues.IsStale(member, model.Settings)))
            {
                session.Notices.Add(
                    new(
                        "The report is up to date, but these members' colours are not; run Assess",
                        "Отчёт актуален, а цвета этих элементов — нет; выполните команду «Оценить»"
                    ),
                    Text.Verbatim(member.Label)
                );
            }

            var assessment = Calculation.Run(members, SurveySettings.Read(document), work);
            var options = OptionsFor(session, members) with
            {
                OpenFirst = openWorst ? assessment.Members.OrderByDescending(member => member.Category).First() : null,
            };
            return work.InBackground(new("Writing the report", "Запись отчёта"), 0, () =>
            {
                var report = Report.Build(assessment with { Problems = [.. assessment.Problems, .. leftOut] }, options);
                work.Cancellation.ThrowIfCancellationRequested();
                write(report);
                return report;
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
