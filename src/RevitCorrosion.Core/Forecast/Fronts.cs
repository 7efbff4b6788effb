using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Forecast;

/// <summary>When steel in concrete starts to rust.</summary>
/// <param name="Years">From the latest survey; negative if that is past, and infinite if it is never.</param>
/// <param name="Spread">The standard deviation of the logarithm of the member's age on that day.</param>
internal readonly record struct Arrival(double Years, double Spread)
{
    public static Arrival Never => new(double.PositiveInfinity, 0);

    /// <summary>Steel that has lost nothing so far starts today at the earliest.</summary>
    public double Wait => Math.Max(0, Years);

    public Arrival Or(Arrival other) => other.Years < Years ? other : this;
}

/// <summary>The fronts that move towards the bars: the damaged layer, and carbonation as measured or as the environment gives it.</summary>
internal sealed class Fronts
{
    private static readonly PowerLaw Diffusion = new(0.5);

    private readonly double? age;
    private readonly GrowthLaw? carbonation;

    /// <summary>How much deeper carbonation is today than its last reading, which an earlier survey may have lent.</summary>
    private readonly double sinceMeasured = 1;

    public Fronts(SurveyHistory history)
    {
        age = history.Age;
        Layer = GrowthLaw.Fit(history.Readings(SurveyHistory.Layer), age, Diffusion);
        IsCarbonationMeasured = history.Latest.Max(SurveyHistory.Carbonation) is not null;
        ByEnvironment = IsCarbonationMeasured || age is null ? null : Durability.Of(history.Environment);

        var readings = history.Readings(SurveyHistory.Carbonation);
        var depth = readings[readings.Count - 1].Value;
        carbonation = GrowthLaw.Fit(readings, age, Diffusion);
        if (age is { } now && readings.Find(reading => reading.Value == depth).YearsAgo is var ago && ago < now)
        {
            sinceMeasured = Math.Sqrt(now / (now - ago));
        }
    }

    public GrowthLaw? Layer { get; }

    public bool IsCarbonationMeasured { get; }

    /// <summary>Null where carbonation was measured, or the environment gives none.</summary>
    public Durability? ByEnvironment { get; }

    /// <param name="outside">How far what is asked about lies outside the bar, as a stirrup does.</param>
    public Arrival At(SurveyRow row, ReinforcedSection section, SectionBar bar, double outside = 0)
    {
        var first = Measured(row, section, bar, outside).Or(Expected(row, section, bar, outside));
        var isRustSeen = section.Bond < 1 || BondLoss.ShowsRust(row);
        return isRustSeen ? first.Or(new(0, 0)) : first;
    }

    /// <summary>For how long steel that has rusted has been doing so, by a measured front if one has passed it; null if none has.</summary>
    public double? YearsRusting(SurveyRow row, ReinforcedSection section, SectionBar bar, double outside)
    {
        var measured = Measured(row, section, bar, outside).Years;
        var years = measured <= 0 ? measured : Expected(row, section, bar, outside).Years;
        return years <= 0 ? -years : null;
    }

    /// <summary>The age is the square of cover over K, so its variation is twice theirs. Residual-life method, В.1.6.</summary>
    private static double Spread(SurveyRow row, double ofRate)
    {
        var ofCover = row.Has(Fields.Cover) ? GrowthLaw.ReadingSpread : Durability.CoverVariation;
        return 2 * Math.Sqrt((ofCover * ofCover) + (ofRate * ofRate));
    }

    private Arrival Measured(SurveyRow row, ReinforcedSection section, SectionBar bar, double outside)
    {
        var byLayer = Along(Layer, BarExposure.LayerShareToReach(section, bar, outside));
        return byLayer.Or(
            Along(carbonation, BarExposure.CarbonationShareToReach(section, bar, outside) / sinceMeasured)
        );

        Arrival Along(GrowthLaw? law, double share)
        {
            var spread = Spread(row, GrowthLaw.ReadingSpread);
            if (share <= 1)
            {
                return new(-BarExposure.YearsSince(share, age ?? 0), spread);
            }

            return law is null || double.IsPositiveInfinity(share) ? Arrival.Never : new(law.YearsTo(share), spread);
        }
    }

    private Arrival Expected(SurveyRow row, ReinforcedSection section, SectionBar bar, double outside)
    {
        if (ByEnvironment is not { } rate || age is not { } now)
        {
            return Arrival.Never;
        }

        var ageThen = Math.Pow(BarExposure.Cover(section, bar, outside) / rate.MeanK, 2);
        return new(ageThen - now, Spread(row, rate.Variation));
    }
}
