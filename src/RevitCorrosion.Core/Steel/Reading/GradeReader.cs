using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>What the survey and the model say of which steel a member is made of. Of all that they name, the weakest holds.</summary>
/// <param name="Name">As it was written.</param>
/// <param name="Yield">The yield strength in a name or an asset that tells no grade, MPa.</param>
internal sealed record NamedSteel(string Name, SteelGrade[] Grades, double? Yield, Origin Origin)
{
    public bool IsEmpty => Grades.Length == 0 && Yield is null;
}

/// <summary>Ranks the evidence of a member's grade: typed, then modelled, then the survey's default, which also bounds a template's material.</summary>
internal static class GradeReader
{
    public static bool IsPuddled(Spot spot) =>
        spot.Row.Words(Fields.Material) is { } material && SteelGrade.IsPuddled(material);

    /// <summary>Empty where nothing names a steel.</summary>
    /// <param name="isNeeded">Whether the strength has no other source, so that a name that is not understood is an error.</param>
    public static NamedSteel Read(Spot spot, bool isNeeded, List<Text> assumptions)
    {
        var material = spot.Row.Words(Fields.Material) ?? "";
        var origin = spot.OriginOf(Fields.Material);
        var isTyped = origin == Origin.Typed;
        var grades = SteelGrade.In(material);
        var yield =
            grades.Length > 0 ? null : SteelGrade.YieldInName(material) ?? (isTyped ? null : spot.Member.AssetStrength);
        var own = new NamedSteel(material, grades, yield is >= 150 and <= 700 ? yield : null, origin);
        if (own.IsEmpty && isTyped && (material.Any(char.IsDigit) || IsPuddled(spot)))
        {
            return isNeeded ? throw new CannotAssessException(UnknownGrade(material), Fields.Material) : own;
        }

        var isStock = !isTyped && (own.Yield is not null || SteelGrade.IsStockName(material));
        var unnamedPart = own.IsEmpty ? null : PartWithoutGrade(material);
        var isInDoubt = own.IsEmpty || isStock || unnamedPart is not null;
        if (!isInDoubt || IsPuddled(spot))
        {
            return own;
        }

        if (spot.Defaults.Steel is not { } fallback)
        {
            return unnamedPart is not null && isNeeded && spot.Loads.Count > 0
                ? throw new CannotAssessException(UnknownGrade(unnamedPart), Fields.Material)
                : own;
        }

        var byDefault = SteelGrade.In(fallback);
        if (byDefault.Length == 0)
        {
            return isNeeded ? throw new CannotAssessException(UnknownDefault(fallback)) : own;
        }

        if (isNeeded)
        {
            assumptions.Add(own.IsEmpty ? DefaultTaken(fallback) : LowerTaken(material, fallback));
        }

        return new(fallback, [.. byDefault, .. own.Grades], own.Yield, Origin.Default);
    }

    /// <summary>Of "С345 + Сталь", the part that may be the weaker.</summary>
    private static string? PartWithoutGrade(string material) =>
        material.Contains(" + ")
            ? Array.Find(material.Split([" + "], StringSplitOptions.RemoveEmptyEntries), part =>
                SteelGrade.In(part).Length == 0
            )
            : null;

    private static Text UnknownGrade(string material) =>
        Text.Of(
            $"“{material}” is not a known steel grade: expected one such as С245, S355 or Ст3кп, or ry_mpa or yield_mpa beside it.",
            $"«{material}» — неизвестная марка стали: ожидается, например, С245, S355 или Ст3кп либо значение ry_mpa или yield_mpa."
        );

    private static Text UnknownDefault(string grade) =>
        Text.Of(
            $"The default steel “{grade}” is not a known grade.",
            $"Сталь по умолчанию «{grade}» — неизвестная марка."
        );

    private static Text DefaultTaken(string grade) =>
        Text.Of(
            $"No steel grade is given: the survey's default, {grade}, is taken.",
            $"Марка стали не задана: принята марка по умолчанию {grade}."
        );

    private static Text LowerTaken(string material, string grade) =>
        Text.Of(
            $"The material “{material}” does not tell the steel for certain: the weaker of it and the survey's default, {grade}, is taken.",
            $"Материал «{material}» не определяет сталь однозначно: принят менее прочный из него и марки по умолчанию {grade}."
        );
}
