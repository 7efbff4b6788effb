using System.Text;
using RevitCorrosion.Reports.Content;
using RevitCorrosion.Reports.Figures;
using RevitCorrosion.Reports.Html;
using static RevitCorrosion.Reports.Html.HtmlBlocks;
using static RevitCorrosion.Sheets.Writing.Package;

namespace RevitCorrosion.Reports;

/// <summary>The report as one web page that works offline and prints on A4.</summary>
public static class HtmlReport
{
    private const int WorstShown = 7;
    private const int MostRows = 300;

    /// <summary>Writes UTF-8 and leaves the stream open.</summary>
    public static void Write(Report report, Stream stream)
    {
        var (say, overview, data) = (report.Say, new Overview(report), new PageData(report));
        var hasPositions = report.Members.Any(member => member.Result.Survey.Member.Placement is not null);
        (string Id, string Title, string Body)[] sections =
        [
            ("plots", say["Analysis", "Статический расчёт"], Render(overview.Analysis())),
            ("plans", say["Plans", "Планы"], hasPositions ? Plans(say) : ""),
            ("members", say["Members", "Элементы"], Members(report, data)),
            ("repairs", say["Repairs", "Ремонт"], Render(overview.Repairs(MostRows))),
            ("unrated", say["Without a category", "Без категории"], Render(overview.Unrated(MostRows))),
            ("problems", say["Input problems", "Замечания к данным"], Render(overview.Problems(MostRows))),
            ("method", say["Basis", "Методика"], Render(MethodChapter.Blocks(report))),
        ];
        sections = [.. sections.Where(section => section.Body.Length > 0)];

        using var page = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        var title = say["Condition survey", "Обследование технического состояния"];
        var facts = Phrases.Join(
            " · ",
            overview.SurveyDates is { } dates ? say.Of($"Surveyed {dates}", $"Обследовано {dates}") : null,
            say.Of($"Members: {report.Members.Count}", $"Элементов: {report.Members.Count}"),
            say["GOST 31937-2024", "ГОСТ 31937-2024"]
        );
        var colours = Categories.All.Select(category =>
            $".{category.Key()}{{--fill:#{Palette.Fill(category)};--on-fill:#{Palette.InkOn(category)}}}"
        );
        page.Write(
            $"""
            <!doctype html>
            <html lang="{say["en", "ru"]}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <meta name="generator" content="{Report.Program}">
            <link rel="icon" href="data:,">
            <title>{Escape(overview.Building)} — {title}</title>
            <style>{Report.Resource("report.css")}{string.Concat(colours)}</style>
            </head>
            <body>
            <header>
            <div><p class="kicker">{title}</p><h1>{Escape(overview.Building)}</h1><p>{Escape(facts)}</p></div>
            <nav>{string.Concat(
                sections.Select(section => $"<a href='#{section.Id}'>{section.Title}</a>")
            )}{PrintControls(say)}</nav>
            </header>
            <main>
            {FirstScreen(report, overview, data, hasPositions)}
            {string.Concat(
                sections.Select(section =>
                    $"<section id='{section.Id}'><h2>{section.Title}</h2>{section.Body}</section>\n"
                )
            )}
            <div id="printed-members"></div>
            </main>
            <dialog id="member" aria-label="{say["Member", "Элемент"]}">
            <div class="controls"><button id="previous">← {say[
                "Previous",
                "Предыдущий"
            ]}</button><button id="next">{say["Next", "Следующий"]} →</button><button id="print-member">{say[
                "Print",
                "Печать"
            ]}</button><button id="close" autofocus>{say["Close", "Закрыть"]} ✕</button></div>
            <article></article>
            </dialog>
            <script id="data" type="application/json">
            """
        );
        data.Write(page, ScriptWords(say));
        page.Write("</script>\n<script id=\"chapters\" type=\"application/json\">");
        data.WriteChapters(page);
        page.Write(
            $"</script>\n<script>\n\"use strict\";\n{Report.Resource("viewer.js")}{Report.Resource("table.js")}{Report.Resource("page.js")}</script>\n</body>\n</html>\n"
        );
    }

    private static string FirstScreen(Report report, Overview overview, PageData data, bool hasPositions)
    {
        var say = report.Say;
        var tiles = Categories.All.Select(category =>
            FormattableString.Invariant(
                $"<button class='tile {category.Key()}' data-category='{category.Key()}' aria-pressed='false'><span class='badge'>{category.Numeral()}</span><b>{overview.Count(category)}</b><span>{say[category.Name()]}</span></button>"
            )
        );
        var worst = overview.Worst(WorstShown) is { } table
            ? Render(new Heading(3, say["The worst members", "Элементы в худшем состоянии"]), table)
            : "";
        var unplaced = report.Members.Count(member => member.Result.Survey.Member.Placement is null);
        var hint =
            say[
                "Drag to turn, Shift-drag to move, scroll to zoom, click a member.",
                "Мышь — поворот, с Shift — сдвиг, колесо — масштаб, щелчок — элемент."
            ]
            + (
                unplaced == 0
                    ? ""
                    : say.Of(
                        $" Not drawn, for want of a position: {unplaced}.",
                        $" Не показано элементов без координат: {unplaced}."
                    )
            );
        var frame = !hasPositions
            ? ""
            : $"<div class='card'>{View("frame", say["The frame in 3D", "Каркас в 3D"], say)}<p class='note hint'>{hint}</p>{Slider(say, data)}</div>";
        var questions = Render(overview.Questions()) is { Length: > 0 } asked
            ? $"<div class='card' id='questions'>{asked}</div>"
            : "";
        return $"""
            {questions}<div id="tiles">{string.Concat(tiles)}</div>
            <div id="overview">
            <div class="card">{Render(overview.Headline())}{worst}{Render(
                new Heading(3, say["Coverage", "Полнота оценки"]),
                overview.Gaps(),
                new Paragraph(overview.Disclaimer, Tone.Note)
            )}{(hasPositions ? "" : Slider(say, data))}</div>
            {frame}
            </div>
            """;
    }

    private static string View(string id, string label, Phrases say) =>
        $"""
            <div class="view" id="{id}"><canvas tabindex="0" role="img" aria-label="{label}"></canvas><output class="estimate" hidden></output><div class="tip" hidden></div>
            <div class="zoom"><button data-zoom="1.4" aria-label="{say[
                "Zoom in",
                "Приблизить"
            ]}">+</button><button data-zoom="0.714" aria-label="{say[
                "Zoom out",
                "Отдалить"
            ]}">−</button><button data-zoom="0" aria-label="{say["Fit", "Вписать"]}">⌂</button></div></div>
            """;

    private static string Slider(Phrases say, PageData data) =>
        data.FirstYear is null
            ? ""
            : FormattableString.Invariant(
                $"""
                <label class="slider"><span>{say[
                    "Forecast",
                    "Прогноз"
                ]}</span><input id="year" type="range" min="0" max="{PageData.SliderYears}" value="0" autocomplete="off"><output id="year-shown"></output></label><p id="year-counts" class="note"></p>
                """
            );

    private static string Plans(Phrases say) =>
        $"<div id='levels' class='controls'></div>{View("plan", say["Plan", "План"], say)}<div id='printed-plans'></div>";

    private static string Members(Report report, PageData data)
    {
        var say = report.Say;
        string Choice(string id, string all, string options = "") =>
            $"<select id='{id}' aria-label='{all}' autocomplete='off'><option value=''>{all}</option>{options}</select>";
        var categories = string.Concat(
            Categories.All.Select(category => $"<option value='{category.Key()}'>{say[category.Label()]}</option>")
        );
        var search = say["Search by mark, section, grid or GUID", "Поиск по марке, сечению, осям или GUID"];
        var explained = report.Members.Take(data.Detailed).Count(member => member.IsExplained);
        var brief =
            data.Detailed == report.Members.Count
                ? null
                : new Paragraph(
                    say.Of(
                        $"For size, only the first {data.Detailed} members, worst first, have a page of their own; the rest have their line in this table.",
                        $"Из-за объёма отдельные страницы есть только у худших элементов ({data.Detailed}); для остальных приведена строка таблицы."
                    ),
                    Tone.Note
                );
        return $"""
            <div class="controls"><input id="search" type="search" placeholder="{search}" aria-label="{search}" autocomplete="off">
            {Choice("category", say["All categories", "Все категории"], categories)}{Choice(
                "kind",
                say["All kinds", "Все виды"]
            )}{Choice("level", say["All levels", "Все уровни"])}</div>
            <div class="scroll"><table id="table"><thead><tr>{string.Concat(
                PageData.Columns(say).Select(column => $"<th><button>{column}</button></th>")
            )}</tr></thead><tbody></tbody></table></div>
            <p class="note"><output id="shown"></output> <button id="more">{say[
                "Show more",
                "Показать ещё"
            ]}</button></p>
            <noscript><p class="warning">{say[
                "The table and the calculations need JavaScript.",
                "Для таблицы и расчётов нужен JavaScript."
            ]}</p></noscript>
            {Render([.. MethodChapter.LeftOut(report, explained), brief])}
            """;
    }

    private static string PrintControls(Phrases say) =>
        $"""
            <span class="controls"><select id="print-scope" aria-label="{say[
                "Calculations to print",
                "Какие расчёты печатать"
            ]}"><option value="worst">{say[
                "with calculations of III, IV",
                "с расчётами для III, IV"
            ]}</option><option value="listed">{say[
                "with all listed calculations",
                "со всеми расчётами из таблицы"
            ]}</option><option value="none">{say[
                "without calculations",
                "без расчётов"
            ]}</option></select><button id="print">{say["Print", "Печать"]}</button></span>
            """;

    /// <summary>The script puts its values in place of {0} and {1}.</summary>
    private static (string, string)[] ScriptWords(Phrases say) =>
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
}
