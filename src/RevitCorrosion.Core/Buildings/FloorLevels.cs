using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Structure;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Buildings;

/// <summary>Finds each floor's row of the loads sheet.</summary>
internal sealed class FloorLevels
{
    /// <summary>A floor this near a level's elevation is at that level, mm.</summary>
    private const double Near = 800;

    private readonly Dictionary<string, LevelLoads> rows = [];
    private readonly Dictionary<Deck, string?> names;

    /// <summary>Whether some row names no level of the model, and is not just a floor's missing row misspelt.</summary>
    private readonly bool hasStrayRow;

    /// <summary>
    /// Exporters file a floor under the level at its height, or under the storey that it covers. The sheet may follow
    /// either, and the naming that more of its rows fit is taken.
    /// </summary>
    public FloorLevels(
        IReadOnlyList<Deck> decks,
        Fabric fabric,
        IEnumerable<string?> memberLevels,
        IReadOnlyList<LevelLoads> sheet,
        List<Problem> problems
    )
    {
        List<string> known =
        [
            .. fabric
                .Storeys.Select(storey => storey.Name)
                .Concat(decks.Select(deck => deck.Level))
                .Concat(memberLevels)
                .OfType<string>()
                .Distinct(),
        ];
        foreach (var same in sheet.GroupBy(row => Lookalikes.Fold(row.Level)))
        {
            var row = same.First();
            problems.AddRange(same.SelectMany(each => each.Faults));
            if (same.Count() > 1)
            {
                problems.Add(
                    new(Severity.Error, "level-twice", Twice(row.Level), same.Last().Source, LoadColumn.Level.Key)
                );
            }
            else if (row.Faults.Count == 0 && !known.Exists(name => Lookalikes.Fold(name) == same.Key))
            {
                problems.Add(
                    new(Severity.Error, "unknown-level", Unknown(row.Level, known), row.Source, LoadColumn.Level.Key)
                );
            }
            else if (row.Faults.Count == 0)
            {
                rows[same.Key] = row;
            }
        }

        var byHeight = decks.ToDictionary(deck => deck, deck => AtHeight(deck, fabric) ?? deck.Level);
        var asFiled = decks.ToDictionary(deck => deck, deck => deck.Level ?? AtHeight(deck, fabric));
        names = Fit(asFiled) > Fit(byHeight) ? asFiled : byHeight;
        var strays = sheet.Count(row => !known.Exists(name => Lookalikes.Fold(name) == Lookalikes.Fold(row.Level)));
        var unnamed = names
            .Values.Distinct()
            .Count(name => name is null || !sheet.Any(row => Lookalikes.Fold(row.Level) == Lookalikes.Fold(name)));
        hasStrayRow = strays > unnamed;
        foreach (var idle in rows.Values.Except(decks.Select(RowOf).OfType<LevelLoads>()))
        {
            problems.Add(
                new(Severity.Warning, "level-without-floor", NoFloor(idle.Level), idle.Source, LoadColumn.Level.Key)
            );
        }
    }

    public string? NameOf(Deck deck) => names[deck];

    /// <summary>Null if the sheet has none for it that can be used.</summary>
    public LevelLoads? RowOf(Deck deck) => Row(names[deck]);

    /// <summary>Why what carries this floor cannot pass; null if its loads are known.</summary>
    public Text? DoubtOf(Deck deck)
    {
        if (RowOf(deck) is not { } row)
        {
            return NoRow(names[deck]);
        }

        if (hasStrayRow)
        {
            return StrayRow();
        }

        // A sheet of dead loads alone holds the totals. In any other, an empty cell is not zero.
        return !HasVariableLoad(row) && rows.Values.Any(HasVariableLoad) ? NoVariableLoad(row.Level) : null;
    }

    private static bool HasVariableLoad(LevelLoads row) =>
        row is not { ImposedKpa: null, Use: null, SnowKpa: null, SnowDistrict: null };

    private LevelLoads? Row(string? name) =>
        name is not null && rows.TryGetValue(Lookalikes.Fold(name), out var row) ? row : null;

    /// <summary>Rows that are used count first, then floors that get one.</summary>
    private double Fit(Dictionary<Deck, string?> naming)
    {
        var used = naming.Values.Select(Row).OfType<LevelLoads>().ToList();
        return used.Distinct().Count() + (used.Count / (naming.Count + 1.0));
    }

    /// <summary>Of several levels near a floor, such as the top of the steel and of the finish, one that has a row.</summary>
    private string? AtHeight(Deck deck, Fabric fabric) =>
        fabric
            .Storeys.Select(storey =>
                (
                    storey.Name,
                    Away: Math.Max(
                        0,
                        Math.Max(deck.Bounds.Min.Z - storey.Elevation, storey.Elevation - deck.Bounds.Max.Z)
                    )
                )
            )
            .Where(storey => storey.Away <= Near)
            .OrderBy(storey => Row(storey.Name) is null)
            .ThenBy(storey => storey.Away)
            .Select(storey => storey.Name)
            .FirstOrDefault();

    private static Text NoRow(string? level) =>
        Text.Of(
            $"It carries a floor of the level “{level}”, for which the loads sheet has no usable row.",
            $"Элемент несёт перекрытие уровня «{level}», для которого в таблице нагрузок нет пригодной строки."
        );

    private static Text StrayRow() =>
        new(
            "A row of the loads sheet names no level of the model, and its load may lie on any floor. Correct or delete the row.",
            "Строка таблицы нагрузок не относится ни к одному уровню модели, и её нагрузка может приходиться на любое перекрытие. Исправьте или удалите строку."
        );

    private static Text NoVariableLoad(string level) =>
        Text.Of(
            $"It carries a floor of the level “{level}”, which has no imposed load, use or snow in the loads sheet. Enter 0 if there is none.",
            $"Элемент несёт перекрытие уровня «{level}», для которого в таблице нагрузок нет ни временной нагрузки, ни назначения, ни снега. Если их нет, укажите 0."
        );

    private static Text Twice(string level) =>
        Text.Of(
            $"The level “{level}” has several rows; keep one.",
            $"Для уровня «{level}» задано несколько строк; оставьте одну."
        );

    private static Text Unknown(string level, List<string> known) =>
        Text.Of(
            $"The model has no level “{level}”. Its levels are: {string.Join(", ", known.Take(40))}.",
            $"В модели нет уровня «{level}». Уровни модели: {string.Join(", ", known.Take(40))}."
        );

    private static Text NoFloor(string level) =>
        Text.Of(
            $"The level “{level}” has no floor above the ground, so its loads are not applied.",
            $"На уровне «{level}» нет перекрытия над грунтом, поэтому его нагрузки не приложены."
        );
}
