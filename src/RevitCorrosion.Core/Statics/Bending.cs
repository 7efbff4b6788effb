using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Statics;

/// <summary>
/// A bar of stepped stiffness in one of its planes. It is a simple span under its end moments and its load, so its
/// forces are in equilibrium whatever the stiffness.
/// </summary>
internal sealed class Bending
{
    private readonly Bar bar;
    private readonly double[] flexibility;

    /// <param name="side">The side that a positive moment compresses.</param>
    /// <param name="flexibility">1/D of each of its equal slices.</param>
    public Bending(Bar bar, Vector side, double[] flexibility)
    {
        this.bar = bar;
        this.flexibility = flexibility;
        Side = side;
        var ofFrom = Turns(new(1, 0), null);
        var ofTo = Turns(new(0, 1), null);
        var determinant = (ofFrom.AtFrom * ofTo.AtTo) - (ofFrom.AtTo * ofFrom.AtTo);
        if (!bar.HingeAtFrom && !bar.HingeAtTo)
        {
            Near = ofTo.AtTo / determinant;
            Both = -ofFrom.AtTo / determinant;
            Far = ofFrom.AtFrom / determinant;
        }
        else
        {
            Near = bar.HingeAtFrom ? 0 : 1 / ofFrom.AtFrom;
            Far = bar.HingeAtTo ? 0 : 1 / ofTo.AtTo;
        }
    }

    public Vector Side { get; }

    /// <summary>The moment at the first end for a unit turn there.</summary>
    public double Near { get; }

    /// <summary>The moment at either end for a unit turn at the other.</summary>
    public double Both { get; }

    public double Far { get; }

    /// <summary>The moment at a share of the length.</summary>
    public static double Moment(EndMoments ends, BarLoad? load, Vector side, double at) =>
        (ends.AtFrom * (1 - at)) + (ends.AtTo * at) + (load?.Moment(side, at) ?? 0);

    /// <summary>The end moments that the load gives with both nodes held.</summary>
    public EndMoments Held(BarLoad? load)
    {
        if (load is null || (bar.HingeAtFrom && bar.HingeAtTo))
        {
            return default;
        }

        var free = Turns(default, load);
        return Moments(-free.AtFrom, -free.AtTo);
    }

    /// <summary>The end moments that the nodes' movements give.</summary>
    public EndMoments Moved(AtNode from, AtNode to)
    {
        var chord = (to.Along - from.Along).Dot(Side) / bar.Length;
        var hinge = bar.Axis.Cross(Side);
        return Moments(chord - from.About.Dot(hinge), to.About.Dot(hinge) - chord);
    }

    /// <summary>How far each of the load's stations lies off the chord, away from <see cref="Side"/>.</summary>
    public double[] Sag(EndMoments ends, BarLoad? load)
    {
        const int Count = BarLoad.Intervals;
        var sag = new double[Count + 1];
        var step = bar.Length / Count;
        double slope = 0;
        for (var i = 0; i < Count; i++)
        {
            var at = (i + 0.5) / Count;
            var give = flexibility[(int)(at * flexibility.Length)];
            var start = give * Moment(ends, load, Side, (double)i / Count);
            var middle = give * Moment(ends, load, Side, at);
            var end = give * Moment(ends, load, Side, (i + 1.0) / Count);
            sag[i + 1] = sag[i] + (slope * step) - (step * step * (start + (2 * middle)) / 6);
            slope -= step * (start + (4 * middle) + end) / 6;
        }

        var last = sag[Count];
        return [.. sag.Select((value, i) => value - (last * i / Count))];
    }

    private EndMoments Moments(double turnAtFrom, double turnAtTo) =>
        new((Near * turnAtFrom) + (Both * turnAtTo), (Both * turnAtFrom) + (Far * turnAtTo));

    /// <summary>The end rotations against the chord, by Simpson's rule, which is exact for these cubics.</summary>
    private EndMoments Turns(EndMoments ends, BarLoad? load)
    {
        var slices = flexibility.Length;
        var parts = load is { IsUniform: false } ? Math.Max(slices, BarLoad.Intervals) : slices;
        double atFrom = 0;
        double atTo = 0;
        for (var i = 0; i < parts; i++)
        {
            var give = flexibility[i * slices / parts] * bar.Length / parts / 6;
            for (var point = 0; point <= 2; point++)
            {
                var at = (i + (point / 2.0)) / parts;
                var turn = give * (point == 1 ? 4 : 1) * Moment(ends, load, Side, at);
                atFrom += turn * (1 - at);
                atTo += turn * at;
            }
        }

        return new(atFrom, atTo);
    }
}
