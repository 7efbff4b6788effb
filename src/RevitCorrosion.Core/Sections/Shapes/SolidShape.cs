using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>A solid bar. It has no plate that could buckle, and one thickness, which rust takes from both sides.</summary>
internal abstract class SolidShape(Profile profile) : SteelShape(profile)
{
    public override bool IsSolid => true;

    public override bool PlatesFit => Thickest > 0;

    public override double Thickest => Math.Min(Profile.Height, Profile.Width);

    public override double WebAsBuilt => Thickest;

    public override double FlangeAsBuilt => Thickest;

    public override IEnumerable<Strip> Strips()
    {
        var isUpright = Profile.Height >= Profile.Width;
        var half = Math.Max(Profile.Height, Profile.Width) / 2;
        var place = isUpright ? PlatePlace.Upright : PlatePlace.Top;
        return
        [
            new(place, half, -half, -Thickest, Thickest, HasFreeEdge: true, 2 * half),
            new(place, -half, half, -Thickest, Thickest, HasFreeEdge: true, 2 * half),
        ];
    }

    public override Wear WearOf(FaceDepths depths) => Wear.Outside(depths);

    public override Wear WearOf(double webLoss, double flangeLoss) =>
        Wear.Outside(FaceDepths.Even(Math.Max(webLoss, flangeLoss) / 2));

    public override EtaRow Eta(SteelSection section, Axis axis, double moment) =>
        new(EtaType.Plate, 0, Provenance.Unverified);

    /// <summary>Table 7 has no solid section, so it takes the lowest curve.</summary>
    protected static NormRows RowsOf(BeamType beam) =>
        new(Curve.C, Curve.C, ColumnType.LeastAxis, beam, WebType.None, FlangeType.None)
        {
            CurveProvenance = Provenance.Reconstructed,
        };
}

/// <summary>A round bar.</summary>
internal sealed class RodShape(Profile profile) : SolidShape(profile)
{
    public override NormRows Rows { get; } = RowsOf(BeamType.Stable);

    public override SteelOutline Draw(Wear wear)
    {
        double[] quadrants = [wear.Right.Web, wear.Top, wear.Left.Web, wear.Bottom];
        var ring = TubeShape.Outside(bore: 0, Profile.Height / 2, quadrants);
        var lost = Math.Max(wear.Left.Web + wear.Right.Web, wear.Top + wear.Bottom);
        var diameter = Math.Max(0, Profile.Height - lost);
        return new(new([ring]), ring, Webs: [new(diameter, diameter, PlatePlace.Upright)], Flanges: []);
    }

    public override double Torsion(SteelSection section) => section.Ix + section.Iy;
}

/// <summary>A flat or a square bar.</summary>
internal sealed class FlatShape(Profile profile) : SolidShape(profile)
{
    public override NormRows Rows { get; } = RowsOf(BeamType.Closed);

    public override SteelOutline Draw(Wear wear)
    {
        var left = wear.Left.Web - (Profile.Width / 2);
        var right = Math.Max(left, (Profile.Width / 2) - wear.Right.Web);
        var bottom = wear.Bottom - (Profile.Height / 2);
        var top = Math.Max(bottom, (Profile.Height / 2) - wear.Top);
        Point2[] ring = [new(right, bottom), new(right, top), new(left, top), new(left, bottom)];
        var width = right - left;
        var height = top - bottom;
        var plate = new Plate(Math.Max(width, height), Math.Min(width, height), PlatePlace.Upright);
        return new(new([ring]), ring, Webs: [plate], Flanges: []);
    }

    public override double ShearThickness(SteelOutline parts) =>
        Profile.Height >= Profile.Width ? parts.Webs[0].Thickness : parts.Webs[0].Width;

    /// <summary>Saint-Venant's: b·t³·(1/3 − 0.21·(t/b)·(1 − t⁴/(12·b⁴))).</summary>
    public override double Torsion(SteelSection section)
    {
        var (width, thickness, _) = section.Plates.Webs[0];
        var aspect = thickness / width;
        return width * Math.Pow(thickness, 3) * ((1.0 / 3) - (0.21 * aspect * (1 - (Math.Pow(aspect, 4) / 12))));
    }
}
