using RevitCorrosion.Core.Condition;
using static RevitCorrosion.Core.Tests.Concrete.Spots;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>Categories are those of the residual-life method's table Б.3.</summary>
public class MeasuredSignTests
{
    private const string Bent = Beam + " | mx_knm=100 | q_kn=50";
    private const string Pressed = Column + " | length_m=3 | n_kn=1000 | sway=none | tall_lifts=no";
    private const string Steel = "kind=beam | section=35Б1 | material=С245 | length_m=6 | corrosion_depth_mm=0";

    [Theory]
    [InlineData(Bent, "crack_width_mm=0.1", Category.Normative, null)]
    [InlineData(Bent, "crack_width_mm=0.1 | environment=strong", Category.Serviceable, null)]
    [InlineData(Bent, "crack_width_mm=0.3 | crack_kind=normal", Category.Serviceable, "line 2")]
    [InlineData(Bent, "crack_width_mm=до 1 | crack_kind=нормальные", Category.Limited, "line 3")]
    [InlineData(Bent, "crack_width_mm=1.5", Category.Emergency, "line 4")]
    [InlineData(Pressed, "crack_width_mm=0.5 | crack_kind=normal", Category.Limited, "line 3")]
    [InlineData(Pressed, "crack_width_mm=0.6 | crack_kind=normal", Category.Emergency, "line 4")]
    [InlineData(Bent, "crack_width_mm=0.2 | crack_kind=inclined", Category.Limited, "line 4")]
    [InlineData(Bent, "crack_width_mm=0.5 | crack_kind=inclined", Category.Emergency, "line 4")]
    [InlineData(Bent, "crack_width_mm=0.2 | crack_kind=along-bars | section_loss_pct=0", Category.Limited, "line 3")]
    [InlineData(Bent, "defects=трещины | crack_width_mm=0.2 | crack_kind=normal", Category.Serviceable, "line 2")]
    [InlineData(Bent, "crack_kind=inclined", Category.NotAssessed, "crack_width_mm")]
    [InlineData(Bent, "deflection_mm=30", Category.Normative, null)]
    [InlineData(Bent, "deflection_mm=31", Category.Serviceable, "Д.1")]
    [InlineData(Bent, "deflection_mm=81", Category.Limited, "line 3")]
    [InlineData(Bent, "deflection_mm=130 | crack_width_mm=0.5 | crack_kind=normal", Category.Limited, "line 3")]
    [InlineData(Bent, "deflection_mm=130 | crack_width_mm=0.6 | crack_kind=normal", Category.Emergency, "line 4")]
    [InlineData(Bent, "deflection_mm=20 | length_m=", Category.NotAssessed, "length_m")]
    [InlineData(Bent, "bar_loss_pct=100; 0; 0", Category.Emergency, "line 4")]
    [InlineData(Bent, "hole_mm=50", Category.NotAssessed, "hole_mm")]
    [InlineData("kind=beam | material=B25", "crack_width_mm=1.5", Category.Emergency, "line 4")]
    [InlineData("kind=beam | material=B25", "concrete_tests_mpa=20; 21; 22", Category.Emergency, "line 4")]
    [InlineData(Steel, "crack_width_mm=0.05", Category.Emergency, "crack in steel")]
    [InlineData(Steel, "carbonation_mm=5", Category.NotAssessed, "carbonation_mm")]
    [InlineData(Steel, "concrete_tests_mpa=25", Category.NotAssessed, "concrete_tests_mpa")]
    public void A_sign_gives_its_category_and_names_its_line(
        string member,
        string cells,
        Category category,
        string? line
    )
    {
        var result = Typed.Assess($"{member} | {cells}");

        Assert.Equal(category, result.Category);
        Assert.Contains(line ?? "utilisation", result.Verdict.Reason.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void What_would_make_a_sign_worse_is_asked_for()
    {
        Typed.Assess($"{Bent} | crack_width_mm=0.2").Asks("crack_kind");
        Assert.Equal(
            new(Category.Limited, Category.Emergency),
            Typed.Assess($"{Bent} | deflection_mm=130").CategoryRange
        );
    }

    [Fact]
    public void Signs_combine_over_rows_and_outlast_a_survey_that_did_not_look()
    {
        string[] first =
        [
            $"{Bent} | survey_date=2020-01-10 | deflection_mm=130",
            "survey_date=2020-01-10 | crack_width_mm=0.6 | crack_kind=normal",
        ];

        Assert.Equal(Category.Emergency, Typed.Assess(first).Category);
        Assert.Equal(
            Category.Emergency,
            Typed.Assess([.. first, "survey_date=2025-01-10 | corrosion_depth_mm=0"]).Category
        );
        Assert.Equal(
            Category.Normative,
            Typed.Assess([.. first, "survey_date=2025-01-10 | crack_width_mm=0 | deflection_mm=0"]).Category
        );
    }

    [Fact]
    public void A_columns_deflection_is_an_eccentricity() =>
        Assert.Equal(
            Typed.Assess($"{Pressed} | mx_knm=75").Utilisation,
            Typed.Assess($"{Pressed} | mx_knm=50 | deflection_mm=25").Utilisation
        );

    // Nine results: Rm = 25.64, S = 2.47 and t = 1.86. Three: 0.8·Rm, or the lowest if that is less.
    [Theory]
    [InlineData("24.1; 27.5; 22.8; 29.3; 25.6; 26.4; 21.9; 28.2; 25.0", 21.05, 12.13, Category.Serviceable)]
    [InlineData("27; 28; 29", 22.4, 12.94, Category.Serviceable)]
    [InlineData("19; 30; 32", 19, 10.9, Category.Limited)]
    [InlineData("10; 30; 30; 30; 30; 30; 30; 30; 30", 10, 6, Category.Emergency)]
    [InlineData("9; 10; 11", 8, 4.8, Category.Emergency)]
    [InlineData("36; 38; 40", 30.4, 17.2, Category.Normative)]
    public void Tests_give_a_class_and_its_loss_is_damage(string tests, double number, double rb, Category category)
    {
        var result = Results.Explain($"{Bent} | concrete_tests_mpa={tests}");

        Near.Percent(number, result.Step("concrete.normal-section", "B"), 0.1);
        Near.Percent(rb, result.Step("concrete.normal-section", "Rb"), 0.1);
        Assert.Equal(category, result.Category);
    }

    [Fact]
    public void Tests_on_several_rows_are_one_sample() =>
        Near.Percent(
            22.4,
            Results
                .Explain($"{Bent} | concrete_tests_mpa=27", "concrete_tests_mpa=28", "concrete_tests_mpa=29")
                .Step("concrete.normal-section", "B"),
            0.1
        );

    [Fact]
    public void One_test_cannot_raise_the_class() =>
        Typed.Assess($"{Pressed} | material=B15 | n_kn=3000 | concrete_tests_mpa=45").Asks("concrete_tests_mpa");

    [Fact]
    public void A_thick_cover_shortens_the_lever_arm_and_a_thin_one_earns_nothing()
    {
        Near.Percent(
            Typed.Assess($"{Bent} | a_mm=82.5").Utilisation!.Value,
            Typed.Assess($"{Bent} | cover_mm=70").Utilisation,
            0.1
        );
        Assert.Equal(Typed.Assess(Bent).Utilisation, Typed.Assess($"{Bent} | cover_mm=15").Utilisation);
        Assert.Equal(Typed.Assess(Bent).Utilisation, Typed.Assess($"{Bent} | a_mm= | cover_mm=37.5").Utilisation);
    }

    [Fact]
    public void Bars_behind_carbonated_cover_are_asked_for()
    {
        Assert.Equal(Category.Normative, Typed.Assess($"{Bent} | mx_knm=230 | carbonation_mm=20").Category);
        Typed.Assess($"{Bent} | mx_knm=230 | carbonation_mm=20 | cover_mm=18").Asks("section_loss_pct");
    }

    // θ = 16·(1 − √0.9) = 0.821 mm; ε1 = 4·2π·θ/1600 = 0.0129; ζ = 0.608; the cover of 34 mm is 31.1 % of the section.
    [Fact]
    public void Rust_splits_a_columns_cover_from_the_first_loss_on()
    {
        var rusted = Results.Explain($"{Pressed} | section_loss_pct=10");

        Near.Percent(1 - (0.392 * 0.311), rusted.Step("concrete.normal-section", "kcover"), 0.1);
        Assert.InRange(
            Typed.Assess($"{Pressed} | section_loss_pct=0.01 | stirrup_loss_pct=0.01").ResidualCapacity ?? 0,
            0.999,
            1
        );
        Assert.InRange(
            Typed.Assess($"{Pressed} | section_loss_pct=0 | stirrup_loss_pct=12").ResidualCapacity ?? 0,
            0.83,
            0.92
        );
        Assert.Null(Model($"{Bent} | section_loss_pct=10").Section.Split);
    }

    [Theory]
    [InlineData("section_loss_pct=0.1")]
    [InlineData("corrosion_depth_mm=0.1 | section_loss_pct=0")]
    public void A_trace_of_damage_costs_next_to_nothing_under_impact(string damage)
    {
        const string Struck = Pressed + " | stirrups=2d10/100 | impact_kn=100 | supports=pinned";
        var sound = Typed.Assess(Struck);
        var damaged = Typed.Assess($"{Struck} | {damage}");

        foreach (var name in new[] { "impact_ult_paper_kn", "impact_ult_model_kn" })
        {
            Near.Percent(sound.Named("concrete.impact", name)!.Value, damaged.Named("concrete.impact", name), 1);
        }
    }
}
