using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>Decides whether a member is read as steel or as concrete.</summary>
internal static class FamilyReader
{
    /// <summary>The typed material comes first, then measured strengths, then what the model knows.</summary>
    public static MaterialFamily Of(Member member, SurveyRow row, SurveyDefaults defaults)
    {
        var material = row.Words(Fields.Material);
        var named = MaterialFamilies.Of(material);
        var measured = ByStrength(row);
        var isTyped = material != member.Data.Words(Fields.Material);
        MaterialFamily[] evidence = isTyped
            ? [named, measured]
            :
            [
                member.Family,
                named,
                measured,
                material is null ? ByDefault(member, row, defaults) : MaterialFamily.Unknown,
            ];
        return Array.Find(evidence, family => family != MaterialFamily.Unknown);
    }

    public static bool HasCatalogueSection(SurveyRow row) =>
        row.Words(Fields.Section) is { } section
        && SteelNotation.Find(section).Any(found => found.Standard is not null);

    private static MaterialFamily ByStrength(SurveyRow row)
    {
        if (row.Has(Fields.Rb))
        {
            return MaterialFamily.Concrete;
        }

        var hasSteelStrength = row.Has(Fields.Ry) || row.Has(Fields.Yield) || row.Has(Fields.YieldSamples);
        return hasSteelStrength ? MaterialFamily.Steel : MaterialFamily.Unknown;
    }

    /// <summary>With no material at all, a survey-wide grade applies where the section or the bars leave no doubt.</summary>
    private static MaterialFamily ByDefault(Member member, SurveyRow row, SurveyDefaults defaults)
    {
        var hasBars = member.Reinforcement is not null || row.Has(Fields.Bars) || row.Has(Fields.BarsBottom);
        if (defaults.Concrete is not null && hasBars)
        {
            return MaterialFamily.Concrete;
        }

        return defaults.Steel is not null && HasCatalogueSection(row) ? MaterialFamily.Steel : MaterialFamily.Unknown;
    }
}
