using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Concrete.Shapes;

/// <summary>A flange at the top or the bottom of a web; its width takes in the web's.</summary>
internal readonly record struct Flange(double Width, double Thickness, bool IsAtBottom)
{
    /// <summary>1 if it overhangs to the right alone, −1 if to the left, and 0 if equally to both sides.</summary>
    public int Side { get; init; }

    /// <param name="side">1 for the right, −1 for the left.</param>
    public double Overhang(int side, double web) => (Width - web) * (1 + (side * Side)) / 2;
}

/// <summary>
/// A web of the full height, with the overhangs of its flanges. The inner face of an overhang is damaged with its
/// side face.
/// </summary>
internal abstract class FlangedShape : ConcreteShape
{
    private readonly Flange[] flanges;

    /// <summary>The middle of the web, from the centroid.</summary>
    private readonly double webX;

    protected FlangedShape(Profile profile, double web, params Flange[] flanges)
        : base(profile)
    {
        this.flanges = flanges;
        Web = web;
        Area = web * Height;
        var moment = 0.0;
        var momentAboutWeb = 0.0;
        foreach (var flange in flanges)
        {
            var overhangs = (flange.Width - web) * flange.Thickness;
            Area += overhangs;
            moment += (flange.IsAtBottom ? -1 : 1) * overhangs * (Height - flange.Thickness) / 2;
            momentAboutWeb += flange.Side * overhangs * flange.Width / 2;
            WebCentre -= flange.Side * (flange.Width - web) / 2;
        }

        webX = -momentAboutWeb / Area;
        CentroidX = WebCentre - webX;
        CentroidY = moment / Area;
    }

    public sealed override double Web { get; }

    public sealed override double Area { get; }

    public sealed override double CentroidY { get; }

    public sealed override double CentroidX { get; }

    public sealed override double WebCentre { get; }

    public sealed override int PatchCount => 1 + (2 * flanges.Length);

    public sealed override IReadOnlyList<Flange> Flanges => flanges;

    public sealed override double VanishingDepth(FaceShares faces) =>
        Math.Min(Height / (faces.Top + faces.Bottom), Web / faces.Sides);

    public sealed override double DepthOf(double x, double y, FaceShares faces, double clearance = 0)
    {
        var vertical = Math.Min(Under(faces.Top, Top - y, clearance), Under(faces.Bottom, y - Bottom, clearance));
        var left = Under(faces.Left, FromSide(-1, x, y), clearance);
        var right = Under(faces.Right, FromSide(1, x, y), clearance);
        return Math.Min(vertical, Math.Min(left, right));
    }

    public sealed override int Inset(double depth, FaceShares faces, double weight, Patch[] patches, int count)
    {
        var left = depth * faces.Left;
        var right = depth * faces.Right;
        var bottom = Bottom + (depth * faces.Bottom);
        var top = Top - (depth * faces.Top);
        var web = new Patch(webX + left - (Web / 2), webX + (Web / 2) - right, bottom, top, weight);
        if (web.IsEmpty)
        {
            return count;
        }

        count = Append(web, patches, count);
        foreach (var flange in flanges)
        {
            var onLeft = Overhang(flange, web, left) with
            {
                Left = web.Left - flange.Overhang(-1, Web),
                Right = web.Left,
            };
            var onRight = Overhang(flange, web, right) with
            {
                Left = web.Right,
                Right = web.Right + flange.Overhang(1, Web),
            };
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

    /// <param name="side">1 for the right, −1 for the left.</param>
    private double FromSide(int side, double x, double y)
    {
        var inWeb = (Web / 2) - (side * (x - webX));
        var depth = inWeb;
        foreach (var flange in flanges)
        {
            var fromInnerFace = flange.IsAtBottom ? Bottom + flange.Thickness - y : y - Top + flange.Thickness;
            depth = Math.Max(depth, Math.Min(inWeb + flange.Overhang(side, Web), fromInnerFace));
        }

        return depth;
    }
}
