using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Reports.Content;

namespace RevitCorrosion.Reports.Figures;

/// <summary>Lays out a plot: axes at round numbers, the curves and a legend.</summary>
internal static class PlotSketch
{
    private const double Left = 48,
        Top = 26;

    private static readonly string[] ComparisonColours = ["6A7785", "2A8C7C", "8A5FB0", "A8891C"];
    private static readonly string[] LimitColours = [Palette.Alarm, "7A4B12", Palette.Ink];

    /// <summary>A plot with nothing to draw is left out.</summary>
    public static IEnumerable<Figure> Figures(IEnumerable<Plot> plots, Phrases say) =>
        plots.Select(plot => new Figure(say[plot.Title], Of(plot, say))).Where(figure => figure.Sketch is not null);

    private static Sketch? Of(Plot plot, Phrases say)
    {
        var series = plot
            .Series.Select(each => each with { Points = [.. each.Points.Where(IsFinite)] })
            .Where(each => each.Points.Count > 0)
            .ToList();
        if (series.Count == 0)
        {
            return null;
        }

        var points = series.SelectMany(each => each.Points).ToList();
        var (x, y) = (Axis.Over(points.Select(point => point.X)), Axis.Over(points.Select(point => point.Y).Append(0)));
        var isFrame = plot.Id.StartsWith("frame.", StringComparison.Ordinal);
        var bottom = isFrame ? 440 : 216;
        var sketch = new Sketch(isWide: isFrame) { Height = bottom + 39 };
        var right = sketch.Width - 16;
        if (isFrame)
        {
            // Its axes are the building's, so a metre must be as long one way as the other.
            var perPixel = Math.Max((x.High - x.Low) / (right - Left), (y.High - y.Low) / (bottom - Top));
            (x, y) = (x.Widened(perPixel * (right - Left)), y.Widened(perPixel * (bottom - Top)));
        }

        Point2 Place(Point2 point) =>
            new(Left + (x.Share(point.X) * (right - Left)), bottom - (y.Share(point.Y) * (bottom - Top)));

        IReadOnlyList<Point2> Upright(double at) => [Place(new(at, y.Low)), Place(new(at, y.High))];
        IReadOnlyList<Point2> Level(double at) => [Place(new(x.Low, at)), Place(new(x.High, at))];
        sketch.Strokes.Add(new([.. x.Ticks.Select(Upright), .. y.Ticks.Select(Level)], Palette.Grid));
        sketch.Strokes.Add(new([Upright(x.Origin), Level(y.Origin)], Palette.Muted));
        sketch.Labels.AddRange(
            x.Ticks.Select(at => new Label(
                new(Upright(at)[0].X, bottom + Label.Height),
                say.Number(at),
                Anchor.Middle,
                Palette.Muted
            ))
        );
        sketch.Labels.AddRange(
            y.Ticks.Select(at => new Label(new(Left - 5, Level(at)[0].Y), say.Number(at), Anchor.End, Palette.Muted))
        );
        sketch.Labels.Add(new(new(6, Label.Height / 2), say[plot.YTitle]));
        sketch.Labels.Add(new(new(right, bottom + 30), say[plot.XTitle], Anchor.End));

        // Series of one name, such as the members of a frame or both bounds of a range, share a look and a line of the legend.
        var groups = series.GroupBy(each => (Name: say[each.Name], each.Style)).ToList();
        var legend = new List<(string, Func<Point2, Stroke>)>();
        foreach (var group in groups)
        {
            var (name, style) = group.Key;
            var turn = groups.TakeWhile(other => other != group).Count(other => other.Key.Style == style);

            // The thick line goes under the others, which often run along it.
            sketch.Strokes.Insert(
                style == SeriesStyle.Damaged ? 2 : sketch.Strokes.Count,
                Draw(style, turn, [.. group.Select(each => (IReadOnlyList<Point2>)[.. each.Points.Select(Place)])])
            );
            legend.Add(
                (name, at =>
                    Draw(
                        style,
                        turn,
                        [style == SeriesStyle.Points ? [at] : [at with { X = at.X - 10 }, at with { X = at.X + 10 }]]
                    )
                )
            );
        }

        sketch.AddLegend(legend);
        return sketch;
    }

    /// <summary>The turn tells apart several series of one style.</summary>
    private static Stroke Draw(SeriesStyle style, int turn, IReadOnlyList<IReadOnlyList<Point2>> lines) =>
        style switch
        {
            SeriesStyle.Sound => new(
                lines,
                turn == 0 ? Palette.Sound : ComparisonColours[turn % ComparisonColours.Length],
                1.6
            ),
            SeriesStyle.Damaged => new(
                lines,
                turn == 0 ? Palette.Rust : ComparisonColours[(turn + 1) % ComparisonColours.Length],
                2.4
            ),
            SeriesStyle.Comparison => new(
                lines,
                ComparisonColours[turn % ComparisonColours.Length],
                1.3,
                IsDashed: true
            ),
            SeriesStyle.Limit => new(lines, LimitColours[turn % LimitColours.Length], 1.1, IsDashed: true),
            _ => new(
                [.. lines.SelectMany(line => line).Select(point => Sketch.Circle(point, 3.6))],
                Palette.Ink,
                Fill: turn % 2 == 0 ? Palette.Ink : "FFFFFF"
            ),
        };

    private static bool IsFinite(Point2 point) => Math.Abs(point.X) < 1e15 && Math.Abs(point.Y) < 1e15;

    private sealed record Axis(double Low, double High)
    {
        public IEnumerable<double> Ticks
        {
            get
            {
                var step = StepFor(High - Low);
                var first = Math.Ceiling((Low / step) - 1e-9);
                return Enumerable
                    .Range(0, (int)(Math.Floor((High / step) + 1e-9) - first) + 1)
                    .Select(index => (first + index + 0.0) * step);
            }
        }

        /// <summary>Where the other axis crosses this one.</summary>
        public double Origin => Low <= 0 && High >= 0 ? 0 : Low;

        /// <summary>Each end goes out to a round number if one is near.</summary>
        public static Axis Over(IEnumerable<double> values)
        {
            var (low, high) = (values.Min(), values.Max());

            // Starting at zero keeps proportions honest, but would flatten a range that lies far from it, such as calendar years.
            low = low > 0 && low < 0.75 * high ? 0 : low;
            high = high - low > 1e-6 * Math.Max(1, Math.Abs(high)) ? high : low + Math.Max(1, Math.Abs(high) / 10);
            var step = StepFor(high - low);
            double Beyond(double end) =>
                Math.Ceiling((end / step) - 1e-9) * step is var round && round - end < 0.6 * step
                    ? round
                    : end + (0.2 * step);
            return new(-Beyond(-low), Beyond(high));
        }

        public Axis Widened(double span) => new((Low + High - span) / 2, (Low + High + span) / 2);

        public double Share(double value) => (value - Low) / (High - Low);

        private static double StepFor(double span)
        {
            var decade = Math.Pow(10, Math.Floor(Math.Log10(span / 7)));
            return decade
                * (span / decade) switch
                {
                    <= 7.01 => 1,
                    <= 14 => 2,
                    <= 35 => 5,
                    _ => 10,
                };
        }
    }
}
