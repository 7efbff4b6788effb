using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>Two angles heel to heel. The cross buckles about the diagonal through both of them.</summary>
internal sealed class CrossedAnglesShape(Profile profile) : PairShape(profile)
{
    public override NormRows Rows { get; } =
        new(Curve.B, Curve.B, ColumnType.LeastAxis, BeamType.Angle, WebType.None, Of(profile.Part()!).Rows.Flange);

    public override Placing PlacingOf(int side) =>
        new(side, side, new(Offset(side), side * (Part.Profile.Height + Profile.Gap) / 2));

    public override double PackingRadius(SteelSection part) => Math.Sqrt(part.LeastInertia / part.Area);

    /// <summary>Only one upright leg crosses any level.</summary>
    public override double ShearThickness(SteelOutline parts) => base.ShearThickness(parts) / 2;

    /// <summary>The table has no cross, so a plate stands in.</summary>
    public override EtaRow Eta(SteelSection section, Axis axis, double moment) =>
        new(EtaType.Plate, 0, Provenance.Reconstructed);
}
