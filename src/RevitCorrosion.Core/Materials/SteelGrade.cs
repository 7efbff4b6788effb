using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Materials;

/// <summary>What decides how a steel bears the cold.</summary>
internal enum SteelKind
{
    /// <summary>Rimmed steel, or an old one whose name does not rule that out.</summary>
    MayBeRimmed,
    Mild,
    LowAlloy,
}

/// <summary>A steel as its name tells it.</summary>
/// <param name="Class">Its row in today's tables, or the row that it maps to; null if it has none.</param>
/// <param name="OldRow">Its row in SP 13-102 table В.3; null if it has none.</param>
/// <param name="FirstYear">Before this nobody wrote the name so.</param>
internal sealed record SteelGrade(string? Class, string? OldRow, SteelKind Kind, int FirstYear = 0)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // All patterns are for folded names, in which Cyrillic letters that look like Latin ones are Latin.
    private static readonly Regex RussianClass = new("C ?-? ?([0-9]{3})(Б-1|Б|-1|-K|K|П)?(?![0-9])");
    private static readonly Regex TubeSteel = new(@"CT(AЛЬ)?\.? ?20(?![0-9])");
    private static readonly Regex ForeignClass = new(@"([SAQ])(?:(?<!\p{L}.) )?([0-9]{2,3})(?![0-9])");
    private static readonly Regex ClassOf1972 = new("C[ -]?(38/23|44/29|46/33|52/40|60/45|70/60|85/75)(?![0-9])");

    /// <summary>ВМСт3сп5: the group of delivery, the furnace, the number, the deoxidation and the category.</summary>
    private static readonly Regex CarbonSteel = new(
        @"(?<!\p{L})(?<group>[BБ]?[MK]?) ?CT(AЛЬ(?= ?3))?[.-]? ?(?<number>[0-5])(?![0-9]) ?(?<bridge>MOCT)?(?<manganese>Г)?(?<melt>KП|ПC|CП)? ?(?<category>[1-6](-[12])?(?![0-9]))?"
    );

    /// <summary>A Soviet grade in Latin letters: 09G2S, VSt3sp5, 15KhSND.</summary>
    private static readonly Regex Transliterated = new(
        @"(?<![\p{L}0-9])(V?ST ?[0-5](G?(KP|PS|SP))?(?![0-9]{2}|(?<=[0-5])[0-9])|[01][0-9](G[12]?(S|AF)?|(KH|H)SND))"
    );

    private static readonly Regex Letter = new("KH|[VSPGFHND]");
    private static readonly Dictionary<string, string> Cyrillic = new()
    {
        ["KH"] = "X",
        ["H"] = "X",
        ["V"] = "B",
        ["S"] = "C",
        ["P"] = "П",
        ["G"] = "Г",
        ["F"] = "Ф",
        ["N"] = "H",
        ["D"] = "Д",
    };

    private static readonly Regex StatedYield = new(
        @"(?<![0-9])([2-6][0-9]{2})\s*(MPa|МПа|N/mm)|(?<![A-Z])S([2-4][0-9][05])(?![0-9])",
        AnyCase
    );

    private static readonly Regex Puddled = new("пудлинг|сварочное железо|puddl", AnyCase);
    private static readonly Regex Stock = new(@"^(Metal|Металл) - |^Steel,? ASTM ", AnyCase);

    private static readonly (Regex Name, SteelGrade Grade)[] Others =
    [
        LowAlloy("09Г2C", "С345", "09Г2С"),
        LowAlloy("09Г2(?!C)", null, "09Г2"),
        LowAlloy("10Г2C(?!Д)", null, "10Г2С1"),
        LowAlloy("10Г2CД", null, "10Г2СД"),
        LowAlloy("14Г2AФ", "С390", null),
        LowAlloy("14Г2(?!AФ)", "С345", "14Г2"),
        LowAlloy("15XCHД|CXЛ-? ?1", "С345", "15ХСНД"),
        LowAlloy("10XCHД|CXЛ-? ?4", "С390", "10ХСНД"),
        LowAlloy("16Г2AФ", "С440", null),
        LowAlloy("12Г2C(?!M)|17Г1?C|14XГC", "С345", null),
        LowAlloy("16ГC", "С285", null),
        LowAlloy("10XHДП", "С345К", null),
        LowAlloy("15Г2CФ", "С375", null),
        LowAlloy("15Г2AФД", "С390", null),
        LowAlloy("18Г2AФ", "С440", null),
        LowAlloy("12Г2CMФ", "С590", null),
        LowAlloy("12ГH2MФAЮ", "С590К", null),
        LowAlloy("CXЛ-? ?2", null, "СХЛ-2"),
        LowAlloy("HЛ-? ?1", null, "НЛ-1"),
        LowAlloy("HЛ-? ?2", null, "НЛ-2"),
        LowAlloy(@"MCTT(?!\p{L})", null, "МСтТ"),
        (new(@"M16C(?!\p{L})"), new(null, "М16С", SteelKind.Mild, 1953)),
        Mapped("18 ?KП", "С235", SteelKind.MayBeRimmed),
        Mapped("18 ?ПC", "С245", SteelKind.Mild),
        Mapped("18 ?(CП|ГПC|ГCП)", "С255", SteelKind.Mild),
        Mapped("16Д", "С235", SteelKind.Mild),
        Mapped("[RU]?ST[ .]?37|FE ?360", "S235", SteelKind.MayBeRimmed),
        Mapped("ST[ .]?44|FE ?430", "S275", SteelKind.Mild),
        Mapped("ST[ .]?52|FE ?510", "S355", SteelKind.LowAlloy),
        Mapped(@"A ?572\W*(GR(ADE)?\W*)?(5[05]|6[05])", "A572-50", SteelKind.LowAlloy),
        Mapped(@"A ?572(?!\W*(GR(ADE)?\W*)?(5[05]|6[05]))", "A572-42", SteelKind.LowAlloy),
        Mapped(@"A ?500\W*GR(ADE)?\W*[BC]", "A500-B", SteelKind.Mild),
        Mapped(@"A ?53\W*GR(ADE)?\W*B", "A53-B", SteelKind.Mild),
    ];

    private static readonly ConcurrentDictionary<string, SteelGrade[]> Known = new();

    /// <summary>Whether it is a class of today, and not an old name that only maps to one.</summary>
    public bool IsCurrent { get; private init; }

    /// <summary>Every grade that a material's name holds, such as both of "С345 + С245".</summary>
    public static SteelGrade[] In(string material) => Known.GetOrAdd(material, Find);

    /// <summary>Whether the name is that of a steel or an iron of the past, such as ВМСт3сп or НЛ-2.</summary>
    public static bool IsOldSteel(string material) =>
        IsPuddled(material) || Array.Exists(In(material), grade => !grade.IsCurrent);

    public static bool IsPuddled(string material) => Puddled.IsMatch(material);

    /// <summary>The yield strength in a name such as "Metal - Steel - 345 MPa".</summary>
    public static double? YieldInName(string material) =>
        StatedYield.Match(material) is { Success: true } match
            ? double.Parse(match.Groups[1].Value + match.Groups[3].Value, CultureInfo.InvariantCulture)
            : null;

    /// <summary>Whether the name is one that Revit's templates come with, which says nothing of a particular building.</summary>
    public static bool IsStockName(string material) => Stock.IsMatch(material);

    private static SteelGrade[] Find(string material)
    {
        var name = string.Join(
            " ",
            material.Split([' ', '\u00A0'], StringSplitOptions.RemoveEmptyEntries).Select(Lookalikes.Fold)
        );
        name = Transliterated.Replace(name, match => Letter.Replace(match.Value, letter => Cyrillic[letter.Value]));
        var current = Classes(name).OfType<string>().Select(OfClass).ToList();
        var old = All(CarbonSteel, name)
            .Select(OfCarbonSteel)
            .Concat(All(ClassOf1972, name).Select(match => OfClassOf1972(match.Groups[1].Value)))
            .Concat(Others.Where(other => other.Name.IsMatch(name)).Select(other => other.Grade));

        // "С255 (ВСт3сп5)" names one steel twice.
        return [.. current.Concat(old.Where(grade => !current.Exists(named => named.Class == grade.Class))).Distinct()];
    }

    private static IEnumerable<string?> Classes(string name)
    {
        foreach (var match in All(RussianClass, name))
        {
            var plain = "C" + match.Groups[1].Value;
            yield return SteelGrades.Listed(plain + match.Groups[2].Value) ?? SteelGrades.Listed(plain);
        }

        foreach (var match in All(ForeignClass, name))
        {
            yield return SteelGrades.Listed(match.Groups[1].Value + match.Groups[2].Value);
        }

        yield return TubeSteel.IsMatch(name) ? SteelGrades.Listed("CT20") : null;
    }

    private static SteelGrade OfClass(string name)
    {
        var isLowAlloy = SteelGrades.Strength(name, 10, isShape: false)?.Ryn > 300;
        var carbon = name == "С235" ? SteelKind.MayBeRimmed : SteelKind.Mild;
        return new(name, null, isLowAlloy ? SteelKind.LowAlloy : carbon) { IsCurrent = true };
    }

    private static SteelGrade OfClassOf1972(string strengths) =>
        new(null, "С" + strengths, strengths == "38/23" ? SteelKind.MayBeRimmed : SteelKind.LowAlloy, 1972);

    private static SteelGrade OfCarbonSteel(Match match)
    {
        string Part(string name) => match.Groups[name].Value;
        var kind = Part("melt") is "ПC" or "CП" ? SteelKind.Mild : SteelKind.MayBeRimmed;
        if (Part("number") != "3")
        {
            return new(null, "Ст" + Part("number"), kind);
        }

        if (Part("bridge") != "")
        {
            return new(null, "Ст3 мостовая", SteelKind.Mild, 1938);
        }

        var today = (Part("manganese") + Part("melt"), Part("category")) switch
        {
            ("ПC", "6-2") => "С275",
            ("CП", "5-2") => "С285",
            ("ГПC", _) or ("CП", "5" or "5-1") => "С255",
            ("ПC", "5" or "6" or "6-1" or "5-1") or ("CП", _) => "С245",
            _ => "С235",
        };
        var firstYear = (Part("group"), Part("melt"), Part("category")) switch
        {
            (_, not "", not "") => 1971,
            (not "", _, _) or (_, not "", _) => 1950,
            _ => 0,
        };

        // The second group of strength came after the standards of table В.3.
        var oldRow = kind == SteelKind.Mild ? "Ст3сп" : "Ст3кп";
        return new(today, today is "С275" or "С285" ? null : oldRow, kind, firstYear);
    }

    private static (Regex Name, SteelGrade Grade) LowAlloy(string pattern, string? today, string? oldRow) =>
        (new($"(?<![0-9])({pattern})"), new(today, oldRow, SteelKind.LowAlloy, 1950));

    /// <summary>A name that today's tables hold under another.</summary>
    private static (Regex Name, SteelGrade Grade) Mapped(string pattern, string today, SteelKind kind) =>
        (new($@"(?<![\p{{L}}0-9])({pattern})(?![0-9])"), new(today, null, kind));

    private static IEnumerable<Match> All(Regex pattern, string name) => pattern.Matches(name).Cast<Match>();
}
