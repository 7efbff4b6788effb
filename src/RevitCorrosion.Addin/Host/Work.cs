namespace RevitCorrosion.Addin.Host;

/// <summary>How far a long task has come, and the user's wish to stop it. Any thread may read or cancel it.</summary>
internal sealed class Work(Language language) : IProgress<int>, IDisposable
{
    // Never disposed: it has no timer, and the window's thread may cancel it just as the task ends.
    private readonly CancellationTokenSource cancellation = new();
    private volatile string stage = "";
    private volatile int total;
    private volatile int done;
    private volatile bool finished;
    private volatile bool hidden;

    public event Action? Advanced;

    public Language Language => language;

    public string Stage => stage;

    public double Fraction => total == 0 ? 0 : (double)done / total;

    public bool IsFinished => finished;

    /// <summary>While a dialog may be open.</summary>
    public bool IsHidden
    {
        get => hidden;
        set => hidden = value;
    }

    public CancellationToken Cancellation => cancellation.Token;

    public void Begin(Text name, int steps) => (stage, total, done) = (name.In(language), steps, 0);

    /// <summary>Yields the items as a stage of the task, and throws between two of them once it is cancelled.</summary>
    public IEnumerable<T> Through<T>(Text name, IReadOnlyCollection<T> items)
    {
        Begin(name, items.Count);
        foreach (var item in items)
        {
            yield return item;
            Report(done + 1);
            Cancellation.ThrowIfCancellationRequested();
        }
    }

    public void Report(int value)
    {
        done = value;
        Advanced?.Invoke();
    }

    /// <summary>Runs a calculation on the thread pool and waits for it. The calculation must not touch Revit.</summary>
    public T InBackground<T>(Text name, int steps, Func<T> calculate)
    {
        Begin(name, steps);
        var result = Task
            .Factory.StartNew(calculate, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
            .GetAwaiter()
            .GetResult();
        Cancellation.ThrowIfCancellationRequested();
        return result;
    }

    public void Cancel() => cancellation.Cancel();

    public void Dispose() => finished = true;
}
