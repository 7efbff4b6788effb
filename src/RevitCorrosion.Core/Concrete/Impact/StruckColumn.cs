namespace RevitCorrosion.Core.Concrete.Impact;

internal enum EndConditions
{
    Pinned,
    Fixed,

    /// <summary>Fixed at the foot.</summary>
    FixedPinned,
    Cantilever,
}

/// <summary>The statics of a column under a unit lateral force. Heights run from the foot, in mm; a positive moment compresses the struck face.</summary>
internal sealed record StruckColumn(EndConditions Ends, double Length, double Height)
{
    /// <summary>SP 63.13330.2018, 8.1.17.</summary>
    public double EffectiveLength =>
        Length
        * Ends switch
        {
            EndConditions.Pinned => 1,
            EndConditions.Fixed => 0.5,
            EndConditions.FixedPinned => 0.7,
            _ => 2,
        };

    public double ShearBelow => Math.Abs(Moment(Height) - Moment(0)) / Height;

    public double ShearAbove => Height < Length ? Math.Abs(Moment(Length) - Moment(Height)) / (Length - Height) : 0;

    public double Moment(double z)
    {
        var a = Height;
        var b = Length - Height;
        var l = Length;
        var (foot, top) = Ends switch
        {
            EndConditions.Pinned => (0, 0),
            EndConditions.Fixed => (-a * b * b / (l * l), -a * a * b / (l * l)),
            EndConditions.FixedPinned => (-a * b * (l + b) / (2 * l * l), 0),
            _ => (-a, 0),
        };
        var simplySupported = z <= a ? b * z / l : a * (l - z) / l;
        return simplySupported + (foot * (l - z) / l) + (top * z / l);
    }

    /// <summary>Whether this is an end that cannot move sideways.</summary>
    public bool IsHeldAt(double z) => Ends != EndConditions.Cantilever && (z == 0 || z == Length);

    /// <summary>The greatest deflection, by Mohr's integral with a stiffness that steps down in the spot: the article's formula (17).</summary>
    public double Deflection(double stiffness, double spotStiffness, double spotFrom, double spotTo)
    {
        const int Probes = 20;
        return Enumerable.Range(1, Probes).Max(i => Math.Abs(At(this with { Height = Length * i / Probes })));

        // Simpson's rule is exact between the kinks of the two diagrams.
        double At(StruckColumn probe)
        {
            double[] breaks = [0, Height, probe.Height, spotFrom, spotTo, Length];
            Array.Sort(breaks);
            var sum = 0.0;
            for (var i = 1; i < breaks.Length; i++)
            {
                var low = breaks[i - 1];
                var high = breaks[i];
                var integral = (high - low) / 6 * (Work(low) + (4 * Work((low + high) / 2)) + Work(high));
                sum += integral / (low >= spotFrom && high <= spotTo ? spotStiffness : stiffness);
            }

            return sum;

            double Work(double z) => Moment(z) * probe.Moment(z);
        }
    }
}
