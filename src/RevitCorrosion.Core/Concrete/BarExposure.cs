using RevitCorrosion.Core.Concrete.Shapes;

namespace RevitCorrosion.Core.Concrete;

/// <summary>
/// When bars rust: from the day that the damaged concrete reaches them, and not before. The assessment, the frame
/// analysis and the forecast all ask here. Residual-life method, В.1.5 and В.1.6.
/// </summary>
internal static class BarExposure
{
    /// <summary>θ grows without bound as the cover vanishes, so it is never taken thinner than this.</summary>
    private const double ThinnestCover = 5;

    /// <summary>The depth of the layer, on its deepest face, at which it touches the bar.</summary>
    /// <param name="outside">How far what is asked about lies outside the bar, as a stirrup does.</param>
    public static double DepthToReach(ConcreteShape shape, FaceShares faces, SectionBar bar, double outside = 0) =>
        Math.Max(0, shape.DepthOf(bar.X, bar.Y, faces, clearance: (bar.Diameter / 2) + outside));

    public static double DepthToReach(ReinforcedSection section, SectionBar bar) =>
        DepthToReach(section.Shape, section.Layer.Shares, bar);

    public static bool IsReached(ReinforcedSection section, SectionBar bar, double outside = 0) =>
        section.Layer.Depth > 0
        && section.Layer.Depth >= DepthToReach(section.Shape, section.Layer.Shares, bar, outside);

    /// <summary>For how many of the member's years the bar has been rusting, with the layer growing as √t.</summary>
    public static double YearsRusting(ReinforcedSection section, SectionBar bar, double age)
    {
        // Cracks along the bars and lost cover let the rust in, since a day that nobody knows.
        if (section.Bond < 1)
        {
            return age;
        }

        return IsReached(section, bar) ? age * (1 - Math.Pow(DepthToReach(section, bar) / section.Layer.Depth, 2)) : 0;
    }

    /// <summary>The share of its area that a bar loses in so many years of rusting.</summary>
    public static double LossAfter(ConcreteShape shape, SectionBar bar, double years)
    {
        var cover = Math.Max(ThinnestCover, DepthToReach(shape, FaceShares.All, bar));
        return BarCorrosion.Loss(bar.Diameter, BarCorrosion.PenetrationAfter(years, cover));
    }
}
