using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>One survey of one member: rows whose dates lie close together, sorted into spots.</summary>
/// <param name="Date">Its last day; null if no row gives one.</param>
/// <param name="Rows">The rows that belong to this survey.</param>
/// <param name="Spots">At least one, even where nothing was measured.</param>
internal sealed record Inspection(DateTime? Date, IReadOnlyList<SurveyRow> Rows, IReadOnlyList<SpotInput> Spots)
{
    /// <summary>Rows dated before this day belong to an earlier survey.</summary>
    public DateTime? Since { get; init; }

    /// <summary>The date of the other survey whose forces stand in for this one's.</summary>
    public DateTime? ForcesFrom { get; init; }

    /// <summary>The member's surveys, oldest first. Rows without a date, and forces dated later, belong to the latest.</summary>
    /// <param name="windowDays">Readings no further apart than this are one survey, unless a repair came between.</param>
    public static List<Inspection> Of(MemberSurvey survey, SurveyDefaults defaults, int windowDays)
    {
        var rows = survey.Rows.Where(row => row.Faults.Count == 0).ToList();
        var periods = Periods(rows, windowDays);
        Period? latest = periods.Count > 0 ? periods[periods.Count - 1] : null;
        bool IsCurrent(SurveyRow row) => !(DateOf(row) < latest?.Since);

        var newestFirst = latest is null ? rows : [.. rows.OrderByDescending(row => DateOf(row) ?? latest.Value.Last)];
        var rejected = survey.Rows.Where(row => row.Faults.Count > 0);
        var shared = SharedFacts.Of(newestFirst.Concat(rejected).Append(survey.Member.Data));
        var sorter = new SpotSorter(survey.Member, shared, new SignOfN(rows, defaults), defaults);

        var inspections = new List<Inspection>(periods.Count + 1);
        foreach (var period in periods.Take(periods.Count - 1))
        {
            inspections.Add(
                Build(period, rows.FindAll(row => DateOf(row) >= period.Since && DateOf(row) <= period.Last))
            );
        }

        inspections.Add(Build(latest, rows.FindAll(IsCurrent)));
        return inspections;

        Inspection Build(Period? period, List<SurveyRow> own)
        {
            var lender = own.Exists(HasGivenForces) ? null : newestFirst.Find(HasGivenForces);
            lender ??= own.Exists(row => row.HasForces) ? null : newestFirst.Find(row => row.HasForces);
            var borrowed = lender is null ? [] : newestFirst.FindAll(row => AreOfOneSurvey(row, lender, periods));
            return new(period?.Last, own, sorter.Sort(own, borrowed))
            {
                Since = period?.Since,
                ForcesFrom = lender is null ? null : DateOf(lender),
            };
        }
    }

    /// <summary>Whether the row belongs to an earlier survey.</summary>
    public bool Supersedes(SurveyRow row) => DateOf(row) < Since;

    /// <summary>Neither the building's own analysis nor a service combination displaces an earlier survey's forces.</summary>
    private static bool HasGivenForces(SurveyRow row) =>
        row.HasForces && ForceReader.Read(row) is { CanConfirm: true, Source: not Checks.ForceSource.Building };

    private static DateTime? DateOf(SurveyRow row) => row.Date(Fields.SurveyDate)?.Date;

    private static bool AreOfOneSurvey(SurveyRow one, SurveyRow other, List<Period> periods) =>
        DateOf(one) == DateOf(other)
        || periods.Exists(period => period.Holds(DateOf(one)) && period.Holds(DateOf(other)));

    /// <summary>The days with readings, oldest first, chained into surveys.</summary>
    private static List<Period> Periods(List<SurveyRow> rows, int windowDays)
    {
        var periods = new List<Period>();
        if (!rows.Exists(row => row.Has(Fields.SurveyDate)))
        {
            return periods;
        }

        var repairs = rows.Where(row => row.FollowsRepair).Select(DateOf).ToList();
        var days = rows.Where(row => row.IsSurveyed).Select(DateOf).OfType<DateTime>().Distinct().OrderBy(day => day);
        var isRepaired = false;
        foreach (var day in days)
        {
            Period? before = periods.Count > 0 ? periods[periods.Count - 1] : null;
            var since = day.AddDays(-windowDays);

            // Several days may all say that they follow the one repair.
            var followsRepair = repairs.Exists(repair => repair <= day && !(repair <= before?.Last));
            if (before is { } same && same.Last >= since && (!followsRepair || isRepaired))
            {
                periods[periods.Count - 1] = same with { Last = day };
                continue;
            }

            isRepaired = followsRepair;
            periods.Add(new(before is { } earlier && earlier.Last >= since ? earlier.Last.AddDays(1) : since, day));
        }

        return periods;
    }

    private readonly record struct Period(DateTime Since, DateTime Last)
    {
        public bool Holds(DateTime? day) => day >= Since && day <= Last;
    }
}
