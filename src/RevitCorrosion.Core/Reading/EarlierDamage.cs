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

    /// <summary>What weakens a steel section beside its general rust.</summary>
    private static readonly Field[] OtherLosses =
    [
        Fields.CutOut,
        Fields.Hole,
        Fields.BacksDepth,
        Fields.SecondBranchDepth,
        Fields.LacingDepth,
        Fields.LacingThickness,
    ];

    /// <summary>The sizes of damage of which a member can have several, each with the field that tells them apart.</summary>
    private static readonly Dictionary<Field, Field> ToldApartBy = new()
    {
        [Fields.Bow] = Fields.BowPlane,
        [Fields.CutOut] = Fields.CutOutAt,
        [Fields.Hole] = Fields.CutOutAt,
        [Fields.CrackWidth] = Fields.CrackKind,
    };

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

            if (set.Any(ToldApartBy.ContainsKey))
            {
                carried = carried.WithOverlooked(set, inspections);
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

    /// <summary>A crack, a bow or a cut-out stands until one of its own kind, plane or plate is measured again.</summary>
    private EarlierDamage WithOverlooked(Field[] set, List<Inspection> inspections)
    {
        var carried = this;
        var lastLook = inspections.FindLastIndex(inspection => inspection.Rows.Any(row => set.Any(row.Has)));
        for (var i = 0; i < lastLook; i++)
        {
            var later = inspections.Skip(i + 1).SelectMany(inspection => inspection.Rows).ToList();
            bool IsOverlooked(SurveyRow row, Field size) =>
                row.Number(size) > 0 && !later.Exists(again => Remeasures(again, row, size, set));
            var overlooked = inspections[i]
                .Spots.Where(spot => set.Where(ToldApartBy.ContainsKey).Any(size => IsOverlooked(spot.Row, size)))
                .ToList();
            if (overlooked.Count > 0)
            {
                var lent = WithReadings(set, inspections[i] with { Spots = overlooked });
                carried = carried with
                {
                    Latest = Latest with { Spots = [.. carried.Latest.Spots, .. lent.Latest.Spots] },
                    SignsFrom = [.. carried.SignsFrom, inspections[i].Date],
                };
            }
        }

        return carried;
    }

    private static bool Remeasures(SurveyRow again, SurveyRow earlier, Field size, Field[] set)
    {
        if (again.FollowsRepair)
        {
            return set.Any(again.Has);
        }

        var then = earlier.Words(ToldApartBy[size]);
        var now = again.Words(ToldApartBy[size]);
        return again.Has(size) && (then is null || now is null || now == then || now == "both");
    }

    private static bool IsPlace(Field field) => field == Fields.SpotFrom || field == Fields.SpotTo;

    private EarlierDamage WithReadings(Field[] set, Inspection lender)
    {
        // The faces go with the depth, and so does the place of a steel member's rust.
        var isLayer = set[0] == Fields.CorrosionDepth;
        var isOfSteel = isLayer && set.Contains(Fields.WebThickness);
        bool IsLent(Field field) =>
            set.Contains(field) || (isLayer && field == Fields.Faces) || (isOfSteel && IsPlace(field));
        var damaged = lender.Spots.Where(spot => set.Any(field => spot.Row.Value(field) is not (null or 0.0))).ToList();
        if (!isLayer)
        {
            // Spots that share a reading lend it once.
            damaged =
            [
                .. damaged
                    .GroupBy(spot => (Spelt(set, spot.Row), PlaceReader.Of(spot.Row)))
                    .Select(same => same.First()),
            ];
        }

        if (damaged.Count == 0)
        {
            return this;
        }

        // A row has one place, so losses from two places are both taken to lie anywhere.
        var isLoss = !set[0].IsIndirect || set[0] == Fields.CutOut;
        SurveyRow Joined(SurveyRow latest, SurveyRow earlier)
        {
            var row = latest.Only(field => !IsLent(field)).Over(earlier.Only(IsLent));
            var areTwoLosses = isOfSteel ? OtherLosses.Any(latest.Has) : isLoss;
            var lieApart = PlaceReader.Of(latest) != PlaceReader.Of(earlier);
            return areTwoLosses && lieApart ? row.Only(field => !IsPlace(field)) : row;
        }

        var spots =
            from spot in Latest.Spots
            from earlier in damaged
            select spot with
            {
                Row = Joined(spot.Row, earlier.Row),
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
