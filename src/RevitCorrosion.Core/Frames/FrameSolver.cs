using MathNet.Numerics.LinearAlgebra;

namespace RevitCorrosion.Core.Frames;

/// <summary>Solves a frame by the stiffness method. Its nodes are numbered level by level from one end, which keeps the matrix banded.</summary>
internal sealed class FrameSolver
{
    /// <summary>The most unknowns in one level: about 100 bays by 100 storeys.</summary>
    private const int WidestLevel = 450;

    private readonly IReadOnlyList<FrameNode> nodes;
    private readonly Span[] spans;
    private readonly Matrix<double>[] compatibility;
    private readonly Slot?[] slots;
    private readonly int[] sizes;

    public FrameSolver(IReadOnlyList<FrameNode> nodes, Span[] spans)
    {
        this.nodes = nodes;
        this.spans = spans;
        slots = new Slot?[3 * nodes.Count];
        compatibility = Array.ConvertAll(spans, span => span.Compatibility());
        var turning = new HashSet<int>(
            spans
                .Where(span => !span.Member.HingeAtFrom)
                .Select(span => span.From)
                .Concat(spans.Where(span => !span.Member.HingeAtTo).Select(span => span.To))
        );
        var blocks = new List<int>();
        foreach (var level in Levels())
        {
            var size = 0;
            foreach (var node in level)
            {
                // A node where every member is hinged has no rotation of its own, unless a moment tries to turn it.
                var support = nodes[node].Support;
                bool[] isFree =
                [
                    support is Support.None or Support.Roller,
                    support is Support.None,
                    support is not Support.Fixed && (turning.Contains(node) || nodes[node].MomentKnm != 0),
                ];
                for (var way = 0; way < 3; way++)
                {
                    slots[(3 * node) + way] = isFree[way] ? new(blocks.Count, size++) : null;
                }
            }

            blocks.AddRange(size > 0 ? [size] : []);
        }

        sizes = [.. blocks];
        if (blocks.Exists(size => size > WidestLevel))
        {
            throw FrameInput.Error(
                "frame-too-large",
                Text.Of(
                    $"The frame is too wide: more than {WidestLevel / 3} nodes lie the same number of members from its end.",
                    $"Рама слишком велика: более {WidestLevel / 3} узлов равноудалены от её края."
                )
            );
        }
    }

    /// <summary>Throws if the frame can move without straining. It is tried with members of like stiffness, so that a weak one is not taken for a hinge.</summary>
    public void RefuseMechanism()
    {
        var alike = Array.ConvertAll(spans, span => new SpanStiffness(span.Length, [12 / Math.Pow(span.Length, 3)]));
        if (Assemble(alike, out _).FindLoose() is { } loose)
        {
            var at = Array.IndexOf(slots, loose);
            Text[] ways =
            [
                new("move sideways", "смещаться по горизонтали"),
                new("move up and down", "смещаться по вертикали"),
                new("turn", "поворачиваться"),
            ];
            throw FrameInput.Error(
                "frame-mechanism",
                Text.Of(
                    $"The frame is a mechanism: node {nodes[at / 3].Name} can {ways[at % 3]} freely. Add a support or remove a hinge.",
                    $"Рама геометрически изменяема: узел {nodes[at / 3].Name} может свободно {ways[at % 3]}. Добавьте опору или уберите шарнир."
                )
            );
        }
    }

    public EndForces[] Solve(SpanStiffness[] stiffnesses)
    {
        var movements = Assemble(stiffnesses, out var responses).Solve();
        return
        [
            .. spans.Select(
                (span, i) =>
                {
                    var moved = Vector<double>.Build.Dense(6, way =>
                        SlotOf(span, way) is { } slot ? movements[slot.Block][slot.Index] : 0
                    );
                    var forces = (responses[i].Stiffness * (compatibility[i] * moved)) + responses[i].Held;
                    return new EndForces(forces[0], forces[1], forces[2]);
                }
            ),
        ];
    }

    /// <summary>How far each node moves to the right, mm.</summary>
    public double[] Drifts(SpanStiffness[] stiffnesses)
    {
        var movements = Assemble(stiffnesses, out _).Solve();
        return [.. nodes.Select((_, node) => slots[3 * node] is { } slot ? movements[slot.Block][slot.Index] : 0)];
    }

    private Slot? SlotOf(Span span, int way) => slots[(3 * (way < 3 ? span.From : span.To)) + (way % 3)];

    private BlockSystem Assemble(SpanStiffness[] stiffnesses, out SpanResponse[] responses)
    {
        var system = new BlockSystem(sizes);
        responses = [.. spans.Select((span, i) => span.Response(stiffnesses[i]))];
        for (var i = 0; i < spans.Length; i++)
        {
            var matrix = compatibility[i].TransposeThisAndMultiply(responses[i].Stiffness * compatibility[i]);
            var held = compatibility[i].TransposeThisAndMultiply(responses[i].Held);
            var load = spans[i].NodeLoad();
            for (var way = 0; way < 6; way++)
            {
                if (SlotOf(spans[i], way) is { } row)
                {
                    system.Load(row, load[way % 3] - held[way]);
                    for (var other = 0; other < 6; other++)
                    {
                        if (SlotOf(spans[i], other) is { } column)
                        {
                            system.Add(row, column, matrix[way, other]);
                        }
                    }
                }
            }
        }

        for (var at = 0; at < slots.Length; at++)
        {
            if (slots[at] is { } row)
            {
                system.Load(
                    row,
                    (at % 3) switch
                    {
                        0 => 1e3 * nodes[at / 3].ForceXKn,
                        1 => 1e3 * nodes[at / 3].ForceYKn,
                        _ => 1e6 * nodes[at / 3].MomentKnm,
                    }
                );
            }
        }

        return system;
    }

    /// <summary>The nodes by their distance, in members, from the far end of each connected part. A member joins only nodes of the same or neighbouring levels.</summary>
    private List<List<int>> Levels()
    {
        var neighbours = spans
            .Select(span => (span.From, span.To))
            .Concat(spans.Select(span => (From: span.To, To: span.From)))
            .ToLookup(link => link.From, link => link.To);
        var levels = new List<List<int>>();
        var placed = new HashSet<int>();
        foreach (var span in spans.Where(span => !placed.Contains(span.From)))
        {
            levels.AddRange(Spread(Spread(span.From, []).Last()[0], placed));
        }

        return levels;

        IEnumerable<List<int>> Spread(int start, HashSet<int> seen)
        {
            seen.Add(start);
            for (
                List<int> level = [start];
                level.Count > 0;
                level = [.. level.SelectMany(node => neighbours[node]).Where(seen.Add)]
            )
            {
                yield return level;
            }
        }
    }
}
