using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Steps;

namespace RevitCorrosion.Core.Concrete;

/// <summary>States the deformation model's result as the check <c>concrete.normal-section</c>.</summary>
internal static class NormalSectionCheck
{
    public static readonly Text NoForces = new(
        "No forces are given for this check.",
        "Усилия для этой проверки не заданы."
    );

    private static readonly Text Title = new(
        "Normal section, deformation model",
        "Нормальное сечение, деформационная модель"
    );

    /// <summary>The utilisation alone.</summary>
    public static Check Bare(Forces load, NormalResult? result) =>
        new("concrete.normal-section", Title, CheckRole.Capacity, result?.Utilisation) { Combination = load.Name };

    /// <param name="model">The member in the load's situation.</param>
    /// <param name="load">The forces; zero if there are none.</param>
    /// <param name="result">Null without N, Mx and My.</param>
    public static Check State(
        DeformationModel model,
        MemberMaterials materials,
        Forces load,
        NormalResult? result,
        Trace? trace
    )
    {
        var moment = model.UltimateMoment(load.N, model.Section.CompressedSide(load.Mx)) / 1e6;
        if (trace is not null)
        {
            NormalSectionSteps.AddMaterials(trace, materials, model.Strengths);
            NormalSectionSteps.AddDamage(trace, model.Section, materials);
            trace.Given("Mx,ult(N)", moment, Unit.KilonewtonMetre, Sp63.Clause("8.1.20-8.1.30"));
            if (result is { } found)
            {
                NormalSectionSteps.AddFailure(trace, model, load, found);
            }
        }

        return Bare(load, result) with
        {
            Values =
            [
                ("m_ult_knm", moment),
                ("n_ult_kn", result?.Ultimate.Factor * load.N / 1e3),
                ("eta_x", Eta(result?.Path.BucklingX)),
                ("eta_y", Eta(result?.Path.BucklingY)),
            ],
            Remark = result is null ? NoForces : Remark(model.Section, load, result.Value, moment),
            Steps = trace?.Steps ?? [],
        };
    }

    private static double? Eta(double? buckling) => buckling < 1 ? Sp63.Eta814(buckling.Value) : null;

    private static Text? Remark(ReinforcedSection section, Forces load, NormalResult result, double ultimateMoment)
    {
        if (result.Path.Critical <= 1)
        {
            return new(
                "N is past the critical force: the member buckles.",
                "Сила N превышает критическую: элемент теряет устойчивость."
            );
        }

        if (load.N <= 0 && load.Mx != 0 && !section.HasBarsOn(-section.CompressedSide(load.Mx)))
        {
            return new(
                "No bars are given on the side that Mx stretches.",
                "У грани, растянутой моментом Mx, стержни не заданы."
            );
        }

        if (ultimateMoment == 0 && load.N != 0 && result.Utilisation > 1)
        {
            return new(
                "The section cannot carry N even without a moment.",
                "Сечение не воспринимает силу N даже без момента."
            );
        }

        return null;
    }
}
