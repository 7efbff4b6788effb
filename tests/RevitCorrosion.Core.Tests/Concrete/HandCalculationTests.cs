using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Tests.Concrete;

/// <summary>
/// Each shape under each check, from typed rows. B25 and A400: Rb = 14.5, Rbt = 1.05, Eb = 30 000, Rs = Rsc = 340 MPa.
/// "By strips" is a separate program written from SP 63.13330.2018, 8.1.15 and 8.1.20-8.1.30, with strips 1 mm deep.
/// </summary>
public class HandCalculationTests
{
    private const string Stated =
        "material=B25 | rebar=A400 | a_mm=50 | gamma_b=1 | length_m=6 | mu_x=1 | mu_y=1 | corrosion_depth_mm=0";

    private const string Beam = Stated + " | kind=beam | stirrups=2d10/150",
        Column = Stated + " | kind=column | stirrups=2d10/150";

    private const string Rectangle = "section=300x600",
        Tee = "section=T 200x600x400x100",
        Circle = "section=D500 | bars=8d20",
        TwoEachSide = "bars_bottom=2d25 | bars_top=2d25";

    // By strips, with the neutral axis 146, 166, 146 and 124 mm under the compressed face.
    [Theory]
    [InlineData(Rectangle + " | bars_bottom=3d25", 100, 245.85)]
    [InlineData(Tee + " | bars_bottom=4d25", 100, 327.46)]
    [InlineData(Tee + " | bars_top=2d25", -100, 163.90)]
    [InlineData(Circle, 100, 155.87)]
    public void Normal_section_in_bending(string section, int moment, double ultimate)
    {
        var result = Typed.Assess($"{Beam} | {section} | mx_knm={moment} | q_kn=70");
        Near.Percent(ultimate, result.Named("concrete.normal-section", "m_ult_knm"), 0.1);
        Near.Percent(100 / ultimate, result.Of("concrete.normal-section"), 0.1);
    }

    // By strips. D = 40 952, 35 670 and 20 845 kN·m², so Ncr = 2807, 9779 and 5715 kN.
    [Theory]
    [InlineData(Rectangle + " | bars=4d25 | mu_x=2 | mu_y=0.7 | n_kn=1500 | mx_knm=190", 2.1478, 1.0854)]
    [InlineData(Tee + " | " + TwoEachSide + " | mu_y=0.5 | n_kn=900 | mx_knm=150", 1.1014, 0.6344)]
    [InlineData(Circle + " | n_kn=1200 | mx_knm=120", 1.2658, 0.7280)]
    public void Normal_section_of_a_slender_column(string cells, double eta, double utilisation)
    {
        var result = Typed.Assess($"{Column} | {cells}");
        Near.Percent(eta, result.Named("concrete.normal-section", "eta_x"), 0.05);
        Near.Percent(utilisation, result.Of("concrete.normal-section"), 0.1);
    }

    // All the bars yield: 4·490.9·340 = 667.6 kN and 8·314.2·340 = 854.5 kN.
    [Theory]
    [InlineData(Rectangle + " | bars=4d25", 667.6)]
    [InlineData(Circle, 854.5)]
    public void Normal_section_in_tension(string section, double ultimate) =>
        Near.Percent(
            300 / ultimate,
            Typed.Assess($"{Beam} | {section} | n_kn=-300").Of("concrete.normal-section"),
            0.05
        );

    // x = (N + Rs·As − Rsc·A′s − Rb·(bf − b)·hf)/(Rb·b), with b = bf while x is inside the flange.
    [Theory]
    [InlineData(Rectangle + " | bars_bottom=3d25 | mx_knm=100", 115.10, 246.57)] // 500.7·(550 − 57.55)
    [InlineData(Tee + " | bars_bottom=2d25 | mx_knm=100", 57.55, 173.98)] // 333.8·(550 − 28.78)
    [InlineData(Tee + " | bars_bottom=4d25 | mx_knm=100", 130.20, 328.09)] // 377.6·(550 − 65.1) + 290·500
    [InlineData(Tee + " | bars_top=2d25 | mx_knm=-100", 115.10, 164.38)] // 333.8·(550 − 57.55)
    [InlineData(Rectangle + " | " + TwoEachSide + " | n_kn=500 | mx_knm=100", 114.94, 288.16)] // 500·(492.5 − 250) + 166 897
    [InlineData(Tee + " | " + TwoEachSide + " | n_kn=500 | mx_knm=100", 86.21, 277.49)] // 500·(506.9 − 285.7) + 166 897
    public void Limit_forces(string cells, double depth, double ultimate)
    {
        var result = Typed.Assess($"{Beam} | {cells} | q_kn=70");
        Near.Percent(depth, result.Named("concrete.limit-forces", "x_mm"), 0.02);
        Near.Percent(ultimate, result.Named("concrete.limit-forces", "m_ult_knm"), 0.02);
    }

    [Fact]
    public void Limit_forces_leave_a_circle_out() =>
        Assert.Null(Typed.Assess($"{Column} | {Circle} | n_kn=500").Named("concrete.limit-forces", "m_ult_knm"));

    // qsw = 178.0 N/mm. At C = 3·h0, Q = 0.5·Rbt·b·h0 + 1.5·qsw·h0. The circle has b = 443.1, h0 = 380.7 and π/4 of qsw.
    [Theory]
    [InlineData(Rectangle + " | bars_bottom=3d25", 233.49)]
    [InlineData(Tee + " | bars_bottom=4d25", 204.62)]
    [InlineData(Circle, 168.39)]
    public void Shear_of_either_sign(string section, double ultimate)
    {
        Near.Percent(
            150 / ultimate,
            Typed.Assess($"{Beam} | {section} | mx_knm=90 | q_kn=150").Of("concrete.shear"),
            0.02
        );
        Near.Percent(
            150 / ultimate,
            Typed.Assess($"{Beam} | {section} | mx_knm=90 | q_kn=-150").Of("concrete.shear"),
            0.02
        );
    }

    // 0.5·0.8·1.05·300·550 = 69.3 kN; and under a hogging moment 0.5·1.05·300·(600 − 110) = 77.175 kN.
    [Theory]
    [InlineData("gamma_b=0.8 | mx_knm=50 | q_kn=80", 80 / 69.3)]
    [InlineData("a_mm=40 | bars_top=3d25 | a_top_mm=110 | mx_knm=-50 | q_kn=82", 82 / 77.175)]
    public void Shear_takes_the_service_factor_and_the_stretched_bars(string cells, double utilisation)
    {
        var result = Typed.Assess($"{Beam} | {Rectangle} | bars_bottom=3d25 | stirrups=none | {cells}");
        Near.Percent(utilisation, result.Of("concrete.shear"), 0.01);
        Assert.Equal(Category.Limited, result.Category);
    }

    // σ = N/(180 000 + 1963.5·400/14.5) = 2.135 or 10.68 MPa, so φn = 1 + σ/Rb = 1.147 or 2.5·(1 − σ/Rb) = 0.659.
    [Theory]
    [InlineData(500, 1.1473)]
    [InlineData(2500, 0.6593)]
    public void Compression_helps_a_columns_shear_and_then_harms_it(int n, double factor) =>
        Near.Percent(
            (factor * 86.625) + 146.87,
            Typed
                .Assess($"{Column} | {Rectangle} | bars=4d25 | n_kn={n} | mx_knm=10 | q_kn=50")
                .Named("concrete.shear", "q_ult_kn"),
            0.05
        );

    // The least radius of gyration: 300/√12; √((100·400³ + 500·200³)/12/140 000); 500/4.
    [Theory]
    [InlineData(Rectangle + " | bars=4d25", 86.60)]
    [InlineData(Tee + " | " + TwoEachSide, 78.68)]
    [InlineData(Circle, 125)]
    public void Limit_slenderness(string section, double radius) =>
        Near.Percent(
            6000 / radius / 120,
            Typed.Assess($"{Column} | {section} | n_kn=100").Of("concrete.slenderness"),
            0.02
        );

    // Mult by strips with 1.15·Rb and 1.2·Rs; F = Mult/(L/4)/1.5.
    [Theory]
    [InlineData(Rectangle + " | " + TwoEachSide, 206.35)]
    [InlineData(Tee + " | " + TwoEachSide, 208.30)]
    [InlineData(Circle, 181.56)]
    public void Impact_at_mid_height(string section, double moment) =>
        Near.Percent(
            50 / (moment / 1.5 / 1.5),
            Typed
                .Assess($"{Column} | {section} | n_kn=0 | impact_kn=50 | supports=pinned | impact_face=top")
                .Of("concrete.impact"),
            0.1
        );

    [Theory]
    [InlineData("section=300x600 | mx_knm=90", "section=600x300 | my_knm=90")]
    [InlineData("section=300x600 | mx_knm=90 | my_knm=40", "section=600x300 | mx_knm=40 | my_knm=90")]
    [InlineData("section=300x600 | mx_knm=90 | my_knm=40", "section=300x600 | mx_knm=-90 | my_knm=-40")]
    [InlineData("section=400x400 | mx_knm=90 | mu_x=1.5", "section=400x400 | my_knm=90 | mu_y=1.5")]
    [InlineData("section=400x400 | mx_knm=90 | faces=top", "section=400x400 | my_knm=90 | faces=right")]
    [InlineData("section=400x400 | mx_knm=90 | faces=top", "section=400x400 | mx_knm=-90 | faces=bottom")]
    [InlineData("section=D500 | mx_knm=90 | faces=top", "section=D500 | my_knm=-90 | faces=left")]
    public void Column_turned_or_mirrored_with_its_forces_carries_the_same(string one, string other)
    {
        var column = $"{Column} | bars=4d25 | n_kn=900 | corrosion_depth_mm=30 | section_loss_pct=4";
        var (first, second) = (Typed.Assess($"{column} | {one}"), Typed.Assess($"{column} | {other}"));
        Near.Percent(first.Utilisation!.Value, second.Utilisation, 0.1);
        Near.Percent(first.ResidualCapacity!.Value, second.ResidualCapacity, 0.1);
    }

    // Dead to 45 mm leaves 210² of 300², less the weakened layer: under half, with only 4d12 to make it up.
    [Fact]
    public void Half_the_capacity_lost_is_an_emergency_however_light_the_load()
    {
        var result = Typed.Assess(
            $"{Column} | section=300x300 | length_m=3 | bars=4d12 | a_mm=60 | corrosion_depth_mm=110 | dead_depth_mm=45 | section_loss_pct=0 | n_kn=100"
        );
        Assert.InRange(result.Utilisation!.Value, 0, 0.3);
        Assert.Equal((Category.Emergency, Basis.CapacityLoss), (result.Category, result.Verdict.Basis));
    }

    // The layer costs at least δ/3 of each face: 7 % of the concrete at 21 mm and 28 % at 90 mm.
    [Theory]
    [InlineData(21, Category.Limited)]
    [InlineData(90, Category.Emergency)]
    public void Without_forces_lost_concrete_counts_though_the_bars_are_whole(int depth, Category category) =>
        Assert.Equal(
            category,
            Typed
                .Assess(
                    $"{Column} | section=400x400 | length_m=3 | bars=4d20 | corrosion_depth_mm={depth} | section_loss_pct=0"
                )
                .Category
        );
}
