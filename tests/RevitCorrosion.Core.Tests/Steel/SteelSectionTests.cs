using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Steel;

public class SteelSectionTests
{
    private const string Welded =
        "kind=column | material=С245 | length_m=3 | environment=none | section=I 400x200x10x20 | ";

    [Fact]
    public void Every_catalogue_outline_has_the_area_that_its_standard_lists()
    {
        Assert.Equal(1594 + 10 + 6 + 4 + 12 + 1 + 195 + 401 + 761, SteelCatalogue.All.Count);
        Assert.All(SteelCatalogue.All, section =>
            Near.Percent(section.ListedArea, SteelSection.Of(section.Profile).Area, 1.5)
        );
    }

    [Theory]
    [InlineData("HE300B", 25170, 8563)] // EN 10365
    [InlineData("20У", 1520, 113)] // GOST 8240-97, sloping flanges
    [InlineData("I 14", 572, 41.9)] // GOST 8239-89
    [InlineData("Box 350x300x12", 25620, 20250)] // GOST 30245-2003
    [InlineData("L 100x100x10", 178.95, 178.95)] // GOST 8509-86
    [InlineData("Труба Ø200x10", 2700.98, 2700.98)] // π(D⁴ − d⁴)/64
    public void Second_moments_match_the_standards(string name, double ix, double iy)
    {
        var section = SteelSection.Of(Assert.Single(SteelNotation.Read(name)).Profile);

        Near.Percent(ix * 1e4, section.Ix, 0.5);
        Near.Percent(iy * 1e4, section.Iy, 0.5);
    }

    [Theory]
    [InlineData("30K2", "30К2")]
    [InlineData("двутавр 30к2", "30К2")]
    [InlineData("HE 300 B", "HEB300")]
    [InlineData("w12x26", "W12X26")]
    [InlineData("[ 24П", "24П")]
    [InlineData("∟75×6", "L 75x75x6")]
    [InlineData("L 76х50х9,5", "L 76x50x9.5")]
    [InlineData("Гн. 100x6", "Box 100x100x6")]
    [InlineData("Ø159x6", "Tube 159x6")]
    public void Spellings_of_one_section_agree(string typed, string plain)
    {
        Assert.NotEmpty(SteelNotation.Read(plain));
        Assert.Equal(SteelNotation.Read(plain), SteelNotation.Read(typed));
    }

    [Fact]
    public void Random_names_give_a_possible_section_or_none()
    {
        var random = new Random(6);
        string[] parts =
        [
            "I",
            "L",
            "T",
            "C",
            "Box",
            "Труба",
            "HE",
            "x",
            "х",
            "×",
            ".",
            ",",
            " ",
            "0",
            "1",
            "6",
            "20",
            "100",
            "9999",
            "-",
            "К",
            "e9",
            "٣",
        ];
        var found = Enumerable
            .Range(0, 20_000)
            .SelectMany(_ =>
                SteelNotation.Read(
                    string.Concat(
                        Enumerable
                            .Range(0, random.Next(9))
                            .Select(i =>
                                parts[
                                    i % 2 == 1 && random.Next(2) == 0 ? random.Next(13, 19) : random.Next(parts.Length)
                                ]
                            )
                    )
                )
            )
            .ToList();

        Assert.NotEmpty(found);
        Assert.All(found, section => Assert.True(SteelSection.Of(section.Profile).Area > 0));
    }

    [Theory]
    [InlineData("corrosion_depth_mm=1", (2 * 198 * 18) + (362 * 8))]
    [InlineData("corrosion_depth_mm=2 | faces=bottom", 11600 - (200 * 2))]
    [InlineData("corrosion_depth_mm=1 | faces=left", (2 * 104 * 20) + (2 * 95 * 19) + (360 * 9))]
    [InlineData("section_loss_pct=10", 11600 * 0.9)]
    [InlineData("section_loss_pct=20 | corrosion_depth_mm=1", 11600 * 0.8)]
    [InlineData("section_loss_pct=2 | corrosion_depth_mm=1", (2 * 198 * 18) + (362 * 8))]
    [InlineData("web_thickness_mm=7.5; 7; 8 | flange_thickness_mm=20; 20.2; 20", 11600 - (360 * 3))]
    public void Corrosion_leaves_the_area_found_by_hand(string readings, double area) =>
        Near.Percent(100 * (1 - (area / 11600)), Typed.Assess(Welded + readings).SectionLossPct, 0.5);

    [Fact]
    public void One_sided_loss_moves_the_centroid_and_bends_a_column()
    {
        // 4 mm off the bottom: A = 10800, the centroid rises 800·198/10800 mm, and the load stays where it was.
        const double Shift = 800 * 198 / 10800.0;
        const double Inertia =
            (200 * 400.0 * 400 * 400 / 12)
            - (190 * 360.0 * 360 * 360 / 12)
            - (800 * 198.0 * 198)
            - (200 * 64 / 12.0)
            - (10800 * Shift * Shift);
        var result = Typed.Assess(Welded + "corrosion_depth_mm=4 | faces=bottom | ry_mpa=240 | n_kn=1000");

        Near.Percent(
            ((1e6 / 10800) + (1e6 * Shift * (196 + Shift) / Inertia)) / 240,
            result.Of("steel.strength"),
            0.01
        );
    }

    [Theory]
    [InlineData("corrosion_depth_mm=5")]
    [InlineData("corrosion_depth_mm=900 | n_kn=10")]
    [InlineData("web_thickness_mm=9; 0; 9 | flange_thickness_mm=20")]
    [InlineData("section_loss_pct=100 | mx_knm=10")]
    public void A_plate_rusted_through_is_an_emergency(string readings)
    {
        var result = Results.Explain(Welded + readings);

        Assert.Equal((Category.Emergency, 0), (result.Category, result.ResidualCapacity));
        Assert.True(result.Says("rusted through"));
    }

    [Fact]
    public void A_name_in_several_standards_is_settled_by_standard_then_model_then_weakness()
    {
        const string Row = "kind=column | material=С245 | length_m=6 | corrosion_depth_mm=0 | section=60Ш2";
        var modelled = new Member { Profile = new(Shape.I, 587, 320, 16, 20.5) };

        Near.Percent(22530, Typed.Assess(Row + "| standard=26020").AreaMm2, 0.1);
        Near.Percent(22530, Assessor.Assess(new(modelled, [Typed.Row(Row)]), new()).AreaMm2, 0.1);
        Near.Percent(22530, Typed.Assess(Row + "| section=Двутавр 60Ш2 по ГОСТ 26020-83").AreaMm2, 0.1);
        Near.Percent(21741, Typed.Assess(Row + "| n_kn=100").AreaMm2, 0.1);
        Assert.True(Typed.Assess(Row).Says("the weakest is taken"));
        Assert.Equal("standard", Assert.Single(Typed.Assess(Row + "| standard=AISC").Problems).Column);
    }

    [Fact]
    public void A_model_type_is_found_by_name_unless_its_sizes_say_otherwise()
    {
        var named = new Member
        {
            Data = Typed.Row("kind=beam | material=S235 | length_m=4 | section=Steel beam: HEA 180"),
        };
        var drawn = named with { Profile = new(Shape.I, 171, 180, 4, 6) };
        MemberResult Assess(Member member) => Assessor.Assess(new(member, [Typed.Row("corrosion_depth_mm=0")]), new());

        Near.Percent(4525, Assess(named).AreaMm2, 0.1);
        Near.Percent((2 * 180 * 6) + (159 * 4), Assess(drawn).AreaMm2, 0.01);
        Assert.Equal(
            Category.NotAssessed,
            Assess(named with { Data = named.Data.With(Fields.Section, "Type 20") }).Category
        );
        Assert.Equal(
            Category.NotAssessed,
            Assess(named with { Data = named.Data.With(Fields.Section, "Column C12") }).Category
        );
        Assert.Equal(Category.NotAssessed, Assess(named with { Profile = new(Shape.Rectangle, 171, 180) }).Category);
    }
}
