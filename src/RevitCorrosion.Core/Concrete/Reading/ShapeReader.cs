using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Shapes;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Concrete.Reading;

/// <summary>Settles a concrete member's outline from the survey and the model.</summary>
internal static class ShapeReader
{
    private static readonly Text Forms = new(
        "400x500 (b, h), D400, T 200x600x400x120 (b, h, bf, hf), the same with ⊥, L or I, or TR 200x600x300 (bottom, h, top), in mm",
        "400x500 (b, h), D400, T 200x600x400x120 (b, h, bf, hf), то же с ⊥, L или I либо TR 200x600x300 (низ, h, верх), в мм"
    );

    public static ConcreteShape? Find(Spot spot) => FindProfile(spot) is { } profile ? ConcreteShape.Of(profile) : null;

    public static ConcreteShape Read(Spot spot)
    {
        if (Find(spot) is { } shape)
        {
            return shape;
        }

        throw spot.TypedSection is { } typed
            ? new CannotAssessException(NotConcrete(typed), Fields.Section)
            : new CannotAssessException(spot.Member.Unreadable ?? NoSection());
    }

    /// <summary>In a beam, a flange is cut to the width that works with the web.</summary>
    public static ConcreteShape Effective(ConcreteShape shape, Spot spot)
    {
        var working = spot.Kind == MemberKind.Beam ? shape.InBeam(1000 * spot.Row.Number(Fields.Length)) : shape;
        if (working != shape)
        {
            spot.Found.Notes.Add(FlangeCut(working.Flanges![0].Width));
        }

        return working;
    }

    /// <summary>A section typed in the survey, else the model's measured one, else the model's name for it.</summary>
    private static Profile? FindProfile(Spot spot)
    {
        var modelled = spot.Member.Profile;
        if (spot.TypedSection is { } typed)
        {
            // Retyping a tee's sizes does not turn the model's beam over.
            var profile = SectionNotation.Read(typed);
            var isInverted = profile?.Shape == Shape.Tee && modelled is { Shape: Shape.Tee, FlangeAtBottom: true };
            if (profile?.Shape == Shape.Angle && modelled is { LedgeOnLeft: true })
            {
                return profile with { LedgeOnLeft = true };
            }

            return isInverted ? profile! with { FlangeAtBottom = true } : profile;
        }

        if (spot.Member.Unreadable is not null)
        {
            return null;
        }

        if (modelled is not null)
        {
            return SectionNotation.IsPlausible(modelled) ? modelled : null;
        }

        return spot.Row.Words(Fields.Section) is { } name ? SectionNotation.Read(name) : null;
    }

    private static Text NotConcrete(string typed) =>
        Text.Of(
            $"“{typed}” is not a concrete section. Enter {Forms}.",
            $"«{typed}» не является железобетонным сечением. Укажите {Forms}."
        );

    private static Text NoSection() =>
        Text.Of(
            $"No section that is checked in concrete is known. Enter the section: {Forms}.",
            $"Нет данных о сечении, которое проверяется как железобетонное. Укажите сечение: {Forms}."
        );

    private static Text FlangeCut(double width) =>
        Text.Of(
            $"Only {width:0} mm of the flange's width is counted (SP 63, 8.1.11).",
            $"В расчёт введена ширина полки {width:0} мм (СП 63, п. 8.1.11)."
        );
}
