using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Tests.Survey;

/// <summary>A script's values are held to the same ranges and choices as typed ones.</summary>
public class SurveyRowTests
{
    private static readonly SurveyRow Beam = Typed.Row(
        "kind=beam | section=30Б1 | material=С245 | length_m=4 | corrosion_depth_mm=0"
    );

    [Theory]
    [InlineData("section_loss_pct", double.NaN)]
    [InlineData("corrosion_depth_mm", -3.0)]
    [InlineData("corrosion_depth_mm", double.PositiveInfinity)]
    [InlineData("gamma_c", 95)]
    [InlineData("n_kn", "heavy")]
    [InlineData("n_kn", true)]
    [InlineData("environment", "sea")]
    [InlineData("web_thickness_mm", new[] { 5.0, -1.0 })]
    [InlineData("web_thickness_mm", new[] { 5.0, double.NaN })]
    [InlineData("faces", new[] { "top", "somewhere" })]
    public void A_value_that_could_not_be_typed_rejects_its_row(string key, object value)
    {
        var field = Fields.ByKey(key)!;

        foreach (var row in new[] { Beam.With(field, value), new SurveyRow([new Cell(field, value)]) })
        {
            Assert.Equal(key, Assert.Single(row.Faults).Column);
            Assert.Equal(Category.NotAssessed, Assessor.Assess(new(new(), [Beam, row]), new()).Category);
        }
    }

    [Fact]
    public void Numbers_of_any_type_and_captions_are_stored_in_the_fields_own_form()
    {
        var row = SurveyRow
            .Empty.With(Fields.N, 1200L)
            .With(Fields.Length, 1.250m)
            .With(Fields.Q, 2.5f)
            .With(Fields.Mark, 12)
            .With(Fields.Kind, "колонна")
            .With(Fields.WebThickness, new List<int> { 5, 6 })
            .With(Fields.Defects, new[] { "трещина в металле или сварном шве" });

        Assert.Empty(row.Faults);
        Assert.Equal([1200, 1.25, 2.5], new[] { Fields.N, Fields.Length, Fields.Q }.Select(row.Number));
        Assert.Equal(["12", "column"], new[] { Fields.Mark, Fields.Kind }.Select(row.Words));
        Assert.Equal([5, 6], row.Numbers(Fields.WebThickness));
        Assert.Equal(["steel-cracked"], row.Choices(Fields.Defects));
    }

    [Fact]
    public void A_bad_survey_wide_default_is_refused()
    {
        var options = new AssessmentOptions { Defaults = SurveyRow.Empty.With(Fields.GammaC, 95) };

        var refusal = Assert.Throws<InputException>(() => Assessor.Assess(new(new(), [Beam]), options));

        Assert.Equal("gamma_c", refusal.Problem.Column);
    }
}
