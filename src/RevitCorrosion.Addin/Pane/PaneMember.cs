using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Storage;
using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Addin.Pane;

/// <summary>All that the pane knows of a member: plain data, which stays valid whatever happens to the document.</summary>
/// <param name="Key">Its unique id, after its link's.</param>
/// <param name="Label">Its mark and place.</param>
/// <param name="Result">A fresh calculation, never the result in its parameters.</param>
/// <param name="Record">Null where the stored data cannot be understood.</param>
/// <param name="Suspicion">Why its readings need confirming.</param>
/// <param name="ShowsOtherColour">Whether the model's colour is not this result's.</param>
internal sealed record PaneMember(
    string Key,
    string Label,
    MemberResult Result,
    SurveyRecord? Record,
    Text? Suspicion,
    bool ShowsOtherColour
)
{
    /// <summary>What the model itself gives.</summary>
    public SurveyRow Modelled => Result.Survey.Member.Data;

    public MaterialFamily Family =>
        new[]
        {
            Result.Family,
            MaterialFamilies.Of(Record?.Current[Fields.Material.Key]),
            Result.Survey.Member.Family,
        }.FirstOrDefault(family => family != MaterialFamily.Unknown);

    public static PaneMember Of(ModelMember member, MemberResult result) =>
        new(
            member.Key,
            member.Label,
            result,
            member.Record,
            member.Suspicion,
            member.Link is null && (ResultValues.Shown(member.Element) ?? Category.NotSurveyed) != result.Category
        );
}
