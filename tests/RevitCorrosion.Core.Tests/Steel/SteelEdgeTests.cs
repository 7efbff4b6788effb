using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Tests.Steel;

/// <summary>Hand calculations on a welded I 400×200×10×20: Wx = 1639.7 cm³, Wy = 267.0 cm³, iy = 47.97 mm.</summary>
public class SteelEdgeTests
{
    private const string Sound = "section=I 400x200x10x20 | corrosion_depth_mm=0 | ry_mpa=240 | ";

    [Theory]
    [InlineData(0.001, 0.5)]
    [InlineData(1, 5)]
    public void A_vanishing_axial_force_leaves_a_beam_in_biaxial_bending(double force, double tolerancePct)
    {
        var result = Typed.Assess(
            FormattableString.Invariant(
                $"{Sound}kind=beam | length_m=6 | unbraced_m=0 | mx_knm=200 | my_knm=20 | q_kn=50 | n_kn={force}"
            )
        );

        Near.Percent(((200 / 1639.7) + (20 / 267.0)) * 1000 / 240, result.Utilisation, tolerancePct);
    }

    [Fact]
    public void A_deck_does_not_pass_a_cantilever_whose_bottom_flange_would_buckle()
    {
        // α = 8·(10000·20/(380·200))²·1.119 = 62, ψ = 7.1, φb = 7.1·0.0814·(380/10000)²·858 = 0.716: it carries 282 of its 394 kN·m.
        const string Decked = Sound + "kind=beam | role=beam | length_m=10 | unbraced_m=0 | q_kn=50 | ";
        const string Cantilever = Decked + "supports=cantilever | ";

        Typed.Assess(Cantilever + "mx_knm=-290").Asks("bottom_unbraced_m");
        Typed.Assess(Cantilever + "mx_knm=290").Asks("bottom_unbraced_m");
        Near.Percent(290 / 281.9, Typed.Assess(Cantilever + "mx_knm=-290 | bottom_unbraced_m=10").Utilisation, 0.1);
        Assert.Equal(Category.Normative, Typed.Assess(Cantilever + "mx_knm=-275").Category);

        // Over a span: α = 28.12, ψ = 7.852 with the load on the stretched flange, φb = 0.7923.
        Near.Percent(
            320 / (0.7923 * 393.5),
            Typed.Assess(Decked + "mx_knm=-320 | bottom_unbraced_m=10").Utilisation,
            0.1
        );
        Assert.Equal(Category.Normative, Typed.Assess(Decked + "mx_knm=-320 | bottom_unbraced_m=5").Category);
    }

    [Fact]
    public void A_column_without_forces_still_has_a_limit_slenderness()
    {
        var slender = Typed.Assess(Sound + "kind=column | length_m=10");

        Near.Percent(10000 / 47.97 / 150, slender.Of("steel.slenderness"), 0.05);
        Assert.Equal(Category.Limited, slender.Category);
        Assert.Equal(
            Category.Limited,
            Typed.Assess(Sound + "kind=column | length_m=8 | slenderness_item=main").Category
        );
        Assert.True(
            Typed.Assess(Sound + "kind=column | length_m=8") is { Category: Category.Normative } doubtful
                && doubtful.Says("1.11 of the limit")
        );
    }

    [Fact]
    public void A_slight_pull_does_not_stiffen_a_thin_tube()
    {
        // W = 2592.6 cm³, and the wall is 407.5/5·√(240/206000)/(π/2) = 1.771 times its limit.
        var result = Typed.Assess(Sound + "section=Tube 820x5 | kind=column | length_m=6 | mx_knm=600 | n_kn=-1");

        Near.Percent(600e3 / 2592.6 / 240 * 1.771, result.Utilisation, 0.3);
    }

    [Fact]
    public void Weak_axis_bending_does_not_depend_on_which_flange_has_rusted()
    {
        const string Channel =
            "section=C 200x80x4 | ry_mpa=340 | kind=beam | length_m=6 | my_knm=-1 | corrosion_depth_mm=0.6 | faces=";

        Near.Percent(
            Assert.NotNull(Typed.Assess(Channel + "top").Utilisation),
            Typed.Assess(Channel + "bottom").Utilisation,
            0.001
        );
    }

    [Fact]
    public void A_design_strength_above_the_tested_yield_is_refused() =>
        Assert.Equal(
            Category.NotAssessed,
            Typed.Assess(Sound + "kind=column | length_m=4 | n_kn=100 | yield_mpa=200").Category
        );

    [Fact]
    public void A_given_stress_that_is_unused_or_below_that_of_the_forces_is_noted()
    {
        // 2320 kN on 11600 mm² is 200 MPa.
        const string Tie = Sound + "kind=column | length_m=4 | n_kn=-2320 | stress_mpa=50 | ";

        Assert.True(Typed.Assess(Tie + "mark=T1").Says("stress_mpa was not used"));
        Assert.True(Typed.Assess(Tie + "temperature_c=-20 | cold_detail=riveted").Says("to 200 MPa"));
    }
}
