namespace RevitCorrosion.Core.Sections;

/// <summary>What corrosion has taken from one side of a steel section, in mm.</summary>
/// <param name="Web">From the web's face on this side.</param>
/// <param name="Inner">From the inner faces of the flanges on this side.</param>
/// <param name="Tip">From the flanges' edges on this side.</param>
internal readonly record struct SideWear(double Web, double Inner, double Tip);

/// <summary>What corrosion has taken from each surface of a steel section, in mm. The inside of a closed section is not exposed.</summary>
internal readonly record struct Wear(double Top, double Bottom, SideWear Left, SideWear Right)
{
    public bool IsNone => this == default;

    public double Deepest =>
        Math.Max(Math.Max(Top, Bottom), Math.Max(Math.Max(Left.Web, Right.Web), Math.Max(Left.Inner, Right.Inner)));

    /// <summary>The same depth on the chosen faces. Top and bottom are the outer faces; a side is all the contour between them.</summary>
    public static Wear OnFaces(Shape shape, double depth, IReadOnlyList<string> faces)
    {
        double On(string face) => faces.Count == 0 || faces.Contains("all") || faces.Contains(face) ? depth : 0;
        var (top, left, right) = (On("top"), On("left"), On("right"));
        return shape switch
        {
            Shape.Box or Shape.Tube => new(top, On("bottom"), new(left, 0, 0), new(right, 0, 0)),
            Shape.Angle => new(top, On("bottom"), new(left, 0, 0), new(right, top, right)),
            Shape.Channel => new(top, On("bottom"), new(left, 0, 0), new(right, right, right)),
            _ => new(top, On("bottom"), new(left, left, left), new(right, right, right)),
        };
    }

    /// <summary>The wear that leaves plates thinner by the given amounts, shared between each plate's exposed faces.</summary>
    public static Wear OfPlates(Shape shape, double webLoss, double flangeLoss)
    {
        if (shape is Shape.Box or Shape.Tube)
        {
            return new(flangeLoss, flangeLoss, new(webLoss, 0, 0), new(webLoss, 0, 0));
        }

        var side = new SideWear(webLoss / 2, flangeLoss / 2, flangeLoss / 2);
        return new(
            flangeLoss / 2,
            flangeLoss / 2,
            shape is Shape.Angle or Shape.Channel ? new(webLoss / 2, 0, 0) : side,
            side
        );
    }

    /// <summary>The worse of the two on every surface.</summary>
    public Wear Or(Wear other) => Combine(other, Math.Max);

    public Wear Times(double factor) => Combine(this, (depth, _) => depth * factor);

    private Wear Combine(Wear other, Func<double, double, double> pick)
    {
        SideWear Side(SideWear a, SideWear b) => new(pick(a.Web, b.Web), pick(a.Inner, b.Inner), pick(a.Tip, b.Tip));
        return new(pick(Top, other.Top), pick(Bottom, other.Bottom), Side(Left, other.Left), Side(Right, other.Right));
    }
}
