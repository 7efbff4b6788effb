namespace RevitCorrosion.Core.Survey;

/// <summary>One cause can spoil thousands of rows. It is then said once, with a count.</summary>
public static class ProblemGroups
{
    /// <summary>So many problems of one kind are still listed one by one.</summary>
    private const int Few = 10;

    /// <summary>Replaces each long run of one code in one column of one sheet by its first problem and the count.</summary>
    public static List<Problem> Collapse(IEnumerable<Problem> problems) =>
        [
            .. problems
                .GroupBy(each => (each.Severity, each.Code, each.Source?.File, each.Source?.Sheet, each.Column))
                .SelectMany(alike => alike.Count() > Few ? [Counted(alike.First(), alike.Count())] : alike.ToList()),
        ];

    private static Problem Counted(Problem first, int count) =>
        first with
        {
            Message = Text.Of(
                $"{first.Message} Rows with this problem: {count}.",
                $"{first.Message} Строк с такой ошибкой: {count}."
            ),
        };
}
