using Autodesk.Revit.UI;

namespace RevitCorrosion.Addin.Host;

/// <summary>One run of a command on an open project.</summary>
internal sealed class Session(UIDocument ui, Language language, Script? script = null)
{
    public const string Product = "RevitCorrosion";

    private Work? running;

    /// <summary>True while a command's own transaction is open, whose changes the updater need not look at.</summary>
    public static bool IsWriting { get; private set; }

    public UIDocument Ui => ui;

    public Document Document { get; } = ui.Document;

    /// <summary>The view on screen. Revit's own active view is the Project Browser after a click there.</summary>
    public View ActiveView => ui.ActiveGraphicalView ?? ui.ActiveView;

    public Language Language => language;

    public Dialogs Dialogs { get; } = new(language, ui, script);

    /// <summary>What the user should know when the command ends.</summary>
    public Notices Notices { get; } = new();

    public bool HasCommitted { get; private set; }

    /// <summary>Whether the user has picked the very members that will be written, and need not be asked about borrowing them.</summary>
    public bool BorrowsUnasked { get; set; }

    public static Language LanguageOf(Autodesk.Revit.ApplicationServices.LanguageType revit) =>
        revit == Autodesk.Revit.ApplicationServices.LanguageType.Russian ? Language.Russian : Language.English;

    /// <summary>Refuses a document that the add-in cannot work in.</summary>
    public static UIDocument Project(UIDocument? active, bool writes) =>
        active switch
        {
            null => throw new RefusalException(
                "No document is open. Open a project first.",
                "Нет открытого документа. Сначала откройте проект."
            ),
            { Document.IsFamilyDocument: true } => throw new RefusalException(
                "This is a family. Switch to the project that holds the building.",
                "Открыто семейство. Перейдите в проект с моделью здания."
            ),
            { Document.IsReadOnly: true } when writes => throw new RefusalException(
                "The model is read-only at the moment. Explain, Report and Export still work.",
                "Сейчас модель доступна только для чтения. Команды «Расчёт», «Отчёт» и «Экспорт» при этом работают."
            ),
            var ui => ui,
        };

    /// <summary>Runs a long task under a progress window.</summary>
    public T WithProgress<T>(Func<Work, T> task)
    {
        using var work = new Work(language);
        Desktop.Current.Watch(running = work);
        return task(work);
    }

    /// <summary>The progress window is topmost, and would cover a dialog of Revit's or ours.</summary>
    public T WithoutProgress<T>(Func<T> show)
    {
        running?.IsHidden = true;
        try
        {
            return show();
        }
        finally
        {
            running?.IsHidden = false;
        }
    }

    /// <summary>Opens a view once the command has ended.</summary>
    public void Show(View? view)
    {
        if (script is null && view is not null)
        {
            ui.RequestViewChange(view);
        }
    }

    /// <summary>Opens a file in its program.</summary>
    public void Open(string path)
    {
        if (script is null)
        {
            Desktop.Current.Open(path);
        }
    }

    /// <summary>Makes something that the command can do without. If Revit refuses, that alone is undone and the user is told.</summary>
    public T? Attempt<T>(Text what, Func<T?> make)
        where T : class
    {
        using var part = new SubTransaction(Document);
        part.Start();
        try
        {
            var made = make();
            part.Commit();
            return made;
        }
        catch (Exception error)
            when (error is Autodesk.Revit.Exceptions.ApplicationException or InvalidOperationException)
        {
            part.RollBack();
            var log = ErrorLog.Write(what.ToString(), error);
            Notices.Add(
                Text.Of(
                    $"Revit could not make “{what}”; the rest is done. {error.Message} {log}",
                    $"Revit не смог создать «{what}»; остальное выполнено. {error.Message} {log}"
                )
            );
            return null;
        }
    }

    /// <summary>Makes changes only to see what comes of them, and takes them back.</summary>
    public T Trial<T>(Func<T> look)
    {
        using var transaction = Start(Product);
        var seen = look();
        transaction.RollBack();
        return seen;
    }

    /// <summary>Makes changes as one undo step. An exception, or an error that Revit raises, undoes them all.</summary>
    public void Change(Text name, Action change)
    {
        using var transaction = Start($"{Product}: {name.In(language)}");
        var errors = new ErrorCollector();
        transaction.SetFailureHandlingOptions(
            transaction
                .GetFailureHandlingOptions()
                .SetFailuresPreprocessor(errors)
                .SetClearAfterRollback(true)
                .SetForcedModalHandling(true)
        );
        IsWriting = true;
        try
        {
            change();
            if (WithoutProgress(transaction.Commit) != TransactionStatus.Committed)
            {
                var cause = string.Join(" ", errors.Messages.Distinct());
                throw new RefusalException(
                    Text.Of(
                        $"Revit refused the change, and the model is as it was. {cause}",
                        $"Revit отклонил изменение, модель осталась прежней. {cause}"
                    )
                );
            }

            HasCommitted = true;
        }
        finally
        {
            IsWriting = false;
        }
    }

    private Transaction Start(string name)
    {
        Project(ui, writes: true);
        var transaction = new Transaction(Document, name);
        transaction.Start();
        return transaction;
    }

    /// <summary>Turns Revit's errors into a quiet rollback, since their dialogs offer fixes such as ungrouping.</summary>
    private sealed class ErrorCollector : IFailuresPreprocessor
    {
        public List<string> Messages { get; } = [];

        public FailureProcessingResult PreprocessFailures(FailuresAccessor failuresAccessor)
        {
            Messages.AddRange(
                failuresAccessor
                    .GetFailureMessages()
                    .Where(failure => failure.GetSeverity() > FailureSeverity.Warning)
                    .Select(failure => failure.GetDescriptionText())
            );
            return Messages.Count > 0 ? FailureProcessingResult.ProceedWithRollBack : FailureProcessingResult.Continue;
        }
    }
}
