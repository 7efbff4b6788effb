using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Forecast;

/// <summary>How one material's damage grows from the latest survey on. The real checks are rerun with it.</summary>
internal abstract class Ageing
{
    /// <summary>The law along which the critical damage is sought; null if nothing is known to grow.</summary>
    public abstract GrowthLaw? Driver { get; }

    /// <summary>What to enter, where a member without damage cannot be said to stay so.</summary>
    public virtual Text? Lacks => null;

    /// <summary>A spot with its steel's rust, or its concrete's damaged layer, so many times deeper.</summary>
    public static SpotAssessment Deepened(SpotAssessment surveyed, double factor) =>
        SpotAssessment.Run(surveyed.Spot.Grown(Loads(surveyed), factor), surveyed.Family, surveyed.Limits);

    /// <summary>The forces that a forecast keeps to.</summary>
    public static IReadOnlyList<Forces> Loads(SpotAssessment surveyed)
    {
        var governing = surveyed.Found.GoverningLoads;
        var areEnough = governing.Count > 0 && !governing.Exists(load => load.IsAwayFromDamage);
        return areEnough ? [.. governing.Distinct()] : surveyed.Spot.Loads;
    }

    public abstract List<SpotAssessment> After(double years);

    /// <param name="factor">That of <see cref="Driver"/> when the category is reached.</param>
    public abstract TimeToCategory TimeTo(Category category, double factor);

    public abstract Text Describe();
}
