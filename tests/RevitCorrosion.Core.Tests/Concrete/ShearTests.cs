using RevitCorrosion.Core.Condition;
using static RevitCorrosion.Core.Tests.Concrete.Spots;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>Hand calculations to SP 63.13330.2018, 8.1.32-8.1.34, for b = 300, h0 = 550, Rbt = 1.05 and 2d10/150 of A240: qsw = 178.02 N/mm.</summary>
public class ShearTests
{
    private const double Concrete = 1.05 * 300 * 550 / 1e3,
        Qsw = 170 * 157.08 / 150;

    [Fact]
    public void Light_stirrups_are_worst_on_the_longest_section() =>
        Near.Percent((0.5 * Concrete) + (1.5 * Qsw * 0.55), Capacity(""), 0.01);

    [Fact]
    public void Heavy_stirrups_give_twice_the_root_of_Mb_times_their_force() =>
        Near.Percent(2 * 550 * Math.Sqrt(1.5 * 315 * 0.75 * 3 * Qsw) / 1e3, Capacity("stirrups=6d10/150"), 0.01);

    [Fact]
    public void Point_load_near_the_support_shortens_the_section() =>
        Near.Percent((1.5 * Concrete) + (0.75 * Qsw * 0.55), Capacity("shear_span_m=0.55"), 0.01);

    [Theory]
    [InlineData("stirrups=нет")]
    [InlineData("stirrup_loss_pct=100")]
    [InlineData("stirrup_diameter_mm=0")]
    public void Without_stirrups_the_concrete_carries_half_of_Rbt_b_h0(string cells) =>
        Near.Percent(0.5 * Concrete, Capacity(cells), 0.01);

    // 45 % of loss leaves 0.3925·qsw = 69.9 N/mm, under 0.25·Rbt·b; 4·qsw then stands for Rbt·b, and C = 3h0.
    [Fact]
    public void Stirrups_below_the_threshold_count_with_a_reduced_concrete_share() =>
        Near.Percent((2 + 1.5) * 0.3925 * Qsw * 0.55, Capacity("stirrup_loss_pct=45"), 0.01);

    [Fact]
    public void Sparse_stirrups_are_held_to_their_spacing_limit() =>
        Near.Percent(Concrete * 550 / 500, Capacity("stirrups=4d16/500"), 0.01);

    [Fact]
    public void Very_heavy_stirrups_are_held_to_the_strut() =>
        Near.Percent(0.3 * 14.5 * 300 * 0.55, Capacity("stirrups=6d20/50"), 0.01);

    // σ = 100 000/(180 000 + 1699·20/1.05) = 0.471 MPa.
    [Fact]
    public void Tension_weakens_the_concrete() =>
        Near.Percent((1 - (0.471 / 2.1)) * 0.5 * Concrete, Capacity("stirrups=none | n_kn=-100"), 0.05);

    [Fact]
    public void Compression_does_not_help_a_beam() =>
        Near.Percent(0.5 * Concrete, Capacity("stirrups=none | n_kn=100"), 0.01);

    [Fact]
    public void Tension_does_not_weaken_the_strut() =>
        Near.Percent(0.3 * 14.5 * 300 * 0.55, Capacity("stirrups=6d20/50 | n_kn=-100"), 0.01);

    [Theory]
    [InlineData(100, 550)]
    [InlineData(-100, 500)]
    [InlineData(0, 500)]
    public void Depth_is_to_the_stretched_bars_and_the_lesser_without_a_moment(double moment, double h0) =>
        Near.Percent(0.5 * Concrete * h0 / 550, Capacity($"stirrups=none | a_top_mm=100 | mx_knm={moment}"), 0.01);

    // (8.56) tried at every millimetre of C. The loads move the worst C through each stretch of the formulas.
    [Theory]
    [InlineData(0, 20)]
    [InlineData(0, 50)]
    [InlineData(2, 5)]
    [InlineData(2, 15)]
    [InlineData(2, 30)]
    [InlineData(2, 50)]
    [InlineData(6, 10)]
    [InlineData(6, 30)]
    [InlineData(6, 50)]
    public void Load_on_the_top_face_does_not_cross_the_crack(int legs, int load)
    {
        const double H0 = 0.55,
            Shear = 100;
        var least = Enumerable.Range(330, 1321).Min(millimetres => AtSupport(millimetres / 1e3));
        var stirrups = legs == 0 ? "none" : $"{legs}d10/150";
        var atSpacingLimit = Concrete * 550 / 150;

        Near.Percent(Math.Min(least, atSpacingLimit), Capacity($"stirrups={stirrups} | top_load_kn_m={load}"), 0.01);

        double AtSupport(double c)
        {
            var qb = Math.Clamp(1.5 * Concrete * H0 / c, 0.5 * Concrete, 2.5 * Concrete);
            var qsw = 0.75 * Qsw * legs / 2 * Math.Clamp(c, H0, 2 * H0);
            return (qb + qsw) / (1 - (load * c / Shear));
        }
    }

    [Fact]
    public void Damaged_concrete_narrows_the_web_and_lowers_the_depth() =>
        Near.Percent(0.5 * 1.05 * 280 * 0.54, Capacity("stirrups=none | corrosion_depth_mm=30"), 0.01);

    // 19 % of a 25 mm bar is 2.5 mm of its diameter.
    [Fact]
    public void Unmeasured_stirrups_have_rusted_as_deep_as_the_bars() =>
        Near.Percent(Capacity("stirrup_diameter_mm=7.5"), Capacity("section_loss_pct=19"), 1e-6);

    [Fact]
    public void Capacity_never_rises_with_the_stirrups_loss()
    {
        var capacities = Enumerable.Range(0, 101).Select(loss => Capacity($"stirrup_loss_pct={loss}")).ToList();
        Assert.Equal(capacities.OrderDescending(), capacities);
    }

    [Theory]
    [InlineData("q_kn=200", Category.Normative)]
    [InlineData("q_kn=200 | stirrup_loss_pct=100", Category.Emergency)]
    [InlineData("q_kn=10 | stirrup_loss_pct=60", Category.Limited)]
    [InlineData("stirrup_loss_pct=20 | length_m=-", Category.NotAssessed)]
    [InlineData("stirrups=- | stirrup_loss_pct=20 | mx_knm=200", Category.NotAssessed)]
    [InlineData("mx_knm=- | stirrup_loss_pct=100", Category.Emergency)]
    [InlineData("mx_knm=- | stirrups=2d6/100 | section_loss_pct=10", Category.Limited)]
    [InlineData("q_kn=200 | stirrups=-", Category.NotAssessed)]
    [InlineData("q_kn=50 | stirrups=-", Category.Normative)]
    [InlineData("q_kn=900 | stirrups=-", Category.Limited)] // 1.25 times the strut, whatever the stirrups
    [InlineData("q_kn=1000 | stirrups=-", Category.Emergency)]
    [InlineData("q_kn=150 | stirrups=2d12/350", Category.Limited)]
    [InlineData("mx_knm=- | q_kn=80 | section_loss_pct=8", Category.NotAssessed)]
    public void Beam_is_never_green_on_stirrups_that_are_gone_unknown_or_unchecked(string cells, Category category) =>
        Assert.Equal(category, Typed.Assess($"{Beam} | mx_knm=100 | {cells}").Category);

    private static double Capacity(string cells) =>
        Checked($"{Beam} | mx_knm=100 | q_kn=100 | {cells}".TrimEnd('|', ' ')).Result("shear").Value("q_ult_kn");
}
