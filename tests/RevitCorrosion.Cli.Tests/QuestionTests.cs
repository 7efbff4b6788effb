using System.IO.Compression;

namespace RevitCorrosion.Cli.Tests;

/// <summary>A shop column at 0.83 with its top held, and at 1.37 free to sway (SP 16, formula 142).</summary>
public sealed class QuestionTests : IDisposable
{
    private const string Asked = "Can the frame sway? This settles 2 members.";

    private readonly Tool tool = new();
    private readonly string survey;

    public QuestionTests() =>
        survey = tool.Write(
            "shop.csv",
            "mark,kind,role,gamma_c,section,material,length_m,mu_y,corrosion_depth_mm,n_kn,mx_knm",
            "K1,column,column,1,30К1 ГОСТ 26020,С245,9,0.5,0,900,100",
            "K2,column,column,1,30К1 ГОСТ 26020,С245,9,0.5,0,900,100",
            "K3,column,column,1,30К1 ГОСТ 26020,С245,3,0.5,0,100,10"
        );

    [Fact]
    public void The_json_gives_the_range_and_the_question()
    {
        var run = Tool.Run("assess", "--json", "--survey", survey);

        var question = Assert.Single(run.Json["questions"]!.AsArray())!;
        Assert.Equal(
            ("sway", 2, Asked),
            ((string?)question["field"], (int?)question["members"], (string?)question["text"])
        );
        Assert.Equal("not-assessed", (string?)run.Member("K1")["category"]);
        Assert.Equal("""["normative","emergency"]""", run.Member("K1")["category_range"]!.ToJsonString());
        Assert.Equal("""["sway"]""", run.Member("K1")["open_questions"]!.ToJsonString());
        Assert.Equal("normative", (string?)run.Member("K3")["category"]);
        Assert.Null(run.Member("K3")["category_range"]);
    }

    [Theory]
    [InlineData("none", "normative", 0.83)]
    [InlineData("strong-axis", "emergency", 1.37)]
    public void One_setting_answers_for_the_whole_survey(string sway, string category, double utilisation)
    {
        var run = Tool.Run("assess", "--json", "--survey", survey, "--default", "sway=" + sway);

        Assert.Empty(run.Json["questions"]!.AsArray());
        Assert.Equal(category, (string?)run.Member("K2")["category"]);
        Near.Percent(utilisation, (double?)run.Member("K2")["utilisation"], 1);
    }

    [Fact]
    public void The_console_and_the_reports_open_with_the_question()
    {
        var run = Tool.Run("assess", "--survey", survey, "--out", tool.At("out"));

        Assert.StartsWith(Asked, run.Output);
        Assert.Contains("--default sway=none|", run.Output);
        var page = File.ReadAllText(tool.At("out/report.html"));
        Assert.InRange(
            page.IndexOf(Asked, StringComparison.Ordinal),
            1,
            page.IndexOf("id=\"tiles\"", StringComparison.Ordinal)
        );
        using var document = ZipFile.OpenRead(tool.At("out/report.docx"));
        using var body = new StreamReader(document.GetEntry("word/document.xml")!.Open());
        Assert.Contains(Asked, body.ReadToEnd());
    }

    public void Dispose() => tool.Dispose();
}
