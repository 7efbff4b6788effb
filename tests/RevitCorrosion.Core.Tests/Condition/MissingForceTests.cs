using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Tests.Concrete;

namespace RevitCorrosion.Core.Tests.Condition;

public class MissingForceTests
{
    private const string Steel = "section=I 400x200x10x20 | ry_mpa=240 | environment=none | ";

    /// <summary>The steel column has lost 15 % of its area, and the concrete one a ring of 1 − (340/400)² = 28 % of its concrete.</summary>
    [Theory]
    [InlineData(Steel + "kind=column | length_m=4 | section_loss_pct=15 | q_kn=20")]
    [InlineData(Steel + "kind=column | length_m=4 | section_loss_pct=15 | mx_knm=20")]
    [InlineData(Spots.Column + "| corrosion_depth_mm=30 | dead_depth_mm=30 | mx_knm=20")]
    public void A_damaged_column_does_not_pass_with_its_axial_force_left_out(string column)
    {
        Assert.Equal(Category.Limited, Typed.Assess(column).Category);
        Assert.Equal(Category.Serviceable, Typed.Assess(column + "| n_kn=0").Category);
        Assert.Equal(Category.Serviceable, Typed.Assess(column + "| n_kn=100").Category);
    }

    /// <summary>W·Ry is 394 kN·m sound and about 345 after the loss; Q·L/4 is 100, 370 and 500 kN·m.</summary>
    [Theory]
    [InlineData("length_m=8 | q_kn=50", Category.Serviceable)]
    [InlineData("length_m=8 | q_kn=185", Category.Limited)]
    [InlineData("length_m=8 | q_kn=250", Category.Limited)]
    [InlineData("q_kn=50", Category.Limited)]
    public void More_shear_never_excuses_a_missing_moment(string cells, Category category) =>
        Assert.Equal(
            category,
            Typed.Assess(Steel + "kind=beam | unbraced_m=0 | section_loss_pct=15 | " + cells).Category
        );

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
