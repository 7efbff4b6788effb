using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>Pairs, plate girders, bent and solid sections. The values were calculated apart from the product, with Ry = 240 MPa.</summary>
public class OldSectionTests
{
    private const string Sound = "ry_mpa=240 | environment=none | corrosion_depth_mm=0 | ";
    private const string Diagonal = Sound + "section=2L75x6 | gusset_mm=10 | length_m=2.4 | n_kn=120 | ";

    /// <summary>From plain rectangles and circular arcs: a strut of 3 m under 100 kN, and a decked beam under 5 kN·m and 40 kN.</summary>
    [Theory]
    [InlineData("2L105x10 | gusset_mm=10", 40, 0.1954, 0.3727, 0.1929, 2)] // Ix = 419.6, Iy = 907.8 cm⁴, φ = 0.5332 (c)
    [InlineData("2L105x10 star | gusset_mm=10", 40, 0.1407, 0.2524, 0.2212, 2)] // λ̄min = 2.505, φ = 0.7405 (b)
    [InlineData("2C200x80x8x12 | gusset_mm=10", 66.56, 0.09947, 0.05051, 0.1056, 2)] // Iy = 1006.7 cm⁴, φ = 0.6293 (c)
    [InlineData("[]200x80x8x12", 66.56, 0.07196, 0.05051, 0.1056, 2)] // Iy = 2447.2 cm⁴, φ = 0.8699 (b)
    [InlineData("I 766x320x8x14/220x12", 130.4, null, 0.007297, 0.05348, 1)] // Ix = 124300 cm⁴
    [InlineData("Гн.[160x80x4", 12.21, 0.8647, 0.3407, 0.5202, 1)] // r = 6 mm, Iy = 78.01 cm⁴, φ = 0.3948 (c)
    [InlineData("Гн.L120x8", 18.01, 0.6113, 0.7023, 0.4168, 1)] // r = 12 mm, λ̄min = 4.481, φ = 0.3784 (b)
    [InlineData("Ø80", 50.27, 0.2979, 0.4145, 0.07622, 1)] // λ̄ = 5.12, φ = 0.2783 (c)
    [InlineData("-200x40", 80, 0.5389, 0.07812, 0.05388, 1)] // λ̄ = 8.868, φ = 7.6/λ̄²
    public void A_shape_has_its_calculated_capacities_and_its_drawing(
        string section,
        double area,
        double? stability,
        double bending,
        double shear,
        int pieces
    )
    {
        var member = $"{Sound}length_m=3 | gamma_c=1 | section={section} | ";
        var strut = Results.Explain(member + "role=brace | n_kn=100");
        var beam = Results.Explain(member + "role=beam | unbraced_m=0 | mx_knm=5 | q_kn=40");

        Near.Percent(100 * area, strut.AreaMm2, 0.1);
        Near.Percent(100e3 / (100 * area * 240), strut.Of("steel.strength"), 0.1);
        if (stability is { } expected)
        {
            Near.Percent(expected, strut.Of("steel.axial-stability"), 0.2);
        }

        Near.Percent(bending, beam.Step("steel.bending", "σM") / 240, 0.3);
        Near.Percent(shear, beam.Of("steel.shear"), 0.3);
        Assert.Equal(pieces, strut.Drawing!.Sound.Rings.Count);
        Near.Percent(100 * area, strut.Drawing.Sound.Moments().Area, 0.1);
    }

    [Fact]
    public void A_diagonal_of_two_angles_takes_its_length_and_service_factor_from_its_role()
    {
        // lef = 0.8·2.4 m, ix = 2.304 cm, λ̄ = 2.845, φ = 0.590; γc = 0.8 in stability alone.
        var web = Results.Explain(Diagonal + "role=web");

        Assert.Equal(Category.Normative, web.Category);
        Near.Percent(0.60333, web.Of("steel.axial-stability"), 0.2);
        Near.Percent(120e3 / (1755.1 * 240), web.Of("steel.strength"), 0.2);
        Near.Percent(0.34133, web.Step("steel.flange", "λ̄f"), 0.2);
        Assert.True(web.Says("at most 921 mm apart") && web.Says("connections are not checked"));

        // At the support the whole length counts: λ̄ = 3.556, φ = 0.4672, γc = 1.
        Near.Percent(
            120e3 / (0.4672 * 1755.1 * 240),
            Results.Explain(Diagonal + "role=support-web").Of("steel.axial-stability"),
            0.3
        );
        Results.Explain(Diagonal + "kind=beam | n_kn=170").Asks("role");
    }

    [Fact]
    public void A_stocky_web_member_keeps_its_full_service_factor()
    {
        // λ = 0.8·1200/23.04 = 41.7, λ̄ = 1.422, φ = 0.839.
        var result = Results.Explain(Diagonal + "role=web | length_m=1.2");

        Near.Percent(120e3 / (0.839 * 1755.1 * 240), result.Of("steel.axial-stability"), 0.3);
    }

    [Fact]
    public void Rust_on_all_faces_of_a_chord_reaches_between_its_backs()
    {
        // A = 31.59 cm², ix = 3.831 cm, λ̄ = 2.673, φ = 0.622.
        var chord = Results.Explain(
            Sound + "section=2L125x8 | gusset_mm=10 | role=chord | length_m=3 | n_kn=450 | corrosion_depth_mm=0.8"
        );

        Near.Percent(0.95431, chord.Utilisation, 0.3);
        Near.Percent(0.54506, chord.Step("steel.flange", "λ̄f"), 0.3);
    }

    [Fact]
    public void A_chord_of_several_panels_is_asked_how_it_is_held_sideways()
    {
        var chord = new Member
        {
            Data = Typed.Row("kind=beam | role=chord | section=2L125x8 | length_m=12 | mu_x=0.25"),
        };
        MemberResult Under(string cells) =>
            Assessor.Explain(
                new(chord, [Typed.Row($"{Sound}gusset_mm=10 | n_kn=450 | corrosion_depth_mm=0.8 | {cells}")]),
                new()
            );

        Under("corrosion_depth_mm=0").Asks("unbraced_m");
        Near.Percent(0.95431, Under("unbraced_m=3").Utilisation, 0.3);
        Near.Percent(0.95431, Under("length_m=3").Utilisation, 0.3);
    }

    [Fact]
    public void Rust_between_the_backs_thins_the_legs_and_puts_the_packings_in_doubt()
    {
        const string Rusted = Diagonal + "role=web | backs_depth_mm=0.5 | ";

        Results.Explain(Rusted).Asks("packings_hold");
        Assert.Equal(Category.Serviceable, Results.Explain(Rusted + "packings_hold=yes").Category);
        Near.Percent(100 * 2 * 75 * 0.5 / 1755.1, Results.Explain(Rusted).SectionLossPct, 1);
        Assert.Equal(Category.NotAssessed, Results.Explain(Rusted + "section=L125x10").Category);
    }

    [Theory]
    [InlineData("packings_hold=no")]
    [InlineData("packing_spacing_m=0.95")]
    public void Without_close_packings_each_angle_buckles_alone(string packings)
    {
        // GOST 8509: A = 8.78 cm², imin = 1.48 cm; λ̄ = 5.535 over 2.4 m, φ = 7.6/λ̄² = 0.2481.
        var result = Results.Explain(Diagonal + "role=chord | " + packings);

        Near.Percent(60e3 / (0.2481 * 878 * 240), result.Of("steel.parts-alone"), 1);
        Assert.DoesNotContain(Results.Explain(Diagonal + "role=chord | packing_spacing_m=0.9").Checks, check =>
            check.Id == "steel.parts-alone"
        );
    }

    [Theory]
    [InlineData("", 0.52932, 0.70237, 0.5234)]
    [InlineData("corrosion_depth_mm=3 | faces=top", 0.49181, 0.56947, 0.66259)]
    public void A_girder_with_unequal_flanges_buckles_by_its_own_formulas(
        string rust,
        double phi1,
        double phi2,
        double utilisation
    )
    {
        const string Id = "steel.lateral-torsional";
        var girder = Results.Explain(
            Sound + "section=-320x14 + -740x8 + -220x12 | role=beam | length_m=9 | mx_knm=250 | q_kn=110 | " + rust
        );

        Near.Percent(phi1, girder.Step(Id, "φ1"), 0.5);
        Near.Percent(phi2, girder.Step(Id, "φ2"), 0.5);
        Near.Percent(utilisation, girder.Of(Id), 0.5);
    }

    [Fact]
    public void A_reading_of_unequal_flanges_belongs_to_the_one_that_its_row_names()
    {
        const string Girder =
            Sound
            + "section=I 766x320x8x20/220x12 | role=beam | length_m=9 | unbraced_m=0 | mx_knm=500 | q_kn=220 | flange_thickness_mm=12; 12; 12 | ";

        Results.Explain(Girder).Asks("faces");
        Assert.Equal(Category.Normative, Results.Explain(Girder + "faces=bottom").Category);
    }

    [Fact]
    public void A_long_rod_is_asked_whether_it_is_taut()
    {
        const string Rod = Sound + "section=Ø24 | role=tie | length_m=6 | n_kn=-60 | ";

        Results.Explain(Rod).Asks("pretensioned");
        Assert.Equal(Category.Limited, Results.Explain(Rod + "pretensioned=no").Category);
        Near.Percent(
            60e3 / (Math.PI * 11.5 * 11.5 * 240 * 0.9),
            Results.Explain(Rod + "pretensioned=yes | thickness_mm=23; 23.4; 23.2").Utilisation,
            0.1
        );
        Assert.Equal(Category.Normative, Results.Explain(Sound + "section=Ø24 | kind=column | length_m=6").Category);
    }

    [Fact]
    public void A_name_that_fits_two_sizes_is_asked_about_only_where_they_disagree()
    {
        // Wx is 203 cm³ by GOST 8239 and 237 cm³ by OST 10016-39.
        const string Beam = Sound + "section=I 20а | role=beam | length_m=4 | unbraced_m=0 | q_kn=50 | ";

        Assert.Equal(Category.Normative, Results.Explain(Beam + "mx_knm=45").Category);
        Results.Explain(Beam + "mx_knm=52").Asks("standard");
        Assert.Equal(Category.Limited, Results.Explain(Beam + "mx_knm=52 | year_built=1975").Category);
        Assert.Equal(Category.Normative, Results.Explain(Beam + "mx_knm=52 | standard=ОСТ 10016-39").Category);
        Results.Explain(Sound + "section=Труба 120х5 | role=chord | length_m=3 | n_kn=380").Asks("section");
    }

    [Theory]
    [InlineData("section=I 45 | role=crane-girder", "not-assessed")]
    [InlineData("section=I 45М", "not-assessed")]
    [InlineData("section=I 45 | mark=Подкрановая балка 1", "not-assessed")]
    [InlineData("section=I 45М | role=beam", "normative")]
    public void A_crane_girder_does_not_pass_on_bending_alone(string cells, string category)
    {
        var result = Results.Explain($"{Sound}kind=beam | length_m=6 | mx_knm=50 | q_kn=30 | {cells}");

        Assert.Equal(category, result.Category.Key());
        Assert.Equal(category != "normative", result.Says("fatigue"));
    }

    [Theory]
    [InlineData("Ø24", true)]
    [InlineData("-200x10", true)]
    [InlineData("HSS6x6x1/4", true)]
    [InlineData("I 766x320x8x14/220x12", true)]
    [InlineData("T 200x600x400x120", false)]
    [InlineData("D400", false)]
    public void Sizes_that_only_steel_has_take_the_default_steel(string section, bool isSteel)
    {
        var row = Typed.Row($"kind=beam | length_m=2 | corrosion_depth_mm=0 | section={section}");

        var result = Assessor.Assess(new(new(), [row]), new() { DefaultSteel = "С245" });

        Assert.Equal(isSteel ? Category.Normative : Category.NotAssessed, result.Category);
    }

    [Fact]
    public void A_modelled_pair_keeps_its_gap_and_a_modelled_rod_is_believed()
    {
        MemberResult Modelled(Profile profile, string type) =>
            Assessor.Explain(
                new(
                    new() { Profile = profile, Data = Typed.Row("section=" + type) },
                    [Typed.Row(Sound + "role=brace | length_m=2.4 | n_kn=20")]
                ),
                new()
            );
        var angle = new Profile(Shape.Angle, 75, 75, 6, 6);

        Near.Percent(
            2400 / 34.46 * Math.Sqrt(240 / 206e3),
            Modelled(angle.Paired(10), "2L75x6").Step("steel.axial-stability", "λ̄y"),
            0.2
        );
        Near.Percent(Math.PI * 900, Modelled(new(Shape.Circle, 60, 60), "Brace").AreaMm2, 0.01);
        Assert.Equal(Category.NotAssessed, Modelled(new(Shape.Circle, 60, 60), "Труба").Category);
        Assert.Equal(Category.NotAssessed, Modelled(new(Shape.Rectangle, 50, 50), "Post").Category);
        Near.Percent(Math.PI * 1600, Modelled(new(Shape.Circle, 80, 80), "Круг 80").AreaMm2, 0.01);
    }
}
