namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>How one part of a pair is mirrored and then moved.</summary>
/// <param name="X">−1 where it is mirrored left to right, else 1.</param>
/// <param name="Y">−1 where it is mirrored top to bottom, else 1.</param>
/// <param name="Centre">Of its bounding box.</param>
internal readonly record struct Placing(int X, int Y, Point2 Centre)
{
    public Point2 Of(Point2 point) => new(Centre.X + (X * point.X), Centre.Y + (Y * point.Y));

    /// <summary>One mirror turns a ring round, and it has to stay anticlockwise.</summary>
    public Point2[] Of(Point2[] ring)
    {
        var placed = new Point2[ring.Length];
        for (var i = 0; i < ring.Length; i++)
        {
            placed[X == Y ? i : ring.Length - 1 - i] = Of(ring[i]);
        }

        return placed;
    }

    public PlatePlace Of(PlatePlace place) =>
        place switch
        {
            PlatePlace.Top when Y < 0 => PlatePlace.Bottom,
            PlatePlace.Bottom when Y < 0 => PlatePlace.Top,
            _ => place,
        };

    public Plate Of(Plate plate) => plate with { Place = Of(plate.Place) };

    public Strip Of(Strip strip)
    {
        var isUpright = strip.Place == PlatePlace.Upright;
        var root = Of(isUpright ? new(strip.Near, strip.Root) : new Point2(strip.Root, strip.Near));
        var tip = Of(isUpright ? new(strip.Far, strip.Tip) : new Point2(strip.Tip, strip.Far));
        return isUpright
            ? strip with
            {
                Root = root.Y,
                Tip = tip.Y,
                Near = root.X,
                Far = tip.X,
            }
            : strip with
            {
                Place = Of(strip.Place),
                Root = root.X,
                Tip = tip.X,
                Near = root.Y,
                Far = tip.Y,
            };
    }
}

/// <summary>Two equal parts in contact or on packings, which work as one bar. SP 16.13330.2017, 7.2.6.</summary>
internal abstract class PairShape(Profile profile) : SteelShape(profile)
{
    public const int Right = 1;
    public const int Left = -1;

    public SteelShape Part { get; } = Of(profile.Part()!);

    public override bool IsShapedProduct => Part.IsShapedProduct;

    public override bool PlatesFit => Part.PlatesFit && Profile.Gap >= 0;

    /// <summary>Even rust moves the centroid by less than the shop did when it rounded the gauge line.</summary>
    public override double SlightShift => 0.005 * Profile.Height;

    /// <summary>One of the parts as the wear has left it, in its own axes.</summary>
    public SteelSection PartOf(SteelSection pair, int side) =>
        SteelSection.Of(Part.Profile).Worn(WearOn(pair.Wear, side));

    public abstract Placing PlacingOf(int side);

    /// <summary>The radius of gyration by which the packings are spaced: a part's own, about its axis along them.</summary>
    public virtual double PackingRadius(SteelSection part) => Math.Sqrt(part.Iy / part.Area);

    public override SteelOutline Draw(Wear wear)
    {
        var right = Placed(wear, Right);
        var left = Placed(wear, Left);
        return new(
            new([right.Outline.Rings[0], left.Outline.Rings[0]]),
            [.. right.Corners, .. left.Corners],
            [.. right.Webs, .. left.Webs],
            [.. right.Flanges, .. left.Flanges]
        );
    }

    /// <summary>A strip's band must not reach over the gap into the other part.</summary>
    public override IEnumerable<Strip> Strips()
    {
        var back = (-Part.Profile.Width / 2) - 0.001;
        var strips = Part.Strips()
            .Select(strip => strip.Place == PlatePlace.Upright ? strip with { Near = back } : strip)
            .ToList();
        return strips.Select(PlacingOf(Right).Of).Concat(strips.Select(PlacingOf(Left).Of));
    }

    /// <summary>The backs rust with the rest where both sides do.</summary>
    public override Wear WearOf(FaceDepths depths) =>
        base.WearOf(depths) with
        {
            Backs = Math.Min(depths.Left, depths.Right),
        };

    public override Wear WearOf(double webLoss, double flangeLoss) =>
        base.WearOf(webLoss, flangeLoss) with
        {
            Backs = webLoss / 2,
        };

    /// <summary>Each part takes half, so the thinner upright plate counts twice.</summary>
    public override double ShearThickness(SteelOutline parts) =>
        2
        * parts
            .Webs.Concat(parts.Flanges)
            .Where(plate => plate.Place == PlatePlace.Upright)
            .Min(plate => plate.Thickness);

    public override double Torsion(SteelSection section) =>
        PartOf(section, Right).Torsion + PartOf(section, Left).Torsion;

    /// <summary>The pair's wear as the part on this side sees it, with its back on its left.</summary>
    protected virtual Wear WearOn(Wear wear, int side)
    {
        var isUpsideDown = PlacingOf(side).Y < 0;
        return new(
            Top: isUpsideDown ? wear.Bottom : wear.Top,
            Bottom: isUpsideDown ? wear.Top : wear.Bottom,
            Left: SideWear.Flat(wear.Backs),
            Right: side == Right ? wear.Right : wear.Left
        );
    }

    /// <summary>Of a part's centre from the pair's.</summary>
    protected double Offset(int side) => side * (Part.Profile.Width + Profile.Gap) / 2;

    private SteelOutline Placed(Wear wear, int side)
    {
        var part = Part.Draw(WearOn(wear, side));
        var placing = PlacingOf(side);
        return new(
            new([placing.Of(part.Outline.Points(0))]),
            placing.Of(part.Corners),
            Array.ConvertAll(part.Webs, placing.Of),
            Array.ConvertAll(part.Flanges, placing.Of)
        );
    }
}
