using Autodesk.Revit.UI;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Addin.Tests;

public class ImportTests : InRevit
{
    [Fact]
    public void The_preview_tells_what_is_matched_changed_and_rejected_before_anything_is_written()
    {
        Assessed("section_loss_pct=2 | survey_date=2026-05-01");
        Array.ForEach(["K2", "K3", "K3"], mark => Model.Column(mark));
        var (before, path) = (Document.Snapshot(), Path.Combine(Revit.Folder, "site.csv"));
        File.WriteAllText(
            path,
            "mark,survey_date,section_loss_pct\nK1,2026-05-01,9\nK2,2026-05-01,1\nK3,2026-05-01,40\nK9,2026-05-01,1"
        );

        Assert.Equal(Result.Cancelled, Revit.Run<ImportCommand>(path));

        Assert.Equal(before, Document.Snapshot());
        Assert.Contains("Rows: 4. Matched: 2. Rejected: 2.", Revit.Said);
        Assert.Matches("K1.*Section loss 2 % → .*Section loss 9 %", Revit.Said);
        Assert.Contains("Members that get new data: 3", Revit.Said);
        Assert.Contains("while something said of them is unread: 2", Revit.Said);
        Assert.Matches("row 4.*K3 is ambiguous", Revit.Said);
        Assert.Matches("row 5.*No member matches K9", Revit.Said);
    }

    [Fact]
    public void Rows_find_their_members_by_GUID_by_id_and_by_mark_with_grid()
    {
        Model.Grid("A", -1000, 0, 30000, 0);
        var columns = Enumerable
            .Range(0, 4)
            .Select(i =>
            {
                Model.Grid($"{i + 1}", 6000 * i, -1000, 6000 * i, 1000);
                return Model.Column("K1", x: 6000 * i);
            })
            .ToList();

        Revit.Import(
            $"guid,element_id,mark,level,grid,section_loss_pct\n{columns[0].UniqueId},,,,,1\n,{columns[1].Id},,,,2\n,,K1,Ground,3-A,3\n,,K1,Ground,,4"
        );

        Assert.Equal([1, 2, 3, null], columns.Select(column => column.Number(Fields.SectionLoss)));
    }

    [Fact]
    public void An_exported_sheet_comes_back_filled_in_without_freezing_the_models_data()
    {
        var column = Assessed("section_loss_pct=2 | survey_date=2020-01-01 | mu_x=2");
        var path = Path.Combine(Revit.Folder, "sheet.xlsx");
        Revit.Run<ExportCommand>(path);
        var row = Assert.Single(SurveyReader.Read(path).Rows);
        Assert.Equal(
            (column.UniqueId, "K1", 4, 2, false),
            (
                row.Words(Fields.GlobalId),
                row.Words(Fields.Mark),
                row.Number(Fields.Length),
                row.Number(Fields.MuX),
                row.IsSurveyed
            )
        );
        Revit.Run<ImportCommand>(path, "Import");
        Assert.Contains("changes nothing", Revit.Said);

        SurveyTemplate.Write(path, [row.With(Fields.SectionLoss, 9.0)], Language.English);
        Revit.Run<ImportCommand>(path, "Import");

        Assert.Equal(
            (9, null, null),
            (column.Number(Fields.SectionLoss), column.Number(Fields.Length), column.Words(Fields.Section))
        );
        Assert.Equal(("2026-07-01", "earlier surveys: 1"), (column.Words(Fields.SurveyDate), column.StoredRows()));
    }

    [Fact]
    public void The_worst_of_several_spots_and_combinations_governs()
    {
        Element[] columns = [Model.Column("K1"), Model.Column("K2")];
        Revit.Import("mark,section_loss_pct,sway\nK1,1,none\nK1,8,none\nK2,8,none");
        Revit.Import("mark,combination,n_kn\nK1,1,300\nK1,2,1200\nK2,2,1200", name: "forces.csv");

        Revit.Assess();

        Assert.Equal(columns[1].Number(Fields.Utilisation), Assert.NotNull(columns[0].Number(Fields.Utilisation)));
        Assert.Equal("more spots: 1; combinations: 2", columns[0].StoredRows());
    }

    [Theory]
    [InlineData("Import, replacing", Seen.Yellow)]
    [InlineData("Import, adding", Seen.Red)]
    public void The_user_says_whether_readings_of_the_same_date_correct_or_add(string answer, string colour)
    {
        var column = Assessed("section_loss_pct=30 | survey_date=2026-05-01");

        Revit.Import("mark,survey_date,section_loss_pct\nK1,2026-05-01,2", answer);
        Revit.Assess();

        Assert.Equal(colour, column.Colour());
    }

    [Fact]
    public void A_rejected_row_stops_its_member_until_it_is_corrected()
    {
        var column = Model.Column("K1");
        Revit.Import("mark,section_loss_pct\nK1,0\nK1,lots");
        Revit.Import("mark,n_kn\nK1,100", name: "forces.csv");
        Revit.Assess();
        Assert.Equal(Seen.BlueGrey, column.Colour());
        Assert.Contains("survey.csv, row 3", column.Words(Fields.Reason));

        Revit.Import("mark,section_loss_pct\nK1,0\nK1,30", name: "corrected.csv");
        Revit.Assess();

        Assert.Equal((Seen.Red, "more spots: 1"), (column.Colour(), column.StoredRows()));
    }

    [Theory]
    [InlineData(
        "section_loss_pct,n_kn\nK1,2026-03-01,4o,100",
        "n_kn\nK1,,100",
        "section_loss_pct,n_kn\nK1,2026-03-01,0,100"
    )]
    [InlineData(
        "section_loss_pct\nK1,2026-03-01,4o",
        "section_loss_pct\nK1,2010-03-01,0",
        "section_loss_pct\nK1,2026-03-01,0"
    )]
    [InlineData("n_kn\nK1,,5ooo", "section_loss_pct\nK1,2026-03-01,0", "n_kn\nK1,,100")]
    [InlineData("mu_x\nK1,,two", "section_loss_pct\nK1,2026-03-01,0", "mu_x\nK1,,1")]
    public void A_rejected_row_is_not_cleared_by_a_file_of_other_data(string rejected, string other, string corrected)
    {
        const string Header = "mark,survey_date,";
        var column = Assessed("section_loss_pct=0 | survey_date=2020-03-01");
        Revit.Import(Header + rejected);

        Revit.Import(Header + other, name: "other.csv");
        Revit.Assess();
        Assert.Equal(Seen.BlueGrey, column.Colour());

        Revit.Import(Header + corrected, name: "corrected.csv");
        Revit.Assess();
        Assert.Equal(Seen.Green, column.Colour());
    }

    [Theory]
    [InlineData("Compression", 500)]
    [InlineData("Tension", -500)]
    public void The_user_says_what_negative_forces_mean(string answer, double expected)
    {
        var (column, path) = (Model.Column("K1"), Path.Combine(Revit.Folder, "forces.csv"));
        File.WriteAllText(path, "mark,n_kn\nK1,-500");

        Revit.Run<ImportCommand>(path, answer, "Import");

        Near.Percent(expected * 3280.84, column.Number(Fields.N), 1e-3);
    }

    [Fact]
    public void Forces_that_come_later_reach_spots_that_were_imported_with_their_own()
    {
        Element[] columns = [Model.Column("K1"), Model.Column("K2")];
        Revit.Import("mark,section_loss_pct,n_kn\nK1,1,100\nK1,2,100\nK2,1,100\nK2,2,100");

        Revit.Type(columns[0], "n_kn=9000");
        Revit.Import("mark,n_kn\nK2,9000", name: "forces.csv");
        Revit.Assess();

        Assert.All(columns, column => Assert.Equal(Seen.Red, column.Colour()));
    }

    [Fact]
    public void However_the_rows_are_mixed_the_stored_survey_gives_what_the_file_itself_gives()
    {
        var random = new Random(5);
        string Any(params string[] values) => values[random.Next(values.Length)];
        var columns = Enumerable.Range(0, 400).Select(i => Model.Column($"K{i}")).ToList();
        Model.Group([.. columns.Take(100)]);
        var csv =
            "mark,survey_date,section_loss_pct,n_kn,mu_y,note\n"
            + string.Concat(
                columns.SelectMany(
                    (_, i) =>
                        Enumerable
                            .Range(0, random.Next(1, 6))
                            .Select(_ =>
                                $"K{i},{Any("", "2020-01-01", "2026-01-01", "2026-01-01")},{Any("", "0", "3", "3", "12", "30")},{Any("", "", "600", "1500", "2400")},{Any("", "", "", "", "1.5", "2")},{Any("", "", "wet")}\n"
                            )
                )
            );

        Revit.Import(csv);
        Revit.Assess();

        var members = columns.Select(new Reading.ModelReader(Document).Read).Select(read => read.Member).ToList();
        var expected = Assessor
            .AssessAll(
                SurveyMatcher.Match(members, SurveyReader.Read(Path.Combine(Revit.Folder, "survey.csv")).Rows).Members,
                new()
            )
            .Members;
        Assert.All(expected.Zip(columns), each =>
        {
            // Where rows disagree on a length factor, the add-in may be stricter or reject a row, but never passes more.
            var (direct, stored) = (each.First.Category, Results.ResultValues.Shown(each.Second));
            var disagree =
                each.First.Survey.Rows.Select(row => row.Number(Fields.MuY)).OfType<double>().Distinct().Count() > 1;
            Assert.True(
                stored == direct || (disagree && (stored > direct || stored >= Category.NotAssessed)),
                $"{stored}, not {direct}: {string.Join(" / ", each.First.Survey.Rows.Select(Storage.Entry.Of))}"
            );
        });
        var before = Document.Snapshot().Split('\n');
        Revit.Import(csv);
        Assert.Empty(Document.Snapshot().Split('\n').Except(before));
    }

    [Fact]
    public void A_file_that_cannot_be_read_is_named()
    {
        Revit.Run<ImportCommand>(Path.Combine(Revit.Folder, "gone.xlsx"));

        Assert.Contains("gone.xlsx", Revit.Said);
    }

    [Fact]
    public void A_long_list_goes_to_a_file_that_the_dialog_links_to()
    {
        Model.Column("K1");

        Revit.Import("mark,section_loss_pct\n" + string.Concat(Enumerable.Range(2, 60).Select(i => $"X{i},1\n")));

        Assert.Contains("X61", File.ReadAllText(Revit.Dialogs[0].FooterText.Split('"')[1]));
    }

    [Fact]
    public void A_name_typed_without_its_extension_does_not_replace_a_filled_in_sheet_unasked()
    {
        Model.Column("K1");
        var name = Path.Combine(Revit.Folder, "site v1.2");
        File.WriteAllText(name + ".xlsx", "filled in");

        Revit.Run<ExportCommand>(name);
        Assert.Equal("filled in", File.ReadAllText(name + ".xlsx"));

        Revit.Run<ExportCommand>(name, "Replace");
        Assert.StartsWith("PK", File.ReadAllText(name + ".xlsx"));
    }
}
