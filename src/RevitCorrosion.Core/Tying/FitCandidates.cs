using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Tying;

/// <summary>
/// The turns and shifts that are worth trying. Turns bring the models' main directions together. Shifts are those that
/// bring the most columns onto columns in plan, and the most ends to the same height.
/// </summary>
internal sealed class FitCandidates
{
    private const int Directions = 2;
    private const int PlanShifts = 6;
    private const int Heights = 4;
    private const int MostVoters = 120;

    /// <summary>The size of a ballot box, mm.</summary>
    private const double Box = 250;

    private readonly List<Line> members;
    private readonly List<Line> bars;
    private readonly bool byColumns;

    public FitCandidates(List<Line> members, List<Line> bars)
    {
        this.members = members;
        this.bars = bars;
        byColumns = members.Exists(line => line.IsUpright) && bars.Exists(line => line.IsUpright);
    }

    public List<double> Turns()
    {
        var differences = from own in MainDirections(members) from other in MainDirections(bars) select own - other;
        List<double> turns = [];
        foreach (var difference in differences.Prepend(0))
        {
            var turn = WithinQuarter(difference);
            if (!turns.Exists(known => Math.Abs(Math.Sin(2 * (known - turn))) < 1e-3))
            {
                turns.AddRange(Enumerable.Range(0, 4).Select(quarter => turn + (quarter * Math.PI / 2)));
            }
        }

        return turns;
    }

    public IEnumerable<Fit> For(IEnumerable<double> turns)
    {
        var heights = Elect(Levels(members), Levels(bars), Heights);
        var own = PlanPoints(members);
        var others = PlanPoints(bars);
        return from turn in turns
            from shift in Elect(own, others.ConvertAll(point => point.Turned(Vector.UnitZ, turn)), PlanShifts)
            from height in heights
            select new Fit(turn, shift + height);
    }

    private static double WithinQuarter(double angle) => angle - (Math.PI / 2 * Math.Round(angle / (Math.PI / 2)));

    private static (long X, long Y, long Z) BoxOf(Vector point) =>
        ((long)Math.Round(point.X / Box), (long)Math.Round(point.Y / Box), (long)Math.Round(point.Z / Box));

    private static List<Vector> Apart(IEnumerable<Vector> points) =>
        [.. points.GroupBy(BoxOf).Select(same => same.First())];

    /// <summary>The commonest differences between a point of one list and a point of the other.</summary>
    private static List<Vector> Elect(List<Vector> own, List<Vector> others, int count)
    {
        // The outermost points are the ones that tell a shift by one bay from the true one.
        var stride = (own.Count / MostVoters) + 1;
        var byX = own.OrderBy(point => point.X + (0.01 * point.Y)).ToList();
        var byY = own.OrderBy(point => point.Y + (0.01 * point.X)).ToList();
        var voters = own.Where((_, index) => index % stride == 0)
            .Union([byX[0], byX[own.Count - 1], byY[0], byY[own.Count - 1]]);
        var boxes = new Dictionary<(long, long, long), Ballots>();
        foreach (var difference in voters.SelectMany(voter => others.Select(other => voter - other)))
        {
            var box = BoxOf(difference);
            boxes.TryGetValue(box, out var cast);
            boxes[box] = new(cast.Sum + difference, cast.Count + 1);
        }

        // Votes for one shift may fall into neighbouring boxes.
        var leaders = boxes.Values.OrderByDescending(box => box.Count).Take(50 * count).ToList();
        int WithNeighbours(Ballots box) =>
            leaders.Where(other => (other.Mean - box.Mean).Length < Box).Sum(other => other.Count);
        List<Vector> elected = [];
        foreach (var shift in leaders.OrderByDescending(WithNeighbours).Select(box => box.Mean))
        {
            if (elected.Count < count && elected.TrueForAll(other => (other - shift).Length > 2 * Box))
            {
                elected.Add(shift);
            }
        }

        return elected;
    }

    /// <summary>In plan. Where a model has only columns, those from each to its nearest neighbour stand in.</summary>
    private IEnumerable<double> MainDirections(List<Line> lines)
    {
        var runs = lines.Where(line => !line.IsUpright).Select(line => line.End - line.Start).ToList();
        if (runs.Count == 0 && PlanPoints(lines) is { Count: > 1 } points)
        {
            Vector ToNearest(Vector point) =>
                points.Where(other => other != point).Select(other => other - point).OrderBy(run => run.Length).First();
            runs.AddRange(points.Take(MostVoters).Select(ToNearest));
        }

        return runs.Select(run => WithinQuarter(Math.Atan2(run.Y, run.X)))
            .GroupBy(angle => Math.Round(angle * 180 / Math.PI))
            .OrderByDescending(alike => alike.Count())
            .Take(Directions)
            .Select(alike => alike.OrderBy(angle => angle).ElementAt(alike.Count() / 2));
    }

    /// <summary>A modelled beam stops short of its supports at both ends, which leaves its middle in place.</summary>
    private List<Vector> PlanPoints(List<Line> lines)
    {
        var points = byColumns
            ? lines.Where(line => line.IsUpright).Select(line => line.Middle)
            : lines.SelectMany(line => new[] { line.Middle, line.Start, line.End });
        return Apart(points.Select(point => point with { Z = 0 }));
    }

    private List<Vector> Levels(List<Line> lines) =>
        Apart(
            lines
                .Where(line => line.IsUpright || !byColumns)
                .SelectMany(line => new[] { line.Start.Z, line.End.Z })
                .Select(height => new Vector(0, 0, height))
        );

    private readonly record struct Ballots(Vector Sum, int Count)
    {
        public Vector Mean => Sum * (1.0 / Count);
    }
}
