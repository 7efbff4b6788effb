using RevitCorrosion.Addin.Commands;

namespace RevitCorrosion.Addin.Ribbon;

/// <summary>A button of the tab.</summary>
/// <param name="Command">The class that it runs.</param>
/// <param name="Title">Its caption.</param>
/// <param name="Tip">Its tooltip.</param>
/// <param name="Icon">Strokes on a square of 32, in the path syntax that SVG and WPF share.</param>
/// <param name="Colour">The icon's background, which reads on Revit's light and dark themes.</param>
internal sealed record CommandButton(Type Command, Text Title, Text Tip, string Icon, Rgb Colour)
{
    private static readonly Rgb Data = new(47, 104, 163);
    private static readonly Rgb Rust = new(184, 82, 28);
    private static readonly Rgb Slate = new(82, 98, 118);

    public static IReadOnlyList<(Text Name, CommandButton[] Buttons)> Panels { get; } =
    [
        (
            new("Survey", "Обследование"),
            [
                new(
                    typeof(PrepareCommand),
                    PrepareCommand.Title,
                    new(
                        "Adds the survey's parameters and settings, its schedules, the condition view and the legend.",
                        "Добавляет параметры и настройки обследования, спецификации, вид состояния и легенду."
                    ),
                    "M7,8 H25 V24 H7 Z M7,13 H25 M7,18.5 H25 M14,8 V24",
                    Data
                ),
                new(
                    typeof(ExportCommand),
                    ExportCommand.Title,
                    new(
                        "Writes an Excel workbook with a row for each member, to be filled in on site.",
                        "Создаёт книгу Excel со строкой для каждого элемента для заполнения на объекте."
                    ),
                    "M7,18 V25 H25 V18 M16,20 V7 M11,12 L16,7 L21,12",
                    Data
                ),
                new(
                    typeof(ImportCommand),
                    ImportCommand.Title,
                    new(
                        "Reads readings or forces from Excel or CSV. Shows what will change first, and keeps earlier surveys.",
                        "Читает замеры или усилия из Excel или CSV. Сначала показывает изменения; прежние обследования сохраняются."
                    ),
                    "M7,18 V25 H25 V18 M16,7 V20 M11,15 L16,20 L21,15",
                    Data
                ),
                new(
                    typeof(LoadsCommand),
                    LoadsCommand.Title,
                    new(
                        "Opens the loads by level, from which the members' forces are estimated.",
                        "Открывает нагрузки по уровням, по которым определяются усилия в элементах."
                    ),
                    "M6,23 H26 M11,8 V19 M8,16 L11,19 L14,16 M21,8 V19 M18,16 L21,19 L24,16",
                    Data
                ),
                new(
                    typeof(MemberDataCommand),
                    MemberDataCommand.Title,
                    new(
                        "Shows the selected members' history. Confirms copied readings, or empties readings, forces and other inputs.",
                        "Показывает историю выбранных элементов. Подтверждает скопированные замеры или очищает замеры, усилия и прочие данные."
                    ),
                    "M7,16 A9,9 0 1 1 25,16 A9,9 0 1 1 7,16 M16,11 V16 L20,19",
                    Data
                ),
            ]
        ),
        (
            new("Condition", "Состояние"),
            [
                new(
                    typeof(PaneCommand),
                    PaneCommand.Title,
                    new(
                        "Opens the pane with the counts, the open questions, the list of members and the selected member's form.",
                        "Открывает панель с итогами, открытыми вопросами, списком элементов и формой выбранного элемента."
                    ),
                    "M6,7 H26 V25 H6 Z M17,7 V25 M20,12 H23 M20,16 H23 M20,20 H23",
                    Rust
                ),
                new(
                    typeof(AssessCommand),
                    AssessCommand.Title,
                    new(
                        "Checks the model, the view or the selection, and colours each member by its condition category.",
                        "Проверяет модель, вид или выбранные элементы и раскрашивает их по категориям технического состояния."
                    ),
                    "M6,8 H18 M12,8 V24 M6,24 H15 M17,18 L20.5,22 L27,13",
                    Rust
                ),
                new(
                    typeof(FrameCommand),
                    FrameCommand.Title,
                    new(
                        "Finds the long-term forces in the selected plane frame from its members' line loads.",
                        "Находит длительные усилия в выбранной плоской раме по погонным нагрузкам её элементов."
                    ),
                    "M9,25 V13 H23 V25 M6,25 H12 M20,25 H26 M11,6 V9 M16,6 V9 M21,6 V9",
                    Rust
                ),
                new(
                    typeof(ColourCommand),
                    ColourCommand.Title,
                    new(
                        "Colours the active view by category, utilisation, section loss or the forecast for a year.",
                        "Раскрашивает активный вид по категории, коэффициенту использования, потере сечения или прогнозу на год."
                    ),
                    "M16,6 C19,11 23,15 23,19 A7,7 0 0 1 9,19 C9,15 13,11 16,6 Z",
                    Rust
                ),
                new(
                    typeof(ClearColoursCommand),
                    ClearColoursCommand.Title,
                    new(
                        "Takes the colours off and leaves the view as it was before.",
                        "Снимает цвета и возвращает виду прежний облик."
                    ),
                    "M16,6 C19,11 23,15 23,19 A7,7 0 0 1 9,19 C9,15 13,11 16,6 Z M6,26 L26,8",
                    Rust
                ),
            ]
        ),
        (
            new("Documents", "Документы"),
            [
                new(
                    typeof(ExplainCommand),
                    ExplainCommand.Title,
                    new(
                        "Opens the selected member's calculation, formula by formula.",
                        "Открывает расчёт выбранного элемента со всеми формулами."
                    ),
                    "M23,11 V7 H9 L17,16 L9,25 H23 V21",
                    Slate
                ),
                new(
                    typeof(ReportCommand),
                    ReportCommand.Title,
                    new(
                        "Writes the survey report as a web page, a Word document, a workbook and BCF issues.",
                        "Создаёт отчёт об обследовании: веб-страницу, документ Word, книгу Excel и замечания BCF."
                    ),
                    "M9,6 H19 L24,11 V26 H9 Z M13,15 H20 M13,20 H20",
                    Slate
                ),
            ]
        ),
        (
            new("First run", "Первый запуск"),
            [
                new(
                    typeof(SampleCommand),
                    SampleCommand.Title,
                    new(
                        "Builds a small surveyed building in a new project, to try the add-in on.",
                        "Создаёт в новом проекте небольшое обследованное здание, на котором можно попробовать надстройку."
                    ),
                    "M6,15 L16,7 L26,15 M9,13 V25 H23 V13 M16,25 V18",
                    Slate
                )
                {
                    NeedsProject = false,
                },
                new(
                    typeof(SelfTestCommand),
                    SelfTestCommand.Title,
                    new(
                        "Checks the add-in in a scratch project and writes a file to send to us. Your model is not changed.",
                        "Проверяет надстройку в пробном проекте и создаёт файл для отправки нам. Ваша модель не меняется."
                    ),
                    "M16,6 L25,9 V16 C25,21 21,25 16,27 C11,25 7,21 7,16 V9 Z M12,16 L15,19 L20,13",
                    Slate
                )
                {
                    NeedsProject = false,
                },
            ]
        ),
    ];

    public bool NeedsProject { get; init; } = true;

    /// <summary>The caption on two lines, broken at the space nearest its middle.</summary>
    public string Caption(Language language)
    {
        var text = Title.In(language);
        var spaces = Enumerable
            .Range(0, text.Length)
            .Where(at => text[at] == ' ')
            .OrderBy(at => Math.Abs((2 * at) - text.Length))
            .ToList();
        return spaces.Count == 0 ? text : text.Remove(spaces[0], 1).Insert(spaces[0], "\n");
    }
}
