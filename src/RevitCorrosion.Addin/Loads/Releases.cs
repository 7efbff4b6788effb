using Autodesk.Revit.DB.Structure;
using RevitCorrosion.Addin.Reading;

namespace RevitCorrosion.Addin.Loads;

/// <summary>Reads the end releases of a member's analytical line.</summary>
internal static class Releases
{
    /// <summary>The value of <c>ends</c>. Null where neither end is released, since Revit makes every new line fixed at both.</summary>
    /// <param name="toHost">Into the axes of <paramref name="placement"/>.</param>
    public static string? Of(
        Element member,
        AnalyticalToPhysicalAssociationManager? associations,
        Placement placement,
        Transform toHost
    )
    {
        List<End> ends =
        [
            .. AnalyticalForces
                .PartsOf(member, associations)
                .SelectMany(part => new[] { new End(part, true), new End(part, false) }),
        ];
        if (ends.Count == 0)
        {
            return null;
        }

        return (IsPinnedNear(placement.Start), IsPinnedNear(placement.End)) switch
        {
            (true, true) => "pinned",
            (true, false) => "pinned-rigid",
            (false, true) => "rigid-pinned",
            _ => null,
        };

        bool IsPinnedNear(Point3 point) =>
            ends.OrderBy(end => toHost.OfPoint(end.Point).DistanceTo(point.Feet())).First().IsPinned;
    }

    private sealed record End(AnalyticalMember Part, bool IsStart)
    {
        public XYZ Point => Part.GetCurve().GetEndPoint(IsStart ? 0 : 1);

        public bool IsPinned =>
            Part.GetReleaseType(IsStart) switch
            {
                ReleaseType.Fixed => false,
                ReleaseType.UserDefined => Part.GetReleaseConditions()
                    .Any(release => release.Start == IsStart && release.My),
                _ => true,
            };
    }
}
