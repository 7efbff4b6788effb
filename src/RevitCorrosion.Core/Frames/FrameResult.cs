using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Frames;

/// <summary>A member's forces at its segments' ends, from its first node to its second.</summary>
/// <param name="MomentsKnm">Positive where the right-hand side, walking that way, is stretched.</param>
/// <param name="AxialKn">Compression is positive.</param>
/// <param name="ShearKn">The moment's rate of change along the member.</param>
public sealed record FrameForces(
    IReadOnlyList<double> MomentsKnm,
    IReadOnlyList<double> AxialKn,
    IReadOnlyList<double> ShearKn
);

/// <param name="Member">As it was given.</param>
/// <param name="Elastic">With the intact, uncracked sections.</param>
/// <param name="LongTerm">With cracking, creep and damage.</param>
/// <param name="ForceRows">The long-term forces in the section's own axes, at each segment's end and at the span's peak moment.</param>
/// <param name="Result">The member's assessment under those forces; its survey holds them as rows.</param>
public sealed record FrameMemberResult(
    FrameMember Member,
    FrameForces Elastic,
    FrameForces LongTerm,
    IReadOnlyList<SurveyRow> ForceRows,
    MemberResult Result
)
{
    /// <summary>One of <see cref="ForceRows"/> for a host that holds a single combination: the one with the highest utilisation, or else the greatest moment.</summary>
    public SurveyRow GoverningForces =>
        ForceRows.FirstOrDefault(row => row.Words(Fields.Combination) == Result.Governing?.Combination)
        ?? ForceRows.OrderByDescending(row => Math.Abs(row.Number(Fields.Mx) ?? row.Number(Fields.My) ?? 0)).First();

    /// <summary>By how many per cent the moment's size has changed at each segment's end; null where the elastic moment is next to nothing.</summary>
    public IReadOnlyList<double?> RedistributionPct
    {
        get
        {
            var least = Math.Max(1e-3, 0.05 * Elastic.MomentsKnm.Max(Math.Abs));
            return
            [
                .. Elastic.MomentsKnm.Zip(LongTerm.MomentsKnm, (before, after) =>
                    Math.Abs(before) < least ? (double?)null : 100 * ((after / before) - 1)
                ),
            ];
        }
    }
}

/// <param name="Iterations">How many times the frame was solved with long-term stiffnesses.</param>
/// <param name="Members">In the order given.</param>
/// <param name="Assessment">The members' results, for reports.</param>
/// <param name="Plot">The frame with both moment diagrams, drawn on the stretched side; both axes are in metres.</param>
/// <param name="Assumptions">What the analysis took for granted.</param>
public sealed record FrameResult(
    int Iterations,
    IReadOnlyList<FrameMemberResult> Members,
    Assessment Assessment,
    Plot Plot,
    IReadOnlyList<Text> Assumptions
);
