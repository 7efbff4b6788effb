using RevitCorrosion.Core.Forecast;
using static System.FormattableString;

namespace RevitCorrosion.Validation;

/// <summary>The validation page's tables for the steel forecast.</summary>
internal sealed class ExposureTables
{
    private readonly ExposureStudy study;
    private readonly Dictionary<string, ExposureFit> leftOut;

    public ExposureTables(ExposureStudy study)
    {
        this.study = study;
        leftOut = study.Sites.ToDictionary(site => site, study.Fit);
    }

    public string Fit()
    {
        var all = study.Fit();
        string[] lines =
        [
            "| Parameter | In the product | Fitted to all | With one site left out |",
            "|---|---|---|---|",
            Line("n, `none` or unknown: sheltered coupons", SteelAgeing.Prior("none").Exponent, fit => fit.Sheltered),
            Line("n, `weak`: up to 50 µm in the first year", SteelAgeing.Prior("weak").Exponent, fit => fit.Weak),
            Line("n, `medium` and `strong`: more", SteelAgeing.Prior("strong").Exponent, fit => fit.Severe),
            .. Spreads("one survey", ExponentSpread.OfOneSurvey, fit => fit.OneSurvey),
            .. Spreads("unknown environment", ExponentSpread.OfUnknownEnvironment, fit => fit.Unknown),
            .. Spreads("several surveys", ExponentSpread.OfSeveralSurveys, fit => fit.Several),
        ];
        return string.Join('\n', lines);

        string[] Spreads(string name, ExponentSpread used, Func<ExposureFit, ExponentSpread> spread) =>
            [
                Line($"Spread of ln n upward, {name}", used.Faster, fit => spread(fit).Faster),
                Line($"Spread of ln n downward, {name}", used.Slower, fit => spread(fit).Slower),
            ];

        string Line(string name, double used, Func<ExposureFit, double> value) =>
            Invariant(
                $"| {name} | {used:0.00} | {value(all):0.00} | {leftOut.Values.Min(value):0.00}-{leftOut.Values.Max(value):0.00} |"
            );
    }

    public string Coverage()
    {
        string[] lines =
        [
            "| Entered | Cases | Within the range | Earlier (unsafe) | Later |",
            "|---|---|---|---|---|",
            .. Both("One survey", Entry.OneSurvey),
            .. Both("One survey, no environment", Entry.NoEnvironment),
            .. Both("Two surveys", Entry.TwoSurveys),
            Line("One survey, sheltered coupons alone", study.Product(Entry.OneSurvey, each => each.IsSheltered)),
            Line("One survey, from 4 years or more to 8 or 16", study.Product(Entry.OneSurvey, each => each.Age >= 4)),
        ];
        return string.Join('\n', lines);

        string[] Both(string name, Entry entry) =>
            [
                Line($"**{name}**", study.Product(entry)),
                Line("The same, each site left out of the fit", study.LeftOut(entry, leftOut)),
                Line("The ICP sites alone", study.Product(entry, each => each.Programme == "ICP")),
            ];

        static string Line(string name, Coverage coverage) =>
            Invariant(
                $"| {name} | {coverage.Count} | {100 * coverage.Within:0} % | {100 * coverage.Early:0.0} % | {100 * coverage.Late:0.0} % |"
            );
    }
}
