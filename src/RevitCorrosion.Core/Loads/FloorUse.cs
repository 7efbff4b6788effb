namespace RevitCorrosion.Core.Loads;

/// <summary>A row of SP 20.13330.2016, table 8.3: what a floor is used for, and its normative imposed load.</summary>
public sealed class FloorUse
{
    private readonly string[] names;

    private FloorUse(string item, double kpa, string english, string russian, params string[] aliases)
    {
        Item = item;
        Kpa = kpa;
        Name = new(english, russian);
        var inLatin = item.Replace('а', 'a').Replace('б', 'b').Replace('в', 'v').Replace('г', 'g');
        string[] parts = [.. english.Split(','), .. russian.Split(',')];
        names = [.. parts.Concat([item, inLatin, english, russian, .. aliases]).Select(Folded)];
    }

    public static IReadOnlyList<FloorUse> All { get; } =
    [
        new(
            "1",
            1.5,
            "dwellings, hotel rooms, wards, terraces",
            "квартиры, номера гостиниц, палаты, террасы",
            "residential",
            "flats",
            "жильё",
            "жилые"
        ),
        new(
            "2",
            2,
            "offices, classrooms, changing rooms",
            "офисы, классы, бытовые помещения",
            "офис",
            "служебные помещения"
        ),
        new(
            "3",
            2,
            "laboratories, public kitchens, plant floors, basements",
            "лаборатории, кухни, технические этажи, подвалы",
            "laboratory"
        ),
        new("4а", 2, "reading rooms", "читальные залы"),
        new("4б", 3, "dining rooms", "обеденные залы", "restaurant", "столовая"),
        new(
            "4в",
            4,
            "assembly, waiting and sports halls",
            "залы собраний, залы ожидания, спортивные залы",
            "sports halls"
        ),
        new("4г", 4, "shops and exhibition halls", "торговые залы, выставочные залы", "shops", "retail", "магазин"),
        new("6", 5, "stages", "сцены"),
        new("7а", 4, "stands with fixed seats", "трибуны с сиденьями"),
        new("7б", 5, "stands for standing spectators", "трибуны для стоящих зрителей"),
        new("8", 0.7, "attics", "чердаки", "чердак"),
        new("9а", 4, "roofs where crowds can gather", "покрытия с возможным скоплением людей"),
        new("9б", 1.5, "roofs for recreation", "покрытия для отдыха"),
        new("9в", 0.7, "other roofs", "прочие покрытия", "roof", "кровля", "покрытие"),
        new("10б", 2, "balconies", "балконы", "balcony", "балкон"),
        new("11", 1.5, "maintenance areas in industrial rooms", "участки обслуживания оборудования", "maintenance"),
        new(
            "12а",
            3,
            "lobbies, corridors and stairs serving items 1-3",
            "вестибюли, коридоры и лестницы при поз. 1–3",
            "corridors",
            "коридоры"
        ),
        new("12б", 4, "corridors serving items 4, 6, 11 and 13", "коридоры при поз. 4, 6, 11 и 13"),
        new("12в", 5, "corridors serving item 7", "коридоры при поз. 7"),
        new("13", 4, "railway platforms and passages", "перроны и переходы"),
        new("14а", 2, "small livestock", "мелкий скот"),
        new("14б", 5, "large livestock", "крупный скот"),
    ];

    /// <summary>The number of the row, such as 4б.</summary>
    public string Item { get; }

    public double Kpa { get; }

    public Text Name { get; }

    /// <summary>Such a load is not combined with snow.</summary>
    internal bool IsOfRoof => Item[0] == '9';

    /// <summary>The area, m², beyond which 6.7 allows the load to be reduced; null where it allows nothing.</summary>
    internal double? ReducibleFrom =>
        Item switch
        {
            "1" or "2" or "12а" => 9,
            "4а" or "4б" or "4в" or "4г" or "11" or "12б" => 36,
            _ => null,
        };

    /// <summary>By its number or by its words, in either language.</summary>
    public static FloorUse? Find(string typed) => All.FirstOrDefault(use => use.names.Contains(Folded(typed)));

    /// <summary>Look-alike letters are kept apart: a Latin b in "4b" stands for б, not for в.</summary>
    private static string Folded(string text) => text.Trim().ToUpperInvariant().Replace('Ё', 'Е').TrimEnd('S');
}
