using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>The published assessment of the Moscow GUM's roof: riveted angles 76×50×9.5 of Ст3кп.</summary>
public class ColdResistanceTests
{
    private const string Angle =
        "kind=column | section=L 76x50x9.5 | length_m=1 | material=Ст3кп | yield_mpa=261 | ultimate_mpa=401 | gamma_m=1.2 | corrosion_depth_mm=0 | ";
    private const string Gum =
        Angle + "cold_detail=riveted | cold_factors=dynamic cold-work ageing | stress_mpa=255 | temperature_c=";

    [Fact]
    public void Snip_and_Nisi_pass_at_minus_28()
    {
        var result = Results.Explain(Gum + "-28 | n_kn=-1 | role=chord");

        Near.Percent(334, result.Step("cold.snip", "Ru·γd"), 0.1);
        Near.Percent(217, result.Step("steel.strength", "Ry"), 0.3);
        Near.Percent(257, result.Named("cold.snip", "limit_mpa"), 0.1);
        Near.Percent(255.0 / 257, result.Of("cold.snip"), 0.1);
        Assert.Equal(-51, result.Named("cold.nisi", "tcr1_c"));
        Assert.InRange(result.Of("cold.nisi"), 0, 1);
        Assert.Equal(Category.Normative, result.Category);
    }

    [Theory]
    [InlineData(-30, 1, 257, Category.Normative)]
    [InlineData(-32, 0.973, 243, Category.Limited)]
    [InlineData(-36, 0.92, 217, Category.Limited)]
    public void Tsniipsk_gives_the_published_limits(int temperature, double beta, double limit, Category category)
    {
        var result = Typed.Assess(Gum + temperature);

        Near.Percent(-30, result.Named("cold.tsniipsk", "tcr1_c"), 0.01);
        Near.Percent(-56.4, result.Named("cold.tsniipsk", "tcr2_c"), 0.01);
        Near.Percent(beta, result.Named("cold.tsniipsk", "beta"), 0.1);
        Near.Percent(limit, result.Named("cold.tsniipsk", "limit_mpa"), 0.5);
        Assert.Equal(category, result.Category);
        Assert.Equal(category == Category.Limited, result.Says("methods disagree"));
    }

    [Fact]
    public void The_published_shifts_are_50_and_90_kelvins()
    {
        var (all, none) = (Typed.Assess(Gum + "-30"), Typed.Assess(Gum + "-30 | cold_factors=none"));

        Near.Percent(50, all.Named("cold.tsniipsk", "tcr1_c") - none.Named("cold.tsniipsk", "tcr1_c"), 0.01);
        Near.Percent(90, all.Named("cold.tsniipsk", "tcr2_c") - none.Named("cold.tsniipsk", "tcr2_c"), 0.01);
    }

    [Fact]
    public void The_lowest_safe_temperature_is_where_the_limit_meets_the_stress()
    {
        // The published limit at −36 °C is 217.55 MPa when not rounded.
        Near.Percent(-36, Typed.Assess(Gum + "-20 | stress_mpa=217.55").Named("cold.tsniipsk", "lowest_safe_c"), 0.2);
        Assert.Null(Typed.Assess(Gum + "-20 | stress_mpa=260").Named("cold.tsniipsk", "lowest_safe_c"));
    }

    [Fact]
    public void Below_the_second_critical_temperature_any_stress_fails()
    {
        var result = Results.Explain(Gum + "-60 | stress_mpa=10");

        Assert.True(result.Of("cold.tsniipsk") > 1);
        Assert.Contains("is brittle", result.Checks.Single(check => check.Id == "cold.tsniipsk").Remark?.ToString());
        Assert.Contains(result.Plots, plot => plot.Id == "cold");
        Assert.Equal((Category.Limited, Basis.SpecialCheck), (result.Category, result.Verdict.Basis));
    }

    [Fact]
    public void The_stress_comes_from_the_forces_on_the_corroded_section()
    {
        const string Tie =
            "kind=column | section=I 400x200x10x20 | length_m=3 | material=С245 | cold_detail=riveted | temperature_c=-20 | section_loss_pct=20 | n_kn=";

        Near.Percent(1e6 / (11600 * 0.8), Typed.Assess(Tie + "-1000").Named("cold.snip", "stress_mpa"), 0.01);
        Assert.DoesNotContain(Typed.Assess(Tie + "1000").Checks, check => check.Role == CheckRole.Special);
    }

    [Fact]
    public void Another_detail_needs_the_users_coefficients()
    {
        const string Welded = Angle + "cold_detail=welded | stress_mpa=200 | temperature_c=-30";
        var (without, with) = (Typed.Assess(Welded), Typed.Assess(Welded + "| cold_a_c=-40 | cold_b_c_mm=2"));

        Assert.All(without.Checks, check => Assert.Null(check.Utilisation));
        Assert.True(without.Says("was not made"));
        Assert.Equal(Category.Normative, without.Category);
        Assert.True(without.Says("18.3.1"));
        Assert.Equal(Category.NotAssessed, Typed.Assess(Welded + "| temperature_c=-46").Category);
        Assert.Equal(-40 + (2 * 9.5), with.Named("cold.nisi", "tcr1_c"));
        Assert.Equal(Category.Limited, with.Category);
    }

    [Fact]
    public void Plates_under_8_mm_need_no_check() => Assert.Empty(Typed.Assess(Gum + "-60 | section=L 75x50x6").Checks);

    [Theory]
    [InlineData("material=ВСт3кп2 | temperature_c=-55", Category.NotAssessed)]
    [InlineData("material=Ст3 | temperature_c=-55", Category.NotAssessed)]
    [InlineData("material=ВСт3кп2 | temperature_c=-55 | cold_detail=exempt", Category.Normative)]
    [InlineData("material=ВСт3кп2 | temperature_c=-45", Category.Normative)]
    [InlineData("material=ВСт3сп5 | temperature_c=-55", Category.Normative)]
    public void Thin_rimmed_steel_in_deep_cold_is_left_to_the_survey(string cells, Category category) =>
        Assert.Equal(
            category,
            Typed
                .Assess(
                    "kind=beam | section=L 75x6 | length_m=3 | corrosion_depth_mm=0 | n_kn=-100 | cold_detail=welded | "
                        + cells
                )
                .Category
        );

    [Theory]
    [InlineData("section=I 600x300x12x25 | material=09Г2С-12 | mx_knm=300 | temperature_c=-25 | cold_detail=riveted")]
    [InlineData("section=I 30 | material=С255 | mx_knm=50 | temperature_c=-28 | cold_detail=welded")]
    public void A_sound_beam_passes_in_mild_cold(string cells) =>
        Assert.Equal(
            Category.Normative,
            Typed.Assess("kind=beam | length_m=6 | unbraced_m=0 | corrosion_depth_mm=0 | q_kn=33 | " + cells).Category
        );
}
