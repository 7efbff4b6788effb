using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Forecast;

/// <summary>Runs a surveyed spot's real checks again with more, or less, of the same damage.</summary>
internal sealed class AgeingSpot(SpotAssessment surveyed)
{
    private readonly Spot spot = surveyed.Spot;
    private readonly IReadOnlyList<Forces> loads =
        surveyed.Found.GoverningLoads.Count > 0 && !surveyed.Found.GoverningLoads.Exists(load => load.IsAwayFromDamage)
            ? [.. surveyed.Found.GoverningLoads.Distinct()]
            : surveyed.Spot.Loads;
    private ReinforcedSection? concrete;

    /// <summary>The share of a bar's radius that a loss of area takes.</summary>
    public static double Penetration(double loss) => BarCorrosion.Penetration(2, loss);

    /// <summary>With the rust of steel, or the damaged layer of concrete, so many times deeper.</summary>
    public SpotAssessment Deepened(double factor) =>
        SpotAssessment.Run(spot.Grown(loads, factor), surveyed.Family, surveyed.Limits);

    /// <param name="metal">How the depth of rust grows in steel, bars and stirrups; null if none was measured.</param>
    /// <param name="layer">How the damaged concrete deepens.</param>
    public SpotAssessment After(double years, GrowthLaw? metal, GrowthLaw? layer)
    {
        var rust = metal?.Factor(years) ?? 1;
        var aged =
            surveyed.Family == MaterialFamily.Steel
                ? spot.Grown(loads, rust)
                : spot.With(loads, row => Rusted(row, years, rust, layer)).Grown(loads, layer?.Factor(years) ?? 1);
        return SpotAssessment.Run(aged, surveyed.Family, surveyed.Limits);
    }

    private static double Deeper(double loss, double rust) => BarCorrosion.Loss(2, Penetration(loss) * rust);

    private SurveyRow Rusted(SurveyRow row, double years, double rust, GrowthLaw? layer)
    {
        var section = concrete ??= SectionReader.Read(spot.Grown(loads, 1));
        var hasRusted = surveyed.Found.SectionLossPct > 0;
        var losses = Array.ConvertAll(section.Bars, bar =>
            100 * (hasRusted ? Deeper(bar.Loss, rust) : Math.Max(bar.Loss, FirstRust(bar)))
        );
        var aged = row.Only(field =>
                field != Fields.SectionLoss && field != Fields.BarDiameters && field != Fields.StirrupDiameter
            )
            .With(Fields.BarLosses, losses);
        return DamageReader.HasStirrupReading(row)
            ? aged.With(Fields.StirrupLoss, 100 * Deeper(section.StirrupLoss, rust))
            : aged;

        // Bars that have lost nothing start when the damage reaches them, or today if it is there already.
        double FirstRust(SectionBar bar)
        {
            if (layer is null || section.Layer.Depth == 0)
            {
                return 0;
            }

            var start = layer.YearsTo(BarExposure.DepthToReach(section, bar) / section.Layer.Depth);
            return years > start ? BarExposure.LossAfter(section.Shape, bar, years - start) : 0;
        }
    }
}
