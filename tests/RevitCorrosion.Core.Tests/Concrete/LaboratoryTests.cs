using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Validation;

namespace RevitCorrosion.Core.Tests.Concrete;

public class LaboratoryTests
{
    private static readonly string Lab = Path.Combine(Folders.Reference, "lab");
    private static readonly Lazy<FlexureStudy> Flexure = new(() => new(Lab));

    [ReferenceFact]
    public void Corroded_beams_are_predicted_without_bias_also_when_their_series_is_left_out()
    {
        foreach (
            var scatter in new[]
            {
                Scatter.Of(Flexure.Value.Default()),
                Scatter.Of(Flexure.Value.LeftOut().SelectMany(series => series.Beams)),
            }
        )
        {
            Assert.Equal(246, scatter.Count);
            Assert.InRange(scatter.Mean, 0.98, 1.10);
            Assert.InRange(scatter.CoV, 0, 0.23);
        }
    }

    [ReferenceFact]
    public void Bar_laws_parameters_are_what_the_tests_give()
    {
        Assert.Equal(BarCorrosion.Pitting, OtherStudies.Pitting(OtherStudies.CorrodedBars(Lab)), 0.005);
        Assert.Equal(BarCorrosion.BondLoss, Flexure.Value.Fit());
    }

    // An independent two-line model gives 1.07 with a CoV of 0.14 on the same columns.
    [ReferenceFact]
    public void Sound_columns_agree_with_an_independent_calculation()
    {
        var columns = OtherStudies.Columns(Lab);
        Assert.Equal(1.07, columns.Mean, 0.01);
        Assert.Equal(0.14, columns.CoV, 0.01);
    }

    [ReferenceFact]
    public void Validation_page_is_up_to_date()
    {
        var page = File.ReadAllText(Path.Combine(Folders.Repository, "docs", ValidationPage.Name));
        Assert.Equal(page, ValidationPage.Refresh(page, Lab, Flexure.Value));
    }
}
