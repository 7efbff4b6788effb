using System.Text.RegularExpressions;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Reading;

/// <summary>
/// A family of two angles or two channels. Revit has no section of that shape, and a family's width may be one part's or
/// both parts', so the type's name gives the size unless the sizes can only be one equal angle's.
/// </summary>
/// <param name="Sign">What the section's name starts with: "2L" or "2[".</param>
/// <param name="Gap">Between the parts, mm, where a parameter gives it.</param>
internal sealed record PairedFamily(string Sign, double? Gap)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex Two = new(
        @"double|twin|\b2\s?[L\[]|\bLL\b|двойн|спарен|сдвоен|парн|\b(два|двух|2)\s(угол|швел)",
        AnyCase
    );
    private static readonly Regex Angles = new(@"угол|angle|\b(2\s?|L)L\b", AnyCase);
    private static readonly Regex Channels = new(@"швел|channel|\[", AnyCase);
    private static readonly Regex OwnSign = new(@"^\s*2\s*[xх×-]?\s*[^0-9\s.,xх×]", AnyCase);
    private static readonly string[] GapNames =
    [
        "Gap",
        "Gusset Thickness",
        "Зазор",
        "Толщина фасонки",
        "ADSK_Размер_Зазор",
    ];

    /// <summary>Null for any other family.</summary>
    public static PairedFamily? Of(ElementType type)
    {
        var family = type.FamilyName;
        if (!Two.IsMatch(family) || Angles.IsMatch(family) == Channels.IsMatch(family))
        {
            return null;
        }

        var gap = GapNames
            .Select(name => type.LookupParameter(name).PositiveMm())
            .FirstOrDefault(size => size <= Fields.Gusset.Max);
        return new(Angles.IsMatch(family) ? "2L" : "2[", gap);
    }

    /// <param name="part">What the family declares or its parameters give, if anything.</param>
    public Member Describe(Member member, Profile? part)
    {
        var data = member.Data.With(Fields.Gusset, Gap);
        var name = data.Words(Fields.Section) ?? "";
        if (part is { Shape: Shape.Angle } && part.Height == part.Width && (Gap is not null || !name.Any(char.IsDigit)))
        {
            return member with { Data = data, Profile = part.Paired(Gap ?? 0) };
        }

        return member with
        {
            Data = OwnSign.IsMatch(name) ? data : data.With(Fields.Section, $"{Sign} {name}"),
        };
    }
}
