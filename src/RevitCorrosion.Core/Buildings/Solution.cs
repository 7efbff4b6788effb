using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;
using RevitCorrosion.Core.Structure;

namespace RevitCorrosion.Core.Buildings;

/// <summary>The building under each of its load cases, with one choice of joints.</summary>
internal sealed class Solution
{
    /// <param name="sway">Null if something outside the model holds the floors.</param>
    public Solution(SpaceFrame frame, GravityCases gravity, SwayLoads? sway, CancellationToken cancellation)
    {
        LoadCase?[] loads = [.. gravity.Cases.Take(GravityCases.Combined), .. sway?.All ?? [null, null]];
        var solved = new SolvedCase?[loads.Length];
        Parallel.For(0, loads.Length, new() { CancellationToken = cancellation }, i =>
            solved[i] = loads[i] is { } each ? new(frame, each) : null
        );
        Cases = [.. solved.Take(GravityCases.Combined + 2)];
        if (sway is not null)
        {
            SolvedCase[] pushes = [.. solved.Skip(Cases.Length).OfType<SolvedCase>()];
            Swaying = sway.Lengths.Swaying(sway.Axes, [pushes[0], pushes[1]], pushes[2], frame.FreeMotion());
            HasLooseColumn = sway.Lengths.Columns.Any(column => MemberLengths.IsLoose(column, Swaying));
        }
    }

    /// <summary>As <see cref="Envelope"/> takes them.</summary>
    public SolvedCase?[] Cases { get; }

    public IEnumerable<SolvedCase> UnderGravity => Cases.Take(GravityCases.Combined).OfType<SolvedCase>();

    /// <summary>Each column's effective lengths as the frame is drawn.</summary>
    public Func<Line, PlaneLengths>? Swaying { get; }

    public bool HasLooseColumn { get; }
}

/// <summary>The load cases that are needed only where a frame may sway.</summary>
internal sealed class SwayLoads(Wind wind, GravityCases gravity, ColumnLengths lengths)
{
    public Vector[] Axes => wind.Axes;

    public ColumnLengths Lengths => lengths;

    /// <summary>The wind along both axes, the weights turned along both, and the weights as they act.</summary>
    public LoadCase?[] All { get; } =
    [.. wind.Axes.Select(wind.Along), .. wind.Axes.Append(-Vector.UnitZ).Select(gravity.Towards)];
}
