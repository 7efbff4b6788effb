namespace RevitCorrosion.Core.Sections.Shapes;

/// <summary>Two angles back to back. The bar works as a tee, and each leg as an angle's.</summary>
internal sealed class DoubleAngleShape(Profile profile) : PairShape(profile)
{
    public override NormRows Rows { get; } =
        new(Curve.C, Curve.C, ColumnType.Open, BeamType.Tee, WebType.None, Of(profile.Part()!).Rows.Flange)
        {
            SlenderWebGammaC = 0.8,
            TrussWebMuX = 0.8,
        };

    public override Placing PlacingOf(int side) => new(side, Profile.FlangeAtBottom ? 1 : -1, new(Offset(side), 0));

    /// <summary>The level legs' inner faces rust with their side, and with the top or the bottom that they look at.</summary>
    public override Wear WearOf(FaceDepths depths)
    {
        var facing = Profile.FlangeAtBottom ? depths.Top : depths.Bottom;
        SideWear Side(double depth) => new(Web: depth, Inner: Math.Max(depth, facing), Tip: depth);
        return base.WearOf(depths) with { Left = Side(depths.Left), Right = Side(depths.Right) };
    }

    public override Point2 ShearCentre(SteelSection section) => ShearCentreOfTee(section);

    public override EtaRow Eta(SteelSection section, Axis axis, double moment) => EtaOfTee(section, axis, moment);
}
