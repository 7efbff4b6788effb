using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using RevitCorrosion.Core.Checks;
using RevitCorrosion.Reports.Figures;
using Excel = DocumentFormat.OpenXml.Spreadsheet;
using Words = DocumentFormat.OpenXml.Wordprocessing;

namespace RevitCorrosion.Reports.Tests;

public class OfficeTests
{
    private const string Awkward = "=1+1 <w:p>&'\"\u0001";

    private static readonly Assessment Survey = Example.Survey with
    {
        Members =
        [
            .. Example.Survey.Members,
            .. Example.Assess($"mark={Awkward} | note={Awkward} | {Example.Steel} | corrosion_depth_mm=0.1").Members,
        ],
        Problems = [new(Severity.Error, "bad-value", Text.Verbatim(Awkward), new("survey.csv", null, 7), "n_kn")],
    };

    internal static IEnumerable<string> Faults(OpenXmlPackage package) =>
        new OpenXmlValidator(FileFormatVersions.Office2019)
            .Validate(package)
            .Select(error => $"{error.Description} {error.Path?.XPath}");

    [Theory]
    [InlineData(Language.English, "Defect schedule", "Section loss: 20\u00A0%")]
    [InlineData(Language.Russian, "Ведомость дефектов и повреждений", "Потеря сечения: 20\u00A0%")]
    public void The_conclusion_is_valid_and_has_its_schedule_figures_and_blanks(
        Language language,
        string schedule,
        string defect
    )
    {
        using var document = WordprocessingDocument.Open(
            new MemoryStream(
                Example.Bytes(DocxReport.Write, Survey, new() { Language = language, Building = Awkward })
            ),
            isEditable: false
        );
        Assert.Empty(Faults(document));

        var body = document.MainDocumentPart!.Document!.Body!;
        var heading = body.Elements<Words.Paragraph>()
            .Single(paragraph =>
                paragraph.ParagraphProperties?.ParagraphStyleId?.Val == "Heading1" && paragraph.InnerText == schedule
            );
        var rows = heading
            .NextSibling<Words.Table>()!
            .Elements<Words.TableRow>()
            .Skip(1)
            .Select(row => row.InnerText)
            .ToList();
        Assert.Contains(defect, rows[0]);
        Assert.Equal(5, rows.Count);
        Assert.DoesNotContain(rows, row => row.Contains("Sound") || row.Contains("Unseen"));
        Assert.Contains(Awkward.Replace('\u0001', '\uFFFD'), body.InnerText);
        Assert.NotEmpty(body.Descendants<Words.Drawing>());
        Assert.NotEmpty(body.Descendants<Words.ShowingPlaceholder>());

        var defined = document
            .MainDocumentPart.StyleDefinitionsPart!.Styles!.Elements<Words.Style>()
            .Select(style => style.StyleId!.Value)
            .ToHashSet();
        Assert.Subset(
            defined,
            body.Descendants()
                .Where(element => element.LocalName is "pStyle" or "rStyle" or "tblStyle")
                .Select(element => element.GetAttributes()[0].Value)
                .ToHashSet()
        );
    }

    [Fact]
    public void A_frame_is_drawn_across_the_page_at_one_scale_both_ways()
    {
        var square = new Series(Text.Verbatim("frame"), SeriesStyle.Limit, [new(0, 0), new(0, 6), new(6, 6)]);
        Plot[] plots =
        [
            new("frame.moments", Text.Verbatim("Moments"), Text.Verbatim("x"), Text.Verbatim("y"), [square]),
        ];
        var sketch = PlotSketch.Figures(plots, new(Language.English)).Single().Sketch!;
        var drawn = sketch.Strokes[2].Lines[0];
        Assert.True(sketch.IsWide);
        Assert.Equal(drawn[0].Y - drawn[1].Y, drawn[2].X - drawn[1].X, precision: 6);

        using var document = WordprocessingDocument.Open(
            new MemoryStream(Example.Bytes(DocxReport.Write, Example.Assess(), new() { Plots = plots })),
            isEditable: false
        );
        Assert.Empty(Faults(document));
    }

    [Fact]
    public void An_empty_survey_still_gives_valid_files()
    {
        using var document = WordprocessingDocument.Open(
            new MemoryStream(Example.Bytes(DocxReport.Write, Example.Assess())),
            isEditable: false
        );
        using var workbook = SpreadsheetDocument.Open(
            new MemoryStream(Example.Bytes(ResultsWorkbook.Write, Example.Assess())),
            isEditable: false
        );
        Assert.Empty(Faults(document).Concat(Faults(workbook)));
    }

    [Fact]
    public void The_workbook_has_numbers_as_numbers_colours_filters_and_no_formulas()
    {
        using var workbook = SpreadsheetDocument.Open(
            new MemoryStream(Example.Bytes(ResultsWorkbook.Write, Survey, new() { Language = Language.Russian })),
            isEditable: false
        );
        Assert.Empty(Faults(workbook));

        var sheets = Enumerable
            .Range(1, 3)
            .Select(number => ((WorksheetPart)workbook.WorkbookPart!.GetPartById($"rId{number}")).Worksheet!)
            .ToList();
        Assert.Equal(
            [7, Survey.Members.Sum(member => member.Checks.Count), 1],
            sheets.Select(sheet => sheet.Descendants<Excel.Row>().Count() - 1)
        );
        Assert.All(sheets, sheet =>
        {
            Assert.Single(sheet.Descendants<Excel.AutoFilter>());
            Assert.Equal(Excel.PaneStateValues.Frozen, sheet.Descendants<Excel.Pane>().Single().State!.Value);
            Assert.Empty(sheet.Descendants<Excel.CellFormula>());
        });

        Excel.Cell At(string address) =>
            sheets[0].Descendants<Excel.Cell>().Single(cell => cell.CellReference == address);
        var styles = workbook.WorkbookPart!.WorkbookStylesPart!.Stylesheet!;
        var format = (Excel.CellFormat)styles.CellFormats!.ElementAt((int)At("H2").StyleIndex!.Value);
        Assert.Contains("FFD22323", styles.Fills!.ElementAt((int)format.FillId!.Value).OuterXml);
        Assert.Null(At("I2").DataType);
        Assert.Equal(
            Survey.Members.Single(member => member.Mark == "Crushed").Utilisation,
            double.Parse(At("I2").InnerText, CultureInfo.InvariantCulture)
        );
    }
}
