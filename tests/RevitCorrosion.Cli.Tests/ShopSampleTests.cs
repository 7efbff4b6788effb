namespace RevitCorrosion.Cli.Tests;

public class ShopSampleTests
{
    [Fact]
    public void Every_member_of_the_sample_shop_gets_a_category_without_a_default()
    {
        var run = Tool.Run("assess", "--model", Tool.Sample("shop.ifc"), "--survey", Tool.Sample("shop.csv"), "--json");
        string? Of(string mark, string key) => (string?)run.Member(mark)[key];

        Assert.Equal((0, 68), (run.Code, run.Members.Count));
        Assert.Empty(run.Json["questions"]!.AsArray());
        Assert.DoesNotContain(run.Members, member => (string?)member["category"] is "not-assessed" or "not-surveyed");
        Assert.Equal(("emergency", "section-loss"), (Of("KA1-L", "category"), Of("KA1-L", "basis_code")));
        Assert.Equal(("emergency", "utilisation"), (Of("F3-D1", "category"), Of("F3-D1", "basis_code")));
        Assert.Equal(("limited", "defect"), (Of("P1-2", "category"), Of("P1-2", "basis_code")));

        // The bottom chord: 252 kN on 2·12.28 cm² of GOST 8509, at Ry = 2400 kgf/cm² over 1.1.
        Assert.Equal(252e3 / (2456 * 2400 * 0.0981 / 1.1), (double)run.Member("F3-BC")["utilisation"]!, 0.002);
    }
}
