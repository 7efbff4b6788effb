using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;
using static RevitCorrosion.Core.Tests.Concrete.Spots;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>Strengths are those of SP 63.13330.2018, tables 6.7, 6.8 and 6.13-6.15, and SP 13-102-2003, table В.2.</summary>
public class MaterialTests
{
    [Theory]
    [InlineData("B30", 17)]
    [InlineData("В 30", 17)]
    [InlineData("Бетон в12,5 W6 F150", 7.5)]
    [InlineData("B22.5", 13)]
    [InlineData("М300", 11.5)]
    [InlineData("M150", 6)]
    [InlineData("B25 (М350)", 14.5)]
    [InlineData("Concrete, Cast-in-Place - C25/30", 17)]
    public void Concrete_is_found_by_its_name(string name, double rb) =>
        Assert.Equal(rb, Model($"{Column} | material={name}").Strengths.Rb, 1e-9);

    [Fact]
    public void Letter_at_the_end_of_a_word_is_no_class() => Assert.Null(ConcreteClass.InName("Concrete SLAB 20"));

    [Theory]
    [InlineData("А500С", 2000, 435)]
    [InlineData("a400", 2000, 340)]
    [InlineData("А-III", 1975, 335)]
    [InlineData("AIII", 1990, 365)]
    [InlineData("А-II", 1955, 235)]
    [InlineData("А–2", 1970, 265)]
    [InlineData("A-I", 1970, 205)]
    public void Bars_are_found_by_class_and_year(string name, int year, double rs) =>
        Assert.Equal(rs, Model($"{Column} | rebar={name} | year_built={year}").Strengths.Rs);

    [Theory]
    [InlineData("A-VII")]
    [InlineData("А-IVв")]
    [InlineData("A5000")]
    public void Other_bar_classes_are_not_taken_for_a_known_one(string name) => Assert.Empty(RebarClass.Editions(name));

    [Fact]
    public void Special_situation_takes_normative_strengths()
    {
        var strengths = Model($"{Column} | situation=special").Strengths;
        Assert.Equal((22, 1.75, 500, 500), (strengths.Rb, strengths.Rbt, strengths.Rs, strengths.Rsc));
    }

    [Theory]
    [InlineData("rb_mpa=9 | situation=special", 9)]
    [InlineData("gamma_b=0.9", 15.3)]
    [InlineData("long_term_pct=100", 15.3)]
    [InlineData("rb_mpa=10 | gamma_b=0.85", 8.5)]
    public void Measured_strength_and_service_factor_set_Rb(string cells, double rb) =>
        Assert.Equal(rb, Model($"{Column} | {cells}").Strengths.Rb, 1e-9);

    [Fact]
    public void Concrete_that_measures_weaker_than_its_class_is_weaker_in_tension_too() =>
        Assert.Equal(0.75, Model($"{Column} | rb_mpa=8.5").Strengths.Rbt);

    // Two 12 mm bars at 1.1·520 MPa: x = 25 mm, so the strain reaches the end of the diagram.
    [Fact]
    public void A600_hardens_to_a_tenth_above_its_strength() =>
        Near.Percent(
            1.1 * 520 * 226.2 * (550 - 13) / 1e6,
            Checked($"{Beam} | material=B30 | rebar=A600 | bars_bottom=2d12 | bars_top=0").Result().Value(),
            1.5
        );

    [Theory]
    [InlineData(27.6, null, 14.5)]
    [InlineData(null, "B20", 11.5)]
    public void Nameless_concrete_takes_the_models_strength_or_the_default_and_says_so(
        double? asset,
        string? fallback,
        double rb
    )
    {
        var spot = Unchecked(
            $"{Column} | material=Concrete",
            new Member { AssetStrength = asset },
            options: new() { DefaultConcrete = fallback }
        );
        Assert.Equal(rb, MaterialReader.Read(spot).In(special: false).Rb);
        Assert.Contains(spot.Found.Assumptions, text => text.ToString().Contains("taken as B"));
    }

    [Theory]
    [InlineData("material=Concrete")]
    [InlineData("material=B100")]
    [InlineData("rebar=-")]
    public void Unknown_strength_is_not_assessed(string cell) =>
        Assert.Null(Assert.Throws<CannotAssessException>(() => Checked($"{Column} | {cell}")).BadField);

    [Fact]
    public void The_service_factor_of_steel_is_not_ignored_in_silence() =>
        Assert.True(Typed.Assess($"{Column} | gamma_c=0.9").Says("gamma_b"));

    [Fact]
    public void Modelled_bars_bring_their_class()
    {
        var member = new Member { Reinforcement = new Reinforcement([new(0, -150, 20)], Grade: "Арматура А400") };
        Assert.Equal(340, MaterialReader.Read(Unchecked($"{Column} | rebar=-", member)).In(special: false).Rs);
    }
}
