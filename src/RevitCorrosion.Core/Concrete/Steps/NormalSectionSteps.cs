using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Core.Concrete.Steps;

/// <summary>Prints the deformation model's materials, damage and state at failure.</summary>
internal static class NormalSectionSteps
{
    public static readonly Text Article = new("Savin, Kolchunov, Fedorova (2023)", "Савин, Колчунов, Федорова (2023)");

    private static readonly Text BondSource = new("RD 153-34.1-21.326-2001", "РД 153-34.1-21.326-2001");
    private static readonly Text Measured = new("measured", "по измерениям");
    private static readonly Text ConcreteTables = new(
        "SP 63.13330.2018, tables 6.7, 6.8, 6.11",
        "СП 63.13330.2018, таблицы 6.7, 6.8, 6.11"
    );

    public static void AddMaterials(Trace trace, MemberMaterials materials, Strengths strengths)
    {
        materials.Tested?.Explain(trace);
        trace.Given("γb", materials.GammaB);
        AddConcrete("Rb", strengths.Rb, materials.RbOrigin);
        AddConcrete("Eb", strengths.Eb, materials.EbOrigin);
        AddBars("Rs", strengths.Rs, materials.RsClass);
        AddBars("Rsc", strengths.Rsc, materials.RscClass);

        void AddConcrete(string symbol, double value, Origin origin) =>
            trace.Given(symbol, value, Unit.Megapascal, origin == Origin.Assumed ? ConcreteTables : Measured);

        void AddBars(string symbol, double value, RebarClass? tabulated)
        {
            var provenance = tabulated is { IsVerified: false } ? Provenance.Unverified : Provenance.Verified;
            trace.Given(symbol, value, Unit.Megapascal, tabulated?.Source ?? Measured, provenance);
        }
    }

    public static void AddDamage(Trace trace, ReinforcedSection section, MemberMaterials materials)
    {
        trace.Given("Ab", section.Shape.Area / 100, Unit.SquareCentimetre);
        if (section.Layer.Depth > 0)
        {
            trace.Given("δ", section.Layer.Depth, Unit.Millimetre);
            trace.Given(
                "Ab,cor",
                section.Concrete().Area / 100,
                Unit.SquareCentimetre,
                Text.Of($"∫K dA, K = 2z/δ − (z/δ)²; {Article}")
            );
        }

        trace.Given("As,tot", section.Bars.Sum(bar => bar.SoundArea) / 100, Unit.SquareCentimetre);
        var weakened = section.Bars.Where(bar => bar.Loss > 0 || bar.Strength < 1);
        foreach (var alike in weakened.GroupBy(bar => bar.Loss))
        {
            AddBarShare(trace, alike.First(), materials);
        }

        if (section.Bond < 1)
        {
            trace.Given("kbond", section.Bond, clause: BondSource);
        }

        section.Split?.Explain(trace);
    }

    public static void AddFailure(Trace trace, DeformationModel model, Forces load, NormalResult result)
    {
        var ultimate = result.Ultimate;
        trace.Given("N", load.N / 1e3, Unit.Kilonewton);
        trace.Given("Mx", load.Mx / 1e6, Unit.KilonewtonMetre);
        trace.Given("My", load.My / 1e6, Unit.KilonewtonMetre);
        DeflectionSteps.Add(trace, model, result.Path, aboutX: true);
        DeflectionSteps.Add(trace, model, result.Path, aboutX: false);
        if (ultimate.Factor > 0)
        {
            if (model.Section.Layer.Depth > 0)
            {
                trace.Given("zd", ultimate.DeadDepth, Unit.Millimetre, BestDeadDepth());
            }

            var clause = Sp63.Clause("8.1.30");
            var forces = result.Path.At(ultimate.Factor);
            var strains = model.PeakStrains(ultimate);
            trace.Given("εb,max", strains.Concrete, clause: clause);
            trace.Given("εs,max", strains.Bar, clause: clause);
            trace.Given("Nult", forces.Axial / 1e3, Unit.Kilonewton, clause);
            trace.Given("η·Mx,ult", forces.AboutX / 1e6, Unit.KilonewtonMetre, clause);
            trace.Given("η·My,ult", forces.AboutY / 1e6, Unit.KilonewtonMetre, clause);
        }

        trace.Given("λ", ultimate.Factor, clause: LoadFactor());
        RatioStep.Add(trace, "1/λ", 1, ultimate.Factor);
    }

    private static void AddBarShare(Trace trace, SectionBar bar, MemberMaterials materials)
    {
        var symbol = FormattableString.Invariant($"ωs({100 * bar.Loss:0.#} %)");
        var share = bar.EffectiveArea / bar.SoundArea;
        if (bar.Strength != BarCorrosion.Strength(bar.Loss))
        {
            var source = materials.CorrodedStrength is null ? BondSource : null;
            trace.Add(symbol, "(1 − ψ)·ks", $"(1 − {bar.Loss})·{bar.Strength}", share, clause: source);
            return;
        }

        trace.Add(
            symbol,
            "max(0; 1 − 1.35·ψ)·(1 − 0.12·min(1; ψ/0.1))",
            $"max(0; 1 − {BarCorrosion.Pitting}·{bar.Loss})·(1 − {BarCorrosion.BondLoss}·min(1; {bar.Loss}/{BarCorrosion.SplittingLoss}))",
            share,
            clause: new("fitted to tests of corroded bars and beams", "по испытаниям корродированных стержней и балок"),
            provenance: Provenance.Reconstructed
        );
    }

    private static Text BestDeadDepth() =>
        Text.Of(
            $"the dead depth that gives the greatest capacity; {Article}",
            $"глубина разрушенного слоя при наибольшей несущей способности; {Article}"
        );

    private static Text LoadFactor() =>
        new(
            "the factor on all the forces at which a strain reaches its limit",
            "множитель ко всем усилиям, при котором деформация достигает предельной"
        );
}
