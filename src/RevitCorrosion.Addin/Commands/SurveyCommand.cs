using Autodesk.Revit.UI;
using Nice3point.Revit.Toolkit.External;
using RevitCorrosion.Addin.Host;

namespace RevitCorrosion.Addin.Commands;

/// <summary>What every command shares: the checks on the document, and what the user sees when something goes wrong.</summary>
public abstract class SurveyCommand : ExternalCommand
{
    private protected virtual bool Writes => true;

    private UIApplication Revit =>
#if REVIT2027_OR_GREATER
        Application;
#else
        ExternalCommandData.Application;
#endif

    public sealed override void Execute()
    {
        var language = Session.LanguageOf(Revit.Application.Language);
        var dialogs = new Dialogs(language);
        Session? session = null;
        var outcome = Result.Cancelled;
        try
        {
            Run(session = new(Open(Revit), language));
            outcome = Result.Succeeded;
        }
        catch (OperationCanceledException)
        {
            // The user knows.
        }
        catch (Exception error) when (error is RefusalException or InputException)
        {
            dialogs.Tell(
                new("This cannot be done", "Команда не выполнена"),
                [(error as RefusalException)?.Reason ?? ((InputException)error).Problem.Describe()],
                session?.Notices
            );
        }
        catch (Exception error)
        {
            var log = ErrorLog.Write($"Revit {Revit.Application.VersionNumber}, {GetType().Name}", error);
            dialogs.Tell(
                new("An unexpected error stopped the command", "Команда прервана из-за непредвиденной ошибки"),
                [
                    Text.Verbatim(error.Message),
                    session?.HasCommitted == true
                        ? new(
                            "Its changes to the model were already complete.",
                            "Изменения в модели к этому моменту были завершены."
                        )
                        : new("The model is as it was.", "Модель не изменена."),
                    log is null
                        ? Text.Verbatim(error.ToString())
                        : Text.Of($"The details are in {log}", $"Подробности — в файле {log}"),
                ]
            );
        }

        // Revit undoes the finished transactions of a command that does not succeed.
        Result = session?.HasCommitted == true ? Result.Succeeded : outcome;
    }

    /// <summary>Runs the command for the pane or the self-test, which deal with its failures themselves.</summary>
    internal void RunIn(Session session) => Run(session);

    private protected abstract void Run(Session session);

    /// <summary>The project that the command works in.</summary>
    private protected virtual UIDocument Open(UIApplication revit) => Session.Project(revit.ActiveUIDocument, Writes);
}
