using MathNet.Numerics.Distributions;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Forecast;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Forecast;

public class ForecastTests
{
    // A welded box tie, whose area is (200 − 2d)² − 180². Its 1640 kN need 6560 mm², so d = 1.308 mm; a quarter is lost at d = 2.404 mm.
    private const string Tie =
        "mark=T1 | kind=column | section=Box 200x200x10x10 | ry_mpa=250 | length_m=1 | environment=weak | gamma_c=1 | role=tie | n_kn=-1640 | ";
    private const string Surveyed = "survey_date=2025-07-02 | ";
    private static readonly double LimitedDepth = (200 - Math.Sqrt(6560 + 32400)) / 2,
        EmergencyDepth = (200 - Math.Sqrt(5700 + 32400)) / 2;

    [Fact]
    public void One_survey_scales_the_environments_law_through_its_reading()
    {
        // Past 20 years ISO 9224 is linear: at 40 years the rate is n/(20 + 20n) of the depth a year, with n = 0.65.
        var forecast = Typed.Assess(Tie + Surveyed + "year_built=1985 | corrosion_depth_mm=1").Forecast;
        const double Rate = 0.65 / (20 + (20 * 0.65));

        Near.Percent((LimitedDepth - 1) / Rate, forecast?.ToLimited.Years, 1);
        Near.Percent((EmergencyDepth - 1) / Rate, forecast?.ToEmergency.Years, 1);
        Assert.True(
            forecast?.ToLimited.Earliest < forecast?.ToLimited.Years
                && forecast.ToLimited.Years < forecast.ToLimited.Latest
        );
    }

    [Fact]
    public void Two_surveys_without_a_year_give_their_steady_rate() =>
        Near.Percent(
            Math.Floor(10 * (LimitedDepth - 1) / 0.05) / 10,
            Typed
                .Assess(Tie + Surveyed + "corrosion_depth_mm=1", "survey_date=2015-07-02 | corrosion_depth_mm=0.5")
                .YearsToLimited,
            1
        );

    [Fact]
    public void Accelerating_corrosion_shortens_the_forecast()
    {
        // Through 0.6 mm at 30 years and 1 mm at 40 the exponent is ln 0.6/ln 0.75.
        var result = Typed.Assess(
            Tie + Surveyed + "year_built=1985 | corrosion_depth_mm=1",
            "survey_date=2015-07-02 | corrosion_depth_mm=0.6"
        );

        Near.Percent(40 * (Math.Pow(LimitedDepth, Math.Log(0.75) / Math.Log(0.6)) - 1), result.YearsToLimited, 1);
    }

    [Fact]
    public void Falling_readings_are_flagged_and_never_forecast_recovery()
    {
        const string Latest = Tie + Surveyed + "year_built=1985 | corrosion_depth_mm=1";
        var falling = Typed.Assess(Latest, "survey_date=2015-07-02 | corrosion_depth_mm=1.4");

        Assert.True(falling.Says("fall with time"));
        Assert.True(falling.YearsToLimited < Typed.Assess(Latest).YearsToLimited);
    }

    [Fact]
    public void A_survey_that_measured_nothing_is_not_a_reading_of_zero()
    {
        var result = Typed.Assess(
            Tie + Surveyed + "corrosion_depth_mm=1",
            "survey_date=2020-07-02 | defects=coating-damaged",
            "survey_date=2015-07-02 | corrosion_depth_mm=0.5"
        );

        Near.Percent(Math.Floor(10 * (LimitedDepth - 1) / 0.05) / 10, result.YearsToLimited, 1);
        Assert.False(result.Says("fall with time"));
    }

    [Fact]
    public void Bars_rust_as_the_power_068_of_their_age()
    {
        // Lightly loaded, the column enters category IV when its bars have lost 15 %; the penetration goes as 1 − √(1 − loss).
        var result = Typed.Assess(
            Surveyed
                + "kind=column | section=400x400 | material=B30 | rebar=A500 | bars=4d32 | a_mm=50 | length_m=3 | n_kn=300 | year_built=1985 | section_loss_pct=10"
        );

        Near.Percent(
            40 * (Math.Pow((1 - Math.Sqrt(0.85)) / (1 - Math.Sqrt(0.9)), 1 / 0.68) - 1),
            result.YearsToEmergency,
            1
        );
    }

    [Theory]
    [InlineData("year_built=1985 | corrosion_depth_mm=3", 0.0, 0.0)]
    [InlineData("corrosion_depth_mm=2", 0.0, null)]
    [InlineData("year_built=1985 | corrosion_depth_mm=0.05", null, null)]
    [InlineData("year_built=1985 | corrosion_depth_mm=0", null, null)]
    [InlineData("corrosion_depth_mm=1", null, null)]
    public void Reached_is_zero_and_unknown_or_far_is_null(string cells, double? toLimited, double? toEmergency)
    {
        var result = Typed.Assess(Tie + Surveyed + cells);

        Assert.Equal((toLimited, toEmergency), (result.YearsToLimited, result.YearsToEmergency));
    }

    [Fact]
    public void A_forecast_never_changes_todays_category()
    {
        var survey = new MemberSurvey(new(), [Typed.Row(Tie + Surveyed + "year_built=2023 | corrosion_depth_mm=1.3")]);
        var result = Assessor.Assess(survey, new());

        Assert.Equal(Assessor.Assess(survey, new() { Forecast = false }).Verdict, result.Verdict);
        Assert.Equal(
            [Category.Serviceable, Category.Limited, Category.Emergency],
            new[] { 2024, 2025, 2035 }.Select(year => result.Forecast?.CategoryIn(year, result.Category))
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_range_covers_about_nine_in_ten_synthetic_histories(int surveys)
    {
        // The truth is not the forecast's own model: a pure power law of any exponent from 0.45 to 1, read with 10 % error.
        var random = new Random(8);
        var (covered, count) = (0, 400);
        for (var i = 0; i < count; i++)
        {
            var (exponent, age, depth) = (
                0.45 + (0.55 * random.NextDouble()),
                random.Next(20, 50),
                0.7 + (0.5 * random.NextDouble())
            );
            string Reading(int yearsAgo) =>
                FormattableString.Invariant(
                    $"survey_date={2025 - yearsAgo}-07-02 | corrosion_depth_mm={depth * Math.Pow(1 - ((double)yearsAgo / age), exponent) * LogNormal.Sample(random, 0, 0.1)}"
                );
            var range = Typed
                .Assess([
                    Tie + $"year_built={2025 - age} | environment=medium | " + Reading(0),
                    .. Enumerable.Range(1, surveys - 1).Select(_ => Reading(10)),
                ])
                .Forecast!.ToLimited;
            var truth = age * (Math.Pow(LimitedDepth / depth, 1 / exponent) - 1);
            covered +=
                truth >= (range.Earliest ?? MemberForecast.HorizonYears) && truth <= (range.Latest ?? double.MaxValue)
                    ? 1
                    : 0;
        }

        Assert.InRange(100.0 * covered / count, 84, 97);
    }

    [Fact]
    public void Repairs_are_ranked_by_urgency_and_the_soonest_sets_the_next_survey()
    {
        string[] depths = ["0.05", "1", "3", "1.4", "2", "0"];
        List<MemberSurvey> members =
        [
            .. depths.Select(depth => new MemberSurvey(
                new(),
                [Typed.Row(Tie + Surveyed + $"mark={depth} | year_built=1985 | corrosion_depth_mm={depth}")]
            )),
        ];
        var (all, sound) = (
            RepairPlan.For(Assessor.AssessAll(members, new())),
            RepairPlan.For(Assessor.AssessAll([members[5]], new()))
        );

        Assert.Equal(["3", "2", "1.4", "1"], all.Ranked.Select(member => member.Mark));
        Assert.Equal((new DateTime(2026, 1, 2), new DateTime(2035, 7, 2)), (all.NextSurvey, sound.NextSurvey));
    }

    [Fact]
    public void Sheltered_steel_slows_the_least_and_an_unknown_environment_is_taken_for_it()
    {
        double? Years(string environment) =>
            Typed
                .Assess(Tie + Surveyed + $"year_built=1985 | corrosion_depth_mm=1 | environment={environment}")
                .YearsToLimited;

        Assert.True(Years("none") < Years("weak") && Years("weak") < Years("strong"));
        Assert.Equal(Years("none"), Years(""));
    }

    [Fact]
    public void A_member_that_may_fail_within_the_horizon_is_on_the_repair_plan()
    {
        MemberSurvey slow = new(new(), [Typed.Row(Tie + Surveyed + "year_built=1985 | corrosion_depth_mm=0.35")]);
        var member = Assert.Single(RepairPlan.For(Assessor.AssessAll([slow], new())).Ranked);

        Assert.Null(member.YearsToLimited);
        Assert.NotNull(member.Forecast?.ToLimited.Earliest);
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(3, true)]
    public void A_survey_whose_date_has_passed_is_called_overdue(int dayOfJanuary, bool isOverdue)
    {
        MemberSurvey emergency = new(new(), [Typed.Row(Tie + Surveyed + "corrosion_depth_mm=3")]);
        var plan = RepairPlan.For(Assessor.AssessAll([emergency], new() { Today = new(2026, 1, dayOfJanuary) }));

        Assert.Equal(isOverdue, plan.NextSurveyReason.ToString().Contains("overdue"));
    }
}
