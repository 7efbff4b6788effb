using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Pane;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Opens the Condition pane with the model read into it.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class PaneCommand : SurveyCommand
{
    internal static readonly Text Title = new("Condition pane", "Панель состояния");

    private protected override bool Writes => false;

    private protected override void Run(Session session)
    {
        if (ConditionPane.Current is not { Failure: null } pane)
        {
            var log = Desktop.Current.PathOf("errors.log");
            throw new RefusalException(
                Text.Of(
                    $"The pane could not be loaded; the other commands work without it. The cause is in {log}",
                    $"Панель не удалось загрузить; остальные команды работают без неё. Причина — в файле {log}"
                )
            );
        }

        session.Ui.Application.GetDockablePane(ConditionPane.Id).Show();
        pane.Session.Refresh(session);
    }
}
