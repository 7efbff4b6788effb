using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;

namespace RevitCorrosion.Core.Structure;

/// <summary>A bar, as it is met when walking along a run of beams.</summary>
internal readonly record struct Stretch(int Bar, int From, int To, double Length);

/// <summary>The stretches between two supports of a beam, or beyond its last one.</summary>
internal sealed record BeamSpan(List<Stretch> Stretches, bool IsHeldAtFrom, bool IsHeldAtTo)
{
    public double Length { get; } = Stretches.Sum(stretch => stretch.Length);

    public bool IsCantilever => IsHeldAtFrom != IsHeldAtTo;

    /// <summary>The spans of one pattern are loaded together. Null on a simple span.</summary>
    public int? Pattern { get; init; }
}

/// <summary>Finds the beams' spans: across splices, and between the joints that hold them up.</summary>
internal sealed class Spans
{
    /// <summary>So many neighbouring spans are loaded independently; those further off hardly act on each other.</summary>
    public const int Patterns = 4;

    private readonly Scheme scheme;
    private readonly Skeleton skeleton;
    private readonly BeamSpan?[] ofBar;
    private readonly List<Vector> directions = [];

    public Spans(Scheme scheme)
    {
        this.scheme = scheme;
        skeleton = scheme.Skeleton;
        ofBar = new BeamSpan?[skeleton.Bars.Count];
        HashSet<Line> taken = [];
        foreach (
            var line in skeleton.Lines.Where(line =>
                line.IsBeam && line.Stops.Count > 1 && !scheme.Fallen.Contains(line) && taken.Add(line)
            )
        )
        {
            var run = Walk(new(line, 0), taken, isFirst: true);
            run.InsertRange(0, Walk(new(line, 0), taken, isFirst: false).Select(Reversed).Reverse());
            Divide(IsBackwards(line) ? [.. run.Select(Reversed).Reverse()] : run, Diaphragms.IsChord(skeleton, line));
        }
    }

    public IEnumerable<BeamSpan> Of(Line line) => line.Bars.Select(bar => ofBar[bar]).OfType<BeamSpan>().Distinct();

    /// <summary>A simple span is loaded together with the span of the girder that it rests on.</summary>
    public int PatternOf(int bar)
    {
        if (ofBar[bar] is not { } span)
        {
            return 0;
        }

        int[] ends = [span.Stretches[0].From, span.Stretches[span.Stretches.Count - 1].To];
        var girders = ends.Where(joint => span.Pattern is null && !skeleton.HasColumn(joint))
            .SelectMany(joint => skeleton.Joints[joint])
            .Where(visit => !visit.IsEnd);
        return span.Pattern
            ?? girders.Select(girder => ofBar[girder.Bar]?.Pattern).FirstOrDefault(pattern => pattern is not null)
            ?? 0;
    }

    /// <summary>Against the line through its supports, or a cantilever's against its root.</summary>
    public SpanSag Sag(BeamSpan span, SolvedCase lasting)
    {
        var movements = lasting.Response.Movements;
        var first = movements[span.Stretches[0].From].Along.Z;
        var last = movements[span.Stretches[span.Stretches.Count - 1].To].Along.Z;
        if (span.IsCantilever)
        {
            return new(Math.Abs(first - last), 2 * span.Length);
        }

        double walked = 0;
        double greatest = 0;
        foreach (var stretch in span.Stretches)
        {
            var (bar, ends, load) = lasting[stretch.Bar];
            var inX = scheme.Frame.AboutX(stretch.Bar).Sag(ends.X, load);
            var inY = scheme.Frame.AboutY(stretch.Bar).Sag(ends.Y, load);
            for (var i = 0; i <= BarLoad.Intervals; i++)
            {
                var at = (double)i / BarLoad.Intervals;
                var height =
                    movements[bar.From].Along.Towards(movements[bar.To].Along, at).Z
                    - (inX[i] * bar.Top.Z)
                    - (inY[i] * bar.Right.Z);
                var place = walked + (stretch.Length * (bar.From == stretch.From ? at : 1 - at));
                greatest = Math.Max(greatest, first + ((last - first) * place / span.Length) - height);
            }

            walked += stretch.Length;
        }

        return new(greatest, span.Length);
    }

    private static Stretch Reversed(Stretch stretch) => stretch with { From = stretch.To, To = stretch.From };

    /// <summary>Parallel runs are counted the same way, so that the spans of one bay are of one pattern.</summary>
    private bool IsBackwards(Line line)
    {
        var own = line.Axis.Flat.Unit;
        var known = directions.FindIndex(direction => Math.Abs(direction.Dot(own)) > 0.9);
        directions.AddRange(known < 0 ? [own] : []);
        return known >= 0 && directions[known].Dot(own) < 0;
    }

    /// <summary>Into a beam from its end, or out of it there, and on through rigid joints.</summary>
    private List<Stretch> Walk(Visit end, HashSet<Line> taken, bool isFirst)
    {
        List<Stretch> run = [];
        for (
            var entry = isFirst ? end : Next(end);
            entry is var (line, stop);
            entry = Next(new(line, line.Stops.Count - 1 - stop))
        )
        {
            var stretches = line.Bars.Select(i => new Stretch(
                i,
                skeleton.Bars[i].From,
                skeleton.Bars[i].To,
                skeleton.Bars[i].Length
            ));
            run.AddRange(stop == 0 ? stretches : stretches.Select(Reversed).Reverse());
        }

        return run;

        Visit? Next(Visit exit) =>
            skeleton
                .Joints[exit.Line.Stops[exit.Stop].Joint]
                .Where(other =>
                    !scheme.Hinges.IsPinned(exit) && Hinges.AreInLine(exit, other) && !scheme.Hinges.IsPinned(other)
                )
                .Where(other =>
                    other.Line.Stops.Count > 1 && !scheme.Fallen.Contains(other.Line) && taken.Add(other.Line)
                )
                .Cast<Visit?>()
                .FirstOrDefault();
    }

    private void Divide(List<Stretch> run, bool isChord)
    {
        HashSet<Line> lines = [.. run.Select(stretch => skeleton.Starts[stretch.Bar].Line)];
        List<BeamSpan> spans = [];
        List<Stretch> current = [];
        foreach (var stretch in run)
        {
            current.Add(stretch);
            var isLast = stretch == run[run.Count - 1];
            if (isLast || IsHeld(stretch.To, isEnd: false))
            {
                spans.Add(new(current, IsHeld(current[0].From, spans.Count == 0), IsHeld(stretch.To, isLast)));
                current = [];
            }
        }

        for (var i = 0; i < spans.Count; i++)
        {
            var span = spans.Count > 1 ? spans[i] with { Pattern = i % Patterns } : spans[i];
            span.Stretches.ForEach(stretch => ofBar[stretch.Bar] = span);
        }

        // A chord hangs on its webs at every joint, but sags with its whole truss.
        bool IsHeld(int joint, bool isEnd)
        {
            var there = skeleton.Joints[joint];
            var isOnColumn = there.Exists(visit => visit.Line.IsColumn && scheme.UnderOwnWeight.Pressing(visit) < 0);
            var pressing = there.Where(visit => lines.Contains(visit.Line)).Sum(scheme.UnderOwnWeight.Pressing);
            return skeleton.IsSupported(joint) || isOnColumn || (isChord ? isEnd && there.Count > 1 : pressing > 1);
        }
    }
}
