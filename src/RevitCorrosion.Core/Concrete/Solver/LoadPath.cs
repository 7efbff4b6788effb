namespace RevitCorrosion.Core.Concrete.Solver;

/// <summary>The forces on a section as a load grows by a factor λ: Start + λ·(Load + (η − 1)·Magnified), with η = 1/(1 − λ·N/Ncr) about each axis.</summary>
internal readonly record struct LoadPath(Triple Load)
{
    /// <summary>Forces that stay as they are.</summary>
    public Triple Start { get; init; }

    /// <summary>The moments that deflection magnifies.</summary>
    public Triple Magnified { get; init; }

    /// <summary>N/Ncr about x at λ = 1; 0 where deflection is neglected.</summary>
    public double BucklingX { get; init; }

    public double BucklingY { get; init; }

    /// <summary>The factor at which the member buckles.</summary>
    public double Critical => 1 / Math.Max(BucklingX, BucklingY);

    public Triple At(double factor) => Start + (factor * Grown(Eta(BucklingX, factor), Eta(BucklingY, factor)));

    public Triple Slope(double factor)
    {
        var x = Eta(BucklingX, factor);
        var y = Eta(BucklingY, factor);
        return Grown(x * x, y * y);
    }

    private static double Eta(double buckling, double factor) => Sp63.Eta814(factor * buckling);

    private Triple Grown(double x, double y) =>
        new(Load.Axial, Load.AboutX + ((x - 1) * Magnified.AboutX), Load.AboutY + ((y - 1) * Magnified.AboutY));
}
