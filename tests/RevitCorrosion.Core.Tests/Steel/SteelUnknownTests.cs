using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>Members whose category hangs on one fact: each is asked for it, and has its hand-calculated figure once it is given.</summary>
public class SteelUnknownTests
{
    private const string Sound = "material=С245 | corrosion_depth_mm=0 | ";
    private const string Strut = Sound + "kind=column | section=L 100x8 | length_m=2 | n_kn=200 | sway=none";
    private const string Purlin = Sound + "kind=beam | section=[20П | length_m=6 | unbraced_m=0 | mx_knm=-22 | q_kn=15";
    private const string Decked =
        Sound + "kind=beam | role=beam | section=30Б1 ГОСТ 26020 | length_m=9 | unbraced_m=0 | q_kn=5 | n_kn=500";
    private const string ThinWeb =
        Sound
        + "kind=beam | section=I 30 | length_m=6 | unbraced_m=0 | mx_knm=50 | q_kn=50 | environment=medium | web_thickness_mm=4.5; 4.6; 4.7";
    private const string Column = Sound + "kind=column | section=30К1 ГОСТ 26020 | ";

    [Theory]
    // 200/(0.5506·15.6·24) over γc = 0.75.
    [InlineData(Strut, "role", "role=brace", 1.29, Category.Limited)]
    // 205/(8.78·24) over γc = 0.9.
    [InlineData(
        Sound + "kind=beam | section=L 75x6 | length_m=3 | n_kn=-205",
        "role",
        "role=tie",
        1.08,
        Category.Limited
    )]
    // 107/(472·0.24) over γc = 0.9.
    [InlineData(
        Sound + "kind=beam | section=I 30 | length_m=6 | unbraced_m=0 | mx_knm=107 | q_kn=70",
        "gamma_c",
        "gamma_c=0.9",
        1.05,
        Category.Limited
    )]
    // μx = 2: λ̄x = 4.75, mef = 1.23.
    [InlineData(
        Column + "length_m=9 | mu_y=0.5 | n_kn=900 | mx_knm=100",
        "sway",
        "sway=strong-axis",
        1.37,
        Category.Emergency
    )]
    // Formula (7) with λ̄y = 3.64.
    [InlineData(
        Column + "length_m=8 | n_kn=-2000 | sway=none",
        "axial_sign",
        "axial_sign=compression-negative",
        1.70,
        Category.Emergency
    )]
    // α = 34.2, ψ = 8.39 with the load on the tension flange, φb = 0.7·0.701.
    [InlineData(Purlin, "bottom_unbraced_m", "bottom_unbraced_m=6", 1.22, Category.Limited)]
    [InlineData(Purlin, "bottom_unbraced_m", "role=purlin", 1.22, Category.Limited)]
    [InlineData(Purlin, "bottom_unbraced_m", "bottom_unbraced_m=0", 0.599, Category.Normative)]
    // Ncr = (G·It + π²·E·Iy·h²/(2·l²))/(ix² + iy² + h²/4) = 320 kN: 500/(0.77·320).
    [InlineData(Decked, "bottom_unbraced_m", "bottom_unbraced_m=9", 2.03, Category.Emergency)]
    // λ̄ = 255.6·√12/4.5·0.03413 = 6.716, φ = 0.1685: 50/(0.1685·15·0.45·24·0.9).
    [InlineData(ThinWeb, "bearing_stiffeners", "bearing_stiffeners=no | bearing_mm=150", 2.035, Category.Emergency)]
    [InlineData(ThinWeb + "| bearing_stiffeners=no", "bearing_mm", "bearing_mm=150", 2.035, Category.Emergency)]
    // Gauged at the toe the flange is sound: 90/(472·0.24).
    [InlineData(
        Sound
            + "kind=beam | section=I 30 | length_m=6 | unbraced_m=0 | mx_knm=90 | q_kn=60 | environment=none | web_thickness_mm=6.5; 6.5; 6.5 | flange_thickness_mm=7; 7.1; 7.2",
        "flange_gauged_at",
        "flange_gauged_at=toe",
        0.794,
        Category.Normative
    )]
    public void The_question_is_asked_and_its_answer_gives_the_figure(
        string cells,
        string question,
        string answer,
        double utilisation,
        Category category
    )
    {
        var open = Typed.Assess(cells);
        var answered = Typed.Assess($"{cells} | {answer}");

        open.Asks(question);
        Near.Percent(utilisation, answered.Utilisation, 0.6);
        Assert.Equal(category, answered.Category);
        Assert.InRange(category, open.Mildest(), open.Worst());
    }

    [Theory]
    [InlineData(Strut + "| role=chord")]
    [InlineData(Strut + "| n_kn=140")]
    [InlineData(Purlin + "| mx_knm=22")]
    [InlineData(Purlin + "| mx_knm=-10")]
    [InlineData(Decked + "| n_kn=100")]
    [InlineData(ThinWeb + "| bearing_stiffeners=yes")]
    [InlineData(ThinWeb + "| q_kn=10")]
    [InlineData(ThinWeb + "| spot_from_m=2 | spot_to_m=4")]
    [InlineData(Column + "length_m=4 | n_kn=500")]
    [InlineData(Sound + "kind=beam | section=I 30 | length_m=6 | unbraced_m=0 | mx_knm=90 | q_kn=90")]
    [InlineData("material=Ст3 | kind=column | section=L 75x6 | length_m=2 | corrosion_depth_mm=0.05")]
    public void A_member_that_passes_at_both_ends_is_asked_nothing(string cells)
    {
        var result = Typed.Assess(cells);

        Assert.True(result.Category.IsSafe(), result.Verdict.Reason.ToString());
        Assert.Empty(result.OpenQuestions);
    }

    [Fact]
    public void A_brace_takes_the_struts_factor_in_compression_only()
    {
        var result = Typed.Assess(Strut + "| role=brace | n_kn=20", "n_kn=-350");

        Near.Percent(350 / 15.6 / 24, result.Of("steel.strength"), 0.2);
        Assert.Equal(Category.Normative, result.Category);
    }

    [Fact]
    public void A_role_outranks_the_surveys_default_factor()
    {
        var survey = new MemberSurvey(new(), [Typed.Row(Strut + "| role=web")]);

        Near.Percent(1.29, Assessor.Assess(survey, new() { Defaults = Typed.Row("gamma_c=1") }).Utilisation, 0.6);
    }

    [Theory]
    // λ = 3400/19.8 = 172: within a brace's 200 and a web member's 180, past a chord's 150.
    [InlineData("brace", Category.Normative)]
    [InlineData("web", Category.Normative)]
    [InlineData("chord", Category.Limited)]
    public void The_role_sets_the_limit_slenderness(string role, Category category)
    {
        const string Slender = Strut + "| length_m=3.4 | n_kn=10";

        Typed.Assess(Slender).Asks("role");
        Assert.Equal(category, Typed.Assess($"{Slender} | role={role}").Category);
    }

    [Fact]
    public void A_level_tie_has_a_limit_slenderness_in_the_vertical_plane()
    {
        const string Tie = Sound + "kind=beam | section=L 50x5 | n_kn=-50 | length_m=";
        var result = Typed.Assess(Tie + 7);

        Near.Percent(7000 / 15.3 / 400, result.Of("steel.slenderness"), 0.3);
        Assert.Equal(Category.Limited, result.Category);
        Assert.Equal(Category.Normative, Typed.Assess(Tie + 6).Category);
    }

    [Fact]
    public void A_wide_channel_twists_before_it_bends()
    {
        // x0 = 56.5 mm, Iω = 1101 cm⁶, Nx = 564 kN and Nt = 149 kN give Ncr = 128 kN: 120/(0.77·128).
        var result = Typed.Assess(
            Sound + "kind=column | section=C 100x80x4 | length_m=2.5 | n_kn=120 | sway=none | role=column"
        );

        Near.Percent(1.218, result.Of("steel.twisting"), 0.5);
        Assert.Equal(Category.Limited, result.Category);
    }

    [Theory]
    // λ̄w = 6.542; σ = 126.6 against σcr = 198.7 MPa; τ = 115.9 against τcr = 39.35 MPa, or 33.50 without stiffeners.
    [InlineData("| stiffener_spacing_m=2.4", 3.01)]
    [InlineData("", 3.52)]
    public void A_web_panel_is_a_resistance(string stiffeners, double utilisation)
    {
        var result = Typed.Assess(
            "kind=beam | section=I 1200x400x10x25 | ry_mpa=240 | length_m=12 | unbraced_m=0 | mx_knm=1500 | q_kn=800 | web_thickness_mm=6 | flange_thickness_mm=25 | environment=none"
                + stiffeners
        );

        Near.Percent(utilisation, result.Utilisation, 1);
        Assert.Equal(Category.Emergency, result.Category);
    }

    [Theory]
    // λ̄w = 4.096, σ = 139.6 against σcr = 478.3 MPa, τ = 117.2 against τcr = 85.47 MPa.
    [InlineData("kind=column | section=I 1000x300x8x20 | n_kn=300 | mx_knm=800 | q_kn=900", 1.402)]
    // λ̄w = 5.461, σ = 39.30 against σcr = 279.0 MPa, τ = 104.2 against τcr = 63.04 MPa.
    [InlineData("kind=beam | section=Box 1000x300x6x20 | stiffener_spacing_m=1.5 | mx_knm=308.5 | q_kn=1200", 1.658)]
    public void So_is_the_panel_of_a_sheared_column_and_of_a_box(string cells, double utilisation) =>
        Near.Percent(utilisation, Typed.Assess(Sound + "length_m=4 | " + cells).Of("steel.web-panel"), 1.5);

    [Fact]
    public void Without_forces_the_role_tells_what_the_member_carries()
    {
        const string Angle = "material=С245 | section=L 63x5 | length_m=4 | kind=beam | section_loss_pct=4 | ";

        // λ = 206 about the leg's axis is within a tie's 400; 8.5 m gives 438.
        Near.Percent(0.96, Typed.Assess(Angle + "role=tie | section=Tube 159x6").ResidualCapacity, 0.01);
        Assert.Equal(Category.Serviceable, Typed.Assess(Angle + "role=tie | kind=column").Category);
        Assert.Equal(Category.Limited, Typed.Assess(Angle + "role=tie | length_m=8.5").Category);
        Assert.Equal(Category.Limited, Typed.Assess(Angle + "role=brace | slenderness_item=bracing").Category);
    }

    [Fact]
    public void A_failing_member_is_not_said_to_pass_in_a_mild_environment()
    {
        var result = Typed.Assess(
            "kind=column | section=L 75x6 | material=С245 | length_m=2 | corrosion_depth_mm=0.5 | n_kn=80"
        );

        Near.Percent(1.29, result.Utilisation, 0.6);
        Assert.Equal((Category.Limited, Basis.Utilisation), (result.Category, result.Verdict.Basis));
    }

    [Fact]
    public void A_lightly_loaded_tie_that_has_lost_over_a_quarter_is_an_emergency() =>
        Assert.Equal(
            Category.Emergency,
            Typed
                .Assess(
                    "kind=column | section=L 50x5 | material=С245 | length_m=1 | corrosion_depth_mm=0.7 | n_kn=-10 | environment=weak"
                )
                .Category
        );

    [Theory]
    [InlineData("30Б1 СТО АСЧМ 20-93", Category.Normative)] // λ̄w = 1.59 against 1.46
    [InlineData("Box 300x300x6x6", Category.Normative)] // 1.64 against 1.2
    [InlineData("I 600x300x6x20", Category.Limited)] // 3.19 against 1.33
    [InlineData("I 300x300x10x8", Category.Limited)] // an outstand is not excused: 0.62 against 0.44
    public void A_web_may_be_twice_its_limit(string section, Category category) =>
        Assert.Equal(category, Typed.Assess($"{Sound}kind=column | length_m=1 | n_kn=10 | section={section}").Category);

    [Theory]
    [InlineData("section=Труба 120х5 ГОСТ 30245-2003", 2236)]
    [InlineData("section=Труба 120х5 по ГОСТ 8639-82", 2236)]
    [InlineData("section=Труба 120х5 | standard=ГОСТ 30245-2003", 2236)]
    [InlineData("section=Труба 120х5", 1806)]
    [InlineData("section=Труба 120х5 ГОСТ 10704-91", 1806)]
    public void The_standard_tells_a_square_tube_from_a_round_one(string section, double area) =>
        Near.Percent(area, Typed.Assess(Sound + "kind=column | length_m=3 | " + section).AreaMm2, 0.1);

    [Fact]
    public void An_existing_column_may_claim_curve_b()
    {
        // λ̄y = 2.958: φ = 0.570 on curve c and 0.652 on curve b.
        const string Loaded = Column + "length_m=6.5 | n_kn=1560 | sway=none | role=column";

        Near.Percent(1.056, Typed.Assess(Loaded).Utilisation, 0.5);
        Assert.True(Typed.Assess(Loaded).Says("enter curve_b"));
        Near.Percent(0.923, Typed.Assess(Loaded + "| curve_b=yes").Utilisation, 0.5);
    }

    [Fact]
    public void Readings_of_different_faces_act_together()
    {
        const string Welded = "kind=column | material=С245 | length_m=3 | section=Box 300x200x10x10 | ";
        var result = Typed.Assess(Welded + "corrosion_depth_mm=3 | faces=top", "corrosion_depth_mm=1 | faces=left");

        Near.Percent(100 * ((200 * 300) - (199 * 297)) / 9600.0, result.SectionLossPct, 0.01);
    }

    [Fact]
    public void A_crane_girder_does_not_pass_on_bending_alone() =>
        Assert.Equal(Category.NotAssessed, Typed.Assess(Purlin + "| mx_knm=5 | role=crane-girder").Category);
}
