using RevitCorrosion.Core.Statics;

namespace RevitCorrosion.Core.Structure;

/// <summary>A load case with the structure's response to it.</summary>
internal sealed class SolvedCase(SpaceFrame frame, LoadCase loads)
{
    public LoadCase Loads => loads;

    public Response Response { get; } = frame.Solve(loads);

    private IReadOnlyList<Bar> Bars { get; } = frame.Bars;

    public LoadedBar this[int bar] => new(Bars[bar], Response.Forces[bar], loads.Bars[bar]);

    /// <summary>The downward force that a member puts on a joint, N.</summary>
    public double Pressing(Visit visit)
    {
        var (line, stop) = visit;
        var before = stop > 0 ? this[line.FirstBar + stop - 1].OnTo.Along.Z : 0;
        var after = stop < line.Stops.Count - 1 ? this[line.FirstBar + stop].OnFrom.Along.Z : 0;
        return -before - after;
    }

    /// <summary>All the downward force that a member passes on to what holds it, N.</summary>
    public double PassedOn(Line line) => line.Stops.Select((_, stop) => Math.Max(0, Pressing(new(line, stop)))).Sum();
}
