using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Reports;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Opens the calculation of the selected members, made afresh from what the model holds now.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class ExplainCommand : SurveyCommand
{
    internal static readonly Text Title = new("Explain", "Расчёт");

    private protected override bool Writes => false;

    private protected override void Run(Session session)
    {
        if (!Scope.HasSelection(session))
        {
            throw Scope.NothingSelected();
        }

        var path = Desktop.Current.PathOf("calculation.html");
        var assessment = Reporting.Run(session, ofSelection: true, report =>
            WholeFile.Write(path, stream => HtmlReport.Write(report, stream))
        );
        if (session.Notices.Count + assessment.Questions.Count > 0)
        {
            session.Dialogs.Tell(Title, AssessmentRun.Questions(assessment), session.Notices);
        }

        session.Open(path);
    }
}
