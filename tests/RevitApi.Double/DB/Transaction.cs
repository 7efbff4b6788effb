namespace Autodesk.Revit.DB;

public enum TransactionStatus
{
    Uninitialized = 0,
    Started = 1,
    RolledBack = 2,
    Committed = 3,
}

public enum FailureSeverity
{
    None = 0,
    Warning = 1,
    Error = 2,
}

public enum FailureProcessingResult
{
    Continue = 0,
    ProceedWithRollBack = 2,
}

public interface IFailuresPreprocessor
{
    FailureProcessingResult PreprocessFailures(FailuresAccessor failuresAccessor);
}

public class Transaction(Document document, string name) : IDisposable
{
    private FailureHandlingOptions options = new();

    internal List<Action> Journal { get; } = [];

    internal HashSet<ElementId> Added { get; } = [];

    internal HashSet<ElementId> Modified { get; } = [];

    /// <summary>What the user and the updaters have changed; <see cref="Modified"/> is what updaters have yet to see.</summary>
    internal HashSet<ElementId> Touched { get; } = [];

    internal List<string> Errors { get; } = [];

    public string GetName() => name;

    public TransactionStatus Start()
    {
        if (document.IsReadOnly || document.IsLinked || document.Open is not null || string.IsNullOrEmpty(name))
        {
            throw new RevitInvalidOperationException("A transaction cannot be started in this document now.");
        }

        (document.Open, options) = (this, new());
        return TransactionStatus.Started;
    }

    public FailureHandlingOptions GetFailureHandlingOptions() => options.Copy();

    public void SetFailureHandlingOptions(FailureHandlingOptions options) => this.options = options.Copy();

    public TransactionStatus Commit()
    {
        document.Regenerate();

        // What updaters change is a system change, which borrows nothing.
        List<Element> edited = [.. Modified.Select(document.GetElement)];
        UpdaterRegistry.Run(document, this);
        Errors.AddRange(edited.Select(WorksharingUtils.Borrow).Append(document.CommitError).OfType<string>());
        var verdict = options.Preprocessor?.PreprocessFailures(new(Errors));
        if (Errors.Count > 0)
        {
            document.ErrorsShown.AddRange(
                verdict == FailureProcessingResult.ProceedWithRollBack && options.ClearAfterRollback ? [] : Errors
            );
            Dispose();
            return TransactionStatus.RolledBack;
        }

        document.UndoList.AddRange(Journal.Count > 0 ? [this] : []);
        document.Open = null;
        document.Announce(
            new()
            {
                Subject = document,
                Added = [.. Added],
                Modified = [.. Touched.Except(Added)],
            }
        );
        return TransactionStatus.Committed;
    }

    public TransactionStatus RollBack()
    {
        Dispose();
        return TransactionStatus.RolledBack;
    }

    public void Dispose()
    {
        if (document.Open == this)
        {
            Revert();
            document.Open = null;
        }
    }

    internal void Revert()
    {
        for (var i = Journal.Count - 1; i >= 0; i--)
        {
            Journal[i]();
        }

        foreach (var parameter in document.SharedParameters.Values)
        {
            parameter.Effective = parameter.Binding;
        }
    }
}

public class TransactionGroup(Document document, string transGroupName) : IDisposable
{
    private int? first;

    public string GetName() => transGroupName;

    public TransactionStatus Start()
    {
        first = document.Open is null
            ? document.UndoList.Count
            : throw new RevitInvalidOperationException("A transaction is open.");
        return TransactionStatus.Started;
    }

    public TransactionStatus RollBack()
    {
        while (document.UndoList.Count > first)
        {
            document.Undo();
        }

        first = null;
        return TransactionStatus.RolledBack;
    }

    public void Dispose() => RollBack();
}

public class SubTransaction(Document document) : IDisposable
{
    private int? first;

    public TransactionStatus Start()
    {
        first = document.Open?.Journal.Count
            ?? throw new RevitInvalidOperationException("A sub-transaction needs an open transaction.");
        return TransactionStatus.Started;
    }

    public TransactionStatus Commit()
    {
        first = null;
        return TransactionStatus.Committed;
    }

    public TransactionStatus RollBack()
    {
        var open = document.Open;
        while (open.Journal.Count > first && !document.Has(Defect.RollbackKeepsChanges))
        {
            open.Journal[open.Journal.Count - 1]();
            open.Journal.RemoveAt(open.Journal.Count - 1);
        }

        open.Added.RemoveWhere(id => document.GetElement(id) is null);
        open.Modified.RemoveWhere(id => document.GetElement(id) is null);
        open.Touched.RemoveWhere(id => document.GetElement(id) is null);
        first = null;
        return TransactionStatus.RolledBack;
    }

    public void Dispose()
    {
        if (first is not null)
        {
            RollBack();
        }
    }
}

public class FailureHandlingOptions
{
    internal FailureHandlingOptions() { }

    internal IFailuresPreprocessor Preprocessor { get; private set; }

    internal bool ClearAfterRollback { get; private set; }

    public FailureHandlingOptions SetFailuresPreprocessor(IFailuresPreprocessor preprocessor)
    {
        Preprocessor = preprocessor;
        return this;
    }

    public FailureHandlingOptions SetClearAfterRollback(bool bFlag)
    {
        ClearAfterRollback = bFlag;
        return this;
    }

    public FailureHandlingOptions SetForcedModalHandling(bool bFlag) => this;

    internal FailureHandlingOptions Copy() => (FailureHandlingOptions)MemberwiseClone();
}

public class FailuresAccessor
{
    private readonly List<string> errors;

    internal FailuresAccessor(List<string> errors) => this.errors = errors;

    public IList<FailureMessageAccessor> GetFailureMessages() =>
        [.. errors.Select(error => new FailureMessageAccessor(error))];
}

public class FailureMessageAccessor
{
    private readonly string text;

    internal FailureMessageAccessor(string text) => this.text = text;

    public FailureSeverity GetSeverity() => FailureSeverity.Error;

    public string GetDescriptionText() => text;
}
