using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Sections.Names;

/// <summary>Finds the sections of one piece that a name can stand for: in the catalogues, or else by its sizes.</summary>
internal static class SingleSections
{
    private const double Inch = 25.4;

    /// <summary>The design wall of an ASTM A500 tube over the nominal one. AISC 360, B4.2.</summary>
    private const double HssWall = 0.93;

    /// <summary>The largest round bar of GOST 2590, mm.</summary>
    private const double LargestRod = 270;

    /// <summary>A larger size with no word for a solid bar may be a tube's, mm.</summary>
    private const double LargestUnnamedSolid = 100;

    /// <summary>Of a tube or an angle, as a share of its size. "L 100x63" has lost its thickness, and is not 63 mm thick.</summary>
    private const double ThickestWall = 0.26;

    private static readonly (string Latin, string Russian)[] Series =
    [
        ("DSH", "ДШ"),
        ("SH", "Ш"),
        ("DB", "ДБ"),
        ("B", "Б"),
        ("P", "П"),
        ("U", "У"),
    ];

    private static readonly Regex SeriesLast = new("^HE-?([0-9]+)-?([ABM])$");
    private static readonly Regex MetricW = new(@"^W([0-9]{3,4})X([0-9]+(\.[0-9])?)$");

    /// <summary>Standards that hold one shape, which their number therefore tells.</summary>
    private static readonly (string[] Numbers, Said Shape)[] ShapeOfStandard =
    [
        (["30245", "8639", "8645", "12336", "25577"], Said.Box),
        (["10704", "10705", "8732", "8734", "3262"], Said.Tube | Said.Diameter),
        (["8509", "8510"], Said.Angle),
        (["19771", "19772"], Said.Angle | Said.Bent),
        (["8240"], Said.Channel),
        (["8278"], Said.Channel | Said.Bent),
        (["2590"], Said.Rod),
        (["103", "82", "19903"], Said.Flat),
    ];

    public static Said ToldBy(string standard)
    {
        var number = string.Concat(standard.SkipWhile(letter => !char.IsDigit(letter)).TakeWhile(char.IsDigit));
        return number == ""
            ? Said.Nothing
            : Array.Find(ShapeOfStandard, each => Array.IndexOf(each.Numbers, number) >= 0).Shape;
    }

    public static List<NamedProfile> Of(SectionName name)
    {
        var sizes = name.Numbers;
        var named = name.Said & (Said.I | Said.Channel | Said.Angle | Said.Tee);
        return named switch
        {
            Said.I => ListedOr(Shape.I, [name.Size], OfI(name)),
            Said.Channel => Channels(name, sizes),
            Said.Angle => Angles(
                name,
                sizes.Length > 1 ? sizes : (name with { Size = name.Size.Replace('/', 'X') }).Numbers
            ),
            Said.Tee when sizes.Length == 4 => BySizes(new(Shape.Tee, sizes[0], sizes[1], sizes[2], sizes[3])),
            Said.Nothing when name.Says(Said.Hss) => Hss(name, sizes),
            Said.Nothing when name.Says(Said.Rod | Said.Flat) && !name.Says(Said.Tube) => Solids(name, sizes),
            Said.Nothing when sizes.Length == 1 && name.Says(Said.Diameter | Said.Square) => Solids(name, sizes),
            Said.Nothing when name.Says(Said.Tube | Said.Box | Said.Square | Said.Diameter | Said.Bent) => Hollow(
                name,
                sizes
            ),
            Said.Nothing => [.. Spellings(name.Size).SelectMany(Listed)],
            _ => [],
        };
    }

    /// <summary>How the catalogues spell a name that people also write otherwise.</summary>
    private static IEnumerable<string> Spellings(string size)
    {
        var plain = SeriesLast.Replace(size, "HE$2$1").Replace("-", "");
        if (MetricW.Match(size) is not { Success: true } metric)
        {
            return Regex.IsMatch(size, "[0-9]-[0-9]") ? [] : [InCyrillic(plain)];
        }

        // W310x39 is W12x26: millimetres and kg/m for inches and lb/ft, each rounded.
        var depth = double.Parse(metric.Groups[1].Value, CultureInfo.InvariantCulture) / Inch;
        var weight = double.Parse(metric.Groups[2].Value, CultureInfo.InvariantCulture) / 1.488;
        return [FormattableString.Invariant($"W{Math.Round(depth)}X{Math.Round(weight)}")];
    }

    /// <summary>30B1, 30Sh1 and 20P, as programs in English write 30Б1, 30Ш1 and 20П.</summary>
    private static string InCyrillic(string size) =>
        size.Length > 0 && char.IsDigit(size[0])
            ? Series.Aggregate(size, (text, series) => text.Replace(series.Latin, series.Russian))
            : size;

    private static IEnumerable<NamedProfile> Listed(string name) =>
        SteelCatalogue.Named(name).Select(section => new NamedProfile(section.Profile, section.Standard));

    private static List<NamedProfile> ListedOr(Shape shape, string[] names, Profile? bySizes)
    {
        var listed = names.SelectMany(Spellings).SelectMany(Listed).Where(each => each.Profile.Shape == shape).ToList();
        return listed.Count > 0 ? listed : BySizes(bySizes);
    }

    private static List<NamedProfile> BySizes(Profile? profile) =>
        profile is not null && SteelNotation.IsPossible(profile) ? [new(profile, null)] : [];

    private static string Written(params double[] sizes) =>
        string.Join("X", sizes.Select(size => size.ToString(CultureInfo.InvariantCulture)));

    /// <summary>By four sizes, or by six: "766x320x8x14/220x12".</summary>
    private static Profile? OfI(SectionName name)
    {
        var sizes = (name with { Size = name.Size.Replace('/', 'X') }).Numbers;
        return sizes.Length switch
        {
            4 => new(Shape.I, sizes[0], sizes[1], sizes[2], sizes[3]),
            6 when name.Size.Split('/').Last().Count(letter => letter == 'X') == 1 && name.Size.Contains('/') =>
                PlateGirderName.Of(sizes),
            _ => null,
        };
    }

    private static List<NamedProfile> Channels(SectionName name, double[] sizes) =>
        sizes.Length switch
        {
            3 when name.Says(Said.Bent) => ListedOr(
                Shape.Channel,
                [SteelCatalogue.Bent + Written(sizes)],
                OfSheet(Shape.Channel, sizes, isBent: true)
            ),
            3 => BySizes(OfSheet(Shape.Channel, sizes, isBent: false)),
            4 => BySizes(new(Shape.Channel, sizes[0], sizes[1], sizes[2], sizes[3])),
            _ => ListedOr(Shape.Channel, [name.Size, name.Size + "У", name.Size + "П"], null),
        };

    private static List<NamedProfile> Angles(SectionName name, double[] sizes)
    {
        if (sizes.Length == 4)
        {
            return BySizes(new(Shape.Angle, sizes[0], sizes[1], sizes[2], sizes[3]));
        }

        if (sizes.Length is not (2 or 3) || sizes[sizes.Length - 1] > ThickestWall * sizes[0])
        {
            return [];
        }

        double[] three = sizes.Length == 2 ? [sizes[0], .. sizes] : sizes;
        var isInInches = three[0] <= 12 && three[2] < 1.5;
        var profile = OfSheet(
            Shape.Angle,
            isInInches ? Array.ConvertAll(three, size => size * Inch) : three,
            name.Says(Said.Bent)
        );
        return profile.IsBent ? BySizes(profile) : ListedOr(Shape.Angle, [Written(three)], profile);
    }

    /// <summary>A bend that no catalogue lists has an inner radius of one and a half thicknesses, as most of GOST 8278 have.</summary>
    private static Profile OfSheet(Shape shape, double[] sizes, bool isBent) =>
        new(shape, sizes[0], sizes[1], sizes[2], sizes[2])
        {
            IsBent = isBent,
            RootRadius = isBent ? 1.5 * sizes[2] : 0,
        };

    private static List<NamedProfile> Hollow(SectionName name, double[] sizes)
    {
        var isSquare = name.Says(Said.Box | Said.Square | Said.Bent);
        var isRound = name.Says(Said.Diameter | Said.Rod);
        switch (sizes.Length)
        {
            case 2 when sizes[1] > ThickestWall * sizes[0]:
                return [];
            case 2 when isSquare:
                return isRound ? [] : Hollow(name, [sizes[0], .. sizes]);
            case 2:
                // "Труба 120х5" is also how a listed square tube is written.
                var round = new Profile(Shape.Tube, sizes[0], sizes[0], sizes[1], sizes[1]);
                var square = isRound ? [] : ListedOr(Shape.Box, [Written(sizes[0], sizes[0], sizes[1])], null);
                return
                [
                    .. ListedOr(Shape.Tube, name.Standard == "" ? [] : [SteelCatalogue.Round + Written(sizes)], round),
                    .. square,
                ];
            case 3 when !isRound:
                return ListedOr(Shape.Box, [Written(sizes)], new(Shape.Box, sizes[0], sizes[1], sizes[2], sizes[2]));
            case 4 when !isRound:
                return BySizes(new(Shape.Box, sizes[0], sizes[1], sizes[2], sizes[3]));
            default:
                return [];
        }
    }

    /// <summary>The name gives the outer sizes and the nominal wall, in inches or in millimetres.</summary>
    private static List<NamedProfile> Hss(SectionName name, double[] sizes)
    {
        if (sizes.Length is not (2 or 3))
        {
            return [];
        }

        var scale = sizes[sizes.Length - 1] <= 1 || name.Size.Contains('/') ? Inch : 1;
        var wall = HssWall * scale * sizes[sizes.Length - 1];
        return BySizes(
            sizes.Length == 2
                ? new(Shape.Tube, scale * sizes[0], scale * sizes[0], wall, wall)
                : new(Shape.Box, scale * sizes[0], scale * sizes[1], wall, wall) { RootRadius = 2 * wall }
        );
    }

    /// <summary>A flat stands on its edge, in whichever order its sizes are written.</summary>
    private static List<NamedProfile> Solids(SectionName name, double[] sizes)
    {
        if (name.Says(Said.Tube | Said.Box | Said.Bent) || sizes.Length == 0 || sizes.Min() < 1)
        {
            return [];
        }

        var isRound = name.Says(Said.Rod | Said.Diameter);
        var fits = sizes.Length switch
        {
            1 => (isRound || name.Says(Said.Square))
                && sizes[0] <= (name.Says(Said.Rod) ? LargestRod : LargestUnnamedSolid),
            2 => !isRound && sizes.Min() <= LargestUnnamedSolid,
            _ => false,
        };
        return fits ? [new(new(isRound ? Shape.Circle : Shape.Rectangle, sizes.Max(), sizes.Min()), null)] : [];
    }
}
