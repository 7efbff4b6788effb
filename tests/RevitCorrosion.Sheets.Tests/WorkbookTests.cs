namespace RevitCorrosion.Sheets.Tests;

public class WorkbookTests : SheetTest
{
    private static readonly string LegacyWorkbook = Path.Combine(
        Folders.Repository,
        "tests",
        "RevitCorrosion.Sheets.Tests",
        "survey.xls"
    );

    [Theory]
    [InlineData("section_loss_pct", "<c s='1'><v>0.07</v></c>", "section_loss_pct=7")]
    [InlineData("section_loss_pct", "<c s='3'><v>7</v></c>", "section_loss_pct=7")]
    [InlineData("corrosion_depth_mm", "<c s='1'><v>0.07</v></c>", "!corrosion_depth_mm")]
    [InlineData("corrosion_depth_mm", "<c s='2'><v>45778</v></c>", "!corrosion_depth_mm")]
    [InlineData("survey_date", "<c s='2'><v>45730.5</v></c>", "survey_date=2025-03-14")]
    [InlineData("survey_date", "<c><v>45730</v></c>", "survey_date=2025-03-14")]
    [InlineData("defects", "<c><v>1.5</v></c>", "defects=delamination")]
    [InlineData("defects", "<c><v>1.1</v></c>", "!defects")]
    [InlineData("thickness_mm", "<c><v>7.125</v></c>", "thickness_mm=7.125")]
    [InlineData("n_kn", "<c><f>A1*2</f><v>1.25</v></c>", "n_kn=1.25")]
    [InlineData("n_kn", "<c><f>A1*2</f></c>", "!n_kn")]
    [InlineData("n_kn", "<c><f>A1*2</f><v/></c>", "!n_kn")]
    [InlineData("n_kn", "<c t='str'><f>IF(A1,1,\"\")</f><v></v></c>", "")]
    [InlineData("n_kn", "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "!n_kn")]
    [InlineData(
        "note",
        "<c t='inlineStr'><is><r><t>a</t></r><r><t xml:space='preserve'> </t></r><r><t>b</t></r><rPh><t>c</t></rPh></is></c>",
        "note=a b"
    )]
    public void A_cell_is_read_by_its_type_and_format(string key, string cell, string expected) =>
        Assert.Equal(
            expected,
            Digest(SurveyReader.Read(Workbook(Rows($"mark|{key}", $"K1|{cell}"))).Rows).Replace("mark=K1", "").Trim()
        );

    [Fact]
    public void Merged_headings_and_marks_hold_for_all_their_cells()
    {
        var data = SurveyReader.Read(
            Workbook(
                Rows("Усилия в колоннах|||", "Марка|Усилия, тс||", "|N|Q|Mx, кН·м", "К1|100|10|5", "|200||")
                    + "<mergeCells><mergeCell ref='A1:D1'/><mergeCell ref='A2:A3'/><mergeCell ref='B2:C2'/><mergeCell ref='A4:A5'/></mergeCells>"
            )
        );
        Assert.Equal("mark=К1 mx_knm=5 n_kn=980.665 q_kn=98.0665 / mark=К1 n_kn=1961.33", Digest(data.Rows));
        Assert.Empty(data.Problems);
    }

    [Fact]
    public void Every_visible_sheet_with_a_table_is_read_and_the_others_are_named()
    {
        var data = SurveyReader.Read(
            Workbook(
                Rows("Cover page"),
                Rows("mark|n_kn", "K1|5"),
                "<!--hidden-->" + Rows("mark|n_kn", "K2|5"),
                Rows("mark|q_kn", "K3|x"),
                ""
            )
        );
        Assert.Equal("mark=K1 n_kn=5 / mark=K3 !q_kn", Digest(data.Rows));
        Assert.Equal(new RowSource("survey.xlsx", "Sheet4", 2), data.Rows[1].Source);
        Assert.Equal(
            [("sheet-skipped", "Sheet1"), ("hidden-sheet", "Sheet3")],
            data.Problems.Select(problem => (problem.Code, problem.Source!.Sheet!))
        );
    }

    [Fact]
    public void A_mark_that_became_a_date_is_pointed_out() =>
        Assert.Equal(
            "name-as-date",
            Assert.Single(SurveyReader.Read(Workbook(Rows("mark|n_kn", "<c s='2'><v>45689</v></c>|5"))).Problems).Code
        );

    // LibreOffice saved survey.xls from a sheet with a title, a percentage, a date, =50*2 and =1/0.
    [Fact]
    public void A_legacy_workbook_is_read_and_its_error_cell_is_not_taken_for_an_empty_one() =>
        Assert.Equal(
            "mark=К1 n_kn=980.665 section_loss_pct=12 survey_date=2025-03-14 / mark=К2 section_loss_pct=0 !n_kn",
            Digest(SurveyReader.Read(LegacyWorkbook).Rows)
        );

    [Fact]
    public void A_workbook_cut_short_is_refused()
    {
        foreach (
            var bytes in new[]
            {
                File.ReadAllBytes(Workbook(Rows("mark|n_kn", "K1|5"))),
                File.ReadAllBytes(LegacyWorkbook),
            }
        )
        {
            Assert.Equal(
                "damaged-file",
                Assert.Throws<InputException>(() => SurveyReader.Read(Save(bytes[..(bytes.Length / 2)]))).Problem.Code
            );
        }
    }

    [Fact]
    public void Deep_nesting_and_a_far_column_are_past_the_limits()
    {
        string[] sheets = [string.Concat(Enumerable.Repeat("<a>", 99)), Rows("mark|n_kn", "<c r='XFD2'><v>1</v></c>")];
        Assert.All(sheets, sheet =>
            Assert.Equal(
                "too-large",
                Assert.Throws<InputException>(() => SurveyReader.Read(Workbook(sheet))).Problem.Code
            )
        );
    }

    [Fact]
    public void A_workbook_that_would_unzip_past_the_limit_is_refused_unread()
    {
        var bytes = File.ReadAllBytes(Workbook(Rows("mark|n_kn")));
        BitConverter.GetBytes(2_000_000_000).CopyTo(bytes, bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        Assert.Contains("when unzipped", Assert.Throws<InputException>(() => SurveyReader.Read(Save(bytes))).Message);
    }

    [Fact]
    public void A_file_past_the_size_limit_is_refused_unread()
    {
        var path = Save([]);
        using (var stream = File.OpenWrite(path))
        {
            stream.SetLength(201L << 20);
        }

        Assert.Contains("200 MB", Assert.Throws<InputException>(() => SurveyReader.Read(path)).Message);
    }
}
