using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>A tee, with its flange at the top or at the bottom.</summary>
internal sealed class TeeShape(Profile profile) : SteelShape(profile)
{
    public override NormRows Rows { get; } =
        new(Curve.C, Curve.C, ColumnType.Open, BeamType.Tee, WebType.TeeStem, FlangeType.Outstand);

    public override bool PlatesFit => Profile.Width > Profile.Web && Profile.Height > Profile.Flange;

    public override SteelOutline Draw(Wear wear) =>
        OpenOutline.Of(Profile, wear, Profile.FlangeAtBottom ? Outstands.Bottom : Outstands.Top);

    public override double Torsion(SteelSection section) => OpenTorsion(section, k: 1.20);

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
