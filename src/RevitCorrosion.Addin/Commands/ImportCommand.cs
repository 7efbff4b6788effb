using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Brings in a survey or a table of forces, after showing what it will do.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class ImportCommand : SurveyCommand
{
    internal static readonly Text Title = new("Import survey or forces", "Импорт замеров и усилий");

    private static readonly Text NotImported = new(
        "The rows of skipped members were not imported, and those members cannot get category I or II. Import the file again once they can be written.",
        "Строки пропущенных элементов не импортированы, и эти элементы не получат категорию I или II. Повторите импорт, когда элементы станут доступны для записи."
    );

    private enum Answer
    {
        Replace,
        Add,
        AddGeometry,
        NumbersAreMarks,
    }

    private protected override void Run(Session session)
    {
        var path = ImportFiles.Choose(session, Title);
        if (Loads.LoadsImport.Offer(session, path))
        {
            return;
        }

        var files = new ImportFiles(session, path);
        var model = session.WithProgress(work => ModelReader.ReadAll(session, work));
        var numbersAreMarks = false;
        while (true)
        {
            var plan = session.WithProgress(work =>
                work.InBackground(new("Matching the rows", "Сопоставление строк"), 0, () =>
                    new ImportPlan(model, files.Tables, files.Path, Desktop.Current.Today(), numbersAreMarks)
                )
            );
            switch (Ask(session, files, plan))
            {
                case Answer.AddGeometry:
                    files.AddGeometry();
                    break;
                case Answer.NumbersAreMarks:
                    numbersAreMarks = true;
                    break;
                case { } answer:
                    Write(session, model, files, plan, add: answer == Answer.Add);
                    return;
                default:
                    return;
            }
        }
    }

    /// <summary>Shows what was understood and what would change. Null if there is nothing to choose.</summary>
    private static Answer? Ask(Session session, ImportFiles files, ImportPlan plan)
    {
        List<(Text, Answer)> answers = [];
        if (plan.Replaces)
        {
            answers.Add(
                (
                    new(
                        "Import, replacing the forces and the readings of the same date",
                        "Импортировать, заменив усилия и замеры той же даты"
                    ),
                    Answer.Replace
                )
            );
            answers.Add(
                (
                    new(
                        "Import, adding to them as further spots and combinations",
                        "Импортировать как дополнительные участки и сочетания"
                    ),
                    Answer.Add
                )
            );
        }
        else if (!plan.IsEmpty)
        {
            answers.Add((new("Import", "Импортировать"), Answer.Replace));
        }

        if (files.Tables.LacksGeometry)
        {
            answers.Add(
                (
                    new(
                        "Open the tables of nodes and elements, to find the members by geometry",
                        "Открыть таблицы узлов и элементов, чтобы сопоставить по геометрии"
                    ),
                    Answer.AddGeometry
                )
            );
        }

        if (plan.NumbersLikeMarks > 0)
        {
            answers.Add(
                (
                    new("The element numbers are the members' marks", "Номера КЭ — это марки элементов"),
                    Answer.NumbersAreMarks
                )
            );
        }

        var name = Path.GetFileName(files.Path);
        var headline = plan.IsEmpty
            ? Text.Of($"{name} changes nothing in the model", $"{name} ничего не меняет в модели")
            : Text.Of($"Import {name}? Nothing has been written yet", $"Импортировать {name}? Пока ничего не записано");
        if (answers.Count > 0)
        {
            return session.Dialogs.Ask(headline, answers, plan.Totals(), plan.Preview());
        }

        session.Dialogs.Tell(headline, plan.Totals(), plan.Preview());
        return null;
    }

    private static void Write(Session session, Model model, ImportFiles files, ImportPlan plan, bool add)
    {
        var changes = plan.Changes(add);
        var questions = session.WithProgress(work => AssessmentRun.Questions(session, changes, work));
        var written =
            changes.Count
            - session.WithProgress(work =>
                ModelWriter.Write(
                    session,
                    model,
                    Title,
                    [.. changes.Select(member => (member, (Entry?)null))],
                    work,
                    unstored =>
                    {
                        SkippedImports.Keep(session.Document, Path.GetFileName(files.Path), plan.NewRowsOf(unstored));
                        ModelSettings.RememberIgnored(session, files.Ignored);
                    }
                )
            );
        session.Dialogs.Tell(
            Text.Of(
                $"Members updated: {written} of {changes.Count}",
                $"Обновлено элементов: {written} из {changes.Count}"
            ),
            [
                .. questions,
                written == changes.Count
                    ? new("Run Assess to see the results.", "Чтобы увидеть результаты, выполните команду «Оценить».")
                    : NotImported,
            ],
            session.Notices
        );
    }
}
