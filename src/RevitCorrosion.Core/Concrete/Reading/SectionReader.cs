using RevitCorrosion.Core.Concrete.Shapes;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Turns a spot's cells into a damaged section, and records what the readings alone show.</summary>
internal static class SectionReader
{
    public static ReinforcedSection Read(Spot spot)
    {
        // The readings come first: they may decide the category even if the section cannot be read.
        var found = spot.Found;
        var layer = LayerReader.Read(spot);
        DamageReader.NoteReadings(spot, layer);

        var whole = ShapeReader.Read(spot);
        found.Area = whole.Area;
        var shape = ShapeReader.Effective(whole, spot);
        var bars = BarLayout.Read(spot, whole);
        if (bars.Length == 0)
        {
            var plain = new ReinforcedSection(whole, bars) { Layer = layer };
            found.ConcreteLossPct = 100 * (1 - (plain.Concrete().Area / whole.Area));
            throw new CannotAssessException(NoBars());
        }

        var shift = whole.CentroidY - shape.CentroidY;
        bars = DamageReader.Corrode(spot, Array.ConvertAll(bars, bar => bar with { Y = bar.Y + shift }));
        var stirrups = TieReader.Read(spot);
        var shortfall = CoverShortfall(spot.Row, shape, bars);
        var isBared = layer.Dead > 0 && LayerReader.BaresBars(spot, shape, bars, shortfall);
        var section = new ReinforcedSection(shape, bars)
        {
            Layer = layer,
            Bond =
                1 - Math.Max(BondLoss.Of(spot.Row), isBared && StretchesBars(spot, shape) ? BondLoss.WithoutCover : 0),
            Stirrups = stirrups,
            StirrupLoss = DamageReader.StirrupLoss(spot, stirrups, bars),
            Carbonation = spot.Row.Has(Fields.Carbonation) ? spot.Row.Numbers(Fields.Carbonation).Max() : 0,
            CoverShortfall = shortfall,
        };
        found.IsDamaged |= section.IsDamaged;
        Remark(spot, section);
        section = BarClassReader.WithoutWeakHangers(spot, TieReader.WithLooseBars(spot, section));
        section = UnmeasuredRust.Suppose(spot, section);
        return SplitsCover(spot, shape) ? SplitCover.Apply(section, (found.StirrupLossPct ?? 0) / 100) : section;
    }

    /// <summary>The bar law was fitted to beams, and holds what splitting costs them. A typed factor replaces the whole law.</summary>
    private static bool SplitsCover(Spot spot, ConcreteShape shape) =>
        !spot.Row.Has(Fields.BarStrengthFactor)
        && (spot.Kind == MemberKind.Column || spot.Loads.Any(load => load.N * shape.Height / 2 > Math.Abs(load.Mx)));

    private static double CoverShortfall(SurveyRow row, ConcreteShape shape, SectionBar[] bars) =>
        row.Has(Fields.Cover) ? Math.Max(0, BarExposure.LeastCover(shape, bars) - row.Numbers(Fields.Cover).Min()) : 0;

    /// <summary>Bond matters to stretched bars. A column compressed all over loses the dead layer, which is counted already.</summary>
    private static bool StretchesBars(Spot spot, ConcreteShape shape) =>
        spot.Kind == MemberKind.Beam
        || spot.Loads.Any(load => (Math.Abs(load.Mx) / shape.Height) + (Math.Abs(load.My) / shape.Width) > load.N / 6);

    private static void Remark(Spot spot, ReinforcedSection section)
    {
        var found = spot.Found;
        if (section.Layer.Depth > 0 && !spot.Row.Has(Fields.Faces))
        {
            found.Assumptions.Add(
                new("The concrete is taken as damaged on all faces.", "Бетон принят повреждённым по всем граням.")
            );
        }

        if (section.Bond < 1)
        {
            found.Notes.Add(BondCosts(100 * (1 - section.Bond)));
        }

        if (section.Carbonation > 0 && section.Carbonation >= BarExposure.LeastCover(section))
        {
            found.IsDamaged = true;
            found.Notes.Add(CarbonatedThrough(section.Carbonation, BarExposure.LeastCover(section)));
        }
    }

    private static Text NoBars() =>
        new(
            "The reinforcement is unknown. Enter bars, or bars_bottom and bars_top, with rebar and a_mm.",
            "Армирование неизвестно. Заполните bars либо bars_bottom и bars_top, а также rebar и a_mm."
        );

    private static Text CarbonatedThrough(double depth, double cover) =>
        Text.Of(
            $"Carbonation of {depth:0.#} mm has passed the cover of {cover:0.#} mm, which no longer protects the bars.",
            $"Карбонизация {depth:0.#} мм прошла защитный слой {cover:0.#} мм: он больше не защищает стержни."
        );

    private static Text BondCosts(double loss) =>
        Text.Of(
            $"Lost bond costs the normal section {loss:0} % of its capacity (RD 153-34.1-21.326-2001).",
            $"Из-за нарушения сцепления несущая способность нормального сечения снижена на {loss:0} % (РД 153-34.1-21.326-2001)."
        );
}
