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

    public double Moment(double z)
    {
        var (a, b, l) = (Height, Length - Height, Length);
        var (foot, top) = Ends switch
        {
            EndConditions.Pinned => (0, 0),
            EndConditions.Fixed => (-a * b * b / (l * l), -a * a * b / (l * l)),
            EndConditions.FixedPinned => (-a * b * (l + b) / (2 * l * l), 0),
            _ => (-a, 0),
        };
        return (z <= a ? b * z / l : a * (l - z) / l) + (foot * (l - z) / l) + (top * z / l);
    }

    /// <summary>The size of the shear below or above the force.</summary>
    public double Shear(bool below) =>
        below ? Math.Abs(Moment(Height) - Moment(0)) / Height
        : Height < Length ? Math.Abs(Moment(Length) - Moment(Height)) / (Length - Height)
        : 0;

    /// <summary>The greatest deflection, by Mohr's integral with a stiffness that steps down in the spot: the article's formula (17).</summary>
    public double Deflection(double stiffness, double spotStiffness, double spotFrom, double spotTo)
    {
        const int Probes = 20;
        return Enumerable
            .Range(1, Probes)
            .Select(i => this with { Height = Length * i / Probes })
            .Max(probe =>
            {
                double[] breaks = [.. new[] { 0, Height, probe.Height, spotFrom, spotTo, Length }.OrderBy(z => z)];
                return Math.Abs(
                    breaks
                        .Zip(breaks.Skip(1), (low, high) =>
                            (high - low)
                            / 6
                            * (Work(low) + (4 * Work((low + high) / 2)) + Work(high))
                            / (low >= spotFrom && high <= spotTo ? spotStiffness : stiffness)
                        )
                        .Sum()
                );

                double Work(double z) => Moment(z) * probe.Moment(z);
            });
    }
}
