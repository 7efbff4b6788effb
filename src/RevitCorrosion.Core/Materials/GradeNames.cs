using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Materials;

/// <summary>The grades whose names follow no pattern. All names here are folded: Cyrillic letters that look like Latin ones are Latin.</summary>
internal static class GradeNames
{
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

    private static readonly (Regex Name, SteelGrade Grade)[] Known =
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

    public static string InCyrillic(string name) =>
        Transliterated.Replace(name, match => Letter.Replace(match.Value, letter => Cyrillic[letter.Value]));

    public static IEnumerable<SteelGrade> In(string name) =>
        Known.Where(each => each.Name.IsMatch(name)).Select(each => each.Grade);

    private static (Regex Name, SteelGrade Grade) LowAlloy(string pattern, string? today, string? oldRow) =>
        (new($"(?<![0-9])({pattern})"), new(today, oldRow, SteelKind.LowAlloy, 1950));

    /// <summary>A name that today's tables hold under another.</summary>
    private static (Regex Name, SteelGrade Grade) Mapped(string pattern, string today, SteelKind kind) =>
        (new($@"(?<![\p{{L}}0-9])({pattern})(?![0-9])"), new(today, null, kind));
}
