using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Materials;

public enum MaterialFamily
{
    Unknown,
    Steel,
    Concrete,

    /// <summary>Timber, aluminium, aerated concrete, casing and whatever else has no checks here.</summary>
    Other,
}

/// <summary>Tells steel from concrete by the names that people and exporters give to materials.</summary>
public static class MaterialFamilies
{
    private static readonly Regex OtherMetals = Words(
        @"alumin|алюмин|铝|铜|дюрал|dural|\bА[ДМВК][гц]?\s?\d|\bАМц|\bД1\d?Т?\b|\bEN.?AW|\b[567]0\d\d-?T\d|copper|kupfer|cuivre|\bмед[ьин]|brass|латун|bronze|бронз|titan|титан|cast.?iron|wrought|чугун|stainless|нержав|edelstahl|\binox|^\W*((metal|металл)\W+)?(zinc|цинк|lead|свинец)\W*$"
    );

    /// <summary>The tables of strength here are for heavy concrete.</summary>
    private static readonly Regex OtherConcretes = Words(
        @"aerated|autoclav|\bAAC\b|foam|cellular|light.?weight|poren|gasbeton|leichtbeton|газо(бетон|силикат|блок)|пено|ячеист|керамзит|шлакобетон|полистирол|арболит|поризован|л[её]гк\w+ бетон|бетон\W+л[её]гк|asphalt|асфальт|polymer.?concrete|полимербетон"
    );

    private static readonly Regex OtherMaterials = Words(
        "timber|wood|lumber|glulam|holz|hout|bois|дерев|древес|брус|木|neopren|rubber|plastic|пластик|glass|gyps|gips|гипс|insulat|brick|masonry|кирпич"
    );

    private static readonly Regex Coatings = Words(
        @"paint|primer|coat|fire|intumescent|brandsch|anstrich|краск|окрас|окраш|эмал|грунтовк|огнезащ|\bлкп\b|plaster|штукатур"
    );

    /// <summary>"Steel, fire painted" is steel, where "Fire protection for steel" is not.</summary>
    private static readonly Regex Coated = Words(@"painted|coated|primed|protected|proofed|окраш|крашен|\b(with|с)\s");

    private static readonly Regex Concrete = Words(
        @"concret|b[eé]ton|бетон|\bж/?б\b|hormig|calcestr|混凝土|precast|\bБС[ТГМ]\b"
    );
    private static readonly Regex Steel = Words("steel|stahl|staal|acier|acero|acciaio|metal|стал|метал|钢|金属");
    private static readonly Regex ConcreteGrade = Words(
        @"^([BM]-?\d{2,3}([.,]5)?|MAPKAM?-?[1-8][05]0|KЛACCB-?\d\d|C\d{2}/\d{2,3})(?!\d)"
    );
    private static readonly Regex SteelGrade = Words(
        @"(?<![A-Z\d])[CS]-?[2-6]\d[05](?!\d)|^B?CT\.?\d|^\d\d(Г|XCHД)|^A(36|572|992)(?!\d)|^Q[23]\d5"
    );

    /// <summary>Old steels whose names look like classes of concrete: С38/23, М16С.</summary>
    private static readonly Regex OldSteelGrade = Words(
        @"^(C-?(38/23|44/29|46/33|52/40|60/45|70/60|85/75)|M16C)(?!\d)"
    );

    private static readonly Regex Placeholder = Words(
        @"по умолчанию|default|by category|по категории|standard$|^\W*(undefined|unnamed|unknown|none|generic|не задан\w*)\W*$|默认"
    );

    private static readonly ConcurrentDictionary<string, MaterialFamily> Known = new();

    public static MaterialFamily Of(string? name) =>
        name is null ? MaterialFamily.Unknown : Known.GetOrAdd(name, Classify);

    /// <summary>Whether it is what a program calls the material of an element that was given none.</summary>
    public static bool IsPlaceholder(string name) => Of(name) == MaterialFamily.Unknown && Placeholder.IsMatch(name);

    /// <summary>Whether an element's name says in words that it is of concrete. A mark such as B30 does not.</summary>
    public static bool SaysConcrete(string? name) =>
        name is not null && Concrete.IsMatch(name) && Of(name) == MaterialFamily.Concrete;

    /// <summary>Whether the name is that of a paint, a plaster or a fire coat, which leaves the member under it what it is.</summary>
    public static bool IsCoating(string name)
    {
        if (Coatings.Match(name) is not { Success: true } coating)
        {
            return false;
        }

        var isNamedFirst = Bearing(name.Substring(0, coating.Index)) != MaterialFamily.Unknown;
        var isCoatedMaterial = Coated.IsMatch(name) && Bearing(name) != MaterialFamily.Unknown;
        var isFireCasing =
            !Coated.IsMatch(name)
            && !SteelGrade.IsMatch(name)
            && coating.Value.ToUpperInvariant() is "FIRE" or "BRANDSCH";
        return isFireCasing || (!isNamedFirst && !isCoatedMaterial);
    }

    private static MaterialFamily Classify(string name)
    {
        // The order matters: "STEEL/NEOPRENE" and "Metal - Copper" are not steel.
        var isOther = OtherMetals.IsMatch(name) || OtherConcretes.IsMatch(name) || OtherMaterials.IsMatch(name);
        return isOther || IsCoating(name) ? MaterialFamily.Other : Bearing(name);
    }

    private static MaterialFamily Bearing(string name)
    {
        var folded = Lookalikes.Fold(name);
        if (OldSteelGrade.IsMatch(folded))
        {
            return MaterialFamily.Steel;
        }

        // "Stahlbeton" is concrete.
        if (Concrete.IsMatch(name) || (ConcreteGrade.IsMatch(folded) && !Steel.IsMatch(name)))
        {
            return MaterialFamily.Concrete;
        }

        var isSteel = Steel.IsMatch(name) || SteelGrade.IsMatch(folded) || Materials.SteelGrade.IsOldSteel(name);
        return isSteel ? MaterialFamily.Steel : MaterialFamily.Unknown;
    }

    private static Regex Words(string pattern) => new(pattern, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
}
