using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using RevitCorrosion.Core.Sections.Shapes;

namespace RevitCorrosion.Core.Sections;

/// <summary>A section that a name can stand for; the standard is null for one given by its sizes.</summary>
internal sealed record NamedProfile(Profile Profile, Text? Standard);

/// <summary>Reads the names of steel sections as people and models write them.</summary>
internal static class SteelNotation
{
    private static readonly (Shape Shape, string[] Words)[] Prefixes =
    [
        (Shape.Tube, ["труба", "тр.", "тр", "tube", "pipe", "chs", "ø", "⌀", "ф", "d", "o"]),
        (Shape.Box, ["труба", "тр.", "тр", "tube", "box", "rhs", "shs", "короб", "гн.□", "гн.", "гн", "гсп", "□"]),
        (Shape.I, ["двутавр", "i", "h", "ⅰ"]),
        (Shape.Channel, ["швеллер", "channel", "[", "c", "u"]),
        (Shape.Angle, ["уголок", "angle", "l", "∟", "∠"]),
        (Shape.Tee, ["тавр", "tee", "t"]),
    ];

    private static readonly Regex Sizes = new(@"^[0-9]{1,4}(\.[0-9]+)?(X[0-9]{1,4}(\.[0-9]+)?){1,3}$");
    private static readonly Regex SeriesLast = new("^HE-?([0-9]+)-?([ABM])$");
    private static readonly Regex NamedStandard = new(
        @"[\s,(]+(по\s+)?(ГОСТ|GOST|СТО|STO)\b.*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>These standards hold no round tubes.</summary>
    private static readonly Regex SquareTubes = new("(?<![0-9])(30245|8639|8645|12336|25577)(?![0-9])");

    private static readonly Regex LikeAMark = new("^[CUH][0-9]+$");
    private static readonly ConcurrentDictionary<string, NamedProfile[]> Known = new();

    /// <summary>Every section that the name can mean; none if it is not understood or its sizes are impossible.</summary>
    public static NamedProfile[] Read(string name) => Known.GetOrAdd(name, text =>
        {
            var standard = NamedStandard.Match(text);
            var found = Candidates(
                    Lookalikes
                        .Fold(standard.Success ? text.Substring(0, standard.Index) : text)
                        .Replace(',', '.')
                        .Replace("№", ""),
                    HoldsOnlySquareTubes(standard.Value)
                )
                .Distinct();
            return
            [
                .. standard.Success && SteelCatalogue.Standard(standard.Value) is { } known
                    ? found.Where(each => each.Standard is null || known.Equals(each.Standard))
                    : found,
            ];
        });

    /// <summary>
    /// Reads a model's type name, in which the section may be one word among others. A bare number or bare sizes say
    /// nothing there: "Type 20" is not I-beam No. 20, nor "Column C12" a channel.
    /// </summary>
    public static NamedProfile[] Find(string typeName)
    {
        var words = typeName.Split([' ', ':', '_', '(', ')', ';'], StringSplitOptions.RemoveEmptyEntries);
        return words
            .Zip(words.Skip(1), string.Concat)
            .Concat(words)
            .Prepend(typeName)
            .Where(word =>
                word.Any(letter => char.IsLetter(letter) && Lookalikes.Fold(letter.ToString()) != "X")
                || word.StartsWith("[", StringComparison.Ordinal)
            )
            .Where(word => !LikeAMark.IsMatch(Lookalikes.Fold(word)))
            .Select(Read)
            .FirstOrDefault(found => found.Length > 0)
            ?? [];
    }

    /// <summary>Whether under this standard "Труба 120х5" is square.</summary>
    public static bool HoldsOnlySquareTubes(string standard) => SquareTubes.IsMatch(standard);

    /// <summary>Whether it is a steel shape of a buildable size.</summary>
    public static bool IsPossible(Profile profile) =>
        profile is { Web: > 0, Flange: > 0, Height: <= 10_000, Width: <= 10_000 }
        && SteelShape.Find(profile) is { PlatesFit: true };

    private static List<NamedProfile> Candidates(string name, bool tubesAreSquare)
    {
        var found = Listed(SeriesLast.Replace(name, "HE$2$1")).ToList();
        if (found.Count > 0)
        {
            return found;
        }

        foreach (var (shape, words) in Prefixes)
        {
            foreach (
                var word in words.Select(Lookalikes.Fold).Where(word => name.StartsWith(word, StringComparison.Ordinal))
            )
            {
                var isAnyTube = word is "TUBE" or "TPYБA" or "TP" or "TP.";
                if (!(isAnyTube && tubesAreSquare && shape == Shape.Tube))
                {
                    found.AddRange(OfShape(shape, name.Substring(word.Length), isAnyTube && !tubesAreSquare));
                }
            }
        }

        return found;
    }

    private static IEnumerable<NamedProfile> Listed(string name) =>
        SteelCatalogue.Named(name).Select(section => new NamedProfile(section.Profile, section.Standard));

    private static List<NamedProfile> OfShape(Shape shape, string rest, bool roundIfTwoSizes)
    {
        double[] sizes = Sizes.IsMatch(rest)
            ? [.. rest.Split('X').Select(size => double.Parse(size, CultureInfo.InvariantCulture))]
            : [];
        if (sizes.Length == 2 && shape is Shape.Angle or Shape.Box)
        {
            // "Труба 159x6" is round, and "Box 100x6" square.
            return roundIfTwoSizes ? [] : OfShape(shape, rest.Split('X')[0] + "X" + rest, false);
        }

        string[] spellings = shape == Shape.Channel ? [rest, rest + "У", rest + "П"] : [rest];
        var listed = spellings.SelectMany(Listed).Where(section => section.Profile.Shape == shape).ToList();
        return listed.Count > 0 ? listed
            : BySizes(shape, sizes) is { } profile && IsPossible(profile) ? [new(profile, null)]
            : [];
    }

    private static Profile? BySizes(Shape shape, double[] s) =>
        (shape, s.Length) switch
        {
            (Shape.Tube, 2) => new(shape, s[0], s[0], s[1], s[1]),
            (Shape.Angle or Shape.Box or Shape.Channel, 3) => new(shape, s[0], s[1], s[2], s[2]),
            (not Shape.Tube, 4) => new(shape, s[0], s[1], s[2], s[3]),
            _ => null,
        };
}
