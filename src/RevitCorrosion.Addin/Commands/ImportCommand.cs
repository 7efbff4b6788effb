using Autodesk.Revit.Attributes;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Results;
using RevitCorrosion.Addin.Storage;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Addin.Commands;

/// <summary>Brings in a survey or a table of forces, after showing what it will do.</summary>
[Transaction(TransactionMode.Manual)]
public sealed class ImportCommand : SurveyCommand
{
    internal static readonly Text Title = new("Import survey or forces", "Импорт замеров и усилий");

    private static readonly Text Files = new(
        "Surveys and forces|*.xlsx;*.xlsm;*.xls;*.csv;*.tsv;*.txt",
        "Замеры и усилия|*.xlsx;*.xlsm;*.xls;*.csv;*.tsv;*.txt"
    );

    private static readonly Text NotImported = new(
        "The rows of skipped members were not imported, and those members cannot get category I or II. Import the file again once they can be written.",
        "Строки пропущенных элементов не импортированы, и эти элементы не получат категорию I или II. Повторите импорт, когда элементы станут доступны для записи."
    );

    private static readonly Text HoldBack = new(
        "It may matter: give those members neither category I nor II",
        "Это может быть важно: не присваивать этим элементам категории I и II"
    );

    private static readonly Text Ignore = new("Ignore: it has no bearing on them", "Не учитывать: на оценку не влияет");

    private static readonly Text HowToIgnoreForGood = new(
        "The project remembers what you ignore. A column whose heading starts with # is ignored without asking.",
        "Проект запоминает пропущенные столбцы. Столбец, заголовок которого начинается с #, пропускается без вопроса."
    );

    private protected override void Run(Session session)
    {
        var path = session.Dialogs.FileToOpen(Title, Files);
        var (sheet, ignored) = ReadAsking(session, path);
        var model = session.WithProgress(work => ModelReader.ReadAll(session, work));
        var plan = session.WithProgress(work =>
            work.InBackground(new("Matching the rows", "Сопоставление строк"), 0, () =>
                new ImportPlan(model, sheet, path, Desktop.Current.Today())
            )
        );
        var headline = Text.Verbatim(Path.GetFileName(path));
        var preview = plan.Preview();
        if (plan.IsEmpty)
        {
            session.Dialogs.Tell(
                Text.Of($"{headline} changes nothing in the model", $"{headline} ничего не меняет в модели"),
                plan.Totals(),
                preview
            );
            return;
        }

        (Text, bool)[] answers = plan.Replaces
            ?
            [
                (
                    new(
                        "Import, replacing the forces and the readings of the same date",
                        "Импортировать, заменив усилия и замеры той же даты"
                    ),
                    false
                ),
                (
                    new(
                        "Import, adding to them as further spots and combinations",
                        "Импортировать как дополнительные участки и сочетания"
                    ),
                    true
                ),
            ]
            : [(new("Import", "Импортировать"), false)];
        var changes = plan.Changes(
            session.Dialogs.Ask(
                Text.Of(
                    $"Import {headline}? Nothing has been written yet",
                    $"Импортировать {headline}? Пока ничего не записано"
                ),
                answers,
                plan.Totals(),
                preview
            )
        );
        var written =
            changes.Count
            - session.WithProgress(work =>
                ModelWriter.Write(
                    session,
                    model,
                    Title,
                    [.. changes.Select(member => (member, (Entry?)null))],
                    work,
                    unstored =>
                    {
                        SkippedImports.Keep(session.Document, Path.GetFileName(path), plan.NewRowsOf(unstored));
                        ModelSettings.RememberIgnored(session, ignored);
                    }
                )
            );
        session.Dialogs.Tell(
            Text.Of(
                $"Members updated: {written} of {changes.Count}",
                $"Обновлено элементов: {written} из {changes.Count}"
            ),
            [
                written == changes.Count
                    ? new("Run Assess to see the results.", "Чтобы увидеть результаты, выполните команду «Оценить».")
                    : NotImported,
            ],
            session.Notices
        );
    }

    /// <summary>Reads the file, asks what it leaves open, and reads it again if an answer changes that.</summary>
    private static (SheetData Sheet, List<string> Ignored) ReadAsking(Session session, string path)
    {
        var remembered = ModelSettings.ListIn(ModelSettings.IgnoredColumns, session.Document);
        var sheet = Read(session, path, new() { IgnoredColumns = remembered });
        var hasBareNegative = sheet.Rows.Any(row => row.Number(Fields.N) < 0 && !row.Has(Fields.AxialSign));
        var isNegative = hasBareNegative && AskIfCompressionIsNegative(session);
        var ignored = AskWhichToIgnore(session, sheet);
        var options = new SheetOptions
        {
            CompressionNegative = isNegative,
            IgnoredColumns = [.. remembered, .. ignored],
        };
        return (isNegative || ignored.Count > 0 ? Read(session, path, options) : sheet, ignored);
    }

    private static List<string> AskWhichToIgnore(Session session, SheetData sheet)
    {
        List<string> columns = [.. sheet.UnreadColumns];
        if (columns.Count == 0)
        {
            return [];
        }

        List<(Text, bool?)> answers = [(HoldBack, false), (Ignore, true)];
        if (columns.Count > 1)
        {
            answers.Add((new("Decide column by column", "Решить по каждому столбцу"), null));
        }

        var ignoresAll = session.Dialogs.Ask(
            new("Some columns were not understood. Do they matter?", "Некоторые столбцы не распознаны. Важны ли они?"),
            answers,
            [Text.Verbatim(string.Join("; ", columns)), HowToIgnoreForGood]
        );
        return columns.FindAll(column =>
            ignoresAll ?? session.Dialogs.Ask(Text.Verbatim(column), [(HoldBack, false), (Ignore, true)])
        );
    }

    private static SheetData Read(Session session, string path, SheetOptions options) =>
        session.WithProgress(work =>
            work.InBackground(new("Reading the file", "Чтение файла"), 0, () =>
                SurveyReader.Read(path, options with { Cancellation = work.Cancellation })
            )
        );

    private static bool AskIfCompressionIsNegative(Session session) =>
        session.Dialogs.Ask(
            new(
                "The file has negative axial forces. What do they mean?",
                "В файле есть отрицательные продольные силы. Что они означают?"
            ),
            [
                (
                    new Text(
                        "Compression, as most analysis programs write it",
                        "Сжатие, как в большинстве расчётных программ"
                    ),
                    true
                ),
                (new Text("Tension; compression is positive", "Растяжение; сжатие положительно"), false),
            ]
        );
}
