using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>A rectangular hollow section, cold-formed or welded. It rusts from outside.</summary>
internal sealed class BoxShape(Profile profile) : SteelShape(profile)
{
    public override NormRows Rows { get; } =
        new(
            CurveX: profile.RootRadius > 0 ? Curve.A : Curve.B,
            CurveY: profile.RootRadius > 0 ? Curve.A : Curve.B,
            ColumnType.Box,
            BeamType.Closed,
            WebType.BoxWall,
            FlangeType.BoxPlate
        );

    public override bool IsShapedProduct => false;

    public override bool IsClosed => true;

    public override bool PlatesFit => Profile.Width > 2 * Profile.Web && Profile.Height > 2 * Profile.Flange;

    public override SteelOutline Draw(Wear wear)
    {
        var p = Profile;
        var x = (p.Width / 2) - p.Web;
        var y = (p.Height / 2) - p.Flange;
        var left = Math.Max(0, p.Web - wear.Left.Web);
        var right = Math.Max(0, p.Web - wear.Right.Web);
        var top = Math.Max(0, p.Flange - wear.Top);
        var bottom = Math.Max(0, p.Flange - wear.Bottom);
        var inner = Math.Max(0, p.RootRadius - Thickest);
        double Outer(double web, double flange) =>
            Math.Max(inner, p.RootRadius - ((p.Web - web + p.Flange - flange) / 2));
        Corner[] outside =
        [
            new(x + right, -y - bottom, Outer(right, bottom)),
            new(x + right, y + top, Outer(right, top)),
            new(-x - left, y + top, Outer(left, top)),
            new(-x - left, -y - bottom, Outer(left, bottom)),
        ];
        Corner[] inside = [new(x, -y, inner), new(-x, -y, inner), new(-x, y, inner), new(x, y, inner)];
        var flatDepth = Math.Max(0, 2 * (y - inner));
        var flatWidth = Math.Max(0, 2 * (x - inner));
        return new(
            new([RoundedRing.Of(outside), RoundedRing.Of(inside)]),
            RoundedRing.Sharp(outside),
            Webs: [new(flatDepth, left, PlatePlace.Upright), new(flatDepth, right, PlatePlace.Upright)],
            Flanges: [new(flatWidth, top, PlatePlace.Top), new(flatWidth, bottom, PlatePlace.Bottom)]
        );
    }

    public override Wear WearOf(FaceDepths depths) => Wear.Outside(depths);

    public override Wear WearOf(double webLoss, double flangeLoss) =>
        Wear.Outside(new(Top: flangeLoss, Bottom: flangeLoss, Left: webLoss, Right: webLoss));

    /// <summary>The thinner wall counts twice.</summary>
    public override double ShearThickness(SteelOutline parts) =>
        2 * Math.Min(parts.Webs[0].Thickness, parts.Webs[1].Thickness);

    public override IEnumerable<Strip> Strips() => Strip.OfClosed(Profile, Profile.Web, Profile.Flange);

    public override double Torsion(SteelSection section) => ClosedTorsion(section);

    public override EtaRow Eta(SteelSection section, Axis axis, double moment) => EtaOfBox(section, axis);
}
