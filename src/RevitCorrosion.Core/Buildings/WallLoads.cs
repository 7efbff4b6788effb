using RevitCorrosion.Core.Loads;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;
using RevitCorrosion.Core.Structure;

namespace RevitCorrosion.Core.Buildings;

/// <summary>Takes each wall's weight, and what rests on it, down to the beams, slabs and walls on which it stands.</summary>
internal sealed class WallLoads(Scheme scheme, FloorLoads floors, GravityCases cases, Doubts doubts)
{
    /// <summary>A wall is set down in pieces about this long, mm.</summary>
    private const double PieceLength = 250;

    /// <summary>A slab and its finish may lie between a wall's base and the beam under it.</summary>
    private const double Beneath = 600;

    private readonly Skeleton skeleton = scheme.Skeleton;

    /// <summary>Weights that count as applied only once they reach a beam or a slab; N, normative.</summary>
    private readonly Dictionary<Footprint, double> ofWallsAbove = [];

    /// <summary>The design weight of the walls that load the frame, N.</summary>
    public double Applied { get; private set; }

    public void Apply(CancellationToken cancellation)
    {
        var decks = skeleton.Decks.FindAll(deck => deck.Host is null);
        var tree = new BoundsTree([.. decks.Select(deck => deck.Bounds)]);
        foreach (var wall in skeleton.Ground.Walls.OrderByDescending(wall => wall.Base))
        {
            cancellation.ThrowIfCancellationRequested();
            var box = Bounds.Of([wall.From with { Z = wall.Base }, wall.To with { Z = wall.Base }]).Grown(Beneath);
            var beams = skeleton
                .Near(box)
                .Where(line => line.IsBeam && Math.Abs(line.Axis.Dot(wall.Direction)) > 0.98)
                .ToList();
            var slabs = tree.Meeting(box).OrderBy(i => i).Select(i => decks[i]).ToList();
            var count = (int)Math.Ceiling((wall.Length / PieceLength) - 1e-6);
            var seats = Enumerable
                .Range(0, count)
                .Select(i => wall.From.Towards(wall.To, (i + 0.5) / count) with { Z = wall.Base })
                .Select(point => wall.Wall.IsFooting ? new Seat(point) : SeatAt(point, wall, beams, slabs))
                .OfType<Seat>()
                .ToList();
            SetDown(wall, seats, count, box);
        }
    }

    /// <summary>A wall bridges gaps in what it stands on, if a quarter of it is held.</summary>
    private void SetDown(Footprint wall, List<Seat> seats, int count, Bounds box)
    {
        var carried = floors.OnWalls.TryGetValue(wall, out var weights) ? weights : default;
        var own = (1000 * wall.Wall.WeightKn) + (ofWallsAbove.TryGetValue(wall, out var above) ? above : 0);
        var doubt = doubts.OfWalls.TryGetValue(wall, out var reason) ? reason : null;
        if (4 * seats.Count < count)
        {
            cases.Unplaced += Counted(own, carried).Design;
            doubts.Unplaced(wall.Wall.Name);
            doubts.Beneath(box, Doubts.NearUnplaced(wall.Wall.Name));
            return;
        }

        var share = 1.0 / seats.Count;
        foreach (var seat in seats)
        {
            if (seat.Beam is { } beam)
            {
                OnBeam(beam, seat.Point, Counted(own * share, carried * share));
                doubts.Add(beam, doubt);
            }
            else if (seat.Slab is { } slab)
            {
                var load = Counted(own * share, carried * share);
                cases.Unplaced += floors.TrySpread(slab, [Patch(wall, seat.Point, count)], load, doubt)
                    ? 0
                    : load.Design;
            }
            else if (seat.Wall is { } lower)
            {
                floors.OnWalls[lower] =
                    (floors.OnWalls.TryGetValue(lower, out var before) ? before : default) + (carried * share);
                ofWallsAbove[lower] = (ofWallsAbove.TryGetValue(lower, out var earlier) ? earlier : 0) + (own * share);
                if (doubt is not null)
                {
                    doubts.OfWalls[lower] = doubt;
                }
            }
            else
            {
                cases.ThroughWalls += carried.Design * share;
            }
        }
    }

    private static Vector[] Patch(Footprint wall, Vector point, int count)
    {
        var along = wall.Direction * (wall.Length / count / 2);
        var across = wall.Direction.Left * Math.Max(wall.Wall.Thickness / 2, 150);
        var centre = point.Flat;
        return [centre - along - across, centre + along - across, centre + along + across, centre - along + across];
    }

    private Weights Counted(double own, Weights carried)
    {
        var weight = Weights.Permanent(own, Sp20.StructureFactor);
        Applied += weight.Design;
        cases.Applied += weight.Design;
        return weight + carried;
    }

    private void OnBeam(Line beam, Vector point, Weights weights)
    {
        var at = beam.Along(point);
        var stop = Math.Max(0, beam.Stops.FindLastIndex(beam.Stops.Count - 2, each => each.At <= at));
        var length = skeleton.Bars[beam.FirstBar + stop].Length;
        var shape = new BarLoad(length);
        shape.AddWeight((at - beam.Stops[stop].At) / length, 1);
        cases.OnBar(beam.FirstBar + stop, shape, weights);
    }

    private Seat? SeatAt(Vector point, Footprint wall, List<Line> beams, List<Deck> slabs)
    {
        if (beams.Find(beam => StandsOn(beam, point, wall)) is { } under)
        {
            return new(point) { Beam = under };
        }

        var lower = skeleton
            .Ground.WallsUnder(point)
            .Where(other => other != wall)
            .OrderByDescending(other => other.IsKnownToBear)
            .FirstOrDefault();
        var slab = slabs.Find(deck =>
            point.Z - deck.TopAt(point) is var rise
            && rise <= Beneath
            && rise >= -deck.Depth - 100
            && deck.DistanceTo(point) <= 100
            && (deck.IsOnGround || floors.Reaches(deck, point))
        );
        if (
            lower is not null
            && (slab is null || lower.IsKnownToBear || slab.Bearers.Exists(bearer => bearer.Wall == lower))
        )
        {
            return new(point) { Wall = lower };
        }

        if (slab is not null)
        {
            return new(point) { Slab = slab.IsOnGround ? null : slab };
        }

        return skeleton.Ground.IsNear(point.Z) ? new(point) : null;
    }

    private static bool StandsOn(Line beam, Vector point, Footprint wall)
    {
        var at = beam.Along(point);
        var axis = beam.At(at);
        var half = beam.Reach(Vector.UnitZ);
        return beam.Stops.Count > 1
            && at >= beam.Stops[0].At - 100
            && at <= beam.Stops[beam.Stops.Count - 1].At + 100
            && (point - axis).Flat.Length <= (wall.Wall.Thickness / 2) + beam.Reach(wall.Direction.Left) + 50
            && point.Z - axis.Z >= -half - 50
            && point.Z - axis.Z <= half + Beneath;
    }

    /// <summary>What a piece of a wall stands on; the ground if on none of these.</summary>
    private sealed record Seat(Vector Point)
    {
        public Line? Beam { get; init; }

        public Deck? Slab { get; init; }

        public Footprint? Wall { get; init; }
    }
}
