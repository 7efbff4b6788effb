using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>An I-section, rolled or welded, whose flanges may differ.</summary>
internal sealed class IShape(Profile profile) : SteelShape(profile)
{
    public override NormRows Rows { get; } =
        new(
            CurveX: profile is { RootRadius: > 0, Height: > 500 } ? Curve.A : Curve.B,
            CurveY: Curve.C,
            ColumnType.Open,
            BeamType.I,
            WebType.I,
            FlangeType.Outstand
        )
        {
            CurveProvenance = Provenance.Verified,
        };

    public override bool HasUnequalFlanges { get; } =
        profile.FlangeAt(top: false) != profile.Flange || profile.WidthAt(top: true) != profile.WidthAt(top: false);

    public override double Thickest => Math.Max(Profile.Web, FlangeAsBuilt);

    public override double FlangeAsBuilt => Math.Max(Profile.Flange, Profile.BottomFlange);

    public override bool PlatesFit =>
        Math.Min(Profile.WidthAt(top: true), Profile.WidthAt(top: false)) > Profile.Web
        && Math.Max(Profile.WidthAt(top: true), Profile.WidthAt(top: false)) == Profile.Width
        && Profile.Height > Profile.Flange + Profile.FlangeAt(top: false);

    public override SteelOutline Draw(Wear wear) => OpenOutline.Of(Profile, wear, Outstands.All);

    public override IEnumerable<Strip> Strips() => Strip.OfOpen(Profile, Outstands.All);

    public override double Torsion(SteelSection section) => OpenTorsion(section, k: HasUnequalFlanges ? 1.25 : 1.29);

    /// <summary>Iy·h²·n·(1 − n), where n is the top flange's share of Iy.</summary>
    public override double Warping(SteelSection section) =>
        section.Iy * Math.Pow(section.BetweenFlanges, 2) * section.TopShare * (1 - section.TopShare);

    public override Point2 ShearCentre(SteelSection section)
    {
        var topFlange = section.Top - (section.TopFlange / 2);
        return new(0, topFlange - (section.BetweenFlanges * (1 - section.TopShare)));
    }

    /// <summary>Unequal flanges take the row of equal ones of their mean area.</summary>
    public override EtaRow Eta(SteelSection section, Axis axis, double moment) =>
        EtaOfI(section, axis, HasUnequalFlanges ? Provenance.Reconstructed : Provenance.Verified);
}
