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
        var isBared = layer.Dead > 0 && LayerReader.BaresBars(spot, shape, bars);
        var section = new ReinforcedSection(shape, bars)
        {
            Layer = layer,
            Bond =
                1 - Math.Max(BondLoss.Of(spot.Row), isBared && StretchesBars(spot, shape) ? BondLoss.WithoutCover : 0),
            Stirrups = stirrups,
            StirrupLoss = DamageReader.StirrupLoss(spot, stirrups, bars),
        };
        found.IsDamaged |= section.IsDamaged;
        Remark(spot, section);
        return UnmeasuredRust.Suppose(spot, TieReader.WithLooseBars(spot, section));
    }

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
    }

    private static Text NoBars() =>
        new(
            "The reinforcement is unknown. Enter bars, or bars_bottom and bars_top, with rebar and a_mm.",
            "Армирование неизвестно. Заполните bars либо bars_bottom и bars_top, а также rebar и a_mm."
        );

    private static Text BondCosts(double loss) =>
        Text.Of(
            $"Lost bond costs the normal section {loss:0} % of its capacity (RD 153-34.1-21.326-2001).",
            $"Из-за нарушения сцепления несущая способность нормального сечения снижена на {loss:0} % (РД 153-34.1-21.326-2001)."
        );
}
