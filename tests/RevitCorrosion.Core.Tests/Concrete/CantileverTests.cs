using RevitCorrosion.Core.Frames;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>400×400, B30, 4Ø32, 4 m high: i = 400/√12, and SP 63, 8.1.17, gives a cantilever l0 = 2·L.</summary>
public class CantileverTests
{
    private const string Post = Spots.Column + "| stirrups=2d10/100 | length_m=4 | ";
    private const string Struck = Post + "n_kn=900 | impact_kn=20 | impact_height_m=2 | ";

    private static readonly double Slenderness = 8000 / (400 / Math.Sqrt(12)) / 120;

    [Fact]
    public void A_cantilever_buckles_over_twice_its_length_unless_factors_are_given()
    {
        Near.Percent(
            Slenderness,
            Typed.Assess(Post + "supports=cantilever | n_kn=900").Of("concrete.slenderness"),
            0.01
        );
        Near.Percent(
            Slenderness / 2,
            Typed.Assess(Post + "supports=cantilever | n_kn=900 | mu_x=1 | mu_y=1").Of("concrete.slenderness"),
            0.01
        );
    }

    [Theory]
    [InlineData("mu_x=2", 8)]
    [InlineData("mu_x=1.5 | supports=fixed", 6)]
    [InlineData("mu_x=1 | supports=fixed", 2)]
    public void An_impact_counts_the_sway_that_the_length_factor_states(string cells, double effectiveLength) =>
        Near.Percent(effectiveLength, Results.Explain(Struck + cells).Step("concrete.impact", "l0"), 0.01);

    [Fact]
    public void A_frame_member_with_a_free_end_is_a_cantilever()
    {
        var frame = new Frame(
            [new("A", 0, 0) { Support = Support.Fixed }, new("B", 0, 4) { ForceYKn = -900 }],
            [new("A", "B", Typed.Row(Post + "mark=K1"))]
        );

        Near.Percent(
            Slenderness,
            FrameAnalysis.Run(frame, new()).Assessment.Members[0].Of("concrete.slenderness"),
            0.01
        );
    }
}
