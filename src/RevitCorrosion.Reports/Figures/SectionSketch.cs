using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Reports.Content;

namespace RevitCorrosion.Reports.Figures;

/// <summary>Draws a section twice at one scale: as built, and as surveyed.</summary>
internal static class SectionSketch
{
    private const double MostWidth = 150,
        MostHeight = 190,
        Top = 26,
        LeftCentre = 125,
        RightCentre = 308;
    private const string Steel = "4A5D72",
        Concrete = "C5CCD3",
        Weakened = "F0CE8C",
        Lost = "E2763A";

    public static Sketch? Of(SectionDrawing drawing, Phrases say)
    {
        var points = drawing.Sound.Rings.SelectMany(ring => ring).ToList();
        if (points.Count < 3)
        {
            return null;
        }

        var (left, right, bottom, top) = (
            points.Min(point => point.X),
            points.Max(point => point.X),
            points.Min(point => point.Y),
            points.Max(point => point.Y)
        );
        var scale = Math.Min(MostWidth / (right - left), MostHeight / (top - bottom));
        var (width, height) = ((right - left) * scale, (top - bottom) * scale);
        var upper = Top + ((MostHeight - height) / 2);
        Point2 Place(double x, double y, double centre) =>
            new(centre + ((x - ((left + right) / 2)) * scale), upper + ((top - y) * scale));
        Stroke Area(Outline outline, double centre, string fill, string? edge = null) =>
            new(
                [
                    .. outline.Rings.Select(ring =>
                        (IReadOnlyList<Point2>)[.. ring.Select(point => Place(point.X, point.Y, centre))]
                    ),
                ],
                edge,
                0.6,
                Fill: fill
            )
            {
                HasHoles = true,
            };
        Stroke Bars(double centre, string fill, Func<DrawnBar, double> areaLeft) =>
            new(
                [
                    .. drawing.Bars.Select(bar =>
                        Sketch.Circle(
                            Place(bar.Bar.X, bar.Bar.Y, centre),
                            bar.Bar.Diameter / 2 * Math.Sqrt(Math.Max(0, areaLeft(bar))) * scale
                        )
                    ),
                ],
                null,
                Fill: fill
            );

        var isConcrete = drawing.Core is not null || drawing.Bars.Count > 0;
        var (material, edge) = isConcrete ? (Concrete, Palette.Muted) : (Steel, null);
        var (sound, remaining) = (drawing.Sound.Moments().Area, drawing.Remaining?.Moments().Area ?? 0);
        var isWeakened = drawing.Core?.Moments().Area < remaining * 0.9999;
        var isLost = remaining < sound * 0.9999;
        Stroke?[] strokes =
        [
            Area(drawing.Sound, LeftCentre, material, edge),
            Bars(LeftCentre, Palette.Ink, _ => 1),
            Area(drawing.Sound, RightCentre, isLost ? Lost : material, isLost ? Lost : edge),
            drawing.Remaining is null ? null : Area(drawing.Remaining, RightCentre, isWeakened ? Weakened : material),
            isWeakened ? Area(drawing.Core!, RightCentre, material) : null,
            Bars(RightCentre, Lost, bar => bar.Loss > 0 ? 1 : 0),
            Bars(RightCentre, Palette.Ink, bar => 1 - bar.Loss),
        ];

        var sketch = new Sketch { Height = Top + MostHeight + 40 };
        sketch.Strokes.AddRange(strokes.OfType<Stroke>().Where(stroke => stroke.Lines.Any(line => line.Count > 0)));
        sketch.Labels.Add(new(new(LeftCentre, Label.Height / 2), say["as built", "исходное"], Anchor.Middle));
        sketch.Labels.Add(
            new(new(RightCentre, Label.Height / 2), say["as surveyed", "по обследованию"], Anchor.Middle)
        );
        AddSizes(
            sketch,
            new(LeftCentre - (width / 2), upper),
            new(LeftCentre + (width / 2), upper + height),
            say.Number(Nominal(right - left)),
            say.Number(Nominal(top - bottom))
        );

        (bool IsShown, string Name, string Fill)[] legend =
        [
            (true, isConcrete ? say["sound concrete", "целый бетон"] : say["steel", "сталь"], material),
            (isWeakened, say["weakened layer", "ослабленный слой"], Weakened),
            (isLost || drawing.Bars.Any(bar => bar.Loss > 0), say["lost", "утрачено"], Lost),
            (drawing.Bars.Count > 0, say["bars", "арматура"], Palette.Ink),
        ];
        sketch.AddLegend(
            legend
                .Where(entry => entry.IsShown)
                .Select(entry =>
                    (
                        entry.Name,
                        (Func<Point2, Stroke>)(
                            at => new([Sketch.Box(at.X - 4, at.Y - 5, at.X + 10, at.Y + 5)], null, Fill: entry.Fill)
                        )
                    )
                )
        );
        return sketch;
    }

    /// <summary>Dimension lines with the slanted ticks of building drawings.</summary>
    private static void AddSizes(Sketch sketch, Point2 from, Point2 to, string width, string height)
    {
        var (x, y) = (from.X - 12, to.Y + 12);
        Point2[] ends = [new(x, from.Y), new(x, to.Y), new(from.X, y), new(to.X, y)];
        sketch.Strokes.Add(
            new(
                [
                    [ends[0], ends[1]],
                    [ends[2], ends[3]],
                    .. ends.Select(end =>
                        (IReadOnlyList<Point2>)[new(end.X - 3, end.Y + 3), new(end.X + 3, end.Y - 3)]
                    ),
                ],
                Palette.Muted,
                0.8
            )
        );
        sketch.Labels.Add(new(new(x - 4, (from.Y + to.Y) / 2), height, Anchor.End, Palette.Muted));
        sketch.Labels.Add(new(new((from.X + to.X) / 2, y + 11), width, Anchor.Middle, Palette.Muted));
    }

    /// <summary>The polygon that stands for a circle is 0.07 % narrower than its diameter.</summary>
    private static double Nominal(double size) =>
        Math.Abs(Math.Round(size) - size) < 0.00075 * size ? Math.Round(size) : size;
}
