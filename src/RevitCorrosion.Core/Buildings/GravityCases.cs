using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;
using RevitCorrosion.Core.Structure;

namespace RevitCorrosion.Core.Buildings;

/// <summary>The gravity load cases. The imposed load has one for each pattern of spans.</summary>
internal enum Gravity
{
    Dead,
    RoofUse,
    Snow,
    Imposed,
    Lasting = Imposed + Spans.Patterns,

    /// <summary>A unit pressure on every floor, whose forces are tributary areas.</summary>
    Area,
    Reducible,
}

/// <summary>Collects the gravity loads into their cases, and keeps the account of where they went.</summary>
internal sealed class GravityCases(Scheme scheme, Spans spans)
{
    /// <summary>The cases before this one act in combinations.</summary>
    public const int Combined = (int)Gravity.Lasting;

    /// <summary>By <see cref="Gravity"/>; null where there is no such load.</summary>
    public LoadCase?[] Cases { get; } = new LoadCase?[(int)Gravity.Reducible + 1];

    /// <summary>At design values, N.</summary>
    public double Applied { get; set; }

    public double Unplaced { get; set; }

    /// <summary>What walls take to the ground past the frame.</summary>
    public double ThroughWalls { get; set; }

    /// <param name="shape">The load of a unit of <paramref name="weights"/>.</param>
    public void OnBar(int bar, BarLoad shape, Weights weights)
    {
        if (scheme.Fallen.Contains(scheme.Skeleton.Starts[bar].Line))
        {
            Unplaced += shape.Weight * weights.Design;
            return;
        }

        var length = scheme.Skeleton.Bars[bar].Length;
        ForEach(weights, weights.Imposed == 0 ? 0 : spans.PatternOf(bar), (loads, factor) =>
            (loads.Bars[bar] ??= new(length)).Add(shape, factor)
        );
    }

    public void AlongBar(int bar, Weights perMillimetre) =>
        OnBar(bar, new(scheme.Skeleton.Bars[bar].Length) { Uniform = -Vector.UnitZ }, perMillimetre);

    /// <param name="arm">From the joint to the load, in plan.</param>
    public void OnJoint(int joint, Weights weights, Vector arm = default)
    {
        var isCarried = scheme.Skeleton.Joints[joint].Exists(visit => !scheme.Fallen.Contains(visit.Line));
        if (!isCarried)
        {
            Unplaced += weights.Design;
            return;
        }

        ForEach(weights, 0, (loads, weight) =>
            loads.Nodes[joint] += new AtNode(-Vector.UnitZ * weight, arm.Left * weight)
        );
    }

    /// <summary>All the design loads, gathered at the nodes and turned to act in a direction.</summary>
    public LoadCase Towards(Vector direction)
    {
        var turned = scheme.NewCase();
        foreach (var loads in Cases.Take(Combined).OfType<LoadCase>())
        {
            for (var node = 0; node < loads.Nodes.Length; node++)
            {
                turned.Nodes[node] += new AtNode(direction * -loads.Nodes[node].Along.Z);
            }

            for (var bar = 0; bar < loads.Bars.Length; bar++)
            {
                if (loads.Bars[bar] is { } load)
                {
                    turned.Nodes[scheme.Skeleton.Bars[bar].From] += new AtNode(direction * -load.Passing(0).Z);
                    turned.Nodes[scheme.Skeleton.Bars[bar].To] += new AtNode(direction * load.Passing(1).Z);
                }
            }
        }

        return turned;
    }

    private void ForEach(Weights weights, int pattern, Action<LoadCase, double> add)
    {
        To(Gravity.Dead, weights.Dead);
        To(Gravity.RoofUse, weights.RoofUse);
        To(Gravity.Snow, weights.Snow);
        To(Gravity.Imposed + pattern, weights.Imposed);
        To(Gravity.Lasting, weights.Lasting);
        To(Gravity.Area, weights.Area);
        To(Gravity.Reducible, weights.Reducible);

        void To(Gravity kind, double value)
        {
            if (value != 0)
            {
                add(Cases[(int)kind] ??= scheme.NewCase(), value);
            }
        }
    }
}
