using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Tests.Concrete;

namespace RevitCorrosion.Core.Tests.Condition;

/// <summary>A welded tie of 11600 mm² at 250 MPa carries 2900 kN, and 2320 kN once it has lost 20 %.</summary>
public class UnmeasuredSpotTests
{
    private const string Tie =
        "kind=column | role=chord | section=I 400x200x10x20 | ry_mpa=250 | length_m=1 | environment=none | section_loss_pct=20 | ";

    [Theory]
    [InlineData("none")]
    [InlineData("coating-damaged")]
    public void Forces_beside_a_defect_act_on_the_measured_section(string defect) =>
        Near.Percent(
            2500 / 2320.0,
            Typed.Assess(Tie + "n_kn=-100", $"defects={defect} | n_kn=-2500").Utilisation,
            0.01
        );

    [Fact]
    public void A_defect_without_forces_leaves_the_pairs_as_they_are() =>
        Near.Percent(
            2500 / 2900.0,
            Typed.Assess(Tie + "n_kn=-100", "section_loss_pct=0 | n_kn=-2500", "defects=coating-damaged").Utilisation,
            0.01
        );

    [Fact]
    public void A_later_look_without_measurements_does_not_undo_the_loss()
    {
        const string Measured = Tie + "survey_date=2014-05-01 | year_built=1990 | n_kn=-2500";
        var seen = Typed.Assess(Measured, "survey_date=2024-05-01 | defects=none");

        Near.Percent(2500 / 2320.0, seen.Utilisation, 0.01);
        Assert.True(seen is { Category: Category.Limited, Forecast: null } && seen.Says("as on 2014-05-01"));
        Assert.Equal(
            Category.Normative,
            Typed.Assess(Measured, "survey_date=2024-05-01 | section_loss_pct=0").Category
        );
        Assert.Equal(
            Category.Normative,
            Typed.Assess(Measured, "survey_date=2024-05-01 | corrosion_depth_mm=0").Category
        );
    }

    [Fact]
    public void Bars_that_were_not_opened_again_keep_their_loss()
    {
        var result = Typed.Assess(
            Spots.Beam + "| survey_date=2014-05-01 | section_loss_pct=18 | mx_knm=50 | q_kn=20",
            "survey_date=2024-05-01 | corrosion_depth_mm=30"
        );

        Assert.Equal((Category.Emergency, 18), (result.Category, result.SectionLossPct));
    }
}
