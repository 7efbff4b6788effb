using System.Globalization;
using RevitCorrosion.Addin.Storage;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Addin.Reading;

/// <summary>Properties takes lengths in the project's unit. "6" that was meant as metres is 6 mm, and would brace any beam.</summary>
internal static class ShortLengths
{
    /// <summary>No length along a member is shorter, whatever its section; mm.</summary>
    private const double Shortest = 50;

    private static readonly Field[] Spans = [Fields.Length, Fields.Unbraced, Fields.BottomUnbraced];

    private static readonly Field[] Lengths =
    [
        .. Fields.Inputs.Where(field =>
            field is { Unit: Unit.Metre, Group: FieldGroup.Member, Type: FieldType.Number }
        ),
    ];

    public static IEnumerable<SurveyRow> Faults(ModelMember member)
    {
        foreach (var entry in new[] { member.Record?.Current, member.InLink?.Current }.OfType<Entry>())
        {
            foreach (var field in Lengths)
            {
                if (
                    !double.TryParse(entry[field.Key], NumberStyles.Float, CultureInfo.InvariantCulture, out var metres)
                    || metres <= 0
                )
                {
                    continue;
                }

                var least = Spans.Contains(field) ? Math.Max(Shortest, Depth(member.Member, entry)) : Shortest;
                if (1000 * metres < least)
                {
                    yield return new(
                        [],
                        null,
                        [new(Severity.Error, "short-length", TooShort(field, 1000 * metres, least, member.LengthUnit))]
                    );
                }
            }
        }
    }

    private static double Depth(Member member, Entry entry)
    {
        var typed = entry[Fields.Section.Key];
        if (typed is null && member.Profile is { } profile)
        {
            return profile.Height;
        }

        var name = typed ?? member.Data.Words(Fields.Section) ?? "";
        return SteelCatalogue.Named(name).Min(section => (double?)section.Profile.Height) ?? 2 * Shortest;
    }

    private static Text TooShort(Field field, double mm, double least, string unit) =>
        Text.Of(
            $"RC {field.Caption} is {mm} mm, which is too short for this section (under {least} mm). Properties takes lengths in the project's unit: {unit}.",
            $"«RC {field.Caption}»: {mm} мм — слишком мало для этого сечения (меньше {least} мм). В свойствах длины вводятся в единицах проекта: {unit}."
        );
}
