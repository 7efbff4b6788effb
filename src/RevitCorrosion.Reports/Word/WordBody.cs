using System.Globalization;
using RevitCorrosion.Reports.Content;
using RevitCorrosion.Reports.Figures;
using static RevitCorrosion.Sheets.Writing.Package;

namespace RevitCorrosion.Reports.Word;

/// <summary>Writes blocks as the body of a Word document, in the styles of styles.xml. Lengths are in twentieths of a point.</summary>
internal sealed class WordBody(TextWriter xml, Phrases say, WordDrawings drawings)
{
    private const int ShortSide = 11906,
        LongSide = 16838,
        LeftMargin = 1418,
        RightMargin = 850,
        EndMargin = 1134;

    private int figures;

    public bool IsLandscape { get; set; }

    private int TextWidth => (IsLandscape ? LongSide : ShortSide) - LeftMargin - RightMargin;

    /// <summary>A field with the value that it shows until Word updates it.</summary>
    public static string Field(string code, string shown) => $"{FieldStart(code)}{Text(shown)}{FieldEnd}";

    public static string Text(string text, string properties = "") =>
        $"<w:r>{(properties.Length == 0 ? "" : $"<w:rPr>{properties}</w:rPr>")}<w:t xml:space='preserve'>{Escape(text).Replace("\r", "").Replace("\n", "</w:t><w:br/><w:t xml:space='preserve'>")}</w:t></w:r>";

    public static string Styled(string style, string runs, string properties = "") =>
        $"<w:p><w:pPr><w:pStyle w:val='{style}'/>{properties}</w:pPr>{runs}</w:p>";

    private static string FieldEnd => "<w:r><w:fldChar w:fldCharType='end'/></w:r>";

    public void Write(params IEnumerable<Block?> blocks)
    {
        foreach (var block in blocks)
        {
            xml.Write(
                block switch
                {
                    Heading heading => Styled(
                        $"Heading{heading.Level}",
                        Text(heading.Text) + (heading.Badge is null ? "" : Text(" — ") + Inline(heading.Badge))
                    ),
                    Paragraph { Tone: Tone.Blank } blank => Styled(
                        "BodyText",
                        Lead(blank) + Inline(new(blank.Text) { IsBlank = true })
                    ),
                    Paragraph paragraph => Styled(
                        paragraph.Tone switch
                        {
                            Tone.Note => "Note",
                            Tone.Warning => "Warning",
                            _ => "BodyText",
                        },
                        Lead(paragraph) + Text(paragraph.Text)
                    ),
                    Bullets bullets => string.Concat(bullets.Items.Select(item => Styled("ListBullet", Text(item)))),
                    Facts { AreShort: true } facts => Grid(
                        "ReportTable",
                        [6, 4, 6, 4],
                        null,
                        Pairs(
                            facts.Items,
                            fact => [Cell(fact.Name, style: "TableLabel"), Cell(fact.Value)],
                            [Cell(""), Cell("")]
                        )
                    ),
                    Facts facts => Grid(
                        "ReportTable",
                        [9, 11],
                        null,
                        facts.Items.Select(fact => new[] { Cell(fact.Name), Cell(fact.Value) })
                    ),
                    Table table => Grid(
                        "ReportTable",
                        [.. table.Columns.Select(column => column.Share)],
                        [.. table.Columns.Select(column => Cell(column.Title, column.IsNumber, "TableHeading"))],
                        table.Rows.Select(row =>
                            row.Select((entry, index) => Cell(entry, table.Columns[index].IsNumber)).ToArray()
                        )
                    ),
                    Calculation calculation => Grid("CalculationTable", [13, 7], null, calculation.Lines.Select(Line)),
                    Gallery gallery when gallery.Figures.Any(figure => figure.Sketch?.IsWide == true) => string.Concat(
                        gallery.Figures.Select(figure => Framed(figure).Paragraphs)
                    ),
                    Gallery gallery => Grid(
                        "TableNormal",
                        [1, 1],
                        null,
                        Pairs(gallery.Figures, figure => [Framed(figure)], [Cell("")])
                    ),
                    _ => "",
                }
            );
        }
    }

    /// <summary>A heading of the first level, which the contents lead to.</summary>
    public void Chapter(int number, string title, bool startsPage) =>
        xml.Write(
            Styled(
                "Heading1",
                $"<w:bookmarkStart w:id='{number}' w:name='_Toc{number}'/>{Text(title)}<w:bookmarkEnd w:id='{number}'/>",
                startsPage ? "<w:pageBreakBefore/>" : ""
            )
        );

    /// <summary>Page numbers depend on the fonts at hand; the word processor adds them when the field is updated.</summary>
    public void Contents(IReadOnlyList<string> titles)
    {
        for (var number = 1; number <= titles.Count; number++)
        {
            var entry =
                $"<w:hyperlink w:anchor='_Toc{number}'>{Text($"{number}")}<w:r><w:tab/></w:r>{Text(titles[number - 1])}</w:hyperlink>";
            xml.Write(
                Styled(
                    "TOC1",
                    (number == 1 ? FieldStart("TOC \\o \"1-1\" \\h") : "")
                        + entry
                        + (number == titles.Count ? FieldEnd : "")
                )
            );
        }
    }

    /// <summary>Sets the paper of all that was written since the last call.</summary>
    public void EndSection(bool isLast = false)
    {
        var size = IsLandscape
            ? $"w:w='{LongSide}' w:h='{ShortSide}' w:orient='landscape'"
            : $"w:w='{ShortSide}' w:h='{LongSide}'";
        var section =
            $"<w:sectPr><w:footerReference w:type='default' r:id='{DocxReport.FooterLink}'/><w:pgSz {size}/>"
            + $"<w:pgMar w:top='{EndMargin}' w:right='{RightMargin}' w:bottom='{EndMargin}' w:left='{LeftMargin}' w:header='567' w:footer='567' w:gutter='0'/></w:sectPr>";
        xml.Write(isLast ? section : Styled("AfterTable", "", section));
    }

    private static string FieldStart(string code) =>
        $"<w:r><w:fldChar w:fldCharType='begin'/></w:r><w:r><w:instrText xml:space='preserve'> {code} </w:instrText></w:r><w:r><w:fldChar w:fldCharType='separate'/></w:r>";

    private static string Lead(Paragraph paragraph) =>
        paragraph.Lead is null ? "" : Text(paragraph.Lead + " ", "<w:rStyle w:val='Strong'/>");

    private static string Inline(Entry entry) =>
        entry switch
        {
            { IsBlank: true } =>
                $"<w:sdt><w:sdtPr><w:temporary/><w:showingPlcHdr/></w:sdtPr><w:sdtContent>{Text($"[{entry.Text}]", "<w:rStyle w:val='PlaceholderText'/>")}</w:sdtContent></w:sdt>",
            { Fails: true } => Text(entry.Text, "<w:rStyle w:val='Failed'/>"),
            { Category: { } category } => Text(
                $"\u00A0{entry.Text}\u00A0",
                $"<w:b/><w:color w:val='{Palette.InkOn(category)}'/>{Shade(category)}"
            ),
            _ => Text(entry.Text),
        };

    private static string Shade(Category category) =>
        $"<w:shd w:val='clear' w:color='auto' w:fill='{Palette.Fill(category)}'/>";

    private static TableCell Cell(Entry entry, bool isNumber = false, string style = "TableText") =>
        entry.Category is { } category
            ? new(
                Styled(
                    style,
                    Text(entry.Text, $"<w:b/><w:color w:val='{Palette.InkOn(category)}'/>"),
                    entry.Text.Length < 4 ? "<w:jc w:val='center'/>" : ""
                ),
                Shade(category)
            )
            : new(Styled(style, Inline(entry), isNumber ? "<w:jc w:val='right'/>" : ""));

    private static TableCell[] Line(CalculationLine line) =>
        [
            new(
                Styled(
                    "Formula",
                    string.Concat(
                        line.Formula.Select(run =>
                            Text(
                                run.Text,
                                run.IsSubscript ? "<w:vertAlign w:val='subscript'/>"
                                    : run.IsResult ? "<w:b/>"
                                    : ""
                            )
                        )
                    )
                )
            ),
            new(
                Styled(
                    "Source",
                    Text(line.Source ?? "")
                        + (
                            line.Mark is null
                                ? ""
                                : Text(line.Source is null ? "" : " ")
                                    + Text(line.Mark.Replace(' ', '\u00A0'), "<w:rStyle w:val='FormulaMark'/>")
                        )
                )
            ),
        ];

    private static IEnumerable<TableCell[]> Pairs<T>(
        IReadOnlyList<T> items,
        Func<T, TableCell[]> cells,
        TableCell[] filler
    )
    {
        for (var first = 0; first < items.Count; first += 2)
        {
            yield return [.. cells(items[first]), .. first + 1 < items.Count ? cells(items[first + 1]) : filler];
        }
    }

    private TableCell Framed(Figure figure)
    {
        var word = say["Figure", "Рисунок"];
        var number = Field($"SEQ {word} \\* ARABIC", (++figures).ToString(CultureInfo.InvariantCulture));
        return new(
            Styled("Figure", drawings.Run(figure, figure.Sketch?.IsWide == true ? TextWidth : (TextWidth / 2) - 120))
                + Styled("Caption", Text(word + " ") + number + Text($" — {figure.Caption}"))
        );
    }

    /// <summary>Writes the rows as they come, since a defect schedule may have thousands, and returns what follows the table.</summary>
    private string Grid(string style, double[] shares, TableCell[]? header, IEnumerable<TableCell[]> rows)
    {
        var widths = shares.Select(share => (int)(TextWidth * share / shares.Sum())).ToArray();
        void Row(TableCell[] cells, string properties)
        {
            xml.Write($"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>");
            for (var index = 0; index < cells.Length; index++)
            {
                xml.Write(
                    $"<w:tc><w:tcPr><w:tcW w:w='{widths[index]}' w:type='dxa'/>{cells[index].Properties}</w:tcPr>"
                );
                xml.Write(cells[index].Paragraphs);
                xml.Write("</w:tc>");
            }

            xml.Write("</w:tr>");
        }

        xml.Write(
            $"<w:tbl><w:tblPr><w:tblStyle w:val='{style}'/><w:tblW w:w='{widths.Sum()}' w:type='dxa'/><w:tblLayout w:type='fixed'/><w:tblLook w:val='{(header is null ? "0600" : "0620")}'/></w:tblPr>"
        );
        xml.Write($"<w:tblGrid>{string.Concat(widths.Select(width => $"<w:gridCol w:w='{width}'/>"))}</w:tblGrid>");
        if (header is not null)
        {
            Row(header, "<w:tblHeader/>");
        }

        foreach (var row in rows)
        {
            Row(row, "");
        }

        // Without a paragraph between them, Word joins two tables into one.
        return "</w:tbl>" + Styled("AfterTable", "");
    }

    private sealed record TableCell(string Paragraphs, string Properties = "");
}
