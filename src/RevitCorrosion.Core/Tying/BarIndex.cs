using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tying;

/// <summary>An element that lies along a member.</summary>
/// <param name="From">The station of the element's start on the member, mm. It may lie beyond the member's ends.</param>
/// <param name="To">The same for its end; less than <paramref name="From"/> if it runs the other way.</param>
/// <param name="Offset">How far it lies beside the member's axis.</param>
internal readonly record struct Overlap(ExportedElement Element, double From, double To, double Offset)
{
    public double Low => Math.Min(From, To);

    public double High => Math.Max(From, To);

    public double Within(double length) => Math.Min(High, length) - Math.Max(Low, 0);
}

/// <summary>A member's axis, from its start or a column's foot, and how far beside it an element may lie.</summary>
internal sealed record MemberLine(int Index, Line Line, double Reach)
{
    /// <summary>Beyond half the section: an analysis model has its beams at the slab's level, and its columns on the grid.</summary>
    private const double Slack = 350;

    public static MemberLine? Of(int index, Member member)
    {
        if (member.Placement is not { } placement || new Line(placement) is not { Length: > 1 } line)
        {
            return null;
        }

        var size = member.Profile is { } profile ? Math.Max(profile.Height, profile.Width) : 0;
        return new(index, line, (size / 2) + Slack);
    }
}

/// <summary>Finds the elements that lie along a member's axis.</summary>
internal sealed class BarIndex
{
    /// <summary>The cosine of 10°.</summary>
    private const double Parallel = 0.985;

    /// <summary>An element that shares this length with a member belongs to it, however long both are; mm.</summary>
    private const double SureOverlap = 1000;

    /// <summary>Of two lines of elements beside a member, the further is another member's if it lies this much further; mm.</summary>
    private const double Further = 100;

    private readonly List<ExportedElement> elements;
    private readonly BoundsTree tree;

    public BarIndex(IEnumerable<ExportedElement> all)
    {
        elements = [.. all.Where(element => element.Axis is not null)];
        Lines = elements.ConvertAll(element => new Line(element.Axis!));
        tree = new([.. Lines.Select(line => line.Bounds)]);
    }

    public List<Line> Lines { get; }

    /// <summary>The share of the member's length that these elements cover.</summary>
    public static double Cover(IEnumerable<Overlap> overlaps, double length)
    {
        var covered = 0.0;
        var reached = 0.0;
        foreach (var overlap in overlaps.OrderBy(overlap => overlap.Low))
        {
            var end = Math.Min(overlap.High, length);
            covered += Math.Max(0, end - Math.Max(overlap.Low, reached));
            reached = Math.Max(reached, end);
        }

        return covered / length;
    }

    public List<Overlap> Along(MemberLine member, Fit fit)
    {
        var axis = fit.ToAnalysis(member.Line);
        var length = axis.Length;
        var along = axis.Along;
        List<Overlap> found = [];
        foreach (var index in tree.Meeting(axis.Bounds.Grown(member.Reach)))
        {
            var bar = Lines[index];
            if (Math.Abs(bar.Along.Dot(along)) < Parallel)
            {
                continue;
            }

            var offset = Math.Max(
                (bar.Start - axis.Start).Across(along).Length,
                (bar.End - axis.Start).Across(along).Length
            );
            var overlap = new Overlap(elements[index], axis.StationOf(bar.Start), axis.StationOf(bar.End), offset);
            var needed = Math.Min(SureOverlap, Math.Min(bar.Length, length) / 2);
            if (offset <= member.Reach && overlap.Within(length) > needed)
            {
                found.Add(overlap);
            }
        }

        return found.FindAll(one =>
            !found.Exists(other => other.Offset + Further < one.Offset && RunBeside(one, other))
        );
    }

    private static bool RunBeside(Overlap one, Overlap other) =>
        Math.Min(one.High, other.High) - Math.Max(one.Low, other.Low) > (one.High - one.Low) / 2;
}
