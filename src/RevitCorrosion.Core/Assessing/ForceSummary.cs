using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Condition;

public readonly record struct Extremes(double Least, double Greatest)
{
    internal Extremes With(double value) => new(Math.Min(Least, value), Math.Max(Greatest, value));
}

/// <summary>The bounds of the forces under which a member was checked, in kN and kN·m, with compression positive.</summary>
public sealed record ForceSummary(ForceSource Source, Extremes N, Extremes Mx, Extremes My, Extremes Q)
{
    /// <summary>Of several sources, the last in the order of <see cref="ForceSource"/> is named.</summary>
    internal static ForceSummary? Of(List<SpotAssessment> spots)
    {
        var none = new Extremes(double.PositiveInfinity, double.NegativeInfinity);
        Extremes n = none,
            mx = none,
            my = none,
            q = none;
        var source = ForceSource.Typed;
        foreach (var load in spots.SelectMany(each => each.Spot.Loads))
        {
            n = n.With(load.N / 1e3);
            mx = mx.With(load.Mx / 1e6);
            my = my.With(load.My / 1e6);
            q = q.With(load.Q / 1e3);
            source = load.Source > source ? load.Source : source;
        }

        return n == none ? null : new(source, n, mx, my, q);
    }
}
