using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Results;

namespace RevitCorrosion.Addin.Views;

/// <summary>One colour of a scale: the members whose parameter begins with a category's sign, or whose result code holds a token.</summary>
internal sealed record Band(SharedParameter Parameter, string Token, Text Label, Rgb Colour)
{
    public string Role => $"{Parameter.Key} {Token}";
}

/// <summary>A way to colour members. Only categories use green: a low utilisation or loss does not make a member safe.</summary>
internal sealed record ColourScale(Text Name, IReadOnlyList<Band> Bands)
{
    private static readonly Rgb[] Ramp =
    [
        new(198, 219, 239),
        new(107, 174, 214),
        new(94, 79, 190),
        new(158, 30, 140),
        new(90, 0, 50),
    ];
    private static readonly double[] UtilisationBounds = [0.5, 0.8, 1, 1.33];
    private static readonly double[] LossBounds = [0, 5, 15, 25];

    public static Band OutOfDate { get; } =
        new(MemberParameters.Category, ResultValues.OutOfDateSign, ResultValues.OutOfDateName, new(255, 150, 220));

    public static ColourScale ByCategory { get; } =
        new(new("Category", "Категория"), [OutOfDate, .. Categories.All.Select(CategoryBand)]);

    public static ColourScale ByForecast { get; } =
        new(
            new("Forecast category", "Прогноз категории"),
            [
                OutOfDate,
                .. Categories
                    .All.Select(CategoryBand)
                    .Select(band =>
                        band with
                        {
                            Parameter = MemberParameters.Forecast,
                            Label = Text.Of($"forecast {band.Label}", $"прогноз {band.Label}"),
                        }
                    ),
            ]
        );

    public static ColourScale ByUtilisation { get; } =
        Numeric(Fields.Utilisation.Caption, 'u', UtilisationBounds, new("utilisation", "использование"), "");

    public static ColourScale ByLoss { get; } =
        Numeric(Fields.SectionLoss.Caption, 'l', LossBounds, new("loss", "потеря сечения"), " %");

    /// <summary>The member's band on both numeric scales. A member in category III or IV never gets one of the mild colours.</summary>
    public static string Tokens(MemberResult result) =>
        $"u{Place(result, result.Utilisation, UtilisationBounds)} l{Place(result, result.SectionLossPct, LossBounds, mildBands: 2)}";

    private static char Place(MemberResult result, double? value, double[] bounds, int mildBands = 3)
    {
        var index = bounds.Count(bound => value > bound);
        return result.Category == Category.NotSurveyed ? 'n'
            : result.Category >= Category.Limited && index < mildBands ? 'w'
            : value is null || result.Category == Category.NotAssessed ? 'x'
            : (char)('0' + index);
    }

    private static Band CategoryBand(Category category) =>
        new(MemberParameters.Category, ResultValues.Sign(category), category.Label(), category.Colour());

    private static ColourScale Numeric(Text name, char letter, double[] bounds, Text what, string unit) =>
        new(
            name,
            [
                OutOfDate,
                .. Ramp.Select(
                    (colour, index) =>
                        new Band(
                            MemberParameters.State,
                            FormattableString.Invariant($"{letter}{index}"),
                            index < bounds.Length
                                ? Text.Of($"{what} up to {bounds[index]}{unit}", $"{what} до {bounds[index]}{unit}")
                                : Text.Of(
                                    $"{what} over {bounds[index - 1]}{unit}",
                                    $"{what} свыше {bounds[index - 1]}{unit}"
                                ),
                            colour
                        )
                ),
                new(
                    MemberParameters.State,
                    $"{letter}w",
                    Text.Of($"III or IV, not for {what}", $"III или IV по иной причине, чем {what}"),
                    Category.Limited.Colour()
                ),
                new(
                    MemberParameters.State,
                    $"{letter}x",
                    Text.Of($"{what} unknown", $"{what} — нет значения"),
                    Category.NotAssessed.Colour()
                ),
                CategoryBand(Category.NotSurveyed),
            ]
        );
}
