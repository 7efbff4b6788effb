using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Turns a spot's cells into a damaged section, and records what the readings alone show.</summary>
internal static class SectionReader
{
    public static ReinforcedSection Read(Spot spot)
    {
        // The readings come first: they may decide the category even if the section cannot be read.
        var found = spot.Found;
        var layer = DamageReader.Layer(spot);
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
        var stirrups = Stirrups(spot);
        var section = new ReinforcedSection(shape, bars)
        {
            Layer = layer,
            Bond = 1 - BondLoss.Of(spot.Row),
            Stirrups = stirrups,
            StirrupLoss = DamageReader.StirrupLoss(spot, stirrups, bars),
        };
        found.IsDamaged |= section.IsDamaged;
        Remark(spot, section);
        return section;
    }

    private static Stirrups? Stirrups(Spot spot)
    {
        if (spot.Row.Words(Fields.Stirrups) is not { } typed)
        {
            return spot.Member.Reinforcement?.Stirrups;
        }

        return Notation.Stirrups(typed) ?? throw BarLayout.Unreadable(typed, Fields.Stirrups);
    }

    private static void Remark(Spot spot, ReinforcedSection section)
    {
        var found = spot.Found;
        var layer = section.Layer;
        if (layer.Depth > 0 && !spot.Row.Has(Fields.Faces))
        {
            found.Assumptions.Add(
                new("The concrete is taken as damaged on all faces.", "Бетон принят повреждённым по всем граням.")
            );
        }

        if (!DamageReader.HasBarReading(spot.Row) && section.IsDamaged)
        {
            found.Assumptions.Add(BarsTakenWhole());
        }

        if (section.Bond < 1)
        {
            found.Notes.Add(BondCosts(100 * (1 - section.Bond)));
        }

        if (
            layer.Dead > 0
            && Array.Exists(section.Bars, bar => section.Shape.DepthOf(bar.X, bar.Y, layer.Faces) < layer.Dead)
        )
        {
            found.Signs.Add(new(SignKind.BondLost, PastCentres()));
        }
    }

    private static Text NoBars() =>
        new(
            "The reinforcement is unknown. Enter bars, or bars_bottom and bars_top, with rebar and a_mm.",
            "Армирование неизвестно. Заполните bars либо bars_bottom и bars_top, а также rebar и a_mm."
        );

    private static Text BarsTakenWhole() =>
        new(
            "The bars' loss was not measured; they are taken at their full area.",
            "Потеря сечения стержней не измерялась; принята их полная площадь."
        );

    private static Text BondCosts(double loss) =>
        Text.Of(
            $"Lost bond costs the normal section {loss:0} % of its capacity (RD 153-34.1-21.326-2001).",
            $"Из-за нарушения сцепления несущая способность нормального сечения снижена на {loss:0} % (РД 153-34.1-21.326-2001)."
        );

    private static Text PastCentres() =>
        new(
            "The destroyed layer reaches past the bars' centres, so the bond that the calculation relies on is in doubt.",
            "Разрушенный слой заходит за центры стержней, поэтому сцепление, принятое в расчёте, не обеспечено."
        );
}
