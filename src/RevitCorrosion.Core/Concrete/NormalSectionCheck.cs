using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Concrete.Solver;

namespace RevitCorrosion.Core.Concrete;

/// <summary>States the deformation model's result as the check <c>concrete.normal-section</c>.</summary>
internal static class NormalSectionCheck
{
    public static readonly Text Article = new("Savin, Kolchunov, Fedorova (2023)", "Савин, Колчунов, Федорова (2023)");
    public static readonly Text NoForces = new(
        "No forces are given for this check.",
        "Усилия для этой проверки не заданы."
    );

    private static readonly Text Title = new(
        "Normal section, deformation model",
        "Нормальное сечение, деформационная модель"
    );

    /// <summary>The side that Mx compresses: 1 for the top. Without a moment it is the top, unless all the bars are there.</summary>
    public static int Side(ReinforcedSection section, double mx) =>
        mx < 0 || (mx == 0 && section.BarsOn(-1).Offset is null) ? -1 : 1;

    /// <param name="model">The member in the load's situation.</param>
    /// <param name="materials">Where its strengths come from.</param>
    /// <param name="load">The forces; zero if there are none.</param>
    /// <param name="result">Null without N, Mx and My.</param>
    /// <param name="trace">Collects the steps, if they are wanted.</param>
    public static Check State(
        DeformationModel model,
        MemberMaterials materials,
        Forces load,
        NormalResult? result,
        Trace? trace
    )
    {
        var side = Side(model.Section, load.Mx);
        var moment = model.UltimateMoment(load.N, side) / 1e6;
        if (trace is not null)
        {
            materials.Explain(trace, model.Strengths);
            ExplainDamage(trace, model.Section, materials);
            trace.Given("Mx,ult(N)", moment, Unit.KilonewtonMetre, Sp63.Clause("8.1.20-8.1.30"));
            if (result is { } found)
            {
                ExplainFailure(trace, model, load, found);
            }
        }

        return new("concrete.normal-section", Title, CheckRole.Capacity, result?.Utilisation)
        {
            Combination = load.Name,
            Values =
            [
                ("m_ult_knm", moment),
                ("n_ult_kn", result?.Ultimate.Factor * load.N / 1e3),
                ("eta_x", Eta(result?.Path.BucklingX)),
                ("eta_y", Eta(result?.Path.BucklingY)),
            ],
            Remark =
                result is not { Path: var path } ? NoForces
                : path.Critical <= 1
                    ? new(
                        "N is past the critical force: the member buckles.",
                        "Сила N превышает критическую: элемент теряет устойчивость."
                    )
                : load.N <= 0 && load.Mx != 0 && model.Section.BarsOn(-side).Offset is null
                    ? new(
                        "No bars are given on the side that Mx stretches.",
                        "У грани, растянутой моментом Mx, стержни не заданы."
                    )
                : moment == 0 && load.N != 0 && result.Value.Utilisation > 1
                    ? new(
                        "The section cannot carry N even without a moment.",
                        "Сечение не воспринимает силу N даже без момента."
                    )
                : null,
            Steps = trace?.Steps ?? [],
        };
    }

    private static double? Eta(double? buckling) => buckling < 1 ? LoadPath.Eta(buckling.Value) : null;

    private static void ExplainDamage(Trace trace, ReinforcedSection section, MemberMaterials materials)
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
        foreach (
            var bar in section
                .Bars.Where(bar => bar.Loss > 0 || bar.Strength < 1)
                .GroupBy(bar => bar.Loss)
                .Select(same => same.First())
        )
        {
            var (symbol, share) = (
                FormattableString.Invariant($"ωs({100 * bar.Loss:0.#} %)"),
                bar.EffectiveArea / bar.SoundArea
            );
            if (bar.Strength == BarCorrosion.Strength(bar.Loss))
            {
                trace.Add(
                    symbol,
                    "max(0; 1 − 1.35·ψ)·(1 − 0.12·min(1; ψ/0.1))",
                    $"max(0; 1 − {BarCorrosion.Pitting}·{bar.Loss})·(1 − {BarCorrosion.BondLoss}·min(1; {bar.Loss}/{BarCorrosion.SplittingLoss}))",
                    share,
                    clause: new(
                        "fitted to tests of corroded bars and beams",
                        "по испытаниям корродированных стержней и балок"
                    ),
                    provenance: Provenance.Reconstructed
                );
            }
            else
            {
                trace.Add(
                    symbol,
                    "(1 − ψ)·ks",
                    $"(1 − {bar.Loss})·{bar.Strength}",
                    share,
                    clause: materials.Row.Has(Survey.Fields.BarStrengthFactor) ? null : BondSource
                );
            }
        }

        if (section.Bond < 1)
        {
            trace.Given("kbond", section.Bond, clause: BondSource);
        }
    }

    private static Text BondSource => new("RD 153-34.1-21.326-2001", "РД 153-34.1-21.326-2001");

    private static void ExplainFailure(Trace trace, DeformationModel model, Forces load, NormalResult result)
    {
        var (path, ultimate, clause) = (result.Path, result.Ultimate, Sp63.Clause("8.1.30"));
        trace.Given("N", load.N / 1e3, Unit.Kilonewton);
        trace.Given("Mx", load.Mx / 1e6, Unit.KilonewtonMetre);
        trace.Given("My", load.My / 1e6, Unit.KilonewtonMetre);
        model.Slenderness.Explain(trace, path, aboutX: true);
        model.Slenderness.Explain(trace, path, aboutX: false);
        if (ultimate.Factor > 0)
        {
            if (model.Section.Layer.Depth > 0)
            {
                trace.Given(
                    "zd",
                    ultimate.DeadDepth,
                    Unit.Millimetre,
                    Text.Of(
                        $"the dead depth that gives the greatest capacity; {Article}",
                        $"глубина разрушенного слоя при наибольшей несущей способности; {Article}"
                    )
                );
            }

            var (forces, (concrete, bar)) = (path.At(ultimate.Factor), model.PeakStrains(ultimate));
            trace.Given("εb,max", concrete, clause: clause);
            trace.Given("εs,max", bar, clause: clause);
            trace.Given("Nult", forces.Axial / 1e3, Unit.Kilonewton, clause);
            trace.Given("η·Mx,ult", forces.AboutX / 1e6, Unit.KilonewtonMetre, clause);
            trace.Given("η·My,ult", forces.AboutY / 1e6, Unit.KilonewtonMetre, clause);
        }

        trace.Given(
            "λ",
            ultimate.Factor,
            clause: new(
                "the factor on all the forces at which a strain reaches its limit",
                "множитель ко всем усилиям, при котором деформация достигает предельной"
            )
        );
        trace.Add("u", "1/λ", $"1/{ultimate.Factor}", result.Utilisation);
    }
}
