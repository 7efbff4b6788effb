using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Frames;

/// <summary>Draws a frame with its moments on the stretched side of each member.</summary>
internal static class MomentDiagram
{
    private const int Steps = 16;

    public static Plot Of(IReadOnlyList<FrameNode> nodes, Span[] spans, EndForces[] elastic, EndForces[] lasting)
    {
        var places = Enumerable.Range(0, Steps + 1).Select(i => (double)i / Steps).ToArray();
        var greatest =
            spans
                .SelectMany(
                    (span, i) =>
                        places.Select(at =>
                            Math.Max(Math.Abs(span.Moment(elastic[i], at)), Math.Abs(span.Moment(lasting[i], at)))
                        )
                )
                .Max() / 1e6;

        // The greatest moment is drawn about a quarter of a typical member long.
        var typical = spans.Select(span => span.Length / 1000).OrderBy(length => length).ElementAt(spans.Length / 2);
        var perMetre = Math.Max(1, Math.Ceiling(4 * greatest / typical));
        return new(
            "frame.moments",
            Text.Of(
                $"Bending moments: 1 m stands for {perMetre} kN·m",
                $"Эпюры моментов: 1 м соответствует {perMetre} кН·м"
            ),
            new("X, m", "X, м"),
            new("Y, m", "Y, м"),
            [
                .. spans.Select(span => new Series(
                    new("frame", "рама"),
                    SeriesStyle.Limit,
                    [Point(span, 0, 0), Point(span, 1, 0)]
                )),
                .. spans.Select(
                    (span, i) =>
                        new Series(new("elastic", "упругий расчёт"), SeriesStyle.Sound, Diagram(span, elastic[i]))
                ),
                .. spans.Select(
                    (span, i) =>
                        new Series(
                            new("long-term", "длительный расчёт"),
                            SeriesStyle.Damaged,
                            Diagram(span, lasting[i])
                        )
                ),
            ]
        );

        Point2[] Diagram(Span span, EndForces ends) =>
            [
                Point(span, 0, 0),
                .. places.Select(at => Point(span, at, span.Moment(ends, at) / 1e6 / perMetre)),
                Point(span, 1, 0),
            ];

        Point2 Point(Span span, double at, double rightwards)
        {
            var from = nodes[span.From];
            var dx = nodes[span.To].X - nodes[span.From].X;
            var dy = nodes[span.To].Y - nodes[span.From].Y;
            var aside = 1000 * rightwards / span.Length;
            return new(from.X + (at * dx) + (aside * dy), from.Y + (at * dy) - (aside * dx));
        }
    }
}
