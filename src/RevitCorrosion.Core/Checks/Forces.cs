namespace RevitCorrosion.Core.Checks;

/// <summary>What a combination is for.</summary>
internal enum LimitState
{
    /// <summary>Strength and stability in the basic design situation.</summary>
    Ultimate,

    /// <summary>The same in a special situation, where concrete and bars take their normative strengths.</summary>
    Special,

    /// <summary>Deflection, under normative loads. It confirms no strength.</summary>
    Service,
}

/// <summary>What a row of forces stands for, in the order of the choices of its field.</summary>
public enum CombinationKind : byte
{
    Design,

    /// <summary>Each force's own extreme over design combinations, so that a row's forces need not act together.</summary>
    Envelope,
    Service,
    LoadCase,
    Mode,
    Unknown,
}

/// <summary>Where forces came from, in the order of the choices of its field.</summary>
public enum ForceSource : byte
{
    Typed,
    Imported,
    Analytical,
    Frame,
    Building,
}

/// <summary>Where a row's station is measured from, in the order of the choices of its field.</summary>
internal enum StationOrigin : byte
{
    Start,
    EitherEnd,
    Unknown,
}

/// <summary>One combination at one section, in N and N·mm.</summary>
/// <param name="N">Compression is positive.</param>
/// <param name="Mx">Positive compresses the top.</param>
/// <param name="My">Positive compresses the right side.</param>
/// <param name="Q">The shear in the plane of Mx.</param>
internal readonly record struct Forces(double N, double Mx, double My, double Q)
{
    /// <summary>The shear in the plane of My.</summary>
    public double Qy { get; init; }

    /// <summary>Torsion.</summary>
    public double T { get; init; }

    /// <summary>From the member's start, mm; null where the forces may act anywhere along it.</summary>
    public double? Station { get; init; }

    /// <summary>Null where it is not stated, and then the station runs from the start.</summary>
    public StationOrigin? Origin { get; init; }

    /// <summary>Whether Q is known to be the slope of Mx, and not its opposite.</summary>
    public bool HasSignedShear => Origin is not null;

    public LimitState State { get; init; }

    /// <summary>The combination's name.</summary>
    public string? Name { get; init; }

    /// <summary>Whether N is 0 only because it was not given.</summary>
    public bool IsNBlank { get; init; }

    public CombinationKind Kind { get; init; }

    public ForceSource Source { get; init; }

    /// <summary>
    /// Whether they act outside the spot's damage. The section's strength is then that of the sound section, while the
    /// member's stability still feels the damage.
    /// </summary>
    public bool IsAwayFromDamage { get; init; }

    /// <summary>Whether passing under them can confirm a category.</summary>
    public bool CanConfirm => Kind is CombinationKind.Design or CombinationKind.Envelope;

    public bool IsSpecial => State == LimitState.Special;

    public bool IsZero => N == 0 && Mx == 0 && My == 0 && Q == 0 && Qy == 0 && T == 0;

    public Forces Times(double factor) =>
        this with
        {
            N = N * factor,
            Mx = Mx * factor,
            My = My * factor,
            Q = Q * factor,
            Qy = Qy * factor,
            T = T * factor,
        };
}
