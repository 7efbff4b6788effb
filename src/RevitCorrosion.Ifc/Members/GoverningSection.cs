using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Geometry;

namespace RevitCorrosion.Ifc.Members;

/// <summary>The one profile by which a member may be checked, or why there is none.</summary>
internal sealed record GoverningSection(RecognisedProfile? Found, Text? Unreadable, List<Text> Notes)
{
    /// <summary>The share of the usual section's area that is lost in drawing.</summary>
    public const double Negligible = 0.005;

    public static Text EnterIt { get; } =
        new("Enter the section to be checked in section.", "Задайте расчётное сечение в поле section.");

    public static Text Curved =>
        Text.Of(
            $"The member is curved or cranked, and the checks are for straight ones. {EnterIt}",
            $"Элемент криволинейный или ломаный, а проверки рассчитаны на прямые. {EnterIt}"
        );

    /// <summary>The holes and cuts that the profile does not show.</summary>
    public Openings? Openings { get; init; }

    /// <summary>The middles of a concrete member's notches. Another member may fill them.</summary>
    public List<Vector> Notches { get; init; } = [];
}
