using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Condition;

/// <summary>Rows that a surveyor spread out give what the same readings give in one row.</summary>
public class CombiningTests
{
    private const string Column =
        "kind=column | section=400x400 | material=B25 | rebar=A400 | bars=4d25 | a_mm=50 | length_m=3.6 | stirrups=2d8/200 | sway=none | tall_lifts=no | n_kn=2000 | mx_knm=45 | ";

    /// <summary>11600 mm² at 250 MPa carry 2900 kN.</summary>
    private const string Tie =
        "role=tie | gamma_c=1 | section=I 400x200x10x20 | ry_mpa=250 | length_m=1 | environment=none | n_kn=-2610 | ";

    [Theory]
    [InlineData(Column, "corrosion_depth_mm=40", "section_loss_pct=9")]
    [InlineData(Column, "corrosion_depth_mm=40 | faces=top", "bar_loss_pct=9; 9; 0; 0")]
    [InlineData(Column + "q_kn=100 | ", "corrosion_depth_mm=30", "stirrup_loss_pct=40")]
    [InlineData(Column, "section_loss_pct=9", "defects=1.5")]
    [InlineData(Tie, "web_thickness_mm=9; 9; 9", "flange_thickness_mm=17; 17; 17")]
    public void Readings_of_different_kinds_combine(string member, string one, string other)
    {
        var together = Typed.Assess($"{member}{one} | {other}");

        foreach (var apart in new[] { Typed.Assess(member + one, other), Typed.Assess(member + other, one) })
        {
            Assert.Equal(together.Category, apart.Category);
            Near.Percent(Assert.NotNull(together.Utilisation), apart.Utilisation, 0.01);
        }
    }

    [Fact]
    public void Readings_whose_places_are_known_to_differ_stay_apart()
    {
        const string Foot = "corrosion_depth_mm=30 | spot_from_m=0 | spot_to_m=0.5";
        const string Bars = "section_loss_pct=9 | spot_to_m=3.6 | spot_from_m=";

        var apart = Typed.Assess(Column + Foot, Bars + "3");
        var overlapping = Typed.Assess(Column + Foot, Bars + "0.4");

        Assert.True(apart.Utilisation < overlapping.Utilisation - 0.01);
        Assert.True(overlapping.Says("taken at one section") && !apart.Says("taken at one section"));
    }

    [Theory]
    [InlineData("2026-06-03", 60, Category.Limited)]
    [InlineData("2026-07-31", 60, Category.Limited)]
    [InlineData("2026-08-01", 60, Category.Serviceable)]
    [InlineData("2026-08-01", 90, Category.Limited)]
    [InlineData("2026-06-03", 0, Category.Serviceable)]
    [InlineData("2026-06-03 | repaired=yes", 60, Category.Serviceable)]
    public void Rows_close_in_time_are_one_survey_unless_one_follows_a_repair(string later, int days, Category category)
    {
        SurveyRow[] rows =
        [
            Typed.Row(Tie + "survey_date=2026-06-01 | section_loss_pct=14"),
            Typed.Row("section_loss_pct=1 | survey_date=" + later),
        ];

        var result = Assessor.Assess(new(new(), rows), new() { SurveyWindowDays = days });

        Assert.Equal(category, result.Category);
        Assert.Equal(category == Category.Limited ? 1 : 2, result.History.Count);
    }

    [Fact]
    public void A_survey_that_takes_months_is_still_one()
    {
        var result = Typed.Assess(
            Tie + "survey_date=2026-03-01 | section_loss_pct=14",
            "survey_date=2026-04-15 | section_loss_pct=1",
            "survey_date=2026-06-01 | section_loss_pct=1"
        );

        Near.Percent(0.9 / 0.86, result.Utilisation, 0.01);
    }

    [Fact]
    public void Two_days_after_one_repair_are_one_survey()
    {
        var result = Typed.Assess(
            Tie + "survey_date=2026-06-01 | section_loss_pct=24",
            "survey_date=2026-06-10 | section_loss_pct=5 | repaired=yes",
            "survey_date=2026-06-11 | section_loss_pct=0 | repaired=yes"
        );

        Near.Percent(0.9 / 0.95, result.Utilisation, 0.01);
    }

    [Theory]
    [InlineData("", Category.Emergency)]
    [InlineData("| defects=none", Category.Serviceable)]
    [InlineData("| repaired=yes", Category.Serviceable)]
    public void A_defect_stands_until_a_later_survey_speaks_of_it(string later, Category category)
    {
        var result = Typed.Assess(
            Tie + "survey_date=2020-06-01 | defects=steel-cracked",
            "survey_date=2026-06-01 | section_loss_pct=1" + later
        );

        Assert.Equal(category, result.Category);
    }

    [Theory]
    [InlineData("", Category.NotAssessed)]
    [InlineData("| defects=none", Category.Serviceable)]
    public void So_does_a_note_of_a_defect(string later, Category category)
    {
        var result = Typed.Assess(
            Tie + "survey_date=2020-06-01 | section_loss_pct=1 | note=crack in the web",
            "survey_date=2026-06-01 | section_loss_pct=1" + later
        );

        Assert.Equal(category, result.Category);
    }

    [Theory]
    [InlineData(2026, Category.NotAssessed)]
    [InlineData(2028, Category.Serviceable)]
    public void A_survey_dated_in_the_future_hides_no_worse_one(int thisYear, Category category)
    {
        SurveyRow[] rows =
        [
            Typed.Row(Tie + "survey_date=2026-06-01 | section_loss_pct=14"),
            Typed.Row("survey_date=2027-06-01 | section_loss_pct=1"),
        ];

        Assert.Equal(category, Assessor.Assess(new(new(), rows), new() { Today = new(thisYear, 7, 1) }).Category);
    }

    [Theory]
    [InlineData("II", Category.Limited)]
    [InlineData("IV", Category.Emergency)]
    public void A_decision_to_pass_lapses_with_the_next_reading(string decided, Category category)
    {
        var result = Typed.Assess(
            Tie + $"survey_date=2026-06-01 | section_loss_pct=1 | category_override={decided} | override_reason=Seen",
            "survey_date=2026-06-20 | section_loss_pct=14"
        );

        Assert.Equal(category, result.Category);
    }

    [Fact]
    public void A_rejected_row_of_the_same_survey_holds_the_member_back() =>
        Assert.Equal(
            Category.NotAssessed,
            Typed
                .Assess(
                    "survey_date=2026-06-01 | section_loss_pct=lots",
                    Tie + "survey_date=2026-06-03 | section_loss_pct=1"
                )
                .Category
        );
}
