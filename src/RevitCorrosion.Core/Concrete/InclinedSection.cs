using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete;

/// <summary>How a member is loaded near its support.</summary>
/// <param name="IsBeam">Compression never helps a beam: the norm takes φn = 1 for flexural members.</param>
/// <param name="Span">From the support to the point load, mm; null if unknown.</param>
/// <param name="LineLoad">On the top face in every combination, N/mm.</param>
internal readonly record struct ShearLoading(bool IsBeam, double? Span = null, double LineLoad = 0)
{
    /// <summary>Stirrups that are unknown are taken to be enough, so that the strut alone limits Q.</summary>
    public bool HasAmpleStirrups { get; init; }
}

/// <summary>An inclined section of projection C, with the Rbt·b and the qsw that count on it.</summary>
internal readonly record struct Crack(double Capacity, double Projection, double Tension, double Qsw);

/// <summary>
/// The shear capacity of a damaged member with corroded stirrups, at the worst projection C.
/// SP 63.13330.2018, 8.1.32-8.1.34.
/// </summary>
internal sealed class InclinedSection
{
    /// <summary>The line load along a crack is never taken to carry more of Q than this.</summary>
    private const double GreatestRelief = 0.9;

    private readonly double longest;

    /// <param name="n">The axial force.</param>
    /// <param name="mx">Its sign tells which bars are stretched.</param>
    public InclinedSection(ReinforcedSection section, Strengths strengths, ShearLoading loading, double n, double mx)
    {
        Strengths = strengths;
        LineLoad = loading.LineLoad;
        HasAmpleStirrups = loading.HasAmpleStirrups;
        Width = section.Layer.Narrow(section.Shape.ShearWidth, section.Layer.Dead);
        H0 = WorkingDepth(section, mx);
        longest = Math.Min(3 * H0, loading.Span ?? double.MaxValue);

        var stress = MeanStress(section, strengths, n);
        var phiN = Sp63.PhiN(stress, strengths.Rb, strengths.Rbt);
        PhiN = loading.IsBeam ? Math.Min(phiN, 1) : phiN;
        StrutFactor = stress > 0 ? PhiN : 1;

        Spacing = section.Stirrups?.Spacing ?? double.PositiveInfinity;
        StirrupArea = WorkingStirrupArea(section);
        Qsw = Sp63.Qsw859(strengths.Rsw, StirrupArea, Spacing);
    }

    public Strengths Strengths { get; }

    public double Width { get; }

    public double H0 { get; }

    public double PhiN { get; }

    /// <summary>φn in compression; tension does not weaken the strut.</summary>
    public double StrutFactor { get; }

    /// <summary>Asw·ωsw.</summary>
    public double StirrupArea { get; }

    /// <summary>Infinite without stirrups.</summary>
    public double Spacing { get; }

    public double Qsw { get; }

    public double LineLoad { get; }

    public bool HasAmpleStirrups { get; }

    /// <summary>Rbt·b.</summary>
    public double Tension => Strengths.Rbt * Width;

    public double Strut => StrutFactor * Sp63.Strut855(Strengths.Rb, Width, H0);

    /// <summary>Whether the stirrups are further apart than the detailing rules allow where they carry shear.</summary>
    public bool IsSpacingTooWide => Qsw > 0 && Spacing > Sp63.WidestStirrupSpacing(H0);

    /// <summary>The greatest shear at the support. A line load grows with it.</summary>
    public double Capacity(double shear) => HasAmpleStirrups ? Strut : Math.Min(Strut, Governing(shear).Capacity);

    /// <summary>C0: the norm keeps it from h0 to 2·h0. A point load nearer than h0 leaves only the stirrups up to it.</summary>
    public double StirrupLength(double c) => Math.Min(c.Within(H0, 2 * H0), longest);

    public double CapacityWithoutStirrups(double shear) => Math.Min(Strut, Worst(Tension, 0, shear).Capacity);

    /// <summary>
    /// The better of leaving the stirrups out and counting them. Too light, they count with 4qsw for Rbt·b; too sparse,
    /// up to Rbt·b·h0²/sw.
    /// </summary>
    public Crack Governing(double shear)
    {
        var plain = Worst(Tension, 0, shear);
        if (Qsw == 0)
        {
            return plain;
        }

        var tied = Worst(Math.Min(Tension, 4 * Qsw), Qsw, shear);
        var capacity = Math.Min(tied.Capacity, Sp63.ShearAtSpacing(Tension, H0, Spacing));
        return capacity > plain.Capacity ? tied with { Capacity = capacity } : plain;
    }

    /// <summary>To the bars that the moment stretches; without a moment, the lesser depth.</summary>
    private static double WorkingDepth(ReinforcedSection section, double mx)
    {
        var side = mx < 0 ? -1 : 1;
        var stretched = DepthUnder(side);
        var other = DepthUnder(-side);
        var depth = mx == 0 && stretched > other ? other : stretched ?? other;
        return Math.Max(0, depth ?? section.Shape.Height / 2);

        double? DepthUnder(int compressed) =>
            section.Shape.Height - section.BarsOn(-compressed).Offset - section.Layer.LostAt(compressed);
    }

    private static double MeanStress(ReinforcedSection section, Strengths strengths, double n)
    {
        if (n == 0)
        {
            return 0;
        }

        var ratio = Sp63.ModularRatio(n > 0, strengths.Rb, strengths.Rbt);
        return n / Math.Max(1, section.Concrete().Area + (ratio * section.Steel().Area));
    }

    private static double WorkingStirrupArea(ReinforcedSection section)
    {
        if (section.Stirrups is not { } stirrups)
        {
            return 0;
        }

        var legs = stirrups.Legs * Math.PI * stirrups.Diameter * stirrups.Diameter / 4;
        return section.Shape.StirrupShare * legs * BarCorrosion.AtPit(section.StirrupLoss);
    }

    /// <summary>The C at which (Mb/C + slope·C + constant)/(1 − relief·C) is least.</summary>
    private static double Stationary(double mb, double slope, double constant, double relief)
    {
        var relieved = mb * relief;
        return mb / (relieved + Math.Sqrt((relieved * relieved) + (mb * (slope + (constant * relief)))));
    }

    /// <summary>
    /// The least of (Qb + Qsw)/(1 − r·C), r = q/Q, since the load on the section's own length does not cross the crack.
    /// It lies at a corner of the formulas or where the slope is zero.
    /// </summary>
    private Crack Worst(double tension, double qsw, double shear)
    {
        var mb = Sp63.PhiB2 * PhiN * tension * H0 * H0;
        var relief = shear > 0 ? LineLoad / shear : 0;
        var hasConcrete = H0 * Width > 0;
        var worst = new Crack(hasConcrete ? double.PositiveInfinity : 0, Math.Max(H0, 1), tension, qsw);
        Try(0.6 * H0);
        Try(Stationary(mb, 0, Sp63.Qsw858(qsw, H0), relief));
        Try(H0);
        Try(Stationary(mb, Sp63.PhiSw * qsw, 0, relief));
        Try(2 * H0);
        Try(Stationary(mb, 0, Sp63.Qsw858(qsw, 2 * H0), relief));
        Try(3 * H0);
        return worst;

        void Try(double length)
        {
            var c = Math.Min(Math.Max(length, 0.6 * H0), longest);
            var resistance = Sp63.Qb857(PhiN * tension, H0, c) + Sp63.Qsw858(qsw, StirrupLength(c));
            var capacity = resistance / (1 - Math.Min(relief * c, GreatestRelief));
            if (capacity < worst.Capacity)
            {
                worst = worst with { Capacity = capacity, Projection = c };
            }
        }
    }
}
