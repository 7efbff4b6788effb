using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Shapes;

/// <summary>A flange at the top or the bottom of a web; its width takes in the web's.</summary>
internal readonly record struct Flange(double Width, double Thickness, bool IsAtBottom);

/// <summary>
/// A web of the full height, with the overhangs of its flanges on both sides. The inner face of an overhang is damaged
/// with its side face.
/// </summary>
internal abstract class FlangedShape : ConcreteShape
{
    private readonly Flange[] flanges;

    protected FlangedShape(Profile profile, double web, params Flange[] flanges)
        : base(profile)
    {
        this.flanges = flanges;
        Web = web;
        Area = web * Height;
        var moment = 0.0;
        foreach (var flange in flanges)
        {
            var overhangs = (flange.Width - web) * flange.Thickness;
            Area += overhangs;
            moment += (flange.IsAtBottom ? -1 : 1) * overhangs * (Height - flange.Thickness) / 2;
        }

        CentroidY = moment / Area;
    }

    public sealed override double Web { get; }

    public sealed override double Area { get; }

    public sealed override double CentroidY { get; }

    public sealed override int PatchCount => 1 + (2 * flanges.Length);

    public sealed override IReadOnlyList<Flange> Flanges => flanges;

    public sealed override double VanishingDepth(FaceShares faces) =>
        Math.Min(Height / (faces.Top + faces.Bottom), Web / faces.Sides);

    public sealed override double DepthOf(double x, double y, FaceShares faces, double clearance = 0)
    {
        var vertical = Math.Min(Under(faces.Top, Top - y), Under(faces.Bottom, y - Bottom));
        var sideways = Math.Min(Under(faces.Left, FromLeft(x, y)), Under(faces.Right, FromLeft(-x, y)));
        return Math.Min(vertical, sideways);

        double Under(double share, double depth) => share > 0 ? (depth - clearance) / share : double.PositiveInfinity;
    }

    public sealed override int Inset(double depth, FaceShares faces, double weight, Patch[] patches, int count)
    {
        var left = depth * faces.Left;
        var right = depth * faces.Right;
        var bottom = Bottom + (depth * faces.Bottom);
        var top = Top - (depth * faces.Top);
        var web = new Patch(left - (Web / 2), (Web / 2) - right, bottom, top, weight);
        if (web.IsEmpty)
        {
            return count;
        }

        count = Append(web, patches, count);
        foreach (var flange in flanges)
        {
            var onLeft = Overhang(flange, web, left) with { Left = left - (flange.Width / 2), Right = web.Left };
            var onRight = Overhang(flange, web, right) with { Left = web.Right, Right = (flange.Width / 2) - right };
            count = Append(onLeft, patches, count);
            count = Append(onRight, patches, count);
        }

        return count;
    }

    /// <summary>The web cut down to the flange's levels, less what the flange's inner face has lost.</summary>
    private Patch Overhang(Flange flange, Patch web, double lost)
    {
        if (flange.IsAtBottom)
        {
            return web with { Top = Math.Min(web.Top, Bottom + flange.Thickness - lost) };
        }

        return web with
        {
            Bottom = Math.Max(web.Bottom, Top - flange.Thickness + lost),
        };
    }

    private double FromLeft(double x, double y)
    {
        var depth = (Web / 2) + x;
        foreach (var flange in flanges)
        {
            var fromInnerFace = flange.IsAtBottom ? Bottom + flange.Thickness - y : y - Top + flange.Thickness;
            depth = Math.Max(depth, Math.Min((flange.Width / 2) + x, fromInnerFace));
        }

        return depth;
    }
}
