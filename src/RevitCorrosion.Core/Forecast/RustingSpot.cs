using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Concrete.Reading;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Forecast;

/// <summary>How far each kind of a concrete member's damage has grown.</summary>
/// <param name="Bars">The measured rust in the bars, as a multiple of today's; so are the next two.</param>
/// <param name="Years">Those that rust which has yet to start has had.</param>
internal readonly record struct Growth(double Bars = 1, double Stirrups = 1, double Layer = 1, double Years = 0);

/// <summary>A spot of a concrete member, with the day on which each bar and the stirrups start to rust.</summary>
internal sealed class RustingSpot
{
    private readonly SpotAssessment surveyed;
    private readonly IReadOnlyList<Forces> loads;
    private readonly Fronts fronts;
    private readonly ReinforcedSection section;
    private readonly Arrival[] atBars;
    private readonly Arrival atStirrups;
    private readonly SectionBar outermost;

    /// <summary>The diameter of the stirrups; 0 if they are unknown or there are none.</summary>
    private readonly double stirrup;

    /// <summary>How deep the worst bar was measured to have rusted, mm.</summary>
    private readonly double deepest;

    public RustingSpot(SpotAssessment surveyed, Fronts fronts)
    {
        this.surveyed = surveyed;
        this.fronts = fronts;
        loads = Ageing.Loads(surveyed);
        section = SectionReader.Read(surveyed.Spot.Grown(loads, 1));
        stirrup = section.Stirrups is { Legs: > 0 } stirrups ? stirrups.Diameter : 0;
        deepest = surveyed.Found.SectionLossPct > 0 ? section.Bars.Max(Depth) : 0;
        atBars = Array.ConvertAll(section.Bars, bar => fronts.At(Row, section, bar));
        outermost = section.Bars.OrderBy(bar => fronts.At(Row, section, bar, stirrup).Years).First();
        atStirrups = stirrup > 0 ? fronts.At(Row, section, outermost, stirrup) : Arrival.Never;
        FirstAtBars = atBars.Aggregate((first, other) => first.Or(other));
    }

    public Arrival FirstAtBars { get; }

    public Arrival FirstAtStirrups => atStirrups;

    /// <summary>Whether cracks along the bars or lost cover leave them open to the air.</summary>
    public bool IsBare => section.Bond < 1;

    public SpotAssessment Surveyed => surveyed;

    private SurveyRow Row => surveyed.Spot.Row;

    /// <summary>Of the worst bar that was reached first.</summary>
    public RustSoFar InBars()
    {
        var worst = section
            .Bars.OrderByDescending(bar => Math.Round(bar.Loss, 6))
            .ThenBy(bar => fronts.At(Row, section, bar).Years)
            .First();
        return new(Depth(worst), BarExposure.Cover(section, worst), fronts.YearsRusting(Row, section, worst, 0));
    }

    public RustSoFar InStirrups() =>
        new(
            BarCorrosion.Penetration(stirrup > 0 ? stirrup : SplitCover.UsualTie, section.StirrupLoss),
            BarExposure.Cover(section, outermost, stirrup),
            fronts.YearsRusting(Row, section, outermost, stirrup)
        );

    public SpotAssessment After(Growth growth)
    {
        var losses = section.Bars.Select((bar, i) => BarLoss(bar, atBars[i], growth)).ToArray();
        var stirrupLoss = StirrupLoss(growth, losses);
        var aged = surveyed.Spot.With(loads, row =>
            row.Only(field =>
                    field != Fields.SectionLoss && field != Fields.BarDiameters && field != Fields.StirrupDiameter
                )
                .With(Fields.BarLosses, Array.ConvertAll(losses, loss => 100 * loss))
                .With(Fields.StirrupLoss, 100 * stirrupLoss)
        );
        return SpotAssessment.Run(aged.Grown(loads, growth.Layer), surveyed.Family, surveyed.Limits);
    }

    private static double Depth(SectionBar bar) => BarCorrosion.Penetration(bar.Diameter, bar.Loss);

    private double BarLoss(SectionBar bar, Arrival arrival, Growth growth)
    {
        var fresh = FreshRust(arrival, BarExposure.Cover(section, bar), growth);
        if (deepest == 0)
        {
            // Any loss that it has is only supposed, and does not grow.
            return Math.Max(bar.Loss, BarCorrosion.Loss(bar.Diameter, fresh));
        }

        // Behind a front the measured rate holds, also for a bar that has lost nothing yet. A front to come adds its own.
        var isReached = arrival.Years <= 0;
        var grown = bar.Loss == 0 && isReached ? deepest * (growth.Bars - 1) : Depth(bar) * growth.Bars;
        return BarCorrosion.Loss(bar.Diameter, grown + (isReached ? 0 : fresh));
    }

    /// <summary>Null where they are not measured and rust no faster than the bars, which the assessment takes by itself.</summary>
    private double? StirrupLoss(Growth growth, double[] barLosses)
    {
        var isMeasured = DamageReader.HasStirrupReading(Row);
        var hasOwnRate = isMeasured ? section.StirrupLoss > 0 : deepest > 0;
        var isFresh = stirrup > 0 && !(hasOwnRate && atStirrups.Years <= 0);
        var fresh = isFresh ? FreshRust(atStirrups, BarExposure.Cover(section, outermost, stirrup), growth) : 0;
        var diameter = stirrup > 0 ? stirrup : SplitCover.UsualTie;
        var soFar = BarCorrosion.Penetration(diameter, section.StirrupLoss);
        if (isMeasured)
        {
            // Sound stirrups round rusting bars do not stay so.
            var beside = section.StirrupLoss == 0 && atStirrups.Years <= 0 && deepest > 0;
            return BarCorrosion.Loss(
                diameter,
                beside ? deepest * (growth.Bars - 1) : (soFar * growth.Stirrups) + fresh
            );
        }

        var ofBars = section.Bars.Select((bar, i) => BarCorrosion.Penetration(bar.Diameter, barLosses[i])).Max();
        var own = Math.Max(soFar, fresh);
        return own > ofBars + 1e-9 ? BarCorrosion.Loss(diameter, own) : null;
    }

    private double FreshRust(Arrival arrival, double cover, Growth growth)
    {
        var years = growth.Years - arrival.Wait;
        if (!(years > 0))
        {
            return 0;
        }

        var bare = IsBare ? years * Durability.BareRate(Row.Words(Fields.Environment)) : 0;
        return Math.Max(bare, BarExposure.PenetrationAfter(years, cover));
    }
}

/// <param name="Depth">mm.</param>
/// <param name="Years">Since a front passed the steel; null if none has.</param>
internal sealed record RustSoFar(double Depth, double Cover, double? Years);
