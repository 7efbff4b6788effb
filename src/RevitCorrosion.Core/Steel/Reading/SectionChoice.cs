using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Settles which steel section a member has: by the survey's name and standard, then by the model's sizes.</summary>
internal static class SectionChoice
{
    /// <summary>The distinct sections that remain possible, lightest first.</summary>
    public static NamedProfile[] Candidates(Spot spot)
    {
        var (typed, measured) = (spot.TypedSection, spot.Member.Profile);
        if (typed is null && spot.Member.Unreadable is { } reason)
        {
            throw new CannotAssessException(reason);
        }

        var name = spot.Row.Words(Fields.Section);
        var named = OfStandard(
            spot.Row,
            name,
            typed is not null ? Typed(WithItsStandard(spot, typed))
                : name is null ? []
                : SteelNotation.Find(name)
        );
        if (
            measured is not null
            && named
                .Where(each => Misfit(each.Profile, measured) < 1)
                .OrderBy(each => Misfit(each.Profile, measured))
                .FirstOrDefault()
                is { } agreeing
        )
        {
            return [typed is null && agreeing.Standard is null ? new(measured, null) : agreeing];
        }

        if (typed is null && measured is not null)
        {
            if (named.Length > 0)
            {
                spot.Found.Notes.Add(
                    Text.Of(
                        $"The modelled sizes are not those of “{name}”; the modelled ones are used.",
                        $"Размеры в модели не совпадают с профилем «{name}»; приняты размеры из модели."
                    )
                );
            }

            return SteelNotation.IsPossible(measured)
                ? [new(measured, null)]
                : throw new CannotAssessException(
                    new(
                        "The modelled steel section is solid, or has no plate thicknesses. Only I, channel, angle, tee, box and tube sections are checked: enter the real one in section.",
                        "Стальное сечение в модели сплошное или не имеет толщин. Проверяются только двутавры, швеллеры, уголки, тавры, коробки и трубы: задайте фактическое сечение в поле section."
                    )
                );
        }

        return named.Length == 1 ? named
            : named.Length > 1
                ?
                [
                    .. named
                        .GroupBy(each => each.Profile, (_, same) => same.First())
                        .OrderBy(each => SteelSection.Of(each.Profile).Area),
                ]
            : throw new CannotAssessException(
                name is null
                    ? new(
                        "The section is unknown: enter it in section.",
                        "Сечение неизвестно: задайте его в поле section."
                    )
                    : Text.Of(
                        $"The type “{name}” has no sizes and is in no catalogue: enter its section.",
                        $"Тип «{name}» не имеет размеров и не найден в сортаментах: задайте сечение в поле section."
                    )
            );
    }

    /// <summary>The member's own standard can tell a square tube from a round one. The survey's default cannot.</summary>
    private static string WithItsStandard(Spot spot, string name) =>
        spot.Row.Words(Fields.Standard) is { } standard
        && spot.OriginOf(Fields.Standard) != Origin.Default
        && SteelNotation.HoldsOnlySquareTubes(standard)
        && SteelNotation.Read($"{name} ГОСТ {standard}") is { Length: > 0 }
            ? $"{name} ГОСТ {standard}"
            : name;

    private static NamedProfile[] Typed(string name) =>
        SteelNotation.Read(name) is { Length: > 0 } found
            ? found
            : throw new CannotAssessException(
                Text.Of(
                    $"“{name}” is not a steel section: expected a catalogue name such as 30К2, HE300B or W12x26, or sizes such as I 600x250x10x16 (h, b, tw, tf).",
                    $"«{name}» не является стальным сечением: ожидается профиль по сортаменту, например 30К2, HE300B или W12x26, либо размеры, например I 600x250x10x16 (h, b, tw, tf)."
                ),
                Fields.Section
            );

    private static NamedProfile[] OfStandard(SurveyRow row, string? name, NamedProfile[] named)
    {
        if (row.Words(Fields.Standard) is not { } typed || named.All(each => each.Standard is null))
        {
            return named;
        }

        var standard = SteelCatalogue.Standard(typed)
            ?? throw new CannotAssessException(
                Text.Of(
                    $"“{typed}” is not a known standard: expected one of {SteelCatalogue.StandardNames}.",
                    $"«{typed}» — неизвестный сортамент: ожидается один из {SteelCatalogue.StandardNames}."
                ),
                Fields.Standard
            );
        var holders = Text.Join(", ", named.Select(each => each.Standard).OfType<Text>());
        return Array.FindAll(named, each => standard.Equals(each.Standard)) is { Length: > 0 } found
            ? found
            : throw new CannotAssessException(
                Text.Of(
                    $"{standard} has no section {name}; it is in {holders}.",
                    $"В {standard} нет профиля {name}; он есть в {holders}."
                ),
                Fields.Standard
            );
    }

    /// <summary>Under 1 when the sizes agree as closely as a model draws them.</summary>
    private static double Misfit(Profile listed, Profile measured) =>
        listed.Shape != measured.Shape
            ? double.MaxValue
            : Math.Max(
                Math.Max(Math.Abs(listed.Height - measured.Height), Math.Abs(listed.Width - measured.Width)) / 1.5,
                Math.Max(Math.Abs(listed.Web - measured.Web), Math.Abs(listed.Flange - measured.Flange)) / 0.3
            );
}
