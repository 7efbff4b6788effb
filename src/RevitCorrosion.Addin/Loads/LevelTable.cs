using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Views;
using RevitCorrosion.Core.Loads;

namespace RevitCorrosion.Addin.Loads;

/// <summary>The loads sheet in Revit: text parameters of the levels, and a schedule of them. A level with any of them filled has a row.</summary>
internal static class LevelTable
{
    public static readonly Text Name = new("Loads by level", "Нагрузки по уровням");

    private const int FirstNumber = 65;

    private static readonly Dictionary<LoadColumn, SharedParameter> Columns = LoadColumn
        .All.Skip(1)
        .Select(
            (column, i) =>
                (column, Parameter: SharedParameter.Setting(FirstNumber + i, column.Key, column.Caption, column.Help))
        )
        .ToDictionary(each => each.column, each => each.Parameter);

    public static IEnumerable<SharedParameter> Parameters => Columns.Values;

    public static List<Level> Levels(Document document) =>
        [
            .. new FilteredElementCollector(document)
                .OfClass(typeof(Level))
                .Cast<Level>()
                .OrderBy(level => level.ProjectElevation),
        ];

    /// <summary>Empty where forces are not to be estimated from the model.</summary>
    public static List<LevelLoads> Read(Document document) =>
        [
            .. Levels(document)
                .Where(level => Parameters.Any(parameter => parameter.Read(level) is not null))
                .Select(level =>
                    LevelLoads.Parse(
                        column => column == LoadColumn.Level ? level.Name : Columns[column].Read(level),
                        new(level.Name, null, null)
                    )
                ),
        ];

    /// <summary>Replaces the whole table, in one undo step.</summary>
    /// <exception cref="RefusalException">A row is faulty or names no level, or a level is a colleague's.</exception>
    public static void Write(Session session, IReadOnlyList<LevelLoads> rows)
    {
        var levels = Levels(session.Document);
        var byLevel = rows.ToLookup(row => Lookalikes.Fold(row.Level));
        if (Obstacle(session.Document, levels, byLevel) is { } obstacle)
        {
            throw new RefusalException(
                Text.Of($"The loads were not imported. {obstacle}", $"Нагрузки не импортированы. {obstacle}")
            );
        }

        ParameterBinder.Check(session.Document);
        session.Change(Name, () =>
        {
            ParameterBinder.Bind(session);
            foreach (var level in levels)
            {
                var row = byLevel[Lookalikes.Fold(level.Name)].FirstOrDefault();
                foreach (var column in Columns)
                {
                    var value = row?.Value(column.Key) is { } given ? FieldText.Format(given) : null;
                    if (column.Value.Read(level) != value)
                    {
                        column.Value.Write(level, value, session.Language);
                    }
                }
            }

            EnsureSchedule(session);
        });
    }

    /// <summary>Needs an open transaction.</summary>
    public static ViewSchedule? EnsureSchedule(Session session)
    {
        const string Role = "loads";
        return Fixtures.Find<ViewSchedule>(session.Document, Role)
            ?? session.Attempt(Name, () =>
                Fixtures.Recover<ViewSchedule>(session.Document, Role, Name, _ => true) ?? Create()
            );

        ViewSchedule Create()
        {
            var schedule = Fixtures.AdoptView(
                ViewSchedule.CreateSchedule(session.Document, new(BuiltInCategory.OST_Levels)),
                Role,
                Name.In(session.Language)
            );
            var definition = schedule.Definition;
            var available = definition.GetSchedulableFields().ToLookup(field => field.ParameterId);
            foreach (
                var field in new[] { BuiltInParameter.DATUM_TEXT, BuiltInParameter.LEVEL_ELEV }.SelectMany(id =>
                    available[new(id)].Take(1)
                )
            )
            {
                definition.AddField(field);
            }

            foreach (var parameter in Parameters)
            {
                definition
                    .AddField(available[ParameterBinder.IdOf(session.Document, parameter)].First())
                    .ColumnHeading = parameter.Caption.In(session.Language);
            }

            return schedule;
        }
    }

    private static Text? Obstacle(Document document, List<Level> levels, ILookup<string, LevelLoads> rows)
    {
        if (rows.SelectMany(same => same).SelectMany(row => row.Faults).FirstOrDefault() is { } fault)
        {
            return fault.Describe();
        }

        if (
            rows.FirstOrDefault(same =>
                same.Count() > 1 || !levels.Exists(level => Lookalikes.Fold(level.Name) == same.Key)
            ) is
            { } wrong
        )
        {
            var names = string.Join(", ", levels.Select(level => level.Name));
            return Text.Of(
                $"“{wrong.First().Level}” is given twice, or is none of the project's levels: {names}.",
                $"«{wrong.First().Level}» задан дважды или отсутствует среди уровней проекта: {names}."
            );
        }

        return levels
            .Select(level => Ownership.Obstacle(document, level.Id))
            .FirstOrDefault(obstacle => obstacle is not null);
    }
}
