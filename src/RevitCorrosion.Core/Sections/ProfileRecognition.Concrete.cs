namespace RevitCorrosion.Core.Sections;

public static partial class ProfileRecognition
{
    /// <summary>An outline with less of itself in any rectangle is too unlike one to be checked as one.</summary>
    private const double LeastInscribed = 0.35;

    private const double ThinnestWeb = 30;

    private const int Bands = 40;

    /// <summary>A shape that concrete is checked in, or else the strongest rectangle that fits in the outline.</summary>
    /// <inheritdoc cref="Recognise" path="/param"/>
    public static RecognisedProfile? RecogniseConcrete(Outline outline, bool strongAxis = false)
    {
        var found = Recognise(outline, strongAxis);
        var isCast =
            found?.Profile
            is { Shape: Shape.Rectangle or Shape.Circle }
                or { Shape: Shape.Tee or Shape.I, Web: >= ThinnestWeb };
        return isCast ? found : AsPrecast(outline) ?? Inscribed(outline, strongAxis);
    }

    /// <summary>An upright trapezoid, or a beam with one ledge.</summary>
    private static RecognisedProfile? AsPrecast(Outline outline)
    {
        if (outline.Rings is not [{ Count: 4 or 6 } only])
        {
            return null;
        }

        var (centre, width, height) = BoxOf([.. only]);
        Point2[][] rings =
        [
            [.. only.Select(point => new Point2(point.X - centre.X, point.Y - centre.Y))],
        ];
        if (
            Runs(rings, (height / 2) - 0.01, upright: false) is not [var top]
            || Runs(rings, 0.01 - (height / 2), upright: false) is not [var bottom]
        )
        {
            return null;
        }

        var plain = new Profile(Shape.Trapezoid, Tidy(height), Tidy(width));
        bool HasArea(double area) => Math.Abs(area / AreaOf(rings[0]) - 1) < 0.005;
        bool IsCentred(Run face) => Math.Abs(face.From + face.To) < 0.02 * width;
        if (
            only.Count == 4
            && IsCentred(top)
            && IsCentred(bottom)
            && HasArea((top.Length + bottom.Length) * height / 2)
        )
        {
            return new(
                plain with
                {
                    TopWidth = Math.Round(top.Length),
                    BottomWidth = Math.Round(bottom.Length),
                },
                centre,
                new(0, 1)
            );
        }

        var isOnLeft = top.To > 0.49 * width;
        var ledgeTip = (isOnLeft ? -1 : 1) * ((width / 2) - Skin);
        var hasOneLedge =
            bottom.Length > width - 0.1
            && (isOnLeft || top.From < -0.49 * width)
            && top.Length >= ThinnestWeb
            && Runs(rings, ledgeTip, upright: true) is [var ledge]
            && HasArea((top.Length * height) + ((width - top.Length) * ledge.Length));
        if (!hasOneLedge)
        {
            return null;
        }

        var ledgeHeight = Runs(rings, ledgeTip, upright: true)[0].Length;
        return new(
            plain with
            {
                Shape = Shape.Angle,
                Web = Tidy(top.Length),
                Flange = Tidy(ledgeHeight),
                LedgeOnLeft = isOnLeft,
            },
            centre,
            new(0, 1)
        );
    }

    private static RecognisedProfile? Inscribed(Outline outline, bool strongAxis)
    {
        Point2[][] rings = [.. outline.Rings.Where(ring => ring.Count > 2).Select(ring => ring.ToArray())];
        if (rings.Count(ring => AreaOf(ring) > 0) != 1)
        {
            return null;
        }

        var (from, to, bottom, top) = StrongestRectangle(rings, strongAxis);
        var width = Tidy(to - from);
        var height = Tidy(top - bottom);
        if (width * height < LeastInscribed * rings.Sum(AreaOf))
        {
            return null;
        }

        var centre = new Point2((from + to) / 2, (bottom + top) / 2);
        var isTurned = strongAxis && height < width;
        var profile = isTurned ? new Profile(Shape.Rectangle, width, height) : new(Shape.Rectangle, height, width);
        return new(profile, centre, isTurned ? new(1, 0) : new(0, 1)) { IsInscribed = true };
    }

    /// <summary>By area for a column, and by b·h² for a beam.</summary>
    private static Rectangle StrongestRectangle(Point2[][] rings, bool isColumn)
    {
        var levels = Levels(rings);
        var bands = levels.Zip(levels.Skip(1), (low, high) => Band(rings, low, high)).ToList();
        var best = default(Rectangle);
        double Worth(Rectangle each) => (each.To - each.From) * Math.Pow(each.Top - each.Bottom, isColumn ? 1 : 2);
        for (var first = 0; first < bands.Count; first++)
        {
            var common = bands[first];
            for (var last = first; last < bands.Count && common.Count > 0; last++)
            {
                common = Overlap(common, bands[last]);
                foreach (var run in common)
                {
                    var candidate = new Rectangle(run.From, run.To, levels[first], levels[last + 1]);
                    best = Worth(candidate) > Worth(best) ? candidate : best;
                }
            }
        }

        return best;
    }

    /// <summary>The heights of the corners, and others between them for sloping sides.</summary>
    private static List<double> Levels(Point2[][] rings)
    {
        var corners = rings.SelectMany(ring => ring).Select(point => point.Y).ToList();
        var (bottom, top) = (corners.Min(), corners.Max());
        var between = Enumerable.Range(1, Bands - 1).Select(i => bottom + ((top - bottom) * i / Bands));
        return [.. corners.Concat(between).Select(level => Math.Round(level, 1)).Distinct().OrderBy(level => level)];
    }

    /// <summary>What is solid over a band's whole height. No corner lies within it, so its edges tell.</summary>
    private static List<Run> Band(Point2[][] rings, double low, double high)
    {
        var inset = Math.Min(0.06, (high - low) / 2);
        return Overlap(Runs(rings, low + inset, upright: false), Runs(rings, high - inset, upright: false));
    }

    private static List<Run> Overlap(List<Run> some, List<Run> others) =>
        [
            .. some.SelectMany(one =>
                    others.Select(other => new Run(Math.Max(one.From, other.From), Math.Min(one.To, other.To)))
                )
                .Where(run => run.Length > 0),
        ];

    private readonly record struct Rectangle(double From, double To, double Bottom, double Top);
}
