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
        surveyed.Found.GoverningLoads.Count > 0 ? [.. surveyed.Found.GoverningLoads.Distinct()] : surveyed.Spot.Loads;
    private ReinforcedSection? concrete;

    /// <summary>The share of a bar's radius that a loss of area takes.</summary>
    public static double Penetration(double loss) => BarCorrosion.Penetration(2, loss);

    /// <param name="metal">The multiple of the depth that rust has reached in steel, bars and stirrups.</param>
    /// <param name="layer">The multiple of the damaged concrete's depth.</param>
    public SpotAssessment With(double metal, double layer) =>
        SpotAssessment.Run(
            surveyed.Family == MaterialFamily.Steel
                ? spot.Grown(loads, metal)
                : spot.With(loads, row => ConcreteRow(row, metal, layer)),
            surveyed.Family,
            surveyed.Limits
        );

    private SurveyRow ConcreteRow(SurveyRow row, double metal, double layer)
    {
        concrete ??= SectionReader.Read(spot.Grown(loads, 1));
        double LossPct(double loss) => 100 * BarCorrosion.Loss(2, Penetration(loss) * metal);
        var cells = row.Cells.Where(cell => !cell.Field.IsDamageReading || cell.Field == Fields.Defects).ToList();
        cells.Add(new(Fields.CorrosionDepth, concrete.Layer.Depth * layer));
        cells.Add(new(Fields.DeadDepth, concrete.Layer.Dead * layer));
        cells.Add(new(Fields.BarLosses, Array.ConvertAll(concrete.Bars, bar => LossPct(bar.Loss))));
        if (DamageReader.HasStirrupReading(row))
        {
            cells.Add(new(Fields.StirrupLoss, LossPct(concrete.StirrupLoss)));
        }

        return new(cells);
    }
}
