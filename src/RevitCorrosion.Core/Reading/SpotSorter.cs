using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>A place on a member with its readings, completed from the member's other rows, and the forces that act there.</summary>
internal sealed record SpotInput(SurveyRow Row, IReadOnlyList<Forces> Loads)
{
    /// <inheritdoc cref="Spot.ServiceLoads"/>
    public IReadOnlyList<Forces> ServiceLoads { get; init; } = [];

    /// <inheritdoc cref="Spot.SetAside"/>
    public IReadOnlyList<Forces> SetAside { get; init; } = [];

    /// <inheritdoc cref="Spot.IsSignKnown"/>
    public bool IsSignKnown { get; init; }

    /// <inheritdoc cref="Spot.OtherFaces"/>
    public IReadOnlyList<FaceReading> OtherFaces { get; init; } = [];

    /// <summary>Whether some of its readings come from the survey's other rows.</summary>
    public bool IsCombined { get; init; }
}

/// <summary>
/// Sorts one survey's rows into spots. A row with readings and forces keeps its own pair; forces typed without a
/// measurement act at every spot, and a spot without forces takes them all. A row that changes something else, such as
/// a length factor, is a case of its own.
/// </summary>
internal sealed class SpotSorter(Member member, SurveyRow shared, SignOfN sign, SurveyDefaults defaults)
{
    /// <param name="borrowed">Another survey's rows, for their forces.</param>
    public List<SpotInput> Sort(List<SurveyRow> rows, List<SurveyRow> borrowed)
    {
        var readings = rows.FindAll(row => row.IsSurveyed);
        if (readings.Count == 0)
        {
            readings.Add(rows.FirstOrDefault() ?? SurveyRow.Empty);
        }

        var others = rows.FindAll(row => !readings.Contains(row));
        var forces = new SurveyForces(rows, borrowed, sign);
        var spots = new List<SpotInput>(readings.Count);
        foreach (var reading in readings)
        {
            var spot = Combined(reading, readings) with
            {
                IsSignKnown = forces.IsSignKnown,
                ServiceLoads = forces.Service,
                SetAside = forces.SetAside,
            };
            var variants = others.FindAll(other => SharedFacts.Differ(other, spot.Row));
            var common = variants.Count == 0 ? others : others.Except(variants);
            var loads = forces.Of(PairedWith(reading, readings).Concat(common).Concat(borrowed));
            if (loads.Count > 0 || !variants.Exists(variant => variant.HasForces))
            {
                spots.Add(spot with { Loads = loads });
            }

            foreach (var variant in variants)
            {
                var own = forces.Of([variant]);
                spots.Add(spot with { Row = variant.Over(spot.Row), Loads = own.Count > 0 ? own : loads });
            }
        }

        return spots;
    }

    /// <summary>The rows with readings whose forces act at this one's spot. A defect is no measurement.</summary>
    private static IEnumerable<SurveyRow> PairedWith(SurveyRow reading, List<SurveyRow> readings) =>
        readings.Count == 1 || ForceReader.Read(reading).IsZero
            ? readings
            : readings.Where(row => row == reading || (reading.IsMeasured && !row.IsMeasured));

    private SpotInput Combined(SurveyRow reading, List<SurveyRow> readings)
    {
        var spot = new SpotInput(reading.Over(shared), []);
        return readings.Count == 1
            ? spot
            : CombinedReadings.Of(
                spot,
                readings.FindAll(row => row != reading),
                FamilyReader.Of(member, spot.Row, defaults) == MaterialFamily.Concrete
            );
    }
}
