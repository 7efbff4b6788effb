namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>The corners of an upright web at which a flange stands out.</summary>
[Flags]
internal enum Outstands
{
    BottomRight = 1,
    TopRight = 2,
    TopLeft = 4,
    BottomLeft = 8,
    Right = BottomRight | TopRight,
    Left = TopLeft | BottomLeft,
    Top = TopRight | TopLeft,
    Bottom = BottomRight | BottomLeft,
    All = Top | Bottom,
}

/// <summary>Draws what wear leaves of an upright web with up to four outstands, anticlockwise.</summary>
internal sealed class OpenOutline
{
    private const int Right = 1;
    private const int Left = -1;
    private const int Up = 1;

    private readonly Profile profile;
    private readonly Wear wear;
    private readonly double webAxis;
    private readonly double webThickness;
    private readonly double webCentre;
    private readonly double top;
    private readonly double bottom;
    private readonly List<Corner> corners = new(12);
    private readonly List<Plate> flanges = new(4);

    private OpenOutline(Profile profile, Wear wear, Outstands outstands)
    {
        this.profile = profile;
        this.wear = wear;
        var webIsAtLeftEdge = (outstands & Outstands.Left) == 0;
        webAxis = webIsAtLeftEdge ? (profile.Web - profile.Width) / 2 : 0;
        webThickness = Math.Max(0, profile.Web - wear.Left.Web - wear.Right.Web);
        webCentre = webAxis + ((wear.Left.Web - wear.Right.Web) / 2).Within(-profile.Web / 2, profile.Web / 2);
        top = Math.Max(0, (profile.Height / 2) - wear.Top);
        bottom = Math.Min(0, wear.Bottom - (profile.Height / 2));
    }

    /// <param name="roundsWebTip">Whether the web's free right corner has a toe radius, as an angle's leg does.</param>
    public static SteelOutline Of(Profile profile, Wear wear, Outstands outstands, bool roundsWebTip = false)
    {
        var drawn = new OpenOutline(profile, wear, outstands).Draw(outstands, roundsWebTip);

        // A fillet cannot outlast the plates that it joins.
        return drawn.IsRustedThrough && profile is { RootRadius: > 0, IsBent: false }
            ? Of(profile with { RootRadius = 0 }, wear, outstands, roundsWebTip)
            : drawn;
    }

    private SteelOutline Draw(Outstands outstands, bool roundsWebTip)
    {
        double Add(Outstands corner, int side, int end)
        {
            if ((outstands & corner) != 0)
            {
                return AddOutstand(side, end);
            }

            var isBend = profile.IsBent && (outstands & (end == Up ? Outstands.Top : Outstands.Bottom)) != 0;
            var toe = roundsWebTip && side == Right ? ToeRadius(side) : 0;
            corners.Add(new(WebFace(side), end == Up ? top : bottom, isBend ? OuterBendRadius(end) : toe));
            return 0;
        }

        // The web's flat depth is the greater of its two sides', where both have outstands.
        var onRight = top - bottom - Add(Outstands.BottomRight, Right, -Up) - Add(Outstands.TopRight, Right, Up);
        var onLeft = top - bottom - Add(Outstands.TopLeft, Left, Up) - Add(Outstands.BottomLeft, Left, -Up);
        var depth = (outstands & Outstands.Left) == 0 ? onRight : Math.Max(onRight, onLeft);
        var web = new Plate(Math.Max(0, depth), webThickness, PlatePlace.Upright);
        var ring = corners.ToArray();
        return new(new([RoundedRing.Of(ring)]), RoundedRing.Sharp(ring), [web], [.. flanges]);
    }

    private double OuterBendRadius(int end) =>
        Math.Max(0, profile.RootRadius + profile.Web - Math.Min(wear.Left.Web, end == Up ? wear.Top : wear.Bottom));

    /// <returns>How much of the web's depth the flange and its fillet take.</returns>
    private double AddOutstand(int side, int end)
    {
        var worn = WearOn(side);
        var face = WebFace(side);
        var outer = end == Up ? top : bottom;
        var thickness = Math.Max(0, profile.FlangeAt(end == Up) - (end == Up ? wear.Top : wear.Bottom) - worn.Inner);
        var root = profile.RootRadius > 0 ? profile.RootRadius + Math.Min(worn.Web, worn.Inner) : 0;
        var tip = side * Math.Max(side * face, (profile.WidthAt(end == Up) / 2) - worn.Tip);

        // A sloping flange has its listed thickness at the middle of the outstand.
        var middle = (webAxis + (side * (profile.Web + profile.Width) / 2)) / 2;
        double ThicknessAt(double x) =>
            thickness > 0 ? Math.Max(0, thickness + (profile.FlangeSlope * side * (middle - x))) : 0;

        var edge = new Corner(tip, outer);
        var toe = new Corner(tip, outer - (end * ThicknessAt(tip)), ToeRadius(side));
        var fillet = new Corner(face, outer - (end * ThicknessAt(face)), root);
        var runsTowardsWeb = end == -side;
        corners.Add(runsTowardsWeb ? edge : fillet);
        corners.Add(toe);
        corners.Add(runsTowardsWeb ? fillet : edge);

        var width = Math.Max(0, Math.Abs(tip - face) - root);
        flanges.Add(new(width, thickness, end == Up ? PlatePlace.Top : PlatePlace.Bottom));
        return thickness + root;
    }

    private SideWear WearOn(int side) => side == Right ? wear.Right : wear.Left;

    private double WebFace(int side) => webCentre + (side * webThickness / 2);

    private double ToeRadius(int side) => Math.Max(0, profile.ToeRadius - WearOn(side).Inner);
}
