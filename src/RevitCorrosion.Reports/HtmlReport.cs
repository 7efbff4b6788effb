using System.Text;
using RevitCorrosion.Reports.Content;
using RevitCorrosion.Reports.Figures;
using RevitCorrosion.Reports.Html;
using static RevitCorrosion.Reports.Html.HtmlBlocks;
using static RevitCorrosion.Reports.Html.PageControls;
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
        Section[] sections =
        [
            new("plots", say["Analysis", "Статический расчёт"], Render(overview.Analysis())),
            new("plans", say["Plans", "Планы"], hasPositions ? Plans(say) : ""),
            new("members", say["Members", "Элементы"], Members(report, data)),
            new("repairs", say["Repairs", "Ремонт"], Render(overview.Repairs(MostRows))),
            new("unrated", say["Without a category", "Без категории"], Render(overview.Unrated(MostRows))),
            new("problems", say["Input problems", "Замечания к данным"], Render(overview.Problems(MostRows))),
            new("method", say["Basis", "Методика"], Render(MethodChapter.Blocks(report))),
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
        var links = string.Concat(sections.Select(section => $"<a href='#{section.Id}'>{section.Title}</a>"));
        var bodies = string.Concat(
            sections.Select(section => $"<section id='{section.Id}'><h2>{section.Title}</h2>{section.Body}</section>\n")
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
            <nav>{links}{PrintControls(say)}</nav>
            </header>
            <main>
            {FirstScreen(report, overview, data, hasPositions)}
            {bodies}
            <div id="printed-members"></div>
            </main>
            {MemberDialog(say)}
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
        var coverage = Render(
            new Heading(3, say["Coverage", "Полнота оценки"]),
            overview.Gaps(),
            new Paragraph(overview.Disclaimer, Tone.Note)
        );
        var slider = hasPositions ? "" : Slider(say, data);
        return $"""
            {questions}<div id="tiles">{string.Concat(tiles)}</div>
            <div id="overview">
            <div class="card">{Render(overview.Headline())}{worst}{coverage}{slider}</div>
            {frame}
            </div>
            """;
    }

    private static string Plans(Phrases say) =>
        $"<div id='levels' class='controls'></div>{View("plan", say["Plan", "План"], say)}<div id='printed-plans'></div>";

    private static string Members(Report report, PageData data)
    {
        var explained = report.Members.Take(data.Detailed).Count(member => member.IsExplained);
        var brief =
            data.Detailed == report.Members.Count
                ? null
                : new Paragraph(OnlyTheWorst(report.Say, data.Detailed), Tone.Note);
        return MemberTable(report.Say) + "\n" + Render([.. MethodChapter.LeftOut(report, explained), brief]);
    }

    private static string OnlyTheWorst(Phrases say, int detailed) =>
        say.Of(
            $"For size, only the first {detailed} members, worst first, have a page of their own; the rest have their line in this table.",
            $"Из-за объёма отдельные страницы есть только у худших элементов ({detailed}); для остальных приведена строка таблицы."
        );

    private sealed record Section(string Id, string Title, string Body);
}
