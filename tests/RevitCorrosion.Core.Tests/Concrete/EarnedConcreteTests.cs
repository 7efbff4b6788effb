using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>Members as surveys describe them, which a hopeful default would pass or a harsh one condemn.</summary>
public class EarnedConcreteTests
{
    /// <summary>Mult = 322.2 kN·m. The clear cover of the bottom bars is 37.5 mm, and of the stirrups 29.5 mm.</summary>
    private const string Beam =
        "kind=beam | section=300x600 | material=B25 | rebar=A400 | bars_bottom=4d25 | bars_top=2d12 | a_mm=50 | length_m=6 | stirrups=2d8/150 | mx_knm=300 | q_kn=150 | corrosion_depth_mm=0";

    private const string Column =
        "kind=column | section=400x400 | material=B25 | rebar=A400 | bars=4d25 | a_mm=50 | length_m=3.6 | stirrups=2d8/200 | sway=none | tall_lifts=no | corrosion_depth_mm=0";

    // 300/322.2 = 0.931, and 0.931/0.7 = 1.33 once the cover is gone.
    [Theory]
    [InlineData("dead_depth_mm=37", Category.Serviceable, 0.931)]
    [InlineData("dead_depth_mm=45", Category.Limited, 1.33)]
    [InlineData("dead_depth_mm=45 | defects=1.5", Category.Limited, 1.33)]
    [InlineData("dead_depth_mm=45 | mx_knm=100", Category.Limited, 0.443)]
    [InlineData("dead_depth_mm=63 | mx_knm=100", Category.Emergency, 0.443)]
    public void Destroyed_concrete_that_reaches_the_bars_is_lost_cover(
        string cells,
        Category category,
        double utilisation
    )
    {
        var result = Typed.Assess($"{Beam} | faces=bottom | section_loss_pct=0 | {cells}");
        Assert.Equal(category, result.Category);
        Near.Percent(utilisation, result.Of("concrete.normal-section"), 0.3);
    }

    [Fact]
    public void Bars_inside_the_damage_are_asked_for_where_their_loss_could_fail_the_member()
    {
        var damaged = $"{Beam} | faces=bottom | corrosion_depth_mm=80";
        Typed.Assess(damaged).Asks("section_loss_pct");
        Assert.Equal(Category.Serviceable, Typed.Assess($"{damaged} | section_loss_pct=0").Category);
        Assert.Equal(Category.Limited, Typed.Assess($"{damaged} | section_loss_pct=4").Category);
    }

    [Theory]
    [InlineData("corrosion_depth_mm=37")]
    [InlineData("corrosion_depth_mm=80 | mx_knm=200 | q_kn=100")]
    [InlineData("corrosion_depth_mm=40 | bars_top=0 | mx_knm=- | q_kn=-")]
    public void Bars_that_are_not_reached_or_do_not_matter_are_not_asked_for(string cells)
    {
        var result = Typed.Assess($"{Beam} | faces=bottom | {cells}");
        Assert.Equal(Category.Serviceable, result.Category);
        Assert.Empty(result.OpenQuestions);
    }

    [Fact]
    public void Bars_of_unknown_cover_may_be_reached_from_20_mm() =>
        Typed.Assess($"{Beam} | a_mm=- | faces=bottom | corrosion_depth_mm=25").Asks("section_loss_pct");

    // Qult = 86.6 + 1.5·113.9·0.55 = 180.6 kN, and 167.9 kN with a tenth of the stirrups gone.
    [Fact]
    public void Stirrups_are_reached_before_the_bars()
    {
        Typed.Assess($"{Beam} | q_kn=175 | faces=bottom | corrosion_depth_mm=33").Asks("stirrup_loss_pct");
        Assert.Equal(
            Category.Serviceable,
            Typed.Assess($"{Beam} | q_kn=175 | faces=bottom | corrosion_depth_mm=28").Category
        );
    }

    [Theory]
    [InlineData("bar_loss_pct=0;0;0;100;0;0;0;0;0;0")]
    [InlineData("bar_diameter_mm=16;16;16;7;16;16;16;16;12;12")]
    public void One_severed_bar_of_many_is_an_emergency(string reading) =>
        Assert.Equal(
            Category.Emergency,
            Typed.Assess($"{Beam} | bars_bottom=8d16 | mx_knm=150 | q_kn=80 | {reading}").Category
        );

    // B30 has Rb = 17 MPa. Table Б.3 of the residual-life method: III past 20 % lost, IV past 30 %.
    [Theory]
    [InlineData(19, Category.Normative)]
    [InlineData(15, Category.Serviceable)]
    [InlineData(13, Category.Limited)]
    [InlineData(6, Category.Emergency)]
    public void Strength_lost_against_the_design_class_is_damage(int rb, Category category) =>
        Assert.Equal(category, Typed.Assess($"{Column} | material=B30 | rb_mpa={rb}").Category);

    [Fact]
    public void A_cube_strength_typed_as_Rb_is_refused_with_the_class_that_it_gives()
    {
        var result = Typed.Assess($"{Column} | material=М300 | rb_mpa=28 | n_kn=3600");
        Assert.Equal(Category.NotAssessed, result.Category);
        Assert.True(result.Says("here B20"));
        Assert.Equal(Category.Emergency, Typed.Assess($"{Column} | material=B20 | n_kn=3600").Category);
    }

    [Theory]
    [InlineData("material=Бетон | rb_mpa=28")]
    [InlineData("material=B25 | rb_mpa=22.4")]
    public void An_Rb_that_may_be_a_cube_strength_is_asked_about(string cells)
    {
        Typed.Assess($"{Column} | n_kn=3300 | {cells}").Asks("material");
        Assert.Equal(Category.Normative, Typed.Assess($"{Column} | n_kn=900 | {cells}").Category);
    }

    [Theory]
    [InlineData("rs_mpa=590", "rs_mpa = 590")]
    [InlineData("rsc_mpa=590", "rsc_mpa = 590")]
    [InlineData("stirrup_rebar=A240 | rsw_mpa=380", "rsw_mpa = 380")]
    [InlineData("rbt_mpa=14.5", "rbt_mpa = 14.5")]
    [InlineData("a_mm=5", "outside the section")]
    public void A_value_that_the_member_cannot_have_is_refused(string cells, string words)
    {
        var result = Typed.Assess($"{Beam} | {cells}");
        Assert.Equal(Category.NotAssessed, result.Category);
        Assert.True(result.Says(words));
    }

    // Plain concrete at ea = 13.3 mm and η = 1.2 carries about 14.5·400·(400 − 2·16) = 2130 kN.
    [Theory]
    [InlineData("stirrups=none | n_kn=2500", 1.19)]
    [InlineData("stirrups=2d8/400 | n_kn=2500", 1.19)]
    [InlineData("stirrups=2d6/600 | bars=8d16 | n_kn=2400", 1.14)]
    public void Bars_without_close_ties_carry_no_compression(string cells, double utilisation)
    {
        var result = Typed.Assess($"{Column} | {cells}");
        Assert.Equal(Category.Limited, result.Category);
        Near.Percent(utilisation, result.Utilisation, 2);
    }

    // 15·25 = 375 mm; with over 1.5 % of steel at a face, 10·d and 300 mm.
    [Theory]
    [InlineData("stirrups=2d8/375", Category.Normative)]
    [InlineData("stirrups=2d8/380", Category.Serviceable)]
    [InlineData("stirrups=2d10/300 | bars=4d40", Category.Normative)]
    [InlineData("stirrups=2d10/350 | bars=4d40", Category.Serviceable)]
    public void A_column_with_sparse_ties_is_not_as_designed(string cells, Category category) =>
        Assert.Equal(category, Typed.Assess($"{Column} | n_kn=500 | {cells}").Category);

    // γb3 takes 0.15·14.5·160 000 = 348 kN of about 2990, so 0.983 becomes 1.11.
    [Fact]
    public void Casting_is_asked_for_where_it_decides()
    {
        var column = $"{Column} | tall_lifts=- | n_kn=2650";
        Typed.Assess(column).Asks("tall_lifts");
        Near.Percent(1.11, Typed.Assess($"{column} | tall_lifts=yes").Utilisation, 0.5);
        Assert.Equal(Category.Normative, Typed.Assess($"{column} | tall_lifts=no").Category);
        Assert.Equal(Category.Normative, Typed.Assess($"{column} | material=Сборный железобетон B25").Category);
        Assert.Equal(Category.Normative, Typed.Assess($"{column} | n_kn=2000").Category);
    }

    [Theory]
    [InlineData("tall_lifts=yes | long_term_pct=100", 14.5 * 0.9 * 0.85, 1.05 * 0.9)]
    [InlineData("tall_lifts=yes | gamma_b=0.9", 14.5 * 0.9 * 0.85, 1.05 * 0.9)]
    [InlineData("tall_lifts=yes | gamma_b=0.765", 14.5 * 0.765, 1.05 * 0.765)]
    [InlineData("tall_lifts=yes | rb_mpa=14.5", 14.5, 1.05)]
    public void Service_factors_multiply_and_none_counts_twice(string cells, double rb, double rbt)
    {
        var strengths = Spots.Model($"{Column} | {cells}").Strengths;
        Near.Percent(rb, strengths.Rb, 1e-6);
        Near.Percent(rbt, strengths.Rbt, 1e-6);
    }

    [Fact]
    public void A_given_Rb_under_lasting_load_may_still_need_its_factor() =>
        Typed.Assess($"{Column} | rb_mpa=14.5 | long_term_pct=100 | n_kn=2650").Asks("gamma_b");

    [Fact]
    public void Sway_is_asked_for_where_it_decides()
    {
        var column = $"{Column} | sway=- | length_m=6 | n_kn=1200 | mx_knm=60";
        Typed.Assess(column).Asks("sway");
        Assert.Equal(
            Typed.Assess($"{column} | mu_x=2 | mu_y=2").Utilisation,
            Typed.Assess($"{column} | sway=both").Utilisation
        );
    }

    [Fact]
    public void Unknown_stirrups_are_asked_for_where_the_concrete_alone_fails()
    {
        Typed.Assess($"{Beam} | stirrups=-").Asks("stirrups");
        Assert.Equal(Category.Normative, Typed.Assess($"{Beam} | stirrups=- | q_kn=86").Category);
    }

    // Tension leaves the concrete nothing; Qsw = 0.75·170.9·200 = 25.6 kN with C0 = h0.
    [Fact]
    public void Stirrups_of_a_tension_member_count_over_h0()
    {
        var result = Typed.Assess(
            $"{Beam} | section=250x250 | bars_bottom=2d25 | bars_top=2d25 | stirrups=2d8/100 | n_kn=-600 | mx_knm=0.01 | q_kn=22"
        );
        Near.Percent(25.64, result.Named("concrete.shear", "q_ult_kn"), 0.05);
        Near.Percent(600 / 667.6, result.Utilisation, 0.05);
        Assert.Equal(Category.Normative, result.Category);
    }

    [Fact]
    public void A_frames_line_load_does_not_relieve_shear() =>
        Near.Percent(180.6, Typed.Assess($"{Beam} | load_kn_m=50").Named("concrete.shear", "q_ult_kn"), 0.05);

    // Dead to 30 mm on top and 10 mm on the left, the section is a sound 390×370.
    [Fact]
    public void Each_face_keeps_its_own_depth()
    {
        var faces = Results.Explain(
            $"{Column} | n_kn=1000 | faces=top | corrosion_depth_mm=30 | dead_depth_mm=30 | section_loss_pct=0",
            "faces=left | corrosion_depth_mm=10 | dead_depth_mm=10"
        );
        Near.Percent(39 * 37, faces.Step("concrete.normal-section", "Ab,cor"), 1e-6);
        Near.Percent(390 * 370, faces.Drawing!.Remaining!.Moments().Area, 1e-6);
    }

    // The layer is 35 mm deep at 26 years and reaches 37.5 mm 3.8 years on; 3 % of loss then fails the beam within a year.
    [Fact]
    public void Sound_bars_start_to_rust_when_the_damage_reaches_them() =>
        Assert.InRange(
            Typed
                .Assess(
                    $"{Beam} | q_kn=100 | faces=bottom | corrosion_depth_mm=35 | section_loss_pct=0 | year_built=2000 | survey_date=2026-06-01"
                )
                .YearsToLimited!.Value,
            3.8,
            4.8
        );

    [Theory]
    [InlineData("bars=4d32 | a_mm=30 | stirrups=2d12/100 | rebar=A500 | rs_mpa=435")]
    [InlineData("bars_bottom=4d32 | rb_mpa=22")]
    public void The_model_outranks_the_surveys_defaults(string defaults)
    {
        var model = new Member
        {
            Reinforcement = new([new(-100, -250, 16), new(100, -250, 16)], new(2, 6, 250), "A400"),
        };
        var row = Typed.Row(
            "kind=beam | section=300x600 | material=B25 | length_m=6 | mx_knm=120 | q_kn=80 | corrosion_depth_mm=10"
        );
        var plain = Assessor.Assess(new(model, [row]), new());
        var withDefaults = Assessor.Assess(new(model, [row]), new() { Defaults = Typed.Row(defaults) });
        Assert.Equal(Category.Emergency, withDefaults.Category);
        Assert.Equal(
            plain.Checks.Select(check => check.Utilisation),
            withDefaults.Checks.Select(check => check.Utilisation)
        );
        Assert.False(withDefaults.Says("survey's settings"));
    }

    [Theory]
    [InlineData(Beam, "bars=4d32")]
    [InlineData(Beam + " | bars_bottom=- | bars_top=-", "bars=4d32 | bars_bottom=4d25 | bars_top=2d12")]
    [InlineData(Beam + " | bars_top=-", "bars_top=2d12")]
    public void Default_bars_fill_gaps_and_are_not_added(string row, string defaults) =>
        Near.Percent(
            0.931,
            Assessor.Assess(new(new(), [Typed.Row(row)]), new() { Defaults = Typed.Row(defaults) }).Utilisation,
            0.1
        );

    [Theory]
    [InlineData("Concrete - Cast-in-Place Concrete - 35 MPa", 35, "B15", 8.5)]
    [InlineData("Concrete - Cast-in-Place Concrete - 15 MPa", null, "B30", 8.5)]
    [InlineData("Concrete, C25/30", null, "B20", 11.5)]
    [InlineData("Concrete", 35, "B20", 11.5)]
    [InlineData("Бетон B30", 20, "B15", 17)]
    [InlineData("Бетон B30 + Бетон B15", null, null, 8.5)]
    [InlineData("Бетон B30 + Бетон М200", null, null, 8.5)]
    [InlineData("БСТ В15 П4 F100 W4", null, "B30", 8.5)]
    [InlineData("Бетон М300 В4 Мрз100", null, null, 11.5)]
    public void A_stock_material_yields_to_a_lower_default_and_of_two_classes_the_lower_holds(
        string name,
        int? asset,
        string? usual,
        double rb
    )
    {
        var model = new Member { Data = SurveyRow.Empty.With(Fields.Material, name), AssetStrength = asset };
        var result = Assessor.Explain(
            new(model, [Typed.Row($"{Column} | material=-")]),
            new() { DefaultConcrete = usual }
        );
        Assert.Equal(rb, result.Step("concrete.normal-section", "Rb"));
    }

    [Theory]
    [InlineData("A500/A400", 340)]
    [InlineData("A400 (А-III)", 340)]
    [InlineData("А-III, А-II", 235)]
    public void Of_two_bar_classes_the_lower_holds(string name, double rs) =>
        Assert.Equal(rs, Spots.Model($"{Column} | rebar={name}").Strengths.Rs);
}
