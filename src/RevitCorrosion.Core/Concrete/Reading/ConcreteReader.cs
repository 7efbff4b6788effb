using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Settles the concrete's class and its service factor.</summary>
internal static class ConcreteReader
{
    /// <summary>With more of the load lasting than this, γb1 on that part costs more than the rest adds.</summary>
    private const double LastingPct = 90;

    /// <summary>The named class, or the one that goes with a measured Rb.</summary>
    public static ConcreteClass Class(Spot spot)
    {
        var name = spot.Row.Words(Fields.Material);
        var named = name is null ? null : ConcreteClass.InName(name);
        if (spot.Row.Number(Fields.Rb) is { } rb)
        {
            return Measured(spot, rb, named is null ? null : ConcreteClass.Of(named.Number));
        }

        var number = named?.Number ?? Unnamed(spot);
        if (named is { IsConverted: true })
        {
            spot.Found.Assumptions.Add(TakenAs(number, Text.Of($"for “{name}”", $"для «{name}»")));
        }

        return ConcreteClass.Of(number) ?? throw new CannotAssessException(OutsideTable(number));
    }

    /// <summary>The product of the factors of SP 63.13330.2018, 6.1.12.</summary>
    public static double ServiceFactor(Spot spot)
    {
        var row = spot.Row;
        if (row.Number(Fields.GammaC) < 1)
        {
            spot.Found.Notes.Add(GammaCUnused());
        }

        // A measured Rb is a design value, used as given.
        if (row.Has(Fields.GammaB) || row.Has(Fields.Rb))
        {
            return row.Number(Fields.GammaB) ?? 1;
        }

        var gamma = row.Number(Fields.LongTermShare) > LastingPct ? Sp63.GammaB1 : 1;
        spot.Found.Assumptions.Add(FactorTaken(gamma));
        return gamma;
    }

    private static ConcreteClass Measured(Spot spot, double rb, ConcreteClass? named)
    {
        if (!spot.Row.Has(Fields.Rbt) || !spot.Row.Has(Fields.Eb))
        {
            spot.Found.Assumptions.Add(FollowMeasured());
        }

        return named is not null && named.Rb <= rb ? named : ConcreteClass.WithStrength(rb);
    }

    private static double Unnamed(Spot spot)
    {
        if (spot.Member.AssetStrength is { } asset and >= 10)
        {
            var number = ConcreteClass.RoundDown(asset + 0.05);
            var source = Text.Of($"from the model's strength of {asset} MPa", $"по прочности {asset} МПа из модели");
            spot.Found.Assumptions.Add(TakenAs(number, source));
            return number;
        }

        if (spot.Defaults.Concrete is { } fallback && ConcreteClass.InName(fallback) is { } usual)
        {
            spot.Found.Assumptions.Add(
                TakenAs(usual.Number, new("the survey's default", "общее значение для обследования"))
            );
            return usual.Number;
        }

        throw new CannotAssessException(NoClass());
    }

    private static Text TakenAs(double number, Text source) =>
        Text.Of($"The concrete is taken as B{number}: {source}.", $"Принят бетон класса B{number}: {source}.");

    private static Text NoClass() =>
        new(
            "The concrete's class is unknown. Enter it as the material (B25, М300), or enter rb_mpa.",
            "Класс бетона неизвестен. Укажите его в поле материала (B25, М300) или заполните rb_mpa."
        );

    private static Text OutsideTable(double number) =>
        Text.Of(
            $"Class B{number} is outside B10-B60. Enter rb_mpa, rbt_mpa and eb_mpa.",
            $"Класс B{number} вне диапазона B10–B60. Заполните rb_mpa, rbt_mpa и eb_mpa."
        );

    private static Text FollowMeasured() =>
        new(
            "Where Rbt or Eb is not measured, it is that of a class with the measured Rb, and no higher than the named class's.",
            "Неизмеренные Rbt и Eb приняты как для класса с измеренным Rb, но не выше, чем для указанного класса."
        );

    private static Text FactorTaken(double gamma) =>
        Text.Of(
            $"The concrete's service factor is taken as γb = {gamma}.",
            $"Коэффициент условий работы бетона принят γb = {gamma}."
        );

    private static Text GammaCUnused() =>
        new(
            "gamma_c is for steel and was not used. The service factor of concrete is gamma_b.",
            "Поле gamma_c относится к стали и не учтено. Коэффициент условий работы бетона задаётся в gamma_b."
        );
}
