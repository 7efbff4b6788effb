using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Steps;

namespace RevitCorrosion.Core.Concrete;

/// <summary>States the inclined section's result as the check <c>concrete.shear</c>.</summary>
internal static class ShearCheck
{
    private static readonly Text Title = new("Inclined section, shear", "Наклонное сечение, поперечная сила");

    public static double Capacity(DeformationModel model, ShearLoading loading, Forces load) =>
        Inclined(model, loading, load).Capacity(Math.Abs(load.Q));

    /// <summary>Adds the check under one load, and returns its utilisation; null without Q.</summary>
    public static double? Add(Findings found, DeformationModel model, ShearLoading loading, Forces load, Trace? trace)
    {
        var section = Inclined(model, loading, load);
        var shear = Math.Abs(load.Q);
        var capacity = section.Capacity(shear);
        double? utilisation = shear == 0 ? null : Check.Ratio(shear, capacity);
        var remark = shear == 0 ? NormalSectionCheck.NoForces : null;

        if (loading.HasAmpleStirrups)
        {
            remark = StirrupsUnknown();
        }
        else if (utilisation <= 1 && section.IsSpacingTooWide && shear > section.CapacityWithoutStirrups(shear))
        {
            remark = SpacingTooWide();
            var sign = new Sign(SignKind.DetailingBroken, remark);
            if (!found.Signs.Contains(sign))
            {
                found.Signs.Add(sign);
            }
        }

        if (trace is not null)
        {
            trace.Given("ψsw", 100 * model.Section.StirrupLoss, Unit.Percent);
            ShearSteps.Add(trace, section, shear);
            if (utilisation is not null)
            {
                RatioStep.Add(trace, "Q/Qult", shear / 1e3, capacity / 1e3);
            }
        }

        found.Add(
            new("concrete.shear", Title, CheckRole.Capacity, utilisation)
            {
                Combination = load.Name,
                Values = [("q_ult_kn", capacity / 1e3)],
                Remark = remark,
                Steps = trace?.Steps ?? [],
            }
        );
        return utilisation;
    }

    private static InclinedSection Inclined(DeformationModel model, ShearLoading loading, Forces load) =>
        new(model.Section, model.Strengths, loading, load.N, load.Mx);

    private static Text StirrupsUnknown() =>
        new(
            "The concrete alone does not carry Q, and the stirrups are unknown. This is the most that any stirrups could give.",
            "Бетон без хомутов не воспринимает Q, а хомуты неизвестны. Приведено наибольшее значение, возможное при любых хомутах."
        );

    private static Text SpacingTooWide() =>
        new(
            "Q needs the stirrups, but they are further apart than SP 63, 10.3.13, allows (0.5·h0 and 300 mm).",
            "Для восприятия Q нужны хомуты, но их шаг больше допускаемого п. 10.3.13 СП 63 (0,5·h0 и 300 мм)."
        );
}
