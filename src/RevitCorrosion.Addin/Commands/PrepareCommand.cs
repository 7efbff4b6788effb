using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Storage;
using RevitCorrosion.Addin.Views;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Adds the parameters, the schedules, the condition view and its legend.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class PrepareCommand : SurveyCommand
{
    internal static readonly Text Title = new("Prepare", "Подготовить");

    private protected override void Run(Session session)
    {
        ViewSchedule? inspection = null;
        List<Text> questions = [];
        var count = session.WithProgress(work =>
        {
            var model = ModelReader.ReadAll(session, work);
            questions = AssessmentRun.Questions(session, model.Members, work);
            ModelWriter.Write(
                session,
                model,
                Title,
                [.. model.Members.Select(member => (member, (Entry?)null))],
                work,
                _ =>
                {
                    inspection = Schedules.Ensure(session);

                    ConditionView.Colour(session, ColourScale.ByCategory);
                    session.Attempt(Legend.Name, () => Legend.Ensure(session));
                }
            );
            return model.Members.Count;
        });
        session.Show(inspection);
        session.Dialogs.Tell(
            Text.Of(
                $"The model is ready for a survey. Columns and beams: {count}",
                $"Модель готова к обследованию. Колонн и балок: {count}"
            ),
            [
                .. questions,
                new(
                    "Set the year built, the environment and the default grades under Manage > Project Information.",
                    "Задайте год постройки, среду и марки по умолчанию в окне «Управление > Сведения о проекте»."
                ),
                new(
                    "Enter readings in the Condition pane or in the schedules, or export a sheet and import it when it is filled in.",
                    "Вводите замеры на панели «Состояние» или в спецификациях либо экспортируйте ведомость и импортируйте её заполненной."
                ),
                new(
                    "Without forces from an analysis program, press Loads and fill in the table: they are then estimated from the model.",
                    "Если усилий из расчётной программы нет, нажмите «Нагрузки» и заполните таблицу: усилия будут определены по модели."
                ),
            ],
            session.Notices
        );
    }
}
