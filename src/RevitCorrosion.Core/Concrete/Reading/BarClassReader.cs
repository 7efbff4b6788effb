using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Settles the class of the bars and of the stirrups. It may stand in its own field or beside them, and the lowest holds.</summary>
internal static class BarClassReader
{
    /// <summary>Whether the bars' class is the member's own, and not the survey's default.</summary>
    public static bool HasOwnBars(Spot spot) =>
        spot.OriginOf(Fields.Rebar) > Origin.Default
        || spot.Member.Reinforcement?.Grade is not null
        || BesideBars(spot) is { Origin: > Origin.Default };

    /// <summary>Null when Rs is measured and no class is known.</summary>
    public static RebarClass? Bars(Spot spot)
    {
        // The model's own bars know better than a default for the whole survey.
        var beside = BesideBars(spot);
        var mayBeModelled = spot.OriginOf(Fields.Rebar) < Origin.Modelled && !(beside?.Origin >= Origin.Modelled);
        if (mayBeModelled && spot.Member.Reinforcement?.Grade is { } grade && Edition(spot, grade) is { } modelled)
        {
            spot.Outrank(Fields.Rebar);
            return modelled;
        }

        var name = Name(spot, Fields.Rebar, beside);
        var named = name is null ? null : Edition(spot, name);
        if (named is not null || spot.Row.Has(Fields.Rs))
        {
            return named;
        }

        throw name is null ? new CannotAssessException(NoBarClass()) : UnknownBars(name, Fields.Rebar);
    }

    /// <summary>Null if none is given.</summary>
    public static RebarClass? Stirrups(Spot spot) =>
        StirrupName(spot) is { } name ? Edition(spot, name) ?? throw UnknownBars(name, Fields.StirrupRebar) : null;

    public static string? StirrupName(Spot spot)
    {
        var isTyped = spot.OriginOf(Fields.Stirrups) >= Origin.Modelled || spot.Member.Reinforcement?.Stirrups is null;
        Sourced<string>? beside =
            isTyped && spot.Row.Words(Fields.Stirrups) is { } typed && Notation.ClassOfStirrups(typed) is { } written
                ? new(written, spot.OriginOf(Fields.Stirrups))
                : null;
        return Name(spot, Fields.StirrupRebar, beside);
    }

    /// <summary>A sagging beam's top bars of a lower class only hang the stirrups. Leaving them out costs less than giving all the bars their class.</summary>
    public static ReinforcedSection WithoutWeakHangers(Spot spot, ReinforcedSection section)
    {
        if (!HasWeakHangers(spot))
        {
            return section;
        }

        spot.Found.Assumptions.Add(HangersLeftOut());
        return section with
        {
            Bars = Array.ConvertAll(section.Bars, bar => section.IsOn(1, bar) ? bar with { IsLoose = true } : bar),
        };
    }

    private static bool HasWeakHangers(Spot spot)
    {
        if (spot.Kind != MemberKind.Beam || Beside(spot.Row, Fields.BarsTop) is not { } top)
        {
            return false;
        }

        var bottom = Beside(spot.Row, Fields.BarsBottom) ?? spot.Row.Words(Fields.Rebar);
        return BarLayout.Strongest(spot).Has(Fields.BarsTop)
            && spot.Loads.All(load => load is { Mx: >= 0, N: >= 0, My: 0 })
            && Strength(top) < 0.9 * Strength(bottom);

        static double? Strength(string? name) => RebarClass.Editions(name ?? "").FirstOrDefault()?.Rs;
    }

    private static string? Beside(SurveyRow row, Field field) =>
        field != Fields.BarsAt && row.Words(field) is { } typed ? Notation.ClassOfBars(typed) : null;

    /// <summary>The classes written beside the bars that are in use; null if there are none.</summary>
    private static Sourced<string>? BesideBars(Spot spot)
    {
        Sourced<string>? found = null;
        foreach (var field in BarLayout.BarFields)
        {
            var isInUse = Beside(spot.Row, field) is not null && BarLayout.Strongest(spot).Has(field);
            if (isInUse && !(field == Fields.BarsTop && HasWeakHangers(spot)))
            {
                var name = Beside(spot.Row, field)!;
                var origin = spot.OriginOf(field);
                found = found is { } other
                    ? new($"{other.Value} + {name}", other.Origin < origin ? other.Origin : origin)
                    : new(name, origin);
            }
        }

        return found;
    }

    /// <summary>A class for the whole survey gives way to the member's own.</summary>
    private static string? Name(Spot spot, Field field, Sourced<string>? beside)
    {
        var inField = spot.Row.Words(field);
        if (beside is not { } written)
        {
            return inField;
        }

        if (inField is null || spot.OriginOf(field) == Origin.Default)
        {
            spot.Outrank(field);
            return written.Value;
        }

        var isKnown = RebarClass.Editions(inField).Length > 0;
        return written.Origin == Origin.Default || !isKnown ? inField : $"{inField} + {written.Value}";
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

    private static Text HangersLeftOut() =>
        new(
            "The top bars are of a lower class than the bottom ones, and are not counted in compression.",
            "Верхние стержни более низкого класса, чем нижние, и в расчёте на сжатие не учтены."
        );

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
