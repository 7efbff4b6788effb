using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Settles a concrete member's outline from the survey and the model.</summary>
internal static class ShapeReader
{
    /// <summary>A section typed in the survey, else the model's measured one, else the model's name for it.</summary>
    public static Profile? Find(Spot spot) =>
        spot.TypedSection is { } typed ? Typed(typed, spot.Member.Profile)
        : spot.Member.Unreadable is not null ? null
        : spot.Member.Profile is { } measured
            ? (
                measured.Shape is Shape.Rectangle or Shape.Circle or Shape.Tee && Notation.IsPlausible(measured)
                    ? measured
                    : null
            )
        : spot.Row.Words(Fields.Section) is { } name ? Notation.Section(name)
        : null;

    public static ConcreteShape Read(Spot spot)
    {
        if (Find(spot) is { } profile)
        {
            return new(profile);
        }

        var forms = new Text(
            "400x500 (b, h), D400 or T 200x600x400x120 (b, h, bf, hf), in mm",
            "400x500 (b, h), D400 или T 200x600x400x120 (b, h, bf, hf), в мм"
        );
        throw spot.TypedSection is { } typed
            ? new CannotAssessException(
                Text.Of(
                    $"“{typed}” is not a concrete section. Enter {forms}.",
                    $"«{typed}» не является железобетонным сечением. Укажите {forms}."
                ),
                Fields.Section
            )
            : new CannotAssessException(
                spot.Member.Unreadable
                    ?? Text.Of(
                        $"No rectangular, round or tee section is known. Enter the section: {forms}.",
                        $"Нет данных о прямоугольном, круглом или тавровом сечении. Укажите сечение: {forms}."
                    )
            );
    }

    /// <summary>A beam's flange, cut to the width that works with its web. SP 63.13330.2018, 8.1.11, for free overhangs.</summary>
    public static ConcreteShape Effective(ConcreteShape shape, Spot spot)
    {
        if (!shape.IsTee || spot.Kind != MemberKind.Beam)
        {
            return shape;
        }

        var flange = shape.Profile.Flange;
        var overhang = Math.Min(
            flange
                * (
                    10 * flange >= shape.Height ? 6
                    : 20 * flange >= shape.Height ? 3
                    : 0
                ),
            spot.Row.Number(Fields.Length) * 1000 / 6 ?? double.MaxValue
        );
        var width = shape.Web + (2 * overhang);
        if (width >= shape.Width)
        {
            return shape;
        }

        spot.Found.Notes.Add(
            Text.Of(
                $"Only {width:0} mm of the flange's width is counted (SP 63, 8.1.11).",
                $"В расчёт введена ширина полки {width:0} мм (СП 63, п. 8.1.11)."
            )
        );
        return new(shape.Profile with { Width = width });
    }

    /// <summary>Retyping a tee's sizes does not turn the model's beam over.</summary>
    private static Profile? Typed(string typed, Profile? modelled) =>
        Notation.Section(typed) switch
        {
            { Shape: Shape.Tee } tee when modelled is { Shape: Shape.Tee, FlangeAtBottom: true } => tee with
            {
                FlangeAtBottom = true,
            },
            var other => other,
        };
}
