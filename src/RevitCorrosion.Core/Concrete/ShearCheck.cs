using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete;

/// <summary>States the inclined section's result as the check <c>concrete.shear</c>.</summary>
internal static class ShearCheck
{
    private static readonly Text Title = new("Inclined section, shear", "Наклонное сечение, поперечная сила");

    public static double Capacity(Spot spot, DeformationModel model, Forces load) =>
        Inclined(spot, model, load).Capacity(Math.Abs(load.Q));

    /// <summary>Adds the check under one load, and returns its utilisation; null without Q, or if it hangs on unknown stirrups.</summary>
    public static double? Add(Spot spot, DeformationModel model, Forces load)
    {
        var (section, shear, trace) = (Inclined(spot, model, load), Math.Abs(load.Q), spot.NewTrace());
        var capacity = section.Capacity(shear);
        var (utilisation, remark) =
            shear == 0 ? (null, NormalSectionCheck.NoForces) : ((double?)Check.Ratio(shear, capacity), (Text?)null);
        if (
            utilisation > 1
            && model.Section.Stirrups is null
            && shear <= section.Strut
            && BarCorrosion.AtPit(model.Section.StirrupLoss) > 0
        )
        {
            (utilisation, remark) = (
                null,
                new(
                    "The concrete alone does not carry Q, and the stirrups are unknown. Enter the stirrups, or “none”.",
                    "Бетон без хомутов не воспринимает Q, а хомуты неизвестны. Укажите хомуты или «нет»."
                )
            );
            AddOnce(spot.Found.Gaps, remark);
        }
        else if (utilisation <= 1 && section.IsSpacingTooWide && shear > section.Capacity(shear, withStirrups: false))
        {
            remark = new(
                "Q needs the stirrups, but they are further apart than SP 63, 10.3.13, allows (0.5·h0 and 300 mm).",
                "Для восприятия Q нужны хомуты, но их шаг больше допускаемого п. 10.3.13 СП 63 (0,5·h0 и 300 мм)."
            );
            AddOnce(spot.Found.Signs, new(SignKind.DetailingBroken, remark));
        }

        if (trace is not null)
        {
            trace.Given("ψsw", 100 * model.Section.StirrupLoss, Unit.Percent);
            section.Explain(trace, shear);
            if (utilisation is { } ratio)
            {
                trace.Add("u", "Q/Qult", $"{shear / 1e3}/{capacity / 1e3}", ratio);
            }
        }

        spot.Found.Add(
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

    public static void StateAssumptions(Spot spot, ReinforcedSection section)
    {
        var row = spot.Row;
        if (section.Stirrups is null)
        {
            spot.Found.Assumptions.Add(
                new(
                    "The stirrups are unknown, so shear is left to the concrete.",
                    "Хомуты неизвестны, поэтому поперечная сила передана на бетон."
                )
            );
        }
        else if (section.Stirrups.Legs > 0 && !row.Has(Fields.StirrupRebar) && !row.Has(Fields.Rsw))
        {
            spot.Found.Assumptions.Add(new("The stirrups are taken as A240.", "Хомуты приняты класса A240."));
        }

        if (spot.Kind == MemberKind.Beam && spot.Loads.Count > 0 && row.Number(Fields.LineLoad) is > 0 and var lineLoad)
        {
            spot.Found.Assumptions.Add(
                Text.Of(
                    $"The line load of {lineLoad} kN/m is taken to act on the top face in every combination, so Q falls along the inclined section.",
                    $"Погонная нагрузка {lineLoad} кН/м принята приложенной к верхней грани во всех сочетаниях, поэтому Q убывает по длине наклонного сечения."
                )
            );
        }

        if (section.StirrupLoss > 0 && !SectionReader.HasStirrupReading(row))
        {
            spot.Found.Assumptions.Add(
                Text.Of(
                    $"The stirrups were not measured. Rusted as deep as the worst bar, they have lost {100 * section.StirrupLoss:0} %.",
                    $"Хомуты не измерялись. При той же глубине коррозии, что у наиболее повреждённого стержня, их потеря сечения равна {100 * section.StirrupLoss:0} %."
                )
            );
        }
    }

    private static InclinedSection Inclined(Spot spot, DeformationModel model, Forces load) =>
        new(model.Section, model.Strengths, load, spot.Kind, spot.Row);

    private static void AddOnce<T>(List<T> list, T item)
    {
        if (!list.Contains(item))
        {
            list.Add(item);
        }
    }
}
