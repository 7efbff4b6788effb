using BenchmarkDotNet.Attributes;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Benchmarks;

/// <summary>Reads a table of 20,000 members with ten combinations each, in ten columns.</summary>
[MemoryDiagnoser]
public class SheetBenchmarks
{
    private readonly string path = Path.Combine(Path.GetTempPath(), $"forces-{Guid.NewGuid():N}.csv");

    [GlobalSetup]
    public void WriteTable()
    {
        var random = new Random(1);
        string Numbers(params double[] highest) =>
            string.Join(",", highest.Select(most => FormattableString.Invariant($"{random.NextDouble() * most:0.00}")));
        File.WriteAllLines(
            path,
            Enumerable
                .Range(0, 200_000)
                .Select(row =>
                    $"K{row / 10},Level {row / 10_000},C{row % 10},2025-03-14,{Numbers(2, 20, 2000, 200, 20, 90)}"
                )
                .Prepend(
                    "mark,level,combination,survey_date,corrosion_depth_mm,section_loss_pct,n_kn,mx_knm,my_knm,q_kn"
                )
        );
    }

    [GlobalCleanup]
    public void DeleteTable() => File.Delete(path);

    [Benchmark]
    public SheetData Read200000Rows() => SurveyReader.Read(path);
}
