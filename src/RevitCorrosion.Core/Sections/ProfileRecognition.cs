namespace RevitCorrosion.Core.Sections;

/// <summary>A profile and how it lies in the outline in which it was found.</summary>
/// <param name="Profile">The shape and its sizes.</param>
/// <param name="Centre">The profile's origin.</param>
/// <param name="Top">The unit direction of the profile's y.</param>
/// <param name="IsMirrored">Whether the profile's x runs to the left of <paramref name="Top"/>.</param>
public sealed record RecognisedProfile(Profile Profile, Point2 Centre, Point2 Top, bool IsMirrored = false)
{
    /// <summary>Whether the profile only fits within the outline, and does not follow it.</summary>
    public bool IsInscribed { get; init; }
}

/// <summary>
/// Tells the shape of an outline. Sizes are gauged, the profile is drawn from them, and it is accepted only if the drawing
/// follows the outline and is not stronger than it.
/// </summary>
public static partial class ProfileRecognition
{
    // Chamfers of 25 mm take 1.4 % from a 300 mm column.
    private const double LeastFillOfRectangle = 0.985;

    private const double ThickestRod = 40;

    /// <summary>Null for what no <see cref="Profile"/> describes, such as a Z, a lipped channel or three separate parts.</summary>
    /// <param name="outline">In mm, at any angle.</param>
    /// <param name="strongAxis">
    /// Whether the height of a rectangle or box is its longer side, as for a column. Otherwise it is the side nearer to the outline's y.
    /// </param>
    public static RecognisedProfile? Recognise(Outline outline, bool strongAxis = false)
    {
        var rings = outline.Rings.Where(ring => ring.Count > 2).Select(ring => ring.ToArray()).ToList();
        if (rings.Count == 2 && AreaOf(rings[0]) < 0)
        {
            rings.Reverse();
        }

        if (rings.Count is 0 or > 2 || AreaOf(rings[0]) <= 0)
        {
            return null;
        }

        var isPair = rings.Count == 2 && AreaOf(rings[1]) > 0;
        var part = isPair ? Recognise(new([rings[0]]))?.Profile : null;
        if (isPair && part?.Shape is not (Shape.Angle or Shape.Channel))
        {
            return null;
        }

        if (!isPair && AsRound(rings) is { } round)
        {
            return round;
        }

        var edge = LongestEdge(rings[0]);
        var up = Math.Abs(edge.Y) >= Math.Abs(edge.X) ? edge : new(-edge.Y, edge.X);
        up = up.Y < 0 ? new(-up.X, -up.Y) : up;
        var side = up.X > 0 ? new Point2(-up.Y, up.X) : new(up.Y, -up.X);
        foreach (var top in (Point2[])[up, side, new(-side.X, -side.Y), new(-up.X, -up.Y)])
        {
            if (
                (
                    Fit(rings, top, mirrored: false, strongAxis, part)
                    ?? Fit(rings, top, mirrored: true, strongAxis, part)
                ) is
                { } found
            )
            {
                return found;
            }
        }

        return null;
    }

    /// <param name="part">One of the two, where the rings are a pair.</param>
    private static RecognisedProfile? Fit(
        List<Point2[]> rings,
        Point2 top,
        bool mirrored,
        bool strongAxis,
        Profile? part
    )
    {
        var right = mirrored ? new Point2(-top.Y, top.X) : new(top.Y, -top.X);
        Point2 Turned(Point2 point) =>
            new((point.X * right.X) + (point.Y * right.Y), (point.X * top.X) + (point.Y * top.Y));
        var (centre, width, height) = BoxOf(
            Array.ConvertAll(part is null ? rings[0] : [.. rings[0], .. rings[1]], Turned)
        );
        var isRectangle = rings.Count == 1 && AreaOf(rings[0]) >= LeastFillOfRectangle * width * height;
        if ((isRectangle || (rings.Count == 2 && part is null)) && strongAxis && height < width - 0.01)
        {
            return null;
        }

        // A chamfered rectangle shrinks to its real area.
        var scale = isRectangle ? Math.Sqrt(AreaOf(rings[0]) / (width * height)) : 1;
        var (h, b) = (Tidy(scale * height), Tidy(scale * width));
        var profile = isRectangle
            ? new Profile(Shape.Rectangle, h, b)
            : AsPlates([.. rings.Select(Upright)], h, b, part);
        return profile is not null && Math.Min(h, b) > 0
            ? new(
                profile,
                new((centre.X * right.X) + (centre.Y * top.X), (centre.X * right.Y) + (centre.Y * top.Y)),
                top,
                mirrored
            )
            : null;

        Point2[] Upright(Point2[] ring)
        {
            var upright = Array.ConvertAll(ring, point => new Point2(
                Turned(point).X - centre.X,
                Turned(point).Y - centre.Y
            ));
            Array.Reverse(upright, 0, mirrored ? upright.Length : 0);
            return upright;
        }
    }

    private static Profile? AsPlates(Point2[][] rings, double height, double width, Profile? part) =>
        Guesses(rings, height, width, part).FirstOrDefault(guess => guess is not null && Follows(guess, rings));

    private static IEnumerable<Profile?> Guesses(Point2[][] rings, double height, double width, Profile? part)
    {
        if (part is not null)
        {
            return AsPairs(part, height, width);
        }

        if (rings.Length == 2)
        {
            return [AsBox(rings, height, width)];
        }

        var open = AsOpen(rings, height, width);
        return [open is null ? null : AsBent(open, rings), open, AsUnequalI(rings, height, width)];
    }

    private static RecognisedProfile? AsRound(List<Point2[]> rings)
    {
        if (CircleOf(rings[0]) is not var (centre, diameter))
        {
            return null;
        }

        if (rings.Count == 1)
        {
            return new(new(Shape.Circle, diameter, diameter), centre, new(0, 1));
        }

        return
            CircleOf(rings[1]) is var (boreCentre, bore)
            && Tidy((diameter - bore) / 2) is > 0 and var wall
            && Distance(centre, boreCentre) < 0.05 * wall
            ? new(new(Shape.Tube, diameter, diameter, wall, wall), centre, new(0, 1))
            : null;
    }

    // A fine polygon stands for the circle through its corners; a coarse one gets only the circle of its own area.
    private static (Point2 Centre, double Diameter)? CircleOf(Point2[] ring)
    {
        if (ring.Length < 6)
        {
            return null;
        }

        // Detailing programs draw a thin rod with six or eight sides.
        var (_, width, height) = BoxOf(ring);
        var isRod = width <= ThickestRod;
        if ((ring.Length < 10 && !isRod) || Math.Abs(width - height) > (isRod ? 0.16 : 0.06) * width)
        {
            return null;
        }

        var moments = new Outline([ring]).Moments();
        var radius = ring.Max(point => Distance(point, moments.Centroid));
        var fill = Math.Abs(moments.Area) / (Math.PI * radius * radius);
        var isOval = Math.Abs(moments.Ix - moments.Iy) + (2 * Math.Abs(moments.Ixy)) > 0.01 * Math.Abs(moments.Ix);
        return
            fill > (isRod ? 0.82 : 0.93)
            && !isOval
            && Distance(moments.Centroid, [ring]) > (isRod ? 0.86 : 0.94) * radius
            ? (moments.Centroid, Tidy(2 * radius * (fill > 0.995 ? 1 : Math.Sqrt(fill))))
            : null;
    }

    private static Profile? AsBox(Point2[][] outline, double height, double width)
    {
        if (
            Runs(outline, 0, upright: false) is not [var left, var right]
            || Runs(outline, 0, upright: true) is not [var bottom, var top]
        )
        {
            return null;
        }

        var sharp = new Profile(
            Shape.Box,
            height,
            width,
            Tidy(Math.Min(left.Length, right.Length)),
            Tidy(Math.Min(bottom.Length, top.Length))
        );
        var radius = Math.Sqrt(Math.Max(0, (width * height) - AreaOf(outline[0])) / (4 - Math.PI));
        return sharp with { RootRadius = TidyRadius(radius) };
    }

    private static Profile? AsOpen(Point2[][] outline, double height, double width)
    {
        // Mid-height may lie in the flange of a stocky tee or angle, so the web is gauged where it is thinnest.
        var gauged = WebGauges.Select(share => Runs(outline, share * height, upright: false)).ToList();
        if (
            gauged.Exists(runs => runs.Count != 1)
            || gauged.Select(runs => runs[0]).OrderBy(run => run.Length).First() is var web && web.To > 0.49 * width
        )
        {
            return null;
        }

        var (atEdge, outstand) = (web.From < -0.49 * width, (width / 2) - web.To);
        var (near, far) = (
            Runs(outline, web.To + (0.42 * outstand), upright: true),
            Runs(outline, web.To + (0.58 * outstand), upright: true)
        );
        var atBottom = near is [{ From: var underside }] && underside < -0.49 * height;
        Shape? shape = (near.Count, atEdge) switch
        {
            (2, _) => atEdge ? Shape.Channel : Shape.I,
            (1, false) => Shape.Tee,
            (1, true) when atBottom && height >= width && web.Length < outstand => Shape.Angle,
            _ => null,
        };
        if (shape is null || far.Count != near.Count)
        {
            return null;
        }

        var (inner, outer) = (near.Min(run => run.Length), far.Min(run => run.Length));
        var slope = Math.Round((inner - outer) / (0.16 * outstand), 3);
        var sharp = new Profile(shape.Value, height, width, Tidy(web.Length), Tidy((inner + outer) / 2))
        {
            FlangeSlope = slope < 0.005 ? 0 : slope,
            FlangeAtBottom = shape == Shape.Tee && atBottom,
        };
        return WithRadii(sharp, outline, outstand, atBottom ? -1 : 1);
    }

    // The toe radius follows from how far the outline stays from the sharp corner, and the root radius from the area left over.
    private static Profile WithRadii(Profile sharp, Point2[][] outline, double outstand, int flangeSide)
    {
        var tip = new Point2(
            sharp.Width / 2,
            flangeSide * ((sharp.Height / 2) - sharp.Flange + (sharp.FlangeSlope * outstand / 2))
        );
        var halfCorner = ((Math.PI / 2) + Math.Atan(sharp.FlangeSlope)) / 2;
        var toed = sharp with { ToeRadius = TidyRadius(Distance(tip, outline) / ((1 / Math.Sin(halfCorner)) - 1)) };
        var bare = Drawn(toed).Moments().Area;
        var spare = AreaOf(outline[0]) - bare;
        var fillets = sharp.Shape switch
        {
            Shape.I => 4,
            Shape.Angle => 1,
            _ => 2,
        };
        var perSquare = fillets * ((1 / Math.Tan(halfCorner)) - (Math.PI / 2) + halfCorner);
        return perSquare > 0 && spare > 0.001 * bare
            ? toed with
            {
                RootRadius = TidyRadius(Math.Sqrt(spare / perSquare)),
            }
            : toed;
    }

    private static bool Follows(Profile profile, Point2[][] outline)
    {
        var thinnest = Math.Min(profile.Web, profile.Flange);
        var drawn = Drawn(profile);
        var (own, real) = (drawn.Moments(), new Outline(outline).Moments());
        Point2[][] drawing = [.. drawn.Rings.Select(ring => ring.ToArray())];
        var tolerance =
            Math.Min(0.3 * thinnest, 0.03 * profile.Height) + (0.2 * Math.Min(profile.RootRadius, 3 * thinnest));
        return thinnest > 0
            && IsClose(own.Area, real.Area)
            && IsClose(own.Ix, real.Ix)
            && IsClose(own.Iy, real.Iy)
            && outline.All(modelled =>
                drawing.Any(ideal => StaysNear(modelled, ideal, tolerance) && StaysNear(ideal, modelled, tolerance))
            );

        static bool IsClose(double own, double real) => own <= 1.01 * real && own >= 0.95 * real;
    }

    private static Outline Drawn(Profile profile) => SteelOutline.Of(profile, default).Outline;

    private static double Tidy(double size) => Math.Round(size, 2);

    private static double TidyRadius(double radius) => radius < 0.5 ? 0 : Math.Round(radius, 1);
}
