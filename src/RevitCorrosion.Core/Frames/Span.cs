using MathNet.Numerics.LinearAlgebra;

namespace RevitCorrosion.Core.Frames;

/// <summary>The forces that settle a span: its mean compression and its end moments, in N and N·mm.</summary>
internal readonly record struct EndForces(double Compression, double AtFrom, double AtTo);

/// <summary>A span's stiffness along its axis, and its flexibility 1/D in each of its equal slices.</summary>
internal sealed record SpanStiffness(double Axial, double[] Flexibility);

/// <summary>A span's end forces per unit of deformation, and its end forces with both nodes held.</summary>
internal sealed record SpanResponse(Matrix<double> Stiffness, Vector<double> Held);

/// <summary>
/// A member as one element of stepped stiffness. It is a simply supported span under its end moments and line load,
/// so its forces are in equilibrium whatever the stiffness. Lengths in mm, loads in N/mm.
/// </summary>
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
    }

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

    /// <summary>Shortening and the two end rotations against the chord, from the movements (u, v, θ) of both nodes.</summary>
    public Matrix<double> Compatibility()
    {
        var x = -sin / Length;
        var y = cos / Length;
        return Matrix<double>.Build.DenseOfRowArrays(
            [cos, sin, 0, -cos, -sin, 0],
            [-x, -y, -1, x, y, 0],
            [x, y, 0, -x, -y, 1]
        );
    }

    /// <summary>The half of the line load that goes to each node, along X and Y, with no moment.</summary>
    public double[] NodeLoad()
    {
        var x = (along * cos) + (Across * sin);
        var y = (along * sin) - (Across * cos);
        return [Length / 2 * x, Length / 2 * y, 0];
    }

    public SpanResponse Response(SpanStiffness stiffness)
    {
        double first = 0;
        double mixed = 0;
        double second = 0;
        double loadFirst = 0;
        double loadSecond = 0;
        var slices = stiffness.Flexibility.Length;
        for (var i = 0; i < slices; i++)
        {
            // Simpson's rule, exact for these cubics.
            for (var point = 0; point <= 2; point++)
            {
                var at = (i + (point / 2.0)) / slices;
                var weight = stiffness.Flexibility[i] * Length / slices * (point == 1 ? 4 : 1) / 6;
                var free = Moment(default, at);
                first += (weight * (1 - at) * (1 - at));
                mixed += (weight * at * (1 - at));
                second += (weight * at * at);
                loadFirst += (weight * free * (1 - at));
                loadSecond += (weight * free * at);
            }
        }

        var determinant = (first * second) - (mixed * mixed);
        var (near, both, far) = (Member.HingeAtFrom, Member.HingeAtTo) switch
        {
            (true, true) => (0, 0, 0),
            (true, false) => (0, 0, 1 / second),
            (false, true) => (1 / first, 0, 0),
            _ => (second / determinant, -mixed / determinant, first / determinant),
        };
        var matrix = Matrix<double>.Build.DenseOfRowArrays(
            [stiffness.Axial / Length, 0, 0],
            [0, near, both],
            [0, both, far]
        );
        return new(matrix, matrix * Vector<double>.Build.Dense([0, -loadFirst, -loadSecond]));
    }
}
