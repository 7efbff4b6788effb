using System.Globalization;
using System.Text.RegularExpressions;
using RevitCorrosion.Reports.Content;

namespace RevitCorrosion.Reports.Tests;

public class AdviceTests
{
    [Theory]
    [InlineData("corrosion_depth_mm=0 | n_kn=500", "No action")]
    [InlineData("corrosion_depth_mm=0", "Confirm by calculation")]
    [InlineData("corrosion_depth_mm=1 | n_kn=500", "Protect and monitor")]
    [InlineData("corrosion_depth_mm=0.2 | n_kn=500 | defects=pitting", "Repair and monitor")]
    [InlineData("corrosion_depth_mm=4 | n_kn=500", "Unload; strengthen or replace")]
    [InlineData("n_kn=500", "Survey")]
    public void The_action_follows_from_the_category_and_its_basis(string cells, string action) =>
        Assert.Equal(action, For($"{Example.Steel} | {cells}").Action.ToString());

    // In the second, the compression is what lets the column carry its moment, so one over the utilisation would be too much.
    [Theory]
    [InlineData(Example.Steel + " | sway=none | gamma_c=1", 2500, 0)]
    [InlineData(Example.Concrete + " | sway=none | tall_lifts=no", 600, 240)]
    public void The_stated_share_of_the_load_passes_and_a_step_more_does_not(string member, double n, double mx)
    {
        string Loaded(double share) =>
            FormattableString.Invariant(
                $"{member} | corrosion_depth_mm=1 | n_kn={n * share / 100} | mx_knm={mx * share / 100}"
            );
        var share = double.Parse(
            Regex.Match(For(Loaded(100)).Action.ToString(), @"^Limit the load to (\d+)").Groups[1].Value,
            CultureInfo.InvariantCulture
        );
        Assert.InRange(Typed.Assess(Loaded(share)).Utilisation!.Value, 0, 1);
        Assert.True(Typed.Assess(Loaded(share + 5)).Utilisation > 1);
    }

    [Fact]
    public void Without_forces_the_load_is_limited_to_no_more_than_the_capacity_left()
    {
        var row = $"{Example.Steel} | corrosion_depth_mm=0.5";
        var share = int.Parse(Regex.Match(For(row).Action.ToString(), @"\d+").Value, CultureInfo.InvariantCulture);
        Assert.InRange((Typed.Assess(row).ResidualCapacity!.Value * 100) - share, 0, 5);
    }

    private static Advice For(string row) => Advice.For(Typed.Assess(row), Example.Options);
}
