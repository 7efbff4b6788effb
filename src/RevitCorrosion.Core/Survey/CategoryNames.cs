namespace RevitCorrosion.Core.Survey;

/// <summary>A category as it is stored and as people write it.</summary>
/// <param name="Digit">The numeral as a digit; null for the two states without a category.</param>
internal sealed record CategoryName(string Key, string Numeral, string? Digit, Text Name)
{
    public Text Label => Digit is null ? Name : Text.Of($"{Numeral} {Name}");

    public Choice AsChoice() =>
        Digit is null ? new(Key, Name) : new(Key, Label, Name.In(Language.Russian), Numeral, Digit);
}

internal static class CategoryNames
{
    public static CategoryName Normative { get; } = new("normative", "I", "1", new("normative", "нормативное"));

    public static CategoryName Serviceable { get; } =
        new("serviceable", "II", "2", new("serviceable", "работоспособное"));

    public static CategoryName Limited { get; } =
        new("limited", "III", "3", new("limited", "ограниченно-работоспособное"));

    public static CategoryName Emergency { get; } = new("emergency", "IV", "4", new("emergency", "аварийное"));

    public static CategoryName NotAssessed { get; } = new("not-assessed", "?", null, new("not assessed", "не оценено"));

    public static CategoryName NotSurveyed { get; } =
        new("not-surveyed", "–", null, new("not surveyed", "не обследовано"));

    public static Choice[] RatedChoices =>
        [Normative.AsChoice(), Serviceable.AsChoice(), Limited.AsChoice(), Emergency.AsChoice()];

    public static Choice[] AllChoices => [.. RatedChoices, NotAssessed.AsChoice(), NotSurveyed.AsChoice()];
}
