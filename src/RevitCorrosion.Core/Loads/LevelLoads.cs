using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Loads;

/// <summary>The normative loads on the slabs of one level: a row of the loads sheet.</summary>
public sealed record LevelLoads(string Level)
{
    /// <summary>All permanent loads but the modelled slab's own weight.</summary>
    public double DeadKpa { get; init; }

    /// <summary>It outranks the figure of <see cref="Use"/>.</summary>
    public double? ImposedKpa { get; init; }

    public FloorUse? Use { get; init; }

    /// <summary>S0 on the plan area. It outranks <see cref="SnowDistrict"/>.</summary>
    public double? SnowKpa { get; init; }

    /// <summary>From 1 to 8.</summary>
    public int? SnowDistrict { get; init; }

    /// <summary>Whether the imposed load is reduced by the loaded area, as far as its use allows.</summary>
    public bool Reduces { get; init; }

    public RowSource? Source { get; init; }

    /// <summary>Cells that could not be read. Nothing that carries such a level passes on the model's forces.</summary>
    public IReadOnlyList<Problem> Faults { get; init; } = [];

    public double Imposed => ImposedKpa ?? Use?.Kpa ?? 0;

    /// <summary>On a flat roof.</summary>
    public double Snow => SnowKpa ?? Sp20.GroundSnow(SnowDistrict ?? 0);

    /// <summary>What stands in a column of the sheet: a number, a text or null.</summary>
    public object? Value(LoadColumn column) =>
        column.Key switch
        {
            "level" => Level,
            "dead_kpa" => this == new LevelLoads(Level) ? null : DeadKpa,
            "imposed_kpa" => ImposedKpa,
            "use" => Use?.Item,
            "snow_kpa" => SnowKpa,
            "snow_district" => SnowDistrict is { } district ? Sp20.SnowDistricts[district - 1] : null,
            _ => Reduces ? "yes" : null,
        };

    /// <summary>Reads a row as people type it.</summary>
    /// <param name="cell">The text in a column, or null.</param>
    public static LevelLoads Parse(Func<LoadColumn, string?> cell, RowSource? source = null)
    {
        List<Problem> faults = [];
        var row = new LevelLoads(Typed(LoadColumn.Level) ?? "")
        {
            DeadKpa = Pressure(LoadColumn.Dead) ?? 0,
            ImposedKpa = Pressure(LoadColumn.Imposed),
            Use = Read(LoadColumn.Use, FloorUse.Find),
            SnowKpa = Pressure(LoadColumn.Snow),
            SnowDistrict = Read<int?>(LoadColumn.SnowDistrict, District),
            Reduces = Read(LoadColumn.Reduce, typed => Parsed(Fields.TallLifts, typed)) is "yes",
            Source = source,
        };
        if (row.Level.Length == 0)
        {
            Refuse(LoadColumn.Level, "");
        }

        return row with
        {
            Faults = faults,
        };

        string? Typed(LoadColumn column) =>
            cell(column)?.Trim() is { Length: > 0 } text and not ("-" or "—" or "–") ? text : null;

        double? Pressure(LoadColumn column) => Read(column, LoadColumn.Kilopascals);

        T? Read<T>(LoadColumn column, Func<string, T?> parse)
        {
            var typed = Typed(column);
            var value = typed is null ? default : parse(typed);
            if (typed is not null && value is null)
            {
                Refuse(column, typed);
            }

            return value;
        }

        void Refuse(LoadColumn column, string typed) =>
            faults.Add(new(Severity.Error, "bad-load", Unreadable(column, typed), source, column.Key));
    }

    private static object? Parsed(Field like, string typed) =>
        FieldText.TryParse(like, typed, out var value, out _) ? value : null;

    private static int? District(string typed)
    {
        var index = Array.IndexOf(Sp20.SnowDistricts, typed.ToUpperInvariant());
        var number = typed is [>= '1' and <= '8' and var digit] ? digit - '0' : index + 1;
        return number > 0 ? number : null;
    }

    private static Text Unreadable(LoadColumn column, string typed) =>
        Text.Of($"“{typed}” cannot be read. {column.Help}", $"Не удаётся прочитать «{typed}». {column.Help}");
}
