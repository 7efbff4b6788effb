using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Shows all that is stored for the selected members, and confirms or withdraws it.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class MemberDataCommand : SurveyCommand
{
    internal static readonly Text Title = new("Member data", "Данные элемента");

    private protected override void Run(Session session)
    {
        var model = session.WithProgress(work => ModelReader.ReadSome(session, Scope.SelectedKeys(session.Ui), work));
        var members = Scope.Selected(session, model).FindAll(member => member.Record is not null);
        var headline = members is [var only]
            ? Text.Verbatim(only.Label)
            : Text.Of($"Members: {members.Count}", $"Элементов: {members.Count}");
        var actions = Actions(members);
        if (actions.Count == 0)
        {
            session.Dialogs.Tell(
                headline,
                [new("Nothing is entered at present.", "Сейчас данных нет.")],
                Contents(members)
            );
            return;
        }

        var suspicions = members.Select(member => member.Suspicion).OfType<Text>().Distinct().Take(3);
        var change = session.Dialogs.Ask(
            headline,
            actions,
            suspicions.Append(
                new(
                    "What is withdrawn stays in the model, and is no longer assessed.",
                    "Отозванные данные остаются в модели, но в оценке не участвуют."
                )
            ),
            Contents(members)
        );
        session.WithProgress(work =>
            ModelWriter.Write(
                session,
                model,
                Title,
                [.. members.Select(member => (member with { Record = change(member) }, (Entry?)null))],
                work
            )
        );
        if (session.Notices.Headings().Any())
        {
            session.Dialogs.Tell(Title, null, session.Notices);
        }
    }

    private static List<(Text, Func<ModelMember, SurveyRecord>)> Actions(List<ModelMember> members)
    {
        (bool Applies, Text Label, Func<ModelMember, SurveyRecord> Change)[] all =
        [
            (
                members.Exists(member => member.Suspicion is not null),
                new(
                    "Confirm that the readings are this member's own",
                    "Подтвердить, что замеры относятся к этому элементу"
                ),
                member => member.Record!.Confirmed(member.Length)
            ),
            (
                members.Exists(member =>
                    member.Record!.IsRated
                    || member.Record.Rejected.Count > 0
                    || !member.Record.Current.Findings.IsEmpty
                ),
                new(
                    "Withdraw the latest survey, with its decision and rejected rows",
                    "Отозвать последнее обследование с решением и отклонёнными строками"
                ),
                member => member.Record!.WithoutReadings(all: member.Record.Doubt == Doubt.Copied)
            ),
            (
                members.Exists(member => member.Record!.HasForces),
                new("Withdraw the forces", "Отозвать усилия"),
                member => member.Record!.WithoutForces()
            ),
            (
                members.Exists(member => member.Record!.Current.Has(Entry.IsFact)),
                new(
                    "Empty the other inputs: section, material, bars, factors",
                    "Очистить остальные данные: сечение, материал, армирование, коэффициенты"
                ),
                member => member.Record!.WithoutFacts()
            ),
        ];
        return [.. all.Where(action => action.Applies).Select(action => (action.Label, action.Change))];
    }

    private static Notices Contents(List<ModelMember> members)
    {
        var notices = new Notices();
        void List(Text heading, Func<SurveyRecord, IEnumerable<Text>> lines)
        {
            foreach (var member in members)
            {
                foreach (var line in lines(member.Record!))
                {
                    notices.Add(heading, members.Count == 1 ? line : Text.Of($"{member.Label}: {line}"));
                }
            }
        }

        List(new("Rows in use", "Действующие строки"), record =>
            record
                .Rows.OrderByDescending(row => row.Date)
                .Prepend(record.Current)
                .Where(row => !row.IsEmpty)
                .Select(row => row.Describe())
        );
        List(new("Rejected rows", "Отклонённые строки"), record =>
            record.Rejected.Select(rejection => rejection.Reason)
        );
        List(new("Replaced or withdrawn", "Заменено или отозвано"), record =>
            record.Replaced.Select(row => row.Describe())
        );
        return notices;
    }
}
