using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Tests.Forecast;

/// <summary>Expected years are worked by hand from T = t·(a/y)² and θ = 1.62·t^0.68/√a.</summary>
public class ConcreteForecastTests
{
    /// <summary>The bars' cover is 37.5 mm. It is 40 years old, and so lightly loaded that the bars' loss alone decides.</summary>
    private const string Column =
        "kind=column | section=400x400 | material=B25 | rebar=A400 | bars=4d25 | a_mm=50 | length_m=3 | n_kn=300 | sway=none | tall_lifts=no | year_built=1985 | survey_date=2025-07-02";

    private const string Beam =
        "kind=beam | section=300x600 | material=B25 | rebar=A400 | bars_bottom=4d25 | bars_top=2d12 | a_mm=50 | length_m=6 | stirrups=2d8/150 | survey_date=2026-06-01 | q_kn=100";

    [Theory]
    [InlineData("carbonation_mm=30", 40 * 37.5 * 37.5 / 900, 37.5)]
    [InlineData("carbonation_mm=12; 20 | cover_mm=30; 25", 40 * 25 * 25 / 400.0, 25)]
    [InlineData("corrosion_depth_mm=0 | environment=medium", 37.5 * 37.5 / 16, 37.5)]
    [InlineData("carbonation_mm=30 | environment=strong", 40 * 37.5 * 37.5 / 900, 37.5)]
    public void An_undamaged_member_rusts_once_its_cover_is_carbonated(string cells, double ageThen, double cover)
    {
        var result = Typed.Assess($"{Column} | {cells}");
        var toTenPerCent = Math.Pow(12.5 * (1 - Math.Sqrt(0.9)) * Math.Sqrt(cover) / 1.62, 1 / 0.68);

        Assert.Equal(Category.Normative, result.Category);
        Near.Percent(ageThen - 40 + toTenPerCent, result.YearsToLimited, 1);
        Assert.InRange(result.Forecast!.ToLimited.Earliest ?? 0, 1, 0.8 * result.YearsToLimited!.Value);
    }

    [Fact]
    public void Without_carbonation_or_an_environment_nothing_is_promised()
    {
        var unknown = Typed.Assess($"{Column} | corrosion_depth_mm=0");
        var dry = Typed.Assess($"{Column} | corrosion_depth_mm=0 | environment=none");

        Assert.Null(unknown.Forecast);
        Assert.True(unknown.Says("carbonation_mm or environment"));
        Assert.Null(Assert.IsType<Core.Forecast.MemberForecast>(dry.Forecast).ToLimited.Earliest);
    }

    [Fact]
    public void Carbonation_of_an_earlier_survey_goes_on_from_its_own_date() =>
        Near.Percent(
            Typed.Assess($"{Column} | carbonation_mm=30").YearsToLimited!.Value,
            Typed
                .Assess($"{Column} | corrosion_depth_mm=0", "survey_date=1995-07-02 | carbonation_mm=15")
                .YearsToLimited,
            1
        );

    [Fact]
    public void Loss_is_counted_from_the_day_that_the_front_arrived()
    {
        var result = Typed.Assess($"{Column} | carbonation_mm=45 | section_loss_pct=8");
        var rusting = 40 * (1 - Math.Pow(37.5 / 45, 2));

        Near.Percent(
            rusting * (Math.Pow((1 - Math.Sqrt(0.85)) / (1 - Math.Sqrt(0.92)), 1 / 0.68) - 1),
            result.YearsToEmergency,
            1
        );
    }

    [Theory]
    [InlineData(
        "mx_knm=300 | faces=bottom | corrosion_depth_mm=35 | year_built=2000 | environment=strong | section_loss_pct=0",
        Category.Limited,
        10
    )]
    [InlineData(
        "mx_knm=300 | faces=bottom | corrosion_depth_mm=35 | year_built=2000 | section_loss_pct=0.2",
        Category.Limited,
        10
    )]
    [InlineData(
        "mx_knm=200 | faces=bottom | corrosion_depth_mm=40 | year_built=1970 | environment=strong | section_loss_pct=5",
        Category.Emergency,
        30
    )]
    [InlineData(
        "mx_knm=150 | defects=1.5 | year_built=1970 | environment=strong | section_loss_pct=5",
        Category.Emergency,
        3
    )]
    public void A_beam_with_few_years_left_is_not_given_a_century(string cells, Category category, double most)
    {
        var result = Typed.Assess($"{Beam} | {cells}");

        Assert.InRange(
            (category == Category.Limited ? result.YearsToLimited : result.YearsToEmergency) ?? 100,
            0.1,
            most
        );
    }

    [Fact]
    public void Stirrups_rust_alike_by_their_diameter_and_by_their_loss()
    {
        const string Sheared = Beam + " | mx_knm=200 | q_kn=190 | year_built=1990";
        var byLoss = Typed.Assess($"{Sheared} | stirrup_loss_pct=23.4375").YearsToEmergency;

        Assert.InRange(byLoss ?? 100, 5, 8);
        Assert.Equal(byLoss, Typed.Assess($"{Sheared} | stirrup_diameter_mm=7").YearsToEmergency);
    }

    [Fact]
    public void Stirrups_keep_their_own_rate_beside_slow_bars()
    {
        var result = Typed.Assess(
            $"{Beam} | mx_knm=200 | q_kn=190 | year_built=1970 | section_loss_pct=2.1 | stirrup_loss_pct=25",
            "survey_date=2021-06-01 | section_loss_pct=2 | stirrup_loss_pct=2"
        );

        Assert.InRange(result.YearsToEmergency ?? 100, 0.1, 0.5);
    }

    [Fact]
    public void Stirrups_start_before_the_bars()
    {
        // Their cover is 29.5 mm, so they start at 55.7 years and the bars at 90.
        var result = Typed.Assess($"{Column} | stirrups=2d8/200 | carbonation_mm=25");
        var toHalf = Math.Pow(4 * (1 - Math.Sqrt(0.5)) * Math.Sqrt(29.5) / 1.62, 1 / 0.68);

        Near.Percent((40 * Math.Pow(29.5 / 25, 2)) - 40 + toHalf, result.YearsToLimited, 1);
    }
}
