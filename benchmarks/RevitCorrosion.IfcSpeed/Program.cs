using System.Diagnostics;
using System.Globalization;
using RevitCorrosion.Ifc;

namespace RevitCorrosion.IfcSpeed;

/// <summary>Times the IFC reader beside web-ifc, and on generated models. Each file gets a process of its own, so that first runs are cold.</summary>
internal static class Program
{
    private const string WebIfc = "tests/web-ifc";
    private const int Runs = 15;

    private static int Main(string[] args)
    {
        if (args is ["--time", var model, var runs])
        {
            TimeHere(model, int.Parse(runs, CultureInfo.InvariantCulture));
            return 0;
        }

        if (args.Length > 1 || !Directory.Exists(WebIfc) || (args is [var given] && !Directory.Exists(given)))
        {
            Console.Error.WriteLine(
                "From the repository's root: dotnet run -c Release --project benchmarks/RevitCorrosion.IfcSpeed -- [folder of IFC files]"
            );
            return 2;
        }

        BesideWebIfc(args is [var folder] ? Directory.GetFiles(folder, "*.ifc") : ["samples/building.ifc"]);
        Generated();
        return 0;
    }

    private static void BesideWebIfc(string[] models)
    {
        Run("npm", "ci", "--prefix", WebIfc, "--no-audit", "--no-fund", "--silent");
        Console.WriteLine(
            "| File | MB | Members | First run, ms | web-ifc | Best run, ms | web-ifc | Whole process, ms | web-ifc |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|"
        );
        foreach (var model in models.Order(StringComparer.Ordinal))
        {
            var (ours, theirs) = (Ours(model, Runs), Theirs(model, Runs));
            Console.WriteLine(
                $"| {Path.GetFileNameWithoutExtension(model)} | {new FileInfo(model).Length / 1e6:0.0} | {ours.Members} | {ours.Times[0]:0} | {theirs[0]:0} | {ours.Times.Min():0.0} | {theirs.Min():0.0} "
                    + $"| {Wall(() => Ours(model, 1)):0} | {Wall(() => Theirs(model, 1)):0} |"
            );
        }
    }

    private static void Generated()
    {
        Console.WriteLine(
            "\n| Generated, MB | Members | Read, s | Peak memory, MB | Times the file |\n|--:|--:|--:|--:|--:|"
        );
        var path = Path.GetTempFileName();
        try
        {
            foreach (var megabytes in (int[])[50, 100, 200])
            {
                LargeModel.Write(path, megabytes * 1_000_000L);
                var (members, peak, times) = Ours(path, 1);
                Console.WriteLine(
                    $"| {megabytes} | {members} | {times[0] / 1000:0.0} | {peak / 1e6:0} | {peak / new FileInfo(path).Length:0.0} |"
                );
            }
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static void TimeHere(string model, int runs)
    {
        var (members, times) = (0, new List<double>());
        for (var run = 0; run < runs; run++)
        {
            var clock = Stopwatch.StartNew();
            members = IfcModel.Read(model).Members.Count(member => member.MeasuredArea > 0);
            times.Add(clock.Elapsed.TotalMilliseconds);
        }

        Console.WriteLine($"{members} {Process.GetCurrentProcess().PeakWorkingSet64} {string.Join(' ', times)}");
    }

    private static (double Members, double PeakBytes, double[] Times) Ours(string model, int runs) =>
        Run(Environment.ProcessPath!, "--time", model, $"{runs}") is [var members, var peak, .. var times]
            ? (members, peak, times)
            : throw new InvalidOperationException("No timings were printed.");

    private static double[] Theirs(string model, int runs) => Run("node", $"{WebIfc}/time.mjs", model, $"{runs}");

    private static double Wall(Action run) =>
        Enumerable
            .Range(0, 3)
            .Min(_ =>
            {
                var clock = Stopwatch.StartNew();
                run();
                return clock.Elapsed.TotalMilliseconds;
            });

    private static double[] Run(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var lastLine = process.StandardOutput.ReadToEnd().Trim().Split('\n')[^1];
        process.WaitForExit();
        return process.ExitCode == 0
            ?
            [
                .. lastLine
                    .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(number => double.Parse(number, CultureInfo.InvariantCulture)),
            ]
            : throw new InvalidOperationException($"{program} ended with code {process.ExitCode}.");
    }
}
