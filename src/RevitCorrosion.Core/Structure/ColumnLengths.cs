using RevitCorrosion.Core.Frames;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;

namespace RevitCorrosion.Core.Structure;

/// <summary>A column's lengths in the planes of its Mx and its My, mm.</summary>
internal readonly record struct PlaneLengths(double X, double Y);

/// <summary>
/// Finds the columns' lengths between the joints that hold them, and their effective lengths if the frame sways. For
/// those the building is pushed sideways by its own weights, as a plane frame is in <see cref="SwayLengths"/>.
/// </summary>
internal sealed class ColumnLengths
{
    /// <summary>A column whose moment under the push is less than this share of N·L only leans on the others.</summary>
    private const double Leaning = 0.02;

    /// <summary>Heads whose heights are this near are of one storey, mm.</summary>
    private const double SameStorey = 700;

    private readonly Scheme scheme;
    private readonly Skeleton skeleton;
    private readonly List<Piece> pieces = [];
    private readonly Piece?[,] ofBar;

    public ColumnLengths(Scheme scheme)
    {
        this.scheme = scheme;
        skeleton = scheme.Skeleton;
        ofBar = new Piece?[skeleton.Bars.Count, 2];
        var bars = Columns.SelectMany(line => line.Bars).OrderBy(bar => skeleton.PointOf(Lower(bar)).Z);
        foreach (var bar in bars)
        {
            for (var plane = 0; plane < 2; plane++)
            {
                if (ofBar[bar, plane] is null)
                {
                    pieces.Add(From(bar, plane));
                }
            }
        }
    }

    public IEnumerable<Line> Columns => skeleton.Lines.Where(IsStanding);

    /// <summary>The longest that is free in both planes.</summary>
    public double Storey(Line column) => column.Bars.Max(bar => Math.Min(ofBar[bar, 0]!.Length, ofBar[bar, 1]!.Length));

    /// <summary>With every floor held sideways.</summary>
    public PlaneLengths Held(Line column) => new(Longest(column, 0), Longest(column, 1));

    /// <summary>As the frame is drawn; infinite where nothing holds it.</summary>
    /// <param name="axes">The two directions of the pushes.</param>
    /// <param name="pushed">Under the weights, turned along each axis.</param>
    /// <param name="weighed">Under the same weights as they act.</param>
    /// <param name="free">The frame's strainless movements.</param>
    public Func<Line, PlaneLengths> Swaying(Vector[] axes, SolvedCase[] pushed, SolvedCase weighed, AtNode[] free)
    {
        var states = pieces.ToDictionary(piece => piece, piece => StateOf(piece, axes, pushed, weighed, free));
        var storeys = states.Values.Where(state => state.Resists).ToLookup(state => (state.Axis, state.Storey));
        var lengths = states.ToDictionary(
            each => each.Key,
            each => Effective(each.Value, storeys[(each.Value.Axis, each.Value.Storey)])
        );
        return column => new(Governing(column, 0), Governing(column, 1));

        // A light upper storey has a long l0 under a small force, so each l0 is weighed by its force, as Euler's load is.
        double Governing(Line column, int plane)
        {
            var own = column.Bars.Select(bar => ofBar[bar, plane]!).Distinct().ToList();
            var most = own.Max(piece => states[piece].Compression);
            return Math.Max(
                Longest(column, plane),
                own.Max(piece => lengths[piece] * Math.Sqrt((states[piece].Compression + 1) / (most + 1)))
            );
        }
    }

    private static double Effective(State state, IEnumerable<State> storey)
    {
        if (!state.Resists)
        {
            return state.IsLoose ? double.PositiveInfinity : 0;
        }

        var together = storey
            .Where(other => Math.Abs(other.Tilt - state.Tilt) <= SwayLengths.SameDrift * state.Tilt)
            .ToList();
        return SwayLengths.Horne(
            together.Sum(other => other.Stiffness),
            together.Sum(other => other.Compression),
            state.Tilt
        );
    }

    private State StateOf(Piece piece, Vector[] axes, SolvedCase[] pushed, SolvedCase weighed, AtNode[] free)
    {
        var shares = Array.ConvertAll(axes, piece.Side.Dot);
        var compression = Math.Max(0, piece.Bars.Max(bar => weighed[bar].At(0.5).N));
        var drift = shares.Select((share, k) => share * Drift(pushed[k].Response.Movements)).Sum();
        var moment = piece.Bars.Max(bar =>
            pushed
                .Select(push => push.Response.Forces[bar])
                .Select(forces => IsInX(bar, piece.Side) ? forces.X : forces.Y)
                .Max(ends => Math.Max(Math.Abs(ends.AtFrom), Math.Abs(ends.AtTo)))
        );
        var give = piece.Bars.Sum(bar =>
            skeleton.Bars[bar].Length
            * (IsInX(bar, piece.Side) ? scheme.Stiffnesses[bar].AboutX : scheme.Stiffnesses[bar].AboutY).Average()
        );
        var isLoose = Math.Abs(Drift(free)) > 1 && compression > 1;
        return new(Math.Abs(drift) / piece.Length, piece.Length / give, compression)
        {
            Axis = Math.Abs(shares[0]) > Math.Abs(shares[1]) ? 0 : 1,
            Storey = scheme.Nodes[piece.Head].Floor
                ?? -1 - (int)Math.Round(Math.Abs(skeleton.PointOf(piece.Head).Z - skeleton.Ground.Level) / SameStorey),
            IsLoose = isLoose,
            Resists = !isLoose && compression > 1 && moment > Leaning * compression * piece.Length,
        };

        double Drift(AtNode[] movements) => (movements[piece.Head].Along - movements[piece.Foot].Along).Dot(piece.Side);
    }

    private double Longest(Line column, int plane) =>
        column.Bars.Select(bar => ofBar[bar, plane]!).Max(piece => piece.Length * (piece.IsHeadFree ? 2 : 1));

    private bool IsStanding(Line line) => line.IsColumn && line.Stops.Count > 1 && !scheme.Fallen.Contains(line);

    private Vector Side(int bar, int plane) =>
        (plane == 0 ? skeleton.Bars[bar].Top : skeleton.Bars[bar].Right).Flat.Unit;

    private bool IsInX(int bar, Vector side) => Math.Abs(Side(bar, 0).Dot(side)) > 0.707;

    private int PlaneOf(int bar, Vector side) => IsInX(bar, side) ? 0 : 1;

    private int Lower(int bar) => skeleton.Bars[bar].Axis.Z > 0 ? skeleton.Bars[bar].From : skeleton.Bars[bar].To;

    private int Upper(int bar) => skeleton.Bars[bar].Axis.Z > 0 ? skeleton.Bars[bar].To : skeleton.Bars[bar].From;

    /// <summary>Climbs from a bar, across the modeller's cuts, to the first joint that holds the column on one side.</summary>
    private Piece From(int lowest, int plane)
    {
        var side = Side(lowest, plane);
        var piece = new Piece(side, Lower(lowest));
        for (int? next = lowest; next is { } bar; next = IsHeld(piece.Head, side) ? null : Above(piece.Head, side))
        {
            ofBar[bar, bar == lowest ? plane : PlaneOf(bar, side)] = piece;
            piece.Bars.Add(bar);
            piece.Head = Upper(bar);
            piece.Length += skeleton.Bars[bar].Length;
        }

        piece.IsHeadFree = scheme.Nodes[piece.Head].Floor is null && !skeleton.Joints[piece.Head].Exists(LeadsAway);
        return piece;
    }

    private int? Above(int joint, Vector side) =>
        skeleton
            .Joints[joint]
            .Where(visit => IsStanding(visit.Line))
            .SelectMany(visit => visit.Line.Bars)
            .Where(bar => Lower(bar) == joint && ofBar[bar, PlaneOf(bar, side)] is null)
            .Cast<int?>()
            .FirstOrDefault();

    private bool IsHeld(int joint, Vector side) =>
        scheme.Nodes[joint].Floor is not null
        || skeleton.Feet.Contains(joint)
        || skeleton
            .Joints[joint]
            .Exists(visit => LeadsAway(visit) && Math.Abs(visit.Line.Axis.Flat.Unit.Dot(side)) > 0.5);

    /// <summary>Whether it is a beam or a brace that reaches something else, and is no mere bracket.</summary>
    private bool LeadsAway(Visit visit) =>
        !visit.Line.IsColumn
        && !scheme.Fallen.Contains(visit.Line)
        && visit.Line.Stops.Count(stop => skeleton.Joints[stop.Joint].Count > 1 || skeleton.IsSupported(stop.Joint))
            > 1;

    /// <summary>A column between two joints that hold it towards one side.</summary>
    private sealed class Piece(Vector side, int foot)
    {
        public Vector Side => side;

        public int Foot => foot;

        public int Head { get; set; }

        public List<int> Bars { get; } = [];

        public double Length { get; set; }

        public bool IsHeadFree { get; set; }
    }

    /// <param name="Tilt">Its drift under the push, over its length.</param>
    private sealed record State(double Tilt, double Stiffness, double Compression)
    {
        public int Axis { get; init; }

        public int Storey { get; init; }

        public bool IsLoose { get; init; }

        public bool Resists { get; init; }
    }
}
