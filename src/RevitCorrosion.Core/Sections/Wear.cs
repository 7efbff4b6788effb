namespace RevitCorrosion.Core.Sections;

/// <summary>What corrosion has taken from one side of a steel section, in mm.</summary>
/// <param name="Web">From the web's face on this side.</param>
/// <param name="Inner">From the inner faces of the flanges on this side.</param>
/// <param name="Tip">From the flanges' edges on this side.</param>
internal readonly record struct SideWear(double Web, double Inner, double Tip)
{
    public double Deepest => Math.Max(Web, Inner);

    public static SideWear Even(double depth) => new(depth, depth, depth);

    /// <summary>Of a side from which no flange stands out.</summary>
    public static SideWear Flat(double depth) => new(depth, 0, 0);
}

/// <summary>The depth of corrosion seen from each of the four directions, in mm.</summary>
internal readonly record struct FaceDepths(double Top, double Bottom, double Left, double Right)
{
    public static FaceDepths Even(double depth) => new(depth, depth, depth, depth);

    public FaceDepths Times(double factor) => new(Top * factor, Bottom * factor, Left * factor, Right * factor);
}

/// <summary>What corrosion has taken from each surface of a steel section, in mm. The inside of a closed section is not exposed.</summary>
internal readonly record struct Wear(double Top, double Bottom, SideWear Left, SideWear Right)
{
    /// <summary>From each of the two faces that a pair turns to each other.</summary>
    public double Backs { get; init; }

    public bool IsNone => this == default;

    public double Deepest => Math.Max(Math.Max(Math.Max(Top, Bottom), Backs), Math.Max(Left.Deepest, Right.Deepest));

    /// <summary>Of a closed section's four outer faces.</summary>
    public static Wear Outside(FaceDepths depths) =>
        new(depths.Top, depths.Bottom, SideWear.Flat(depths.Left), SideWear.Flat(depths.Right));

    /// <summary>The worse of the two on every surface.</summary>
    public Wear Or(Wear other) => Combine(other, Math.Max);

    public Wear Times(double factor) => Combine(this, (depth, _) => depth * factor);

    private Wear Combine(Wear other, Func<double, double, double> pick)
    {
        SideWear Side(SideWear a, SideWear b) => new(pick(a.Web, b.Web), pick(a.Inner, b.Inner), pick(a.Tip, b.Tip));
        return new(pick(Top, other.Top), pick(Bottom, other.Bottom), Side(Left, other.Left), Side(Right, other.Right))
        {
            Backs = pick(Backs, other.Backs),
        };
    }
}
