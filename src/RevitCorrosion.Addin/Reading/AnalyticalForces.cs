using Autodesk.Revit.DB.Structure;

namespace RevitCorrosion.Addin.Reading;

/// <summary>
/// The forces stored on a member's analytical member. Revit holds the two ends only, and states no sign convention,
/// so N is taken as compression, and a beam's end moments as hogging.
/// </summary>
/// <param name="Rows">Both ends and, for a beam, the span as if its load were uniform.</param>
/// <param name="WorstSpan">A beam's span under the worst load that gives the same end forces: all of it at the middle.</param>
internal sealed record AnalyticalForces(IReadOnlyList<SurveyRow> Rows, SurveyRow? WorstSpan)
{
    public static readonly Text Note = new(
        "The forces are the end values stored on the analytical member: N is taken as compression, and a beam's span moment follows from its end shears.",
        "Усилия взяты по концам аналитического стержня: N принята сжимающей, пролётный момент балки найден по поперечным силам на концах."
    );

    /// <summary>The analytical lines of a physical member.</summary>
    public static List<AnalyticalMember> PartsOf(Element member, AnalyticalToPhysicalAssociationManager? associations)
    {
        if (associations?.HasAssociation(member.Id) != true)
        {
            return [];
        }

#if REVIT2024_OR_GREATER
        var ids = associations.GetAssociatedElementIds(member.Id);
#else
        ElementId[] ids = [associations.GetAssociatedElementId(member.Id)];
#endif
        return
        [
            .. ids.Select(member.Document.GetElement)
                .OfType<AnalyticalMember>()
                .OrderBy(part => part.UniqueId, StringComparer.Ordinal),
        ];
    }

    /// <param name="member">The physical member.</param>
    /// <param name="associations">Its document's associations.</param>
    /// <param name="section">The axes of its section as it is checked; null if it has none.</param>
    /// <param name="isColumn">Whether it is checked as a column.</param>
    /// <param name="lengthM">Its length.</param>
    public static AnalyticalForces? Of(
        Element member,
        AnalyticalToPhysicalAssociationManager? associations,
        Axis? section,
        bool isColumn,
        double? lengthM
    )
    {
        var parts = PartsOf(member, associations);
        var partEnds = parts.ConvertAll(part => Ends(part, section));
        List<End> ends = [.. partEnds.SelectMany(each => each)];
        if (ends.TrueForAll(end => end.N + end.Mx + end.My + end.Q == 0))
        {
            return null;
        }

        // With the signs unknown, either face of a column may be the compressed one; so may a beam's, where two parts meet in its span.
        int[] signs = [1, -1];
        var rows =
            isColumn || parts.Count > 1
                ? ends.SelectMany(end =>
                        signs.SelectMany(x =>
                            signs.Select(y => end with { Mx = (x * end.Mx) + 0.0, My = (y * end.My) + 0.0 })
                        )
                    )
                    .Distinct()
                : ends.Select(end => end with { Mx = 0 - end.Mx });
        if (isColumn)
        {
            return new([.. rows.Select(Row)], null);
        }

        // One analytical member can stand for several beams in a line.
        var length = Math.Max(lengthM ?? 0, Math.Round(parts.Max(part => part.GetCurve().Length).Mm() / 1000, 6));
        SurveyRow Worst(double divisor) =>
            Row(
                partEnds
                    .Where(each => each.Count > 0)
                    .Select(each => Span(each, length, divisor))
                    .OrderByDescending(span => span.Mx)
                    .First()
            );
        return new([.. rows.Select(Row), Worst(8)], Worst(4));
    }

    /// <summary>The span under a moment of the whole load times the length over the divisor.</summary>
    private static End Span(List<End> ends, double length, double divisor)
    {
        // An end that has no values is taken to carry as much as the other.
        var free = 2 * ends.Average(end => end.Q) * length / divisor;
        var relief = ends.Count == 2 ? ends.Min(end => end.Mx) : 0;
        return new(
            ends.Max(end => end.N),
            Math.Max(free - relief, ends.Max(end => end.Mx) - free),
            ends.Max(end => end.My),
            0
        );
    }

    /// <summary>Revit gives the forces in the analytical member's own axes, which need not be the section's.</summary>
    private static List<End> Ends(AnalyticalMember part, Axis? section)
    {
        var axes = part.GetTransform();

        // Where the two do not run together, both components count in full about either axis.
        var isAligned = section is not null && Math.Abs(axes.BasisX.DotProduct(section.Along)) > 0.9;
        double Share(XYZ local, XYZ? direction) =>
            isAligned
                ? Math.Abs(local.Y * axes.BasisY.DotProduct(direction))
                    + Math.Abs(local.Z * axes.BasisZ.DotProduct(direction))
                : Math.Abs(local.Y) + Math.Abs(local.Z);
        return
        [
            .. part.GetMemberForces()
                .Select(end => new End(
                    Size(end.Force.X, UnitTypeId.Kilonewtons),
                    Size(Share(end.Moment, section?.Right), UnitTypeId.KilonewtonMeters),
                    Size(Share(end.Moment, section?.Top), UnitTypeId.KilonewtonMeters),
                    Size(Share(end.Force, section?.Top), UnitTypeId.Kilonewtons)
                )),
        ];
    }

    private static double Size(double value, ForgeTypeId unit) =>
        Math.Round(Math.Abs(UnitUtils.ConvertFromInternalUnits(value, unit)), 6);

    private static SurveyRow Row(End end) =>
        SurveyRow
            .Empty.With(Fields.Combination, "Revit")
            .With(Fields.ForcesSource, "analytical")
            .With(Fields.N, end.N)
            .With(Fields.Mx, end.Mx)
            .With(Fields.My, end.My)
            .With(Fields.Q, end.Q);

    private sealed record End(double N, double Mx, double My, double Q);
}
