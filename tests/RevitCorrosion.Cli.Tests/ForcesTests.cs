namespace RevitCorrosion.Cli.Tests;

public class ForcesTests
{
    private static readonly string[] Lira =
    [
        .. "nodes forces elements".Split(' ').Select(name => Tool.Sample($"lira/{name}.csv")),
    ];

    /// <summary>The utilisations are those of the same forces typed by hand, as the reference gives them.</summary>
    [ReferenceTheory]
    [InlineData("f01-scad-tonnes-in-title.csv", "", "1", 1.71)]
    [InlineData("f02-tonnes-with-full-stop.csv", "", "1", 1.71)]
    [InlineData("f03-scad-station-column.csv", "", "1", 1.71)]
    [InlineData("f04-scad-rsu.csv", "", "1", 1.71)]
    [InlineData("f05-load-cases.csv", "", "1", null)]
    [InlineData("f05-load-cases.csv", "", "1", 1.74, "--combine", "1+2+3")]
    [InlineData("f06-sap-units-row.txt", "", "1", 1.71)]
    [InlineData("f07-station-in-metres.csv", "", "1", 0.74, "--default", "sway=none")]
    [InlineData("f08-plane-frame-my.csv", "-beams", "1", 0.63, "--default", "bearing_stiffeners=yes")]
    [InlineData("f08-plane-frame-my.csv", "-beams", "2", 1.46)]
    [InlineData("f09-weak-moment-m2.csv", "", "1", 1.27)]
    [InlineData("f10-nmin-mmin.csv", "", "1", 2.02)]
    [InlineData("f11-envelope.csv", "", "1", 1.29)]
    [InlineData("f12-robot-sign.csv", "", "1", 1.31)]
    [InlineData("f13-lira-normative-renamed.xlsx", "-lira", "6", null)]
    [InlineData("../../forces/files/lira_rsu_design.xlsx", "-lira", "6", 1.75)]
    [InlineData("f14-beam-ends-only.csv", "-beams", "1", 1.41)]
    public void A_table_that_was_once_misread_gives_the_right_result(
        string file,
        string survey,
        string mark,
        double? utilisation,
        params string[] more
    )
    {
        var folder = Path.Combine(Folders.Reference, "faults", "sheets");
        string[] files =
        [
            "--survey",
            Path.Combine(folder, $"members{survey}.csv"),
            "--forces",
            Path.Combine(folder, file),
        ];

        var member = Tool.Run(["assess", .. files, "--compression-negative", "--json", .. more]).Member(mark);

        Assert.Equal(utilisation ?? 0, (double?)member["utilisation"] ?? 0, 0.01);
        Assert.Equal(utilisation is null, (string?)member["category"] == "not-assessed");
        Assert.Equal("imported", (string?)member["forces"]!["source"]);
    }

    [Fact]
    public void The_sample_from_LIRA_reaches_every_member_and_is_kept_in_the_assessed_model()
    {
        using var tool = new Tool();
        var survey = tool.Write("survey.csv", "mark,corrosion_depth_mm,sway", "C3,0.4,none");

        var run = Tool.Run([
            "assess",
            "--model",
            Tool.Sample("building.ifc"),
            "--survey",
            survey,
            .. Lira.SelectMany(path => new[] { "--forces", path }),
            "--json",
            "--out",
            tool.At("out"),
        ]);
        var again = Tool.Run("assess", "--model", tool.At("out/assessed.ifc"), "--json");

        Assert.Equal(0, run.Code);
        Assert.Contains("turned by 90° and shifted by 31.5; -12; -0.6 m", run.Error);
        Assert.All(run.Members, member => Assert.NotNull(member["forces"]));

        // C3's elements are turned by 90°: their Mz of 5.608 t·m is the column's strong moment.
        var turned = run.Member("C3")["forces"]!;
        Assert.Equal((-55, 0), (Math.Round((double)turned["mx_knm"]![0]!), (double)turned["my_knm"]![1]!));
        Assert.Equal(turned.ToJsonString(), again.Member("C3")["forces"]!.ToJsonString());
    }

    [ReferenceFact]
    public void An_IFC_analysis_model_brings_its_members_and_their_end_forces()
    {
        using var tool = new Tool();
        var file = Path.Combine(Folders.Reference, "faults", "ifc", "real", "portal_analysis_results");
        var expected = File.ReadLines(file + ".expected.csv").Skip(1).Select(line => line.Split(',')).ToList();

        var run = Tool.Run("assess", "--model", file + ".ifc", "--json", "--out", tool.At("out"));

        Assert.Equal((0, 3), (run.Code, run.Members.Count));
        Assert.All(expected.Zip(run.Members), each =>
        {
            var (cells, member) = each;
            double Expected(int column) =>
                double.Parse(cells[column], System.Globalization.CultureInfo.InvariantCulture);
            double Largest(string key) => member["forces"]![key]!.AsArray().Max(value => Math.Abs((double)value!));
            Assert.Equal(cells[..4], "guid kind material section".Split(' ').Select(key => (string?)member[key]));
            Near.Percent(Expected(5), (double?)member["area_mm2"], 1);
            Near.Percent(Expected(6), (double?)member["forces"]!["n_kn"]![1], 0.1);
            Near.Percent(
                Expected(7),
                Math.Abs(
                    (double)
                        member["forces"]!["mx_knm"]!
                            .AsArray()
                            .MinBy(value => Math.Abs(Math.Abs((double)value!) - Expected(7)))!
                ),
                0.1
            );
            Near.Percent(Expected(8), Largest("q_kn"), 0.1);
        });
    }

    [Fact]
    public void With_a_model_a_number_is_a_mark_only_on_request()
    {
        using var tool = new Tool();
        var model = tool.Write("m.ifc", File.ReadAllText(Tool.Sample("building.ifc")).Replace("'C1'", "'101'"));
        string[] arguments = ["assess", "--model", model, "--forces", Lira[1], "--json"];

        var unasked = Tool.Run(arguments);

        Assert.Null(unasked.Member("101")["forces"]);
        Assert.Contains(unasked.Problems, problem => (string?)problem["code"] == "numbers-like-marks");
        Assert.NotNull(Tool.Run([.. arguments, "--elements-are-marks"]).Member("101")["forces"]);
    }

    [Fact]
    public void The_command_says_what_it_understood_and_gives_the_rows()
    {
        var said = Tool.Run(["forces", .. Lira, "--lang", "ru"]);
        var json = Tool.Run("forces", Lira[1], "--json").Json;

        Assert.Contains("Программа: ЛИРА-САПР.", said.Output);
        Assert.Contains("у 72 из 72 пар сечений", said.Output);
        var row = json["rows"]![0]!;
        Assert.Equal(
            ("lira", "101", "design", 1),
            ((string?)json["program"], (string?)row["member"], (string?)row["kind"], (int)row["station"]!)
        );
        Assert.Equal(83.617 * 9.80665, (double)row["n_kn"]!, 0.001);
    }
}
