using RevitCorrosion.Core.Statics;

namespace RevitCorrosion.Core.Frames;

/// <summary>The forces that settle a span: its mean compression and its end moments, in N and N·mm.</summary>
internal readonly record struct EndForces(double Compression, double AtFrom, double AtTo);

/// <summary>A span's stiffness along its axis, and its flexibility 1/D in each of its equal slices.</summary>
internal sealed record SpanStiffness(double Axial, double[] Flexibility);

/// <summary>A member of a plane frame with its line load. Lengths in mm, loads in N/mm.</summary>
internal sealed class Span
{
    private readonly double cos;
    private readonly double sin;
    private readonly double along;

    public Span(FrameMember member, int from, int to, IReadOnlyList<FrameNode> nodes, double downward)
    {
        var dx = 1000 * (nodes[to].X - nodes[from].X);
        var dy = 1000 * (nodes[to].Y - nodes[from].Y);
        Member = member;
        From = from;
        To = to;
        Length = Math.Sqrt((dx * dx) + (dy * dy));
        cos = dx / Length;
        sin = dy / Length;
        Across = (downward * cos) + (member.HorizontalLoadKnM * sin);
        along = (member.HorizontalLoadKnM * cos) - (downward * sin);
        Bar = new(from, to, Length, new(cos, sin), new(-sin, cos))
        {
            HingeAtFrom = member.HingeAtFrom,
            HingeAtTo = member.HingeAtTo,
        };
        Load = new(Length) { Uniform = new(member.HorizontalLoadKnM, -downward) };
    }

    public Bar Bar { get; }

    public BarLoad Load { get; }

    public FrameMember Member { get; }

    public int From { get; }

    public int To { get; }

    public double Length { get; }

    /// <summary>The line load towards the right hand.</summary>
    public double Across { get; }

    public bool RunsLeftwards => cos < -0.7;

    public bool IsUpright => Math.Abs(sin) > Math.Abs(cos);

    public bool IsHingedAt(int node) => (node == From && Member.HingeAtFrom) || (node == To && Member.HingeAtTo);

    /// <summary>The moment at a share of the length.</summary>
    public double Moment(EndForces ends, double at) =>
        (ends.AtFrom * (1 - at)) + (ends.AtTo * at) + (Across * Length * Length * at * (1 - at) / 2);

    public double Shear(EndForces ends, double at) =>
        ((ends.AtTo - ends.AtFrom) / Length) + (Across * Length * (0.5 - at));

    public double Compression(EndForces ends, double at) => ends.Compression + (along * Length * (at - 0.5));

    /// <summary>The share of the length at which the shear is zero, if that is inside the span.</summary>
    public double? Peak(EndForces ends) =>
        Across != 0 && Shear(ends, 0) / (Across * Length) is > 0 and < 1 and var at ? at : null;
}
