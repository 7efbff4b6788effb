using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>A round tube. It rusts from outside, each quadrant by its own depth; its wall is a web as wide as its radius.</summary>
internal sealed class TubeShape(Profile profile) : SteelShape(profile)
{
    private const int Points = 48;
    private const double Step = 2 * Math.PI / Points;

    /// <summary>A polygon with the area of the unit circle.</summary>
    private static readonly Point2[] UnitCircle =
    [
        .. Enumerable
            .Range(0, Points)
            .Select(i => (Angle: (i + 0.5) * Step, Radius: Math.Sqrt(Step / Math.Sin(Step))))
            .Select(point => new Point2(point.Radius * Math.Cos(point.Angle), point.Radius * Math.Sin(point.Angle))),
    ];

    public override NormRows Rows { get; } =
        new(Curve.A, Curve.A, ColumnType.LeastAxis, BeamType.Stable, WebType.TubeWall, FlangeType.None);

    public override bool IsClosed => true;

    public override bool PlatesFit => Profile.Width > 2 * Profile.Web && Profile.Height > 2 * Profile.Flange;

    public override SteelOutline Draw(Wear wear)
    {
        var bore = (Profile.Height / 2) - Profile.Web;
        double[] quadrants = [wear.Right.Web, wear.Top, wear.Left.Web, wear.Bottom];
        var outside = Outside(bore, Profile.Web, quadrants);
        var inside = Array.ConvertAll(UnitCircle, point => new Point2(point.X * bore, -point.Y * bore));
        var wall = Math.Max(0, Profile.Web - quadrants.Max());
        return new(
            new([outside, inside]),
            outside,
            Webs: [new(bore + (wall / 2), wall, PlatePlace.Upright)],
            Flanges: []
        );
    }

    /// <summary>The outer face of a round wall.</summary>
    /// <param name="quadrants">The wear on the right, the top, the left and the bottom.</param>
    public static Point2[] Outside(double bore, double wall, double[] quadrants)
    {
        var outside = new Point2[Points];
        for (var i = 0; i < Points; i++)
        {
            var quadrant = (i + (Points / 8)) % Points / (Points / 4);
            var radius = bore + Math.Max(0, wall - quadrants[quadrant]);
            outside[i] = new(UnitCircle[i].X * radius, UnitCircle[i].Y * radius);
        }

        return outside;
    }

    public override IEnumerable<Strip> Strips() => Strip.OfClosed(Profile, Profile.Width / 2, Profile.Height / 2);

    public override Wear WearOf(FaceDepths depths) => Wear.Outside(depths);

    /// <summary>It has one wall, whichever name the readings give it.</summary>
    public override Wear WearOf(double webLoss, double flangeLoss) =>
        Wear.Outside(FaceDepths.Even(Math.Max(webLoss, flangeLoss)));

    public override double ShearThickness(SteelOutline parts) => 2 * parts.Webs[0].Thickness;

    public override double Torsion(SteelSection section) => section.Ix + section.Iy;

    public override EtaRow Eta(SteelSection section, Axis axis, double moment) =>
        new(EtaType.Tube, 0, Provenance.Unverified);
}
