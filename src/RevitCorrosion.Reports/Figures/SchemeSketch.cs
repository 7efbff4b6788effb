using RevitCorrosion.Core.Buildings;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Reports.Content;

namespace RevitCorrosion.Reports.Figures;

/// <summary>Draws the structure as it was analysed, so that a wrong connection can be seen: joints, hinges, supports and loose ends.</summary>
internal sealed class SchemeSketch
{
    private const double Margin = 24;
    private const double Tallest = 620;

    /// <summary>More marks than this would hide the drawing.</summary>
    private const int MostLabels = 90;

    private readonly Sketch sketch = new(isWide: true);
    private readonly Func<Vector, Point2> place;

    private SchemeSketch(List<Vector> points, Vector along)
    {
        var seen = points.ConvertAll(point => Seen(point, along));
        var left = seen.Min(point => point.X);
        var top = seen.Max(point => point.Y);
        var width = Math.Max(1, seen.Max(point => point.X) - left);
        var height = Math.Max(1, top - seen.Min(point => point.Y));
        var scale = Math.Min((sketch.Width - (2 * Margin)) / width, Tallest / height);
        var indent = (sketch.Width - (scale * width)) / 2;
        sketch.Height = (scale * height) + (2 * Margin);
        place = point =>
            Seen(point, along) is var at
                ? new(indent + (scale * (at.X - left)), Margin + (scale * (top - at.Y)))
                : default;
    }

    /// <param name="members">The indices of those to draw. Each has at least one stop.</param>
    /// <param name="title">A member's name by its index.</param>
    public static Sketch Of(BuildingResult analysis, List<int> members, Func<int, string> title, Phrases say)
    {
        var stops = members.SelectMany(member => analysis.Scheme[member]).ToList();
        var runs = members
            .Select(member => analysis.Scheme[member])
            .Select(own => (Vector.From(own[own.Count - 1].OnAxis) - Vector.From(own[0].OnAxis)).Flat);
        var longest = runs.OrderByDescending(run => Math.Round(run.Length)).First();
        var points = stops.ConvertAll(stop => Vector.From(stop.OnAxis));

        // The building's longer side runs across the page.
        Vector[] axes = longest.Length > 1 ? [longest.Unit, longest.Unit.Left] : [Vector.UnitX, Vector.UnitY];
        var along = axes.OrderByDescending(axis => points.Max(axis.Dot) - points.Min(axis.Dot)).First();
        var drawing = new SchemeSketch(points, along);
        drawing.Draw(analysis, members, stops, say);
        drawing.Name(
            analysis,
            members.Count <= MostLabels
                ? members
                : [.. members.Where(member => analysis.Carried[member].LoadKn is null).Take(MostLabels)],
            title
        );
        return drawing.sketch;
    }

    /// <summary>An axonometric view, in which bays of equal sides do not hide one another.</summary>
    private static Point2 Seen(Vector point, Vector along)
    {
        var x = point.Dot(along);
        var y = point.Dot(along.Left);
        return new((0.95 * x) + (0.37 * y), (0.9 * point.Z) + (0.33 * y) - (0.1 * x));
    }

    private static IReadOnlyList<Point2> Dot(Point2 at) => Sketch.Box(at.X - 1.5, at.Y - 1.5, at.X + 1.5, at.Y + 1.5);

    private static IReadOnlyList<Point2> Ring(Point2 at) => [.. Sketch.Circle(at, 2.6).Where((_, i) => i % 2 == 0)];

    private static IReadOnlyList<Point2> Block(Point2 at) => Sketch.Box(at.X - 5, at.Y, at.X + 5, at.Y + 5);

    private static IReadOnlyList<Point2> Wedge(Point2 at) => [at, new(at.X + 4, at.Y + 7), new(at.X - 4, at.Y + 7)];

    private static IReadOnlyList<Point2> Diamond(Point2 at) =>
        [new(at.X - 4, at.Y), new(at.X, at.Y - 4), new(at.X + 4, at.Y), new(at.X, at.Y + 4)];

    private Point2 At(Point3 point) => place(Vector.From(point));

    private void Draw(BuildingResult analysis, List<int> members, List<SchemeStop> stops, Phrases say)
    {
        List<(string, Func<Point2, Stroke>)> legend = [];
        Lines(say["member", "элемент"], Palette.Ink, member => member is { LoadKn: not null, Doubt: null });
        Lines(say["forces in doubt", "усилия недостоверны"], "E08A00", member =>
            member is { LoadKn: not null, Doubt: not null }
        );
        Lines(say["no forces", "без усилий"], Palette.Alarm, member => member.LoadKn is null);
        var links = stops.Where(stop => (Vector.From(stop.OnAxis) - Vector.From(stop.Joint)).Length > 50);
        Add(
            say["offset to a joint", "смещение до узла"],
            [.. links.Select(stop => new[] { At(stop.OnAxis), At(stop.Joint) })],
            Dash,
            lines => new(lines, Palette.Sound)
        );
        Marks(say["joint", "узел"], JointKind.Joined, Dot, Palette.Ink);
        Marks(say["on the ground", "опора на основание"], JointKind.Foot, Block, Palette.Sound);
        Marks(say["on a wall or a footing", "опирание на стену или фундамент"], JointKind.Seat, Wedge, "2A8C7C");
        Marks(say["free end", "свободный конец"], JointKind.Free, Diamond, "8A5FB0");
        Add(
            say["hinge", "шарнир"],
            [.. members.SelectMany(member => Hinges(analysis.Scheme[member])).Select(Ring)],
            Ring,
            rings => new(rings, Palette.Ink, 1, Fill: "FFFFFF")
        );
        sketch.AddLegend(legend);

        static IReadOnlyList<Point2> Dash(Point2 at) => [new(at.X - 10, at.Y), new(at.X + 10, at.Y)];

        void Lines(string name, string colour, Func<CarriedLoad, bool> pick) =>
            Add(
                name,
                [
                    .. members
                        .Where(member => pick(analysis.Carried[member]))
                        .Select(member => analysis.Scheme[member].Select(stop => At(stop.OnAxis)).ToList()),
                ],
                Dash,
                lines => new(lines, colour, 1.2)
            );

        void Marks(string name, JointKind kind, Func<Point2, IReadOnlyList<Point2>> shape, string colour) =>
            Add(
                name,
                [.. stops.Where(stop => stop.Kind == kind).Select(stop => At(stop.Joint)).Distinct().Select(shape)],
                shape,
                rings => new(rings, null, Fill: colour)
            );

        void Add(
            string name,
            List<IReadOnlyList<Point2>> shapes,
            Func<Point2, IReadOnlyList<Point2>> sample,
            Func<List<IReadOnlyList<Point2>>, Stroke> stroke
        )
        {
            if (shapes.Count > 0)
            {
                sketch.Strokes.Add(stroke(shapes));
                legend.Add((name, at => stroke([sample(at)])));
            }
        }
    }

    /// <summary>A hinge is drawn a little way into its member, so that it is seen whose it is.</summary>
    private IEnumerable<Point2> Hinges(IReadOnlyList<SchemeStop> stops)
    {
        for (var i = 0; i < stops.Count && stops.Count > 1; i++)
        {
            var end = Vector.From(At(stops[i].OnAxis));
            var inwards = Vector.From(At(stops[i == 0 ? stops.Count - 1 : 0].OnAxis)) - end;
            if (stops[i].IsHinged)
            {
                yield return (end + (inwards.Unit * Math.Min(8, inwards.Length / 4))).Plan;
            }
        }
    }

    /// <summary>A name that would run into an earlier one is left out.</summary>
    private void Name(BuildingResult analysis, List<int> members, Func<int, string> title)
    {
        List<Label> placed = [];
        foreach (var member in members)
        {
            var stops = analysis.Scheme[member];
            var middle = place(Vector.From(stops[0].OnAxis).Towards(Vector.From(stops[stops.Count - 1].OnAxis), 0.55));
            var label = new Label(new(middle.X + 3, middle.Y - 7), title(member), Anchor.Start, Palette.Muted);
            var isClear = placed.TrueForAll(other =>
                Math.Abs(other.At.Y - label.At.Y) >= Label.Height
                || other.At.X > label.At.X + Label.WidthOf(label.Text)
                || label.At.X > other.At.X + Label.WidthOf(other.Text)
            );
            placed.AddRange(isClear && label.At.X + Label.WidthOf(label.Text) <= sketch.Width ? [label] : []);
        }

        sketch.Labels.AddRange(placed);
    }
}
