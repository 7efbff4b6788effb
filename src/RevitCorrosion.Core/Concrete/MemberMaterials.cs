using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Core.Concrete;

/// <summary>A member's concrete and bars, with where each strength came from.</summary>
/// <param name="Concrete">The named class, or the one that goes with a measured Rb.</param>
/// <param name="GammaB">The product of the concrete's service factors, which the strengths already hold.</param>
internal sealed record MemberMaterials(Strengths Basic, Strengths Special, ConcreteClass Concrete, double GammaB)
{
    public Origin RbOrigin { get; init; }

    /// <summary>The tests that gave the class, if any did.</summary>
    public TestedConcrete? Tested { get; init; }

    public Origin EbOrigin { get; init; }

    /// <summary>The class whose table gave Rs; null where it was measured.</summary>
    public RebarClass? RsClass { get; init; }

    /// <summary>The same for Rsc.</summary>
    public RebarClass? RscClass { get; init; }

    /// <summary>The share of Rs on a corroded bar's remaining area, where it is given in place of the law.</summary>
    public double? CorrodedStrength { get; init; }

    public Strengths In(bool special) => special ? Special : Basic;
}
