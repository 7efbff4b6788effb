using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Sections.Shapes;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Places a cut-out or a hole in a section, on the side where it harms most.</summary>
internal static class CutReader
{
    /// <summary>Around a larger share of the web's depth the flanges bend on their own, which is not checked.</summary>
    private const double LargestOpening = 0.5;

    private static readonly Question Where = new(
        Fields.CutOutAt,
        new("Which plate is the cut-out or hole in?", "В каком элементе сечения находится вырез или отверстие?")
    );

    public static SteelCase Applied(Spot spot, SteelCase member)
    {
        var notch = spot.Row.Number(Fields.CutOut) ?? 0;
        var hole = spot.Row.Number(Fields.Hole) ?? 0;
        if (notch + hole == 0)
        {
            return member;
        }

        // Both in one row are taken as one cut of their joint width.
        var width = notch + hole;
        var section = member.Section;
        var place = section.Shape.IsSolid ? null : spot.Row.Words(Fields.CutOutAt);
        var byPlate = section
            .Shape.Strips()
            .Where(strip => IsAt(strip, place, section) && width <= strip.Room)
            .Select(strip =>
                (
                    strip.Place,
                    Cut: new Cut(strip.Cut(width, isHole: notch == 0), strip.Place == PlatePlace.Upright ? width : 0)
                )
            )
            .Where(each => section.Without(each.Cut.Window).Area > 0.01 * section.Area)
            .GroupBy(each => each.Place, each => member with { Cut = each.Cut })
            .Select(sides => Alternatives.WorstFirst(sides)[0])
            .ToList();
        if (byPlate.Count == 0)
        {
            throw new CannotAssessException(TooWide(width), notch > 0 ? Fields.CutOut : Fields.Hole);
        }

        var chosen = Alternatives.Choose(spot, Where, byPlate);
        Describe(spot, chosen, isPlaceAssumed: byPlate.Count > 1);
        return chosen;
    }

    /// <summary>An angle or a tee has one flange, whichever it is called.</summary>
    private static bool IsAt(Strip strip, string? place, SteelSection section) =>
        place switch
        {
            null => true,
            "web" => strip.Place == PlatePlace.Upright,
            "top-flange" when section.HasTwoFlanges => strip.Place == PlatePlace.Top,
            "bottom-flange" when section.HasTwoFlanges => strip.Place == PlatePlace.Bottom,
            _ => strip.Place != PlatePlace.Upright,
        };

    private static void Describe(Spot spot, SteelCase member, bool isPlaceAssumed)
    {
        var found = spot.Found;
        var net = new SteelBar(member).Net.Section;
        found.IsDamaged = true;
        found.SectionLossPct = Math.Max(found.SectionLossPct ?? 0, Math.Round(net.LossPct, 5));
        found.Defects.RemoveAll(defect => defect.Key == "cut-out");
        if (!found.Notes.Contains(NetSection()))
        {
            found.Notes.Add(NetSection());
            found.Assumptions.AddRange(isPlaceAssumed ? [WorstPlate()] : []);
        }

        if (member.Cut?.OfWeb > LargestOpening * net.WebHeight && member.Forces.Any(load => load.Q != 0))
        {
            found.Gaps.Add(LargeOpening());
        }
    }

    private static Text TooWide(double width) =>
        Text.Of(
            $"A cut of {width} mm is wider than the plate that it is in: check its size and cut_out_at.",
            $"Вырез или отверстие {width} мм шире элемента сечения: проверьте размер и поле cut_out_at."
        );

    private static Text NetSection() =>
        new(
            "Strength is checked on the net section at the cut, and stability on the whole one. A flame-cut notch may also start a brittle crack.",
            "Прочность проверена по сечению нетто в месте выреза, устойчивость — по полному сечению. От выреза, сделанного газовой резкой, может также пойти хрупкая трещина."
        );

    private static Text WorstPlate() =>
        new(
            "The cut lies in the plate where it harms most: cut_out_at does not say which.",
            "Вырез принят в том элементе сечения, где он опаснее всего: поле cut_out_at его не определяет."
        );

    private static Text LargeOpening() =>
        new(
            "The opening takes over half of the web's depth: the bending of the parts above and below it is not checked.",
            "Отверстие занимает более половины высоты стенки: изгиб участков над ним и под ним не проверяется."
        );
}
