using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Assessing;

/// <summary>What was said about a member and not understood. It may be the worst, so the rest cannot pass the member.</summary>
internal static class UnreadEvidence
{
    /// <summary>Why the member is held back; null if all was read.</summary>
    public static Text? Of(MemberSurvey survey, Inspection latest)
    {
        var rejected = survey.Rows.FirstOrDefault(row => row.Faults.Count > 0 && !latest.Supersedes(row));
        if (rejected is null)
        {
            return null;
        }

        var fault = rejected.Faults[0].Describe();
        return Text.Of($"Some of its data was rejected: {fault}", $"Часть данных отклонена: {fault}");
    }
}
