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

    public static Category? FromKey(string? key) =>
        All.Where(category => category.Key() == key).Cast<Category?>().FirstOrDefault();

    public static string Key(this Category category) => NameOf(category).Key;

    /// <summary>I to IV, or a sign for the two states without a category.</summary>
    public static string Numeral(this Category category) => NameOf(category).Numeral;

    public static Text Name(this Category category) => NameOf(category).Name;

    /// <summary>The numeral with the name: "III limited".</summary>
    public static Text Label(this Category category) => NameOf(category).Label;

    /// <summary>Whether it is I or II, the two that say "safe".</summary>
    public static bool IsSafe(this Category category) => category is Category.Normative or Category.Serviceable;

    public static Rgb Colour(this Category category) =>
        category switch
        {
            Category.Normative => new(46, 160, 67),
            Category.Serviceable => new(244, 214, 40),
            Category.Limited => new(245, 135, 30),
            Category.Emergency => new(210, 35, 35),
            Category.NotAssessed => new(112, 136, 166),
            _ => new(215, 215, 215),
        };

    private static CategoryName NameOf(Category category) =>
        category switch
        {
            Category.Normative => CategoryNames.Normative,
            Category.Serviceable => CategoryNames.Serviceable,
            Category.Limited => CategoryNames.Limited,
            Category.Emergency => CategoryNames.Emergency,
            Category.NotAssessed => CategoryNames.NotAssessed,
            _ => CategoryNames.NotSurveyed,
        };
}
