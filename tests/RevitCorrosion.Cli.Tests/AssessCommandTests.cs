using System.Globalization;
using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Cli.Tests;

public sealed class AssessCommandTests : IDisposable
{
    private const string Header = "mark,kind,section,material,length_m,corrosion_depth_mm,n_kn";
    private static readonly string[] Sample =
    [
        "assess",
        "--model",
        Tool.Sample("building.ifc"),
        "--survey",
        Tool.Sample("survey.csv"),
    ];

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void The_sample_shows_every_category_and_writes_every_file()
    {
        var run = Tool.Run([.. Sample, "--json", "--out", tool.At("out")]);

        Assert.Equal(0, run.Code);
        Assert.Empty(run.Problems);
        Assert.Equal(
            Categories.All.Select(category => category.Key()).Order(),
            run.Members.Select(member => (string?)member["category"]).Distinct().Order()
        );
        Assert.Equal(
            ["assessed.ifc", "issues.bcf", "report.docx", "report.html", "results.json", "results.xlsx"],
            Directory.GetFiles(tool.At("out")).Select(Path.GetFileName).Order()
        );
        Assert.Equal(run.Output, File.ReadAllText(tool.At("out/results.json")));
    }

    [Theory]
    [InlineData("cold.csv", "cold.tsniipsk")]
    [InlineData("impact.csv", "concrete.impact")]
    public void Each_methods_sample_runs(string name, string check)
    {
        var run = Tool.Run("assess", "--survey", Tool.Sample(name), "--json");

        Assert.Equal(0, run.Code);
        Assert.Contains(run.Members.SelectMany(member => member["checks"]!.AsArray()), each =>
            (string?)each!["id"] == check && each["utilisation"] is not null
        );
    }

    [Fact]
    public void A_report_that_is_open_elsewhere_is_named_and_nothing_is_replaced()
    {
        Directory.CreateDirectory(tool.At("out"));
        var earlier = tool.Write("out/results.json", "earlier");
        using var open = File.Open(tool.Write("out/report.docx"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        var run = Tool.Run([.. Sample, "--json", "--out", tool.At("out")]);

        Assert.Equal((2, "file-locked"), (run.Code, (string?)run.Problems.Single()["code"]));
        Assert.Contains("report.docx", run.Error);
        Assert.Equal(["earlier"], File.ReadAllLines(earlier));
    }

    [Fact]
    public void A_folder_that_cannot_be_made_is_named()
    {
        var run = Tool.Run([.. Sample, "--json", "--out", Path.Combine(tool.Write("a-file"), "out")]);

        Assert.Equal((2, "cannot-write"), (run.Code, (string?)run.Problems.Single()["code"]));
    }

    [Fact]
    public void Bad_rows_are_named_and_the_good_ones_assessed()
    {
        var survey = tool.Write(
            "s.csv",
            Header,
            "K1,column,30К2,С245,4,0,500",
            "K2,column,30К2,С245,4,deep,500",
            "K3,column,99Я9,С245,4,0,500",
            "K4,column,30К2,С999,4,0,500"
        );
        var run = Tool.Run("assess", "--survey", survey, "--json");

        Assert.Equal(1, run.Code);
        Assert.Equal(
            ["normative", "not-assessed", "not-assessed", "not-assessed"],
            run.Members.Select(member => (string?)member["category"])
        );
        Assert.Equal(
            [(3, "corrosion_depth_mm"), (4, "section"), (5, "material")],
            run.Problems.Select(problem => ((int)problem["row"]!, (string?)problem["column"]))
        );
        Assert.All(run.Problems, problem => Assert.Contains("expected", (string?)problem["message"]));
        Assert.Contains("s.csv, row 3", run.Error);
    }

    [Theory]
    [InlineData("assess")]
    [InlineData("assess", "--survey", "missing.csv")]
    [InlineData("assess", "--model", "missing.ifc")]
    [InlineData("assess", "--survey", "missing.csv", "--limit", "emergency_utilisation=high")]
    [InlineData("assess", "--survey", "missing.csv", "--default", "corrosion_depth_mm=0")]
    [InlineData("members", "missing.ifc")]
    public void When_nothing_can_be_done_the_code_is_2_and_the_output_is_still_json(params string[] args)
    {
        var run = Tool.Run([.. args, "--json"]);

        Assert.Equal((2, "error"), (run.Code, (string?)Assert.Single(run.Problems)["severity"]));
        Assert.DoesNotContain("   at ", run.Error);
        Assert.NotEqual("internal-error", (string?)run.Problems[0]["code"]);
    }

    [Fact]
    public void A_misused_option_gives_code_2_and_leaves_the_output_empty()
    {
        var run = Tool.Run("assess", "--lang", "de");

        Assert.Equal((2, ""), (run.Code, run.Output));
        Assert.Contains("'ru'", run.Error);
    }

    [Fact]
    public void The_sign_switch_turns_the_table_of_forces_and_its_absence_is_warned_of()
    {
        var survey = tool.Write(
            "s.csv",
            Header,
            "K1,column,I 400x200x10x20,С245,4,0,",
            "K2,column,I 400x200x10x20,С245,4,0,"
        );
        string[] args =
        [
            "assess",
            "--json",
            "--survey",
            survey,
            "--forces",
            tool.Write("f.csv", "mark,combination,n_kn", "K1,1,-500", "K1,2,-1000", "K2,1,-500"),
            "--default",
            "sway=none",
        ];
        var (plain, switched) = (Tool.Run(args), Tool.Run([.. args, "--compression-negative"]));

        // φy = 0.5897 at λ̄ = 2.846, by table Д.1.
        Near.Percent(1e6 / (0.5897 * 11600 * 240), (double?)switched.Member("K1")["utilisation"], 0.3);
        Assert.Empty(switched.Problems);
        Assert.Equal("columns-in-tension", (string?)Assert.Single(plain.Problems)["code"]);
    }

    [Fact]
    public void Defaults_and_limits_come_from_the_options()
    {
        var survey = tool.Write("s.csv", Header, "K1,column,I 400x200x10x20,Сталь,4,1,-1000");
        var member = Tool.Run(
                "assess",
                "--json",
                "--survey",
                survey,
                "--default-steel",
                "С245",
                "--default",
                "year_built=1925",
                "--limit",
                "emergency_steel_loss_pct=10"
            )
            .Member("K1");

        Near.Percent(1e6 / 10024 / (245 / 1.2), (double?)member["utilisation"], 0.01);
        Assert.Equal("emergency", (string?)member["category"]);
    }

    [Fact]
    public void The_summary_has_colour_only_when_asked_and_prints_marks_as_text()
    {
        string[] args =
        [
            "assess",
            "--lang",
            "ru",
            "--survey",
            tool.Write("s.csv", Header, "[red]K1\u001b[2J,column,30К2,С245,4,3,500"),
        ];
        var plain = Tool.Run(args).Output;

        Assert.Contains("[red]K1", plain);
        Assert.Contains("аварийное", plain);
        Assert.DoesNotContain('\u001b', plain);
        Assert.Contains("\u001b[", Tool.Run(hasColour: true, args).Output, StringComparison.Ordinal);
        Assert.Equal([tool.At("s.csv")], Directory.GetFileSystemEntries(tool.At("")));
    }

    [Fact]
    public void Results_do_not_depend_on_the_locale()
    {
        var (expected, own) = (Tool.Run([.. Sample, "--json"]).Output, CultureInfo.CurrentCulture);
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (
            odd.NumberFormat.NumberDecimalSeparator,
            odd.NumberFormat.NumberGroupSeparator,
            odd.NumberFormat.NegativeSign
        ) = (",", ".", "−");
        CultureInfo.CurrentCulture = odd;
        try
        {
            Assert.Equal(expected, Tool.Run([.. Sample, "--json"]).Output);
        }
        finally
        {
            CultureInfo.CurrentCulture = own;
        }
    }

    [Fact]
    public void A_template_round_trips_and_does_not_replace_a_filled_survey()
    {
        Assert.Equal(
            0,
            Tool.Run(
                "template",
                "--model",
                Tool.Sample("building.ifc"),
                "--out",
                tool.At("s.xlsx"),
                "--lang",
                "ru"
            ).Code
        );
        var run = Tool.Run("assess", "--json", "--model", Tool.Sample("building.ifc"), "--survey", tool.At("s.xlsx"));
        var filled = tool.Write("filled.xlsx", Header, "K1,column,30К2,С245,4,0,500");

        Assert.Equal(Tool.Run("assess", "--json", "--model", Tool.Sample("building.ifc")).Output, run.Output);
        Assert.Equal(2, Tool.Run("template", "--out", filled).Code);
        Assert.StartsWith(Header, File.ReadAllText(filled));
    }

    [ReferenceFact]
    public void Every_steel_member_of_a_real_Revit_export_gets_a_capacity_and_a_category()
    {
        var model = Path.Combine(Folders.Reference, "ifc", "files", "revit2021_2x3_example.ifc");
        var guids = Tool.Run("members", model, "--json").Members.Select(member => $"{member["guid"]},0.5");
        var run = Tool.Run(
            "assess",
            "--json",
            "--model",
            model,
            "--survey",
            tool.Write("s.csv", ["guid,corrosion_depth_mm", .. guids])
        );
        static bool IsSteel(System.Text.Json.Nodes.JsonNode member) =>
            ((string)member["material"]!).Contains("Steel", StringComparison.Ordinal);
        var steel = run.Members.FindAll(IsSteel);

        Assert.Equal((0, 85), (run.Code, run.Members.Count));
        Assert.NotEmpty(steel);
        Assert.All(steel, member => Assert.InRange((double)member["residual_capacity"]!, 0.5, 0.99));
        Assert.All(steel, member => Assert.Matches("^(serviceable|limited|emergency)$", (string?)member["category"]));
        Assert.All(run.Members.Where(member => !IsSteel(member)), member =>
            Assert.Equal("not-assessed", (string?)member["category"])
        );
    }
}
