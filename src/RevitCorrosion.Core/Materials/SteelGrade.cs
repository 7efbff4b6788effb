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

    private static readonly Regex StatedYield = new(
        @"(?<![0-9])([2-6][0-9]{2})\s*(MPa|МПа|N/mm)|(?<![A-Z])S([2-4][0-9][05])(?![0-9])",
        AnyCase
    );

    private static readonly Regex Puddled = new("пудлинг|сварочное железо|puddl", AnyCase);
    private static readonly Regex Stock = new(@"^(Metal|Металл) - |^Steel,? ASTM ", AnyCase);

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
        if (SteelGrades.Listed(name) is { } plain)
        {
            return [OfClass(plain)];
        }

        name = GradeNames.InCyrillic(name);
        var current = Classes(name).OfType<string>().Select(OfClass).ToList();
        var old = All(CarbonSteel, name)
            .Select(OfCarbonSteel)
            .Concat(All(ClassOf1972, name).Select(match => OfClassOf1972(match.Groups[1].Value)))
            .Concat(GradeNames.In(name));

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

    private static IEnumerable<Match> All(Regex pattern, string name) => pattern.Matches(name).Cast<Match>();
}
