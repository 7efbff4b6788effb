using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Concrete.Solver;
using RevitCorrosion.Core.Condition;
using static RevitCorrosion.Core.Tests.Concrete.Spots;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>The findings of Savin, Kolchunov and Fedorova (2023) on their column, and what each kind of reading does.</summary>
public class DamageTests
{
    private const string Special = Column + " | situation=special";

    [Theory]
    [InlineData(0)]
    [InlineData(1000)]
    [InlineData(2500)]
    public void Capacity_lies_between_the_section_without_the_layer_and_the_weighted_one_at_full_strain(double n)
    {
        var damaged = Model($"{Special} | corrosion_depth_mm=35");
        var core = Model($"{Special} | section=330x330 | a_mm=15").UltimateMoment(n * 1e3, 1);
        var whole = new LiveSection(damaged.Section, damaged.Strengths);
        var (low, high) = (20.0, 2000.0);
        for (var i = 0; i < 50; i++)
        {
            (low, high) =
                AtFullStrain((low + high) / 2).Axial > n * 1e3 ? (low, (low + high) / 2) : ((low + high) / 2, high);
        }

        Assert.InRange(damaged.UltimateMoment(n * 1e3, 1), core * 1.001, AtFullStrain(low).AboutX);

        Triple AtFullStrain(double depth) => whole.Forces(new(0.0035 * (1 - (200 / depth)), 0.0035 / depth, 0), out _);
    }

    [Fact]
    public void Wholly_dead_layer_is_the_smaller_section() =>
        Near.Percent(
            Model($"{Column} | section=340x340 | a_mm=20").UltimateMoment(1e6, 1),
            Model($"{Column} | corrosion_depth_mm=30 | dead_depth_mm=30").UltimateMoment(1e6, 1),
            1e-6
        );

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 1500)]
    [InlineData(35, 0)]
    [InlineData(35, 1000)]
    [InlineData(35, 2500)]
    [InlineData(52, 1000)]
    public void Closed_form_stays_near_the_deformation_model(int depth, int n)
    {
        var spot = Checked($"{Special} | corrosion_depth_mm={depth} | n_kn={n} | mx_knm=100");
        Near.Percent(spot.Result().Value(), spot.Result("limit-forces").Value(), 7);
    }

    // Equation (1) by hand for δ = 30 and zd = 18: over the live 12 mm, K = 1 − u² with u from 0 to 0.4.
    [Fact]
    public void Closed_form_is_the_articles_equation_1()
    {
        var model = Model($"{Special} | corrosion_depth_mm=30 | dead_depth_mm=0");
        var state = new LimitForces(model.Section, model.Strengths, 1).At(1e6, dead: 18);
        var (k, width) = (1 - (0.4 * 0.4 / 3), 400 - (2 * (18 + (12 * 0.4 * 0.4 / 3))));
        var layer = 22 * width * 12 * k;
        var x = 30 + ((1e6 - layer) / (22 * width));
        var centroid = 12 * (0.5 - (0.4 * 0.4 / 4)) / k;
        Near.Percent(x, state.Depth, 0.001);
        Near.Percent(
            (layer * (320 + centroid))
                + (22 * width * (x - 30) * (350 - ((x + 30) / 2)))
                + (((500 * 1608.5) - 5e5) * 300),
            state.Moment,
            0.001
        );
    }

    [Fact]
    public void Balanced_depth_falls_against_the_live_depth_as_the_layer_deepens()
    {
        Assert.True(Relative(0) > Relative(35));
        Near.Percent(0.8 / (1 + (0.0025 / 0.0035)), Relative(0), 1e-9);

        static double Relative(int depth)
        {
            var model = Model($"{Special} | corrosion_depth_mm={depth}");
            return new LimitForces(model.Section, model.Strengths, 1).BalancedDepth(0.6 * depth)
                / (350 - (0.6 * depth));
        }
    }

    // The article's second diagram: δ/h0 = 0.15 and zd/δ = 0.6.
    [Fact]
    public void Axial_limit_falls_faster_past_a_slenderness_of_12_and_about_halves_near_16()
    {
        var (sound, damaged) = (Model(Special), Model($"{Special} | corrosion_depth_mm=52.5 | dead_depth_mm=31.5"));
        Assert.True(Limit(damaged, 12) - Limit(damaged, 16) > 1.5 * (Limit(damaged, 4) - Limit(damaged, 8)));
        Assert.InRange(Limit(damaged, 16) / Limit(sound, 0), 0.4, 0.65);
        Assert.True(Limit(damaged, 16) / Limit(damaged, 0) < Limit(sound, 16) / Limit(sound, 0));
        Assert.Equal(0, ConcreteFigures.ArticleCurve(damaged, 1, 20).MaxBy(point => point.X).Y, 200e3);

        static double Limit(DeformationModel model, double slenderness) =>
            ConcreteFigures.ArticleCurve(model, 1, slenderness)[^1].Y;
    }

    [Fact]
    public void Damage_to_the_stretched_face_alone_leaves_the_moment() =>
        Near.Percent(
            Checked(Beam).Result().Value(),
            Checked($"{Beam} | corrosion_depth_mm=40 | faces=bottom").Result().Value(),
            1e-6
        );

    // Ncr = π²·(0.15/(2·0.45)·32500·400⁴/12 + 0.7·200000·3217·150²)/8000² = 3344 kN.
    [Fact]
    public void Slender_column_buckles_at_the_norms_critical_force_and_sooner_when_damaged()
    {
        Near.Percent(
            1 / (1 - (2000 / 3344.5)),
            Checked($"{Column} | length_m=8 | n_kn=2000").Result().Value("eta_x"),
            0.05
        );

        // The layer loses δ/3 from each face, which leaves about 380⁴/12.
        Near.Percent(
            1 / (1 - (2000 / 3014.0)),
            Checked($"{Column} | length_m=8 | n_kn=2000 | corrosion_depth_mm=30").Result().Value("eta_x"),
            1
        );
        Assert.True(Checked($"{Column} | length_m=8 | n_kn=3400").Result() is { Utilisation: > 1, Remark: not null });
    }

    [Fact]
    public void Determinate_structure_adds_the_accidental_eccentricity() =>
        Near.Percent(
            Checked($"{Column} | n_kn=1500 | mx_knm=120").Result().Utilisation!.Value,
            Checked($"{Column} | n_kn=1500 | mx_knm=100 | statics=determinate").Result().Utilisation,
            1e-6
        );

    [Fact]
    public void Load_on_the_strength_curve_has_a_utilisation_of_one() =>
        Near.Percent(1, Checked($"{Column} | n_kn=1500 | mx_knm=312.15").Result().Utilisation, 0.01);

    // (28.8/32)² = 0.81.
    [Theory]
    [InlineData("bar_diameter_mm=28.8")]
    [InlineData("bar_loss_pct=19; 19; 19; 19")]
    [InlineData("bar_loss_pct=5; 19; 0; 0 | section_loss_pct=19")]
    public void Diameter_and_bar_by_bar_readings_mean_the_same_as_a_common_loss(string cells)
    {
        var spot = Checked($"{Column} | {cells}");
        Near.Percent(19, spot.Found.SectionLossPct, 1e-6);
        Near.Percent(Checked($"{Column} | section_loss_pct=19").Result().Value(), spot.Result().Value(), 1e-6);
    }

    [Fact]
    public void Bars_are_numbered_from_the_bottom() =>
        Assert.True(
            Checked($"{Column} | bar_loss_pct=30;30;0;0").Result().Value()
                < 0.6 * Checked($"{Column} | bar_loss_pct=0;0;30;30").Result().Value()
        );

    [Fact]
    public void Corroded_bar_carries_its_pit_and_bond_shares() =>
        Near.Percent(
            0.73 * 0.88 * 435 * 3217 / 1e3,
            -Checked($"{Column} | section_loss_pct=20 | n_kn=-100").Result().Value("n_ult_kn"),
            0.01
        );

    [Theory]
    [InlineData("1.4", 0.8)]
    [InlineData("отслоение защитного слоя", 0.7)]
    public void Lost_bond_comes_on_top_of_the_loss_of_area(string defect, double share) =>
        Near.Percent(
            share * Checked($"{Beam} | section_loss_pct=8").Result().Value(),
            Checked($"{Beam} | section_loss_pct=8 | defects={defect}").Result().Value(),
            1e-4
        );

    [Fact]
    public void Hairline_cracks_cost_up_to_five_per_cent_and_not_on_top()
    {
        Assert.InRange(Checked($"{Beam} | defects=1.1").Result().Value() / Checked(Beam).Result().Value(), 0.95, 0.96);
        Assert.Equal(
            Checked($"{Beam} | section_loss_pct=8").Result().Value(),
            Checked($"{Beam} | section_loss_pct=8 | defects=1.1").Result().Value()
        );
    }

    [Theory]
    [InlineData("defects=нет", Category.Normative)]
    [InlineData("defects=coating damaged", Category.Serviceable)]
    [InlineData("defects=1.1", Category.Limited)]
    [InlineData("defects=1.10", Category.Limited)]
    [InlineData("defects=cover delaminated", Category.Limited)]
    [InlineData("defects=1.5s", Category.Emergency)]
    [InlineData("defects=1.2; 1.11", Category.Emergency)]
    [InlineData("defects=выпучивание сжатой арматуры | bars=-", Category.Emergency)]
    [InlineData("corrosion_depth_mm=20", Category.Serviceable)]
    [InlineData("dead_depth_mm=55", Category.Limited)]
    [InlineData("section_loss_pct=16", Category.Emergency)]
    [InlineData("bar_loss_pct=18;18;0;0", Category.Emergency)]
    [InlineData("bar_loss_pct=18;0;0;0", Category.Serviceable)]
    [InlineData("length_m=-", Category.NotAssessed)]
    [InlineData("length_m=14 | n_kn=50", Category.Limited)]
    [InlineData("bars=- | corrosion_depth_mm=20", Category.NotAssessed)]
    [InlineData("bars=- | section_loss_pct=16", Category.Emergency)]
    [InlineData("bars=- | dead_depth_mm=70", Category.Emergency)]
    [InlineData("corrosion_depth_mm=- | thickness_mm=5;5;5", Category.NotAssessed)]
    public void Readings_decide_a_lightly_loaded_columns_category(string cells, Category category) =>
        Assert.Equal(category, Typed.Assess($"{Column} | n_kn=300 | {cells}").Category);

    [Fact]
    public void Flange_counts_only_as_far_as_it_works_with_the_web() =>
        Near.Percent(
            Checked($"{Beam} | section=T 300x600x1020x60 | bars_bottom=8d40").Result().Value(),
            Checked($"{Beam} | section=T 300x600x3000x60 | bars_bottom=8d40").Result().Value(),
            1e-6
        );

    [Fact]
    public void Tee_with_its_flange_at_the_bottom_is_the_mirror_of_an_upright_one()
    {
        var upright = Checked(
            $"{Beam} | section=T 200x600x500x120 | corrosion_depth_mm=30 | faces=top;left | n_kn=100 | mx_knm=150"
        );
        var inverted = Checked(
            $"{Beam} | section=⊥ 200x600x500x120 | bars_top=3d25 | bars_bottom=2d12 | corrosion_depth_mm=30 | faces=bottom;left | n_kn=100 | mx_knm=-150"
        );
        Near.Percent(upright.Result().Value(), inverted.Result().Value(), 0.01);
        Near.Percent(upright.Result("limit-forces").Value(), inverted.Result("limit-forces").Value(), 0.01);
    }

    [Fact]
    public void Explained_member_has_the_same_result_with_steps_a_drawing_and_plots()
    {
        var cells =
            $"{Column} | length_m=5 | corrosion_depth_mm=40 | dead_depth_mm=10 | section_loss_pct=8 | n_kn=900 | mx_knm=80 | my_knm=30 | q_kn=30";
        var explained = Checked(cells, explain: true);
        Assert.Equal(
            Checked(cells).Found.Checks.Select(check => check.Utilisation),
            explained.Found.Checks.Select(check => check.Utilisation)
        );
        Assert.All(explained.Found.Checks, check =>
            Assert.Contains(check.Steps, step => step.Symbol == "u" && step.Value == check.Utilisation)
        );
        Assert.Equal(
            (160000, 144400, 102400),
            (
                explained.Found.Drawing!.Sound.Moments().Area,
                explained.Found.Drawing.Remaining!.Moments().Area,
                explained.Found.Drawing.Core!.Moments().Area
            )
        );
        Assert.Equal(
            ["concrete.n-m", "concrete.mx-my", "concrete.limit-forces"],
            explained.Found.Plots.Select(plot => plot.Id)
        );
    }
}
