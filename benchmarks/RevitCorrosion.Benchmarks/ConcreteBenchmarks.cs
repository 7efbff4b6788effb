using BenchmarkDotNet.Attributes;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Benchmarks;

[MemoryDiagnoser]
public class ConcreteBenchmarks
{
    private const int Columns = 200;

    private static readonly AssessmentOptions Options = new();

    private static readonly SurveyRow Sound = SurveyRow
        .Empty.With(Fields.Section, "400x400")
        .With(Fields.Material, "B30")
        .With(Fields.Rebar, "A500")
        .With(Fields.Bars, "4d32")
        .With(Fields.BarOffset, 50)
        .With(Fields.Length, 4);

    private readonly DeformationModel model;
    private readonly SurveyRow[] damaged;

    public ConcreteBenchmarks()
    {
        var spot = SpotOf(Sound);
        model = new(SectionReader.Read(spot), MaterialReader.Read(spot).In(special: false), BracingReader.Read(spot));
        var random = new Random(1);
        string[][] faces =
        [
            ["all"],
            ["top"],
            ["top", "left"],
            ["left", "right"],
        ];
        damaged =
        [
            .. Enumerable
                .Range(0, Columns)
                .Select(i =>
                    Sound
                        .With(Fields.Section, $"{random.Next(350, 600)}x{random.Next(350, 700)}")
                        .With(Fields.Bars, $"{4 * random.Next(1, 4)}d{random.Next(16, 33)}")
                        .With(Fields.CorrosionDepth, random.Next(5, 70))
                        .With(Fields.Faces, faces[i % faces.Length])
                        .With(Fields.SectionLoss, random.Next(1, 25))
                        .With(Fields.N, random.Next(200, 3000))
                        .With(Fields.Mx, random.Next(20, 200))
                        .With(Fields.My, random.Next(10, 100))
                ),
        ];
    }

    /// <summary>The closed N-M curve of the sound 400×400 column.</summary>
    [Benchmark]
    public Point2[] DiagramOf35Points() => model.Curve(35);

    /// <summary>From the row's cells to every check and the residual capacity, as the mean over different damaged columns in biaxial bending.</summary>
    [Benchmark(OperationsPerInvoke = Columns)]
    public double DamagedBiaxialColumn()
    {
        var sum = 0.0;
        foreach (var row in damaged)
        {
            var spot = SpotOf(row);
            ConcreteMember.Check(spot);
            sum += spot.Found.ResidualCapacity ?? 0;
        }

        return sum;
    }

    private static Spot SpotOf(SurveyRow row) =>
        new(new(), MemberKind.Column, row, [ForceReader.Read(row)], Options.SurveyDefaults, explain: false);
}
