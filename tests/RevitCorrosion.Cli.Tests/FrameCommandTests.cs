namespace RevitCorrosion.Cli.Tests;

public sealed class FrameCommandTests : IDisposable
{
    private const string Propped = """
        { "nodes": { "A": [0, 0], "B": [6, 0] }, "supports": { "A": "fixed", "B": "fixed" }, "segments": 2,
          "members": [ { "mark": "R", "kind": "beam", "from": "A", "to": "B", "hinges": ["to"], "section": "HE300B", "material": "S235",
                         "load_kn_m": 20, "corrosion_depth_mm": 0.125, "faces": ["top", "left"] } ] }
        """;

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public void A_propped_cantilever_has_the_textbook_moments()
    {
        var run = Tool.Run("frame", tool.Write("f.json", Propped), "--json", "--out", tool.At("out"));

        // −qL²/8 at the wall and qL²/16 at midspan.
        Assert.Equal(
            [-90, 45, 0],
            run.Member("R")["elastic"]!["m_knm"]!.AsArray().Select(moment => Math.Round((double)moment!, 2))
        );
        Assert.Equal((0, "serviceable"), (run.Code, (string?)run.Member("R")["category"]));
        Assert.Equal(run.Output, File.ReadAllText(tool.At("out/results.json")));
        Assert.Contains("-90.0 → -90.0", Tool.Run("frame", tool.At("f.json")).Output);
    }

    [Theory]
    [InlineData("load_kn_m", "load_kn", "members[0]: “load_kn” is not known here: expected a name such as load_kn_m")]
    [InlineData("0.125", "-1", "members[0].corrosion_depth_mm")]
    [InlineData("\"B\": \"fixed\"", "\"B\": \"glued\"", "supports.B: expected none | fixed | pinned | roller")]
    [InlineData("\"B\": \"fixed\"", "\"C\": \"fixed\"", "supports: “C” is not known")]
    [InlineData("[6, 0]", "[6]", "nodes.B")]
    [InlineData("\"segments\": 2", "\"segments\": 2.5", "segments: expected a whole number")]
    [InlineData("\"S235\",", "\"S235\"", "row 3: This is not valid JSON")]
    [InlineData("\"A\": \"fixed\", \"B\": \"fixed\"", "\"A\": \"pinned\"", "mechanism")]
    public void A_faulty_frame_is_refused_with_the_place(string good, string bad, string message)
    {
        var run = Tool.Run("frame", tool.Write("f.json", Propped.Replace(good, bad, StringComparison.Ordinal)));

        Assert.Equal(2, run.Code);
        Assert.Contains(message, run.Error);
    }

    [ReferenceFact]
    public void The_articles_portal_has_its_closed_form_moments_and_sheds_moment_from_the_corroded_span()
    {
        var beam = Tool.Run("frame", Path.Combine(Folders.Reference, "cases", "portal-frame.json"), "--json")
            .Member("R1");

        // The closed form, 361.9 and 316.7 kN·m, leaves out axial strain.
        Near.Percent(-361.9, (double?)beam["elastic"]!["m_knm"]![0], 1);
        Near.Percent(316.7, (double?)beam["elastic"]!["m_knm"]![2], 1);
        Assert.True((double?)beam["redistribution_pct"]![2] < 0);
    }
}
