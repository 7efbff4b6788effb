using RevitCorrosion.Reports.Content;

namespace RevitCorrosion.Reports.Html;

/// <summary>The page's buttons, filters and views, which its scripts find by their ids.</summary>
internal static class PageControls
{
    public static string View(string id, string label, Phrases say)
    {
        var closer = say["Zoom in", "Приблизить"];
        var further = say["Zoom out", "Отдалить"];
        var fit = say["Fit", "Вписать"];
        return $"""
            <div class="view" id="{id}"><canvas tabindex="0" role="img" aria-label="{label}"></canvas>
            <output class="estimate" hidden></output><div class="tip" hidden></div>
            <div class="zoom"><button data-zoom="1.4" aria-label="{closer}">+</button>
            <button data-zoom="0.714" aria-label="{further}">−</button>
            <button data-zoom="0" aria-label="{fit}">⌂</button></div></div>
            """;
    }

    public static string Slider(Phrases say, PageData data)
    {
        if (data.FirstYear is null)
        {
            return "";
        }

        var title = say["Forecast", "Прогноз"];
        var years = say.Number(PageData.SliderYears);
        return $"""
            <label class="slider"><span>{title}</span>
            <input id="year" type="range" min="0" max="{years}" value="0" autocomplete="off">
            <output id="year-shown"></output></label><p id="year-counts" class="note"></p>
            """;
    }

    public static string MemberDialog(Phrases say)
    {
        var title = say["Member", "Элемент"];
        var previous = say["Previous", "Предыдущий"];
        var next = say["Next", "Следующий"];
        var print = say["Print", "Печать"];
        var close = say["Close", "Закрыть"];
        return $"""
            <dialog id="member" aria-label="{title}">
            <div class="controls"><button id="previous">← {previous}</button><button id="next">{next} →</button>
            <button id="print-member">{print}</button><button id="close" autofocus>{close} ✕</button></div>
            <article></article>
            </dialog>
            """;
    }

    public static string MemberTable(Phrases say)
    {
        var search = say["Search by mark, section, grid or GUID", "Поиск по марке, сечению, осям или GUID"];
        var categories = Categories.All.Select(category => Option(category.Key(), say[category.Label()]));
        var filters =
            Filter("category", say["All categories", "Все категории"], string.Concat(categories))
            + Filter("kind", say["All kinds", "Все виды"])
            + Filter("level", say["All levels", "Все уровни"]);
        var headings = string.Concat(PageData.Columns(say).Select(column => $"<th><button>{column}</button></th>"));
        var more = say["Show more", "Показать ещё"];
        var noScript = say[
            "The table and the calculations need JavaScript.",
            "Для таблицы и расчётов нужен JavaScript."
        ];
        return $"""
            <div class="controls">
            <input id="search" type="search" placeholder="{search}" aria-label="{search}" autocomplete="off">
            {filters}</div>
            <div class="scroll"><table id="table"><thead><tr>{headings}</tr></thead><tbody></tbody></table></div>
            <p class="note"><output id="shown"></output> <button id="more">{more}</button></p>
            <noscript><p class="warning">{noScript}</p></noscript>
            """;
    }

    public static string PrintControls(Phrases say)
    {
        var label = say["Calculations to print", "Какие расчёты печатать"];
        var scopes =
            Option("worst", say["with calculations of III, IV", "с расчётами для III, IV"])
            + Option("listed", say["with all listed calculations", "со всеми расчётами из таблицы"])
            + Option("none", say["without calculations", "без расчётов"]);
        var print = say["Print", "Печать"];
        return $"""
            <span class="controls"><select id="print-scope" aria-label="{label}">{scopes}</select>
            <button id="print">{print}</button></span>
            """;
    }

    /// <summary>The script puts its values in place of {0} and {1}.</summary>
    public static (string, string)[] ScriptWords(Phrases say) =>
        [
            ("shown", say["Shown: {0} of {1}.", "Показано: {0} из {1}."]),
            ("filtered", say["A filter is on; members in all: {0}.", "Включён фильтр; всего элементов: {0}."]),
            ("surveyed", say["as surveyed", "на дату обследования"]),
            ("estimate", say["Estimate for {0}", "Оценка на {0} г."]),
            (
                "estimateCounts",
                say[
                    "Estimated without repairs: III — {0}, IV — {1}. Members without a forecast keep today's colour.",
                    "Оценка без ремонта: III — {0}, IV — {1}. Элементы без прогноза сохраняют текущий цвет."
                ]
            ),
            (
                "brief",
                say[
                    "This member's details were left out for size. The results workbook has its checks.",
                    "Подробности по этому элементу не включены из-за объёма. Его проверки есть в книге результатов."
                ]
            ),
            (
                "printed",
                say[
                    "Calculations printed: {0} of {1}. Filter the table to print others.",
                    "Напечатано расчётов: {0} из {1}. Чтобы напечатать другие, задайте фильтр таблицы."
                ]
            ),
            ("decimalSign", say[".", ","]),
        ];

    private static string Option(string value, string text) => $"<option value='{value}'>{text}</option>";

    private static string Filter(string id, string all, string options = "") =>
        $"<select id='{id}' aria-label='{all}' autocomplete='off'>{Option("", all)}{options}</select>";
}
