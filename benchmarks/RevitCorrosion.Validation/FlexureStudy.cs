using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Validation;

/// <summary>A corroded beam's test over its prediction, divided by the mean of the same for its series' sound beams.</summary>
internal sealed record BeamRatio(string Series, double LossPct, double Ratio);

/// <summary>Corroded beams in bending, each against the controls of its own series.</summary>
internal sealed class FlexureStudy
{
    public const double GreatestLossPct = 35;

    /// <summary>The mean that the bond loss is fitted to: a little on the safe side of 1.</summary>
    public const double AimedMean = 1.03;

    private readonly Dictionary<string, double> controls;
    private readonly List<Specimen> corroded;
    private readonly Lazy<List<(double BondLoss, List<BeamRatio> Beams)>> trials;

    public FlexureStudy(string folder)
    {
        var beams = Specimen.Read(folder, "beams_flexure");
        var sound = beams
            .Where(beam => beam["mass_loss_pct"] == 0)
            .Select(beam => (Series: beam.Text("series"), Ratio: Ratio(beam, null)))
            .ToList();
        Sound = Scatter.Of(sound.Select(beam => beam.Ratio));
        controls = sound
            .GroupBy(beam => beam.Series)
            .ToDictionary(series => series.Key, series => series.Average(beam => beam.Ratio));
        corroded = beams.FindAll(beam => beam["mass_loss_pct"] > 0 && controls.ContainsKey(beam.Text("series")));
        trials = new(() =>
            [
                .. Enumerable
                    .Range(6, 13)
                    .Select(percent => percent / 100.0)
                    .Select(bond => (bond, With(loss => BarCorrosion.Strength(loss, bond)))),
            ]
        );
    }

    /// <summary>The sound beams' plain test over prediction.</summary>
    public Scatter Sound { get; }

    /// <summary>The product's own law, reached by typing the loss and nothing else.</summary>
    public List<BeamRatio> Default(double fromPct = 0, double toPct = GreatestLossPct) => With(null, fromPct, toPct);

    /// <param name="strength">The share of Rs on the remaining area, for a loss from 0 to 1; null for the product's.</param>
    /// <param name="fromPct">Only beams that lost more than this.</param>
    /// <param name="toPct">Only beams that lost no more than this.</param>
    public List<BeamRatio> With(Func<double, double>? strength, double fromPct = 0, double toPct = GreatestLossPct) =>
        [
            .. corroded
                .Where(beam => beam["mass_loss_pct"] > fromPct && beam["mass_loss_pct"] <= toPct)
                .Select(beam => new BeamRatio(
                    beam.Text("series"),
                    beam["mass_loss_pct"],
                    Ratio(beam, strength?.Invoke(beam["mass_loss_pct"] / 100)) / controls[beam.Text("series")]
                )),
        ];

    /// <summary>The bond loss, from 0.06 to 0.18, that brings the mean of all other series nearest to the aim.</summary>
    public double Fit(string? leftOut = null) =>
        trials
            .Value.MinBy(trial =>
                Math.Abs(trial.Beams.Where(beam => beam.Series != leftOut).Average(beam => beam.Ratio) - AimedMean)
            )
            .BondLoss;

    /// <summary>Each series, predicted with a bond loss that was fitted without it.</summary>
    public List<(double BondLoss, List<BeamRatio> Beams)> LeftOut() =>
        [
            .. trials
                .Value[0]
                .Beams.Select(beam => beam.Series)
                .Distinct()
                .Select(series =>
                {
                    var bond = Fit(series);
                    return (
                        bond,
                        trials.Value.Find(trial => trial.BondLoss == bond).Beams.FindAll(beam => beam.Series == series)
                    );
                }),
        ];

    private static double Ratio(Specimen beam, double? strength) =>
        beam["M_test_kNm"]
        / Specimen.Predict(
            beam.Row("beam")
                .With(Fields.Rs, beam["fy0_MPa"])
                .With(Fields.SectionLoss, beam["mass_loss_pct"])
                .With(Fields.BarStrengthFactor, strength)
                .With(Fields.BarsBottom, Specimen.Bars(2, beam["As_mm2"]))
                .With(Fields.BarOffset, beam["a_mm"])
                .With(Fields.BarsTop, Specimen.Bars(2, beam["As_top_mm2"]))
                .With(Fields.TopBarOffset, beam["a_top_mm"] > 0 ? beam["a_top_mm"] : null),
            "concrete.normal-section",
            "m_ult_knm"
        );
}
