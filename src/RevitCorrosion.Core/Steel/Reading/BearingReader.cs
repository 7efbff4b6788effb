using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads whether a beam stands on its bare web, and over what length.</summary>
internal static class BearingReader
{
    /// <summary>The harsh end of a bearing's length, mm.</summary>
    private const double ShortBearing = 80;

    /// <summary>A web that has lost no more than this share is taken to bear as it was built to.</summary>
    private const double SlightThinning = 0.05;

    private static readonly Question Stiffeners = new(
        Fields.BearingStiffeners,
        new(
            "Do stiffeners or cleats take the reactions of the beams whose webs are thinned?",
            "Есть ли опорные рёбра или накладки у балок с утонённой стенкой?"
        )
    );

    private static readonly Question Length = new(
        Fields.Bearing,
        new("How far does the beam's end lie on its support?", "Какова длина опирания балки?")
    );

    /// <summary>The bearing's length, mm; null where the web over it is not to be checked.</summary>
    public static double? Read(Spot spot, SteelSection section, List<Text> assumptions)
    {
        var stiffeners = spot.Row.Words(Fields.BearingStiffeners);
        var length = spot.Row.Number(Fields.Bearing);
        if (
            spot.Kind != MemberKind.Beam
            || !section.HasTwoFlanges
            || stiffeners == "yes"
            || IsClearOfEnds(spot, section)
        )
        {
            return null;
        }

        if (stiffeners is not null && length is not null)
        {
            return length;
        }

        var isThinned = section.ShearThickness < (1 - SlightThinning) * section.Sound.ShearThickness;
        var isInDoubt = isThinned || stiffeners is not null || length is not null;
        if (!isInDoubt || spot.Loads.All(load => load.Q == 0))
        {
            return null;
        }

        // The length is asked for only once the web is known to be bare.
        if (spot.SupposeWorst(stiffeners is null ? Stiffeners : Length))
        {
            return length ?? ShortBearing;
        }

        assumptions.Add(NotChecked());
        return null;
    }

    private static bool IsClearOfEnds(Spot spot, SteelSection section) =>
        PlaceReader.Of(spot.Row) is { } place
        && place.From > section.Height
        && place.To < (1000 * spot.Row.Number(Fields.Length)) - section.Height
        && !spot.Row.Has(Fields.Bearing);

    private static Text NotChecked() =>
        new(
            "The web over the support is taken as stiffened or on a long bearing: bearing_stiffeners and bearing_mm are not both given.",
            "Стенка над опорой принята укреплённой или опёртой на достаточной длине: заданы не оба поля bearing_stiffeners и bearing_mm."
        );
}
