using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;
using RevitCorrosion.Core.Structure;

namespace RevitCorrosion.Core.Buildings;

/// <summary>The wind on a building's outline, along each of its two axes.</summary>
internal sealed class Wind
{
    /// <summary>Joints whose heights, or whose places across the wind, are this near are in one row; mm.</summary>
    private const double SameRow = 1000;

    private readonly Scheme scheme;
    private readonly List<List<int>> tiers;
    private readonly double top;

    public Wind(Scheme scheme)
    {
        this.scheme = scheme;
        var skeleton = scheme.Skeleton;
        var standing = skeleton.Lines.FindAll(line => !scheme.Fallen.Contains(line));
        var joints = standing
            .Where(line => line.IsColumn)
            .SelectMany(line => line.Stops)
            .Select(stop => stop.Joint)
            .Distinct()
            .Where(joint =>
                !skeleton.Feet.Contains(joint)
                && (
                    scheme.Nodes[joint].Floor is not null
                    || skeleton.Joints[joint].Exists(visit => !visit.Line.IsColumn)
                )
            );
        tiers = Rows(joints, joint => scheme.Nodes[joint].At.Z);
        top = standing
            .Select(line => Math.Max(line.Start.Z, line.End.Z))
            .Concat(skeleton.Decks.Select(deck => deck.Bounds.Max.Z))
            .DefaultIfEmpty()
            .Max();
        Axes = AxesOf(standing);
    }

    /// <summary>Two directions in plan, at right angles, along which most beams run.</summary>
    public Vector[] Axes { get; }

    public double HeightM => (top - scheme.Skeleton.Ground.Level) / 1000;

    /// <summary>Under 1 kPa. Each tier of joints takes the wall half way to the next ones, and each frame in it the wall half way to its neighbours.</summary>
    public LoadCase Along(Vector axis)
    {
        var loads = scheme.NewCase();
        var heights = tiers.ConvertAll(tier => tier.Average(joint => scheme.Nodes[joint].At.Z));
        for (var i = 0; i < tiers.Count; i++)
        {
            var frames = Rows(tiers[i], Across);
            var places = frames.ConvertAll(frame => frame.Average(Across));
            for (var j = 0; j < frames.Count; j++)
            {
                var width = (places[Math.Min(j + 1, places.Count - 1)] - places[Math.Max(j - 1, 0)]) / 2;
                var force = 1e-3 * width * Band(i, places[j]) / frames[j].Count;
                frames[j].ForEach(joint => loads.Nodes[joint] += new AtNode(axis * force));
            }
        }

        return loads;

        double Across(int joint) => (scheme.Nodes[joint].At - scheme.Nodes[0].At).Dot(axis.Left);

        // A mezzanine shortens the bands only where it is.
        double Band(int tier, double place)
        {
            var others = Enumerable
                .Range(0, tiers.Count)
                .Where(other =>
                    tiers[other].Min(Across) <= place + SameRow && tiers[other].Max(Across) >= place - SameRow
                )
                .ToList();
            var below = others
                .Where(other => other < tier)
                .Select(other => heights[other])
                .DefaultIfEmpty(scheme.Skeleton.Ground.Level)
                .Max();
            var roof = tier == tiers.Count - 1 ? top : heights[tier];
            var upper = others
                .Where(other => other > tier)
                .Select(other => (heights[other] + heights[tier]) / 2)
                .DefaultIfEmpty(roof)
                .Min();
            return Math.Max(0, upper - ((below + heights[tier]) / 2));
        }
    }

    private static List<List<int>> Rows(IEnumerable<int> joints, Func<int, double> place)
    {
        List<List<int>> rows = [];
        var last = double.MinValue;
        foreach (var joint in joints.OrderBy(place))
        {
            rows.AddRange(
                place(joint) - last > SameRow + 1
                    ?
                    [
                        [],
                    ]
                    : []
            );
            rows[rows.Count - 1].Add(joint);
            last = place(joint);
        }

        return rows;
    }

    /// <summary>The mean of four times each direction's angle, which is the same for members at right angles.</summary>
    private static Vector[] AxesOf(List<Line> lines)
    {
        var hasBeams = lines.Exists(line => line.IsBeam);
        Vector sum = default;
        foreach (var line in lines.Where(line => hasBeams ? line.IsBeam : line.IsColumn))
        {
            var run = hasBeams ? line.Axis : line.Top;
            var angle = 4 * Math.Atan2(run.Y, run.X);
            sum += new Vector(Math.Cos(angle), Math.Sin(angle)) * line.Length;
        }

        var mean = Math.Atan2(sum.Y, sum.X) / 4;
        var first = new Vector(Math.Cos(mean), Math.Sin(mean));
        return [first, first.Left];
    }
}
