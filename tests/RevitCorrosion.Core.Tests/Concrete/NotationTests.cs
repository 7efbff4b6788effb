using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;
using static RevitCorrosion.Core.Tests.Concrete.Spots;

namespace RevitCorrosion.Core.Tests.Concrete;

public class NotationTests
{
    [Theory]
    [InlineData("400x500")]
    [InlineData("400х500")]
    [InlineData("400 × 500 мм")]
    [InlineData("400*500")]
    [InlineData("400,0Х500(h)")]
    public void Rectangle_is_width_by_height(string typed) =>
        Assert.Equal(new Profile(Shape.Rectangle, 500, 400), SectionNotation.Read(typed));

    [Theory]
    [InlineData("D400")]
    [InlineData("ø400")]
    [InlineData("Ф 400")]
    [InlineData("d=400")]
    public void Circle_takes_any_diameter_sign(string typed) =>
        Assert.Equal(new Profile(Shape.Circle, 400, 400), SectionNotation.Read(typed));

    [Fact]
    public void Tee_is_web_height_flange_width_and_flange_thickness() =>
        Assert.Equal(new Profile(Shape.Tee, 600, 400, 200, 120), SectionNotation.Read("Т 200х600х400х120"));

    [Theory]
    [InlineData("0.4x0.4")]
    [InlineData("40x40")]
    [InlineData("400x")]
    [InlineData("30К2")]
    [InlineData("T 400x600x200x120")]
    [InlineData("T 200x600x400x700")]
    [InlineData("٤٠٠x٤٠٠")]
    public void What_is_no_concrete_section_is_refused(string typed) => Assert.Null(SectionNotation.Read(typed));

    [Theory]
    [InlineData("4d32")]
    [InlineData("4Ø32")]
    [InlineData("4ф32")]
    [InlineData("4 Ф 32")]
    [InlineData("4⌀32")]
    [InlineData("4φ32")]
    [InlineData("2d32 + 2∅32,0")]
    public void Bars_take_any_diameter_sign(string typed) => Assert.Equal([32, 32, 32, 32], Notation.Bars(typed));

    [Theory]
    [InlineData("2d8/150")]
    [InlineData("Ø8 шаг 150")]
    [InlineData("2ф8@150")]
    public void Stirrups_are_legs_diameter_and_spacing(string typed) =>
        Assert.Equal(new Stirrups(2, 8, 150), Notation.Stirrups(typed));

    [Theory]
    [InlineData("bars=4Ø25 A-III | rebar=", "bars=4d25 | rebar=A-III")]
    [InlineData("bars=4ф25АIII", "bars=4d25 | rebar=A-III")]
    [InlineData("bars=4Ø25 А500С ГОСТ 34028-2016 | rebar=", "bars=4d25")]
    [InlineData("bars=4Ø25 (A-III) | rebar=A400", "bars=4d25 | rebar=A400")]
    [InlineData("bars=4Ø25 35ГС | rebar=", "bars=4d25 | rebar=A-III")]
    [InlineData("bars=2Ø25, 2Ø20", "bars=2d25+2d20")]
    [InlineData("bars=2Ø25 A500 и 2Ø20 A400", "bars=2d25+2d20 | rebar=A400")]
    [InlineData("bars=4 шт Ø25", "bars=4d25")]
    [InlineData("bars=Ø25 4 шт.", "bars=4d25")]
    [InlineData("stirrups=Ø8 A-I шаг 200", "stirrups=2d8/200 | stirrup_rebar=A-I")]
    [InlineData("stirrups=Ø8 А-III ш.200", "stirrups=2d8/200 | stirrup_rebar=A-III")]
    [InlineData("stirrups=Ø8 шаг 100/200", "stirrups=2d8/200")]
    [InlineData("stirrups=Ø8-200", "stirrups=2d8/200")]
    [InlineData("stirrups=Ø8 A-I at 200", "stirrups=2d8/200 | stirrup_rebar=A-I")]
    [InlineData("stirrups=Ø6 Вр-I шаг 100", "stirrups=2d6/100 | rsw_mpa=268 | stirrup_rebar=A400")]
    [InlineData("rebar=A-IV", "rebar=A600 | rs_mpa=490 | rsc_mpa=355")]
    [InlineData("rebar=Ат-V", "rebar=A600 | rs_mpa=630 | rsc_mpa=390")]
    [InlineData("rebar=А-IIIв", "rs_mpa=390 | rsc_mpa=335")]
    [InlineData("material=M-300", "material=B20")]
    [InlineData("material=марка 300", "material=B20")]
    [InlineData("material=БСТ В25 П3 F150 W6", "material=B25")]
    public void Everyday_notation_means_what_the_plain_one_does(string typed, string plain)
    {
        Assert.Equal(Utilisations(plain), Utilisations(typed));

        static IEnumerable<double?> Utilisations(string cells) =>
            Typed
                .Assess($"{Column} | stirrups=2d8/200 | n_kn=1200 | mx_knm=150 | q_kn=150 | {cells}")
                .Checks.Select(check => check.Utilisation)
                .DefaultIfEmpty(cells.Length);
    }

    [Theory]
    [InlineData("24")]
    [InlineData("24; 24; 24")]
    [InlineData("24.5; 24")]
    public void Diameters_of_the_opened_bars_alone_serve(string diameters) =>
        Assert.All(Model($"{Beam} | bar_diameter_mm={diameters}").Section.Bars, bar =>
            Assert.Equal(1 - (24.0 * 24 / 625), bar.Loss, 9)
        );

    [Fact]
    public void Hangers_of_a_lower_class_do_not_weaken_the_main_bars() =>
        Near.Percent(
            Checked($"{Beam} | bars_top= | mx_knm=100").Result().Value(),
            Checked($"{Beam} | rebar= | bars_bottom=3Ø25 A400 | bars_top=2Ø12 A-I | mx_knm=100").Result().Value(),
            0.01
        );

    [Fact]
    public void Eight_bars_go_three_to_a_face_with_the_thickest_in_the_corners() =>
        Assert.Equal(
            [
                (-150, -150, 32),
                (0, -150, 20),
                (150, -150, 32),
                (-150, 0, 20),
                (150, 0, 20),
                (-150, 150, 32),
                (0, 150, 20),
                (150, 150, 32),
            ],
            Model($"{Column} | bars=4d20+4d32").Section.Bars.Select(bar => (bar.X, bar.Y, bar.Diameter))
        );

    [Fact]
    public void Row_of_mixed_bars_is_symmetric() =>
        Assert.Equal(
            [16, 25, 16],
            Model($"{Beam} | bars_bottom=1d25+2d16").Section.Bars.Take(3).Select(bar => bar.Diameter)
        );

    [Theory]
    [InlineData("bars=four", "bars")]
    [InlineData("bars=5d20", "bars")]
    [InlineData("bars=4d320", "bars")]
    [InlineData("bars=200d32", "bars")]
    [InlineData("bars_at=20@500/50", "bars_at")]
    [InlineData("a_mm=250", "a_mm")]
    [InlineData("stirrups=2d8", "stirrups")]
    [InlineData("section=400", "section")]
    [InlineData("rebar=A999", "rebar")]
    [InlineData("bar_loss_pct=1;2;3", "bar_loss_pct")]
    [InlineData("bar_diameter_mm=60", "bar_diameter_mm")]
    public void Wrong_cell_is_named(string cell, string field) =>
        Assert.Same(
            Fields.ByKey(field),
            Assert.Throws<CannotAssessException>(() => Checked($"{Column} | {cell}")).BadField
        );

    [Fact]
    public void Mangled_notations_give_a_finite_result_or_a_reason()
    {
        const string Alphabet = "0123456789000111dDØф xх×*+-/@;.,TТ⊥ABАВIМCшаг()e٣\t";
        (string Key, string Sample)[] fields =
        [
            ("section", "400x400"),
            ("section", "T 200x600x400x120"),
            ("section", "D400"),
            ("bars", "4d20+4d16"),
            ("bars_bottom", "2d20+1d16"),
            ("bars_side", "2d12"),
            ("bars_at", "20@150/110; 16@250/300"),
            ("stirrups", "2d8/150"),
            ("rebar", "А-III"),
            ("material", "Бетон B25"),
        ];
        var (random, assessed, refused) = (new Random(7), 0, 0);
        for (var i = 0; i < 2000; i++)
        {
            var (key, text) = fields[i % fields.Length];
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(text.Length + 1);
                text = text.Remove(at, at < text.Length ? random.Next(2) : 0)
                    .Insert(at, random.Next(4) == 0 ? "" : Alphabet[random.Next(Alphabet.Length)].ToString());
            }

            try
            {
                var spot = Checked($"{Column} | corrosion_depth_mm=10 | n_kn=500 | mx_knm=50 | q_kn=20 | {key}={text}");
                Assert.True(
                    spot.Found.Checks.TrueForAll(check => check.Utilisation is null or (>= 0 and <= Check.Exhausted)),
                    $"{key}={text}"
                );
                assessed++;
            }
            catch (CannotAssessException refusal)
            {
                Assert.NotEqual(
                    refusal.Reason.In(Wording.Language.English),
                    refusal.Reason.In(Wording.Language.Russian)
                );
                refused++;
            }
        }

        Assert.True(assessed > 100 && refused > 100);
    }
}
