using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Loads;
using RevitCorrosion.Addin.Parameters;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Opens the table of loads by level, from which forces are estimated.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class LoadsCommand : SurveyCommand
{
    internal static readonly Text Title = new("Loads", "Нагрузки");

    private protected override void Run(Session session)
    {
        ViewSchedule? schedule = null;
        ParameterBinder.Check(session.Document);
        session.Change(Title, () =>
        {
            ParameterBinder.Bind(session);
            schedule = LevelTable.EnsureSchedule(session);
        });
        session.Show(schedule);
        session.Dialogs.Tell(
            LevelTable.Name,
            [
                new(
                    "Give each level's normative loads here or in the level's properties. Assess then estimates the forces of members that have none.",
                    "Задайте нормативные нагрузки уровней здесь или в свойствах уровня. При оценке незаданные усилия будут определены по модели."
                ),
            ],
            session.Notices
        );
    }
}
