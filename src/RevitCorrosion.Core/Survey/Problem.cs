namespace RevitCorrosion.Core.Survey;

/// <summary>Where a row came from. The row is numbered as the user sees it.</summary>
public sealed record RowSource(string? File, string? Sheet, int? Row);

public enum Severity
{
    /// <summary>The input was used, but deserves a look.</summary>
    Warning,

    /// <summary>The input was rejected.</summary>
    Error,
}

/// <summary>Something wrong with the input: its place, a stable code and what to do about it.</summary>
public sealed record Problem(
    Severity Severity,
    string Code,
    Text Message,
    RowSource? Source = null,
    string? Column = null
)
{
    /// <summary>The message after its place: "survey.xlsx, sheet Data, row 7, column n_kn: …".</summary>
    public Text Describe()
    {
        Text?[] place =
        [
            Source?.File is { } file ? Text.Verbatim(file) : null,
            Source?.Sheet is { } sheet ? Text.Of($"sheet {sheet}", $"лист {sheet}") : null,
            Source?.Row is { } row ? Text.Of($"row {row}", $"строка {row}") : null,
            Column is { } column ? Text.Of($"column {column}", $"столбец {column}") : null,
        ];
        return place.Any(part => part is not null)
            ? Text.Of($"{Text.Join(", ", place.OfType<Text>())}: {Message}")
            : Message;
    }
}

/// <summary>Input from which nothing can be made: an unreadable file, a frame that is a mechanism.</summary>
public sealed class InputException(Problem problem, Exception? cause = null)
    : Exception(problem.Describe().ToString(), cause)
{
    public Problem Problem { get; } = problem;
}
