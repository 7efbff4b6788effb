using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Concrete.Impact;

/// <summary>A scenario under one load, by both methods. The lower governs.</summary>
internal sealed record ImpactOutcome(ImpactCapacity Capacity, Forces Load, ImpactLimit? Article, ImpactLimit Model)
{
    public ImpactLimit Governing => Article?.Peak < Model.Peak ? Article : Model;
}

/// <summary>States a column's resistance to a lateral impact as the check <c>concrete.impact</c>.</summary>
internal static class ImpactCheck
{
    private static readonly Text Title = new("Lateral impact", "Поперечный удар");

    public static Findings Check(ImpactCase impact, bool explain)
    {
        var found = new Findings();
        var outcomes = WorstFirst(impact, impact.Scenarios);
        var worst = outcomes[0];
        var ultimate = worst.Governing.Peak;
        var byShear = outcomes.Min(outcome => outcome.Capacity.ByShear(outcome.Load));
        double? utilisation = impact.Peak is { } force ? Checks.Check.Ratio(force, ultimate) : null;
        found.Add(
            new("concrete.impact", Title, CheckRole.Special, utilisation)
            {
                Combination = worst.Load.Name,
                Values =
                [
                    ("impact_ult_kn", ultimate / 1e3),
                    ("impact_ult_paper_kn", outcomes.Min(outcome => outcome.Article?.Peak) / 1e3),
                    ("impact_ult_model_kn", outcomes.Min(outcome => outcome.Model.Peak) / 1e3),
                    ("impact_ult_shear_kn", byShear / 1e3),
                ],
                Remark = ImpactSteps.Case(worst),
                Steps = explain ? ImpactSteps.Of(worst, impact.Peak) : [],
            }
        );

        if (utilisation > 1)
        {
            found.Notes.Add(WhichForce());
        }

        if (byShear < ultimate)
        {
            Warn(byShear, counts: !impact.HasAmpleTies, ShearComesFirst(byShear / 1e3));
        }

        var sideways = WorstFirst(impact, impact.Sideways).FirstOrDefault()?.Governing.Peak;
        if (sideways < 0.99 * ultimate)
        {
            Warn(sideways.Value, counts: impact.IsStruckSideways, WeakerSideways(sideways.Value / 1e3));
        }

        if (explain)
        {
            var underWorstLoad = outcomes
                .Where(outcome => outcome.Load == worst.Load)
                .Select(outcome => outcome.Capacity);
            found.Plots.Add(ImpactSteps.Region(worst, [.. underWorstLoad], impact.Peak));
        }

        return found;

        void Warn(double capacity, bool counts, Text warning)
        {
            found.Notes.Add(warning);
            if (counts && impact.Peak > capacity && utilisation <= 1)
            {
                found.Signs.Add(new(SignKind.SpecialCheckFailed, warning));
            }
        }
    }

    private static List<ImpactOutcome> WorstFirst(ImpactCase impact, IReadOnlyList<ImpactScenario> scenarios)
    {
        var outcomes = new List<ImpactOutcome>();
        var member = impact.Member;
        foreach (var loads in member.Loads.DefaultIfEmpty(member.Unloaded).GroupBy(load => load.IsSpecial))
        {
            foreach (var scenario in scenarios)
            {
                var capacity = new ImpactCapacity(impact, scenario, loads.Key);
                outcomes.AddRange(
                    loads.Select(load => new ImpactOutcome(
                        capacity,
                        load,
                        capacity.ByArticle(load),
                        capacity.ByModel(load)
                    ))
                );
            }
        }

        return [.. outcomes.OrderBy(outcome => outcome.Governing.Peak)];
    }

    private static Text WhichForce() =>
        new(
            "impact_kn is the peak of the equivalent pulse: the impulse over its duration, for a rectangular one. A recorded contact spike is many times that, and does not belong there.",
            "impact_kn — амплитуда эквивалентного импульса: для прямоугольного это импульс, делённый на длительность. Пик контактной силы из записи удара во много раз больше, и вводить его не следует."
        );

    private static Text ShearComesFirst(double force) =>
        Text.Of(
            $"Under impact the column would fail in shear first, at about {force:0} kN; the method assumes that it does not.",
            $"При ударе колонна раньше разрушится по наклонному сечению, примерно при {force:0} кН; методика этого не учитывает."
        );

    private static Text WeakerSideways(double force) =>
        Text.Of(
            $"Struck on a side face, the column withstands only {force:0} kN. Enter impact_face if that cannot happen.",
            $"При ударе по боковой грани колонна выдерживает лишь {force:0} кН. Если такой удар невозможен, заполните impact_face."
        );
}
