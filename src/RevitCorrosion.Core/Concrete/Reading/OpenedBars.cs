using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Matches readings to bars. A surveyor seldom opens them all, and those left closed lose the mean share of the others.</summary>
internal static class OpenedBars
{
    /// <summary>Rust and ribs make a sound bar measure a little over its nominal size.</summary>
    private const double Oversize = 1.2;

    /// <summary>Bars whose heights differ by less than this, in mm, are one row.</summary>
    private const double RowTolerance = 5;

    /// <summary>Each bar's share of area lost, by the worse of the two lists.</summary>
    public static double[] Losses(Spot spot, SectionBar[] bars)
    {
        var listed = Completed(spot, bars, ByLosses(spot, bars));
        var gauged = Completed(spot, bars, ByDiameters(spot, bars));
        return [.. listed.Zip(gauged, Math.Max)];
    }

    public static double MeasuredLoss(double nominal, double measured, Field field) =>
        measured <= Oversize * nominal
            ? BarCorrosion.Loss(nominal, (nominal - measured) / 2)
            : throw new CannotAssessException(OverNominal(field, measured, nominal), field);

    /// <summary>Null for a bar that has no reading.</summary>
    private static double?[] ByLosses(Spot spot, SectionBar[] bars)
    {
        var losses = spot.Row.Numbers(Fields.BarLosses);
        if (losses.Count > 1 && !IsInOrder(spot, bars, losses.Count))
        {
            throw new CannotAssessException(WrongCount(Fields.BarLosses, losses.Count, bars.Length), Fields.BarLosses);
        }

        return losses.Count == 1
            ? [.. bars.Select(_ => losses[0] / 100)]
            : InOrder(bars, losses, (_, loss) => loss / 100);
    }

    /// <inheritdoc cref="ByLosses"/>
    private static double?[] ByDiameters(Spot spot, SectionBar[] bars)
    {
        var field = Fields.BarDiameters;
        var diameters = spot.Row.Numbers(field);
        if (diameters.Count > bars.Length)
        {
            throw new CannotAssessException(WrongCount(field, diameters.Count, bars.Length), field);
        }

        if (diameters.Count == 0 || (diameters.Count > 1 && IsInOrder(spot, bars, diameters.Count)))
        {
            return InOrder(bars, diameters, (bar, measured) => MeasuredLoss(bar.Diameter, measured, field));
        }

        // Which bars were opened is not known, so the least reading serves every bar that is thick enough to have given them.
        var thickest = bars.Max(bar => bar.Diameter);
        if (diameters.Max() > Oversize * thickest)
        {
            throw new CannotAssessException(OverNominal(field, diameters.Max(), thickest), field);
        }

        if (diameters.Count > 1)
        {
            spot.Found.Assumptions.Add(LeastTaken(diameters.Min()));
        }

        return Array.ConvertAll(bars, double? (bar) =>
            diameters.Max() <= Oversize * bar.Diameter ? MeasuredLoss(bar.Diameter, diameters.Min(), field) : null
        );
    }

    /// <summary>Whether there is a reading for every bar, or for every bar of a beam's bottom row.</summary>
    private static bool IsInOrder(Spot spot, SectionBar[] bars, int count) =>
        count == bars.Length
        || (spot.Kind == MemberKind.Beam && count == bars.Count(bar => Math.Abs(bar.Y - bars[0].Y) < RowTolerance));

    private static double?[] InOrder(
        SectionBar[] bars,
        IReadOnlyList<double> readings,
        Func<SectionBar, double, double> loss
    ) => [.. bars.Select(double? (bar, i) => i < readings.Count ? loss(bar, readings[i]) : null)];

    private static double[] Completed(Spot spot, SectionBar[] bars, double?[] losses)
    {
        var mean = losses.Average() ?? 0;
        var opened = losses.Count(loss => loss is not null);
        if (opened > 0 && opened < bars.Length)
        {
            spot.Found.Assumptions.Add(OthersAlike(opened, 100 * mean));
        }

        return Array.ConvertAll(losses, loss => loss ?? mean);
    }

    private static Text LeastTaken(double diameter) =>
        Text.Of(
            $"There are fewer diameters than bars, so the least, {diameter} mm, is taken for all the bars of that size.",
            $"Замеров диаметра меньше, чем стержней, поэтому для всех стержней этого размера принят наименьший, {diameter} мм."
        );

    private static Text OthersAlike(int opened, double loss) =>
        Text.Of(
            $"The readings are taken as those of {opened} of the bars: the bottom row, or the thickest. The others are taken to have lost the same share, {loss:0.#} %.",
            $"Замеры отнесены к части стержней ({opened} шт.): к нижнему ряду или к самым толстым. Для остальных принята та же потеря сечения, {loss:0.#} %."
        );

    private static Text WrongCount(Field field, int values, int bars) =>
        Text.Of(
            $"{field.Key} has {values} values for {bars} bars. {field.Help}",
            $"В поле {field.Key} значений: {values}, а стержней: {bars}. {field.Help}"
        );

    private static Text OverNominal(Field field, double measured, double nominal) =>
        Text.Of(
            $"A measured diameter of {measured} mm is over the bar's nominal {nominal} mm. {field.Help}",
            $"Измеренный диаметр {measured} мм больше номинального {nominal} мм. {field.Help}"
        );
}
