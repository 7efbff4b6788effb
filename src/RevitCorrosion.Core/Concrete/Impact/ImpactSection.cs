using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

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

    private readonly ReinforcedSection section;
    private readonly Strengths strengths;
    private readonly SurveyRow row;
    private readonly double coreWidth;

    public ImpactSection(ReinforcedSection section, Strengths strengths, double rbSer, SurveyRow row)
    {
        (this.section, this.strengths, this.row) = (section, strengths, row);
        var (shape, layer) = (section.Shape, section.Layer);
        var core = (section with { Layer = layer with { Dead = layer.Depth } }).Concrete();
        var h0 = shape.Height - (section.BarsOn(-1).Offset ?? 0);
        coreWidth = Math.Max(0, shape.Web - (ConcreteShape.Count(layer.Faces, Faces.Left | Faces.Right) * layer.Depth));

        // Formula (3). The layer's modulus is the mean of K·Eb.
        ConcreteModulus = Math.Max(
            1,
            Math.Min(
                strengths.Eb,
                strengths.Eb * (section.Concrete().Area - ((1 - Worked) * core.Area)) / (shape.Area * h0 / shape.Height)
            )
        );
        Inertia =
            core.Central(aboutX: true)
            + section.Bars.Sum(bar =>
                Modulus(bar) / (bar.Loss > 0 ? ConcreteModulus : strengths.Eb) * bar.Area * bar.Y * bar.Y
            );
        var barStiffness = section.Bars.Sum(bar => Modulus(bar) * bar.Area);
        var zone =
            coreWidth
            * h0
            * ImpactFormulas.BalancedDepth(StrengthFactor(Worst) * strengths.Rs, Modulus(Worst), section.IsDamaged);
        ReducedModulus = ImpactFormulas.ReducedModulus(
            rbSer,
            zone,
            barStiffness,
            Math.Max(1, section.Bars.Sum(bar => bar.Area))
        );
        var ties = section.Stirrups is { Legs: > 0 } stirrups
            ? stirrups.Spacing / (stirrups.Diameter * Math.Sqrt(1 - section.StirrupLoss))
            : double.PositiveInfinity;
        ConcreteFactor = section.IsDamaged
            ? row.Number(Fields.ConcreteStrengthFactor) ?? ImpactFormulas.ConcreteStrengthFactor(Worst.Loss, ties)
            : 1;
    }

    /// <summary>Eb^cor.</summary>
    public double ConcreteModulus { get; }

    /// <summary>I_red.</summary>
    public double Inertia { get; }

    /// <summary>E_red.</summary>
    public double ReducedModulus { get; }

    /// <summary>The share of Rb where the bars have corroded.</summary>
    public double ConcreteFactor { get; }

    private SectionBar Worst => section.Bars.OrderBy(bar => bar.Loss).Last();

    /// <summary>Whether the concrete or the bars of the top (side 1) or the bottom (side −1) are damaged.</summary>
    public bool IsDamagedOn(int side) => IsConcreteDamagedOn(side) || Near(side).Any(bar => bar.Loss > 0);

    /// <param name="side">The compressed side.</param>
    /// <param name="isStruckThere">Whether the impact lands on damaged material, which gives formula (8) its 0.9·h0.</param>
    /// <param name="k1">The concrete's dynamic strengthening.</param>
    /// <param name="k2">The bars'.</param>
    public ArticleTerms Terms(int side, bool isStruckThere, double k1, double k2)
    {
        var depth = section.Shape.Height - (section.BarsOn(-side).Offset ?? 0);
        var h0 = Math.Max(
            0,
            Math.Min(
                depth - (IsConcreteDamagedOn(side) ? section.Layer.LostDepth(section.Layer.Dead) : 0),
                isStruckThere ? 0.9 * depth : depth
            )
        );
        return new(
            section.Bond * k1 * strengths.Rb * (IsDamagedOn(side) ? ConcreteFactor : 1),
            coreWidth,
            h0,
            ImpactFormulas.BalancedDepth(StrengthFactor(Worst) * strengths.Rs, Modulus(Worst), section.IsDamaged),
            section.Bond * k2 * strengths.Rsc * Near(side).Sum(bar => StrengthFactor(bar) * bar.Area),
            section.BarsOn(side).Offset ?? 0,
            depth - (section.Shape.Height / 2)
        );
    }

    /// <summary>Point A, formula (5): the lesser of the two branches, since Euler's force can be far above the squash load.</summary>
    public double AxialLimit(double effectiveLength)
    {
        var core = (section with { Layer = section.Layer with { Dead = section.Layer.Depth } }).Concrete().Area;
        var squash =
            (strengths.Rb * (core + (ConcreteFactor * (section.Concrete().Area - core))))
            + (strengths.Rsc * section.Bars.Sum(bar => StrengthFactor(bar) * bar.Area));
        var phi = Sp63.Buckling(Math.Min(20, effectiveLength / section.Shape.Height), longTerm: false) ?? 0;
        return Math.Min(section.Bond * phi * squash, Sp63.CriticalForce(ConcreteModulus * Inertia, effectiveLength));
    }

    public void Explain(Trace trace, Text article)
    {
        trace.Given("Eb,cor", ConcreteModulus, Unit.Megapascal, Text.Of($"{article}, (3)"));
        trace.Given("Ired", Inertia / 1e4, Unit.QuarticCentimetre, Text.Of($"{article}, (3)"));
        trace.Given("Ered", ReducedModulus, Unit.Megapascal, Text.Of($"{article}, (16)"));
        Factor("kred,s", StrengthFactor(Worst), Fields.BarStrengthFactor);
        Factor("Es,cor/Es", Modulus(Worst) / Strengths.Es, Fields.BarModulusFactor);
        Factor("kred,b", ConcreteFactor, Fields.ConcreteStrengthFactor);

        void Factor(string symbol, double value, Field typed) =>
            trace.Given(
                symbol,
                value,
                clause: Text.Of($"{article}, (4)"),
                provenance: row.Has(typed) || value == 1 ? Provenance.Verified : Provenance.Reconstructed
            );
    }

    private bool IsConcreteDamagedOn(int side) =>
        section.Layer.Depth > 0 && (section.Layer.Faces & (side > 0 ? Faces.Top : Faces.Bottom)) != 0;

    private IEnumerable<SectionBar> Near(int side) => section.Bars.Where(bar => section.IsOn(side, bar));

    private double StrengthFactor(SectionBar bar) =>
        bar.Loss == 0 ? 1 : row.Number(Fields.BarStrengthFactor) ?? ImpactFormulas.BarStrengthFactor(bar.Loss);

    private double Modulus(SectionBar bar) =>
        Strengths.Es
        * (bar.Loss == 0 ? 1 : row.Number(Fields.BarModulusFactor) ?? ImpactFormulas.BarModulusFactor(bar.Loss));
}
