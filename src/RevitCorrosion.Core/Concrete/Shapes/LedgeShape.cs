using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Shapes;

/// <summary>
/// A precast beam with one ledge at its foot. Nothing is taken to hold it sideways, so under Mx alone its neutral axis
/// tilts. A beam with two ledges is a <see cref="TeeShape"/> with its flange at the bottom.
/// </summary>
internal sealed class LedgeShape(Profile profile)
    : FlangedShape(
        profile,
        profile.Web,
        new Flange(profile.Width, profile.Flange, IsAtBottom: true) { Side = profile.LedgeOnLeft ? -1 : 1 }
    )
{
    public override bool IsSymmetricAboutX => false;

    public override bool IsSymmetricAboutY => false;

    public override BarRow RowAt(int side, double offset) =>
        side < 0 && 2 * offset <= Profile.Flange ? new(0, Width) : base.RowAt(side, offset);
}
