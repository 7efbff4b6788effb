using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Settles which steel section a member has: by the survey's name and standard, then by the model's sizes.</summary>
internal static class SectionChoice
{
    /// <summary>A thicker solid in a model is more likely a stand-in for the real section, mm.</summary>
    private const double ThickestFlat = 40;

    /// <inheritdoc cref="ThickestFlat"/>
    private const double ThickestRod = 60;

    /// <summary>A squarer solid than this is a flat no more, and stands in for a hollow section unless it is small.</summary>
    private const double FlatAspect = 3;

    /// <inheritdoc cref="ThickestFlat"/>
    private const double LargestSquare = 30;

    /// <summary>GOST 8239-56 came into force in 1957, and stocks of the older beams lasted a few years.</summary>
    private const double LastYearOfOst = 1962;

    /// <summary>The distinct sections that remain possible, lightest first.</summary>
    public static NamedProfile[] Candidates(Spot spot)
    {
        var typed = spot.TypedSection;
        var measured = spot.Member.Profile;
        if (typed is null && spot.Member.Unreadable is { } reason)
        {
            throw new CannotAssessException(reason);
        }

        var name = spot.Row.Words(Fields.Section);
        var named = typed is null
            ? SteelNotation.Find(name ?? "")
            : Typed(WithItsStandard(spot, typed), Fields.Section);
        named = OfItsTime(spot.Row, OfStandard(spot, name, named));
        if (measured is not null && Agreeing(named, measured) is { } agreeing)
        {
            return [typed is null && agreeing.Standard is null ? new(measured, null) : agreeing];
        }

        if (typed is null && measured is not null)
        {
            return [new(Modelled(spot, measured, name, named), null)];
        }

        return named.Length switch
        {
            0 => throw new CannotAssessException(name is null ? NoSection() : NoSizes(name)),
            1 => named,
            _ => LightestFirst(named),
        };
    }

    /// <summary>What a typed name can stand for; at least one.</summary>
    public static NamedProfile[] Typed(string name, Field field) =>
        SteelNotation.Read(name) is { Length: > 0 } found
            ? found
            : throw new CannotAssessException(NotASection(name), field);

    public static NamedProfile[] LightestFirst(NamedProfile[] named) =>
        [
            .. named
                .GroupBy(each => (each.Profile, each.SecondBranch), (_, same) => same.First())
                .OrderBy(each =>
                    SteelSection.Of(each.Profile).Area
                    + (each.SecondBranch is { } second ? SteelSection.Of(second).Area : 0)
                ),
        ];

    /// <summary>A pair keeps the gap and the turn that the model gives it.</summary>
    private static NamedProfile? Agreeing(NamedProfile[] named, Profile measured)
    {
        var closest = named
            .Where(each => Misfit(each.Profile, measured) < 1)
            .OrderBy(each => Misfit(each.Profile, measured))
            .FirstOrDefault();
        if (closest?.Profile.Part() is not { } part)
        {
            return closest;
        }

        var pair = measured.Shape == Shape.CrossedAngles ? part.Crossed(measured.Gap) : part.Paired(measured.Gap);
        return closest with
        {
            Profile = pair with { FlangeAtBottom = measured.FlangeAtBottom, ToeToToe = measured.ToeToToe },
        };
    }

    private static Profile Modelled(Spot spot, Profile measured, string? name, NamedProfile[] named)
    {
        if (SteelNotation.IsPossible(measured))
        {
            if (named.Length > 0)
            {
                spot.Found.Notes.Add(SizesDiffer(name));
            }

            return measured;
        }

        var thickness = Math.Min(measured.Height, measured.Width);
        var width = Math.Max(measured.Height, measured.Width);
        var isSlight = measured.Shape switch
        {
            Shape.Circle => thickness is > 0 and <= ThickestRod,
            Shape.Rectangle => thickness is > 0 and <= ThickestFlat
                && (width >= FlatAspect * thickness || width <= LargestSquare),
            _ => false,
        };
        if (
            !isSlight
            || named.Any(each => SteelNotation.IsPossible(each.Profile))
            || SteelNotation.SpeaksOfWalls(name ?? "")
        )
        {
            throw new CannotAssessException(StandIn());
        }

        spot.Found.Assumptions.Add(TakenAsSolid());
        return measured;
    }

    /// <summary>The member's own standard can tell a square tube from a round one. The survey's default cannot.</summary>
    private static string WithItsStandard(Spot spot, string name) =>
        spot.Row.Words(Fields.Standard) is { } standard
        && spot.OriginOf(Fields.Standard) != Origin.Default
        && SteelNotation.TellsShape(standard)
        && $"{name} ГОСТ {string.Concat(standard.SkipWhile(letter => !char.IsDigit(letter)))}" is var full
        && SteelNotation.Read(full).Length > 0
            ? full
            : name;

    /// <summary>A standard of another shape, as the survey's default is for most members, settles nothing and is no fault.</summary>
    private static NamedProfile[] OfStandard(Spot spot, string? name, NamedProfile[] named)
    {
        if (spot.Row.Words(Fields.Standard) is not { } typed || named.All(each => each.Standard is null))
        {
            return named;
        }

        var meant = SteelCatalogue.Standards(typed);
        if (Array.FindAll(named, each => Array.IndexOf(meant, each.Standard) >= 0) is { Length: > 0 } found)
        {
            return found;
        }

        if (
            SteelNotation.TellsShape(typed)
            && Array.TrueForAll(named, each => each.Profile.Shape is Shape.Box or Shape.Tube)
        )
        {
            return named;
        }

        if (meant.Length == 0)
        {
            throw new CannotAssessException(UnknownStandard(typed), Fields.Standard);
        }

        var holders = Text.Join(", ", named.Select(each => each.Standard).OfType<Text>().Distinct());
        return spot.OriginOf(Fields.Standard) == Origin.Default
            ? named
            : throw new CannotAssessException(NotInStandard(meant[0], name, holders), Fields.Standard);
    }

    private static NamedProfile[] OfItsTime(SurveyRow row, NamedProfile[] named) =>
        named.Length > 1 && row.Number(Fields.YearBuilt) > LastYearOfOst
            ? Array.FindAll(named, each => !SteelCatalogue.Ost.Equals(each.Standard))
            : named;

    /// <summary>Under 1 when the sizes agree as closely as a model draws them. Pairs are compared by their parts.</summary>
    private static double Misfit(Profile listed, Profile measured)
    {
        if (listed.Shape != measured.Shape)
        {
            return double.MaxValue;
        }

        var one = listed.Part() ?? listed;
        var other = measured.Part() ?? measured;
        double Apart(Func<Profile, double> size) => Math.Abs(size(one) - size(other));
        var outer = Math.Max(
            Apart(each => each.Height),
            Math.Max(Apart(each => each.WidthAt(true)), Apart(each => each.WidthAt(false)))
        );
        var plates = Math.Max(
            Apart(each => each.Web),
            Math.Max(Apart(each => each.Flange), Apart(each => each.FlangeAt(false)))
        );
        return Math.Max(outer / 1.5, plates / 0.3);
    }

    private static Text NoSection() =>
        new("The section is unknown: enter it in section.", "Сечение неизвестно: задайте его в поле section.");

    private static Text NoSizes(string name) =>
        Text.Of(
            $"The type “{name}” has no sizes and is in no catalogue: enter its section.",
            $"Тип «{name}» не имеет размеров и не найден в сортаментах: задайте сечение в поле section."
        );

    private static Text NotASection(string name) =>
        Text.Of(
            $"“{name}” is not a steel section: expected a catalogue name such as 30К2, 2L75x6, HE300B or W12x26. For a size that no catalogue here holds, enter the measured one, such as I 600x250x10x16 (h, b, tw, tf).",
            $"«{name}» не является стальным сечением: ожидается профиль по сортаменту, например 30К2, 2L75x6, HE300B или W12x26. Если профиля нет в сортаментах, задайте измеренные размеры, например I 600x250x10x16 (h, b, tw, tf)."
        );

    private static Text SizesDiffer(string? name) =>
        Text.Of(
            $"The modelled sizes are not those of “{name}”; the modelled ones are used.",
            $"Размеры в модели не совпадают с профилем «{name}»; приняты размеры из модели."
        );

    private static Text StandIn() =>
        new(
            "The modelled steel section is solid, or has no plate thicknesses, and does not look like a rod or a flat: enter the real one in section.",
            "Стальное сечение в модели сплошное или не имеет толщин и не похоже на круг или полосу: задайте фактическое сечение в поле section."
        );

    private static Text TakenAsSolid() =>
        new(
            "The section is solid, as it is modelled. If that stands in for a tube, enter the real one in section.",
            "Сечение принято сплошным, как в модели. Если так упрощённо показана труба, задайте её в поле section."
        );

    private static Text UnknownStandard(string typed) =>
        Text.Of(
            $"“{typed}” is not a known standard: expected one of {SteelCatalogue.StandardNames}.",
            $"«{typed}» — неизвестный сортамент: ожидается один из {SteelCatalogue.StandardNames}."
        );

    private static Text NotInStandard(Text standard, string? name, Text holders) =>
        Text.Of(
            $"{standard} has no section {name}; it is in {holders}.",
            $"В {standard} нет профиля {name}; он есть в {holders}."
        );
}
