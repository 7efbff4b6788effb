using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Materials;

public enum MaterialFamily
{
    Unknown,
    Steel,
    Concrete,

    /// <summary>Timber, aluminium, casing and whatever else has no checks here.</summary>
    Other,
}

/// <summary>Tells steel from concrete by the names that people and exporters give to materials.</summary>
public static class MaterialFamilies
{
    // The order matters: "Stahlbeton" is concrete and "STEEL/NEOPRENE" is not steel.
    private static readonly (MaterialFamily Family, Regex Words)[] Keywords =
    [
        (
            MaterialFamily.Other,
            Words(
                "timber|wood|lumber|glulam|holz|hout|bois|дерев|древес|брус|木|alumin|алюмин|neopren|rubber|plastic|glass|gyps|gips|гипс|insulat|fire|brandsch|brick|masonry|кирпич|cast.?iron|чугун|stainless|нержав"
            )
        ),
        (MaterialFamily.Concrete, Words(@"concret|b[eé]ton|бетон|\bж/?б\b|hormig|calcestr|混凝土|precast")),
        (MaterialFamily.Steel, Words("steel|stahl|staal|acier|acero|acciaio|metal|стал|метал|钢")),
    ];

    private static readonly Regex ConcreteGrade = Words(@"^([BM]\d{2,3}([.,]5)?|C\d{2}/\d{2,3})(?!\d)");
    private static readonly Regex SteelGrade = Words(
        @"(?<![A-Z\d])[CS]-?[2-6]\d[05](?!\d)|^B?CT\.?\d|^\d\d(Г|XCHД)|^A(36|572|992)(?!\d)|^Q[23]\d5"
    );
    private static readonly ConcurrentDictionary<string, MaterialFamily> Known = new();

    public static MaterialFamily Of(string? name) =>
        name is null ? MaterialFamily.Unknown : Known.GetOrAdd(name, Classify);

    private static MaterialFamily Classify(string name)
    {
        var folded = Lookalikes.Fold(name);
        return Keywords
            .Where(keyword => keyword.Words.IsMatch(name))
            .Select(keyword => keyword.Family)
            .Append(
                ConcreteGrade.IsMatch(folded) ? MaterialFamily.Concrete
                : SteelGrade.IsMatch(folded) ? MaterialFamily.Steel
                : MaterialFamily.Unknown
            )
            .First();
    }

    private static Regex Words(string pattern) => new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
