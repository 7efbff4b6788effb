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

    public override SteelOutline Draw(Wear wear) =>
        OpenOutline.Of(Profile, wear, Profile.FlangeAtBottom ? Outstands.Bottom : Outstands.Top);

    public override double Torsion(SteelSection section) => OpenTorsion(section, k: 1.20);

    /// <summary>It lies where the stem meets the flange.</summary>
    public override Point2 ShearCentre(SteelSection section) =>
        new(
            0,
            Profile.FlangeAtBottom ? (section.BottomFlange / 2) - section.Bottom : section.Top - (section.TopFlange / 2)
        );

    public override EtaRow Eta(SteelSection section, Axis axis, double moment)
    {
        if (axis == Axis.Y)
        {
            return new(EtaType.Plate, 0, Provenance.Unverified);
        }

        var type = section.CompressedFlange(moment) > 0 ? EtaType.FlangeCompressed : EtaType.FreeEdgeCompressed;
        var oneFlangeToWeb = 2 * FlangeToWeb(section);
        return new(type, oneFlangeToWeb, Provenance.Unverified);
    }
}
