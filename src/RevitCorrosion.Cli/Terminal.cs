using System.Diagnostics;

namespace RevitCorrosion.Cli;

internal enum ExitCode
{
    Done,
    SomeRowsRejected,
    NothingDone,
}

/// <summary>Where a command speaks: results go to the output, messages and progress to the error stream.</summary>
/// <param name="Output">Takes UTF-8.</param>
/// <param name="Error">Messages and progress.</param>
/// <param name="HasColour">Whether the output is a terminal that wants colour.</param>
/// <param name="Width">In characters; null for a pipe.</param>
internal sealed record Terminal(Stream Output, TextWriter Error, bool HasColour = false, int? Width = null)
{
    public Language Language { get; init; }

    public bool WantsJson { get; init; }

    /// <summary>A user's text must not steer the terminal.</summary>
    public static string Plain(string? text) =>
        text is null ? "" : string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    public void Say(Text message) => Error.WriteLine(Plain(message.In(Language)));

    /// <summary>Reports a task about once a second, so a short one says nothing.</summary>
    public IProgress<T> Progress<T>(Func<T, Text> describe) => new Ticker<T>(value => Say(describe(value)));

    public IProgress<int> Reading(string path) =>
        Progress<int>(row => Text.Of($"Reading {path}: row {row}", $"Чтение {path}: строка {row}"));

    private sealed class Ticker<T>(Action<T> tell) : IProgress<T>
    {
        private long next = Stopwatch.GetTimestamp() + Stopwatch.Frequency;

        public void Report(T value)
        {
            var (due, now) = (Interlocked.Read(ref next), Stopwatch.GetTimestamp());
            if (now >= due && Interlocked.CompareExchange(ref next, now + Stopwatch.Frequency, due) == due)
            {
                tell(value);
            }
        }
    }
}
