using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;

namespace RevitCorrosion.Core.Structure;

/// <summary>A member at one of its stops.</summary>
internal readonly record struct Visit(Line Line, int Stop)
{
    public bool IsEnd => Stop == 0 || Stop == Line.Stops.Count - 1;

    public Vector Point => Line.At(Line.Stops[Stop].At);

    /// <summary>From the joint into a member that ends there.</summary>
    public Vector Inwards => Stop == 0 ? Line.Axis : -Line.Axis;

    /// <summary>The bar of a member that ends there.</summary>
    public int Bar => Line.FirstBar + Math.Max(0, Stop - 1);
}

/// <summary>A building's members joined into bars, with its supports and its floors.</summary>
internal sealed class Skeleton
{
    /// <summary>Beams this far under a slab meet a column at the slab's joint.</summary>
    private const double UnderSlab = 900;

    public Skeleton(IReadOnlyList<Line> all, Fabric fabric, CancellationToken cancellation)
    {
        Overlaps = new(all);
        Lines = Overlaps.Kept;
        Tree = new([.. Lines.Select(line => line.Bounds)]);
        Decks = [.. fabric.Slabs.Select(slab => new Deck(slab)).Where(deck => deck.Area > 1e4)];
        var joining = new Joining(Lines, Tree, cancellation);
        Ground = new(Lines, Decks, fabric.Walls, joining);
        Decks.ForEach(slab => StopColumnsAt(slab, joining));
        var number = joining.Finish();
        Feet = [.. Ground.Feet.Select(number)];
        Seats = [.. Ground.Seats.Select(number)];
        Lines.ForEach(AddBars);
    }

    public List<Line> Lines { get; }

    /// <summary>Over <see cref="Lines"/>.</summary>
    public BoundsTree Tree { get; }

    public Overlaps Overlaps { get; }

    public List<Deck> Decks { get; }

    public Ground Ground { get; }

    /// <inheritdoc cref="Ground.Feet"/>
    public HashSet<int> Feet { get; }

    /// <inheritdoc cref="Ground.Seats"/>
    public HashSet<int> Seats { get; }

    /// <summary>For each joint, the members there.</summary>
    public List<List<Visit>> Joints { get; } = [];

    /// <summary>Without hinges.</summary>
    public List<Bar> Bars { get; } = [];

    /// <summary>For each bar, its member at its first stop.</summary>
    public List<Visit> Starts { get; } = [];

    public IEnumerable<Line> Near(Bounds box) => Tree.Meeting(box).OrderBy(i => i).Select(i => Lines[i]);

    public Line InPlaceOf(Line line) => Overlaps.Twins.TryGetValue(line, out var first) ? first : line;

    public bool IsSupported(int joint) => Feet.Contains(joint) || Seats.Contains(joint);

    public bool HasColumn(int joint) => Joints[joint].Exists(visit => visit.Line.IsColumn);

    /// <summary>On a column's axis, if there is one.</summary>
    public Vector PointOf(int joint) =>
        Joints[joint][Math.Max(0, Joints[joint].FindIndex(visit => visit.Line.IsColumn))].Point;

    public Vector StartOf(int bar) => Starts[bar].Point;

    public Vector EndOf(int bar) => StartOf(bar) + (Bars[bar].Axis * Bars[bar].Length);

    /// <summary>Where a column that holds a slab up meets it, from its start.</summary>
    public static double? Meeting(Line column, Deck slab)
    {
        var foot = column.At(column.Foot);
        var head = column.At(column.Length - column.Foot);
        var top = slab.TopAt(head);
        var reachesIt = head.Z >= top - slab.Depth - (UnderSlab / 3) && foot.Z <= top - slab.Depth - (UnderSlab / 2);
        var at = ((top - (slab.Depth / 2) - column.Start.Z) / column.Axis.Z).Within(0, column.Length);
        var reach = (Math.Max(column.Section.Height, column.Section.Width) / 2) + 100;
        return reachesIt && slab.DistanceTo(column.At(at)) <= reach ? at : null;
    }

    private void StopColumnsAt(Deck slab, Joining joining)
    {
        foreach (
            var column in Near(slab.Bounds.Grown(UnderSlab)).Where(line => line.IsColumn && !slab.Slab!.IsOnGround)
        )
        {
            if (Meeting(column, slab) is { } at && !joining.IsJoined(column, at, UnderSlab))
            {
                joining.AddStop(column, at);
            }
        }
    }

    private void AddBars(Line line)
    {
        line.FirstBar = Bars.Count;
        for (var i = 0; i < line.Stops.Count; i++)
        {
            var stop = line.Stops[i];
            while (Joints.Count <= stop.Joint)
            {
                Joints.Add([]);
            }

            Joints[stop.Joint].Add(new(line, i));
            if (i > 0)
            {
                var before = line.Stops[i - 1];
                Bars.Add(new(before.Joint, stop.Joint, Math.Max(50, stop.At - before.At), line.Axis, line.Top));
                Starts.Add(new(line, i - 1));
            }
        }
    }
}
