using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>Decides whether a member is read as steel or as concrete.</summary>
internal static class FamilyReader
{
    /// <summary>Concrete is never cast so thin, mm.</summary>
    private const double ThickestSteelWall = 36;

    /// <summary>The typed material comes first, then measured strengths, then what the model knows.</summary>
    public static MaterialFamily Of(Member member, SurveyRow row, SurveyDefaults defaults)
    {
        var material = row.Words(Fields.Material);
        var named = MaterialFamilies.Of(material);
        var measured = ByStrength(row);
        var isTyped = material != member.Data.Words(Fields.Material);
        MaterialFamily[] evidence = isTyped
            ? [named, measured]
            : [member.Family, named, measured, ByDefault(member, row, defaults)];
        return Array.Find(evidence, family => family != MaterialFamily.Unknown);
    }

    /// <summary>Whether nothing but the shape, the bars or the name gave the member its family.</summary>
    public static bool IsAssumed(Member member, SurveyRow row) =>
        member.Family == MaterialFamily.Unknown
        && MaterialFamilies.Of(row.Words(Fields.Material)) == MaterialFamily.Unknown
        && ByStrength(row) == MaterialFamily.Unknown;

    public static bool HasCatalogueSection(SurveyRow row) =>
        row.Words(Fields.Section) is { } section
        && SteelNotation.Find(section).Any(found => found.Standard is not null);

    private static MaterialFamily ByStrength(SurveyRow row)
    {
        if (row.Has(Fields.Rb) || row.Has(Fields.ConcreteTests))
        {
            return MaterialFamily.Concrete;
        }

        var hasSteelStrength = row.Has(Fields.Ry) || row.Has(Fields.Yield) || row.Has(Fields.YieldSamples);
        return hasSteelStrength ? MaterialFamily.Steel : MaterialFamily.Unknown;
    }

    private static bool NamesNoMaterial(SurveyRow row) =>
        row.Words(Fields.Material) is not { } material || MaterialFamilies.IsPlaceholder(material);

    /// <summary>Where the model names no family, a survey-wide grade applies where the section, the bars or the name leave no doubt.</summary>
    private static MaterialFamily ByDefault(Member member, SurveyRow row, SurveyDefaults defaults)
    {
        var hasBars = member.Reinforcement is not null || row.Has(Fields.Bars) || row.Has(Fields.BarsBottom);
        var isCalledConcrete =
            MaterialFamilies.SaysConcrete(member.Name) || MaterialFamilies.SaysConcrete(row.Words(Fields.Section));
        if (
            defaults.Concrete is not null
            && ((hasBars && NamesNoMaterial(row)) || (isCalledConcrete && !IsThinWalled(member.Profile)))
        )
        {
            return MaterialFamily.Concrete;
        }

        // A modelled solid may bear a name such as "300x600" that only looks like a catalogue's.
        var isSteelShape = member.Profile is null ? NamesSteelSection(row) : IsThinWalled(member.Profile);
        var isTypedSteel = row.Words(Fields.Section) != member.Data.Words(Fields.Section) && NamesSteelSection(row);
        return defaults.Steel is not null && NamesNoMaterial(row) && (isSteelShape || isTypedSteel)
            ? MaterialFamily.Steel
            : MaterialFamily.Unknown;
    }

    /// <summary>One of a catalogue, or one whose sizes no concrete member has.</summary>
    private static bool NamesSteelSection(SurveyRow row) =>
        SteelNotation
            .Find(row.Words(Fields.Section) ?? "")
            .Any(found => found.Standard is not null || IsThinWalled(found.Profile) || IsSlight(found.Profile));

    private static bool IsSlight(Profile solid) =>
        solid.Web == 0 && Math.Min(solid.Height, solid.Width) <= ThickestSteelWall;

    private static bool IsThinWalled(Profile? profile) =>
        profile?.Web > 0 && Math.Min(profile.Web, profile.Flange) <= ThickestSteelWall;
}
