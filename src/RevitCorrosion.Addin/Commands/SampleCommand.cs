using Autodesk.Revit.Attributes;
using Autodesk.Revit.UI;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Pane;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Scratch;
using RevitCorrosion.Addin.Views;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Builds the sample building with its survey in a new project, and assesses it.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class SampleCommand : SurveyCommand
{
    internal static readonly Text Title = new("Sample", "Пример");

    private protected override UIDocument Open(UIApplication revit) => ScratchProject.Create(revit, "Sample");

    private protected override void Run(Session session)
    {
        SampleBuilding.Build(new(session.Ui, session.Language));
        View? view = null;
        var assessment = AssessmentRun.Store(
            session,
            AssessCommand.Title,
            _ => true,
            null,
            () => view = ConditionView.Colour(session, ColourScale.ByCategory)
        );
        session.Show(view);
        if (ConditionPane.Current is { Failure: null })
        {
            session.Ui.Application.GetDockablePane(ConditionPane.Id).Show();
        }

        AssessmentRun.Tell(
            session,
            new("The sample building is surveyed and assessed", "Здание-пример обследовано и оценено"),
            assessment,
            [
                new(
                    "\nPick a member in the pane, change a reading and press Apply.",
                    "\nВыберите элемент на панели, измените замер и нажмите «Применить»."
                ),
            ]
        );
    }
}
