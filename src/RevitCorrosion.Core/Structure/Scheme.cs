using RevitCorrosion.Core.Frames;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;

namespace RevitCorrosion.Core.Structure;

/// <summary>The structure as the solver takes it. Members that would fall are found and left out, so that the rest can be solved.</summary>
internal sealed class Scheme
{
    private const int MostRounds = 12;

    /// <summary>A joint that sinks this far under the members' own weight hangs on next to nothing, mm.</summary>
    private const double Collapse = 500;

    /// <summary>The share of its stiffness that a bowed brace keeps: it still takes a load that has no other way.</summary>
    private const double Bowed = 1e-4;

    private const int MostCrackings = 6;

    /// <summary>The share of all the cracking members' flexibility that may still be changing.</summary>
    private const double Settled = 0.01;

    private static readonly BarStiffness Absent = new(0, 0, [1], [1]);

    private readonly Unknowns unknowns;
    private readonly CancellationToken cancellation;

    public Scheme(Skeleton skeleton, List<Node> nodes, Hinges hinges, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        Skeleton = skeleton;
        Nodes = nodes;
        Hinges = hinges;
        unknowns = new(nodes, skeleton.Bars);
        Stiffnesses = [.. skeleton.Bars.Select((_, bar) => StiffnessOf(bar, null))];
        for (var round = 1; ; round++)
        {
            Frame = Factorised();
            UnderOwnWeight = new(Frame, OwnWeight());
            var falling = Falling();
            var moved = skeleton.Lines.FindAll(line =>
                !Fallen.Contains(line) && line.Stops.Exists(stop => falling.Contains(stop.Joint))
            );
            if (moved.Count == 0)
            {
                break;
            }

            if (round >= MostRounds / 2 || !hinges.Stiffen(falling))
            {
                Fallen.UnionWith(round < MostRounds ? moved : skeleton.Lines);
            }
        }

        Braces = new(skeleton, UnderOwnWeight);
        if (Braces.Slack.Count > 0)
        {
            Frame = Factorised();
            UnderOwnWeight = new(Frame, OwnWeight());
        }
    }

    public Skeleton Skeleton { get; }

    public List<Node> Nodes { get; }

    public Hinges Hinges { get; }

    /// <summary>Null only while the mechanisms are sought.</summary>
    public Braces? Braces { get; }

    public BarStiffness[] Stiffnesses { get; }

    /// <summary>The members that have no load path, or are part of a mechanism.</summary>
    public HashSet<Line> Fallen { get; } = [];

    public SpaceFrame Frame { get; private set; }

    public SolvedCase UnderOwnWeight { get; }

    public LoadCase NewCase() => new(Nodes.Count, Skeleton.Bars.Count);

    /// <param name="reversed">The kind of end that is taken the other way.</param>
    /// <param name="isPushed">Whether it is for sideways loads, which slack braces do resist.</param>
    public SpaceFrame Factorised(EndKind? reversed = null, bool isPushed = false)
    {
        var bars = Hinges.Bars(reversed);
        BarStiffness[] stiffnesses = [.. Stiffnesses];
        foreach (var bar in Fallen.SelectMany(line => line.Bars))
        {
            bars[bar] = bars[bar] with { HingeAtFrom = true, HingeAtTo = true };
            stiffnesses[bar] = Absent;
        }

        foreach (var brace in Braces?.Slack ?? [])
        {
            var share = Braces!.TensionOnly.Contains(brace) ? 0.5 : 1;
            brace
                .Bars.ToList()
                .ForEach(bar =>
                    stiffnesses[bar] = stiffnesses[bar] with
                    {
                        Axial = stiffnesses[bar].Axial * (isPushed ? share : Bowed),
                    }
                );
        }

        return new(Nodes, bars, stiffnesses, unknowns, cancellation: cancellation);
    }

    /// <summary>Gives reinforced members the secant stiffness of their lasting forces, until it stays.</summary>
    public void Crack(LoadCase lasting)
    {
        int[] cracking =
        [
            .. Skeleton
                .Lines.Where(line => line.Section.CanCrack && !Fallen.Contains(line))
                .SelectMany(line => line.Bars),
        ];
        var steps = Array.ConvertAll(cracking, bar => Array.ConvertAll(Stiffnesses[bar].AboutX, _ => 1.0));
        var sideSteps = Array.ConvertAll(steps, each => each.ToArray());
        for (var round = 0; cracking.Length > 0 && round < MostCrackings; round++)
        {
            var solved = new SolvedCase(Frame, lasting);
            var mismatches = new double[cracking.Length];
            Parallel.For(0, cracking.Length, new() { CancellationToken = cancellation }, i =>
            {
                var current = Stiffnesses[cracking[i]];
                var target = StiffnessOf(cracking[i], solved[cracking[i]]);
                Redistribution.Approach(current.AboutY, target.AboutY, sideSteps[i]);
                mismatches[i] = Redistribution.Approach(current.AboutX, target.AboutX, steps[i]);
            });
            Frame = Factorised();
            if (mismatches.Average() < Settled)
            {
                break;
            }
        }
    }

    private BarStiffness StiffnessOf(int index, LoadedBar? lasting)
    {
        var bar = Skeleton.Bars[index];
        var (line, stop) = Skeleton.Starts[index];
        var stiffness = line.Section.Between(line.Stops[stop].At, line.Stops[stop + 1].At, lasting);

        // A rigid floor takes the axial force of the beams that lie in it.
        var isInFloor = Nodes[bar.From].Floor is { } floor && Nodes[bar.To].Floor == floor;
        return isInFloor ? stiffness with { Axial = 0 } : stiffness;
    }

    private LoadCase OwnWeight()
    {
        var loads = NewCase();
        foreach (var line in Skeleton.Lines.Where(line => !Fallen.Contains(line)))
        {
            foreach (var bar in line.Bars)
            {
                loads.Bars[bar] = new(Skeleton.Bars[bar].Length) { Uniform = -Vector.UnitZ * line.Section.Weight };
            }
        }

        return loads;
    }

    /// <summary>The joints that can move up and down without straining anything. A sway, or a spin about a member's own axis, drops nothing.</summary>
    private HashSet<int> Falling()
    {
        var free = Frame.FreeMotion();
        var sunk = UnderOwnWeight.Response.Movements;
        return
        [
            .. Enumerable
                .Range(0, Skeleton.Joints.Count)
                .Where(joint => Drops(free[joint].Along) || !(Math.Abs(sunk[joint].Along.Z) < Collapse)),
        ];

        static bool Drops(Vector shift) => Math.Abs(shift.Z) > 1 + (0.02 * shift.Flat.Length);
    }
}
