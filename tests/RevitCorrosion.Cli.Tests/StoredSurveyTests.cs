namespace RevitCorrosion.Cli.Tests;

/// <summary>An assessed model carries its survey, and later surveys build on it.</summary>
public sealed class StoredSurveyTests : IDisposable
{
    private readonly Tool tool = new();
    private readonly Run first;

    public StoredSurveyTests() =>
        first = Tool.Run(
            "assess",
            "--json",
            "--model",
            Tool.Sample("building.ifc"),
            "--survey",
            Tool.Sample("survey.csv"),
            "--out",
            tool.At("1")
        );

    private string Assessed => tool.At("1/assessed.ifc");

    public void Dispose() => tool.Dispose();

    [Fact]
    public void The_same_results_come_back_with_or_without_the_sheet()
    {
        Assert.Equal(first.Output, Tool.Run("assess", "--json", "--model", Assessed).Output);
        Assert.Equal(
            first.Output,
            Tool.Run(
                "assess",
                "--json",
                "--model",
                Assessed,
                "--survey",
                Tool.Sample("survey.csv"),
                "--out",
                tool.At("2")
            ).Output
        );
        Assert.Equal(File.ReadLines(Assessed).Count(), File.ReadLines(tool.At("2/assessed.ifc")).Count());
    }

    [Fact]
    public void A_corrected_reading_replaces_the_stored_one_and_keeps_its_forces()
    {
        var member = Again("mark,survey_date,corrosion_depth_mm", "C3,2026-06-15,0").Member("C3");

        // C6 is the same column under the same forces, and sound.
        Assert.Equal(
            ("normative", (double?)first.Member("C6")["utilisation"]),
            ((string?)member["category"], (double?)member["utilisation"])
        );
    }

    [Fact]
    public void A_later_survey_leaves_the_stored_one_as_history()
    {
        var member = Again("mark,survey_date,corrosion_depth_mm", "C3,2030-06-15,0.8").Member("C3");

        Assert.Equal("2030-06-15", (string?)member["survey_date"]);
        Assert.Contains("fitted to the surveys", (string?)member["forecast"]!["law"]);
    }

    [Fact]
    public void New_forces_replace_the_stored_ones()
    {
        var member = Again("mark,mx_knm,q_kn", "G4,47.5,33").Member("G4");

        Near.Percent((double)first.Member("G4")["utilisation"]! / 2, (double?)member["utilisation"], 0.01);
    }

    [Fact]
    public void The_input_is_never_overwritten()
    {
        var before = File.ReadAllBytes(Assessed);
        var run = Tool.Run("assess", "--model", Assessed, "--out", tool.At("1/../1"));

        Assert.Equal(2, run.Code);
        Assert.Equal(before, File.ReadAllBytes(Assessed));
    }

    private Run Again(params string[] lines) =>
        Tool.Run("assess", "--json", "--model", Assessed, "--survey", tool.Write("again.csv", lines));
}
