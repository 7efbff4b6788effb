using BenchmarkDotNet.Attributes;
using RevitCorrosion.Core.Frames;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Benchmarks;

[MemoryDiagnoser]
public class FrameBenchmarks
{
    private const int Bays = 10,
        Storeys = 20;

    private readonly Frame frame;

    public FrameBenchmarks()
    {
        var concrete = SurveyRow
            .Empty.With(Fields.Material, "B30")
            .With(Fields.Rebar, "A500")
            .With(Fields.BarOffset, 50)
            .With(Fields.Stirrups, "2d10/150")
            .With(Fields.CorrosionDepth, 20);
        var column = concrete.With(Fields.Section, "700x700").With(Fields.Bars, "12d28").With(Fields.SectionLoss, 3);
        var beam = concrete
            .With(Fields.Section, "300x600")
            .With(Fields.BarsBottom, "3d22")
            .With(Fields.BarsTop, "4d22")
            .With(Fields.SectionLoss, 8)
            .With(Fields.LineLoad, 45);
        var (nodes, members) = (new List<FrameNode>(), new List<FrameMember>());
        for (var storey = 0; storey <= Storeys; storey++)
        {
            for (var line = 0; line <= Bays; line++)
            {
                var name = $"{line}/{storey}";
                nodes.Add(
                    new(name, 6 * line, 3.3 * storey)
                    {
                        Support = storey == 0 ? Support.Fixed : Support.None,
                        ForceXKn = line == 0 ? 15 : 0,
                    }
                );
                members.AddRange(storey > 0 ? [new($"{line}/{storey - 1}", name, column)] : []);
                members.AddRange(storey > 0 && line > 0 ? [new($"{line - 1}/{storey}", name, beam)] : []);
            }
        }

        frame = new(nodes, members) { Years = 30 };
    }

    /// <summary>The elastic and long-term solutions, and the checks of all 420 damaged members.</summary>
    [Benchmark]
    public FrameResult TenBaysByTwentyStoreys() => FrameAnalysis.Run(frame, new() { Forecast = false });
}
