using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Reads bars and stirrups as people type them. What cannot be read gives null. The patterns match folded text.</summary>
internal static class Notation
{
    public const int MostBars = 400;

    public const string Number = "[0-9]{1,5}(?:[.,][0-9]{1,20})?";

    private const int RememberedTexts = 4096;
    private const string DiameterSign = "[DØФ⌀∅ΦД]=?";
    private const string Millimetres = "(?:MM)?";
    private const string Pieces = @"(?:ШT|CT|PCS|NO)\.?";
    private const string Diameter = $"(?<diameter>{Number}){Millimetres}";

    /// <summary>A survey repeats a few texts on many rows.</summary>
    private static readonly ConcurrentDictionary<string, TypedBars?> KnownBars = new();

    private static readonly Regex BarGroup = Form(
        $"(?<count>[0-9]{{1,3}})(?:(?:[X-]|{Pieces})?{DiameterSign}|X){Diameter}"
            + $@"|{DiameterSign}{Diameter}[-,(X](?<count>[0-9]{{1,3}}){Pieces}\)?"
    );
    private static readonly Regex Nothing = Form("0|NONE|NO|HET");

    /// <summary>2d20+1d16, 4Ø25 A-III or 2Ø25, 2Ø20: each bar's diameter, the thickest first.</summary>
    public static List<double>? Bars(string typed) => Known(typed) is { } bars ? [.. bars.Diameters] : null;

    /// <summary>The classes that are written beside the bars; null if there are none.</summary>
    public static string? ClassOfBars(string typed) => Known(typed)?.Classes;

    /// <summary>The same for stirrups.</summary>
    public static string? ClassOfStirrups(string typed) => typed.Any(IsClassLetter) ? Classes(Fold(typed)) : null;

    /// <summary>25@50/110; 25@250/110, measured from the bottom left corner.</summary>
    public static List<Bar>? PlacedBars(string typed)
    {
        var parts = Fold(typed).TrimEnd(';').Split('+', ';').Select(part => Rarer.PlacedBar.Match(part)).ToList();
        return parts.Count <= MostBars && parts.TrueForAll(bar => bar.Success && IsBar(Value(bar, "diameter")))
            ? parts.ConvertAll(bar => new Bar(Value(bar, "x"), Value(bar, "y"), Value(bar, "diameter")))
            : null;
    }

    /// <summary>2d8/150 or Ø8 A-I шаг 200. Without a count there are two legs, as in a closed stirrup. Of two spacings the wider holds.</summary>
    public static Stirrups? Stirrups(string typed, out bool hasTwoSpacings)
    {
        var text = Fold(typed);
        hasTwoSpacings = false;
        if (Nothing.IsMatch(text))
        {
            return new(0, 0, double.PositiveInfinity);
        }

        if (Rarer.StirrupSet.Match(WithoutClasses(text)) is not { Success: true } set)
        {
            return null;
        }

        var spacings = set.Groups["spacing"].Captures.Cast<Capture>().Select(Value).ToList();
        var diameter = Value(set, "diameter");
        var legs = set.Groups["count"].Success ? (int)Value(set, "count") : 2;
        hasTwoSpacings = spacings.Count > 1;
        return IsBar(diameter) && spacings.Min() >= Math.Max(20, diameter) ? new(legs, diameter, spacings.Max()) : null;
    }

    public static Stirrups? Stirrups(string typed) => Stirrups(typed, out _);

    /// <summary>Nothing typed in earnest is longer, and a limit keeps the matching quick.</summary>
    public static string Fold(string typed) => typed.Length > 10_000 ? "" : Lookalikes.Fold(typed);

    public static Regex Form(string pattern) => new($"^(?:{pattern})$", RegexOptions.CultureInvariant);

    public static double Value(Capture number) =>
        double.Parse(number.Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    private static double Value(Match match, string group) => Value(match.Groups[group]);

    private static TypedBars? Known(string typed)
    {
        if (KnownBars.TryGetValue(typed, out var known))
        {
            return known;
        }

        var bars = Parse(typed);
        return KnownBars.Count < RememberedTexts ? KnownBars.GetOrAdd(typed, bars) : bars;
    }

    private static TypedBars? Parse(string typed)
    {
        var text = Fold(typed);
        if (Nothing.IsMatch(text))
        {
            return new([], null);
        }

        if (Groups(text) is { } plain)
        {
            return new(plain, null);
        }

        // Folding drops the spaces, which may be all that parts two groups.
        var parted =
            text.Length == 0 ? "" : Fold(Rarer.BeforeCount.Replace(Rarer.BeforeGroup.Replace(typed, "+"), "-"));
        return Groups(WithoutClasses(parted)) is { } diameters ? new(diameters, Classes(parted)) : null;
    }

    private static double[]? Groups(string text)
    {
        var diameters = new List<double>();
        foreach (var group in text.Split('+', ';').Select(part => BarGroup.Match(part)))
        {
            var count = group.Success ? (int)Value(group, "count") : 0;
            if (count == 0 || diameters.Count + count > MostBars || !IsBar(Value(group, "diameter")))
            {
                return null;
            }

            diameters.AddRange(Enumerable.Repeat(Value(group, "diameter"), count));
        }

        return [.. diameters.OrderByDescending(diameter => diameter)];
    }

    private static string WithoutClasses(string text) => Rarer.BarClass.Replace(Rarer.Standard.Replace(text, ""), "");

    private static string? Classes(string text)
    {
        var names = Rarer.BarClass.Matches(text).Cast<Match>().Select(match => match.Groups["name"].Value).ToList();
        return names.Count > 0 ? string.Join(" + ", names) : null;
    }

    private static bool IsClassLetter(char sign) => char.IsLetter(sign) && sign != 'd';

    private static bool IsBar(double diameter) => diameter is >= 1 and <= 100;

    private sealed record TypedBars(double[] Diameters, string? Classes);

    /// <summary>Kept apart so that a survey of plain bars never builds them.</summary>
    private static class Rarer
    {
        private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
        private const string Spacing = $"(?<spacing>{Number})";
        private const string Numeral = @"VI|IV|V|I{1,3}|Ш(?!AГ|\.|T|[0-9])|[1-6](?![0-9])";

        public static readonly Regex PlacedBar = Form($"(?:{DiameterSign})?{Diameter}@(?<x>{Number})/(?<y>{Number})");

        public static readonly Regex StirrupSet = Form(
            $"(?:XOMYTЫ?)?(?<count>[0-9]{{1,2}})?(?:[X-]?{DiameterSign}|X){Diameter}"
                + $@"(?:[/@-]|,?(?:C?ШAГ(?:OM)?|Ш\.?|ЧEPEЗ|S|AT|SPACING|STEP)=?){Spacing}(?:[/(-]{Spacing}\)?)?{Millimetres}(?:C/C)?"
        );

        public static readonly Regex BarClass = new(
            $@"[,(-]?(?:KЛ\.?|KЛACCA?)?(?<name>AT?-?(?:240|[3-68]00|1000|{Numeral})[BC]?|BP?-?(?:500|I|1(?![0-9]))C?|35ГC|25Г2C)\)?"
        );

        public static readonly Regex Standard = new(@",?(?:ПO)?(?:ГOCT|GOST)P?[0-9]{4,5}(?:-[0-9]{2,4})?X?");

        /// <summary>The comma, the space or the "and" before the next count and diameter.</summary>
        public static readonly Regex BeforeGroup = new(
            @"(?<=[\p{L}\d)])(?:,\s*|\s+(?:(?:и|and)\s+)?)(?=[0-9]{1,3}\s*(?:шт\.?\s*)?[dØф⌀∅φд]\s*[0-9])",
            AnyCase
        );

        /// <summary>The space in “Ø25 4 шт”.</summary>
        public static readonly Regex BeforeCount = new(@"(?<=[\p{L}\d])\s+(?=[0-9]{1,3}\s*(?:шт|pcs))", AnyCase);

        // Without it the runtime may build the patterns before they are needed.
        static Rarer() { }
    }
}
