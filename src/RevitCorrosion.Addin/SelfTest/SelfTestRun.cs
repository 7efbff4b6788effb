using System.Diagnostics;
using System.Runtime.InteropServices;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Scratch;
using static System.FormattableString;

namespace RevitCorrosion.Addin.SelfTest;

internal enum StepStatus
{
    Pass,
    Fail,
    Skip,
}

/// <summary>Ends a step: Revit did not do as expected, or the step has nothing to look at.</summary>
internal sealed class StepException(string message, StepStatus status = StepStatus.Fail) : Exception(message)
{
    public StepStatus Status => status;
}

/// <summary>What a step asserts.</summary>
internal static class Expect
{
    public static void That(bool holds, string what)
    {
        if (!holds)
        {
            throw new StepException($"Expected: {what}.");
        }
    }

    public static void Equal<T>(T expected, T found, string what) =>
        That(Equals(expected, found), Invariant($"{what} to be “{expected}”, not “{found}”"));
}

/// <summary>Runs the steps, each by itself, and writes their outcomes. The file is for the developers, and in English.</summary>
internal sealed class SelfTestRun
{
    private readonly List<Outcome> outcomes = [];

    public int Count(StepStatus status) => outcomes.Count(outcome => outcome.Status == status);

    public void OnModel(Document? model)
    {
        foreach (var (name, step) in ModelSteps.All)
        {
            Try(name, () => step(model ?? throw new StepException("No project was open.", StepStatus.Skip)));
        }
    }

    /// <summary>Each step starts in the empty project, and all that it does there is taken back.</summary>
    public void OnScratch(ScratchProject project)
    {
        var listener = AssessmentRun.Stored;
        foreach (var (name, step) in ParameterSteps.All.Concat(SurveySteps.All).Concat(ViewSteps.All))
        {
            AssessmentRun.Stored = null;
            Try(name, () =>
            {
                using var group = new TransactionGroup(project.Document, name);
                group.Start();
                step(new(project));
                group.RollBack();
            });
        }

        AssessmentRun.Stored = listener;
    }

    /// <summary>An error that the add-in only logs, as the updater does, fails the step too.</summary>
    public void Try(string name, Action step)
    {
        var (clock, logged) = (Stopwatch.StartNew(), Log().Length);
        var (status, detail) = (StepStatus.Pass, "");
        try
        {
            step();
        }
        catch (StepException ended)
        {
            (status, detail) = (ended.Status, ended.Message);
        }
        catch (Exception error)
        {
            (status, detail) = (StepStatus.Fail, error.ToString());
        }

        var errors = Log() is var log && log.Length > logged ? log.Substring(logged) : "";
        outcomes.Add(
            new(name, errors.Length > 0 ? StepStatus.Fail : status, clock.Elapsed, $"{detail}\n{errors}".Trim())
        );
    }

    /// <summary>Returns the file's path.</summary>
    public string Write(Autodesk.Revit.ApplicationServices.Application revit)
    {
        List<string> lines =
        [
            $"RevitCorrosion {typeof(SelfTestRun).Assembly.GetName().Version} self-test: {(Count(StepStatus.Fail) == 0 ? "PASS" : "FAIL")}",
            Invariant(
                $"{DateTime.Now:s}. Passed {Count(StepStatus.Pass)}, failed {Count(StepStatus.Fail)}, skipped {Count(StepStatus.Skip)}"
            ),
            $"Revit {revit.VersionNumber}, build {revit.VersionBuild}, {revit.Language}",
            $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.OSDescription}, culture “{System.Globalization.CultureInfo.CurrentCulture.Name}”",
            "",
        ];
        foreach (var outcome in outcomes)
        {
            lines.Add(
                Invariant(
                    $"{outcome.Status.ToString().ToUpperInvariant()} {outcome.Time.TotalSeconds, 6:0.00} s  {outcome.Name}"
                )
            );
            lines.AddRange(
                outcome.Detail.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(line => "    " + line)
            );
        }

        lines.AddRange(["", "Loaded assemblies"]);
        lines.AddRange(
            AppDomain
                .CurrentDomain.GetAssemblies()
                .Where(assembly => !assembly.IsDynamic)
                .Select(assembly => $"{assembly.GetName().Name} {assembly.GetName().Version}  {assembly.Location}")
                .OrderBy(line => line, StringComparer.OrdinalIgnoreCase)
        );
        var path = Desktop.Current.PathOf("self-test.txt");
        File.WriteAllLines(path, lines, System.Text.Encoding.UTF8);
        return path;
    }

    private static string Log() =>
        Desktop.Current.PathOf("errors.log") is var path && File.Exists(path) ? File.ReadAllText(path) : "";

    private sealed record Outcome(string Name, StepStatus Status, TimeSpan Time, string Detail);
}
