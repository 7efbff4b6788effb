using RevitCorrosion.Core.Condition;

namespace RevitCorrosion.Core.Forecast;

/// <summary>Years from the survey until a category is reached, with the 5 % and 95 % bounds: 0 if reached, null beyond the horizon.</summary>
public sealed record TimeToCategory(double? Years, double? Earliest, double? Latest);

/// <summary>An estimate of how a member's damage will grow. It never changes today's category.</summary>
/// <param name="From">The survey date that the years count from.</param>
/// <param name="ToLimited">The time to category III.</param>
/// <param name="ToEmergency">The time to category IV.</param>
/// <param name="Law">The growth law that was fitted, in words.</param>
public sealed record MemberForecast(DateTime From, TimeToCategory ToLimited, TimeToCategory ToEmergency, Text Law)
{
    public const double HorizonYears = 100;

    /// <summary>The estimated category at the end of a calendar year; never better than today's.</summary>
    public Category CategoryIn(int year, Category today)
    {
        var years = (new DateTime(year, 12, 31) - From).TotalDays / 365.25;
        var reached =
            ToEmergency.Years <= years ? Category.Emergency
            : ToLimited.Years <= years ? Category.Limited
            : today;
        return reached > today ? reached : today;
    }
}
