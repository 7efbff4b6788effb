using RevitCorrosion.Core.Concrete;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Forecast;

/// <summary>A member's surveys as readings in time. Each measure is null where it was not taken.</summary>
internal sealed class SurveyHistory(List<AssessedSurvey> surveys, DateTime today)
{
    public List<AssessedSurvey> Surveys => surveys;

    /// <summary>The day of the latest survey.</summary>
    public DateTime From { get; } = surveys[surveys.Count - 1].Date ?? today;

    public List<SpotAssessment> Latest => surveys[surveys.Count - 1].Spots;

    /// <summary>The same at the worst of what was not given, since repairs are planned on the forecast.</summary>
    public List<SpotAssessment> Harshest => field ??= Latest.ConvertAll(spot => spot.Harshest ?? spot);

    public string? Environment => Latest[0].Spot.Row.Words(Fields.Environment);

    /// <summary>At the latest survey, from the middle of the year built.</summary>
    public double? Age =>
        Year(From) - Latest[0].Spot.Row.Number(Fields.YearBuilt) is >= 0 and var years
            ? Math.Max(0.5, years - 0.5)
            : null;

    public static double Year(DateTime date) => date.Year + ((date.DayOfYear - 1) / 365.25);

    public static double? Wear(SpotAssessment each) =>
        each.Family == MaterialFamily.Steel && each.Spot.Row.IsMeasured ? each.Found.Wear : null;

    /// <summary>As a share of the radius, as is <see cref="RustInStirrups"/>.</summary>
    public static double? RustInBars(SpotAssessment each) =>
        each.Family == MaterialFamily.Concrete ? ShareOfRadius(each.Found.SectionLossPct) : null;

    public static double? RustInStirrups(SpotAssessment each) => ShareOfRadius(each.Found.StirrupLossPct);

    public static double? Layer(SpotAssessment each) =>
        each.Family == MaterialFamily.Concrete
            ? new[] { Fields.CorrosionDepth, Fields.DeadDepth }.Max(each.Spot.Row.Number)
            : null;

    public static double? Carbonation(SpotAssessment each) =>
        each.Spot.Row.Numbers(Fields.Carbonation).Max(depth => (double?)depth);

    /// <summary>Flags a reading that is lower than an earlier one, whether or not a forecast is wanted.</summary>
    public static Text? FallingReadings(List<AssessedSurvey> surveys)
    {
        if (surveys.Count == 1)
        {
            return null;
        }

        return Falls(Wear) || Falls(RustInBars) || Falls(RustInStirrups) || Falls(Layer) ? ReadingsFall() : null;

        bool Falls(Func<SpotAssessment, double?> measure)
        {
            var values = surveys.Select(survey => survey.Spots.Max(measure)).OfType<double>().ToList();
            return values.Zip(values.Skip(1), (before, after) => after < before).Contains(true);
        }
    }

    /// <summary>An earlier survey that did not measure this damage says nothing of its growth.</summary>
    public List<Reading> Readings(Func<SpotAssessment, double?> measure) =>
        [
            .. surveys
                .Where((survey, i) => i == surveys.Count - 1 || survey.Spots.Max(measure) is not null)
                .Select(survey => new Reading(Year(From) - Year(survey.Date ?? From), survey.Spots.Max(measure) ?? 0)),
        ];

    private static double? ShareOfRadius(double? lossPct) =>
        lossPct is { } loss ? BarCorrosion.Penetration(2, loss / 100) : null;

    private static Text ReadingsFall() =>
        new(
            "The readings fall with time: a later survey shows less damage than an earlier one. Check them, unless the member was repaired. No recovery is forecast.",
            "Показания убывают со временем: позднее обследование показывает меньше повреждений, чем раннее. Проверьте их, если элемент не ремонтировался. Восстановление не прогнозируется."
        );
}
