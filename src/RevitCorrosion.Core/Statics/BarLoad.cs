using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Statics;

/// <summary>
/// The load along a bar: a uniform one in any direction, and weights of any pattern. The weights are passed to equally
/// spaced stations by the lever rule, which keeps the reactions and the moments at the stations exact.
/// </summary>
internal sealed class BarLoad(double length)
{
    public const int Intervals = 16;

    private double[]? weights;
    private double[]? moments;

    /// <summary>N/mm.</summary>
    public Vector Uniform { get; set; }

    /// <summary>All that it weighs, N.</summary>
    public double Weight => (weights?.Sum() ?? 0) - (Uniform.Z * length);

    public bool IsUniform => weights is null;

    /// <param name="at">A share of the length.</param>
    public void AddWeight(double at, double weight)
    {
        weights ??= new double[Intervals + 1];
        moments = null;
        var place = at.Within(0, 1) * Intervals;
        var before = Math.Min((int)place, Intervals - 1);
        weights[before] += weight * (before + 1 - place);
        weights[before + 1] += weight * (place - before);
    }

    public void Add(BarLoad other, double factor)
    {
        Uniform += other.Uniform * factor;
        for (var i = 0; other.weights is not null && i <= Intervals; i++)
        {
            AddWeight((double)i / Intervals, factor * other.weights[i]);
        }
    }

    /// <summary>The moment of a simple span that compresses the given side.</summary>
    public double Moment(Vector side, double at)
    {
        var uniform = -Uniform.Dot(side) * length * length * at * (1 - at) / 2;
        if (weights is null)
        {
            return uniform;
        }

        var place = at * Intervals;
        var before = Math.Min((int)place, Intervals - 1);
        var known = Moments(weights);
        return uniform + (side.Z * (known[before] + ((known[before + 1] - known[before]) * (place - before))));
    }

    /// <summary>The load that crosses a section of a simple span on its way to the first node. At the ends it is their whole share.</summary>
    public Vector Passing(double at)
    {
        var uniform = Uniform * (length * (0.5 - at));
        if (weights is null)
        {
            return uniform;
        }

        var known = Moments(weights);
        var step = length / Intervals;
        var station = (int)Math.Round(at * Intervals);
        var shear = station switch
        {
            0 => (known[1] / step) + weights[0],
            Intervals => (-known[Intervals - 1] / step) - weights[Intervals],
            _ => (known[station + 1] - known[station - 1]) / (2 * step),
        };
        return uniform - (Vector.UnitZ * shear);
    }

    private double[] Moments(double[] loads)
    {
        if (moments is { } known)
        {
            return known;
        }

        double shear = 0;
        for (var i = 1; i < Intervals; i++)
        {
            shear += loads[i] * (Intervals - i) / Intervals;
        }

        var found = new double[Intervals + 1];
        for (var i = 1; i < Intervals; i++)
        {
            found[i] = found[i - 1] + (shear * length / Intervals);
            shear -= loads[i];
        }

        return moments = found;
    }
}
