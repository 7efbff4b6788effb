using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>An I-section with equal flanges, rolled or welded.</summary>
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

    public override SteelOutline Draw(Wear wear) => OpenOutline.Of(Profile, wear, Outstands.All);

    public override double Torsion(SteelSection section) => OpenTorsion(section, k: 1.29);

    /// <summary>Iy·h²·n·(1 − n), where n is the top flange's share of Iy.</summary>
    public override double Warping(SteelSection section) =>
        section.Iy * Math.Pow(section.BetweenFlanges, 2) * TopShare(section) * (1 - TopShare(section));

    public override Point2 ShearCentre(SteelSection section)
    {
        var topFlange = section.Top - (section.TopFlange / 2);
        return new(0, topFlange - (section.BetweenFlanges * (1 - TopShare(section))));
    }

    /// <summary>About y the web is the table's flange, and the two flanges are its web.</summary>
    public override EtaRow Eta(SteelSection section, Axis axis, double moment) =>
        axis == Axis.X
            ? new(EtaType.StrongAxis, FlangeToWeb(section), Provenance.Verified)
            : new(EtaType.WeakAxis, 0.5 / FlangeToWeb(section), Provenance.Verified);

    private static double TopShare(SteelSection section) =>
        section.TopFlange / (section.TopFlange + section.BottomFlange);
}
