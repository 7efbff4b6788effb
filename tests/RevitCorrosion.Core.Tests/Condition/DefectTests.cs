using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Condition;

/// <summary>Categories are those of GOST 31937-2024, tables В.1 and Г.1, as docs/categories.md lists them.</summary>
public class DefectTests
{
    private const string Steel = "kind=beam | section=30Б1 | material=С245 | length_m=3 | corrosion_depth_mm=0";
    private const string Concrete =
        "section=400x400 | material=B25 | length_m=3 | rebar=A400 | bars=4d25 | a_mm=50 | stirrups=2d8/150 | corrosion_depth_mm=0 | section_loss_pct=0";

    /// <summary>Lightly loaded, so that the defect decides and not the capacity that it costs.</summary>
    private const string ConcreteBeam = Concrete + " | kind=beam | mx_knm=10 | q_kn=10";

    /// <summary>Each key with its category in a concrete beam and in a steel one.</summary>
    public static TheoryData<string, string, string> Table { get; } =
        new()
        {
            { "none", "I", "I" },
            { "hairline-cracks", "III", "?" },
            { "chipped", "III", "?" },
            { "oil-soaked", "IV", "II" },
            { "cracks-along-bars", "III", "?" },
            { "cracks-along-bars-at-support", "IV", "?" },
            { "delamination", "III", "?" },
            { "delamination-at-support", "IV", "?" },
            { "normal-cracks", "III", "IV" },
            { "forked-cracks", "IV", "IV" },
            { "inclined-cracks", "IV", "IV" },
            { "deflection", "IV", "III" },
            { "bars-notched", "III", "?" },
            { "bars-buckled", "IV", "?" },
            { "short-bearing", "IV", "IV" },
            { "stirrups-broken", "IV", "?" },
            { "anchors-torn", "IV", "IV" },
            { "coating-damaged", "II", "II" },
            { "pitting", "III", "III" },
            { "member-bent", "III", "III" },
            { "fasteners-missing", "III", "III" },
            { "through-corrosion", "IV", "IV" },
            { "steel-cracked", "IV", "IV" },
            { "member-buckled", "IV", "IV" },
            { "longitudinal-cracks", "III", "IV" },
            { "cracks", "?", "IV" },
            { "rust-stains", "III", "II" },
            { "bars-corroded", "III", "?" },
            { "bars-exposed", "III", "?" },
            { "bars-severed", "IV", "?" },
            { "voids", "II", "II" },
            { "damp", "II", "II" },
            { "corrosion", "II", "II" },
            { "heavy-corrosion", "III", "III" },
            { "cut-out", "III", "III" },
            { "dent", "III", "III" },
            { "weld-defect", "III", "III" },
            { "edge-defects", "III", "III" },
            { "joint-gap", "III", "III" },
            { "out-of-position", "III", "III" },
            { "differs-from-design", "III", "III" },
        };

    [Theory]
    [MemberData(nameof(Table))]
    public void Each_defect_gives_the_category_of_its_materials_table(string key, string concrete, string steel)
    {
        Assert.Equal(concrete, Typed.Assess($"{ConcreteBeam} | defects={key}").Category.Numeral());
        Assert.Equal(steel, Typed.Assess($"{Steel} | defects={key}").Category.Numeral());
    }

    [Fact]
    public void The_table_has_every_defect() =>
        Assert.Equal(Fields.Defects.Choices.Select(choice => choice.Key), Table.Select(row => (string)row[0]));

    [Fact]
    public void A_steel_beam_that_sags_is_judged_by_steels_table() =>
        Assert.True(Typed.Assess($"{Steel} | defects=прогиб").Says("table Г.1, item 1"));

    [Theory]
    [InlineData("продольные трещины", Category.Emergency)]
    [InlineData("продольные трещины вдоль арматуры", Category.Limited)]
    public void Longitudinal_cracks_in_a_column_are_splitting_unless_they_follow_the_bars(
        string words,
        Category expected
    ) => Assert.Equal(expected, Typed.Assess($"{Concrete} | kind=column | n_kn=300 | defects={words}").Category);

    [Fact]
    public void Corrosion_that_is_seen_must_be_measured_and_its_readings_then_decide()
    {
        var unmeasured = Steel.Replace("corrosion_depth_mm=0", "defects=коррозия полки");
        Assert.Equal(Category.NotAssessed, Typed.Assess(unmeasured).Category);
        Assert.Equal(Category.Serviceable, Typed.Assess($"{Steel}.05 | defects=сильная коррозия").Category);
    }
}
