namespace RevitCorrosion.Addin.Reading;

/// <summary>A project's grids in plan, for naming the crossing nearest to a member.</summary>
internal sealed class GridLines(Document document)
{
    /// <summary>The sine of the least angle at which two grids count as crossing.</summary>
    private const double Crossing = 0.25;

    private readonly List<Segment> segments =
    [
        .. new FilteredElementCollector(document)
            .OfClass(typeof(Grid))
            .Cast<Grid>()
            .OrderBy(grid => grid.Name, StringComparer.Ordinal)
            .SelectMany(grid =>
                grid.Curve.Chords(point => point.Mm()).Select(chord => new Segment(grid.Name, chord.From, chord.To))
            ),
    ];

    /// <summary>Letters before numbers, as in "A/3". Null without two grids that cross.</summary>
    public string? Nearest(double x, double y)
    {
        if (Nearest(x, y, null) is not { } first || Nearest(x, y, first) is not { } second)
        {
            return null;
        }

        return string.Join(
            "/",
            new[] { first.Name, second.Name }
                .OrderBy(name => name.Length > 0 && char.IsDigit(name[0]))
                .ThenBy(name => name, StringComparer.Ordinal)
        );
    }

    private Segment? Nearest(double x, double y, Segment? across)
    {
        (Segment? Segment, double Distance) best = (null, double.MaxValue);
        foreach (var segment in segments)
        {
            // A millimetre's margin keeps a beam midway between two grids with the first of them.
            if (
                (across is null || (segment.Name != across.Name && segment.Crosses(across)))
                && segment.DistanceTo(x, y) is var distance
                && distance < best.Distance - 1
            )
            {
                best = (segment, distance);
            }
        }

        return best.Segment;
    }

    private sealed class Segment(string name, Point3 from, Point3 to)
    {
        private readonly double dx = to.X - from.X;
        private readonly double dy = to.Y - from.Y;

        public string Name => name;

        private double LengthSquared => (dx * dx) + (dy * dy);

        public bool Crosses(Segment other) =>
            Math.Pow((dx * other.dy) - (dy * other.dx), 2) > Crossing * Crossing * LengthSquared * other.LengthSquared;

        public double DistanceTo(double x, double y)
        {
            var (px, py) = (x - from.X, y - from.Y);
            var along = Math.Max(0, Math.Min(1, ((px * dx) + (py * dy)) / LengthSquared));
            (px, py) = (px - (along * dx), py - (along * dy));
            return Math.Sqrt((px * px) + (py * py));
        }
    }
}
