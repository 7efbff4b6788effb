using RevitCorrosion.Ifc.Geometry;

namespace RevitCorrosion.Ifc.Members;

/// <summary>
/// Finds the direction in which a solid runs: the one along which its faces cast the least shadow. For a prism that is
/// its axis, however it was modelled and however its ends are cut.
/// </summary>
internal static class MemberAxis
{
    /// <param name="stock">In the building's axes.</param>
    /// <param name="placement">The element's own axes.</param>
    /// <param name="drawn">The element's Axis representation. It settles only members too short to tell.</param>
    /// <param name="isColumn">A column too short to tell is upright.</param>
    public static Vector Find(List<Mesh> stock, Transform placement, Vector? drawn, bool isColumn)
    {
        var areas = new List<Vector>(stock.Sum(mesh => mesh.Faces.Count));
        List<Vector> directions = [drawn ?? default];
        foreach (var mesh in stock)
        {
            foreach (var face in mesh.Faces)
            {
                areas.Add(mesh.AreaOf(face));
            }

            if (mesh.Spine is { Path: var path } && directions.Count < 8)
            {
                directions.Add(path[path.Length - 1] - path[0]);
            }
        }

        directions.AddRange([placement.Z, placement.X, placement.Y, Vector.UnitZ]);
        directions.AddRange(FromFaces(areas));
        List<Candidate> candidates = [];
        foreach (var direction in directions)
        {
            var unit = direction.Unit;
            if (direction.Length > 1e-9 && !candidates.Exists(known => known.Direction.Cross(unit).Length < 1e-7))
            {
                candidates.Add(new(unit, Shadow(areas, unit), Extent(stock, unit)));
            }
        }

        var longest = candidates.Max(candidate => candidate.Extent);
        var best = LeastShadow(candidates.FindAll(candidate => candidate.Extent >= longest / 3));
        var across = Transform.Axes(default, best.Direction, Vector.UnitZ);
        var slenderness = best.Extent / Math.Max(Extent(stock, across.X), Extent(stock, across.Y));
        return drawn is { Length: > 0 } line && slenderness < 2 ? line.Unit
            : isColumn && slenderness < 4 && Math.Abs(best.Direction.Z) < 0.1 ? Vector.UnitZ
            : best.Direction;
    }

    // Among equals the earlier direction is the better founded. Along a taper, a tilt shrinks the ends' shadow by its cosine, which is no gain.
    private static Candidate LeastShadow(List<Candidate> candidates) =>
        candidates.Aggregate(
            (best, next) =>
                next.Shadow
                < best.Shadow * (0.9999 - Math.Min(0.02, Math.Pow(next.Direction.Cross(best.Direction).Length, 2)))
                    ? next
                    : best
        );

    // The largest faces are sides, which meet along the axis, or ends, which face along it.
    private static Vector[] FromFaces(List<Vector> areas)
    {
        var first = Largest(_ => true);
        var second = Largest(normal => normal.Cross(first).Length > 0.3);
        var edge = first.Cross(second).Unit;
        var third = Largest(normal => Math.Abs(normal.Dot(edge)) > 0.3);
        return [edge, first.Cross(third), second.Cross(third), first];

        Vector Largest(Func<Vector, bool> isEligible)
        {
            Vector largest = default;
            foreach (var area in areas)
            {
                largest = area.Dot(area) > largest.Dot(largest) && isEligible(area.Unit) ? area : largest;
            }

            return largest.Unit;
        }
    }

    private static double Shadow(List<Vector> areas, Vector direction)
    {
        var shadow = 0.0;
        foreach (var area in areas)
        {
            shadow += Math.Abs(area.Dot(direction));
        }

        return shadow;
    }

    private static double Extent(List<Mesh> stock, Vector direction)
    {
        var (from, to) = (double.MaxValue, double.MinValue);
        foreach (var mesh in stock)
        {
            foreach (var vertex in mesh.Vertices)
            {
                var along = vertex.Dot(direction);
                (from, to) = (along < from ? along : from, along > to ? along : to);
            }
        }

        return to - from;
    }

    private sealed record Candidate(Vector Direction, double Shadow, double Extent);
}
