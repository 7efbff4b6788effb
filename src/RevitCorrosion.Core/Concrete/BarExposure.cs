using RevitCorrosion.Core.Concrete.Shapes;

namespace RevitCorrosion.Core.Concrete;

/// <summary>
/// When bars rust: from the day that the damaged concrete or carbonation reaches them, and not before. The assessment,
/// the frame analysis and the forecast all ask here. Residual-life method, В.1.5 and В.1.6.
/// </summary>
internal static class BarExposure
{
    /// <summary>θ grows without bound as the cover vanishes, so it is never taken thinner than this.</summary>
    private const double ThinnestCover = 5;

    /// <summary>The depth of the layer, on its deepest face, at which it touches the bar.</summary>
    /// <param name="outside">How far what is asked about lies outside the bar, as a stirrup does.</param>
    public static double DepthToReach(ConcreteShape shape, FaceShares faces, SectionBar bar, double outside = 0) =>
        Math.Max(0, shape.DepthOf(bar.X, bar.Y, faces, clearance: (bar.Diameter / 2) + outside));

    /// <summary>The same for the section's own layer, and its cover as measured.</summary>
    public static double DepthToReach(ReinforcedSection section, SectionBar bar, double outside = 0) =>
        DepthToReach(section.Shape, section.Layer.Shares, bar, outside + section.CoverShortfall);

    /// <summary>From the nearest face, as measured.</summary>
    public static double Cover(ReinforcedSection section, SectionBar bar, double outside = 0) =>
        DepthToReach(section.Shape, FaceShares.All, bar, outside + section.CoverShortfall);

    /// <summary>That of the bar nearest to a face, by the bars' places.</summary>
    public static double LeastCover(ConcreteShape shape, SectionBar[] bars)
    {
        var least = double.PositiveInfinity;
        foreach (var bar in bars)
        {
            least = Math.Min(least, DepthToReach(shape, FaceShares.All, bar));
        }

        return least;
    }

    /// <summary>The same as measured.</summary>
    public static double LeastCover(ReinforcedSection section) =>
        LeastCover(section.Shape, section.Bars) - section.CoverShortfall;

    public static bool IsReached(ReinforcedSection section, SectionBar bar, double outside = 0) =>
        ShareToReach(section, bar, outside) <= 1;

    /// <summary>The share of today's depth at which the layer reaches the bar; infinite without one.</summary>
    public static double LayerShareToReach(ReinforcedSection section, SectionBar bar, double outside) =>
        section.Layer.Depth > 0 ? DepthToReach(section, bar, outside) / section.Layer.Depth : double.PositiveInfinity;

    /// <summary>The same for carbonation.</summary>
    public static double CarbonationShareToReach(ReinforcedSection section, SectionBar bar, double outside) =>
        section.Carbonation > 0 ? Cover(section, bar, outside) / section.Carbonation : double.PositiveInfinity;

    /// <summary>For how many of the member's years the bar has been rusting, with the fronts growing as √t.</summary>
    public static double YearsRusting(ReinforcedSection section, SectionBar bar, double age)
    {
        // Cracks along the bars and lost cover let the rust in, since a day that nobody knows.
        return section.Bond < 1 ? age : YearsSince(ShareToReach(section, bar), age);
    }

    /// <summary>Since a front was this share of today's depth; 0 if it is not there yet.</summary>
    public static double YearsSince(double share, double age) => share <= 1 ? age * (1 - (share * share)) : 0;

    /// <summary>How deep steel under a cover rusts in so many years, mm.</summary>
    public static double PenetrationAfter(double years, double cover) =>
        BarCorrosion.PenetrationAfter(years, Math.Max(ThinnestCover, cover));

    /// <summary>The share of its area that a bar loses in so many years of rusting.</summary>
    public static double LossAfter(ConcreteShape shape, SectionBar bar, double years) =>
        BarCorrosion.Loss(bar.Diameter, PenetrationAfter(years, DepthToReach(shape, FaceShares.All, bar)));

    private static double ShareToReach(ReinforcedSection section, SectionBar bar, double outside = 0) =>
        Math.Min(LayerShareToReach(section, bar, outside), CarbonationShareToReach(section, bar, outside));
}
