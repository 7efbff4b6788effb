using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>A tee, with its flange at the top or at the bottom.</summary>
internal sealed class TeeShape(Profile profile) : SteelShape(profile)
{
    public override NormRows Rows { get; } =
        new(Curve.C, Curve.C, ColumnType.Open, BeamType.Tee, WebType.TeeStem, FlangeType.Outstand)
        {
            TrussWebMuX = 0.8,
        };

    public override bool PlatesFit => Profile.Width > Profile.Web && Profile.Height > Profile.Flange;

    private Outstands Flange => Profile.FlangeAtBottom ? Outstands.Bottom : Outstands.Top;

    public override SteelOutline Draw(Wear wear) => OpenOutline.Of(Profile, wear, Flange);

    public override IEnumerable<Strip> Strips() => Strip.OfOpen(Profile, Flange);

    public override double Torsion(SteelSection section) => OpenTorsion(section, k: 1.20);

    public override Point2 ShearCentre(SteelSection section) => ShearCentreOfTee(section);

    public override EtaRow Eta(SteelSection section, Axis axis, double moment) => EtaOfTee(section, axis, moment);
}
