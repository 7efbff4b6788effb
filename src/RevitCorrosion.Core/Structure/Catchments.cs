using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Structure;

/// <summary>A convex part of a floor, and the bearer to which its load goes; null if none is in reach.</summary>
/// <param name="Around">All the bearers of the panel that it lies in.</param>
internal sealed record Catchment(Vector[] Cell, Bearer? Bearer, IReadOnlyList<Bearer> Around);

/// <summary>
/// Divides a floor into tributary areas. Each point goes to the nearest bearer, which gives the usual 45° lines; a
/// panel twice as long as it is wide spans the short way only. The cells are exact polygons, not samples.
/// </summary>
internal sealed class Catchments
{
    /// <summary>No slab spans further than twice this, mm.</summary>
    private const double Reach = 9000;

    /// <summary>The outline of a level's beams does not close a wider gap.</summary>
    private const double WidestPanel = 12_500;

    private const double OneWay = 1.95;

    /// <summary>A line that cuts off less than this does not cut a cell.</summary>
    private const double Sliver = 5;

    /// <summary>The border between a column and a beam is curved, and is followed in cells of this radius.</summary>
    private const double Fine = 600;

    private readonly List<Bearer> bearers;
    private readonly BoundsTree tree;
    private readonly bool isOutline;
    private readonly List<Catchment> found = [];

    private Catchments(Deck deck)
    {
        bearers = deck.Bearers;
        tree = new([.. bearers.Select(bearer => Bounds.Of([bearer.From, bearer.To]))]);
        isOutline = deck.Slab is null;
    }

    /// <summary>They cover a slab's convex hull, or those panels of an outline that lie between beams.</summary>
    public static List<Catchment> Of(Deck deck)
    {
        var catchments = new Catchments(deck);
        catchments.Partition(
            Polygons.Hull(deck.Rings.SelectMany(ring => ring)),
            deck.Bearers.FindAll(bearer => !bearer.IsPoint)
        );
        return catchments.found;
    }

    private static Range Extent(Vector[] cell, Vector origin, Vector direction)
    {
        var least = double.MaxValue;
        var most = double.MinValue;
        foreach (var corner in cell)
        {
            var at = (corner - origin).Dot(direction);
            least = Math.Min(least, at);
            most = Math.Max(most, at);
        }

        return new(least, most);
    }

    private static bool IsCut(Vector[] cell, Vector onLine, Vector normal) =>
        Extent(cell, onLine, normal) is { From: < -Sliver, To: > Sliver };

    private static void Split(Vector[] cell, Vector onLine, Vector normal, Action<Vector[]> next)
    {
        next(Polygons.Clip(cell, onLine, normal));
        next(Polygons.Clip(cell, onLine, -normal));
    }

    private static void Halve(Vector[] cell, Vector centre, Action<Vector[]> next)
    {
        var edges = cell.Select((corner, i) => cell[(i + 1) % cell.Length] - corner);
        Split(cell, centre, edges.OrderByDescending(edge => edge.Length).First().Unit, next);
    }

    /// <summary>The stretch of a bearer that the cell lies beside; empty if it lies beyond an end.</summary>
    private static Range Beside(Vector[] cell, Bearer bearer)
    {
        var along = Extent(cell, bearer.From, bearer.Direction);
        return new(Math.Max(along.From, 0), Math.Min(along.To, bearer.Length));
    }

    /// <summary>How far a ray runs to the first beam or wall.</summary>
    private static double Cast(Vector from, Vector direction, List<Bearer> near, double limit = double.PositiveInfinity)
    {
        var least = double.PositiveInfinity;
        foreach (var bearer in near)
        {
            var sine = direction.Dot(bearer.Direction.Left);
            var distance = (bearer.From - from).Dot(bearer.Direction.Left) / sine;
            if (Math.Abs(sine) > 1e-6 && distance > 0 && distance < least)
            {
                var along = (from + (direction * distance) - bearer.From).Dot(bearer.Direction);
                least = along >= -Sliver && along <= bearer.Length + Sliver ? distance : least;
                if (least < limit && !double.IsInfinity(limit))
                {
                    break;
                }
            }
        }

        return least;
    }

    private static double Span(Vector through, Vector direction, List<Bearer> near) =>
        Cast(through, direction, near) + Cast(through, -direction, near);

    private static bool IsSeen(Vector[] cell, Vector centre, Bearer bearer, List<Bearer> near)
    {
        var beside = Beside(cell, bearer);
        var at =
            beside.Length > Sliver
                ? (beside.From + beside.To) / 2
                : centre.FractionAlong(bearer.From, bearer.To) * bearer.Length;
        var sight = bearer.From + (bearer.Direction * at) - centre;
        var clear = sight.Length - (4 * Sliver);
        return Cast(centre, sight.Unit, near, clear) >= clear;
    }

    /// <summary>Cuts a cell along the beams and walls until none crosses it.</summary>
    private void Partition(Vector[] cell, List<Bearer> lines)
    {
        if (Polygons.Area(cell) < 1)
        {
            return;
        }

        var centre = Polygons.Centroid(cell);
        var crossing = lines.FindAll(line =>
            IsCut(cell, line.From, line.Direction.Left) && Beside(cell, line).Length > Sliver
        );
        if (crossing.Count == 0)
        {
            Panel(cell);
            return;
        }

        var cut = crossing.OrderBy(line => Math.Round(centre.DistanceTo(line.From, line.To))).First();
        Split(cell, cut.From, cut.Direction.Left, half => Partition(half, crossing));
    }

    /// <summary>Chooses the bearers of a cell that none crosses.</summary>
    private void Panel(Vector[] cell)
    {
        var centre = Polygons.Centroid(cell);
        var radius = cell.Max(corner => (corner - centre).Length);
        List<Bearer> near =
        [
            .. tree.Meeting(Bounds.Of([centre]).Grown(radius + Reach))
                .OrderBy(i => i)
                .Select(i => bearers[i])
                .Where(bearer => centre.DistanceTo(bearer.From, bearer.To) <= radius + Reach)
                .OrderBy(bearer => Math.Round(centre.DistanceTo(bearer.From, bearer.To))),
        ];
        if (near.Count > 0 && radius > (near.Exists(bearer => bearer.IsPoint) ? Reach / 2 : 2 * Reach))
        {
            Halve(cell, centre, Panel);
            return;
        }

        var seen = near.FindAll(bearer => IsSeen(cell, centre, bearer, near));
        var sides = seen.FindAll(bearer => Beside(cell, bearer).Length > Sliver);
        if (isOutline && !sides.Exists(side => Span(centre, side.Direction.Left, near) <= WidestPanel))
        {
            return;
        }

        var shortSides = sides.FindAll(side =>
            Span(centre, side.Direction, near) is < 2 * Reach and var across
            && Span(centre, side.Direction.Left, near) >= OneWay * across
        );
        var carrying = seen.Except(shortSides).ToList();
        Share(cell, carrying.Count > 0 ? carrying : seen, seen);
    }

    /// <summary>Cuts a cell until each bearer is either beside all of it or a point, and then gives each its nearest part.</summary>
    private void Share(Vector[] cell, List<Bearer> rivals, List<Bearer> around)
    {
        if (Polygons.Area(cell) < 1)
        {
            return;
        }

        if (rivals.Count == 0)
        {
            found.Add(new(cell, null, around));
            return;
        }

        var centre = Polygons.Centroid(cell);
        var radius = cell.Max(corner => (corner - centre).Length);
        var furthest = rivals.Min(rival => cell.Max(corner => corner.DistanceTo(rival.From, rival.To)));
        rivals = rivals.FindAll(rival => centre.DistanceTo(rival.From, rival.To) - radius <= furthest);
        foreach (var rival in rivals.Where(rival => !rival.IsPoint))
        {
            foreach (var end in new[] { rival.From, rival.To }.Where(end => IsCut(cell, end, rival.Direction)))
            {
                Split(cell, end, rival.Direction, half => Share(half, rivals, around));
                return;
            }
        }

        var claims = Claims(centre, rivals);
        if (radius > Fine && claims.Exists(claim => claim.IsPoint) && claims.Exists(claim => !claim.IsPoint))
        {
            Halve(cell, centre, half => Share(half, rivals, around));
            return;
        }

        foreach (var claim in claims)
        {
            var part = claims
                .Where(other => other != claim)
                .Aggregate(cell, (left, other) => claim.NearerPart(left, other, centre));
            if (Polygons.Area(part) >= 1)
            {
                var isInReach = (Polygons.Centroid(part) - claim.Nearest).Dot(claim.Away) <= Reach;
                found.Add(new(part, isInReach ? claim.Bearer : null, around));
            }
        }
    }

    /// <summary>A point on the line of a bearer that lies beside the cell is never the nearer, and nor is a second bearer in the same place.</summary>
    private static List<Claim> Claims(Vector centre, List<Bearer> rivals)
    {
        List<Claim> claims = [];
        var all = rivals.Select(rival =>
        {
            var share = centre.FractionAlong(rival.From, rival.To);
            var nearest = rival.From.Towards(rival.To, share);
            return new Claim(rival, nearest, (centre - nearest).Unit, share is <= 0 or >= 1);
        });
        foreach (var claim in all.OrderBy(claim => claim.IsPoint))
        {
            claims.AddRange(claims.Exists(other => other.Hides(claim)) ? [] : [claim]);
        }

        return claims;
    }

    private readonly record struct Range(double From, double To)
    {
        public double Length => To - From;
    }

    /// <param name="Nearest">The bearer's point that is nearest to the cell's centre.</param>
    /// <param name="Away">The way in which the distance from it grows.</param>
    private sealed record Claim(Bearer Bearer, Vector Nearest, Vector Away, bool IsPoint)
    {
        public bool Hides(Claim other)
        {
            var apart = other.Nearest - Nearest;
            return other.IsPoint && !IsPoint ? apart.Dot(Away) < 20 * Sliver : apart.Length < Sliver;
        }

        public Vector[] NearerPart(Vector[] cell, Claim other, Vector centre)
        {
            if (IsPoint && other.IsPoint)
            {
                return Polygons.Clip(cell, Nearest.Towards(other.Nearest, 0.5), Nearest - other.Nearest);
            }

            var lead = (centre - other.Nearest).Length - (centre - Nearest).Length;
            var growth = other.Away - Away;
            if (growth.Length < 1e-6)
            {
                return lead > 0 ? cell : [];
            }

            return Polygons.Clip(cell, centre - (growth * (lead / growth.Dot(growth))), growth);
        }
    }
}
