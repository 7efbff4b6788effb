using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Structure;

/// <summary>Finds what stands on the ground: columns' feet, walls, and the beams that rest on those walls.</summary>
internal sealed class Ground
{
    /// <summary>Feet this far above the usual ones are still on the ground, mm.</summary>
    private const double Step = 1500;

    /// <summary>A floor may lie between a wall and what stands on it.</summary>
    private const double FloorDepth = 600;

    private const double Seat = 100;

    /// <summary>A beam that lies along a wall is held this often.</summary>
    private const double Spacing = 1000;

    private readonly Joining joining;
    private readonly BoundsTree wallTree;
    private readonly List<double> terraces = [];
    private readonly double usual;

    /// <summary>Whether columns or walls show where the ground is.</summary>
    private readonly bool hasBase;

    public Ground(IReadOnlyList<Line> lines, IReadOnlyList<Deck> slabs, IReadOnlyList<Wall> walls, Joining joining)
    {
        this.joining = joining;
        Walls = [.. walls.Select(wall => new Footprint(wall)).Where(wall => wall.Length > 1)];
        wallTree = new([.. Walls.Select(wall => wall.Bounds)]);
        var columns = lines.Where(line => line.IsColumn).ToList();
        hasBase = columns.Count + Walls.Count > 0;
        var free = columns.Where(line => !joining.IsEndJoined(line, line.FootEnd)).Select(FootOf).ToList();
        var lowest = lines
            .Select(line => Math.Min(line.Start.Z, line.End.Z))
            .Concat(Walls.Select(wall => wall.Base))
            .DefaultIfEmpty()
            .Min();
        var lowestFoot = columns.Select(line => FootOf(line).Z).DefaultIfEmpty(lowest).Min();

        // Where ground beams join most feet, the few free ones are strays.
        var areFreeUsual =
            2 * free.Count >= columns.Count(line => FootOf(line).Z <= lowestFoot + Step) && free.Count > 0;
        usual = areFreeUsual ? free.Select(foot => foot.Z).OrderBy(z => z).ElementAt((free.Count - 1) / 2) : lowestFoot;

        // Several free feet at one height, with no floor around them, stand on a step of the site.
        var clear = free.FindAll(foot =>
            foot.Z > usual + Step
            && !slabs.Any(slab =>
                !slab.Slab!.IsOnGround
                && slab.Bounds.Min.Z > usual + Step
                && slab.Bounds.Min.Z < foot.Z + Seat
                && slab.DistanceTo(foot) == 0
            )
        );
        terraces.AddRange(
            clear
                .Select(foot => foot.Z)
                .Where(z => clear.Count(other => Math.Abs(other.Z - z) <= FloorDepth) >= 3)
                .Distinct()
        );
        foreach (var wall in Walls.Where(wall => wall.MayBear).OrderBy(wall => wall.Base))
        {
            var middle = wall.From.Towards(wall.To, 0.5) with { Z = wall.Base };
            wall.IsFounded =
                wall.Wall.IsFooting
                || IsNear(wall.Base)
                || WallsUnder(middle).Any(under => under != wall && under.IsFounded);
        }

        foreach (var column in columns.Where(column => IsStanding(column, slabs)))
        {
            Feet.Add(joining.AddStop(column, column.Foot));
        }

        foreach (var line in lines.Where(line => !line.IsColumn))
        {
            var seats = SeatsOf(line, slabs).ToList();
            if (IsBuried(line) && !IsHeldAtBothEnds(line, seats))
            {
                OnSoil.Add(line);
                seats.AddRange(Evenly(line));
            }

            Seats.AddRange(seats.Select(at => joining.AddStop(line, at)));
        }
    }

    public List<Footprint> Walls { get; }

    /// <summary>The joints that are held in every way.</summary>
    public List<int> Feet { get; } = [];

    /// <summary>The joints that are held up and down only.</summary>
    public List<int> Seats { get; } = [];

    /// <summary>Foundation beams whose own supports the model does not show. They are laid on the soil.</summary>
    public List<Line> OnSoil { get; } = [];

    /// <summary>Bearing walls that stand on floors, each with a beam that rests on it. That beam's reaction is not followed further.</summary>
    public Dictionary<Footprint, Line> UpperSeats { get; } = [];

    public double Level => usual;

    public bool IsNear(double z) =>
        z <= usual + Step || terraces.Exists(terrace => Math.Abs(terrace - z) <= FloorDepth);

    public IEnumerable<Footprint> WallsMeeting(Bounds box) =>
        wallTree.Meeting(box).OrderBy(i => i).Select(i => Walls[i]);

    /// <summary>The walls on which something at this point would stand.</summary>
    public IEnumerable<Footprint> WallsUnder(Vector point) =>
        WallsMeeting(Bounds.Of([point]).Grown(FloorDepth))
            .Where(wall => wall.Covers(point, Seat) && wall.Base < point.Z - Seat && wall.Top >= point.Z - FloorDepth);

    private static Vector FootOf(Line line) => line.At(line.Foot);

    private bool IsStanding(Line column, IReadOnlyList<Deck> slabs)
    {
        var foot = FootOf(column);
        var isFree = !joining.IsEndJoined(column, column.FootEnd);
        if (joining.RestsOnColumn(column, column.FootEnd))
        {
            return false;
        }

        return (isFree ? IsNear(foot.Z) : foot.Z <= usual + FloorDepth)
            || WallsUnder(foot).Any(wall => wall.IsFounded && (isFree || wall.IsKnownToBear))
            || slabs.Any(slab => IsOnGroundSlab(foot, slab));
    }

    private bool IsBuried(Line line) =>
        line.IsBeam
        && line.Section.Family == MaterialFamily.Concrete
        && hasBase
        && Math.Max(line.Start.Z, line.End.Z) <= usual + Seat;

    private bool IsHeldAtBothEnds(Line line, List<double> seats) =>
        new[] { 0, line.Length }.All(end =>
            joining.IsJoinedToColumn(line, end, Spacing) || seats.Exists(at => Math.Abs(at - end) <= Spacing)
        );

    private static bool IsOnGroundSlab(Vector point, Deck slab) =>
        slab.Slab!.IsOnGround && Math.Abs(slab.TopAt(point) - point.Z) <= FloorDepth && slab.DistanceTo(point) <= Seat;

    private IEnumerable<double> SeatsOf(Line line, IReadOnlyList<Deck> slabs)
    {
        var near = WallsMeeting(line.Bounds.Grown(FloorDepth)).Where(wall => wall.MayBear).ToList();
        var walls = near.FindAll(wall => wall.IsFounded);
        for (var end = 0; end < 2; end++)
        {
            var point = line.At(end * line.Length);
            var isFree = !joining.IsEndJoined(line, end);
            var isOnWall = walls.Exists(wall =>
                (isFree || (wall.IsKnownToBear && !joining.RestsOnColumn(line, end))) && Bears(wall, line, point, Seat)
            );

            // A brace or a rafter may start from the ground itself.
            var startsFromGround =
                isFree
                && Math.Abs(line.Axis.Z) > 0.2
                && end == line.FootEnd
                && (point.Z <= usual + FloorDepth || slabs.Any(slab => IsOnGroundSlab(point, slab)));
            if (startsFromGround)
            {
                Feet.Add(joining.AddStop(line, line.Foot));
            }
            else if (isOnWall)
            {
                yield return end * line.Length;
            }
            else if (isFree && near.Find(wall => wall.IsKnownToBear && Bears(wall, line, point, Seat)) is { } upper)
            {
                UpperSeats[upper] = line;
                yield return end * line.Length;
            }
        }

        foreach (var wall in walls.Where(wall => line.IsBeam && wall.IsKnownToBear))
        {
            foreach (var at in Crossings(line, wall).Where(at => at > Seat && at < line.Length - Seat))
            {
                if (Bears(wall, line, line.At(at), 0) && !joining.IsJoinedToColumn(line, at, Spacing / 2))
                {
                    yield return at;
                }
            }
        }
    }

    /// <summary>Where a beam crosses a wall's middle, or evenly along it if it lies on top of the wall.</summary>
    private static IEnumerable<double> Crossings(Line beam, Footprint wall)
    {
        var across = beam.Axis.Dot(wall.Direction.Left);
        if (Math.Abs(across) > 0.2)
        {
            return [(wall.From - beam.Start).Dot(wall.Direction.Left) / across];
        }

        return Evenly(beam);
    }

    private static IEnumerable<double> Evenly(Line beam)
    {
        var count = (int)Math.Ceiling((beam.Length / Spacing) - 1e-6);
        return Enumerable.Range(0, count + 1).Select(i => beam.Length * i / count);
    }

    private static bool Bears(Footprint wall, Line line, Vector point, double margin)
    {
        var soffit = point.Z - line.Reach(Vector.UnitZ);
        return wall.Covers(point, margin + 1) && soffit > wall.Base + Seat && soffit <= wall.Top + (FloorDepth / 2);
    }
}
