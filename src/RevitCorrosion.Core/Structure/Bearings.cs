using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Structure;

/// <summary>Finds what each slab rests on, and gives a level without slabs the outline of its beams.</summary>
internal sealed class Bearings(Skeleton skeleton)
{
    /// <summary>A beam this far under a slab still carries it, unless another lies between; mm.</summary>
    private const double Packing = 400;

    /// <summary>A slab may stop this far short of a face.</summary>
    private const double Clearance = 120;

    /// <summary>Beams whose heights are this near are of one floor.</summary>
    private const double SameFloor = 700;

    /// <summary>A level whose slabs touch less than this share of its beams has only landings, and its floor is not modelled.</summary>
    private const double Landings = 0.25;

    public void Find(CancellationToken cancellation)
    {
        var slabs = skeleton.Decks;
        var tree = new BoundsTree([.. slabs.Select(slab => slab.Bounds)]);
        foreach (var slab in slabs)
        {
            cancellation.ThrowIfCancellationRequested();
            slab.Host = tree.Meeting(slab.Bounds.Grown(Packing + slab.Depth))
                .OrderBy(i => i)
                .Select(i => slabs[i])
                .FirstOrDefault(other => LiesOn(slab, other));
            if (slab.Host is null && !slab.Slab!.IsOnGround)
            {
                AddBearers(slab);
            }

            var isLow = skeleton.Ground.IsNear(slab.Bounds.Min.Z);
            slab.IsOnGround =
                slab.Slab!.IsOnGround
                || (isLow && slab.Host is null && !slab.Bearers.Exists(bearer => bearer.Bar is not null));
        }

        slabs.Where(slab => slab.IsOnGround).ToList().ForEach(slab => slab.Bearers.Clear());
        skeleton.Decks.AddRange([.. Outlines()]);
    }

    /// <summary>Whether a slab is a finish on another, or a copy of it. Of two equal ones the lower and then the earlier carries.</summary>
    private bool LiesOn(Deck slab, Deck other)
    {
        var ring = slab.Rings.OrderByDescending(Polygons.Area).First();
        var centre = Polygons.Centroid(ring);
        var rise = slab.TopAt(centre) - slab.Depth - (other.TopAt(centre) - other.Depth);
        var isAbove =
            rise > 1
            || (
                rise > -1
                && (
                    slab.Area < 0.99 * other.Area
                    || (slab.Area < 1.01 * other.Area && skeleton.Decks.IndexOf(other) < skeleton.Decks.IndexOf(slab))
                )
            );
        return isAbove
            && rise <= other.Depth + Clearance
            && other.Area > 0.8 * slab.Area
            && Array.TrueForAll(ring, corner => other.DistanceTo(corner) <= Packing)
            && (other.DistanceTo(centre) == 0 || slab.DistanceTo(centre) > 0);
    }

    private void AddBearers(Deck slab)
    {
        var box = slab.Bounds.Grown(slab.Depth + Packing + Clearance);
        var near = skeleton.Near(box).ToList();
        var beams = Uppermost([
            .. near.Where(line => line.IsBeam)
                .SelectMany(line => line.Bars)
                .Select(bar => Under(slab, bar))
                .OfType<Bearer>(),
        ]);
        slab.Bearers.AddRange(beams);
        HashSet<int> framed =
        [
            .. beams.Select(beam => skeleton.Bars[beam.Bar!.Value]).SelectMany(bar => new[] { bar.From, bar.To }),
        ];
        foreach (var column in near.Where(line => line.IsColumn))
        {
            if (Skeleton.Meeting(column, slab) is { } at)
            {
                var stop = column.Stops.OrderBy(each => Math.Abs(each.At - at)).First();
                var head = column.At(stop.At).Flat;
                slab.Bearers.AddRange(
                    framed.Add(stop.Joint) ? [new(head, head) { Line = column, Joint = stop.Joint }] : []
                );
            }
        }

        var walls = skeleton.Ground.WallsMeeting(box).Where(wall => wall.MayBear && IsUnder(slab, wall)).ToList();
        var hasFrame = slab.Bearers.Count > 1;
        AddWalls(
            slab,
            walls.Where(wall => wall.IsKnownToBear ? wall.IsFounded || !hasFrame || !StandsOnBeam(wall) : !hasFrame)
        );
    }

    /// <summary>A wall under a beam leaves the floor's load to the beam.</summary>
    private static void AddWalls(Deck deck, IEnumerable<Footprint> walls)
    {
        var beams = deck.Bearers.FindAll(bearer => bearer.Bar is not null);
        foreach (var wall in walls)
        {
            var middle = wall.From.Towards(wall.To, 0.5);
            var isUnderBeam = beams.Exists(beam =>
                Math.Abs(beam.Direction.Dot(wall.Direction)) > 0.98
                && middle.DistanceTo(beam.From, beam.To) <= (wall.Wall.Thickness / 2) + Clearance
            );
            deck.Bearers.AddRange(isUnderBeam ? [] : [new(wall.From, wall.To) { Wall = wall }]);
        }
    }

    private bool StandsOnBeam(Footprint wall)
    {
        var middle = wall.From.Towards(wall.To, 0.5) with { Z = wall.Base };
        return skeleton.Near(Bounds.Of([middle]).Grown(Packing)).Any(line => line.IsBeam);
    }

    private static bool IsUnder(Deck slab, Footprint wall) =>
        Samples(wall.From, wall.To)
            .Any(point =>
                wall.Top >= slab.TopAt(point) - slab.Depth - Clearance
                && wall.Base <= slab.TopAt(point) - slab.Depth - Packing
                && slab.DistanceTo(point) <= (wall.Wall.Thickness / 2) + Clearance
            );

    /// <summary>Points along a segment, clear of its ends.</summary>
    private static List<Vector> Samples(Vector from, Vector to)
    {
        var count = (int)Math.Ceiling(((to - from).Length / 700) - 1e-6).Within(1, 40);
        return [.. Enumerable.Range(0, count).Select(i => from.Towards(to, (i + 0.5) / count))];
    }

    private Bearer? Under(Deck slab, int bar)
    {
        var line = skeleton.Starts[bar].Line;
        var half = line.Reach(Vector.UnitZ);
        var reach = line.Reach(line.Axis.Left.Unit) + Clearance;
        var from = skeleton.StartOf(bar);
        var to = skeleton.EndOf(bar);
        if (Math.Abs(slab.TopAt(to) - slab.TopAt(from) - (to.Z - from.Z)) > 0.15 * (to - from).Length)
        {
            return null;
        }

        var samples = Samples(from, to);
        var distances = samples
            .Where(point =>
                point.Z + half >= slab.TopAt(point) - slab.Depth - Packing && point.Z - half < slab.TopAt(point) - 10
            )
            .Select(slab.DistanceTo)
            .Where(distance => distance <= reach)
            .ToList();
        return distances.Count == 0
            ? null
            : Along(bar) with
            {
                Covered = (double)distances.Count / samples.Count,
                Margin = distances.Sum() / samples.Count,
            };
    }

    private Bearer Along(int bar) =>
        new(skeleton.StartOf(bar).Flat, skeleton.EndOf(bar).Flat) { Line = skeleton.Starts[bar].Line, Bar = bar };

    /// <summary>Leaves out rafters on which purlins lie, and whatever runs beneath another beam, as in a truss.</summary>
    private List<Bearer> Uppermost(List<Bearer> beams)
    {
        HashSet<Line> lines = [.. beams.Select(beam => beam.Line!)];
        HashSet<Line> beneath =
        [
            .. lines.Where(line =>
                Enumerable.Range(0, line.Stops.Count).Count(stop => IsLainOn(new(line, stop), lines)) > 1
            ),
        ];
        var tree = new BoundsTree([.. beams.Select(beam => Bounds.Of([beam.From, beam.To]))]);
        return beams.FindAll(beam => !beneath.Contains(beam.Line!) && !IsShaded(beam));

        bool IsShaded(Bearer beam)
        {
            var middle = beam.From.Towards(beam.To, 0.5);
            return tree.Meeting(Bounds.Of([middle]).Grown(Clearance))
                .Select(i => beams[i])
                .Any(other =>
                    other.Line != beam.Line
                    && Math.Abs(other.Direction.Dot(beam.Direction)) > 0.98
                    && middle.DistanceTo(other.From, other.To) <= Clearance / 2
                    && HeightAt(other, middle) > HeightAt(beam, middle) + (Clearance / 2)
                );
        }
    }

    private bool IsLainOn(Visit visit, HashSet<Line> others)
    {
        var top = visit.Point.Z + visit.Line.Reach(Vector.UnitZ);
        return skeleton
            .Joints[visit.Line.Stops[visit.Stop].Joint]
            .Exists(other => others.Contains(other.Line) && other.Point.Z - other.Line.Reach(Vector.UnitZ) >= top - 30);
    }

    private double HeightAt(Bearer beam, Vector point) =>
        skeleton
            .StartOf(beam.Bar!.Value)
            .Towards(skeleton.EndOf(beam.Bar.Value), point.FractionAlong(beam.From, beam.To))
            .Z;

    private IEnumerable<Deck> Outlines()
    {
        HashSet<Line> slabbed =
        [
            .. skeleton.Decks.SelectMany(deck => deck.Bearers).Select(bearer => bearer.Line).OfType<Line>(),
        ];
        foreach (var level in Levels())
        {
            var covered = level.Where(slabbed.Contains).Sum(line => line.Length) / level.Sum(line => line.Length);
            var bare = level.FindAll(line => !slabbed.Contains(line) && !IsUnderSlab(line));
            var beams =
                covered < Landings
                    ? Uppermost([.. bare.SelectMany(line => line.Bars).Select(Along).Where(beam => beam.Length > 1)])
                    : [];
            var hull = Polygons.Hull(beams.SelectMany(beam => new[] { beam.From, beam.To }));
            if (Polygons.Area(hull) < 1e6)
            {
                continue;
            }

            var top = beams.Average(beam => beam.Line!.At(beam.Line.Length / 2).Z + beam.Line.Reach(Vector.UnitZ));
            var names = beams
                .GroupBy(beam => beam.Line!.Row.Words(Fields.Level))
                .OrderByDescending(same => same.Count());
            var deck = new Deck([hull], hull[0] with { Z = top }, Vector.UnitZ) { Level = names.First().Key };
            deck.Bearers.AddRange(beams);
            var walls = skeleton.Ground.WallsMeeting(deck.Bounds.Grown(Packing));
            AddWalls(deck, walls.Where(wall => wall.IsFounded && wall.IsKnownToBear && IsUnder(deck, wall)));
            yield return deck;
        }
    }

    /// <summary>Whether a slab lies so near over a beam, as over a truss's lower chord, that there is no floor between them.</summary>
    private bool IsUnderSlab(Line line)
    {
        var middle = line.At(line.Length / 2);
        return skeleton.Decks.Exists(slab =>
            slab.TopAt(middle) - middle.Z is > -Packing and < 2000 && slab.DistanceTo(middle) == 0
        );
    }

    /// <summary>The beams in groups whose heights overlap. A truss's chords are of one level, whatever its depth.</summary>
    private IEnumerable<List<Line>> Levels()
    {
        // Beams under the feet of the columns carry walls, and no floor.
        var lowest = skeleton.Feet.Count > 0 ? skeleton.Ground.Level : double.MinValue;
        var beams = skeleton
            .Lines.Where(line => line.IsBeam && !line.CarriesCrane && Math.Max(line.Start.Z, line.End.Z) > lowest)
            .OrderBy(line => Math.Min(line.Start.Z, line.End.Z))
            .ToList();
        var flights = beams.FindAll(IsFlight);
        List<Line> level = [];
        var top = double.MinValue;
        foreach (var beam in beams.Except(flights))
        {
            if (Math.Min(beam.Start.Z, beam.End.Z) > top + SameFloor && level.Count > 0)
            {
                yield return level;
                level = [];
            }

            level.Add(beam);
            top = Math.Max(top, Math.Max(beam.Start.Z, beam.End.Z));
            top = beam.Role == Role.Chord ? Math.Max(top, TopOfWebs(beam)) : top;
        }

        if (level.Count > 0)
        {
            yield return level;
        }
    }

    /// <summary>A stringer or a brace, which climbs to a column's joint a storey above, would make two floors one.</summary>
    private bool IsFlight(Line line)
    {
        var head = line.Stops[line.FootEnd == 0 ? line.Stops.Count - 1 : 0].Joint;
        var isSteep = Math.Abs(line.Axis.Z) > 0.35 && Math.Abs(line.End.Z - line.Start.Z) > 2 * SameFloor;
        return isSteep
            && line.Role is null
            && line.Stops.Count == 2
            && skeleton.Joints[head].Exists(visit => visit.Line.IsBeam && Math.Abs(visit.Line.Axis.Z) < 0.05)
            && (
                skeleton.HasColumn(head)
                || skeleton.HasColumn(line.Stops[line.FootEnd].Joint)
                    && !skeleton.Joints[head].TrueForAll(visit => visit.IsEnd)
            );
    }

    private double TopOfWebs(Line chord) =>
        chord
            .Stops.SelectMany(stop => skeleton.Joints[stop.Joint])
            .Select(visit => visit.Line)
            .Where(line => line.Role is Role.Web or Role.SupportWeb)
            .Select(web => Math.Max(web.Start.Z, web.End.Z))
            .DefaultIfEmpty(double.MinValue)
            .Max();
}
