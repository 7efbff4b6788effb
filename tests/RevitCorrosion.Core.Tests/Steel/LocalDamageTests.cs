using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>Bows, cuts, deflections and short rust. The values were calculated apart from the product, with Ry = 240 MPa.</summary>
public class LocalDamageTests
{
    private const string Steel = "ry_mpa=240 | environment=none | ";
    private const string Strut = Steel + "section=I 300x300x10x15 | role=column | sway=none | ";
    private const string Beam = Steel + "section=I 400x200x8x12 | role=beam | length_m=1.5 | ";

    /// <summary>The bow was measured under 80 and 60 MPa. An elastic-plastic model gives 2187 and 1526 kN.</summary>
    [Theory]
    [InlineData("length_m=6 | bow_mm=30 | bow_under_kn=936", 2074.2)]
    [InlineData("length_m=12 | bow_mm=60 | bow_under_kn=702", 1350.0)]
    public void A_bowed_strut_carries_the_moment_of_its_bow(string bow, double capacity) =>
        Near.Percent(
            1000 / capacity,
            Results.Explain($"{Strut}n_kn=1000 | bow_plane=strong | {bow}").Of("steel.in-plane"),
            0.5
        );

    [Fact]
    public void The_plane_of_a_bow_is_asked_where_it_decides()
    {
        const string Bowed = Strut + "length_m=3 | bow_mm=40 | defects=member-bent | ";

        Assert.Equal(Category.Serviceable, Results.Explain(Bowed + "n_kn=500").Category);
        Results.Explain(Bowed + "n_kn=1880").Asks("bow_plane");
        Assert.Equal(Category.Limited, Results.Explain(Bowed + "n_kn=1880 | bow_plane=weak").Category);
        Assert.True(Results.Explain(Bowed).Category >= Category.Limited);
    }

    [Fact]
    public void A_bow_acts_with_the_rust_of_another_row_and_outlasts_its_survey()
    {
        const string Loaded = Strut + "length_m=6 | n_kn=500 | corrosion_depth_mm=0.5 | ";
        var together = Results.Explain(Loaded + "bow_mm=40").Utilisation;

        Assert.Equal(together, Results.Explain(Loaded, "bow_mm=40").Utilisation);
        Assert.Equal(
            together,
            Results.Explain(Loaded + "survey_date=2024-05-01", "bow_mm=40 | survey_date=2020-05-01").Utilisation
        );
        Assert.Equal(together, Results.Explain(Loaded + "deflection_mm=40").Utilisation);
    }

    [Theory]
    [InlineData("role=beam | mx_knm=10 | q_kn=10 | bow_mm=7", Category.Normative)]
    [InlineData("role=beam | mx_knm=10 | q_kn=10 | bow_mm=20", Category.Limited)]
    [InlineData("role=tie | n_kn=-100 | bow_mm=20", Category.Serviceable)]
    [InlineData("role=tie | n_kn=-100 | bow_mm=70", Category.Limited)]
    public void A_bow_that_no_check_counts_is_a_defect_past_its_tolerance(string cells, Category category) =>
        Assert.Equal(category, Results.Explain($"{Steel}section=I 30 | length_m=6 | {cells}").Category);

    [Theory]
    [InlineData("mx_knm=150 | q_kn=10", "steel.bending", 0.93553)]
    [InlineData("role=chord | n_kn=-900", "steel.strength", 0.78011)]
    public void A_notched_flange_is_checked_on_the_net_section_about_its_own_axes(
        string forces,
        string check,
        double utilisation
    )
    {
        var result = Results.Explain($"{Beam}cut_out_mm=60 | cut_out_at=bottom-flange | defects=cut-out | {forces}");

        Near.Percent(utilisation, result.Of(check), 0.1);
        Near.Percent(9.2213, result.SectionLossPct, 0.1);
        Near.Percent(7088, result.Drawing!.Remaining!.Moments().Area, 0.1);
        Assert.Equal(Category.Serviceable, result.Category);
    }

    [Theory]
    [InlineData("cut_out_mm=20 | note=Notched for a pipe", Category.Serviceable)]
    [InlineData("cut_out_mm=20 | note=Вырез в полке 60 мм", Category.NotAssessed)]
    [InlineData("corrosion_depth_mm=0 | note=Notched for a pipe", Category.NotAssessed)]
    public void A_note_of_damage_is_held_by_the_reading_that_sizes_it(string cells, Category category) =>
        Assert.Equal(category, Results.Explain($"{Beam}mx_knm=50 | q_kn=10 | {cells}").Category);

    [Fact]
    public void Each_cut_meets_the_rust_that_another_row_found()
    {
        const string Rusted = Beam + "mx_knm=100 | q_kn=10 | corrosion_depth_mm=0.5 | ";
        const string Notch = "cut_out_mm=60 | cut_out_at=bottom-flange";

        Assert.Equal(
            Results.Explain(Rusted + Notch).Utilisation,
            Results.Explain(Rusted, Notch, "hole_mm=80 | cut_out_at=web").Utilisation
        );
    }

    [Fact]
    public void A_hole_in_the_web_raises_its_shear_stress()
    {
        const string Sheared = Beam + "mx_knm=50 | q_kn=200 | cut_out_at=web | ";
        var whole = Results.Explain(Sheared + "hole_mm=0").Of("steel.shear");

        Near.Percent(whole * 376 / 276, Results.Explain(Sheared + "hole_mm=100").Of("steel.shear"), 0.1);
        Assert.True(Results.Explain(Sheared + "hole_mm=200 | q_kn=10").Category >= Category.NotAssessed);
        Assert.Equal("hole_mm", Assert.Single(Results.Explain(Sheared + "hole_mm=390").Problems).Column);
        Results.Explain(Beam + "mx_knm=170 | q_kn=10 | cut_out_mm=60").Asks("cut_out_at");
    }

    [Theory]
    [InlineData("2L105x10", "hole_mm=20", 200 / 4000.0)]
    [InlineData("L105x10", "cut_out_mm=20 | cut_out_at=web", 200 / 2000.0)]
    [InlineData("Box 200x200x10x10", "hole_mm=50", 500 / 7600.0)]
    [InlineData("-200x10", "hole_mm=22", 220 / 2000.0)]
    public void A_cut_takes_its_width_of_one_plate(string section, string cut, double share) =>
        Near.Percent(
            100 * share,
            Results.Explain($"{Steel}section={section} | role=tie | length_m=1 | n_kn=-50 | {cut}").SectionLossPct,
            0.1
        );

    /// <summary>Over 6 m SP 20 allows 30 mm; the guide's lines are 40 and 120 mm.</summary>
    [Theory]
    [InlineData(29, Category.Normative)]
    [InlineData(35, Category.Serviceable)]
    [InlineData(41, Category.Limited)]
    [InlineData(121, Category.Emergency)]
    public void A_measured_deflection_is_weighed_against_the_span(int deflection, Category category) =>
        Assert.Equal(
            category,
            Results
                .Explain(
                    $"{Steel}section=I 30 | kind=beam | length_m=6 | unbraced_m=0 | mx_knm=30 | q_kn=20 | deflection_mm={deflection}"
                )
                .Category
        );

    [Theory]
    [InlineData("spot_from_m=0 | spot_to_m=0.3 | sway=none", true)]
    [InlineData("spot_from_m=6.2 | sway=none", true)]
    [InlineData("spot_from_m=3 | spot_to_m=3.3 | sway=none", false)]
    [InlineData("spot_from_m=0 | spot_to_m=2 | sway=none", false)]
    [InlineData("spot_from_m=0 | spot_to_m=0.3 | mu_x=0.7 | mu_y=1", false)]
    public void Short_rust_at_a_pinned_end_spares_overall_stability(string place, bool isSpared)
    {
        // Sound: A = 108 cm², iy = 7.5 cm, φ = 0.57.
        var result = Results.Explain(
            $"{Steel}section=30К1 ГОСТ 26020 | role=column | length_m=6.5 | n_kn=1250 | corrosion_depth_mm=1.2 | {place}"
        );

        Near.Percent(isSpared ? 0.85 : 1.05, result.Of("steel.axial-stability"), 1.5);
        Near.Percent(
            1250e3 / (10800 * 240 * (1 - (result.SectionLossPct!.Value / 100))),
            result.Of("steel.strength"),
            0.2
        );
    }

    [Fact]
    public void Rust_that_an_earlier_survey_found_all_along_does_not_shrink_to_a_later_place()
    {
        var result = Results.Explain(
            $"{Steel}section=30К1 ГОСТ 26020 | role=column | sway=none | length_m=6.5 | n_kn=1250 | corrosion_depth_mm=1.2 | survey_date=2020-05-01",
            "defects=coating-damaged | spot_from_m=0 | spot_to_m=0.3 | survey_date=2024-05-01"
        );

        Near.Percent(1.05, result.Utilisation, 1.5);
    }
}
