using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;
using Field = RevitCorrosion.Core.Survey.Field;

namespace RevitCorrosion.Sheets.Tests;

public class TemplateTests : SheetTest
{
    private string Target => Path.Combine(Folder, "survey.xlsx");

    [Theory]
    [InlineData(Language.English)]
    [InlineData(Language.Russian)]
    public void Every_input_field_comes_back_unchanged(Language language)
    {
        SurveyRow[] rows =
        [
            new(Fields.Inputs.Select(field => new Core.Survey.Cell(field, Example(field)))),
            Typed.Row("mark=1-2 | note==1+1 <b> _x000A_ \"q\" | element_id=007"),
            Typed.Row("guid=0abc$_xyz"),
        ];
        SurveyTemplate.Write(Target, rows, language);
        var data = SurveyReader.Read(Target);
        Assert.Equal(Digest(rows), Digest(data.Rows));
        Assert.Empty(data.Problems);
    }

    [Fact]
    public void The_workbook_is_valid_with_lists_help_and_marks_as_text()
    {
        SurveyTemplate.Write(Target, [Typed.Row("mark==1+1")], Language.Russian);
        using var document = SpreadsheetDocument.Open(Target, isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));

        var book = document.WorkbookPart!;
        var survey = ((WorksheetPart)book.GetPartById("rId1")).Worksheet!;
        var markStyle = (CellFormat)
            book.WorkbookStylesPart!.Stylesheet!.CellFormats!.ElementAt(
                (int)survey.Descendants<Column>().First().Style!.Value
            );
        Assert.Equal(49u, markStyle.NumberFormatId!.Value);
        Assert.Empty(survey.Descendants<CellFormula>());
        Assert.Equal(
            Fields.Inputs.Count(field => field.Choices.Count > 0),
            survey.Descendants<DataValidation>().Count(rule => rule.Type! == DataValidationValues.List)
        );
        Assert.Contains(
            Fields.CorrosionDepth.Help.In(Language.Russian),
            ((WorksheetPart)book.GetPartById("rId2")).Worksheet!.InnerText
        );
    }

    [Fact]
    public void No_two_fields_share_a_name() =>
        Assert.All(Fields.All, field =>
            Assert.All(
                field
                    .Aliases.Append(field.Key)
                    .Append(field.Caption.In(Language.English))
                    .Append(field.Caption.In(Language.Russian)),
                name => Assert.Equal((name, field), (name, Tables.Headings.Read(name)?.Field))
            )
        );

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_nothing_else()
    {
        File.WriteAllText(Target, "old");
        var failure = Assert.Throws<InputException>(() => WholeFile.Write(Target, stream =>
            {
                stream.WriteByte(1);
                throw new IOException("The disk is full.");
            }));
        Assert.Contains("The disk is full.", failure.Message);
        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(Folder))));
    }

    [Fact]
    public void A_file_that_is_open_elsewhere_is_named_and_replaced_once_closed()
    {
        using (File.Open(Target, FileMode.Create, FileAccess.ReadWrite, FileShare.Read))
        {
            var problem = Assert
                .Throws<InputException>(() => SurveyTemplate.Write(Target, [], Language.English))
                .Problem;
            Assert.Equal(("file-locked", Target), (problem.Code, problem.Source!.File));
        }

        SurveyTemplate.Write(Target, [], Language.English);
        Assert.Equal("no-rows", Assert.Single(SurveyReader.Read(Target).Problems).Code);
    }

    private static object Example(Field field) =>
        field.Type switch
        {
            FieldType.Number => field.Min + ((field.Max - field.Min) / 7),
            FieldType.NumberList => new[] { field.Min + 1.125, field.Min + 0.8, field.Max },
            FieldType.Date => new DateTime(2025, 3, 4),
            FieldType.Choice => field.Choices[^1].Key,
            FieldType.ChoiceList => field.Choices.TakeLast(2).Select(choice => choice.Key).ToArray(),
            _ => $"Текст {field.Key}",
        };
}
