using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>
/// An empty cell is not zero. What a row did not measure is taken from the survey's other rows, at their worst,
/// unless their places are known to differ.
/// </summary>
internal static class CombinedReadings
{
    private static readonly string[] AllFaces = ["top", "bottom", "left", "right"];

    /// <summary>The fields within a kind tell of the same damage, so a row with any of them needs none of the others.</summary>
    private static readonly Field[][] OfSteel =
    [
        [Fields.WebThickness, Fields.WallThickness],
        [Fields.FlangeThickness, Fields.WallThickness],
        [Fields.BacksDepth],
        [Fields.SecondBranchDepth],
        [Fields.LacingDepth, Fields.LacingThickness],
        [Fields.Deflection],
    ];

    /// <inheritdoc cref="OfSteel"/>
    private static readonly Field[][] OfConcrete =
    [
        [Fields.SectionLoss, Fields.BarLosses, Fields.BarDiameters],
        [Fields.StirrupLoss, Fields.StirrupDiameter],
        [Fields.Deflection],
        [Fields.Bow],
        [Fields.Carbonation],
    ];

    public static SpotInput Of(SpotInput spot, List<SurveyRow> others, bool isConcrete)
    {
        var own = spot.Row;
        var lenders = others.FindAll(other => MayBeOnePlace(own, other));
        var row = WithDefects(own, lenders);
        foreach (var kind in (isConcrete ? OfConcrete : OfSteel).Where(kind => !kind.Any(own.Has)))
        {
            row = kind.Aggregate(row, (filled, field) =>
                Worst(field, lenders) is { } value ? filled.With(field, value) : filled
            );
        }

        if (isConcrete)
        {
            row = WithTests(WithCrack(row, lenders), others);
        }
        else
        {
            // A bow is the whole member's, wherever it was measured.
            row = WithLargest(row, others, [Fields.Bow], Fields.BowPlane, Fields.BowForce);
            row = WithLargest(row, lenders, [Fields.CutOut, Fields.Hole], Fields.CutOutAt);
        }

        // A steel row of thicknesses borrows no depth, which would speak for the plates that it did not measure.
        Field[] layer = [Fields.CorrosionDepth, isConcrete ? Fields.DeadDepth : Fields.SectionLoss];
        var layered = lenders.FindAll(lender => layer.Any(lender.Has));
        if (isConcrete && !layer.Any(own.Has) && layered.Count > 0)
        {
            var deepest = layered.OrderByDescending(lender => layer.Max(lender.Number)).First();
            row = row.With(Fields.Faces, null)
                .Over(deepest.Only(field => layer.Contains(field) || field == Fields.Faces));
        }

        // A steel row that measured nothing is no spot of its own: its forces act at the measured ones.
        var otherFaces = layered
            .Where(_ =>
                isConcrete || own.IsMeasured || own.Has(Fields.CutOut) || own.Has(Fields.Hole) || own.Has(Fields.Bow)
            )
            .Select(lender => OnOtherFaces(row, lender, layer, isConcrete))
            .OfType<FaceReading>()
            .ToList();
        return spot with { Row = row, OtherFaces = otherFaces, IsCombined = row != own || otherFaces.Count > 0 };
    }

    private static bool MayBeOnePlace(SurveyRow one, SurveyRow other)
    {
        if (PlaceReader.Of(one) is not { } here || PlaceReader.Of(other) is not { } there)
        {
            return true;
        }

        return here.Overlaps(there);
    }

    private static SurveyRow WithDefects(SurveyRow row, List<SurveyRow> lenders)
    {
        var own = row.Choices(Fields.Defects);
        var seen = own.Concat(lenders.SelectMany(lender => lender.Choices(Fields.Defects)))
            .Distinct()
            .Where(key => key != DefectNames.None)
            .ToArray();
        return seen.Except(own).Any() ? row.With(Fields.Defects, seen) : row;
    }

    /// <summary>The largest of the other rows' sizes, with the cells that describe it.</summary>
    private static SurveyRow WithLargest(
        SurveyRow row,
        List<SurveyRow> lenders,
        Field[] sizes,
        params Field[] described
    )
    {
        if (sizes.Any(row.Has) || !lenders.Exists(lender => sizes.Any(lender.Has)))
        {
            return row;
        }

        var largest = lenders.OrderByDescending(lender => sizes.Max(lender.Number)).First();
        return row.Over(largest.Only(field => sizes.Contains(field) || described.Contains(field)));
    }

    /// <summary>A crack's kind goes with its width.</summary>
    private static SurveyRow WithCrack(SurveyRow row, List<SurveyRow> lenders)
    {
        if (row.Has(Fields.CrackWidth) || !lenders.Exists(lender => lender.Has(Fields.CrackWidth)))
        {
            return row;
        }

        var kind = row.Words(Fields.CrackKind);
        var widest = lenders
            .Where(lender => kind is null || (lender.Words(Fields.CrackKind) ?? kind) == kind)
            .OrderByDescending(lender => lender.Number(Fields.CrackWidth))
            .FirstOrDefault();
        return widest is null
            ? row
            : row.Over(widest.Only(field => field == Fields.CrackWidth || field == Fields.CrackKind));
    }

    /// <summary>Tests tell of the whole member's concrete, wherever they were made. A list that is typed again counts once.</summary>
    private static SurveyRow WithTests(SurveyRow row, List<SurveyRow> others)
    {
        if (!others.Exists(other => other.Has(Fields.ConcreteTests)))
        {
            return row;
        }

        var lists = new List<IReadOnlyList<double>>();
        foreach (var list in others.Append(row).Select(each => each.Numbers(Fields.ConcreteTests)))
        {
            if (!lists.Exists(list.SequenceEqual))
            {
                lists.Add(list);
            }
        }

        return row.With(Fields.ConcreteTests, lists.SelectMany(list => list).OrderBy(result => result).ToArray());
    }

    /// <summary>The greatest loss or the least size that remains; for a list of bars, bar by bar.</summary>
    private static object? Worst(Field field, List<SurveyRow> lenders)
    {
        var isLoss = TypedBound.IsLoss(field);
        if (field.Type == FieldType.Number)
        {
            return isLoss ? lenders.Max(row => row.Number(field)) : lenders.Min(row => row.Number(field));
        }

        var lists = lenders.Select(row => row.Numbers(field)).Where(list => list.Count > 0).ToList();
        if (lists.Count == 0)
        {
            return null;
        }

        if (field != Fields.BarLosses && field != Fields.BarDiameters)
        {
            return lists.SelectMany(list => list).ToArray();
        }

        return Enumerable
            .Range(0, lists.Max(list => list.Count))
            .Select(bar => lists.Select(list => list[bar % list.Count]))
            .Select(readings => isLoss ? readings.Max() : readings.Min())
            .ToArray();
    }

    /// <summary>What the lender found on faces for which the row has no reading of that kind; null if nothing.</summary>
    private static FaceReading? OnOtherFaces(SurveyRow row, SurveyRow lender, Field[] layer, bool isConcrete)
    {
        var damaged = layer.Where(field => lender.Number(field) > 0).ToList();
        var faces = damaged.TrueForAll(row.Has) ? [.. FacesOf(lender).Except(FacesOf(row))] : FacesOf(lender);
        if (damaged.Count == 0 || faces.Count == 0)
        {
            return null;
        }

        var lossPct = isConcrete ? 0 : lender.Number(Fields.SectionLoss) ?? 0;
        return new(faces, lender.Number(Fields.CorrosionDepth) ?? 0, lender.Number(Fields.DeadDepth) ?? 0, lossPct);
    }

    private static IReadOnlyList<string> FacesOf(SurveyRow row) =>
        row.Choices(Fields.Faces) is { Count: > 0 } faces && !faces.Contains("all") ? faces : AllFaces;
}
