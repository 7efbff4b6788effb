using RevitCorrosion.Reports.Content;
using RevitCorrosion.Reports.Word;
using RevitCorrosion.Sheets.Writing;

namespace RevitCorrosion.Reports;

/// <summary>The conclusion as a Word document, for the engineer to edit and sign. It has what GOST 31937-2024, 5.1.18 asks of one.</summary>
public static class DocxReport
{
    internal const string FooterLink = "rId1";
    internal const int OwnLinks = 4;

    // At two or three pages each, more would make a document that Word cannot edit with ease.
    private const int MostCalculations = 60;
    private const int MostRows = 2000;
    private const int WorstShown = 10;

    private const string Word = "xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'";
    private const string ContentType = "application/vnd.openxmlformats-officedocument.wordprocessingml.";

    /// <summary>Leaves the stream open.</summary>
    public static void Write(Report report, Stream stream)
    {
        var (say, overview, drawings) = (report.Say, new Overview(report), new WordDrawings());
        var title = say[
            "Conclusion on the condition of the structural members",
            "Заключение о техническом состоянии строительных конструкций"
        ];
        using var package = new Package(stream);
        package.Xml("word/document.xml", ContentType + "document.main+xml", xml =>
        {
            xml.Write($"<w:document {Word} xmlns:r='{Package.Relationships}' {WordDrawings.Namespaces}><w:body>");
            xml.Write(
                WordBody.Styled("Title", WordBody.Text(title))
                    + WordBody.Styled("Subtitle", WordBody.Text(overview.Building))
            );
            var body = new WordBody(xml, say, drawings);
            var chapters = Chapters(report, overview).Where(chapter => chapter.Blocks.Any()).ToList();
            body.Write(TitleBlock(report, overview));
            xml.Write(WordBody.Styled("TOCHeading", WordBody.Text(say["Contents", "Содержание"])));
            body.Contents([.. chapters.Select(chapter => chapter.Title)]);
            WriteChapters(body, chapters);
            xml.Write("</w:body></w:document>");
        });

        var footer = WordBody.Styled(
            "Footer",
            WordBody.Text($"{overview.Building} · {Report.Program} · ") + WordBody.Field("PAGE", "1")
        );
        package.Xml("word/footer.xml", ContentType + "footer+xml", $"<w:ftr {Word}>{footer}</w:ftr>");
        package.Xml(
            "word/styles.xml",
            ContentType + "styles+xml",
            Report.Resource("styles.xml").Replace("en-GB", say["en-GB", "ru-RU"])
        );
        package.Xml("word/numbering.xml", ContentType + "numbering+xml", Report.Resource("numbering.xml"));
        package.Xml(
            "word/settings.xml",
            ContentType + "settings+xml",
            $"<w:settings {Word}><w:compat><w:compatSetting w:name='compatibilityMode' w:uri='http://schemas.microsoft.com/office/word' w:val='15'/></w:compat></w:settings>"
        );
        var media = drawings
            .Photos.Select((photo, index) => (photo, Path: $"media/photo{index + 1}.{photo.Format}"))
            .ToList();
        media.ForEach(item =>
            package.Binary("word/" + item.Path, "image/" + item.photo.Format, item.photo.WithoutTurn())
        );
        package.Links(
            "word/_rels/document.xml.rels",
            [
                ("footer", "footer.xml"),
                ("styles", "styles.xml"),
                ("numbering", "numbering.xml"),
                ("settings", "settings.xml"),
                .. media.Select(item => ("image", item.Path)),
            ]
        );
        package.Links("_rels/.rels", [("officeDocument", "word/document.xml")]);
        package.WriteContentTypes();
    }

    private static void WriteChapters(WordBody body, List<Chapter> chapters)
    {
        for (var index = 0; index < chapters.Count; index++)
        {
            var chapter = chapters[index];
            var turnsPaper = chapter.IsLandscape != body.IsLandscape;
            if (turnsPaper)
            {
                body.EndSection();
                body.IsLandscape = chapter.IsLandscape;
            }

            body.Chapter(index + 1, chapter.Title, chapter.StartsPage && !turnsPaper);
            body.Write(chapter.Blocks);
        }

        body.EndSection(isLast: true);
    }

    private static Facts TitleBlock(Report report, Overview overview)
    {
        var say = report.Say;
        var blank = new Entry(say["fill in", "заполнить"]) { IsBlank = true };
        var years = report
            .Members.Select(member => member.Result.Row.Number(Fields.YearBuilt))
            .OfType<double>()
            .Distinct()
            .OrderBy(year => year)
            .ToList();
        return new([
            (say["Address", "Адрес объекта"], blank),
            (say["Owner or client", "Собственник (заказчик)"], blank),
            (say["Surveying organisation", "Организация, проводившая обследование"], blank),
            (say["Dates of the survey", "Время проведения обследования"], overview.SurveyDates ?? blank),
            (
                say["Year built", "Год возведения"],
                years.Count > 0 ? Phrases.Join(", ", years.Select(year => say.Number(year))) : blank
            ),
            (say["Structural type and storeys", "Конструктивный тип, число этажей"], blank),
            (say["Last overhaul or reconstruction", "Последний капитальный ремонт или реконструкция"], blank),
            (say["Date of the calculation", "Дата расчёта"], say.Date(report.Assessment.Options.Today)),
        ]);
    }

    private static IEnumerable<Chapter> Chapters(Report report, Overview overview)
    {
        var say = report.Say;
        var worst = overview.Worst(WorstShown);
        return
        [
            new(
                say["Summary", "Основные результаты"],
                [
                    overview.Headline(),
                    .. overview.Questions(),
                    overview.Counts(),
                    worst is null ? null : new Heading(3, say["The worst members", "Элементы в худшем состоянии"]),
                    worst,
                    new Heading(3, say["Coverage", "Полнота оценки"]),
                    overview.Gaps(),
                    .. overview.Unrated(MostRows),
                    new Paragraph(overview.Disclaimer, Tone.Note),
                ]
            )
            {
                StartsPage = true,
            },
            new(say["Basis of the assessment", "Нормативная основа оценки"], MethodChapter.Blocks(report)),
            new(say["Defect schedule", "Ведомость дефектов и повреждений"], [.. overview.DefectSchedule(MostRows)])
            {
                IsLandscape = true,
            },
            new(
                say["Recommendations", "Рекомендации"],
                [
                    .. overview.Recommendations(MostRows),
                    new Heading(3, say["Order of repairs", "Очерёдность ремонта"]),
                    .. overview.Repairs(MostRows),
                ]
            ),
            new(say["The engineer's conclusion", "Выводы инженера"], Conclusion(report)) { StartsPage = true },
            new(say["Problems in the input", "Замечания к исходным данным"], [.. overview.Problems(MostRows)]),
            new(say["Analysis", "Статический расчёт"], [.. overview.Analysis()]),
            new(say["Check calculations", "Поверочные расчёты"], Calculations(report)) { StartsPage = true },
        ];
    }

    private static List<Block> Calculations(Report report)
    {
        var explained = report.Members.Where(member => member.IsExplained).Take(MostCalculations).ToList();
        List<Block> blocks = [.. MethodChapter.LeftOut(report, explained.Count)];
        if (explained.Exists(member => member.Result.Category == Category.Normative))
        {
            blocks.Add(
                new Paragraph(
                    report.Say[
                        "Members in category I are given without drawings and plots.",
                        "Элементы категории I приведены без чертежей и графиков."
                    ],
                    Tone.Note
                )
            );
        }

        return
        [
            .. blocks,
            .. explained.SelectMany(member =>
                new MemberChapter(report, member).Blocks(withFigures: member.Result.Category != Category.Normative)
            ),
        ];
    }

    /// <summary>What only a person can say.</summary>
    private static Block[] Conclusion(Report report)
    {
        var say = report.Say;
        Entry Blank(string english, string russian) => new(say[english, russian]) { IsBlank = true };
        Entry[] Signature(string role) =>
            [role, Blank("name, position", "Ф. И. О., должность"), "\n", Blank("date", "дата")];
        var proposed = report.Plan.NextSurvey is { } date
            ? say.Of($"date; {date} is proposed", $"дата; предлагается {date}")
            : say["date", "дата"];
        return
        [
            new Paragraph(say["the category and the grounds for it", "категория и её обоснование"], Tone.Blank)
            {
                Lead = say["Condition category of the building:", "Категория технического состояния объекта:"],
            },
            new Paragraph(
                say[
                    "leaks, aggressive media, overload, faults of construction",
                    "протечки, агрессивная среда, перегрузка, дефекты строительства"
                ],
                Tone.Blank
            )
            {
                Lead = say["Likely causes of the damage:", "Вероятные причины дефектов и повреждений:"],
            },
            new Paragraph(
                say["what is to be designed and done, and by when", "что и в какой срок запроектировать и выполнить"],
                Tone.Blank
            )
            {
                Lead = say["Repair and strengthening:", "Восстановление и усиление:"],
            },
            new Paragraph(say["restrictions and monitoring", "ограничения и мониторинг"], Tone.Blank)
            {
                Lead = say["Further use:", "Условия дальнейшей эксплуатации:"],
            },
            new Paragraph(proposed, Tone.Blank) { Lead = say["Next survey:", "Срок следующего обследования:"] },
            new Table(
                [
                    new(say["Role", "Роль"], 3),
                    new(say["Name", "Исполнитель"], 4),
                    new(say["Signature", "Подпись"], 3),
                    new(say["Date", "Дата"], 2),
                ],
                [
                    Signature(say["Surveyed by", "Обследование выполнил"]),
                    Signature(say["Checked by", "Проверил"]),
                    Signature(say["Approved by", "Утвердил"]),
                ]
            ),
        ];
    }

    private sealed record Chapter(string Title, IEnumerable<Block?> Blocks)
    {
        public bool StartsPage { get; init; }

        public bool IsLandscape { get; init; }
    }
}
