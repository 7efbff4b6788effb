using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Loads;

/// <summary>A column of the loads sheet, and of the table by level in Revit.</summary>
public sealed class LoadColumn
{
    /// <summary>More than any floor carries; such a figure is in kgf/m² or in pascals.</summary>
    private const double MostKpa = 60;

    private static readonly Regex Quantity = new(@"^(\d+(?:[.,]\d+)?|[.,]\d+)\s*(.*)$");

    private readonly string[] names;

    private LoadColumn(string key, Text caption, Text help, params string[] aliases)
    {
        Key = key;
        Caption = caption;
        Help = help;
        string[] all = [key, caption.In(Language.English), caption.In(Language.Russian), .. aliases];
        names = [.. all.Select(name => Lookalikes.Fold(name.Split(',')[0]))];
    }

    public static LoadColumn Level { get; } =
        new(
            "level",
            new("Level", "Уровень"),
            new("Give the level's name, as the model has it.", "Укажите имя уровня, как в модели."),
            "Storey",
            "Floor",
            "Этаж"
        );

    public static LoadColumn Dead { get; } =
        new(
            "dead_kpa",
            new("Dead load, kPa", "Постоянная нагрузка, кПа"),
            new(
                "Give the normative weight of finishes, partitions and a slab that is not modelled, from 0 to 60 kPa.",
                "Укажите нормативный вес полов, перегородок и плиты, которой нет в модели: от 0 до 60 кПа."
            ),
            "Dead",
            "Permanent load",
            "Постоянная"
        );

    public static LoadColumn Imposed { get; } =
        new(
            "imposed_kpa",
            new("Imposed load, kPa", "Временная нагрузка, кПа"),
            new(
                "Give the normative imposed load, from 0 to 60 kPa, or leave it to the use.",
                "Укажите нормативную временную нагрузку от 0 до 60 кПа или задайте назначение."
            ),
            "Imposed",
            "Live load",
            "Live",
            "Временная",
            "Полезная",
            "Полезная нагрузка"
        );

    public static LoadColumn Use { get; } =
        new(
            "use",
            new("Use", "Назначение помещений"),
            new(
                "Give an item of SP 20, table 8.3, such as 2 or 4б, or its words, such as offices.",
                "Укажите позицию таблицы 8.3 СП 20, например 2 или 4б, или её название, например «офисы»."
            ),
            "Назначение"
        );

    public static LoadColumn Snow { get; } =
        new(
            "snow_kpa",
            new("Snow, kPa", "Снеговая нагрузка, кПа"),
            new(
                "Give the normative snow load, from 0 to 60 kPa, or leave it to the district.",
                "Укажите нормативную снеговую нагрузку от 0 до 60 кПа или задайте район."
            ),
            "Snow load",
            "Снег",
            "Снеговая"
        );

    public static LoadColumn SnowDistrict { get; } =
        new(
            "snow_district",
            new("Snow district", "Снеговой район"),
            new("Give a snow district of SP 20, from I to VIII.", "Укажите снеговой район по СП 20, от I до VIII.")
        );

    public static LoadColumn Reduce { get; } =
        new(
            "reduce",
            new("Reduce by area", "Снижать по площади"),
            new(
                "Give yes to reduce the imposed load by the loaded area (SP 20, 6.7 and 6.8); it needs the use.",
                "Укажите «да», чтобы снизить временную нагрузку по грузовой площади (СП 20, пп. 6.7 и 6.8); нужно назначение."
            )
        );

    public static IReadOnlyList<LoadColumn> All { get; } = [Level, Dead, Imposed, Use, Snow, SnowDistrict, Reduce];

    public string Key { get; }

    public Text Caption { get; }

    public Text Help { get; }

    public bool IsPressure => this == Dead || this == Imposed || this == Snow;

    /// <summary>By its key, caption or another usual name, without a unit.</summary>
    public static LoadColumn? Find(string heading) =>
        All.FirstOrDefault(column => column.names.Contains(Lookalikes.Fold(heading)));

    /// <summary>A number in kPa, or in the unit that follows it; null if it is neither, or out of range.</summary>
    internal static double? Kilopascals(string typed)
    {
        var match = Quantity.Match(typed);
        double? factor = match.Groups[2].Value.ToUpperInvariant().Replace("²", "2").Replace(" ", "") switch
        {
            "" or "KPA" or "КПА" or "KN/M2" or "КН/М2" => 1,
            "KGF/M2" or "KG/M2" or "КГС/М2" or "КГ/М2" => 0.00980665,
            "TF/M2" or "T/M2" or "ТС/М2" or "Т/М2" => 9.80665,
            "PA" or "ПА" => 0.001,
            _ => null,
        };
        var number = match.Groups[1].Value.Replace(',', '.');
        var value = match.Success ? factor * double.Parse(number, CultureInfo.InvariantCulture) : null;
        return value <= MostKpa ? value : null;
    }
}
