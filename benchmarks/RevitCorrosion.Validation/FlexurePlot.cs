using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace RevitCorrosion.Validation;

/// <summary>Test over prediction against the bars' loss, for the loss of area alone and for the product's law.</summary>
internal static class FlexurePlot
{
    public static string Svg(FlexureStudy flexure)
    {
        var model = new PlotModel
        {
            Background = OxyColors.White,
            DefaultFont = "Arial",
            DefaultFontSize = 13,
            Padding = new(14),
        };
        model.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Bottom,
                Title = "Bars' loss of mass, %",
                Minimum = 0,
                Maximum = FlexureStudy.GreatestLossPct + 1,
                MajorStep = 5,
                AxisTitleDistance = 10,
            }
        );
        model.Axes.Add(
            new LinearAxis
            {
                Position = AxisPosition.Left,
                Title = "Test / prediction, against the series' controls",
                Minimum = 0,
                MajorStep = 0.5,
                AxisTitleDistance = 12,
            }
        );
        model.Legends.Add(new Legend { LegendPosition = LegendPosition.TopLeft, LegendLineSpacing = 8 });
        model.Annotations.Add(
            new LineAnnotation
            {
                Type = LineAnnotationType.Horizontal,
                Y = 1,
                Color = OxyColors.Black,
                LineStyle = LineStyle.Solid,
            }
        );
        model.Series.Add(
            Points("Loss of area alone", flexure.With(_ => 1), MarkerType.Cross, OxyColor.FromRgb(213, 94, 0))
        );
        model.Series.Add(
            Points("Pitting and bond", flexure.Default(), MarkerType.Circle, OxyColor.FromRgb(0, 114, 178))
        );
        return SvgExporter.ExportToString(model, 760, 460, isDocument: true);
    }

    private static ScatterSeries Points(string name, List<BeamRatio> beams, MarkerType marker, OxyColor colour)
    {
        // The exporter measures text too short and clips the legend to it, hence the trailing spaces.
        var series = new ScatterSeries
        {
            Title = $"{name}: {Scatter.Of(beams)}{new string(' ', 40)}",
            MarkerType = marker,
            MarkerSize = 2.5,
            MarkerFill = colour,
            MarkerStroke = colour,
        };
        series.Points.AddRange(beams.Select(beam => new ScatterPoint(beam.LossPct, beam.Ratio)));
        return series;
    }
}
