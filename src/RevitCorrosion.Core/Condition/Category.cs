using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Condition;

/// <summary>The condition categories of GOST 31937-2024, and the two states of a member that has none. A later value is the worse.</summary>
public enum Category
{
    NotSurveyed,
    Normative,
    Serviceable,

    /// <summary>Ranks above the two safe categories: a spot that could not be assessed must not hide behind one that passed.</summary>
    NotAssessed,
    Limited,
    Emergency,
}

public readonly record struct Rgb(byte Red, byte Green, byte Blue)
{
    public string Hex => FormattableString.Invariant($"#{Red:X2}{Green:X2}{Blue:X2}");
}

public static class Categories
{
    /// <summary>In the order of a legend.</summary>
    public static IReadOnlyList<Category> All { get; } =
    [
        Category.Normative,
        Category.Serviceable,
        Category.Limited,
        Category.Emergency,
        Category.NotAssessed,
        Category.NotSurveyed,
    ];

    internal static Choice[] AllChoices => [.. All.Select(AsChoice)];

    internal static Choice[] RatedChoices => [.. All.Take(4).Select(AsChoice)];

    public static Category? FromKey(string? key) =>
        All.Where(category => category.Key() == key).Cast<Category?>().FirstOrDefault();

    public static string Key(this Category category) => Describe(category).Key;

    /// <summary>I to IV, or a sign for the two states without a category.</summary>
    public static string Numeral(this Category category) => Describe(category).Numeral;

    public static Text Name(this Category category) => new(Describe(category).English, Describe(category).Russian);

    /// <summary>The numeral with the name: "III limited".</summary>
    public static Text Label(this Category category) =>
        category is Category.NotAssessed or Category.NotSurveyed
            ? category.Name()
            : Text.Of($"{category.Numeral()} {category.Name()}");

    public static Rgb Colour(this Category category) => Describe(category).Colour;

    private static Choice AsChoice(Category category) =>
        category is Category.NotAssessed or Category.NotSurveyed
            ? new(category.Key(), category.Name())
            : new(
                category.Key(),
                category.Label(),
                category.Name().In(Language.Russian),
                category.Numeral(),
                FormattableString.Invariant($"{All.ToList().IndexOf(category) + 1}")
            );

    private static (string Key, string Numeral, string English, string Russian, Rgb Colour) Describe(
        Category category
    ) =>
        category switch
        {
            Category.Normative => ("normative", "I", "normative", "нормативное", new(46, 160, 67)),
            Category.Serviceable => ("serviceable", "II", "serviceable", "работоспособное", new(244, 214, 40)),
            Category.Limited => ("limited", "III", "limited", "ограниченно-работоспособное", new(245, 135, 30)),
            Category.Emergency => ("emergency", "IV", "emergency", "аварийное", new(210, 35, 35)),
            Category.NotAssessed => ("not-assessed", "?", "not assessed", "не оценено", new(112, 136, 166)),
            _ => ("not-surveyed", "–", "not surveyed", "не обследовано", new(215, 215, 215)),
        };
}
