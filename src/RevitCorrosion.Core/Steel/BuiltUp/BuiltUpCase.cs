using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;

namespace RevitCorrosion.Core.Steel.BuiltUp;

internal enum LacingPattern
{
    Triangular,
    WithStruts,
    Crossed,
    Battens,
}

/// <summary>What joins two branches, in two planes.</summary>
/// <param name="Piece">One diagonal or one batten, with its steel. Its forces and its length are not yet set.</param>
/// <param name="Pitch">The length of bar that one diagonal covers, or between the battens' centres.</param>
internal sealed record Lacing(SteelCase Piece, LacingPattern Pattern, double Pitch)
{
    public bool IsBattens => Pattern == LacingPattern.Battens;

    /// <summary>The length over which a branch buckles in the plane of the lacing. 7.2.2 and 7.2.5.</summary>
    public double BranchLength =>
        Pattern switch
        {
            LacingPattern.Triangular => 2 * Pitch,
            LacingPattern.Battens => Pitch - Piece.Section.Profile.Height,
            _ => Pitch,
        };

    /// <summary>How many diagonals a cut through the bar meets.</summary>
    public int Diagonals => Pattern == LacingPattern.Crossed ? 4 : 2;
}

/// <summary>A bar of two branches. Mx, Q and the length about x are in the plane of the lacing, where each branch bends about its own y.</summary>
/// <param name="Top">The branch that a positive Mx compresses. Its forces and its lengths are not yet set.</param>
/// <param name="Spacing">Between the branches' axes.</param>
/// <param name="Restraint">Of the whole bar.</param>
internal sealed record BuiltUpCase(
    SteelCase Top,
    SteelCase Bottom,
    double Spacing,
    Lacing Lacing,
    Restraint Restraint,
    IReadOnlyList<Forces> Forces
)
{
    public double Area => Top.Section.Area + Bottom.Section.Area;

    /// <summary>About the free axis.</summary>
    public double Inertia =>
        Top.Section.Iy + Bottom.Section.Iy + (Top.Section.Area * Bottom.Section.Area / Area * Spacing * Spacing);

    public double Diagonal => Math.Sqrt((Spacing * Spacing) + (Lacing.Pitch * Lacing.Pitch));

    /// <summary>The branch of the weaker steel, which the whole bar is taken to be made of.</summary>
    public SteelCase Weaker => Top.Steel.Ry <= Bottom.Steel.Ry ? Top : Bottom;

    /// <summary>The plain slenderness of the slenderer branch in the plane of the lacing.</summary>
    public double BranchLambda => Lacing.BranchLength / Math.Min(Radius(Top.Section), Radius(Bottom.Section));

    public BuiltUpCase AsBuilt() =>
        this with
        {
            Top = Sound(Top),
            Bottom = Sound(Bottom),
            Lacing = Lacing with { Piece = Sound(Lacing.Piece) },
        };

    /// <summary>The top branch's share of N, which acts where the centroid was built.</summary>
    public double TopShare => Top.Section.Sound.Area / (Top.Section.Sound.Area + Bottom.Section.Sound.Area);

    private static SteelCase Sound(SteelCase part) => part with { Section = part.Section.Sound, Cut = null };

    private static double Radius(SteelSection branch) => Math.Sqrt(branch.Iy / branch.Area);
}
