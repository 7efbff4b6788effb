using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Condition;

/// <summary>A fact that fails a member when it is stated plainly must not be lost when it is stated another way.</summary>
public class OverlookedFactTests
{
    private const string Then = "survey_date=2020-05-01 | ";
    private const string Now = "survey_date=2026-05-01 | ";
    private const string Steel =
        " | standard=GOST 26020 | material=С245 | length_m=6 | environment=weak | year_built=1995";
    private const string Column = "kind=column | role=column | section=30К1 | sway=none | n_kn=1500" + Steel;
    private const string Beam = "kind=beam | role=beam | section=30Б1 | unbraced_m=0 | bearing_stiffeners=yes" + Steel;
    private const string BentBeam = Beam + " | mx_knm=80 | q_kn=55";
    private const string Concrete = " | material=B25 | rebar=A400 | a_mm=50 | stirrups=2d10/150 | length_m=6";
    private const string ConcreteBeam =
        "kind=beam | section=300x600 | bars_bottom=4d25 | mx_knm=250 | q_kn=150" + Concrete;
    private const string ConcreteColumn =
        "kind=column | section=400x400 | bars=4d25 | sway=none | n_kn=1500" + Concrete;
    private const string Sound = " | corrosion_depth_mm=0";

    /// <summary>A simple span under a uniform load: 95 kN·m, which 30Б1 carries sound and not with 0.45 mm of rust.</summary>
    private static readonly string[] Diagram =
    [
        "combination=1 | station_m=0 | mx_knm=0 | q_kn=63.3",
        "combination=1 | station_m=3 | mx_knm=95 | q_kn=0",
        "combination=1 | station_m=6 | mx_knm=0 | q_kn=-63.3",
    ];

    [Theory]
    [InlineData(Column, "bow_mm=40 | bow_plane=weak", "bow_mm=2 | bow_plane=strong", "bow_mm=2 | bow_plane=weak")]
    [InlineData(Column, "bow_mm=40 | bow_plane=weak", "bow_plane=strong", "bow_mm=0")]
    [InlineData(BentBeam, "cut_out_mm=60 | cut_out_at=bottom-flange", "hole_mm=20 | cut_out_at=web", "cut_out_mm=0")]
    [InlineData(
        BentBeam,
        "hole_mm=70 | cut_out_at=bottom-flange",
        "hole_mm=20 | cut_out_at=web",
        "hole_mm=20 | cut_out_at=web | repaired=yes"
    )]
    [InlineData(
        ConcreteBeam,
        "crack_width_mm=1 | crack_kind=inclined",
        "crack_width_mm=0.1 | crack_kind=normal",
        "crack_width_mm=0"
    )]
    public void Earlier_damage_is_replaced_only_by_a_reading_of_the_same(
        string member,
        string earlier,
        string other,
        string same
    )
    {
        Category After(string later) => Typed.Assess(Then + earlier, Now + member + Sound + " | " + later).Category;

        Assert.True(After(other) >= Category.Limited);
        Assert.True(After(same) is Category.Normative or Category.Serviceable);
    }

    [Theory]
    [InlineData("spot_from_m=0 | spot_to_m=0.5", Category.Serviceable)]
    [InlineData("spot_from_m=25 | spot_to_m=35", Category.Limited)]
    [InlineData("spot_from_m=7", Category.Limited)]
    [InlineData("spot_from_m=1 | spot_to_m=0.5", Category.Limited)]
    public void Damage_at_a_place_off_the_member_may_be_anywhere(string place, Category category) =>
        Assert.Equal(category, Typed.Assess([$"{Beam} | corrosion_depth_mm=0.45 | {place}", .. Diagram]).Category);

    [Theory]
    [InlineData(Then, Now)]
    [InlineData(Now, Then)]
    public void A_cut_out_does_not_move_to_the_rust_of_another_survey(string cutOn, string rustOn)
    {
        var cut = cutOn + "cut_out_mm=25 | cut_out_at=bottom-flange | spot_from_m=2.9 | spot_to_m=3.1";
        var rust = rustOn + Beam + " | corrosion_depth_mm=0.1 | spot_from_m=0 | spot_to_m=0.5";

        Assert.True(Typed.Assess([cut, rust, .. Diagram]).Utilisation > 1);
    }

    [Fact]
    public void A_free_top_doubles_the_length_of_any_column() =>
        Assert.Equal(
            Typed.Assess(Column + Sound + " | mu_y=0.5 | mu_x=2").Utilisation,
            Typed.Assess(Column + Sound + " | mu_y=0.5 | column_top=free").Utilisation
        );

    [Theory]
    [InlineData(Column, "other_shaft_section=30К1 | other_shaft_length_m=4")]
    [InlineData(ConcreteColumn, "shaft=upper")]
    public void A_stepped_column_is_not_passed_as_a_plain_one(string column, string step)
    {
        Assert.Equal(Category.NotAssessed, Typed.Assess($"{column}{Sound} | {step}").Category);
        Assert.Equal(Category.Normative, Typed.Assess($"{column}{Sound} | {step} | mu_x=1").Category);
    }

    [Theory]
    [InlineData("kind=column | section=30К1 | n_kn=1200" + Steel)]
    [InlineData("kind=column | section=400x400 | bars=4d25 | n_kn=2200" + Concrete)]
    public void A_survey_wide_role_of_brace_does_not_stop_a_column_from_swaying(string column)
    {
        var survey = new MemberSurvey(new Member(), [Typed.Row(column + Sound)]);
        var options = new AssessmentOptions { Defaults = Typed.Row("role=brace | sway=both") };

        Assert.True(Assessor.Assess(survey, options).Category >= Category.Limited);
    }

    [Fact]
    public void Greater_forces_of_an_unknown_kind_may_be_design_ones()
    {
        Typed.Assess(BentBeam + Sound, "mx_knm=130 | q_kn=80 | combination_kind=unknown").Asks("combination_kind");
        Assert.Equal(
            Category.Normative,
            Typed.Assess(BentBeam + Sound, "mx_knm=85 | q_kn=55 | combination_kind=unknown").Category
        );
    }

    [Fact]
    public void An_axial_force_does_not_confirm_a_rusted_beam() =>
        Typed.Assess(Beam + " | corrosion_depth_mm=0.45 | n_kn=1").Asks("mx_knm");
}
