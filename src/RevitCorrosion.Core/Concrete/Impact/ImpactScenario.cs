using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete.Impact;

/// <summary>One way in which a column is held and struck. Lengths in mm.</summary>
/// <param name="Column">Its ends, and where the force lands.</param>
/// <param name="Face">The struck face.</param>
/// <param name="Damaged">The corrosion spot.</param>
internal sealed record ImpactScenario(StruckColumn Column, Faces Face, Place Damaged)
{
    public double K1 { get; init; }

    public double K2 { get; init; }

    /// <summary>The static equivalent of a unit peak force: kd times the pulse's fullness, and never less than the peak itself.</summary>
    public double LoadFactor { get; init; }

    public bool IsSideways => Face is Faces.Left or Faces.Right;

    public bool IsInSpot(double z) => z >= Damaged.From && z <= Damaged.To;
}

/// <summary>The shares of Rb, Rs and Es that corrosion leaves, where they are given in place of the article's figures.</summary>
internal sealed record CorrosionFactors(double? Concrete, double? BarStrength, double? BarModulus);

/// <summary>A column under a lateral impact.</summary>
/// <param name="Scenarios">Every one that the survey leaves open.</param>
/// <param name="Peak">The peak force, N; null where only the capacity is wanted.</param>
internal sealed record ImpactCase(
    ConcreteCase Member,
    IReadOnlyList<ImpactScenario> Scenarios,
    double? Peak,
    CorrosionFactors Factors
)
{
    /// <summary>The same scenarios on a side face, where the face is not given.</summary>
    public IReadOnlyList<ImpactScenario> Sideways { get; init; } = [];

    /// <summary>Whether those count, or are only noted.</summary>
    public bool IsStruckSideways { get; init; }

    /// <summary>Whether ties that are unknown are taken to carry the impact's shear.</summary>
    public bool HasAmpleTies { get; init; }
}
