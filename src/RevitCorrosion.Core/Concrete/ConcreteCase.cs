using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete;

/// <summary>One spot of a reinforced-concrete member, read and validated: all that its checks are given.</summary>
/// <param name="Section">With its bars and its damage.</param>
/// <param name="Loads">Empty when no forces were given.</param>
internal sealed record ConcreteCase(
    bool IsBeam,
    ReinforcedSection Section,
    MemberMaterials Materials,
    Bracing Bracing,
    IReadOnlyList<Forces> Loads
)
{
    /// <summary>Under this share of Rb·A, a beam's compression does not make it a strut.</summary>
    private const double SlightCompression = 0.05;

    public ShearLoading Shear { get; init; }

    /// <summary>The situation in which capacities are found when there are no forces.</summary>
    public LimitState Situation { get; init; }

    /// <summary>Measured, or assumed from the bars' rust.</summary>
    public Origin StirrupLossOrigin { get; init; }

    public Forces Unloaded => new() { State = Situation };

    public bool HasShear => Loads.Any(load => load.Q != 0);

    public bool HasMoment => Loads.Any(load => load.Mx != 0 || load.My != 0);

    public bool IsCompressed => Loads.Any(load => load.N > 0);

    /// <summary>Whether it is compressed enough for its length to matter.</summary>
    public bool IsStrut =>
        IsBeam
            ? Loads.Any(load => load.N > SlightCompression * Materials.In(load.IsSpecial).Rb * Section.Shape.Area)
            : IsCompressed;
}
