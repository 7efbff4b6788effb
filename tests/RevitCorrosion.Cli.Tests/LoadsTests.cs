namespace RevitCorrosion.Cli.Tests;

public sealed class LoadsTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    /// <summary>G2 takes two triangles of floor, 6 m wide at their peak: M = 6·(3·1.1 + 1.5·1.3 + 5·1.2)·6²/12, and 2.2 kN·m of its own weight.</summary>
    [Fact]
    public void The_sample_is_assessed_from_readings_and_loads()
    {
        var run = Assess(Tool.Sample("loads.csv"), "--out", tool.At("out"));

        Assert.Equal(0, run.Code);
        Assert.All(run.Members, member => Assert.Equal("building", (string?)member["forces"]!["source"]));
        Near.Percent(204.7, (double)run.Member("G2")["forces"]!["mx_knm"]![1]!, 0.2);
        Assert.Equal((double)run.Json["loads"]!["applied_kn"]!, (double)run.Json["loads"]!["reactions_kn"]!, 0.01);
        Assert.Contains("Tributary areas and loads", File.ReadAllText(tool.At("out/report.html")));
        Assert.All(Tool.Run("assess", "--json", "--model", tool.At("out/assessed.ifc")).Members, member =>
            Assert.Null(member["forces"])
        );
    }

    [Fact]
    public void A_Russian_sheet_in_other_units_gives_the_same_loads()
    {
        var russian = tool.Write(
            "ru.csv",
            "Сбор нагрузок",
            "Уровень;Постоянная, кгс/м²;Полезная;Назначение;Снеговой район;Примечание",
            "level 2;152,96;5,0;;;цех",
            "Roof;81,58;;кровля;3;"
        );

        Near.Percent(
            (double)Assess(Tool.Sample("loads.csv")).Json["loads"]!["applied_kn"]!,
            (double)Assess(russian).Json["loads"]!["applied_kn"]!,
            0.01
        );
    }

    [Theory]
    [InlineData("Level 2,150,5,", "dead_kpa")]
    [InlineData("Level 2,1.5,-5,", "imposed_kpa")]
    [InlineData("Level 2,1.5,5,3", "plant_kpa")]
    [InlineData("Level 9,1.5,5,", "level")]
    public void A_row_that_is_not_understood_is_named_and_passes_nothing_under_it(string row, string column)
    {
        var run = Assess(tool.Write("loads.csv", "level,dead_kpa,imposed_kpa,plant_kpa", row, "Roof,1,0.7,"));

        Assert.Equal(1, run.Code);
        Assert.Contains(run.Problems, problem => (string?)problem["column"] == column && (int?)problem["row"] == 2);
        Assert.Equal("not-assessed", (string?)run.Member("B4")["category"]);
        Assert.Equal("normative", (string?)run.Member("B8")["category"]);
    }

    /// <summary>The sample's loads over 9.80665. A figure in the title is no unit of the table.</summary>
    [Theory]
    [InlineData("Нагрузки, т/м2", "", "0,153;0,51", "0,0816")]
    [InlineData("Нагрузки", ";тс/м²;тс/м²", "0,153;0,51", "0,0816")]
    [InlineData("Нагрузки (снег 150 кг/м2)", "", "1,5;5", "0,8")]
    public void A_unit_in_the_title_or_under_the_headings_is_read(string title, string units, string floor, string roof)
    {
        var sheet = tool.Write(
            "units.csv",
            title,
            "Уровень;Постоянная;Временная;Назначение;Снеговой район",
            units,
            $"Level 2;{floor};;",
            $"Roof;{roof};;кровля;3"
        );

        Near.Percent(204.7, (double)Assess(sheet).Member("G2")["forces"]!["mx_knm"]![1]!, 0.2);
    }

    [Theory]
    [InlineData("", "not-assessed")]
    [InlineData("0", "normative")]
    public void An_empty_imposed_load_is_not_zero(string imposed, string category)
    {
        var run = Assess(tool.Write("loads.csv", "level,dead_kpa,imposed_kpa", "Level 2,1.5," + imposed, "Roof,1,0.7"));

        Assert.Equal(category, (string?)run.Member("B4")["category"]);
        Assert.Equal("normative", (string?)run.Member("B8")["category"]);
    }

    /// <summary>B4 is sound, and fails under 14 kPa.</summary>
    [Fact]
    public void A_member_that_failed_under_the_loads_does_not_pass_without_them()
    {
        string? Again(string from, params string[] more) =>
            (string?)
                Tool.Run(["assess", "--json", "--model", tool.At(from + "/assessed.ifc"), .. more]).Member("B4")[
                    "category"
                ];
        var heavy = tool.Write("loads.csv", "level,dead_kpa,imposed_kpa", "Level 2,1.5,14", "Roof,1,0.7");

        Assert.Equal("emergency", (string?)Assess(heavy, "--out", tool.At("first")).Member("B4")["category"]);
        Assert.Equal("not-assessed", Again("first", "--out", tool.At("second")));
        Assert.Equal("not-assessed", Again("second"));
        Assert.Equal("normative", Again("second", "--loads", Tool.Sample("loads.csv"), "--default", "sway=none"));
    }

    [Fact]
    public void The_template_has_a_sheet_of_loads_that_must_be_filled_in()
    {
        Tool.Run("template", "--model", Tool.Sample("building.ifc"), "--out", tool.At("survey.xlsx"));

        Assert.Contains("not filled in", Assess(tool.At("survey.xlsx")).Output);
    }

    [ReferenceTheory]
    [InlineData("revit2017_2x3_frame10_cn")]
    [InlineData("revit2021_2x3_example")]
    [InlineData("revit2021_4dtv_lab")]
    [InlineData("renga_2x3_house_ru")]
    public void Nine_in_ten_members_of_a_real_export_get_forces(string name)
    {
        var path = Path.Combine(Folders.Reference, "ifc", "files", name + ".ifc");
        var levels = Ifc.IfcModel.Read(path).ReadFabric().Storeys.Select(storey => $"{storey.Name};1;2");

        var run = Tool.Run(
            "assess",
            "--json",
            "--model",
            path,
            "--loads",
            tool.Write("loads.csv", ["level;dead_kpa;imposed_kpa", .. levels])
        );

        var loads = run.Json["loads"]!;
        Assert.True(run.Members.Count(member => member["forces"] is not null) >= 0.9 * run.Members.Count);
        Near.Percent(
            (double)loads["applied_kn"]!,
            (double)loads["reactions_kn"]! + (double)loads["unplaced_kn"]!,
            0.01
        );
    }

    private static Run Assess(string loads, params string[] more) =>
        Tool.Run([
            "assess",
            "--json",
            "--model",
            Tool.Sample("building.ifc"),
            "--survey",
            Tool.Sample("readings.csv"),
            "--loads",
            loads,
            "--default",
            "sway=none",
            .. more,
        ]);
}
