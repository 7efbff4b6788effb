using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Forecast;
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
    public void Corroded_columns_are_not_overrated() =>
        Assert.InRange(ColumnStudies.Corroded(Path.Combine(Lab, "more")).Mean, 0.95, 1.15);

    [ReferenceFact]
    public void The_steel_forecast_is_the_fitted_one_and_its_range_holds()
    {
        var study = new ExposureStudy(Path.Combine(Lab, "more"));
        var used = new ExposureFit(
            SteelAgeing.Prior("none").Exponent,
            SteelAgeing.Prior("weak").Exponent,
            SteelAgeing.Prior("strong").Exponent,
            ExponentSpread.OfOneSurvey,
            ExponentSpread.OfUnknownEnvironment,
            ExponentSpread.OfSeveralSurveys
        );

        Assert.Equal(used, study.Fit());
        foreach (var coverage in Enum.GetValues<Entry>().Select(entry => study.Product(entry)))
        {
            Assert.InRange(coverage.Within, 0.85, 0.95);
            Assert.InRange(coverage.Early, 0, 0.05);
        }
    }

    [ReferenceFact]
    public void Validation_page_is_up_to_date()
    {
        var page = File.ReadAllText(Path.Combine(Folders.Repository, "docs", ValidationPage.Name));
        Assert.Equal(page, ValidationPage.Refresh(page, Lab, Flexure.Value));
    }
}
