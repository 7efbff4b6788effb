using RevitCorrosion.Core.Space;

namespace RevitCorrosion.Core.Statics;

/// <summary>The ways in which a node can move: along the axes, and about them.</summary>
[Flags]
internal enum Ways
{
    None = 0,
    X = 1,
    Y = 2,
    Z = 4,
    AboutX = 8,
    AboutY = 16,
    AboutZ = 32,
    Shifts = X | Y | Z,
    InPlan = X | Y | AboutZ,
    All = 63,
}

/// <summary>A joint of a space frame, in mm.</summary>
internal sealed record Node(Vector At, Ways Held = Ways.None)
{
    /// <summary>The node whose movement in plan this one follows as part of a rigid floor.</summary>
    public int? Floor { get; init; }

    /// <summary>Resists turning about both level axes, N·mm per radian.</summary>
    public double Spring { get; init; }
}

/// <summary>A straight bar between two nodes. It has its own length and axes, so it may be drawn a little off them.</summary>
/// <param name="Axis">A unit vector from its first node to its second.</param>
/// <param name="Top">A unit vector across it. Mx bends the bar in the plane of the two.</param>
internal sealed record Bar(int From, int To, double Length, Vector Axis, Vector Top)
{
    /// <summary>A hinge frees both bending moments and keeps torsion.</summary>
    public bool HingeAtFrom { get; init; }

    public bool HingeAtTo { get; init; }

    public Vector Right => Axis.Cross(Top);
}

/// <summary>E·A, G·J, and the flexibilities 1/D of a bar's equal slices under Mx and under My.</summary>
internal sealed record BarStiffness(double Axial, double Torsion, double[] AboutX, double[] AboutY);

/// <summary>The moments at a bar's ends in one plane, positive where they compress its top or its right side.</summary>
internal readonly record struct EndMoments(double AtFrom, double AtTo);

/// <summary>With its load, these settle all of a bar's forces. In N and N·mm.</summary>
/// <param name="Compression">What it would be with the load along the bar passed to both nodes by the lever rule.</param>
internal readonly record struct BarForces(double Compression, double Torque, EndMoments X, EndMoments Y);

/// <summary>A force and a moment at a node, or its shift and its turn.</summary>
internal readonly record struct AtNode(Vector Along, Vector About = default)
{
    public static AtNode operator +(AtNode a, AtNode b) => new(a.Along + b.Along, a.About + b.About);
}

/// <summary>The loads that act together: one entry for each node and each bar.</summary>
internal sealed record LoadCase(AtNode[] Nodes, BarLoad?[] Bars)
{
    public LoadCase(int nodes, int bars)
        : this(new AtNode[nodes], new BarLoad?[bars]) { }
}

/// <summary>How each node moves under a load case, and each bar's forces.</summary>
internal sealed record Response(AtNode[] Movements, BarForces[] Forces);
