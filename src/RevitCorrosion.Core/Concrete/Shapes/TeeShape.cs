using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Shapes;

internal sealed class TeeShape(Profile profile)
    : FlangedShape(profile, profile.Web, new Flange(profile.Width, profile.Flange, profile.FlangeAtBottom))
{
    public override bool IsSymmetricAboutX => false;

    public override ConcreteShape InBeam(double? span)
    {
        var working = Web + (2 * Sp63.WorkingOverhang(Profile.Flange, Height, span));
        return working < Width ? new TeeShape(Profile with { Width = working }) : this;
    }
}
