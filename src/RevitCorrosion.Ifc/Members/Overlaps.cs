using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;
using RevitCorrosion.Ifc.Geometry;

namespace RevitCorrosion.Ifc.Members;

/// <summary>Finds members that take the same place, as when Revit exports a beam both cut and uncut.</summary>
internal static class Overlaps
{
    private const double OffAxis = 5;

    /// <summary>For each member, the index of one that it shares most of its length with, or -1.</summary>
    public static int[] Find(Member[] members)
    {
        var placed = Enumerable
            .Range(0, members.Length)
            .Where(i => members[i] is { Placement: not null, Family: not MaterialFamily.Other })
            .ToArray();
        var lines = Array.ConvertAll(placed, i =>
            (Start: Vector.From(members[i].Placement!.Start), End: Vector.From(members[i].Placement!.End))
        );
        var middles = new BoundsTree(Array.ConvertAll(lines, line => Bounds.Of([line.Start.Towards(line.End, 0.5)])));
        var twins = Array.ConvertAll(members, _ => -1);
        for (var a = 0; a < lines.Length; a++)
        {
            var (start, end) = lines[a];
            foreach (
                var b in twins[placed[a]] < 0
                    ? middles.Meeting(Bounds.Of([start.Towards(end, 0.3), start.Towards(end, 0.7)]).Grown(OffAxis))
                    : []
            )
            {
                if (a != b && members[placed[a]].Family == members[placed[b]].Family && Along(0.2) && Along(0.8))
                {
                    (twins[placed[a]], twins[placed[b]]) = (placed[b], placed[a]);
                }

                bool Along(double share) =>
                    lines[b].Start.Towards(lines[b].End, share).DistanceTo(start, end) < OffAxis;
            }
        }

        return twins;
    }
}
