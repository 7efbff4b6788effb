using System.IO.Compression;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Addin.Tests;

/// <summary>A column under 2500 kN of one sign or the other: as a strut that can sway it fails.</summary>
public class QuestionTests : InRevit
{
    private const string Asked = "Which sign of N is compression?";
    private const string Stretched = "corrosion_depth_mm=0 | n_kn=-2500 | sway=both";

    [Fact]
    public void The_result_dialog_opens_with_the_question_and_one_setting_answers_it()
    {
        var column = Assessed(Stretched);

        Assert.StartsWith(Asked, Revit.Dialogs[^1].MainContent);
        Assert.Contains("“RC Sign of N (default)” under Manage > Project Information", Revit.Said);
        Assert.Equal(Seen.BlueGrey, column.Colour());

        Revit.Set("RC Sign of N (default)", "compression is positive");
        Revit.Assess();

        Assert.DoesNotContain(Asked, Revit.Said);
        Assert.Equal(Seen.Green, column.Colour());
    }

    [Fact]
    public void The_dialogs_of_the_other_commands_open_with_it_too()
    {
        var column = Model.Column("K1");
        Revit.Select(column);
        Action[] commands =
        [
            () => Revit.Import("mark,corrosion_depth_mm,sway\nK1,0.1,both"),
            () => Revit.Run<PrepareCommand>(),
            () => Revit.Run<ExplainCommand>(),
            () => Revit.Run<ExportCommand>(Path.Combine(Revit.Folder, "site.xlsx")),
            () => Revit.Run<ReportCommand>(Path.Combine(Revit.Folder, "report.html")),
        ];
        Revit.Run<PrepareCommand>();
        Revit.Type(column, Stretched);

        Assert.All(commands, run =>
        {
            run();
            Assert.StartsWith(Asked, Revit.Dialogs[^1].MainContent);
        });
    }

    [Fact]
    public void The_exported_sheet_opens_with_the_question_and_still_reads_back()
    {
        Assessed(Stretched);
        var path = Path.Combine(Revit.Folder, "site.xlsx");

        Revit.Run<ExportCommand>(path);

        using (var workbook = ZipFile.OpenRead(path))
        {
            string Part(string name) => new StreamReader(workbook.GetEntry(name)!.Open()).ReadToEnd();
            Assert.Contains("activeTab=\"1\"", Part("xl/workbook.xml"));
            Assert.Contains(Asked, Part("xl/worksheets/sheet2.xml"));
        }

        Assert.Empty(Assert.Single(SurveyReader.Read(path).Rows).Faults);
    }
}
