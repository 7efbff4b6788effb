using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Sections;
using static RevitCorrosion.Core.Tests.Concrete.Spots;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>Moments are worked by hand with a rectangular stress block, which the two-line diagram follows within about 1 %.</summary>
public class PrecastShapeTests
{
    /// <summary>3Ø25 at 340 MPa pull 500.7 kN, which takes 34 530 mm² of concrete at 14.5 MPa; h0 = 550 mm.</summary>
    private const string Bent = Beam + " | bars_top= | mx_knm=100 | q_kn=50";

    // The centroid of those 34 530 mm² lies 57.6 mm down in a width of 300, and 43.2 mm in 400. In the trapezoid, 400 narrowing
    // by a third of the depth, they reach 89.7 mm and it lies at 44.3 mm; turned over, 153.1 and 79.4 mm.
    [Theory]
    [InlineData("⊥ 300x600x500x250", 230_000, 246.6)]
    [InlineData("I 100x600x400x120", 132_000, 253.8)]
    [InlineData("I 600x400x100x120", 132_000, 253.8)]
    [InlineData("I 100x600x400x120x250x150", 118_500, 253.8)]
    [InlineData("TR 200x600x400", 180_000, 253.2)]
    [InlineData("Трапеция 400х600х200", 180_000, 235.6)]
    public void Area_and_moment_are_those_found_by_hand(string section, double area, double moment)
    {
        var result = Results.Explain($"{Bent} | section={section}");

        Near.Percent(area, result.AreaMm2, 1e-6);
        Near.Percent(area, result.Drawing!.Sound.Moments().Area, 1e-6);
        Near.Percent(moment, result.Named("concrete.normal-section", "m_ult_knm"), 1);
    }

    // The bars' centre is 225 mm from the back, so the block is a triangle on the stem's inner corner, 225 mm wide.
    // 3Ø20 pull 320.4 kN, which makes it 196 mm deep.
    [Theory]
    [InlineData("L")]
    [InlineData("J")]
    public void One_ledge_tilts_the_neutral_axis(string sign)
    {
        var result = Results.Explain($"{Bent} | section={sign} 300x600x450x250 | bars_bottom=3d20");
        var drawn = result.Drawing!.Sound.Moments();

        Near.Percent(320.4 * (0.55 - (0.196 / 3)), result.Named("concrete.normal-section", "m_ult_knm"), 2);
        Near.Percent(217_500, drawn.Area, 1e-6);
        Near.Percent(sign == "L" ? -36.21 : 36.21, drawn.Centroid.X, 0.1);
    }

    // 2·400·150 + 100·500 = 170 000 mm², and Ix = (400·800³ − 300·500³)/12.
    [Fact]
    public void An_I_column_has_its_bars_in_both_flanges()
    {
        var section = Model($"{Column} | section=I 100x800x400x150 | bars=8d20").Section;

        Assert.All(section.Bars, bar => Assert.Equal(350, Math.Abs(bar.Y), 6));
        Assert.Equal(150, section.Bars.Max(bar => bar.X), 6);
        Near.Percent(13.9417e9, section.Concrete().Central(aboutX: true), 0.01);
    }

    // Mult = Rb·bf·x·(h0 − x/2) + Rsc·A′s·(h0 − a′) − N·(h0 − a′)/2, with x = 800 000/(17·400) = 117.6 mm inside the flange.
    [Fact]
    public void An_I_column_carries_the_moment_of_its_flanges() =>
        Near.Percent(
            (800 * (0.75 - 0.0588)) + (0.34 * 1256.6 * 0.7) - (800 * 0.35),
            Checked($"{Column} | section=I 100x800x400x150 | bars=8d20 | rebar=A400 | n_kn=800 | mx_knm=100")
                .Result()
                .Value(),
            1.5
        );

    // Without stirrups Q = 0.5·Rbt·b·h0, on the narrowest width.
    [Theory]
    [InlineData("I 100x600x400x120", 100)]
    [InlineData("TR 200x600x400", 200)]
    [InlineData("L 300x600x450x250", 300)]
    public void Shear_takes_the_web(string section, double web) =>
        Near.Percent(
            0.5 * 1.05 * web * 0.55,
            Checked($"{Bent} | section={section} | stirrups=none").Result("shear").Value("q_ult_kn"),
            0.01
        );

    // A dead 20 mm under every face: the trapezoid keeps 560·(300 − 2·20·1.0138), and the ledge 260·560 + 150·210.
    [Theory]
    [InlineData("TR 200x600x400", 145_291)]
    [InlineData("L 300x600x450x250", 177_100)]
    [InlineData("I 100x600x400x120", (60 * 560) + (2 * 300 * 80))]
    public void A_dead_layer_follows_the_outline(string section, double left) =>
        Near.Percent(left, Model($"{Bent} | section={section} | dead_depth_mm=20").Section.Concrete().Area, 0.01);

    [Theory]
    [InlineData("I 600x250x10x16")]
    [InlineData("L 100x8")]
    [InlineData("I 100x300x400x160")]
    [InlineData("TR 0x600x300")]
    public void Steel_and_impossible_sizes_are_refused(string typed) => Assert.Null(SectionNotation.Read(typed));

    [Theory]
    [InlineData("600(h)х400")]
    [InlineData("40х60 см")]
    [InlineData("0,4x0,6 м")]
    public void A_rectangle_may_name_its_height_or_its_unit(string typed) =>
        Assert.Equal(new Profile(Shape.Rectangle, 600, 400), SectionNotation.Read(typed));
}
