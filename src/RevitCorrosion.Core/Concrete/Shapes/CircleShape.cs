using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Shapes;

/// <summary>Damage to one face fades round the circle to nothing opposite; more faces count as all, at the deepest.</summary>
internal sealed class CircleShape(Profile profile) : ConcreteShape(profile)
{
    private const int DrawnPoints = 72;

    public override double Web => Width;

    public override double Area => Math.PI * Width * Width / 4;

    public override double Girth => Math.PI * Width;

    public override bool HoldsBarsInRing => true;

    /// <summary>The side of the square of the same area.</summary>
    public override double ShearWidth => Width * Math.Sqrt(Math.PI) / 2;

    /// <summary>A hoop crosses the crack at a slant.</summary>
    public override double StirrupShare => Math.PI / 4;

    public override ConcreteShape Transposed() => this;

    public override double VanishingDepth(FaceShares faces) => Width / Math.Min(faces.Count, 2);

    public override double DepthOf(double x, double y, FaceShares faces, double clearance = 0) =>
        faces.Count == 0 ? double.PositiveInfinity : (Width / 2) - Math.Sqrt((x * x) + (y * y)) - clearance;

    public override int Inset(double depth, FaceShares faces, double weight, Patch[] patches, int count)
    {
        var radius = (Width / 2) - depth;
        var x = 0.0;
        var y = 0.0;
        if (faces.Count == 1)
        {
            radius = (Width / 2) - (depth / 2);
            x = ((depth * faces.Left) - (depth * faces.Right)) / 2;
            y = ((depth * faces.Bottom) - (depth * faces.Top)) / 2;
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
