namespace RevitCorrosion.Core.Checks;

/// <summary>What can be wrong with a member apart from its checks' utilisations. The rule weighs each kind.</summary>
internal enum SignKind
{
    RustedThrough,
    BarsSevered,

    /// <summary>A bar is bare over its whole diameter.</summary>
    BarsBare,
    StirrupsLost,
    BondLost,
    SaggedAndCracked,

    /// <summary>A steel member is deflected by over 1/150 of its span.</summary>
    Sagged,

    /// <summary>By over 1/50.</summary>
    GravelySagged,

    /// <summary>A rule of detailing that the calculation relies on is broken.</summary>
    DetailingBroken,
    SpecialCheckFailed,
}

internal sealed record Sign(SignKind Kind, Text Reason);

internal enum ForceKind
{
    Axial,
    Bending,
    Shear,
}

/// <summary>A capacity that no given force tests, so that only its loss can speak.</summary>
/// <param name="Share">Damaged over intact capacity.</param>
/// <param name="SeldomGoverns">Nothing points to this force, so more of the capacity may be lost.</param>
internal sealed record UncheckedCapacity(ForceKind Force, double Share, bool SeldomGoverns = false);
