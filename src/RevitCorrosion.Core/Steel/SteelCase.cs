using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel;

/// <summary>All that the checks of a steel member are given, in N, mm and MPa.</summary>
/// <param name="Section">As corroded; it knows its wear and its sound self.</param>
/// <param name="Restraint">Null when the length is unknown, and then no stability check can be made.</param>
/// <param name="Forces">Empty when none were given.</param>
internal sealed record SteelCase(
    SteelSection Section,
    SteelStrength Steel,
    Duty Duty,
    Restraint? Restraint,
    SteelDamage Damage,
    IReadOnlyList<Forces> Forces
)
{
    /// <summary>Trial restraints for an unknown length, where only a ratio of capacities is sought.</summary>
    public IReadOnlyList<Restraint> StandIns { get; init; } = [];

    /// <summary>Of the web's transverse stiffeners; null where there are none.</summary>
    public double? StiffenerSpacing { get; init; }

    /// <summary>Whether c is kept at 0.3 or more, by amendment 6.</summary>
    public bool HasFloorOnC { get; init; }

    /// <summary>Whether curve b replaces c in axial compression, by 18.3.16.</summary>
    public bool TakesCurveB { get; init; }

    /// <summary>The length over which a beam's unstiffened web stands on its support; null where that is not checked.</summary>
    public double? Bearing { get; init; }

    /// <summary>The bow without load, in the planes of Mx and My. It may lie to either side.</summary>
    public Bow Bow { get; init; }

    /// <summary>Null where there is no cut-out or hole.</summary>
    public Cut? Cut { get; init; }

    /// <summary>Whether the rust is so short, and so near a pinned end, that the member buckles as a sound one.</summary>
    public bool IsRustLocal { get; init; }

    /// <summary>Whether a pair's packings fail to make it one bar. 7.2.6.</summary>
    public bool PartsWorkAlone { get; init; }

    /// <summary>Replaces the shape's own curve about x.</summary>
    public Curve? CurveX { get; init; }

    /// <summary>Whether lacing or battens keep it from twisting.</summary>
    public bool IsBranch { get; init; }

    /// <summary>Null where cold is not to be checked.</summary>
    public ColdCase? Cold { get; init; }
}

internal readonly record struct Bow(double X, double Y);

/// <summary>A cut-out or a hole.</summary>
/// <param name="OfWeb">How much of the depth that carries shear it takes.</param>
internal sealed record Cut(Window Window, double OfWeb);

/// <summary>What a member's role sets.</summary>
/// <param name="GammaC">Table 1.</param>
/// <param name="Slenderness">Table 32.</param>
/// <param name="IsBar">Whether it is there to carry axial force, so that any compression gives it a limit slenderness.</param>
internal sealed record Duty(
    Sourced<MemberKind> Kind,
    Sourced<ServiceFactors> GammaC,
    Sourced<StrutLimit> Slenderness,
    bool IsBar
)
{
    /// <summary>Null where it is not given.</summary>
    public Role? Role { get; init; }

    /// <summary>Whether it is taken as compressed even without forces. A chord, a web member or a brace may never be.</summary>
    public bool IsStrut { get; init; }

    /// <summary>Whether it is taken as stretched when it has no forces.</summary>
    public bool IsTie { get; init; }

    /// <summary>Whether it is kept taut, and so has no limit slenderness. Table 33.</summary>
    public bool IsPretensioned { get; init; }

    /// <summary>γc in stability where λ is over 60, if that is lower. Table 1, item 4.</summary>
    public double SlenderGammaC { get; init; } = double.PositiveInfinity;
}

/// <summary>γc, by what the axial force does to the member.</summary>
internal readonly record struct ServiceFactors(double Compression, double Tension, double Bending)
{
    public static ServiceFactors All(double factor) => new(factor, factor, factor);

    public double Under(Forces load) =>
        load.N switch
        {
            > 0 => Compression,
            < 0 => Tension,
            _ => Bending,
        };

    public ServiceFactors AtMost(double factor) =>
        new(Math.Min(Compression, factor), Math.Min(Tension, factor), Math.Min(Bending, factor));
}

/// <summary>A row of table 32: λu = Start − Slope·α.</summary>
internal readonly record struct StrutLimit(double Start, double Slope)
{
    public static StrutLimit Main { get; } = new(180, 60);

    public static StrutLimit Secondary { get; } = new(210, 60);

    public static StrutLimit Bracing { get; } = new(200, 0);
}

/// <summary>What the checks need to know of the corrosion, apart from the section that it leaves.</summary>
/// <param name="GammaD">Applies to a stage that is heavily corroded.</param>
/// <param name="Place">Null where it may be anywhere.</param>
/// <param name="IsProjected">A forecast's stage, and not the surveyed one.</param>
internal sealed record SteelDamage(Sourced<double> GammaD, Place? Place, bool IsProjected);

/// <summary>How a member is held.</summary>
/// <param name="EffectiveX">Effective length for buckling about x.</param>
/// <param name="EffectiveY">The same about y.</param>
/// <param name="Top">How the top flange is held sideways.</param>
/// <param name="Bottom">The same for the bottom flange.</param>
internal sealed record Restraint(double Length, double EffectiveX, double EffectiveY, Bracing Top, Bracing Bottom)
{
    /// <summary>That of the flange which the moment compresses. On a cantilever it is the bottom one, whatever sign was typed.</summary>
    public Bracing Under(double mx) => mx < 0 || Bottom.Span == SpanBracing.Cantilever ? Bottom : Top;
}

/// <param name="Length">Between the points that hold a flange; 0 where it is held throughout.</param>
internal readonly record struct Bracing(double Length, SpanBracing Span);

internal enum SpanBracing
{
    /// <summary>Held at the supports only, and loaded on this flange.</summary>
    Unbraced,

    /// <summary>Held at the supports only, and loaded on the other flange, as under wind uplift.</summary>
    Hanging,
    Braced,
    Cantilever,
}
