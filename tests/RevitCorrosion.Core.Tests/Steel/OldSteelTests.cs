using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>Strengths by SP 13-102 table В.3 (kgf/cm² × 0.0981) and the caps of SP 16, 18.2.4. The beam is an I 30, with Wx = 472 cm³.</summary>
public class OldSteelTests
{
    private const string Beam =
        "kind=beam | role=beam | section=I 30 | length_m=6 | unbraced_m=0 | corrosion_depth_mm=0 | q_kn=60 | ";

    [Theory]
    [InlineData("material=Ст3 | year_built=1925", 2200 * 0.0981 / 1.2)]
    [InlineData("material=Ст3 | year_built=1938", 2200 * 0.0981 / 1.1)]
    [InlineData("material=Ст.3 | year_built=1955", 2400 * 0.0981 / 1.1)]
    [InlineData("material=ВСт3кп2 | year_built=1975", 2300 * 0.0981 / 1.1)]
    [InlineData("material=ВСт3кп2 | year_built=1975 | section=I 400x200x10x25", 2200 * 0.0981 / 1.1)]
    [InlineData("material=ВСт3сп5 | year_built=1975", 2400 * 0.0981 / 1.1)]
    [InlineData("material=ВСт3сп5 | year_built=1990 | section=I 400x200x10x20", 240)]
    [InlineData("material=ВМСт3сп | year_built=1970", 2400 * 0.0981 / 1.1)]
    [InlineData("material=Ст0 | year_built=1970", 1900 * 0.0981 / 1.2)]
    [InlineData("material=М16С | year_built=1970", 2300 * 0.0981 / 1.1)]
    [InlineData("material=НЛ-2 | year_built=1970", 3400 * 0.0981 / 1.1)]
    [InlineData("material=09Г2 | year_built=1970", 3000 * 0.0981 / 1.1)]
    [InlineData("material=09Г2С-12 | year_built=1970", 3300 * 0.0981 / 1.1)]
    [InlineData("material=10Г2С1 | year_built=1970", 3500 * 0.0981 / 1.1)]
    [InlineData("material=10ХСНД | year_built=1970", 4000 * 0.0981 / 1.15)]
    [InlineData("material=С38/23 | year_built=1975", 2300 * 0.0981 / 1.1)]
    [InlineData("material=С46/33 | year_built=1975", 2900 * 0.0981)]
    [InlineData("material=Ст3 | year_built=1955 | yield_samples_mpa=310", 2400 * 0.0981)]
    [InlineData("material=Ст3 | year_built=1955 | yield_mpa=310 | gamma_m=1.1", 2400 * 0.0981)]
    [InlineData("material=Ст3 | year_built=1955 | yield_mpa=250 | yield_samples_mpa=230; 260", 230 / 1.1)]
    [InlineData("material=Ст3 | year_built=1938 | yield_mpa=280", 210)]
    [InlineData("yield_samples_mpa=310; 315; 320 | year_built=1965 | gamma_m_rule=sp16", 210)]
    [InlineData("material=пудлинговое железо | yield_mpa=260 | year_built=1890 | gamma_m_rule=sp16", 170)]
    [InlineData("material=Puddled iron | yield_mpa=260", 170)]
    [InlineData("material=Сталь С345 + Сталь С245", 240)]
    [InlineData("material=С345/С245", 240)]
    [InlineData("material=С245 + Ст0", 1900 * 0.0981 / 1.2)]
    [InlineData("material=Сталь, лист 4 С345", 320)]
    public void A_steel_is_no_stronger_than_its_time_allows(string steel, double ry)
    {
        var result = Results.Explain(Beam + "mx_knm=20 | " + steel);

        Near.Percent(ry, result.Step("steel.bending", "Ry"), 0.01);
        Assert.Equal(Category.Normative, result.Category);
    }

    [Theory]
    [InlineData("material=Ст3 | year_built=1955 | yield_samples_mpa=310 | mx_knm=130", 1.17)]
    [InlineData("year_built=1965 | yield_samples_mpa=310; 315; 320 | gamma_m_rule=sp16 | mx_knm=125", 1.26)]
    [InlineData("material=пудлинговое железо | year_built=1890 | yield_mpa=260 | gamma_m_rule=sp16 | mx_knm=95", 1.18)]
    [InlineData("material=Ст3 | year_built=1938 | mx_knm=99", 1.07)]
    [InlineData("material=ВСт3кп2 | year_built=1980 | mx_knm=107", 1.105)]
    public void A_beam_that_todays_strength_would_pass_fails(string cells, double utilisation)
    {
        var result = Typed.Assess(Beam + cells);

        Near.Percent(utilisation, result.Utilisation, 0.5);
        Assert.Equal(Category.Limited, result.Category);
    }

    [Fact]
    public void An_old_grade_without_a_year_is_asked_for_it_where_it_matters()
    {
        // 230 MPa as С235, and 205 MPa under GOST 380-71.
        Typed.Assess(Beam + "material=ВСт3кп2 | mx_knm=107").Asks("year_built");
        Assert.Equal(Category.Normative, Typed.Assess(Beam + "material=ВСт3кп2 | mx_knm=95").Category);
        Typed.Assess(Beam + "material=Ст3 | mx_knm=95").Asks("year_built");
        Assert.Equal(Category.Normative, Typed.Assess(Beam + "material=С245 | mx_knm=107").Category);
        Assert.Equal(Category.Normative, Typed.Assess(Beam + "material=С255 (ВСт3сп5) | mx_knm=107").Category);
    }

    [Fact]
    public void A_known_grade_does_not_speak_for_an_unknown_one_beside_it() =>
        Assert.True(Typed.Assess(Beam + "material=С345 + Ст7 | mx_knm=140").Says("“Ст7” is not a known steel grade"));

    [Fact]
    public void A_tested_steel_of_no_grade_is_asked_for_it_where_the_cap_would_fail_it()
    {
        const string Tested = Beam + "year_built=1965 | yield_mpa=330 | ";

        Typed.Assess(Tested + "mx_knm=125").Asks("material");
        Assert.Equal(Category.Normative, Typed.Assess(Tested + "mx_knm=125 | material=14Г2").Category);
        Assert.Equal(Category.Normative, Typed.Assess(Tested + "mx_knm=95").Category);
    }

    [Theory]
    [InlineData("Metal - Steel - 345 MPa", null, "С235", 230)]
    [InlineData("Steel ASTM A992", null, "С235", 230)]
    [InlineData("Steel", 345.0, "С235", 230)]
    [InlineData("Metal - Steel - 235 MPa", null, "С345", 235 / 1.1)]
    [InlineData("С345 + Сталь", null, "С235", 230)]
    [InlineData("Сталь С345", null, "С235", 320)]
    public void A_templates_material_is_no_stronger_than_the_surveys_default(
        string material,
        double? asset,
        string byDefault,
        double ry
    )
    {
        var member = new Member { Data = SurveyRow.Empty.With(Fields.Material, material), AssetStrength = asset };
        var result = Assessor.Explain(new(member, [Typed.Row(Beam + "mx_knm=20")]), new() { DefaultSteel = byDefault });

        Near.Percent(ry, result.Step("steel.bending", "Ry"), 0.01);
    }

    [Theory]
    [InlineData("material=Ст3 | year_built=1938", 2200 * 0.0981 / 1.1)]
    [InlineData("yield_mpa=220 | year_built=1970", 200)]
    [InlineData("material=Сталь", 240)]
    public void The_surveys_default_strength_fills_gaps_only(string steel, double ry)
    {
        var survey = new MemberSurvey(new(), [Typed.Row(Beam + "mx_knm=20 | " + steel)]);
        var result = Assessor.Explain(survey, new() { Defaults = Typed.Row("ry_mpa=240") });

        Near.Percent(ry, result.Step("steel.bending", "Ry"), 0.01);
    }
}
