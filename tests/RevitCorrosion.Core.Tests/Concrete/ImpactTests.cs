using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Impact;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;
using static RevitCorrosion.Core.Tests.Concrete.Spots;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>Numbers are those of Alekseytsev and Yurusov (2025) where their own formulas give them, or closed forms.</summary>
public class ImpactTests
{
    private const string Intact =
        "kind=column | section=400x400 | material=B20 | rebar=A500 | bars=4d28 | a_mm=50 | stirrups=2d12/100 | length_m=4.5 | corrosion_depth_mm=0 | supports=fixed | sway=none | tall_lifts=no | n_kn=900 | mx_knm=27 | impact_kn=50";

    private const string Corroded =
        Intact + " | corrosion_depth_mm=50 | faces=top;left | bar_loss_pct=20;0;20;20 | spot_from_m=0 | spot_to_m=0.5";

    [Fact]
    public void Printed_terms_of_the_worked_example_give_105_and_70_kN()
    {
        var depth = ImpactFormulas.BalancedDepth(261, 1.4e5, severity: 1);
        Near.Percent(0.587, depth, 0.05);
        Near.Percent(105.1, Force(250) / 1e3, 0.1);
        Near.Percent(70, Force(250) / 1.5e3, 0.2);
        Near.Percent(150, Force(300) / 1e3, 0.2);

        // The article takes b = 25 cm in this line, and 30 elsewhere.
        double Force(double width) =>
            ImpactFormulas.Force(
                ImpactFormulas.Resistance(1.15 * 8.625, width, 350, depth, 1.2 * 261 * 1108.44, 50),
                36e6,
                4500 / 8.0,
                900e3,
                1,
                0,
                150
            );
    }

    [Fact]
    public void Reduced_modulus_of_the_worked_example_is_16845_MPa() =>
        Near.Percent(
            16845,
            ImpactFormulas.ReducedModulus(15, 143.55 * 300, (1.4e5 * 3 * 492.64) + (2e5 * 615.8), (3 * 492.64) + 615.8),
            0.01
        );

    [Fact]
    public void Reduced_inertia_of_the_test_specimen_is_22779_cm4() =>
        Near.Percent(
            22779,
            Step(
                Checked(
                    $"{Intact} | section=155x236 | material=B25 | bars=4d18 | a_mm=25.5 | n_kn=480 | mx_knm=0 | length_m=1.38",
                    explain: true
                ),
                "Ired"
            ),
            0.05
        );

    // The article prints 446.6 kN; the columns carried 420 and 394 kN. Its moment is F·l/6.
    [Theory]
    [InlineData(220, 190, 285)]
    [InlineData(205, 180, 249)]
    public void Equation_14_is_a_third_below_Puzankovs_tests(double h0, double lever, double expected)
    {
        var resistance = ImpactFormulas.Resistance(
            1.15 * 29.8,
            155,
            h0,
            ImpactFormulas.BalancedDepth(442, 2e5, severity: 0),
            1.2 * 442 * 509,
            h0 - lever
        );
        var deflection = new StruckColumn(EndConditions.Pinned, 1380, 690).Deflection(26333 * 22779e4, 1, 0, 0);
        Near.Percent(
            expected,
            ImpactFormulas.Force(resistance, 0, 1380 / 6.0, 480e3, 1 / (1 - (480 / 35379.0)), deflection, lever / 2)
                / 1.5e3,
            0.3
        );
    }

    // The article's moment is 240.7 + 192.9 kN·m; the two tension bars yield at 1.2·435·1232·0.3 = 193 kN·m and a little more.
    [Fact]
    public void At_low_axial_force_the_article_is_twice_too_high_and_the_deformation_model_governs()
    {
        var check = Impact($"{Intact} | n_kn=0 | mx_knm=0");
        Near.Percent(433.5 / (4.5 / 8) / 1.5, check.Value("impact_ult_paper_kn"), 0.2);
        Near.Percent(196 / (4.5 / 8) / 1.5, check.Value("impact_ult_kn"), 1.5);
    }

    // At the foot, with b = 350 and h0 = 350 − 50/3: 1.15·8.625·350·333.3²·0.4148 + 1.2·261·985.2·283.3 = 247.4 kN·m.
    [Fact]
    public void Spot_at_the_foot_of_the_worked_example_governs_with_its_damaged_side_compressed()
    {
        var spot = Checked($"{Corroded} | stirrup_loss_pct=0", explain: true);
        var check = spot.Result("impact");
        Near.Percent(
            (247.4 - 27 - (900 * 0.01333) - (900 * 0.15)) / (4.5 / 8) / 1.5,
            check.Value("impact_ult_paper_kn"),
            0.2
        );
        Assert.Equal(
            Math.Min(check.Value("impact_ult_paper_kn"), check.Value("impact_ult_model_kn")),
            check.Value("impact_ult_kn")
        );
        Assert.Contains(
            "0 m up, in the spot; the impact lands outside it and compresses the damaged side",
            check.Remark!.ToString()
        );
        Near.Percent(0.6, Step(spot, "kred,s"), 1e-6);
        Near.Percent(0.75, Step(spot, "kred,b"), 1e-6);
        Near.Percent(0.7, Step(spot, "Es,cor/Es"), 1e-6);
    }

    [Theory]
    [InlineData("spot_from_m=2 | spot_to_m=2.5 | impact_face=top", "inside it and compresses the damaged")]
    [InlineData("spot_from_m=2 | spot_to_m=2.5 | impact_face=bottom", "inside it and compresses the sound")]
    [InlineData("impact_face=bottom", "outside it and compresses the damaged")]
    [InlineData("impact_face=top", "outside it and compresses the sound")]
    public void Each_of_the_four_cases_can_govern(string cells, string expected) =>
        Assert.Contains(
            expected,
            Impact($"{Corroded} | n_kn=300 | faces=top | bar_loss_pct=0;0;30;30 | {cells}").Remark!.ToString()
        );

    [Fact]
    public void Unknown_direction_takes_the_worse() =>
        Assert.Equal(
            Math.Min(Ultimate($"{Corroded} | impact_face=top"), Ultimate($"{Corroded} | impact_face=bottom")),
            Ultimate(Corroded)
        );

    // Moments under a unit force 1 m up a 4 m column: ab/l, ab²/l², ab(l + b)/2l², a.
    [Theory]
    [InlineData("pinned", 0.75)]
    [InlineData("fixed", 0.5625)]
    [InlineData("fixed-pinned", 0.65625)]
    [InlineData("cantilever", 1)]
    public void Each_support_condition_has_its_textbook_moment(string supports, double moment) =>
        Near.Percent(
            433.5 / moment / 1.5,
            Impact($"{Intact} | n_kn=0 | mx_knm=0 | length_m=4 | impact_height_m=1 | supports={supports}")
                .Value("impact_ult_paper_kn"),
            0.2
        );

    [Fact]
    public void Deflection_follows_the_textbook_and_the_stepped_stiffness()
    {
        Near.Percent(64 / 192.0, new StruckColumn(EndConditions.Fixed, 4, 2).Deflection(1, 1, 0, 1), 1e-6);

        // A cantilever whose lower half is half as stiff: l³/3 + (l³ − (l/2)³)/3.
        Near.Percent((64 + 56) / 3.0, new StruckColumn(EndConditions.Cantilever, 4, 4).Deflection(1, 0.5, 0, 2), 1e-6);
    }

    [Theory]
    [InlineData("impact_pulse=half-sine | impact_dynamic_factor=2", 1.5 / (2 * 2 / Math.PI))]
    [InlineData("impact_dynamic_factor=2", 0.75)]
    [InlineData("impact_pulse=triangular", 1.5)]
    public void Pulse_and_dynamic_factor_scale_the_peak_but_never_above_the_static_force(string cells, double ratio) =>
        Near.Percent(ratio * Ultimate(Corroded), Ultimate($"{Corroded} | {cells}"), 1e-6);

    [Fact]
    public void Sparse_ties_and_typed_factors_change_the_articles_value()
    {
        Assert.True(Paper($"{Corroded} | stirrups=2d12/300") < Paper(Corroded));
        Assert.True(Paper($"{Corroded} | corroded_rs_factor=0.9") > Paper(Corroded));
        Assert.True(Paper($"{Corroded} | impact_rb_factor=1") > Paper(Corroded));

        static double Paper(string cells) => Impact(cells).Value("impact_ult_paper_kn");
    }

    [Fact]
    public void Spot_where_the_moment_is_small_costs_less() =>
        Assert.True(Ultimate($"{Corroded} | spot_from_m=1 | spot_to_m=1.25") > 1.3 * Ultimate(Corroded));

    [Fact]
    public void Capacity_never_rises_with_damage()
    {
        var random = new Random(6);
        string[] supports = ["pinned", "fixed", "fixed-pinned", "cantilever"];
        for (var i = 0; i < 40; i++)
        {
            var cells =
                $"{AnyMember(random)} | length_m=4 | faces={AnyFaces(random)} | supports={supports[i % 4]} | impact_height_m={random.Next(1, 4)} | spot_to_m={random.Next(1, 5)} | n_kn={random.Next(0, 1500)} | impact_face=top";
            var previous = double.MaxValue;
            foreach (var level in new[] { 0, 2, 10, 25, 50, 100 })
            {
                var ultimate = Ultimate($"{cells} | corrosion_depth_mm={3 * level} | section_loss_pct={level}");
                Assert.True(
                    ultimate >= 0 && ultimate <= 1.005 * previous,
                    $"{cells} at {level}: {ultimate} after {previous}"
                );
                previous = ultimate;
            }
        }
    }

    [Fact]
    public void Strength_region_runs_from_no_axial_force_to_no_lateral_force()
    {
        var curve = Checked(Corroded, explain: true)
            .Found.Plots.Single(plot => plot.Id == "concrete.impact")
            .Series.Single(series => series.Style == SeriesStyle.Damaged)
            .Points;
        Near.Percent(Ultimate($"{Corroded} | n_kn=0"), curve[0].Y, 1e-6);
        Assert.Equal(0, curve[^1].Y);
    }

    [Theory]
    [InlineData("impact_kn=50", Category.Normative)]
    [InlineData("impact_kn=5000", Category.Limited)]
    [InlineData("impact_kn=200 | stirrups=none", Category.Limited)]
    [InlineData("impact_kn=200 | stirrups=-", Category.NotAssessed)]
    [InlineData("impact_kn=170 | section=250x600", Category.NotAssessed)]
    [InlineData("impact_kn=170 | section=250x600 | impact_face=left", Category.Limited)]
    [InlineData("impact_kn=170 | section=250x600 | impact_face=top", Category.Normative)]
    [InlineData("n_kn=- | mx_knm=-", Category.NotAssessed)]
    [InlineData("length_m=-", Category.NotAssessed)]
    public void Impact_has_its_part_in_the_category(string cells, Category category) =>
        Assert.Equal(category, Typed.Assess($"{Intact} | {cells}").Category);

    [Fact]
    public void Warns_when_shear_would_fail_first() =>
        Assert.Contains(Checked($"{Intact} | stirrups=2d6/400").Found.Notes, note =>
            note.ToString().Contains("shear first")
        );

    [Fact]
    public void Round_column_is_checked_by_the_deformation_model_alone()
    {
        var check = Impact($"{Intact} | section=D450 | bars=8d20");
        Assert.Null(check.Values.Single(value => value.Name == "impact_ult_paper_kn").Value);
        Assert.Equal(check.Value("impact_ult_model_kn"), check.Value("impact_ult_kn"));
    }

    [Fact]
    public void Impact_above_the_column_or_a_reversed_spot_is_a_bad_cell()
    {
        Assert.Same(
            Fields.ImpactHeight,
            Assert.Throws<CannotAssessException>(() => Checked($"{Intact} | impact_height_m=5")).BadField
        );
        Assert.Same(
            Fields.SpotFrom,
            Assert.Throws<CannotAssessException>(() => Checked($"{Corroded} | spot_from_m=1")).BadField
        );
    }

    private static Check Impact(string cells) => Checked(cells).Result("impact");

    private static double Ultimate(string cells) => Impact(cells).Value("impact_ult_kn");

    private static double Step(Spot spot, string symbol) =>
        spot.Result("impact").Steps.Single(step => step.Symbol == symbol).Value;
}
