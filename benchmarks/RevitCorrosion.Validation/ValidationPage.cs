using System.Text.RegularExpressions;
using RevitCorrosion.Core.Concrete;

namespace RevitCorrosion.Validation;

/// <summary>Rewrites the tables of the validation page, each of which stands between two comments that name it.</summary>
internal static partial class ValidationPage
{
    public const string Name = "validation.md";

    public static string Refresh(string page, string lab, FlexureStudy flexure)
    {
        var more = Path.Combine(lab, "more");
        var exposure = new ExposureTables(new(more));
        return Block()
            .Replace(page, block =>
            {
                var table = block.Groups[1].Value switch
                {
                    "flexure" => Flexure(flexure),
                    "loss" => Ratios(
                        "Loss of mass",
                        Bands([0, 5, 10, 20, 35, 60])
                            .Select(band =>
                                ($"{band.From}-{band.To} %", Scatter.Of(flexure.Default(band.From, band.To)))
                            )
                    ),
                    "fit" => Fit(lab, flexure),
                    "shear" => Shear(lab),
                    "columns" => CorrodedColumns(more),
                    "round" => RoundColumns(more),
                    "struts" => Struts(more),
                    "exposure" => exposure.Fit(),
                    "coverage" => exposure.Coverage(),
                    "sound" => Ratios(
                        "Specimens",
                        [
                            ("Sound beams", flexure.Sound),
                            ("Sound columns", OtherStudies.Columns(lab)),
                            (
                                "Corroded bars in tension, up to 35 % loss",
                                OtherStudies.Bars(OtherStudies.CorrodedBars(lab))
                            ),
                        ]
                    ),
                    var other => throw new InvalidOperationException($"There is no table called {other}."),
                };
                return $"<!-- table: {block.Groups[1].Value} -->\n{table}\n<!-- end -->";
            });
    }

    private static string CorrodedColumns(string folder) =>
        Ratios(
            "Stand-in column",
            [
                ("**2 % of steel, ties unknown**", ColumnStudies.Corroded(folder)),
                ("The same, the axial tests alone", ColumnStudies.Corroded(folder, loading: "axial")),
                ("1 % of steel", ColumnStudies.Corroded(folder, steelPct: 1)),
                ("4 % of steel", ColumnStudies.Corroded(folder, steelPct: 4)),
                ("Ties Ø6 at 200", ColumnStudies.Corroded(folder, ties: "2d6/200")),
                ("Ties Ø10 at 100", ColumnStudies.Corroded(folder, ties: "2d10/100")),
            ]
        );

    private static string RoundColumns(string folder) =>
        Ratios(
            "Round columns",
            [
                ("Failed in bending", ColumnStudies.Round(folder, "flexure")),
                ("In bending, then shear", ColumnStudies.Round(folder, "flexure-shear")),
                ("In shear", ColumnStudies.Round(folder, "shear")),
            ]
        );

    private static string Struts(string folder) =>
        Ratios(
            "Steel struts",
            [
                ("All", ColumnStudies.Struts(folder)),
                ("I-sections", ColumnStudies.Struts(folder, "I")),
                ("Boxes", ColumnStudies.Struts(folder, "box")),
                ("Tubes", ColumnStudies.Struts(folder, "tube")),
            ]
        );

    private static string Flexure(FlexureStudy flexure) =>
        Ratios(
            "Law for a bar's force",
            [
                ("Loss of area alone", Scatter.Of(flexure.With(_ => 1))),
                ("Pitting alone", Scatter.Of(flexure.With(loss => BarCorrosion.Strength(loss, bondLoss: 0)))),
                ("**Pitting and bond (the product)**", Scatter.Of(flexure.Default())),
                (
                    "The same, each series left out of the fit",
                    Scatter.Of(flexure.LeftOut().SelectMany(series => series.Beams))
                ),
            ]
        );

    private static string Fit(string lab, FlexureStudy flexure)
    {
        var bars = OtherStudies.CorrodedBars(lab);
        var pitting = bars.Select(bar => bar.Text("study"))
            .Distinct()
            .Select(study => OtherStudies.Pitting(bars.FindAll(bar => bar.Text("study") != study)))
            .ToList();
        var series = flexure.LeftOut();
        var means = series.ConvertAll(one => one.Beams.Average(beam => beam.Ratio));
        return FormattableString.Invariant(
            $"""
            | Parameter | In the product | Fitted to all | With one series left out | Series |
            |---|---|---|---|---|
            | Pitting s | {BarCorrosion.Pitting} | {OtherStudies.Pitting(
                bars
            ):0.00} | {pitting.Min():0.00}-{pitting.Max():0.00} | {pitting.Count} |
            | Bond loss β | {BarCorrosion.BondLoss} | {flexure.Fit():0.00} | {series.Min(one =>
                one.BondLoss
            ):0.00}-{series.Max(one => one.BondLoss):0.00} | {series.Count} |

            The mean of a single left-out series of beams lies between {means.Min():0.00} and {means.Max():0.00}.
            """
        );
    }

    private static string Shear(string lab) =>
        Ratios(
            "Beams",
            [
                ("All, without the shear span", OtherStudies.Shear(lab, withSpan: false)),
                ("All, with `shear_span_m`", OtherStudies.Shear(lab, withSpan: true)),
                .. Bands([-1, 10, 30, 100])
                    .Select(band =>
                        (
                            $"The same, stirrup loss {Math.Max(0, band.From)}-{band.To} %",
                            OtherStudies.Shear(lab, withSpan: true, band.From, band.To)
                        )
                    ),
            ]
        );

    private static IEnumerable<(int From, int To)> Bands(int[] bounds) => bounds.Zip(bounds.Skip(1));

    private static string Ratios(string heading, IEnumerable<(string Name, Scatter Scatter)> rows) =>
        string.Join(
            '\n',
            [
                $"| {heading} | Tests | Mean | CoV | 5th percentile |",
                "|---|---|---|---|---|",
                .. rows.Select(row =>
                    FormattableString.Invariant(
                        $"| {row.Name} | {row.Scatter.Count} | {row.Scatter.Mean:0.00} | {row.Scatter.CoV:0.00} | {row.Scatter.FifthPercentile:0.00} |"
                    )
                ),
            ]
        );

    [GeneratedRegex(@"<!-- table: (\w+) -->.*?<!-- end -->", RegexOptions.Singleline)]
    private static partial Regex Block();
}
