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
        var known = ConcreteReader.Read(spot);
        var concrete = known.Class;
        var bars = Bars(spot);
        var stirrups = Stirrups(spot);
        var gamma = ServiceFactors.Read(spot, known.MeasuredRb is not null);
        var hasOwnBars = spot.OriginOf(Fields.Rebar) > Origin.Default || spot.Member.Reinforcement?.Grade is not null;
        var givenRs = Given(spot, Fields.Rs, hasOwnBars ? bars?.Rs : null);
        var givenRsc = Given(spot, Fields.Rsc, hasOwnBars ? bars?.Rsc : null);
        var givenRsw = Given(
            spot,
            Fields.Rsw,
            spot.OriginOf(Fields.StirrupRebar) > Origin.Default ? stirrups.Rsw : null
        );
        var givenRbt = Given(spot, Fields.Rbt, concrete.Rbt);
        var rsClass = givenRs is null ? bars : null;
        return new(In(special: false), In(special: true), concrete, gamma.OnRb)
        {
            RbOrigin = known.MeasuredRb is null ? Origin.Assumed : spot.OriginOf(Fields.Rb),
            EbOrigin = spot.OriginOf(Fields.Eb),
            RsClass = rsClass,
            RscClass = givenRsc is null ? rsClass : null,
            CorrodedStrength = row.Number(Fields.BarStrengthFactor),
        };

        // A special situation takes the classes' normative strengths. Measured ones stand in either.
        Strengths In(bool special)
        {
            var rb = known.MeasuredRb ?? (special ? concrete.Rbn : concrete.Rb);
            var rbt = givenRbt ?? (special && known.MeasuredRb is null ? concrete.Rbtn : concrete.Rbt);
            var eb = row.Number(Fields.Eb) ?? concrete.Eb;
            var rs = givenRs ?? (special ? bars!.Rsn : bars!.Rs);
            var rsc = givenRsc ?? (special || rsClass is null ? Math.Min(rs, HighestRsc) : rsClass.Rsc);
            var rsw = givenRsw ?? (special ? stirrups.NormativeRsw : stirrups.Rsw);
            return new(gamma.OnRb * rb, gamma.Common * rbt, eb, rs, rsc, rsw) { HasPlateau = bars?.HasPlateau ?? true };
        }
    }

    /// <summary>A strength given as a number. One for the whole survey does not raise that of the member's own class.</summary>
    private static double? Given(Spot spot, Field field, double? ofOwnClass)
    {
        var given = spot.Row.Number(field);
        if (given > ofOwnClass && spot.OriginOf(field) == Origin.Default)
        {
            spot.Outrank(field);
            return null;
        }

        return given;
    }

    /// <summary>Null when Rs is measured and no class is known.</summary>
    private static RebarClass? Bars(Spot spot)
    {
        // The model's own bars know better than a default for the whole survey.
        var mayBeModelled = spot.OriginOf(Fields.Rebar) < Origin.Modelled;
        if (mayBeModelled && spot.Member.Reinforcement?.Grade is { } grade && Edition(spot, grade) is { } modelled)
        {
            spot.Outrank(Fields.Rebar);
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
