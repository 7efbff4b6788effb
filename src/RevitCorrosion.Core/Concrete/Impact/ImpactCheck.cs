using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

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

    public static bool IsAsked(SurveyRow row) => row.Has(Fields.Impact) || row.Has(Fields.ImpactHeight);

    public static void Add(Spot spot, ReinforcedSection section, MemberMaterials materials, Forces unloaded)
    {
        var (scenarios, peak) = (ImpactScenario.Read(spot), 1e3 * spot.Row.Number(Fields.Impact));
        if (scenarios[0].IsSideways && section.Shape.IsTee)
        {
            throw new CannotAssessException(
                new(
                    "An impact on the side of a tee is not covered.",
                    "Удар по боковой грани таврового сечения не рассчитывается."
                )
            );
        }

        if (spot.Loads.Count == 0 && !spot.Row.HasForces && peak > 0)
        {
            spot.Found.Gaps.Add(
                new(
                    "The impact was checked with no axial force, which may be unsafe. Enter n_kn.",
                    "Удар проверен без продольной силы, что может быть не в запас. Заполните n_kn."
                )
            );
        }

        var outcomes = Outcomes(scenarios);
        var worst = outcomes[0];
        var (ultimate, byArticle) = (worst.Governing.Peak, outcomes.Min(outcome => outcome.Article?.Peak));
        var byShear = outcomes.Min(outcome => outcome.Capacity.ByShear(outcome.Load));
        var utilisation = peak is { } force ? Check.Ratio(force, ultimate) : (double?)null;
        spot.Found.Add(
            new("concrete.impact", Title, CheckRole.Special, utilisation)
            {
                Combination = worst.Load.Name,
                Values =
                [
                    ("impact_ult_kn", ultimate / 1e3),
                    ("impact_ult_paper_kn", byArticle / 1e3),
                    ("impact_ult_model_kn", outcomes.Min(outcome => outcome.Model.Peak) / 1e3),
                    ("impact_ult_shear_kn", byShear / 1e3),
                ],
                Remark = ImpactSteps.Case(worst),
                Steps = spot.Explain ? ImpactSteps.Of(worst, peak) : [],
            }
        );

        if (byShear < ultimate)
        {
            Warn(
                byShear,
                section.Stirrups is not null,
                Text.Of(
                    $"Under impact the column would fail in shear first, at about {byShear / 1e3:0} kN; the method assumes that it does not.",
                    $"При ударе колонна раньше разрушится по наклонному сечению, примерно при {byShear / 1e3:0} кН; методика этого не учитывает."
                )
            );
        }

        if (
            !spot.Row.Has(Fields.StruckFace)
            && !section.Shape.IsTee
            && Outcomes(
                scenarios.ConvertAll(each => each with { Face = each.Face == Faces.Top ? Faces.Right : Faces.Left })
            )[0].Governing.Peak
                is var sideways
            && sideways < 0.99 * ultimate
        )
        {
            Warn(
                sideways,
                true,
                Text.Of(
                    $"Struck on a side face, the column withstands only {sideways / 1e3:0} kN. Enter impact_face if that cannot happen.",
                    $"При ударе по боковой грани колонна выдерживает лишь {sideways / 1e3:0} кН. Если такой удар невозможен, заполните impact_face."
                )
            );
        }

        if (spot.Explain)
        {
            spot.Found.Plots.Add(
                ImpactSteps.Region(
                    worst,
                    [.. outcomes.Where(outcome => outcome.Load == worst.Load).Select(outcome => outcome.Capacity)],
                    peak
                )
            );
        }

        // Worst first.
        List<ImpactOutcome> Outcomes(List<ImpactScenario> among) =>
            [
                .. spot
                    .Loads.DefaultIfEmpty(unloaded)
                    .GroupBy(load => load.IsSpecial)
                    .SelectMany(loads =>
                        among
                            .Select(scenario => new ImpactCapacity(scenario, section, materials, loads.Key, spot.Kind))
                            .SelectMany(capacity =>
                                loads.Select(load => new ImpactOutcome(
                                    capacity,
                                    load,
                                    capacity.ByArticle(load),
                                    capacity.ByModel(load)
                                ))
                            )
                    )
                    .OrderBy(outcome => outcome.Governing.Peak),
            ];

        void Warn(double capacity, bool isCertain, Text warning)
        {
            spot.Found.Notes.Add(warning);
            if (peak > capacity && utilisation <= 1)
            {
                if (isCertain)
                {
                    spot.Found.Signs.Add(new(SignKind.SpecialCheckFailed, warning));
                }
                else
                {
                    spot.Found.Gaps.Add(
                        new(
                            "The concrete alone does not carry the impact's shear, and the ties are unknown. Enter the stirrups.",
                            "Бетон без хомутов не воспринимает поперечную силу от удара, а хомуты неизвестны. Укажите хомуты."
                        )
                    );
                }
            }
        }
    }
}
