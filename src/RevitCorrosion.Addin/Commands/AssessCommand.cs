using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Views;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Checks the members, writes their results and colours the condition view by category.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class AssessCommand : SurveyCommand
{
    internal static readonly Text Title = new("Assess", "Оценить");

    private protected override void Run(Session session)
    {
        var scope = AskScope(session);
        View? view = null;
        var assessment = AssessmentRun.Store(session, Title, scope, null, () =>
            view = ConditionView.Colour(session, ColourScale.ByCategory)
        );
        session.Show(view);
        AssessmentRun.Tell(
            session,
            Text.Of($"Members assessed: {assessment.Members.Count}", $"Оценено элементов: {assessment.Members.Count}"),
            assessment
        );
    }

    private static Func<ModelMember, bool> AskScope(Session session)
    {
        List<(Text, Func<Func<ModelMember, bool>>)> scopes = [(new("The whole model", "Вся модель"), () => _ => true)];
        if (
            session.ActiveView is { } view
            && FilteredElementCollector.IsViewValidForElementIteration(session.Document, view.Id)
        )
        {
            scopes.Add((new("The active view", "Активный вид"), () => Scope.View(view)));
        }

        if (Scope.HasSelection(session))
        {
            scopes.Add((new("The selection", "Выбранные элементы"), () => Scope.Selection(session)));
        }

        return session.Dialogs.Ask(new("What is to be assessed?", "Что оценить?"), scopes)();
    }
}
