using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;
using RevitCorrosion.Core.Structure;

namespace RevitCorrosion.Core.Buildings;

/// <summary>The building under each of its load cases, with one choice of joints.</summary>
internal sealed class Solution
{
    /// <param name="sway">Null if something outside the model holds the floors.</param>
    /// <param name="reversed">The kind of end that is taken the other way.</param>
    public Solution(
        Scheme scheme,
        EndKind? reversed,
        GravityCases gravity,
        SwayLoads? sway,
        CancellationToken cancellation
    )
    {
        var frame = reversed is null ? scheme.Frame : scheme.Factorised(reversed);
        var pushed =
            sway is not null && scheme.Braces!.Slack.Count > 0 ? scheme.Factorised(reversed, isPushed: true) : frame;
        LoadCase?[] loads = [.. gravity.Cases.Take(GravityCases.Combined), .. sway?.All ?? [null, null]];
        var solved = new SolvedCase?[loads.Length];
        Parallel.For(0, loads.Length, new() { CancellationToken = cancellation }, i =>
            solved[i] = loads[i] is { } each ? new(i < GravityCases.Combined ? frame : pushed, each) : null
        );
        Cases = [.. solved.Take(GravityCases.Combined + 2)];
        if (sway is not null)
        {
            SolvedCase[] pushes = [.. solved.Skip(Cases.Length).OfType<SolvedCase>()];
            Swaying = sway.Lengths.Swaying(sway.Axes, [pushes[0], pushes[1]], pushes[2], pushed.FreeMotion());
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
