using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>An empty cell is not a sound section: keeps a row or a survey that measured nothing from hiding the damage that another one measured.</summary>
internal static class UnmeasuredSpots
{
    /// <summary>The readings within a set tell of the same damage, so any of them replaces the others.</summary>
    private static readonly Field[][] OfSteel =
    [
        [Fields.CorrosionDepth, Fields.SectionLoss, Fields.WebThickness, Fields.FlangeThickness, Fields.WallThickness],
    ];

    /// <inheritdoc cref="OfSteel"/>
    private static readonly Field[][] OfConcrete =
    [
        [Fields.CorrosionDepth, Fields.DeadDepth],
        [Fields.SectionLoss, Fields.BarLosses, Fields.BarDiameters],
        [Fields.StirrupLoss, Fields.StirrupDiameter],
    ];

    /// <summary>Forces typed beside a defect alone act at the measured spots too.</summary>
    public static Inspection WithStrayForces(Inspection inspection)
    {
        if (inspection.Spots.Count == 1 || inspection.Spots.All(IsMeasured))
        {
            return inspection;
        }

        var stray = inspection
            .Spots.SelectMany(spot => spot.Loads)
            .Except(inspection.Spots.Where(IsMeasured).SelectMany(spot => spot.Loads))
            .ToList();
        return inspection with
        {
            Spots =
            [
                .. inspection.Spots.Select(spot =>
                    IsMeasured(spot) ? spot with { Loads = [.. spot.Loads, .. stray] } : spot
                ),
            ],
        };
    }

    /// <summary>The latest survey, with each kind of damage that it did not measure as it was last measured; and the dates that lent readings.</summary>
    public static (Inspection Latest, List<DateTime?> ReadingsFrom) WithEarlierReadings(
        List<Inspection> inspections,
        Member member,
        SurveyDefaults defaults
    )
    {
        var (latest, dates) = (inspections[inspections.Count - 1], new List<DateTime?>());
        if (inspections.Count == 1)
        {
            return (latest, dates);
        }

        var isConcrete = FamilyReader.Of(member, latest.Spots[0].Row, defaults) == MaterialFamily.Concrete;
        foreach (var set in isConcrete ? OfConcrete : OfSteel)
        {
            var index = inspections.FindLastIndex(inspection => inspection.Spots.Any(spot => set.Any(spot.Row.Has)));
            if (index < 0 || index == inspections.Count - 1)
            {
                continue;
            }

            // The faces go with the depth.
            bool IsLent(Field field) =>
                set.Contains(field) || (field == Fields.Faces && set[0] == Fields.CorrosionDepth);
            var readings = inspections[index]
                .Rows.Where(row => set.Any(field => row.Value(field) is not (null or 0.0)))
                .Select(row => row.Only(IsLent))
                .ToList();
            if (readings.Count > 0)
            {
                latest = latest with
                {
                    Spots =
                    [
                        .. latest.Spots.SelectMany(spot =>
                            readings.Select(reading =>
                                spot with
                                {
                                    Row = spot.Row.Only(field => !IsLent(field)).Over(reading),
                                }
                            )
                        ),
                    ],
                };
                dates.Add(inspections[index].Date);
            }
        }

        return (latest, dates);
    }

    private static bool IsMeasured(SpotInput spot) => spot.Row.IsMeasured;
}
