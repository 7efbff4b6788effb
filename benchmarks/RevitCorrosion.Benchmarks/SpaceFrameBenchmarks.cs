using BenchmarkDotNet.Attributes;
using RevitCorrosion.Core.Space;
using RevitCorrosion.Core.Statics;

namespace RevitCorrosion.Benchmarks;

/// <summary>A rigid frame of 6 by 6 bays and 10 storeys, 1,330 members, without floors: ordering, assembly, factorisation and one load case.</summary>
[MemoryDiagnoser]
public class SpaceFrameBenchmarks
{
    private const int Side = 7;
    private const int Storeys = 10;

    private readonly List<Node> nodes = [];
    private readonly List<Bar> bars = [];
    private readonly List<BarStiffness> stiffnesses;
    private readonly LoadCase loads;

    public SpaceFrameBenchmarks()
    {
        for (var node = 0; node < Side * Side * (Storeys + 1); node++)
        {
            var x = node % Side;
            var y = node / Side % Side;
            var storey = node / Side / Side;
            nodes.Add(new(new(6000 * x, 6000 * y, 3600 * storey), storey == 0 ? Ways.All : Ways.None));
            bars.AddRange(storey > 0 ? [new(node - (Side * Side), node, 3600, Vector.UnitZ, Vector.UnitX)] : []);
            bars.AddRange(storey > 0 && x > 0 ? [new(node - 1, node, 6000, Vector.UnitX, Vector.UnitZ)] : []);
            bars.AddRange(storey > 0 && y > 0 ? [new(node - Side, node, 6000, Vector.UnitY, Vector.UnitZ)] : []);
        }

        stiffnesses = bars.ConvertAll(_ => new BarStiffness(2.5e9, 7e10, [1 / 4.3e13], [1 / 1.4e13]));
        loads = new(
            new AtNode[nodes.Count],
            [.. bars.Select(bar => new BarLoad(bar.Length) { Uniform = -Vector.UnitZ * 20 })]
        );
    }

    [Benchmark]
    public double OneLoadCase() =>
        new SpaceFrame(nodes, bars, stiffnesses, new(nodes, bars)).Solve(loads).Forces[0].Compression;
}
