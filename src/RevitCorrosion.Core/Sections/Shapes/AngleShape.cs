using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>A single angle with its heel at the bottom left. Both legs are outstands, so it has no web.</summary>
internal sealed class AngleShape(Profile profile) : SteelShape(profile)
{
    public override NormRows Rows { get; } =
        new(
            Curve.B,
            Curve.B,
            ColumnType.LeastAxis,
            BeamType.Angle,
            WebType.None,
            profile.Height == profile.Width || profile.IsBent ? FlangeType.EqualLeg : FlangeType.UnequalLeg
        )
        {
            StrutGammaC = 0.75,
        };

    public override bool IsShapedProduct => !Profile.IsBent;

    public override bool PlatesFit => Profile.Width > Profile.Web && Profile.Height > Profile.Flange;

    public override SteelOutline Draw(Wear wear)
    {
        var drawn = OpenOutline.Of(Profile, wear, Outstands.BottomRight, roundsWebTip: true);
        return new(drawn.Outline, drawn.Corners, Webs: [], Flanges: [drawn.Flanges[0], drawn.Webs[0]]);
    }

    public override IEnumerable<Strip> Strips() => Strip.OfOpen(Profile, Outstands.BottomRight);

    /// <summary>The level leg's inner face looks up, so it rusts with the top.</summary>
    public override Wear WearOf(FaceDepths depths) =>
        new(
            depths.Top,
            depths.Bottom,
            SideWear.Flat(depths.Left),
            new(Web: depths.Right, Inner: depths.Top, Tip: depths.Right)
        );

    public override Wear WearOf(double webLoss, double flangeLoss) =>
        base.WearOf(webLoss, flangeLoss) with
        {
            Left = SideWear.Flat(webLoss / 2),
        };

    public override double ShearThickness(SteelOutline parts) => parts.Flanges[1].Thickness;

    public override double Torsion(SteelSection section) => OpenTorsion(section, k: 1);

    /// <summary>The table has no angle, so a tee with its flange compressed stands in.</summary>
    public override EtaRow Eta(SteelSection section, Axis axis, double moment) =>
        new(EtaType.FlangeCompressed, 0.5, Provenance.Reconstructed);
}
