using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Structure;

/// <summary>
/// Joins members as modellers draw them: cut back to faces, offset under slabs, lying on one another. Each member keeps
/// its own axis, and shares the movements of a joint with the others there.
/// </summary>
internal sealed class Joining
{
    /// <summary>Solids this near touch, mm.</summary>
    private const double Touching = 60;

    /// <summary>The gap that a cleat or a seat leaves at an end.</summary>
    private const double AtEnd = 130;

    /// <summary>An end that touches nothing may still reach this far, or further along its own axis, as to a gusset.</summary>
    private const double Loosely = 300;

    private const double ToGusset = 700;

    /// <summary>Stops this near on a column are one joint, since beams of different depths have different axes.</summary>
    private const double SameOnColumn = 450;

    private const double SameOnOthers = 120;

    /// <summary>A shorter free tail is not kept as an overhang.</summary>
    private const double ShortestOverhang = 250;

    private readonly IReadOnlyList<Line> lines;
    private readonly Dictionary<Line, List<Mark>> marks;
    private readonly DisjointSets joints = new();

    public Joining(IReadOnlyList<Line> lines, BoundsTree tree, CancellationToken cancellation)
    {
        this.lines = lines;
        marks = lines.ToDictionary(line => line, _ => new List<Mark>());
        List<Contact> loose = [];
        List<Contact> found = [];
        for (var i = 0; i < lines.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (
                var other in tree.Meeting(lines[i].Bounds.Grown(Contact.LongestCutBack))
                    .Where(j => j > i)
                    .OrderBy(j => j)
            )
            {
                Contact.Find(lines[i], lines[other], found);
            }

            found.FindAll(IsTight).ForEach(Join);
            loose.AddRange(
                found.Where(contact => !IsTight(contact) && contact.Gap <= (contact.IsAimed ? ToGusset : Loosely))
            );
            found.Clear();
        }

        JoinFreeEnds(loose);
    }

    public bool IsJoined(Line line, double at, double within) =>
        marks[line].Exists(mark => Math.Abs(mark.At - at) <= within);

    public bool IsJoinedToColumn(Line line, double at, double within) =>
        marks[line].Exists(mark => mark.Other is { IsColumn: true } && Math.Abs(mark.At - at) <= within);

    public bool IsEndJoined(Line line, int end) => marks[line].Exists(mark => mark.End == end);

    /// <summary>Whether the end meets a column that reaches below it.</summary>
    public bool RestsOnColumn(Line line, int end)
    {
        var height = line.At(end * line.Length).Z;
        return marks[line]
            .Exists(mark =>
                mark.End == end
                && mark.Other is { IsColumn: true } column
                && column.At(column.Foot).Z < height - ShortestOverhang
            );
    }

    /// <summary>Puts a joint on one member, for a support or a slab. <see cref="Finish"/> tells which joint it has become.</summary>
    public int AddStop(Line line, double at)
    {
        var end = at < line.Length / 2 ? 0 : 1;
        var isAtEnd = Math.Abs(at - (end * line.Length)) <= ShortestOverhang;
        var joint = joints.Add();
        marks[line].Add(new(at, joint, isAtEnd ? end : null, Rank: 1));
        return joint;
    }

    /// <summary>Gives each member its stops, and returns each added joint's final number. The numbers run from 0 without gaps.</summary>
    public Func<int, int> Finish()
    {
        foreach (var line in lines)
        {
            AddTail(line, 0);
            AddTail(line, 1);
            Merge(line);
        }

        Dictionary<int, int> numbers = [];
        foreach (var line in lines)
        {
            // Where several contacts have become one joint, a column's axis places it, or else the member that runs through.
            var best = marks[line]
                .GroupBy(mark => joints.Find(mark.Joint))
                .Select(same => same.OrderByDescending(mark => mark.Rank).First())
                .OrderBy(mark => mark.At);
            line.Stops.AddRange(best.Select(mark => new Stop(mark.At, Number(mark.Joint))));
        }

        return Number;

        int Number(int joint)
        {
            var root = joints.Find(joint);
            return numbers.TryGetValue(root, out var known) ? known : numbers[root] = numbers.Count;
        }
    }

    private static bool IsTight(Contact contact)
    {
        var (one, other, gap, isAimed) = contact;
        if (one.End is null && other.End is null)
        {
            // Braces pass each other, and whatever else is in their way.
            return gap <= Touching && Carries(one.Line) && Carries(other.Line);
        }

        // One column stops under a floor and the next starts on top of it.
        var isSplice = one.Line.IsColumn && other.Line.IsColumn && isAimed;
        return gap <= (isSplice ? Contact.LongestCutBack : AtEnd);

        static bool Carries(Line line) => line.IsBeam || line.IsColumn;
    }

    private void JoinFreeEnds(List<Contact> loose)
    {
        var byFreeEnd = loose
            .SelectMany(contact => new[] { contact.One, contact.Other }, (contact, touch) => (contact, touch))
            .Where(each => each.touch.End is { } end && !IsEndJoined(each.touch.Line, end))
            .GroupBy(each => (each.touch.Line, each.touch.End), each => each.contact)
            .ToList();
        foreach (var near in byFreeEnd)
        {
            var least = near.Min(contact => contact.Gap);
            near.Where(contact => contact.Gap <= least + AtEnd).ToList().ForEach(Join);
        }
    }

    private void Join(Contact contact)
    {
        var joint = joints.Add();
        Put(contact.One, contact.Other);
        Put(contact.Other, contact.One);

        void Put(Touch own, Touch other)
        {
            var isAcross = own.Line.IsColumn != other.Line.IsColumn;
            var rank = (isAcross ? 4 : 0) + (other.Line.IsBeam ? 2 : 0) + (other.End is null ? 1 : 0);
            marks[own.Line].Add(new(own.At, joint, own.End, rank, other.Line));
        }
    }

    private void AddTail(Line line, int end)
    {
        var at = end * line.Length;
        var isReached = marks[line]
            .Exists(mark => mark.End == end || Math.Abs(mark.At - at) <= ShortestOverhang && mark.End is null);
        if (!isReached)
        {
            marks[line].Add(new(at, joints.Add(), end, Rank: -1));
        }
    }

    private void Merge(Line line)
    {
        var along = marks[line].OrderBy(mark => mark.At).ToList();
        var same = line.IsColumn ? Math.Min(SameOnColumn, line.Length / 3) : SameOnOthers;
        var first = along[0];
        foreach (var mark in along)
        {
            first = mark.At - first.At <= same ? first : mark;
            joints.Join(first.Joint, mark.Joint);
            if (mark.End is not null)
            {
                joints.Join(along.Find(other => other.End == mark.End).Joint, mark.Joint);
            }
        }
    }

    /// <param name="Rank">Of marks in one joint, the highest gives the joint's place on the member.</param>
    private readonly record struct Mark(double At, int Joint, int? End, int Rank, Line? Other = null);
}
