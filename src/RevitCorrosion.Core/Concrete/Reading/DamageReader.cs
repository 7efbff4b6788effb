using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Reads the measured damage of the bars and the stirrups.</summary>
internal static class DamageReader
{
    /// <summary>Hairline cracks cost the bars 5 % of their force, unless their loss already costs more. RD 153-34.1-21.326-2001.</summary>
    private const double HairlineShare = 0.95;

    private const double StirrupsGone = 0.5;

    public static bool HasStirrupReading(SurveyRow row) =>
        row.Has(Fields.StirrupLoss) || row.Has(Fields.StirrupDiameter);

    public static bool HasBarReading(SurveyRow row) =>
        row.Has(Fields.SectionLoss) || row.Has(Fields.BarLosses) || row.Has(Fields.BarDiameters);

    /// <summary>Where along a member its damage lies, in mm; the whole length unless the row says less.</summary>
    public static Place Along(SurveyRow row, double length)
    {
        var typed = PlaceReader.AsTyped(row);
        var place = new Place(typed?.From ?? 0, Math.Min(typed?.To ?? length, length));
        return place.From <= place.To ? place : throw new CannotAssessException(BadPlace(), Fields.SpotFrom);
    }

    /// <summary>What the readings say before the section is known.</summary>
    public static void NoteReadings(Spot spot, DamagedLayer layer)
    {
        var row = spot.Row;
        var found = spot.Found;
        found.SectionLossPct = row.Number(Fields.SectionLoss);
        if (row.Numbers(Fields.BarLosses) is { Count: > 0 } each)
        {
            found.SectionLossPct = Math.Max(found.SectionLossPct ?? 0, each.Average());
        }

        found.IsDamaged |= layer.Depth > 0 || found.SectionLossPct > 0 || row.Number(Fields.StirrupLoss) > 0;
        if (row.Has(Fields.WebThickness) || row.Has(Fields.FlangeThickness) || row.Has(Fields.WallThickness))
        {
            found.Gaps.Add(ThicknessIsForSteel());
        }
    }

    /// <summary>Gives each bar the worst of its readings.</summary>
    public static SectionBar[] Corrode(Spot spot, SectionBar[] sound)
    {
        var row = spot.Row;
        var measured =
            row.Has(Fields.BarLosses) || row.Has(Fields.BarDiameters) ? OpenedBars.Losses(spot, sound) : null;
        var common = (row.Number(Fields.SectionLoss) ?? 0) / 100;
        var bars = new SectionBar[sound.Length];
        for (var i = 0; i < bars.Length; i++)
        {
            bars[i] = Corroded(row, sound[i], Math.Max(common, measured?[i] ?? 0));
        }

        // A bar that carries nothing at its deepest pit is as good as severed.
        var severed = bars.Count(bar => BarCorrosion.AtPit(bar.Loss) == 0);
        if (severed > 0 && severed < bars.Length)
        {
            spot.Found.Signs.Add(new(SignKind.BarsSevered, Severed(severed)));
        }

        // Rounded, so that a loss typed exactly at a category's limit stays there.
        spot.Found.SectionLossPct = HasBarReading(row) ? Math.Round(100 * WorstHalfLoss(bars), 9) : null;
        return bars;
    }

    public static SectionBar Corroded(SurveyRow row, SectionBar bar, double loss)
    {
        var strength =
            loss > 0 && row.Number(Fields.BarStrengthFactor) is { } typed ? typed : BarCorrosion.Strength(loss);
        if (BondLoss.ShowsRust(row))
        {
            strength = Math.Min(strength, HairlineShare / (1 - loss));
        }

        return bar with
        {
            Loss = loss,
            Strength = strength,
        };
    }

    public static double StirrupLoss(Spot spot, Stirrups? stirrups, SectionBar[] bars)
    {
        var row = spot.Row;
        var nominal = stirrups is { Legs: > 0 } ? stirrups.Diameter : 0;
        if (!HasStirrupReading(row))
        {
            return BarCorrosion.OfStirrups(stirrups, bars);
        }

        var loss = (row.Number(Fields.StirrupLoss) ?? 0) / 100;
        if (row.Number(Fields.StirrupDiameter) is { } measured)
        {
            if (nominal > 0)
            {
                loss = Math.Max(loss, OpenedBars.MeasuredLoss(nominal, measured, Fields.StirrupDiameter));
            }
            else
            {
                spot.Found.Gaps.Add(NoNominalStirrups());
            }
        }

        spot.Found.StirrupLossPct = 100 * loss;
        if (loss >= StirrupsGone)
        {
            spot.Found.Signs.Add(new(SignKind.StirrupsLost, StirrupsLost(100 * loss)));
        }

        return loss;
    }

    /// <summary>The loss of all the bars, or of those in one half if that is more: sound top bars must not hide rusted bottom ones.</summary>
    private static double WorstHalfLoss(SectionBar[] bars)
    {
        var topOrBottom = Math.Max(LossOf(bar => bar.Y > bar.Diameter), LossOf(bar => -bar.Y > bar.Diameter));
        var leftOrRight = Math.Max(LossOf(bar => bar.X > bar.Diameter), LossOf(bar => -bar.X > bar.Diameter));
        return Math.Max(LossOf(_ => true), Math.Max(topOrBottom, leftOrRight));

        double LossOf(Func<SectionBar, bool> isCounted)
        {
            var area = 0.0;
            var lost = 0.0;
            foreach (var bar in bars)
            {
                if (isCounted(bar))
                {
                    area += bar.SoundArea;
                    lost += bar.Loss * bar.SoundArea;
                }
            }

            return area > 0 ? lost / area : 0;
        }
    }

    private static Text Severed(int count) =>
        Text.Of(
            $"Bars that are severed or rusted through: {count} (residual-life method, table Б.3, line 4).",
            $"Оборванных или проржавевших насквозь стержней: {count} (методика оценки остаточного ресурса, таблица Б.3, строка 4)."
        );

    private static Text BadPlace() =>
        new(
            "The corrosion spot must start before it ends, and within the member.",
            "Очаг коррозии должен начинаться раньше, чем заканчивается, и в пределах элемента."
        );

    private static Text ThicknessIsForSteel() =>
        new(
            "Thickness readings apply to steel only. For concrete enter the damaged depth, the bars' loss or their measured diameter.",
            "Замеры толщины относятся только к стали. Для железобетона укажите глубину повреждения, потерю сечения или остаточный диаметр стержней."
        );

    private static Text NoNominalStirrups() =>
        new(
            "The stirrups' measured diameter cannot be used without their nominal one. Enter the stirrups.",
            "Остаточный диаметр хомутов нельзя учесть без номинального. Укажите хомуты."
        );

    private static Text StirrupsLost(double loss) =>
        Text.Of(
            $"The stirrups have lost {loss:0} % of their area and no longer hold the bars or an inclined crack.",
            $"Хомуты потеряли {loss:0} % сечения и не удерживают стержни и наклонную трещину."
        );
}
