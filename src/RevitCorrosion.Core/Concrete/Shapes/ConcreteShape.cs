using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Shapes;

/// <summary>The width that a row of bars is spread over, in the axes of the profile.</summary>
internal readonly record struct BarRow(double Centre, double Width);

/// <summary>
/// The outline of a concrete section, in axes through the centroid of its intact concrete; mm. The checks ask a shape
/// for what they need and never test which one it is.
/// </summary>
internal abstract class ConcreteShape(Profile profile)
{
    public Profile Profile => profile;

    public double Height { get; } = profile.Height;

    public double Width { get; } = profile.Width;

    /// <summary>The width of the part that holds the stirrups and the rows of bars.</summary>
    public abstract double Web { get; }

    public abstract double Area { get; }

    /// <summary>The centroid's height above the centre of the bounding box.</summary>
    public virtual double CentroidY => 0;

    /// <summary>How far the centroid lies to the right of the centre of the bounding box.</summary>
    public virtual double CentroidX => 0;

    /// <summary>The same for the middle of the web.</summary>
    public virtual double WebCentre => 0;

    /// <summary>Round the outside, bridging any hollows.</summary>
    public virtual double Girth => 2 * (Width + Height);

    public double Top => (Height / 2) - CentroidY;

    public double Bottom => (-Height / 2) - CentroidY;

    /// <summary>The most patches that <see cref="Inset"/> appends.</summary>
    public virtual int PatchCount => 1;

    public virtual bool IsSymmetricAboutX => true;

    public virtual bool IsSymmetricAboutY => true;

    /// <summary>Whether formulas written for a plain b × h apply.</summary>
    public virtual bool IsRectangle => false;

    /// <summary>Whether the bars stand in a ring, and not in rows.</summary>
    public virtual bool HoldsBarsInRing => false;

    /// <summary>Whether bars given round the perimeter all stand in the top and the bottom row.</summary>
    public virtual bool HoldsBarsInFlanges => false;

    /// <summary>What the limit-force method adds to the web; null for a shape that it does not cover.</summary>
    public virtual IReadOnlyList<Flange>? Flanges => null;

    /// <summary>b in the formulas for shear.</summary>
    public virtual double ShearWidth => Web;

    /// <summary>The share of a stirrup's force that acts across an inclined crack.</summary>
    public virtual double StirrupShare => 1;

    /// <summary>Null for a profile that is not checked in concrete.</summary>
    public static ConcreteShape? Of(Profile profile) =>
        profile.Shape switch
        {
            Shape.Rectangle => new RectangleShape(profile),
            Shape.Tee => new TeeShape(profile),
            Shape.Circle => new CircleShape(profile),
            Shape.Angle => new LedgeShape(profile),
            Shape.I => new IShape(profile),
            Shape.Trapezoid => new TrapezoidShape(profile),
            _ => null,
        };

    /// <summary>The part that works in a beam of this span.</summary>
    public virtual ConcreteShape InBeam(double? span) => this;

    /// <summary>Where the top (side 1) or the bottom (side −1) row of bars lies, at an offset from that face.</summary>
    public virtual BarRow RowAt(int side, double offset) => new(WebCentre, Web);

    /// <summary>The area that is left after a depth is taken from every face.</summary>
    public double AreaWithin(double depth)
    {
        var patches = new Patch[PatchCount];
        var area = 0.0;
        for (var i = Inset(depth, FaceShares.All, 1, patches, 0) - 1; i >= 0; i--)
        {
            area += patches[i].Area;
        }

        return area;
    }

    /// <summary>With x and y exchanged; null if that is none of the shapes.</summary>
    public virtual ConcreteShape? Transposed() => null;

    /// <summary>The depth of damage that leaves nothing of the web.</summary>
    public abstract double VanishingDepth(FaceShares faces);

    /// <summary>The depth of damage on these faces that comes within a clearance of a point.</summary>
    public abstract double DepthOf(double x, double y, FaceShares faces, double clearance = 0);

    /// <summary>Appends what is left after a depth is taken from the faces, and returns the new count.</summary>
    public abstract int Inset(double depth, FaceShares faces, double weight, Patch[] patches, int count);

    /// <summary>The same to draw, in the axes of the profile; null when nothing is left.</summary>
    public Outline? OutlineAt(double depth, FaceShares faces)
    {
        var patches = new Patch[PatchCount];
        var count = Inset(depth, faces, 1, patches, 0);
        if (count == 0)
        {
            return null;
        }

        var ring = Ring([.. patches.Take(count)]).Select(point => new Point2(point.X + CentroidX, point.Y + CentroidY));
        return new([ring.ToArray()]);
    }

    /// <summary>The depth on the deepest face at which a face with this share of it comes within a clearance of a point.</summary>
    protected static double Under(double share, double distance, double clearance) =>
        share > 0 ? (distance - clearance) / share : double.PositiveInfinity;

    protected static int Append(Patch patch, Patch[] patches, int count)
    {
        if (patch.IsEmpty)
        {
            return count;
        }

        patches[count] = patch;
        return count + 1;
    }

    /// <summary>Round touching rectangles: up their right ends and down their left ones.</summary>
    protected virtual IEnumerable<Point2> Ring(Patch[] patches)
    {
        var levels = patches.SelectMany(patch => new[] { patch.Bottom, patch.Top }).Distinct().OrderBy(y => y).ToList();
        var right = new List<Point2>();
        var left = new List<Point2>();
        for (var i = 1; i < levels.Count; i++)
        {
            var low = levels[i - 1];
            var high = levels[i];
            var crossed = Array.FindAll(patches, patch => patch.Bottom <= low && patch.Top >= high);
            var rightmost = crossed.Max(patch => patch.Right);
            var leftmost = crossed.Min(patch => patch.Left);
            right.AddRange([new(rightmost, low), new(rightmost, high)]);
            left.AddRange([new(leftmost, low), new(leftmost, high)]);
        }

        left.Reverse();
        return right.Concat(left).Distinct();
    }
}
