using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Addin.Commands;

/// <summary>The files of one import. It asks for them and for what they leave open, and reads them again after each answer.</summary>
internal sealed class ImportFiles
{
    private static readonly Text Files = new(
        "Surveys and forces|*.xlsx;*.xlsm;*.xls;*.csv;*.tsv;*.txt",
        "Замеры и усилия|*.xlsx;*.xlsm;*.xls;*.csv;*.tsv;*.txt"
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

    private readonly Session session;
    private readonly List<string> paths = [];
    private ForceOptions options;

    public ImportFiles(Session session, string first)
    {
        this.session = session;
        var remembered = ModelSettings.ListIn(ModelSettings.IgnoredColumns, session.Document);
        options = new() { Sheet = new() { IgnoredColumns = remembered } };
        Path = Open(first);
        while (Tables.IsOnlyGeometry)
        {
            Path = Open(
                new Text(
                    "These are nodes or elements. Now open the forces",
                    "Это узлы или элементы. Теперь откройте усилия"
                )
            );
        }

        var hasBareNegative = Tables.PlainRows.Any(row => row.Number(Fields.N) < 0 && !row.Has(Fields.AxialSign));
        var isNegative = hasBareNegative && AskIfCompressionIsNegative();
        Ignored = AskWhichToIgnore();
        options = new()
        {
            Sheet = new() { CompressionNegative = isNegative, IgnoredColumns = [.. remembered, .. Ignored] },
            Combine = AskHowToCombine(),
        };
        if (isNegative || Ignored.Count + options.Combine.Count > 0)
        {
            Read();
        }
    }

    /// <summary>The file with the survey or the forces.</summary>
    public string Path { get; }

    public ForceTables Tables { get; private set; } = null!;

    /// <summary>The columns that the user has just chosen to ignore.</summary>
    public List<string> Ignored { get; }

    /// <summary>ЛИРА writes its nodes and its elements to a file each.</summary>
    public void AddGeometry()
    {
        Open(new Text("Open the table of nodes or of elements", "Откройте таблицу узлов или элементов"));
        if (Tables.Elements.All(element => element.Axis is null))
        {
            Open(new Text("Now open the other: elements or nodes", "Теперь откройте вторую: элементы или узлы"));
        }
    }

    public static string Choose(Session session, Text title) => session.Dialogs.FileToOpen(title, Files);

    private string Open(Text title) => Open(Choose(session, title));

    private string Open(string path)
    {
        if (!paths.Contains(path))
        {
            paths.Add(path);
        }

        Read();
        return path;
    }

    private void Read() =>
        Tables = session.WithProgress(work =>
            work.InBackground(new("Reading the file", "Чтение файла"), 0, () =>
                ForceTables.Read(
                    paths,
                    options with
                    {
                        Sheet = options.Sheet with { Cancellation = work.Cancellation },
                    }
                )
            )
        );

    /// <summary>Asked only of a table that has load cases, or cases of no known kind, and no design combination.</summary>
    private List<string> AskHowToCombine()
    {
        List<string> NamesOf(params CombinationKind[] kinds) =>
            [.. Tables.Cases.Where(each => kinds.Contains(each.Kind)).Select(each => each.Name).OfType<string>()];
        var names = NamesOf(CombinationKind.LoadCase, CombinationKind.Unknown);
        if (names.Count == 0 || Tables.Cases.Any(each => each.CanConfirm))
        {
            return [];
        }

        List<(Text, List<string>)> answers = [];
        if (ModelSettings.ListIn(ModelSettings.Combinations, session.Document) is [_, ..] own)
        {
            var listed = string.Join(" | ", own);
            answers.Add(
                (
                    Text.Of(
                        $"Combine them as the project says: {listed}",
                        $"Составить сочетания по настройкам проекта: {listed}"
                    ),
                    own
                )
            );
        }

        answers.Add(
            (
                new(
                    "Add them all up: they are design values, and act together",
                    "Сложить все: это расчётные значения, и действуют они вместе"
                ),
                [string.Join("+", names)]
            )
        );
        answers.Add(
            (
                new("Each is a whole design combination already", "Каждое уже является полным расчётным сочетанием"),
                names
            )
        );
        answers.Add(
            (
                new(
                    "Leave them as they are: they confirm no category",
                    "Оставить как есть: категорию они не подтвердят"
                ),
                []
            )
        );
        var setting = ModelSettings.Combinations.Caption;
        return session.Dialogs.Ask(
            new(
                "The table has no design combinations. What are its load cases?",
                "В таблице нет расчётных сочетаний. Как учесть загружения?"
            ),
            answers,
            [
                Text.Verbatim(string.Join("; ", names.Take(20))),
                Text.Of(
                    $"For factors of your own, cancel and fill in “RC {setting}” under Manage > Project Information: 1.1*Dead+1.2*Live.",
                    $"Чтобы задать коэффициенты, отмените импорт и заполните «RC {setting}» в окне «Управление > Сведения о проекте»: 1,1*1+1,2*2."
                ),
            ]
        );
    }

    private List<string> AskWhichToIgnore()
    {
        List<string> columns = [.. new SheetData(Tables.Rows, Tables.Problems).UnreadColumns];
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

    private bool AskIfCompressionIsNegative() =>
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
