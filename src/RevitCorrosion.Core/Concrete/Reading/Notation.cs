using System.Globalization;
using System.Text.RegularExpressions;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Reads concrete sections, bars and stirrups as people type them. What cannot be read gives null.</summary>
internal static class Notation
{
    public const int MostBars = 400;

    private const string Number = "([0-9]{1,5}(?:[.,][0-9]{1,20})?)";
    private const string DiameterSign = "[DØФ⌀∅ΦД]";
    private const string Millimetres = "(?:MM)?";

    private static readonly Regex Rectangle = Form($"{Number}X{Number}(?:\\(H\\))?{Millimetres}");
    private static readonly Regex Circle = Form($"{DiameterSign}=?{Number}{Millimetres}");
    private static readonly Regex Tee = Form($"(?:T|TABP|(⊥)){Number}X{Number}X{Number}X{Number}{Millimetres}");
    private static readonly Regex BarGroup = Form($"([0-9]{{1,3}})(?:[X-]?{DiameterSign}|X){Number}{Millimetres}");
    private static readonly Regex PlacedBar = Form($"{DiameterSign}?{Number}@{Number}/{Number}");
    private static readonly Regex StirrupSet = Form(
        $"([0-9]{{1,2}})?(?:[X-]?{DiameterSign}|X){Number}(?:[/@]|,?(?:C?ШAГ(?:OM)?|Ш\\.?|S=)){Number}{Millimetres}"
    );
    private static readonly Regex Nothing = Form("0|NONE|NO|HET");

    /// <summary>400x500 (b, h), D400, or T 200x600x400x120 (b, h, bf, hf); ⊥ in place of T puts the flange at the bottom.</summary>
    public static Profile? Section(string typed)
    {
        var profile = Outline(Fold(typed));
        return profile is not null && IsPlausible(profile) ? profile : null;
    }

    /// <summary>Sizes from 50 mm to 10 m, which also catches metres and centimetres typed for millimetres.</summary>
    public static bool IsPlausible(Profile profile) =>
        profile is { Height: >= 50 and <= 10_000, Width: >= 50 and <= 10_000 }
        && (
            profile.Shape != Shape.Tee
            || (
                profile.Web >= 30
                && profile.Web <= profile.Width
                && profile.Flange >= 10
                && profile.Flange < profile.Height
            )
        );

    /// <summary>2d20+1d16: each bar's diameter, the thickest first.</summary>
    public static List<double>? Bars(string typed)
    {
        var text = Fold(typed);
        var diameters = new List<double>();
        if (Nothing.IsMatch(text))
        {
            return diameters;
        }

        foreach (var part in text.Split('+', ';'))
        {
            if (
                BarGroup.Match(part) is not { Success: true } group
                || !IsBar(Value(group, 2))
                || Value(group, 1) == 0
                || diameters.Count + Value(group, 1) > MostBars
            )
            {
                return null;
            }

            diameters.AddRange(Enumerable.Repeat(Value(group, 2), (int)Value(group, 1)));
        }

        diameters.Sort();
        diameters.Reverse();
        return diameters;
    }

    /// <summary>25@50/110; 25@250/110, measured from the bottom left corner.</summary>
    public static List<Bar>? PlacedBars(string typed)
    {
        var matches = Fold(typed).TrimEnd(';').Split('+', ';').Select(part => PlacedBar.Match(part)).ToList();
        return matches.Count <= MostBars && matches.TrueForAll(match => match.Success && IsBar(Value(match, 1)))
            ? matches.ConvertAll(match => new Bar(Value(match, 2), Value(match, 3), Value(match, 1)))
            : null;
    }

    /// <summary>2d8/150. Without a count there are two legs, as in a closed stirrup.</summary>
    public static Stirrups? Stirrups(string typed)
    {
        var text = Fold(typed);
        if (Nothing.IsMatch(text))
        {
            return new(0, 0, double.PositiveInfinity);
        }

        if (StirrupSet.Match(text) is not { Success: true } set)
        {
            return null;
        }

        var stirrups = new Stirrups(set.Groups[1].Success ? (int)Value(set, 1) : 2, Value(set, 2), Value(set, 3));
        return IsBar(stirrups.Diameter) && stirrups.Spacing >= Math.Max(20, stirrups.Diameter) ? stirrups : null;
    }

    private static Profile? Outline(string text)
    {
        if (Rectangle.Match(text) is { Success: true } box)
        {
            return new(Shape.Rectangle, Value(box, 2), Value(box, 1));
        }

        if (Circle.Match(text) is { Success: true } round)
        {
            return new(Shape.Circle, Value(round, 1), Value(round, 1));
        }

        if (Tee.Match(text) is { Success: true } tee)
        {
            return new(Shape.Tee, Value(tee, 3), Value(tee, 4), Value(tee, 2), Value(tee, 5))
            {
                FlangeAtBottom = tee.Groups[1].Success,
            };
        }

        return null;
    }

    private static bool IsBar(double diameter) => diameter is >= 1 and <= 100;

    /// <summary>Nothing typed in earnest is longer, and a limit keeps the matching quick.</summary>
    private static string Fold(string typed) => typed.Length > 10_000 ? "" : Lookalikes.Fold(typed);

    private static Regex Form(string pattern) => new($"^(?:{pattern})$", RegexOptions.CultureInvariant);

    private static double Value(Match match, int group) =>
        double.Parse(match.Groups[group].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
}
