using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete.Impact;

/// <summary>The terms of the article's resistance for one direction of bending.</summary>
internal readonly record struct ArticleTerms(
    double Rb,
    double Width,
    double H0,
    double BalancedDepth,
    double BarForce,
    double BarOffset,
    double Arm
)
{
    public double Resistance => ImpactFormulas.Resistance(Rb, Width, H0, BalancedDepth, BarForce, BarOffset);
}

/// <summary>A section as the impact article sees it: a sound core, a softer layer round it, and bars with reduced strength and modulus.</summary>
internal sealed class ImpactSection
{
    /// <summary>Ebd/Eb: the sound concrete's modulus under its service load.</summary>
    private const double Worked = 0.85;

    /// <summary>The loss in the article's example, the one point at which its rules for a corroded section are known.</summary>
    private const double ArticleLoss = 0.2;

    private readonly ReinforcedSection section;
    private readonly Strengths strengths;
    private readonly CorrosionFactors given;
    private readonly double coreWidth;
    private readonly double coreArea;

    public ImpactSection(ReinforcedSection section, Strengths strengths, double rbSer, CorrosionFactors given)
    {
        this.section = section;
        this.strengths = strengths;
        this.given = given;
        var shape = section.Shape;
        var layer = section.Layer;
        var core = (section with { Layer = layer with { Dead = layer.Depth } }).Concrete();
        Severity = Math.Max(SeverityOn(1), SeverityOn(-1));
        var h0 = shape.Height - (section.BarsOn(-1).Offset ?? 0);
        coreArea = core.Area;
        coreWidth = Math.Max(0, shape.Web - (layer.Shares.Sides * layer.Depth));

        // Formula (3). The layer's modulus is the mean of K·Eb.
        var weightedArea = section.Concrete().Area - ((1 - Worked) * core.Area);
        var workingArea = shape.Area * h0 / shape.Height;
        ConcreteModulus = (strengths.Eb * weightedArea / workingArea).Within(1, strengths.Eb);
        Inertia = core.Central(aboutX: true) + section.Bars.Sum(bar => ModularRatio(bar) * bar.Area * bar.Y * bar.Y);

        var barStiffness = section.Bars.Sum(bar => Modulus(bar) * bar.Area);
        var barArea = Math.Max(1, section.Bars.Sum(bar => bar.Area));
        ReducedModulus = ImpactFormulas.ReducedModulus(rbSer, coreWidth * h0 * BalancedDepth, barStiffness, barArea);

        var ties = section.Stirrups is { Legs: > 0 } stirrups
            ? stirrups.Spacing / (stirrups.Diameter * Math.Sqrt(1 - section.StirrupLoss))
            : double.PositiveInfinity;
        ConcreteFactor = section.IsDamaged
            ? given.Concrete ?? ImpactFormulas.ConcreteStrengthFactor(Worst.Loss, ties)
            : 1;
    }

    /// <summary>That of the worse side.</summary>
    public double Severity { get; }

    /// <summary>Eb^cor.</summary>
    public double ConcreteModulus { get; }

    /// <summary>I_red.</summary>
    public double Inertia { get; }

    /// <summary>E_red.</summary>
    public double ReducedModulus { get; }

    /// <summary>The share of Rb where the bars have corroded.</summary>
    public double ConcreteFactor { get; }

    private SectionBar Worst => section.Bars.OrderBy(bar => bar.Loss).Last();

    private double BalancedDepth =>
        ImpactFormulas.BalancedDepth(StrengthFactor(Worst) * strengths.Rs, Modulus(Worst), Severity);

    /// <summary>Whether the concrete or the bars of the top (side 1) or the bottom (side −1) are damaged.</summary>
    public bool IsDamagedOn(int side) => IsConcreteDamagedOn(side) || Near(side).Any(bar => bar.Loss > 0);

    /// <summary>
    /// How far the article's rules for damaged material apply to that side, from 0 to 1. They come in full with its 20 %
    /// loss, with a layer as deep as the cover, and with lost bond.
    /// </summary>
    public double SeverityOn(int side)
    {
        var ofBars = Near(side).Select(bar => bar.Loss).DefaultIfEmpty().Max() / ArticleLoss;
        var depth = section.Layer.Depth * section.Layer.Shares.OnSide(side);
        var ofLayer = depth / Math.Max(1, BarExposure.LeastCover(section));
        return section.Bond < 1 && IsDamagedOn(side) ? 1 : Math.Min(1, Math.Max(ofBars, ofLayer));
    }

    /// <param name="side">The compressed side.</param>
    /// <param name="struck">The severity of the damage there that the impact lands on, which gives formula (8) its 0.9·h0.</param>
    /// <param name="k1">The concrete's dynamic strengthening.</param>
    /// <param name="k2">The bars'.</param>
    public ArticleTerms Terms(int side, double struck, double k1, double k2)
    {
        var depth = section.Shape.Height - (section.BarsOn(-side).Offset ?? 0);
        var lessLayer = depth - section.Layer.LostAt(side);
        var h0 = Math.Max(0, Math.Min(lessLayer, (1 - (0.1 * struck)) * depth));
        var rb = section.Bond * k1 * strengths.Rb * (IsDamagedOn(side) ? ConcreteFactor : 1);
        var barForce = section.Bond * k2 * strengths.Rsc * Near(side).Sum(CompressedArea);
        var arm = depth - (section.Shape.Height / 2);
        return new(rb, coreWidth, h0, BalancedDepth, barForce, section.BarsOn(side).Offset ?? 0, arm);
    }

    /// <summary>Point A, formula (5): the lesser of the two branches, since Euler's force can be far above the squash load.</summary>
    public double AxialLimit(double effectiveLength)
    {
        var concrete = coreArea + (ConcreteFactor * (section.Concrete().Area - coreArea));
        var bars = section.Bars.Sum(CompressedArea);
        var squash = (strengths.Rb * concrete) + (strengths.Rsc * bars);
        var phi = Sp63.Buckling(Math.Min(20, effectiveLength / section.Shape.Height), longTerm: false) ?? 0;
        return Math.Min(section.Bond * phi * squash, Sp63.Ncr815(ConcreteModulus * Inertia, effectiveLength));
    }

    public void Explain(Trace trace, Text article)
    {
        trace.Given("Eb,cor", ConcreteModulus, Unit.Megapascal, Text.Of($"{article}, (3)"));
        trace.Given("Ired", Inertia / 1e4, Unit.QuarticCentimetre, Text.Of($"{article}, (3)"));
        trace.Given("Ered", ReducedModulus, Unit.Megapascal, Text.Of($"{article}, (16)"));
        Factor("kred,s", StrengthFactor(Worst), given.BarStrength);
        Factor("Es,cor/Es", Modulus(Worst) / Strengths.Es, given.BarModulus);
        Factor("kred,b", ConcreteFactor, given.Concrete);

        void Factor(string symbol, double value, double? typed) =>
            trace.Given(
                symbol,
                value,
                clause: Text.Of($"{article}, (4)"),
                provenance: typed is not null || value == 1 ? Provenance.Verified : Provenance.Reconstructed
            );
    }

    private bool IsConcreteDamagedOn(int side) => section.Layer.Depth > 0 && section.Layer.Shares.OnSide(side) > 0;

    private IEnumerable<SectionBar> Near(int side) => section.Bars.Where(bar => section.IsOn(side, bar));

    private double StrengthFactor(SectionBar bar) =>
        bar.Loss == 0 ? 1 : given.BarStrength ?? ImpactFormulas.BarStrengthFactor(bar.Loss);

    private double CompressedArea(SectionBar bar) => bar.IsLoose ? 0 : StrengthFactor(bar) * bar.Area;

    private double ModularRatio(SectionBar bar) => Modulus(bar) / (bar.Loss > 0 ? ConcreteModulus : strengths.Eb);

    private double Modulus(SectionBar bar) =>
        Strengths.Es * (bar.Loss == 0 ? 1 : given.BarModulus ?? ImpactFormulas.BarModulusFactor(bar.Loss));
}
