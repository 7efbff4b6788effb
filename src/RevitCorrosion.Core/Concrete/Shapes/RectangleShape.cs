using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Shapes;

internal sealed class RectangleShape(Profile profile) : FlangedShape(profile, profile.Width)
{
    public override bool IsRectangle => true;

    public override ConcreteShape Transposed() => new RectangleShape(Profile with { Height = Width, Width = Height });
}
