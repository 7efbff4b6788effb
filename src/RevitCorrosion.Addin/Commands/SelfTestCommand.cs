using Autodesk.Revit.Attributes;
using Autodesk.Revit.UI;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Scratch;
using RevitCorrosion.Addin.SelfTest;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Checks in this Revit what the add-in's tests can only suppose, and writes the outcome to one file.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class SelfTestCommand : SurveyCommand
{
    internal static readonly Text Title = new("Self-test", "Самопроверка");

    private readonly SelfTestRun run = new();

    /// <summary>The user's model is only read, and that before the scratch project opens.</summary>
    private protected override UIDocument Open(UIApplication revit)
    {
        var model = revit.ActiveUIDocument?.Document is { IsFamilyDocument: false } open ? open : null;
        run.OnModel(model);
        UIDocument? scratch = null;
        run.Try("A new project can be made, saved and opened", () =>
            scratch = ScratchProject.Create(revit, "Self-test")
        );
        if (scratch is null)
        {
            var path = run.Write(revit.Application);
            throw new RefusalException(
                Text.Of(
                    $"The scratch project could not be made. Please send us {path}",
                    $"Не удалось создать пробный проект. Пришлите нам файл {path}"
                )
            );
        }

        return scratch;
    }

    private protected override void Run(Session session)
    {
        run.OnScratch(new(session.Ui, session.Language));
        var path = run.Write(session.Document.Application);
        var (passed, failed) = (run.Count(StepStatus.Pass), run.Count(StepStatus.Fail));
        session.Dialogs.Tell(
            failed == 0
                ? Text.Of($"The self-test has passed. Steps: {passed}", $"Самопроверка пройдена. Шагов: {passed}")
                : Text.Of(
                    $"Steps that failed: {failed} of {passed + failed}",
                    $"Шагов с ошибкой: {failed} из {passed + failed}"
                ),
            [
                Text.Of($"Please send us {path}", $"Пришлите нам файл {path}"),
                new(
                    "Your model has not been changed. Close the scratch project without saving.",
                    "Ваша модель не изменена. Закройте пробный проект без сохранения."
                ),
            ]
        );
        session.Open(path);
    }
}
