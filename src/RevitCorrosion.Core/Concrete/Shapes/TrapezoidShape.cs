using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Shapes;

/// <summary>A beam with sloping sides, integrated as a stack of strips. Its narrower face is its width in shear.</summary>
internal sealed class TrapezoidShape(Profile profile) : ConcreteShape(profile)
{
    /// <summary>The area is exact with any number; with this many the ultimate moment is within 1 % of a hand calculation.</summary>
    private const int Strips = 16;

    private readonly double topWidth = profile.TopWidth > 0 ? profile.TopWidth : profile.Width;
    private readonly double bottomWidth = profile.BottomWidth > 0 ? profile.BottomWidth : profile.Width;

    public override double Web => Math.Min(topWidth, bottomWidth);

    public override double Area => (topWidth + bottomWidth) / 2 * Height;

    public override double CentroidY => Height * (topWidth - bottomWidth) / (6 * (topWidth + bottomWidth));

    public override int PatchCount => Strips;

    public override bool IsSymmetricAboutX => topWidth == bottomWidth;

    /// <summary>How far a side leans out for each unit of height.</summary>
    private double Lean => (topWidth - bottomWidth) / (2 * Height);

    /// <summary>A depth under a side, measured level, is this much longer.</summary>
    private double Slant => Math.Sqrt(1 + (Lean * Lean));

    public override BarRow RowAt(int side, double offset) =>
        new(0, 2 * HalfWidth(side > 0 ? Top - offset : Bottom + offset));

    public override double VanishingDepth(FaceShares faces) =>
        Math.Min(Height / (faces.Top + faces.Bottom), Width / (Slant * faces.Sides));

    public override double DepthOf(double x, double y, FaceShares faces, double clearance = 0)
    {
        var vertical = Math.Min(Under(faces.Top, Top - y, clearance), Under(faces.Bottom, y - Bottom, clearance));
        var left = Under(faces.Left, (HalfWidth(y) + x) / Slant, clearance);
        var right = Under(faces.Right, (HalfWidth(y) - x) / Slant, clearance);
        return Math.Min(vertical, Math.Min(left, right));
    }

    public override int Inset(double depth, FaceShares faces, double weight, Patch[] patches, int count)
    {
        var bottom = Bottom + (depth * faces.Bottom);
        var thickness = (Top - (depth * faces.Top) - bottom) / Strips;
        for (var i = 0; i < Strips; i++)
        {
            var low = bottom + (i * thickness);
            var half = HalfWidth(low + (thickness / 2));
            var left = (depth * faces.Left * Slant) - half;
            var right = half - (depth * faces.Right * Slant);
            count = Append(new(left, right, low, low + thickness, weight), patches, count);
        }

        return count;
    }

    /// <summary>The true sides, through the middles of the first and the last strip.</summary>
    protected override IEnumerable<Point2> Ring(Patch[] patches)
    {
        var first = patches[0];
        var last = patches[patches.Length - 1];
        var step = Lean * (first.Top - first.Bottom) / 2;
        return
        [
            new(first.Right - step, first.Bottom),
            new(last.Right + step, last.Top),
            new(last.Left - step, last.Top),
            new(first.Left + step, first.Bottom),
        ];
    }

    private double HalfWidth(double y) => (bottomWidth / 2) + (Lean * (y - Bottom));
}
