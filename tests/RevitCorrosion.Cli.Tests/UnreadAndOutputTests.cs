namespace RevitCorrosion.Cli.Tests;

public sealed class UnreadAndOutputTests : IDisposable
{
    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void Unread_evidence_outlives_its_sheet_and_goes_when_the_sheet_is_read_again_with_the_column_ignored()
    {
        var survey = tool.Write("s.csv", "mark,corrosion_depth_mm,Abc", "RB1,0,7");
        var first = Tool.Run(
            "assess",
            "--model",
            Tool.Sample("building.ifc"),
            "--survey",
            survey,
            "--out",
            tool.At("o"),
            "--json"
        );
        var stored = tool.At("o/assessed.ifc");

        Assert.Equal((1, "not-assessed"), (first.Code, (string?)first.Member("RB1")["category"]));
        Assert.Contains("Abc: 7", (string?)Tool.Run("assess", "--model", stored, "--json").Member("RB1")["basis"]);
        var mended = Tool.Run("assess", "--model", stored, "--survey", survey, "--ignore-column", "abc", "--json");
        Assert.Equal((0, "normative"), (mended.Code, (string?)mended.Member("RB1")["category"]));
    }

    [Fact]
    public void A_run_without_a_model_sets_an_earlier_runs_model_aside()
    {
        Directory.CreateDirectory(tool.At("o"));
        tool.Write("o/assessed.ifc", "earlier");

        var run = Tool.Run(
            "assess",
            "--survey",
            tool.Write("s.csv", "mark,section_loss_pct", "K1,1"),
            "--out",
            tool.At("o")
        );

        Assert.False(File.Exists(tool.At("o/assessed.ifc")));
        Assert.Equal(["earlier"], File.ReadAllLines(tool.At("o/assessed.ifc.old")));
        Assert.Contains("assessed.ifc.old", run.Error);
    }

    [Theory]
    [InlineData("--json")]
    [InlineData("--lang=en")]
    public void An_output_that_is_full_is_an_error_and_no_crash(string option)
    {
        using var full = new FullStream();
        using var error = new StringWriter();

        Assert.Equal(2, CommandLine.Run(["members", Tool.Sample("building.ifc"), option], new(full, error)));
        Assert.Contains("No space left", error.ToString());
    }

    [Fact]
    public void Members_names_an_unnamed_profile_by_its_sizes_and_exits_1_on_a_damaged_member()
    {
        var model = tool.Write(
            "m.ifc",
            "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;",
            "#1=IFCPROJECT('p',$,$,$,$,$,$,$,#2);#2=IFCUNITASSIGNMENT((#3));#3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);",
            "#4=IFCISHAPEPROFILEDEF(.AREA.,$,$,200.,400.,8.,12.,$);#5=IFCDIRECTION((0.,0.,1.));",
            "#6=IFCEXTRUDEDAREASOLID(#4,$,#5,3000.);#7=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#6));",
            "#8=IFCPRODUCTDEFINITIONSHAPE($,$,(#7));#9=IFCCOLUMN('a',$,$,$,$,$,#8,'K1');#10=IFCCOLUMN('b',$,$,$,$,$,#99,'K2');",
            "ENDSEC;END-ISO-10303-21;"
        );

        var run = Tool.Run("members", model, "--json");

        Assert.Equal((1, "I 400x200x8x12"), (run.Code, (string?)run.Member("K1")["section"]));
    }

    /// <summary>The figures are those that the reference gives for each input.</summary>
    private sealed class FullStream : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) =>
            throw new IOException("No space left on device");

        public override void Write(ReadOnlySpan<byte> buffer) => throw new IOException("No space left on device");
    }
}
