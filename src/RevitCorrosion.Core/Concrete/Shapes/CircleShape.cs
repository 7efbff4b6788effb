using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Shapes;

/// <summary>Damage to one face fades round the circle to nothing opposite; more faces count as all.</summary>
internal sealed class CircleShape(Profile profile) : ConcreteShape(profile)
{
    private const int DrawnPoints = 72;

    public override double Web => Width;

    public override double Area => Math.PI * Width * Width / 4;

    public override bool HoldsBarsInRing => true;

    /// <summary>The side of the square of the same area.</summary>
    public override double ShearWidth => Width * Math.Sqrt(Math.PI) / 2;

    /// <summary>A hoop crosses the crack at a slant.</summary>
    public override double StirrupShare => Math.PI / 4;

    public override ConcreteShape Transposed() => this;

    public override double VanishingDepth(Faces faces) => Width / faces.CountAmong(Faces.All);

    public override double DepthOf(double x, double y, Faces faces) =>
        faces == Faces.None ? double.PositiveInfinity : (Width / 2) - Math.Sqrt((x * x) + (y * y));

    public override int Inset(double depth, Faces faces, double weight, Patch[] patches, int count)
    {
        var radius = (Width / 2) - depth;
        var x = 0.0;
        var y = 0.0;
        if (faces.CountAmong(Faces.All) == 1)
        {
            radius = (Width / 2) - (depth / 2);
            x = (Cut(depth, faces, Faces.Left) - Cut(depth, faces, Faces.Right)) / 2;
            y = (Cut(depth, faces, Faces.Bottom) - Cut(depth, faces, Faces.Top)) / 2;
        }

        return Append(new(x - radius, x + radius, y - radius, y + radius, weight, IsRound: true), patches, count);
    }

    protected override IEnumerable<Point2> Ring(Patch[] patches)
    {
        var circle = patches[0];
        for (var i = 0; i < DrawnPoints; i++)
        {
            var angle = 2 * Math.PI * i / DrawnPoints;
            yield return new(
                circle.CentreX + (circle.Radius * Math.Cos(angle)),
                circle.CentreY + (circle.Radius * Math.Sin(angle))
            );
        }
    }
}
