using Autodesk.Revit.UI;

namespace RevitCorrosion.Addin.Host;

/// <summary>One run of a command on an open project.</summary>
internal sealed class Session(UIDocument ui, Language language)
{
    public const string Product = "RevitCorrosion";

    /// <summary>True while a command's own transaction is open, whose changes the updater need not look at.</summary>
    public static bool IsWriting { get; private set; }

    public UIDocument Ui => ui;

    public Document Document { get; } = ui.Document;

    /// <summary>The view on screen. Revit's own active view is the Project Browser after a click there.</summary>
    public View ActiveView => ui.ActiveGraphicalView ?? ui.ActiveView;

    public Language Language => language;

    public Dialogs Dialogs { get; } = new(language);

    /// <summary>What the user should know when the command ends.</summary>
    public Notices Notices { get; } = new();

    public bool HasCommitted { get; private set; }

    public static Language LanguageOf(Autodesk.Revit.ApplicationServices.LanguageType revit) =>
        revit == Autodesk.Revit.ApplicationServices.LanguageType.Russian ? Language.Russian : Language.English;

    /// <summary>Runs a long task under a progress window.</summary>
    public T WithProgress<T>(Func<Work, T> task)
    {
        using var work = new Work(language);
        Desktop.Current.Watch(work);
        return task(work);
    }

    /// <summary>Makes changes as one undo step. An exception, or an error that Revit raises, undoes them all.</summary>
    public void Change(Text name, Action change)
    {
        using var transaction = new Transaction(Document, $"{Product}: {name.In(language)}");
        var errors = new ErrorCollector();
        transaction.Start();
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
            if (transaction.Commit() != TransactionStatus.Committed)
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
