using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Cli.Output;

internal static class ProblemList
{
    private const int MostShown = 50;

    /// <summary>Each cause once and errors first, so that a long list of warnings cannot bury them.</summary>
    public static void Print(Terminal terminal, IReadOnlyList<Problem> all)
    {
        var problems = ProblemGroups.Collapse(all);
        foreach (var problem in problems.OrderByDescending(problem => problem.Severity).Take(MostShown))
        {
            terminal.Say(
                problem.Severity == Severity.Error
                    ? Text.Of($"error: {problem.Describe()}", $"ошибка: {problem.Describe()}")
                    : Text.Of($"warning: {problem.Describe()}", $"внимание: {problem.Describe()}")
            );
        }

        if (all.Count - Math.Min(problems.Count, MostShown) is > 0 and var more)
        {
            terminal.Say(
                Text.Of(
                    $"… and {more} more; --json and --out list them all.",
                    $"… и ещё {more}; полный список дают --json и --out."
                )
            );
        }
    }
}
