using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Condition;

/// <summary>The bounds between categories. They are this product's policy, since GOST 31937 gives no numbers; losses are in per cent.</summary>
public sealed record CategoryLimits
{
    /// <summary>With forces: above this utilisation a member is in category IV.</summary>
    public double EmergencyUtilisation { get; init; } = 1 / 0.75;

    /// <summary>Without forces: up to this loss of section and of capacity a member is in category II.</summary>
    public double ServiceableLossPct { get; init; } = 5;

    /// <summary>Without forces: up to this loss of capacity a member is in category III.</summary>
    public double LimitedCapacityLossPct { get; init; } = 25;

    /// <summary>Past this loss of its section a steel member is in category III at least, whatever its utilisation.</summary>
    public double LimitedSteelLossPct { get; init; } = 15;

    /// <summary>The same for the bars of a concrete member.</summary>
    public double LimitedBarLossPct { get; init; } = 10;

    public double EmergencySteelLossPct { get; init; } = 25;

    public double EmergencyBarLossPct { get; init; } = 15;

    public double EmergencyCapacityLossPct { get; init; } = 50;

    /// <summary>What is wrong with these limits, or null if they can be used.</summary>
    public Text? Fault()
    {
        if (EmergencyUtilisation is not (>= 1 and <= 2))
        {
            return new(
                "The utilisation limit of category IV must lie between 1 and 2.",
                "Предельный коэффициент использования для категории IV должен быть от 1 до 2."
            );
        }

        double[] losses =
        [
            ServiceableLossPct,
            LimitedCapacityLossPct,
            LimitedSteelLossPct,
            LimitedBarLossPct,
            EmergencySteelLossPct,
            EmergencyBarLossPct,
            EmergencyCapacityLossPct,
        ];
        if (losses.Any(loss => loss is not (>= 0 and < 100)))
        {
            return new(
                "Each loss limit must be at least 0 and under 100 %.",
                "Каждый предел потерь должен быть не меньше 0 и меньше 100 %."
            );
        }

        if (ServiceableLossPct > LimitedCapacityLossPct || LimitedCapacityLossPct > EmergencyCapacityLossPct)
        {
            return new(
                "The capacity loss limits must not fall from category II to category IV.",
                "Пределы потери несущей способности не должны убывать от категории II к категории IV."
            );
        }

        return null;
    }
}

/// <summary>What holds for the whole survey.</summary>
public sealed record AssessmentOptions
{
    /// <summary>Values for members that give none: year built, environment, temperature, bar class. Each use is listed as an assumption.</summary>
    public SurveyRow Defaults { get; init; } = SurveyRow.Empty;

    /// <summary>The grade of steel members whose material names none.</summary>
    public string? DefaultSteel { get; init; }

    /// <summary>The class of concrete members whose material names none.</summary>
    public string? DefaultConcrete { get; init; }

    public CategoryLimits Limits { get; init; } = new();

    /// <summary>A member's readings that are no more days apart than this are one survey, unless one follows a repair.</summary>
    public int SurveyWindowDays { get; init; } = 60;

    public bool Forecast { get; init; } = true;

    /// <summary>Stands in for a missing survey date in forecasts.</summary>
    public DateTime Today { get; init; } = DateTime.Today;

    internal SurveyDefaults SurveyDefaults =>
        new(Defaults, DefaultSteel, DefaultConcrete) { UnmeasuredBarLossPct = Limits.LimitedBarLossPct };
}
