using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Turns a spot's cells into a damaged section, and records on the spot what the readings alone show.</summary>
internal static class SectionReader
{
    /// <summary>Hairline cracks cost the bars 5 % of their force, unless their loss already costs more. RD 153-34.1-21.326-2001.</summary>
    private const double HairlineShare = 0.95;

    /// <summary>Rust and ribs make a sound bar measure a little over its nominal size.</summary>
    private const double Oversize = 1.2;

    private const double StirrupsGone = 0.5;

    public static ReinforcedSection Read(Spot spot)
    {
        var row = spot.Row;
        var layer = Layer(row, spot.Found.Notes);
        spot.Found.SectionLossPct = Greater(
            row.Number(Fields.SectionLoss),
            row.Numbers(Fields.BarLosses) is { Count: > 0 } each ? each.Average() : null
        );
        spot.Found.IsDamaged |= layer.Depth > 0 || spot.Found.SectionLossPct > 0 || row.Number(Fields.StirrupLoss) > 0;
        if (row.Has(Fields.WebThickness) || row.Has(Fields.FlangeThickness) || row.Has(Fields.WallThickness))
        {
            spot.Found.Gaps.Add(
                new(
                    "Thickness readings apply to steel only. For concrete enter the damaged depth, the bars' loss or their measured diameter.",
                    "Замеры толщины относятся только к стали. Для железобетона укажите глубину повреждения, потерю сечения или остаточный диаметр стержней."
                )
            );
        }

        var whole = ShapeReader.Read(spot);
        spot.Found.Area = whole.Area;
        var shape = ShapeReader.Effective(whole, spot);
        var bars = BarLayout.Read(spot, whole);
        if (bars.Length == 0)
        {
            throw WithoutBars(spot, new(whole, bars) { Layer = layer });
        }

        Corrode(spot, bars, whole.CentroidY - shape.CentroidY);
        var stirrups = row.Words(Fields.Stirrups) is { } typed
            ? Notation.Stirrups(typed) ?? throw BarLayout.Unreadable(typed, Fields.Stirrups)
            : spot.Member.Reinforcement?.Stirrups;
        var section = new ReinforcedSection(shape, bars)
        {
            Layer = layer,
            Bond = 1 - BondLoss.Of(row),
            Stirrups = stirrups,
            StirrupLoss = StirrupLoss(spot, stirrups, bars),
        };
        spot.Found.IsDamaged |= section.IsDamaged;
        Remark(spot, section);
        return section;
    }

    public static bool HasStirrupReading(SurveyRow row) =>
        row.Has(Fields.StirrupLoss) || row.Has(Fields.StirrupDiameter);

    public static bool HasBarReading(SurveyRow row) =>
        row.Has(Fields.SectionLoss) || row.Has(Fields.BarLosses) || row.Has(Fields.BarDiameters);

    public static DamagedLayer Layer(SurveyRow row, List<Text> notes)
    {
        var (depth, dead, faces) = (row.Number(Fields.CorrosionDepth), row.Number(Fields.DeadDepth) ?? 0, Faces.None);
        foreach (var face in row.Choices(Fields.Faces))
        {
            faces |= FaceKeys.Parse(face);
        }

        if (dead > depth)
        {
            notes.Add(
                Text.Of(
                    $"The destroyed layer is deeper than the damaged one, so both are taken as {dead} mm.",
                    $"Разрушенный слой глубже повреждённого, поэтому оба приняты равными {dead} мм."
                )
            );
        }

        return new(Math.Max(depth ?? 0, dead), dead, faces == Faces.None ? Faces.All : faces);
    }

    private static double? Greater(double? a, double? b) => a is null || b > a ? b : a;

    /// <summary>Gives each bar the worst of its readings.</summary>
    private static void Corrode(Spot spot, SectionBar[] bars, double shift)
    {
        var row = spot.Row;
        var (losses, diameters) = (
            PerBar(row, Fields.BarLosses, bars.Length),
            PerBar(row, Fields.BarDiameters, bars.Length)
        );
        var hasHairlines = row.Choices(Fields.Defects).Contains(DefectNames.HairlineCracks);
        var (common, factor) = (row.Number(Fields.SectionLoss) ?? 0, row.Number(Fields.BarStrengthFactor));
        for (var i = 0; i < bars.Length; i++)
        {
            var loss = Math.Max(
                Math.Max(common, losses.Count == 0 ? 0 : losses[i % losses.Count]) / 100,
                diameters.Count == 0
                    ? 0
                    : MeasuredLoss(bars[i].Diameter, diameters[i % diameters.Count], Fields.BarDiameters)
            );
            var strength = loss > 0 && factor is { } typed ? typed : BarCorrosion.Strength(loss);
            bars[i] = bars[i] with
            {
                Y = bars[i].Y + shift,
                Loss = loss,
                Strength = hasHairlines ? Math.Min(strength, HairlineShare / (1 - loss)) : strength,
            };
        }

        // Rounded, so that a loss typed exactly at a category's limit stays there.
        spot.Found.SectionLossPct = HasBarReading(row) ? Math.Round(100 * WorstHalfLoss(bars), 9) : null;
    }

    /// <summary>The loss of all the bars, or of those in one half if that is more: sound top bars must not hide rusted bottom ones.</summary>
    private static double WorstHalfLoss(SectionBar[] bars)
    {
        return Math.Max(Loss(0, 0), Math.Max(Math.Max(Loss(0, 1), Loss(0, -1)), Math.Max(Loss(1, 0), Loss(-1, 0))));

        double Loss(int towardsX, int towardsY)
        {
            double area = 0,
                lost = 0;
            foreach (var bar in bars)
            {
                if ((towardsX, towardsY) == (0, 0) || (towardsX * bar.X) + (towardsY * bar.Y) > bar.Diameter)
                {
                    (area, lost) = (area + bar.SoundArea, lost + (bar.Loss * bar.SoundArea));
                }
            }

            return area > 0 ? lost / area : 0;
        }
    }

    private static IReadOnlyList<double> PerBar(SurveyRow row, Field field, int count) =>
        row.Numbers(field) is var values && (values.Count <= 1 || values.Count == count)
            ? values
            : throw new CannotAssessException(
                Text.Of(
                    $"{field.Key} has {values.Count} values for {count} bars. {field.Help}",
                    $"В поле {field.Key} значений: {values.Count}, а стержней: {count}. {field.Help}"
                ),
                field
            );

    private static double MeasuredLoss(double nominal, double measured, Field field) =>
        measured <= Oversize * nominal
            ? BarCorrosion.Loss(nominal, (nominal - measured) / 2)
            : throw new CannotAssessException(
                Text.Of(
                    $"A measured diameter of {measured} mm is over the bar's nominal {nominal} mm. {field.Help}",
                    $"Измеренный диаметр {measured} мм больше номинального {nominal} мм. {field.Help}"
                ),
                field
            );

    private static double StirrupLoss(Spot spot, Stirrups? stirrups, SectionBar[] bars)
    {
        var row = spot.Row;
        if (HasStirrupReading(row))
        {
            var measured = row.Number(Fields.StirrupDiameter);
            if (measured is not null && stirrups is not { Legs: > 0 })
            {
                spot.Found.Gaps.Add(
                    new(
                        "The stirrups' measured diameter cannot be used without their nominal one. Enter the stirrups.",
                        "Остаточный диаметр хомутов нельзя учесть без номинального. Укажите хомуты."
                    )
                );
                measured = null;
            }

            var loss = Math.Max(
                row.Number(Fields.StirrupLoss) / 100 ?? 0,
                measured is { } left ? MeasuredLoss(stirrups!.Diameter, left, Fields.StirrupDiameter) : 0
            );
            if (loss >= StirrupsGone)
            {
                spot.Found.Signs.Add(
                    new(
                        SignKind.StirrupsLost,
                        Text.Of(
                            $"The stirrups have lost {100 * loss:0} % of their area and no longer hold the bars or an inclined crack.",
                            $"Хомуты потеряли {100 * loss:0} % сечения и не удерживают стержни и наклонную трещину."
                        )
                    )
                );
            }

            return loss;
        }

        // Stirrups lie outside the bars, so they have rusted at least as deep.
        var penetration = 0.0;
        foreach (var bar in bars)
        {
            penetration = Math.Max(penetration, BarCorrosion.Penetration(bar.Diameter, bar.Loss));
        }

        return stirrups is { Legs: > 0 } ? BarCorrosion.Loss(stirrups.Diameter, penetration) : 0;
    }

    private static void Remark(Spot spot, ReinforcedSection section)
    {
        var (row, layer) = (spot.Row, section.Layer);
        if (layer.Depth > 0 && !row.Has(Fields.Faces))
        {
            spot.Found.Assumptions.Add(
                new("The concrete is taken as damaged on all faces.", "Бетон принят повреждённым по всем граням.")
            );
        }

        if (!HasBarReading(row) && section.IsDamaged)
        {
            spot.Found.Assumptions.Add(
                new(
                    "The bars' loss was not measured; they are taken at their full area.",
                    "Потеря сечения стержней не измерялась; принята их полная площадь."
                )
            );
        }

        if (section.Bond < 1)
        {
            spot.Found.Notes.Add(
                Text.Of(
                    $"Lost bond costs the normal section {100 * (1 - section.Bond):0} % of its capacity (RD 153-34.1-21.326-2001).",
                    $"Из-за нарушения сцепления несущая способность нормального сечения снижена на {100 * (1 - section.Bond):0} % (РД 153-34.1-21.326-2001)."
                )
            );
        }

        if (
            layer.Dead > 0
            && Array.Exists(section.Bars, bar => section.Shape.DepthOf(bar.X, bar.Y, layer.Faces) < layer.Dead)
        )
        {
            spot.Found.Signs.Add(
                new(
                    SignKind.BondLost,
                    new(
                        "The destroyed layer reaches past the bars' centres, so the bond that the calculation relies on is in doubt.",
                        "Разрушенный слой заходит за центры стержней, поэтому сцепление, принятое в расчёте, не обеспечено."
                    )
                )
            );
        }
    }

    private static CannotAssessException WithoutBars(Spot spot, ReinforcedSection concrete)
    {
        spot.Found.ConcreteLossPct = 100 * (1 - (concrete.Concrete().Area / concrete.Shape.Area));
        return new(
            new(
                "The reinforcement is unknown. Enter bars, or bars_bottom and bars_top, with rebar and a_mm.",
                "Армирование неизвестно. Заполните bars либо bars_bottom и bars_top, а также rebar и a_mm."
            )
        );
    }
}
