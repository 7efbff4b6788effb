using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>A member's concrete and bars: their classes, and the measured strengths that replace the classes' own.</summary>
/// <param name="Row">The spot's cells.</param>
/// <param name="Concrete">The named class, or the one that goes with a measured Rb.</param>
/// <param name="Bars">Null when Rs is measured and no class is known.</param>
/// <param name="Stirrups">The stirrups' class.</param>
/// <param name="GammaB">The product of the concrete's service factors.</param>
internal sealed record MemberMaterials(
    SurveyRow Row,
    ConcreteClass Concrete,
    RebarClass? Bars,
    RebarClass Stirrups,
    double GammaB
)
{
    /// <summary>No class has a higher compressive strength: the concrete crushes first.</summary>
    private const double HighestRsc = 500;

    private static readonly Text Measured = new("measured", "по измерениям");
    private static readonly Text ConcreteTables = new(
        "SP 63.13330.2018, tables 6.7, 6.8, 6.11",
        "СП 63.13330.2018, таблицы 6.7, 6.8, 6.11"
    );

    public static MemberMaterials Read(Spot spot)
    {
        var row = spot.Row;
        var (concrete, bars) = (ReadConcrete(spot), ReadBars(spot));
        var stirrups = row.Words(Fields.StirrupRebar) is { } name
            ? Edition(spot, name) ?? throw UnknownBars(name, Fields.StirrupRebar)
            : RebarClass.Editions("A240")[0];

        // SP 63.13330.2018, 6.1.12: γb1 is 0.9 under long-term load alone.
        var gamma = row.Number(Fields.GammaB)
            ?? (row.Number(Fields.LongTermShare) > 90 && !row.Has(Fields.Rb) ? 0.9 : 1);
        if (!row.Has(Fields.GammaB) && !row.Has(Fields.Rb))
        {
            spot.Found.Assumptions.Add(
                Text.Of(
                    $"The concrete's service factor is taken as γb = {gamma}.",
                    $"Коэффициент условий работы бетона принят γb = {gamma}."
                )
            );
        }

        if (row.Number(Fields.GammaC) < 1)
        {
            spot.Found.Notes.Add(
                new(
                    "gamma_c is for steel and was not used. The service factor of concrete is gamma_b.",
                    "Поле gamma_c относится к стали и не учтено. Коэффициент условий работы бетона задаётся в gamma_b."
                )
            );
        }

        return new(row, concrete, bars, stirrups, gamma);
    }

    /// <summary>A special situation takes the classes' normative strengths. Measured ones stand in either.</summary>
    public Strengths In(bool special)
    {
        var rs = Row.Number(Fields.Rs) ?? (special ? Bars!.Rsn : Bars!.Rs);
        var rsc = Row.Number(Fields.Rsc) ?? (special || Row.Has(Fields.Rs) ? Math.Min(rs, HighestRsc) : Bars!.Rsc);
        return new(
            GammaB * (Row.Number(Fields.Rb) ?? (special ? Concrete.Rbn : Concrete.Rb)),
            GammaB * (Row.Number(Fields.Rbt) ?? (special && !Row.Has(Fields.Rb) ? Concrete.Rbtn : Concrete.Rbt)),
            Row.Number(Fields.Eb) ?? Concrete.Eb,
            rs,
            rsc,
            Row.Number(Fields.Rsw)
                ?? (special ? Math.Max(Stirrups.Rsw, Math.Min(0.8 * Stirrups.Rsn, 300)) : Stirrups.Rsw)
        )
        {
            HasPlateau = Bars?.HasPlateau ?? true,
        };
    }

    public void Explain(Trace trace, Strengths strengths)
    {
        trace.Given("γb", GammaB);
        trace.Given("Rb", strengths.Rb, Unit.Megapascal, Row.Has(Fields.Rb) ? Measured : ConcreteTables);
        trace.Given("Eb", strengths.Eb, Unit.Megapascal, Row.Has(Fields.Eb) ? Measured : ConcreteTables);
        foreach (
            var (symbol, value, field) in new[] { ("Rs", strengths.Rs, Fields.Rs), ("Rsc", strengths.Rsc, Fields.Rsc) }
        )
        {
            var tabulated = Row.Has(field) || Row.Has(Fields.Rs) ? null : Bars;
            trace.Given(
                symbol,
                value,
                Unit.Megapascal,
                tabulated?.Source ?? Measured,
                tabulated is { IsVerified: false } ? Provenance.Unverified : Provenance.Verified
            );
        }
    }

    public static ConcreteClass ReadConcrete(Spot spot)
    {
        var name = spot.Row.Words(Fields.Material);
        var named = name is null ? null : ConcreteClass.InName(name);
        if (spot.Row.Number(Fields.Rb) is { } rb)
        {
            if (!spot.Row.Has(Fields.Rbt) || !spot.Row.Has(Fields.Eb))
            {
                spot.Found.Assumptions.Add(
                    new(
                        "Where Rbt or Eb is not measured, it is that of a class with the measured Rb, and no higher than the named class's.",
                        "Неизмеренные Rbt и Eb приняты как для класса с измеренным Rb, но не выше, чем для указанного класса."
                    )
                );
            }

            return named is not null && ConcreteClass.Of(named.Number) is { } stated && stated.Rb <= rb
                ? stated
                : ConcreteClass.WithStrength(rb);
        }

        var (number, source) =
            named is not null ? (named.Number, named.IsConverted ? Text.Of($"for “{name}”", $"для «{name}»") : null)
            : spot.Member.AssetStrength is { } asset and >= 10
                ? (
                    ConcreteClass.RoundDown(asset + 0.05),
                    Text.Of($"from the model's strength of {asset} MPa", $"по прочности {asset} МПа из модели")
                )
            : spot.Defaults.Concrete is { } fallback && ConcreteClass.InName(fallback) is { } usual
                ? (usual.Number, new Text("the survey's default", "общее значение для обследования"))
            : throw new CannotAssessException(
                new(
                    "The concrete's class is unknown. Enter it as the material (B25, М300), or enter rb_mpa.",
                    "Класс бетона неизвестен. Укажите его в поле материала (B25, М300) или заполните rb_mpa."
                )
            );
        if (source is not null)
        {
            spot.Found.Assumptions.Add(
                Text.Of($"The concrete is taken as B{number}: {source}.", $"Принят бетон класса B{number}: {source}.")
            );
        }

        return ConcreteClass.Of(number)
            ?? throw new CannotAssessException(
                Text.Of(
                    $"Class B{number} is outside B10-B60. Enter rb_mpa, rbt_mpa and eb_mpa.",
                    $"Класс B{number} вне диапазона B10–B60. Заполните rb_mpa, rbt_mpa и eb_mpa."
                )
            );
    }

    private static RebarClass? ReadBars(Spot spot)
    {
        var typed = spot.Row.Words(Fields.Rebar);

        // The model's own bars know better than a default for the whole survey.
        var modelled =
            typed is null || ReferenceEquals(typed, spot.Defaults.Row.Words(Fields.Rebar))
                ? spot.Member.Reinforcement?.Grade
                : null;
        var bars = (modelled is null ? null : Edition(spot, modelled)) ?? (typed is null ? null : Edition(spot, typed));
        return bars is not null || spot.Row.Has(Fields.Rs)
            ? bars
            : throw (
                typed is not null
                    ? UnknownBars(typed, Fields.Rebar)
                    : new(
                        new(
                            "The bars' class is unknown. Enter rebar (A400, А-III) or rs_mpa.",
                            "Класс арматуры неизвестен. Заполните rebar (A400, А-III) или rs_mpa."
                        )
                    )
            );
    }

    /// <summary>SP 13-102-2003, 8.3.10: a Soviet class's strength depends on the year built.</summary>
    private static RebarClass? Edition(Spot spot, string name)
    {
        var (editions, year) = (RebarClass.Editions(name), spot.Row.Number(Fields.YearBuilt));
        if (editions.Length > 1 && year is null && !spot.Row.Has(Fields.Rs))
        {
            spot.Found.Assumptions.Add(
                Text.Of(
                    $"The year built is unknown, so {editions[0].Name} takes its oldest and lowest strength.",
                    $"Год постройки неизвестен, поэтому для {editions[0].Name} принято самое раннее, наименьшее сопротивление."
                )
            );
        }

        return Array.FindLast(editions, edition => edition.Since <= (year ?? 0));
    }

    private static CannotAssessException UnknownBars(string name, Field field) =>
        new(
            Text.Of(
                $"“{name}” is not a known bar class. Enter one of {RebarClass.Names}, or the measured strength.",
                $"Класс арматуры «{name}» неизвестен. Укажите один из {RebarClass.Names} или измеренное сопротивление."
            ),
            field
        );
}
