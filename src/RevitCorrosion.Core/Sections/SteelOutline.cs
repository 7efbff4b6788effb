using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections;

/// <summary>A flat part of a section with its width as SP 16 counts it (7.3.1, 7.3.7), between the fillets.</summary>
internal readonly record struct Plate(double Width, double Thickness, bool IsTop = false);

/// <summary>The outline that wear leaves of a steel profile, and its plates.</summary>
/// <param name="Outline">With its fillets.</param>
/// <param name="Corners">The points at which a bending stress can peak.</param>
/// <param name="Webs">The upright plates, or a tube's wall with its radius as the width.</param>
/// <param name="Flanges">The outstands, or a box's level plates. Both legs of an angle are outstands.</param>
internal sealed record SteelOutline(Outline Outline, Point2[] Corners, Plate[] Webs, Plate[] Flanges)
{
    private const int TubePoints = 48;
    private const double TubeStep = 2 * Math.PI / TubePoints;

    /// <summary>A polygon with the area of the unit circle.</summary>
    private static readonly Point2[] UnitCircle =
    [
        .. Enumerable
            .Range(0, TubePoints)
            .Select(i => (Angle: (i + 0.5) * TubeStep, Radius: Math.Sqrt(TubeStep / Math.Sin(TubeStep))))
            .Select(point => new Point2(point.Radius * Math.Cos(point.Angle), point.Radius * Math.Sin(point.Angle))),
    ];

    public double Thinnest { get; } = Math.Min(ThinnestOf(Webs), ThinnestOf(Flanges));

    public bool IsRustedThrough => Thinnest <= 1e-9;

    public static SteelOutline Of(Profile profile, Wear wear)
    {
        var outline = profile.Shape switch
        {
            Shape.Box => Box(profile, wear),
            Shape.Tube => Tube(profile, wear),
            _ => Open(profile, wear),
        };

        // A fillet cannot outlast the plates that it joins.
        return outline.IsRustedThrough && profile.Shape != Shape.Box && profile.RootRadius > 0
            ? Of(profile with { RootRadius = 0 }, wear)
            : outline;
    }

    private static Point2[] Sharp(Corner[] corners) =>
        Array.ConvertAll(corners, corner => new Point2(corner.X, corner.Y));

    private static double ThinnestOf(Plate[] plates)
    {
        var least = double.MaxValue;
        foreach (var plate in plates)
        {
            least = Math.Min(least, plate.Thickness);
        }

        return least;
    }

    private static SteelOutline Open(Profile p, Wear wear)
    {
        var webAtEdge = p.Shape is Shape.Channel or Shape.Angle;
        var hasTop = p.Shape != Shape.Angle && !(p.Shape == Shape.Tee && p.FlangeAtBottom);
        var hasBottom = p.Shape != Shape.Tee || p.FlangeAtBottom;
        var webAxis = webAtEdge ? (p.Web - p.Width) / 2 : 0;
        var web = Math.Max(0, p.Web - wear.Left.Web - wear.Right.Web);
        var webCentre = webAxis + ((wear.Left.Web - wear.Right.Web) / 2).Within(-p.Web / 2, p.Web / 2);
        var (top, bottom) = (Math.Max(0, (p.Height / 2) - wear.Top), Math.Min(0, wear.Bottom - (p.Height / 2)));
        var (corners, flanges) = (new List<Corner>(12), new List<Plate>(4));
        var webDepth = 0.0;

        // Anticlockwise: up the right side, down the left.
        foreach (var side in new[] { 1, -1 })
        {
            var worn = side > 0 ? wear.Right : wear.Left;
            var face = webCentre + (side * web / 2);
            var root = p.RootRadius > 0 ? p.RootRadius + Math.Min(worn.Web, worn.Inner) : 0;
            var toe = Math.Max(0, p.ToeRadius - worn.Inner);
            var depth = top - bottom;
            foreach (var end in new[] { -side, side })
            {
                var (outer, outerWear) = end > 0 ? (top, wear.Top) : (bottom, wear.Bottom);
                if ((webAtEdge && side < 0) || !(end > 0 ? hasTop : hasBottom))
                {
                    corners.Add(new(face, outer, p.Shape == Shape.Angle && side > 0 ? toe : 0));
                    continue;
                }

                var thickness = Math.Max(0, p.Flange - outerWear - worn.Inner);
                var tip = side * Math.Max(side * face, (p.Width / 2) - worn.Tip);
                var middle = (webAxis + (side * (p.Web + p.Width) / 2)) / 2;
                double Inner(double x) =>
                    outer
                    - (end * (thickness > 0 ? Math.Max(0, thickness + (p.FlangeSlope * side * (middle - x))) : 0));
                var (edge, fillet) = (new Corner(tip, outer), new Corner(face, Inner(face), root));
                corners.Add(end == -side ? edge : fillet);
                corners.Add(new(tip, Inner(tip), toe));
                corners.Add(end == -side ? fillet : edge);
                flanges.Add(new(Math.Max(0, Math.Abs(tip - face) - root), thickness, end > 0));
                depth -= thickness + root;
            }

            webDepth = webAtEdge && side < 0 ? webDepth : Math.Max(webDepth, depth);
        }

        var upright = new Plate(webDepth, web, IsTop: true);
        var ring = corners.ToArray();
        var outline = new Outline([RoundedRing.Of(ring)]);
        return p.Shape == Shape.Angle
            ? new(outline, Sharp(ring), [], [.. flanges, upright])
            : new(outline, Sharp(ring), [upright], [.. flanges]);
    }

    private static SteelOutline Box(Profile p, Wear wear)
    {
        var (x, y) = ((p.Width / 2) - p.Web, (p.Height / 2) - p.Flange);
        var (left, right) = (Math.Max(0, p.Web - wear.Left.Web), Math.Max(0, p.Web - wear.Right.Web));
        var (top, bottom) = (Math.Max(0, p.Flange - wear.Top), Math.Max(0, p.Flange - wear.Bottom));
        var inner = Math.Max(0, p.RootRadius - Math.Max(p.Web, p.Flange));
        double Radius(double web, double flange) =>
            Math.Max(inner, p.RootRadius - ((p.Web - web + p.Flange - flange) / 2));
        Corner[] outside =
        [
            new(x + right, -y - bottom, Radius(right, bottom)),
            new(x + right, y + top, Radius(right, top)),
            new(-x - left, y + top, Radius(left, top)),
            new(-x - left, -y - bottom, Radius(left, bottom)),
        ];
        Corner[] inside = [new(x, -y, inner), new(-x, -y, inner), new(-x, y, inner), new(x, y, inner)];
        var (depth, width) = (Math.Max(0, 2 * (y - inner)), Math.Max(0, 2 * (x - inner)));
        return new(
            new([RoundedRing.Of(outside), RoundedRing.Of(inside)]),
            Sharp(outside),
            [new(depth, left), new(depth, right)],
            [new(width, top, IsTop: true), new(width, bottom)]
        );
    }

    private static SteelOutline Tube(Profile p, Wear wear)
    {
        var bore = (p.Height / 2) - p.Web;
        double[] quadrants = [wear.Right.Web, wear.Top, wear.Left.Web, wear.Bottom];
        var (outside, inside) = (new Point2[TubePoints], new Point2[TubePoints]);
        for (var i = 0; i < TubePoints; i++)
        {
            var (x, y) = UnitCircle[i];
            var radius = bore + Math.Max(0, p.Web - quadrants[(i + (TubePoints / 8)) % TubePoints / (TubePoints / 4)]);
            (outside[i], inside[i]) = (new(x * radius, y * radius), new(x * bore, -y * bore));
        }

        var wall = Math.Max(0, p.Web - quadrants.Max());
        return new(new([outside, inside]), outside, [new(bore + (wall / 2), wall)], []);
    }
}
