using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Concrete.Solver;
using static RevitCorrosion.Core.Tests.Concrete.Spots;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>Examples of Krakovsky's handbook to SP 63.13330.2012 and of the handbook to SP 63.13330.2018, as the tests of OpenCS quote them.</summary>
public class WorkedExampleTests
{
    private static readonly string Rectangle =
        $"kind=beam | section=300x600 | a_mm=40 | bars_bottom={Bars(2, 1236)} | rb_mpa=7.65 | rs_mpa=350";
    private static readonly string HeavyTee =
        $"kind=beam | section=T 200x600x400x120 | a_mm=60 | bars_bottom={Bars(4, 1963)} | rb_mpa=7.65 | rs_mpa=350";
    private static readonly string Eccentric =
        $"bars={Bars(4, 2463)} | a_mm=40 | rb_mpa=17 | rs_mpa=435 | length_m=1 | n_kn=1700";

    // Computed with structuralcodes 0.6.4 and confirmed by strip integration.
    [Theory]
    [InlineData(0, 218.06)]
    [InlineData(500, 288.31)]
    [InlineData(1000, 334.56)]
    [InlineData(1500, 312.15)]
    [InlineData(2000, 270.3)]
    [InlineData(2500, 222.83)]
    public void Sound_column_matches_an_independent_solver(int n, double moment) =>
        Near.Percent(moment, Checked($"{Column} | n_kn={n} | mx_knm=100").Result().Value(), 0.02);

    [Fact]
    public void Rectangle_in_bending_matches_example_IV_B_4_1()
    {
        var check = Checked($"{Rectangle} | mx_knm=200").Result("limit-forces");
        Near.Percent(201.9, check.Value(), 0.3);
        Near.Percent(189, check.Value("x_mm"), 0.3);
        Assert.True(check.Utilisation < 1);
    }

    [Fact]
    public void Over_reinforced_tee_of_example_IV_B_8_1_fails_once_its_zone_is_capped()
    {
        var spot = Checked($"{HeavyTee} | mx_knm=270");
        Near.Percent(262.6, spot.Result("limit-forces").Value(), 0.1);
        Near.Percent(262.7, spot.Result().Value(), 0.5);
        Assert.True(spot.Result().Utilisation > 1);
    }

    [Fact]
    public void Tee_with_its_axis_in_the_web_matches_example_9() =>
        Near.Percent(
            314.81,
            Checked(
                    $"kind=beam | section=T 200x600x400x100 | a_mm=70 | bars_bottom={Bars(4, 1964)} | material=B25 | rebar=A400 | mx_knm=300"
                )
                .Result("limit-forces")
                .Value(),
            0.05
        );

    // The published plane has tension positive, and its curvature per metre.
    [Theory]
    [InlineData(
        "section=300x600 | a_mm=40 | bars_bottom=2d28.051 | rb_mpa=7.65 | rs_mpa=350",
        0.0005372,
        0.01166,
        0,
        200
    )]
    [InlineData(
        "section=T 200x600x400x120 | bars_at=28@150/40; 28@250/40; 28@150/80; 28@250/80 | rb_mpa=7.65 | rs_mpa=350",
        -0.001188,
        0.008985,
        0,
        270
    )]
    [InlineData("section=500x300 | a_mm=40 | bars=4d25 | rb_mpa=13.05 | rs_mpa=435", 0.0007476, 0.011903, 97, 80)]
    public void Published_strain_planes_give_their_forces(
        string cells,
        double strain,
        double curvature,
        double tension,
        double moment
    )
    {
        var model = Model(cells);
        var forces = new LiveSection(model.Section, model.Strengths).Forces(new(-strain, curvature / 1000, 0), out _);
        Assert.Equal(-tension, forces.Axial / 1e3, 3.0);
        Assert.Equal(moment, forces.AboutX / 1e6, 0.5);

        // The tee's published plane has 0.00352 at the top, a shade over the limit.
        Assert.InRange(model.Carry(-tension * 1e3, moment * 1e6, 0).Utilisation, 0.9, 1.005);
    }

    [Fact]
    public void Eccentric_compression_matches_example_IV_G_6_1_in_its_plane()
    {
        var spot = Checked($"section=400x500 | {Eccentric} | mx_knm=382");
        Near.Percent(739.0 / 772.59, spot.Result("limit-forces").Utilisation, 1.5);
        Near.Percent(423.93, spot.Result("limit-forces").Value(), 0.05);
        Near.Percent(414, spot.Result().Value(), 1);
    }

    [Fact]
    public void Eccentric_compression_matches_example_IV_G_6_1_out_of_its_plane()
    {
        var check = Checked($"section=500x400 | {Eccentric}").Result("limit-forces");
        Near.Percent(294.67 / 592.44, check.Utilisation, 1.5);
        Near.Percent(328.63, check.Value(), 0.05);
    }

    // The long-term share is that of the moments about the far bar: (100 + 400·0.165)/(140 + 600·0.165).
    [Theory]
    [InlineData(25, true)]
    [InlineData(22, false)]
    public void Slender_circle_of_example_IV_G_2_1_needs_its_25_mm_bars(int diameter, bool passes)
    {
        var check = Checked(
                $"section=D400 | bars=6d{diameter} | a_mm=35 | material=B25 | rs_mpa=350 | length_m=4 | long_term_pct=69.46 | n_kn=600 | mx_knm=140"
            )
            .Result();
        Assert.Equal(passes, check.Utilisation < 1);
        if (passes)
        {
            Near.Percent(156.2, 140 * check.Value("eta_x"), 0.1);
        }
    }

    [Fact]
    public void Axial_capacity_under_short_term_load_matches_example_26() =>
        Near.Percent(
            2200,
            Checked(
                    $"section=400x400 | bars={Bars(4, 571.3)} | material=B25 | rebar=A400 | length_m=6 | long_term_pct=0 | n_kn=2000"
                )
                .Result("limit-forces")
                .Value("n_axial_ult_kn"),
            0.05
        );

    // qsw = 133.6 N/mm, and the reaction is 50 kN/m · 5.5 m / 2. The published Q and Qult are 114.25 and 114.32 kN.
    [Fact]
    public void Shear_under_a_line_load_matches_example_V_V_1_1()
    {
        var check = Checked(
                "kind=beam | section=200x400 | a_mm=40 | bars_bottom=2d20 | rebar=A400 | rb_mpa=10.35 | rbt_mpa=0.81 | rsw_mpa=170 | stirrups=2d8/127.92 | top_load_kn_m=50 | q_kn=137.5"
            )
            .Result("shear");
        Near.Percent(114.25 / 114.32, check.Utilisation, 0.1);
    }

    // SP 63.13330.2018, table 8.1.
    [Theory]
    [InlineData(4, 0.92)]
    [InlineData(15, 0.83)]
    [InlineData(17.5, 0.765)]
    public void Long_term_buckling_factor_follows_its_table(double slenderness, double phi) =>
        Near.Percent(phi, Sp63.Buckling(slenderness, longTerm: true), 1e-6);
}
