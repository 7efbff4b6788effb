using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Tests.Concrete;

namespace RevitCorrosion.Core.Tests.Condition;

public class MissingForceTests
{
    private const string Steel = "section=I 400x200x10x20 | ry_mpa=240 | environment=none | sway=none | ";

    /// <summary>The steel column has lost 15 % of its area, and the concrete one a ring of 1 − (340/400)² = 28 % of its concrete.</summary>
    [Theory]
    [InlineData(Steel + "kind=column | length_m=4 | section_loss_pct=15 | q_kn=20")]
    [InlineData(Steel + "kind=column | length_m=4 | section_loss_pct=15 | mx_knm=20")]
    [InlineData(Spots.Column + "| corrosion_depth_mm=30 | dead_depth_mm=30 | section_loss_pct=0 | mx_knm=20")]
    [InlineData(Steel + "kind=column | length_m=4 | section_loss_pct=1 | mx_knm=20")]
    public void A_column_does_not_pass_with_its_axial_force_left_out(string column)
    {
        Typed.Assess(column).Asks("n_kn");
        Assert.Equal(Category.Serviceable, Typed.Assess(column + "| n_kn=0").Category);
        Assert.Equal(Category.Serviceable, Typed.Assess(column + "| n_kn=100").Category);
    }

    /// <summary>W·Ry is 394 kN·m sound and about 345 after the loss; Q·L/2 is 200, 370 and 1000 kN·m.</summary>
    [Theory]
    [InlineData("length_m=8 | q_kn=50", null)]
    [InlineData("length_m=8 | q_kn=92.5", Category.Limited)]
    [InlineData("length_m=8 | q_kn=250", Category.Emergency)]
    [InlineData("q_kn=50", Category.Limited)]
    public void More_shear_never_excuses_a_missing_moment(string cells, Category? atWorst)
    {
        var result = Typed.Assess(
            Steel + "kind=beam | role=beam | unbraced_m=0 | bearing_stiffeners=yes | section_loss_pct=15 | " + cells
        );

        Assert.Equal(atWorst is null ? Category.Serviceable : Category.NotAssessed, result.Category);
        Assert.Equal(atWorst, result.CategoryRange?.Worst);
    }

    /// <summary>Without stirrups the concrete carries at most 2.5·1.05·300·550 N = 433 kN, and over 2h0 a third of that.</summary>
    [Fact]
    public void A_moment_alone_does_not_pass_a_beam_that_the_shear_beside_it_would_break()
    {
        const string Beam = Spots.Beam + "| bars_bottom=4d25 | stirrups=none | length_m=4 | mx_knm=300";

        Typed.Assess(Beam).Asks("q_kn");
        Assert.Equal(Category.Emergency, Typed.Assess(Beam + "| q_kn=158").Category);
        Assert.Equal(Category.Normative, Typed.Assess(Beam + "| mx_knm=40").Category);
    }

    /// <summary>qL²/8 is 900 kN·m and 45 kN·m, against 322 kN·m.</summary>
    [Fact]
    public void A_line_load_can_hold_a_beam_back_but_confirms_nothing()
    {
        var overloaded = Typed.Assess(Spots.Beam + "| bars_bottom=4d25 | load_kn_m=200");
        var light = Typed.Assess(Spots.Beam + "| bars_bottom=4d25 | load_kn_m=10");

        overloaded.Asks("mx_knm");
        Assert.Equal(Category.Emergency, overloaded.CategoryRange?.Worst);
        Assert.Equal((Category.Normative, Basis.WithoutForces), (light.Category, light.Verdict.Basis));
    }

    [Fact]
    public void A_slender_column_without_forces_keeps_no_more_than_its_section_does()
    {
        // With its top 45 mm gone the squash load falls by 14.5·300·45 of 14.5·300·600 + 340·1699 N, or 6.1 %, before any eccentricity.
        var result = Typed.Assess(
            Spots.Beam + "| kind=column | length_m=9 | corrosion_depth_mm=45 | dead_depth_mm=45 | faces=top"
        );

        Assert.InRange(Assert.NotNull(result.ResidualCapacity), 0.7, 1 - 0.061);
    }

    [Fact]
    public void Sideways_slenderness_does_not_hide_a_loss_in_the_plane_of_bending()
    {
        // At e = h/3 the stem is compressed over about half its depth, and the lost 45 mm are well over 5 % of that zone.
        const string Tee =
            Spots.Beam
            + "| kind=column | section=T 200x600x500x120 | material=B15 | corrosion_depth_mm=45 | dead_depth_mm=45 | faces=bottom | length_m=9";

        Assert.InRange(Assert.NotNull(Typed.Assess(Tee).ResidualCapacity), 0.7, 0.95);
    }
}
