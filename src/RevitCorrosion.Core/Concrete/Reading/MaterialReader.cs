using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Settles a member's strengths from its classes, and from the measured values that replace the classes' own.</summary>
internal static class MaterialReader
{
    /// <summary>No class has a higher compressive strength: the concrete crushes first.</summary>
    private const double HighestRsc = 500;

    public static MemberMaterials Read(Spot spot)
    {
        var row = spot.Row;
        var concrete = ConcreteReader.Class(spot);
        var bars = Bars(spot);
        var stirrups = Stirrups(spot);
        var gamma = ConcreteReader.ServiceFactor(spot);
        var rsClass = row.Has(Fields.Rs) ? null : bars;
        return new(In(special: false), In(special: true), concrete, gamma)
        {
            RbOrigin = spot.OriginOf(Fields.Rb),
            EbOrigin = spot.OriginOf(Fields.Eb),
            RsClass = rsClass,
            RscClass = row.Has(Fields.Rsc) ? null : rsClass,
            CorrodedStrength = row.Number(Fields.BarStrengthFactor),
        };

        // A special situation takes the classes' normative strengths. Measured ones stand in either.
        Strengths In(bool special)
        {
            var rb = row.Number(Fields.Rb) ?? (special ? concrete.Rbn : concrete.Rb);
            var rbt = row.Number(Fields.Rbt) ?? (special && !row.Has(Fields.Rb) ? concrete.Rbtn : concrete.Rbt);
            var eb = row.Number(Fields.Eb) ?? concrete.Eb;
            var rs = row.Number(Fields.Rs) ?? (special ? bars!.Rsn : bars!.Rs);
            var rsc = row.Number(Fields.Rsc) ?? (special || rsClass is null ? Math.Min(rs, HighestRsc) : rsClass.Rsc);
            var rsw = row.Number(Fields.Rsw) ?? (special ? stirrups.NormativeRsw : stirrups.Rsw);
            return new(gamma * rb, gamma * rbt, eb, rs, rsc, rsw) { HasPlateau = bars?.HasPlateau ?? true };
        }
    }

    /// <summary>Null when Rs is measured and no class is known.</summary>
    private static RebarClass? Bars(Spot spot)
    {
        // The model's own bars know better than a default for the whole survey.
        var mayBeModelled = spot.OriginOf(Fields.Rebar) < Origin.Modelled;
        if (mayBeModelled && spot.Member.Reinforcement?.Grade is { } grade && Edition(spot, grade) is { } modelled)
        {
            return modelled;
        }

        var name = spot.Row.Words(Fields.Rebar);
        var named = name is null ? null : Edition(spot, name);
        if (named is not null || spot.Row.Has(Fields.Rs))
        {
            return named;
        }

        throw name is null ? new CannotAssessException(NoBarClass()) : UnknownBars(name, Fields.Rebar);
    }

    private static RebarClass Stirrups(Spot spot)
    {
        if (spot.Row.Words(Fields.StirrupRebar) is not { } name)
        {
            return RebarClass.Editions("A240")[0];
        }

        return Edition(spot, name) ?? throw UnknownBars(name, Fields.StirrupRebar);
    }

    /// <summary>SP 13-102-2003, 8.3.10: a Soviet class's strength depends on the year built.</summary>
    private static RebarClass? Edition(Spot spot, string name)
    {
        var editions = RebarClass.Editions(name);
        var year = spot.Row.Number(Fields.YearBuilt);
        if (editions.Length > 1 && year is null && !spot.Row.Has(Fields.Rs))
        {
            spot.Found.Assumptions.Add(OldestEdition(editions[0].Name));
        }

        return Array.FindLast(editions, edition => edition.Since <= (year ?? 0));
    }

    private static Text NoBarClass() =>
        new(
            "The bars' class is unknown. Enter rebar (A400, А-III) or rs_mpa.",
            "Класс арматуры неизвестен. Заполните rebar (A400, А-III) или rs_mpa."
        );

    private static Text OldestEdition(string name) =>
        Text.Of(
            $"The year built is unknown, so {name} takes its oldest and lowest strength.",
            $"Год постройки неизвестен, поэтому для {name} принято самое раннее, наименьшее сопротивление."
        );

    private static CannotAssessException UnknownBars(string name, Field field) =>
        new(
            Text.Of(
                $"“{name}” is not a known bar class. Enter one of {RebarClass.Names}, or the measured strength.",
                $"Класс арматуры «{name}» неизвестен. Укажите один из {RebarClass.Names} или измеренное сопротивление."
            ),
            field
        );
}
