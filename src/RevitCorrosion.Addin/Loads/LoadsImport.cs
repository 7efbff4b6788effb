using RevitCorrosion.Addin.Host;
using RevitCorrosion.Core.Loads;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Addin.Loads;

/// <summary>Brings a file's loads sheet into the table by level.</summary>
internal static class LoadsImport
{
    /// <summary>Asks first, and says nothing where the file has no loads or the project has the same. True if the file holds nothing else.</summary>
    public static bool Offer(Session session, string path)
    {
        if (LoadsSheet.Find(path) is not { } rows)
        {
            return false;
        }

        var isAlone = LoadsSheet.IsAlone(path);
        var name = Path.GetFileName(path);
        if (rows.Count == 0 || Described(rows).ToHashSet().SetEquals(Described(LevelTable.Read(session.Document))))
        {
            if (isAlone)
            {
                session.Dialogs.Tell(
                    Text.Of($"{name} changes nothing in the model", $"{name} ничего не меняет в модели"),
                    []
                );
            }

            return isAlone;
        }

        var isWanted = session.Dialogs.Ask(
            Text.Of(
                $"Take the loads by level from {name}? Forces are then estimated from the model",
                $"Принять нагрузки по уровням из файла {name}? Усилия будут определяться по модели"
            ),
            [
                (new Text("Import the loads", "Импортировать нагрузки"), true),
                (new Text("Keep the project's loads", "Оставить нагрузки проекта"), false),
            ],
            Described(rows)
        );
        if (isWanted)
        {
            LevelTable.Write(session, rows);
        }

        return isAlone;
    }

    private static IEnumerable<Text> Described(IEnumerable<LevelLoads> rows) =>
        rows.Select(row =>
        {
            var cells = LoadColumn
                .All.Skip(1)
                .Where(column => row.Value(column) is not null)
                .Select(column => Text.Of($"{column.Caption}: {row.Value(column)}"));
            return Text.Of(
                $"{row.Level}. {Text.Join("; ", cells.Concat(row.Faults.Select(fault => fault.Describe())))}"
            );
        });
}
