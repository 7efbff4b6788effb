using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>Two channels. Back to back they work as an I; toe to toe as a box, which is closed if the toes meet.</summary>
internal sealed class DoubleChannelShape(Profile profile) : PairShape(profile)
{
    public override NormRows Rows { get; } = RowsOf(profile);

    public override bool IsClosed => IsBox(Profile);

    public override Placing PlacingOf(int side) => new(Profile.ToeToToe ? -side : side, 1, new(Offset(side), 0));

    public override SteelOutline Draw(Wear wear)
    {
        var drawn = base.Draw(wear);
        return IsClosed
            ? drawn with
            {
                Flanges = [.. drawn.Flanges.Take(2).Select(half => half with { Width = 2 * half.Width })],
            }
            : drawn;
    }

    public override Wear WearOf(FaceDepths depths) => IsClosed ? Wear.Outside(depths) : base.WearOf(depths);

    public override Wear WearOf(double webLoss, double flangeLoss) =>
        IsClosed
            ? Wear.Outside(new(Top: flangeLoss, Bottom: flangeLoss, Left: webLoss, Right: webLoss))
            : base.WearOf(webLoss, flangeLoss);

    public override double Torsion(SteelSection section) => IsClosed ? ClosedTorsion(section) : base.Torsion(section);

    /// <summary>That of an I with the same flanges.</summary>
    public override double Warping(SteelSection section) =>
        Profile.ToeToToe
            ? 0
            : section.ThinnerFlange
                * Math.Pow(section.Width - Profile.Gap, 3)
                * Math.Pow(section.BetweenFlanges, 2)
                / 24;

    public override EtaRow Eta(SteelSection section, Axis axis, double moment) =>
        Profile.ToeToToe ? EtaOfBox(section, axis) : EtaOfI(section, axis, Provenance.Reconstructed);

    /// <summary>Toe to toe the backs look outwards, and what lies between the parts is their insides.</summary>
    protected override Wear WearOn(Wear wear, int side)
    {
        if (!Profile.ToeToToe)
        {
            return base.WearOn(wear, side);
        }

        var outside = side == Right ? wear.Right : wear.Left;
        var inside = new SideWear(wear.Backs, Math.Max(wear.Backs, outside.Inner), outside.Tip);
        return new(wear.Top, wear.Bottom, SideWear.Flat(outside.Web), inside);
    }

    private static bool IsBox(Profile profile) => profile is { ToeToToe: true, Gap: 0 };

    private static NormRows RowsOf(Profile profile)
    {
        var web = Of(profile.Part()!).Rows.Web;
        if (!profile.ToeToToe)
        {
            return new(Curve.B, Curve.C, ColumnType.Open, BeamType.I, web, FlangeType.ChannelOutstand)
            {
                CMaxProvenance = Provenance.Reconstructed,
            };
        }

        var flange = IsBox(profile) ? FlangeType.BoxPlate : FlangeType.ChannelOutstand;
        return new(Curve.B, Curve.B, ColumnType.Box, BeamType.Closed, WebType.BoxWall, flange);
    }
}
