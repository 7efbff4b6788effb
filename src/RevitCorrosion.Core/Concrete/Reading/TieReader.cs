using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Reads the stirrups, and which bars they keep from buckling.</summary>
internal static class TieReader
{
    /// <summary>Typed ones, else the model's, else the survey's default; null if unknown.</summary>
    public static Stirrups? Read(Spot spot)
    {
        if (spot.OriginOf(Fields.Stirrups) < Origin.Modelled && spot.Member.Reinforcement?.Stirrups is { } modelled)
        {
            spot.Outrank(Fields.Stirrups);
            return modelled;
        }

        if (spot.Row.Words(Fields.Stirrups) is not { } typed)
        {
            return null;
        }

        var stirrups = Notation.Stirrups(typed, out var hasTwo) ?? throw BarLayout.Unreadable(typed, Fields.Stirrups);
        if (hasTwo)
        {
            spot.Found.Assumptions.Add(WiderSpacing(stirrups.Spacing));
        }

        return stirrups;
    }

    /// <summary>A bar whose ties are missing or too far apart does not count in compression. SP 63.13330.2018, 10.3.14.</summary>
    public static ReinforcedSection WithLooseBars(Spot spot, ReinforcedSection section)
    {
        if (section.Stirrups is not { } ties)
        {
            return section;
        }

        var spacing = ties.Legs > 0 ? ties.Spacing : double.PositiveInfinity;
        var topShare = section.BarsOn(1).SoundArea / section.Shape.Area;
        var bottomShare = section.BarsOn(-1).SoundArea / section.Shape.Area;
        var bars = Array.ConvertAll(section.Bars, bar => bar with { IsLoose = spacing > Widest(bar) });
        var loose = Array.FindAll(bars, bar => bar.IsLoose && MayBeCompressed(bar));
        if (loose.Length > 0)
        {
            spot.Found.Notes.Add(ties.Legs > 0 ? TooSparse(spacing, loose.Min(Widest)) : NoTies());

            // In a column this is a defect even where the concrete carries the load; a beam's hangers need no ties.
            spot.Found.IsDamaged |= spot.Kind == MemberKind.Column;
        }

        return section with
        {
            Bars = bars,
        };

        double Widest(SectionBar bar)
        {
            var atTop = section.IsOn(1, bar) ? topShare : 0;
            return Sp63.WidestTieSpacing(bar.Diameter, section.IsOn(-1, bar) ? bottomShare : atTop);
        }

        bool MayBeCompressed(SectionBar bar) =>
            spot.Kind == MemberKind.Column || spot.Loads.Any(load => load.N > 0 || load.Mx * bar.Y > 0);
    }

    private static Text WiderSpacing(double spacing) =>
        Text.Of(
            $"Of the stirrups' two spacings the wider, {spacing} mm, is taken everywhere. To use the closer one, give it on a row with the forces at the support.",
            $"Из двух шагов хомутов везде принят больший, {spacing} мм. Чтобы учесть меньший, укажите его в строке с усилиями у опоры."
        );

    private static Text NoTies() =>
        new(
            "There are no ties, so the bars are not counted in compression (SP 63, 10.3.14).",
            "Хомутов нет, поэтому сжатая арматура в расчёте не учтена (СП 63, п. 10.3.14)."
        );

    private static Text TooSparse(double spacing, double widest) =>
        Text.Of(
            $"The ties are {spacing:0} mm apart, over the {widest:0} mm of SP 63, 10.3.14. The bars that they do not hold are not counted in compression.",
            $"Шаг хомутов {spacing:0} мм больше {widest:0} мм по п. 10.3.14 СП 63. Не закреплённые ими сжатые стержни в расчёте не учтены."
        );
}
