using RevitCorrosion.Core.Materials;
using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Members;

/// <summary>The steel grade or concrete class that exporters put in a property, beside a material that is only "Concrete".</summary>
internal static class GradeProperties
{
    private static readonly HashSet<string> Names = new(StringComparer.OrdinalIgnoreCase)
    {
        "StrengthClass",
        "Strength Class",
        "ConcreteGrade",
        "Concrete Grade",
        "Concrete Class",
        "Grade",
        "SteelGrade",
        "Steel Grade",
        "StructuralGrade",
        "Material Grade",
        "MATERIAL_GRADE",
        "Класс бетона",
        "Марка бетона",
        "Класс прочности",
        "Марка стали",
        "Класс стали",
        "Сталь",
        "ADSK_Класс бетона",
        "ADSK_Марка стали",
        "Festigkeitsklasse",
        "Betongüte",
        "Stahlgüte",
    };

    /// <summary>Null for any other property. "Grade" may also be a slope, so the value must read as a material.</summary>
    public static string? Of(string name, Entity property) =>
        Names.Contains(name)
        && property[2].Inner is { IsNumber: false, Words: { } grade }
        && MaterialFamilies.Of(grade) != MaterialFamily.Unknown
            ? grade
            : null;

    /// <summary>The material's name with the grade after it. Where both name a grade, the checks take the lower.</summary>
    public static string? Named(string? material, string? grade)
    {
        if (material is null || grade is null)
        {
            return material ?? grade;
        }

        var family = MaterialFamilies.Of(material);
        var isOfOtherFamily = family != MaterialFamily.Unknown && family != MaterialFamilies.Of(grade);
        var isNamedAlready = Lookalikes.Fold(material).Contains(Lookalikes.Fold(grade));
        var rulesOut = MaterialFamilies.Of(grade) == MaterialFamily.Other;
        return (isOfOtherFamily && !rulesOut) || isNamedAlready ? material : $"{material} + {grade}";
    }
}
