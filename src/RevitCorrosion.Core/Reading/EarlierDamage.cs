using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>The latest survey, with the damage that it did not look at as an earlier one found it.</summary>
/// <param name="ReadingsFrom">The dates of the surveys that lent readings.</param>
/// <param name="DefectsFrom">The date of the survey that lent defects.</param>
internal sealed record EarlierDamage(
    Inspection Latest,
    IReadOnlyList<DateTime?> ReadingsFrom,
    DateTime? DefectsFrom = null
)
{
    /// <summary>The dates of the surveys that lent a crack, a deflection, test results or carbonation.</summary>
    public IReadOnlyList<DateTime?> SignsFrom { get; init; } = [];

    /// <summary>The readings within a set tell of the same damage, so any of them replaces the others.</summary>
    private static readonly Field[][] OfSteel =
    [
        [Fields.CorrosionDepth, Fields.SectionLoss, Fields.WebThickness, Fields.FlangeThickness, Fields.WallThickness],
        [Fields.BacksDepth],
        [Fields.SecondBranchDepth],
        [Fields.LacingDepth, Fields.LacingThickness],
        [Fields.Bow, Fields.BowPlane, Fields.BowForce],
        [Fields.CutOut, Fields.Hole, Fields.CutOutAt],
        [Fields.CrackWidth, Fields.CrackKind],
        [Fields.Deflection],
    ];

    /// <inheritdoc cref="OfSteel"/>
    private static readonly Field[][] OfConcrete =
    [
        [Fields.CorrosionDepth, Fields.DeadDepth],
        [Fields.SectionLoss, Fields.BarLosses, Fields.BarDiameters],
        [Fields.StirrupLoss, Fields.StirrupDiameter],
        [Fields.CrackWidth, Fields.CrackKind],
        [Fields.Deflection],
        [Fields.Bow],
        [Fields.ConcreteTests],
        [Fields.Carbonation],
    ];

    public static EarlierDamage Carry(List<Inspection> inspections, Member member, SurveyDefaults defaults)
    {
        var carried = new EarlierDamage(inspections[inspections.Count - 1], []);
        if (inspections.Count == 1)
        {
            return carried;
        }

        var isConcrete = FamilyReader.Of(member, carried.Latest.Spots[0].Row, defaults) == MaterialFamily.Concrete;
        foreach (var set in isConcrete ? OfConcrete : OfSteel)
        {
            if (LastToLook(inspections, row => set.Any(row.Has)) is { } lender)
            {
                carried = carried.WithReadings(set, lender);
            }
        }

        var lastSeen = LastToLook(inspections, row => row.Has(Fields.Defects) || row.FollowsRepair);
        return lastSeen is null ? carried : carried.WithDefects(lastSeen);
    }

    /// <summary>Null if that is the latest survey itself, or if none did.</summary>
    private static Inspection? LastToLook(List<Inspection> inspections, Func<SurveyRow, bool> looks)
    {
        var index = inspections.FindLastIndex(inspection => inspection.Rows.Any(looks));
        return index < 0 || index == inspections.Count - 1 ? null : inspections[index];
    }

    private EarlierDamage WithReadings(Field[] set, Inspection lender)
    {
        // The faces go with the depth, and so does the place of a steel member's rust.
        var isLayer = set[0] == Fields.CorrosionDepth;
        var isOfSteel = isLayer && set.Contains(Fields.WebThickness);
        bool IsLent(Field field) =>
            set.Contains(field)
            || (isLayer && field == Fields.Faces)
            || (isOfSteel && (field == Fields.SpotFrom || field == Fields.SpotTo));
        var damaged = lender.Spots.Where(spot => set.Any(field => spot.Row.Value(field) is not (null or 0.0))).ToList();
        if (!isLayer)
        {
            // Spots that share a reading lend it once.
            damaged = [.. damaged.GroupBy(spot => Spelt(set, spot.Row)).Select(same => same.First())];
        }

        if (damaged.Count == 0)
        {
            return this;
        }

        var spots =
            from spot in Latest.Spots
            from earlier in damaged
            select spot with
            {
                Row = spot.Row.Only(field => !IsLent(field)).Over(earlier.Row.Only(IsLent)),
                OtherFaces = isLayer ? earlier.OtherFaces : spot.OtherFaces,
            };
        var lent = this with { Latest = Latest with { Spots = [.. spots] } };
        return set[0].IsIndirect
            ? lent with
            {
                SignsFrom = [.. SignsFrom, lender.Date],
            }
            : lent with
            {
                ReadingsFrom = [.. ReadingsFrom, lender.Date],
            };
    }

    private static string Spelt(Field[] set, SurveyRow row) =>
        string.Join("|", set.Select(field => FieldText.Format(row.Value(field) ?? "")));

    private EarlierDamage WithDefects(Inspection lender)
    {
        var defects = lender
            .Rows.SelectMany(row => row.Choices(Fields.Defects))
            .Where(key => key != DefectNames.None)
            .Distinct()
            .ToArray();
        if (defects.Length == 0)
        {
            return this;
        }

        var spots = Latest.Spots.Select(spot => spot with { Row = spot.Row.With(Fields.Defects, defects) });
        return this with { Latest = Latest with { Spots = [.. spots] }, DefectsFrom = lender.Date };
    }
}
