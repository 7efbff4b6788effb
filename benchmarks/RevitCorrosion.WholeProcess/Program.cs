// Times the command line as a user runs it: start-up, reading, checks and output. Run from the repository's root.
using System.Diagnostics;
using System.Security.Cryptography;
using RevitCorrosion.WholeProcess;

const int Runs = 3,
    Members = 20_000;
var tool = args.Length > 0 ? args[0] : "src/RevitCorrosion.Cli/bin/Release/net10.0/revit-corrosion";
var scratch = Directory.CreateTempSubdirectory("revit-corrosion-");
string In(string name) => Path.Combine(scratch.FullName, name);

foreach (var count in new[] { Members / 10, Members })
{
    Surveys.Concrete(In($"concrete{count}.csv"), count);
    Surveys.Steel(In($"steel{count}.csv"), In($"forces{count}.csv"), count);
    Exports.Lira(In($"steel{count}.csv"), In($"numbered{count}.csv"), In($"lira{count}.csv"));
}

string[] sample = ["--model", "samples/building.ifc", "--survey", "samples/survey.csv"],
    forecast = ["--default", "year_built=1980"],
    reports = ["--out", In("out")];
var steelTower = Tower.Write(In("steel-tower"), isSteel: true);
var concreteTower = Tower.Write(In("concrete-tower"), isSteel: false);
string[] braced = ["--default", "sway=none", "--default", "ends=pinned"];
string[] Concrete(int count) => ["--json", "--survey", In($"concrete{count}.csv")];
string[] Steel(int count) => ["--json", "--survey", In($"steel{count}.csv"), "--forces", In($"forces{count}.csv")];
string[] Lira(int count) => ["--json", "--survey", In($"numbered{count}.csv"), "--forces", In($"lira{count}.csv")];
(string Name, string[] Arguments)[] cases =
[
    ("Sample", sample),
    ("Sample, all reports", [.. sample, .. reports]),
    ("2,000 concrete columns", Concrete(Members / 10)),
    ("20,000 concrete columns", Concrete(Members)),
    ("20,000 concrete columns, forecast", [.. Concrete(Members), .. forecast]),
    ("2,000 steel members × 10", Steel(Members / 10)),
    ("20,000 steel members × 10", Steel(Members)),
    ("20,000 steel members × 10, forecast", [.. Steel(Members), .. forecast]),
    ("20,000 steel members × 10, all reports", [.. Steel(Members), .. reports]),
    ("2,000 steel members, 100,000 rows of ЛИРА", Lira(Members / 10)),
    ("20,000 steel members, 1,000,000 rows of ЛИРА", Lira(Members)),
    ("Steel building of 20,880 members, braced", [.. steelTower, .. braced]),
    ("The same with sway, wind and joints left open", steelTower),
    (
        "Concrete building of 20,880 members, braced",
        [.. concreteTower, "--default", "sway=none", "--default", "ends=rigid"]
    ),
    ("The same with sway, wind and joints left open", concreteTower),
];

Console.WriteLine("| Run | Seconds | Peak MB |\n|---|---|---|");
foreach (var (name, arguments) in cases)
{
    var runs = Enumerable.Range(0, Runs).Select(_ => Run(arguments)).OrderBy(run => run.Seconds).ToList();
    Console.WriteLine($"| {name} | {runs[Runs / 2].Seconds:0.00} | {runs.Max(run => run.PeakBytes) / 1e6:0} |");
}

var isRepeatable = new[] { Concrete(Members / 10), Steel(Members / 10) }
    .Select(arguments => (string[])[.. arguments, .. forecast])
    .All(arguments => Run(arguments, threads: 1, "C").Digest == Run(arguments, threads: 8, "ru_RU.UTF-8").Digest);
Console.WriteLine($"Output at 1 and 8 threads, in two locales: {(isRepeatable ? "identical" : "DIFFERENT")}");
scratch.Delete(recursive: true);
return isRepeatable ? 0 : 1;

(double Seconds, long PeakBytes, string Digest) Run(string[] arguments, int? threads = null, string? locale = null)
{
    var start = new ProcessStartInfo(tool, ["assess", .. arguments])
    {
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    };
    if (threads is not null)
    {
        (start.Environment["DOTNET_PROCESSOR_COUNT"], start.Environment["LC_ALL"]) = ($"{threads}", locale);
    }

    var clock = Stopwatch.StartNew();
    using var process = Process.Start(start) ?? throw new InvalidOperationException($"{tool} did not start.");
    var (digest, messages, peak) = (
        Task.Run(() => SHA256.HashData(process.StandardOutput.BaseStream)),
        process.StandardError.ReadToEndAsync(),
        0L
    );
    while (!process.WaitForExit(20))
    {
        peak = Math.Max(peak, PeakOf(process));
    }

    return process.ExitCode == 0
        ? (clock.Elapsed.TotalSeconds, peak, Convert.ToHexString(digest.Result))
        : throw new InvalidOperationException(messages.Result);
}

static long PeakOf(Process process)
{
    try
    {
        process.Refresh();
        return process.PeakWorkingSet64;
    }
    catch (InvalidOperationException)
    {
        // It ended between the wait and the look.
        return 0;
    }
}
