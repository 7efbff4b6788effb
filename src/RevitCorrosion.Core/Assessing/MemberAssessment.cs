using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Forecast;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Assessing;

/// <summary>Puts a member's result together from its spots, its history, what went unread and the engineer's decision.</summary>
internal sealed class MemberAssessment(MemberSurvey survey, AssessmentOptions options, bool explain)
{
    private readonly List<Problem> problems = [];
    private readonly List<Text> notes = [.. survey.Member.Notes];

    public MemberResult Result()
    {
        var inspections = Inspection.Of(survey, options.SurveyDefaults, options.SurveyWindowDays);
        var carried = EarlierDamage.Carry(inspections, survey.Member, options.SurveyDefaults);
        var latest = inspections[inspections.Count - 1] = carried.Latest;
        NoteCarried(carried);

        var surveys = inspections.ConvertAll(inspection => new AssessedSurvey(
            inspection.Date,
            Spots(inspection, explain && ReferenceEquals(inspection, latest))
        ));
        var spots = surveys[surveys.Count - 1].Spots;
        var worst = spots[0];
        var proposed = WithUnreadEvidence(worst.Verdict, latest, surveys);
        ReportBadFields(spots);
        AddNotes(worst, proposed, spots);
        var decision = Decision(latest, proposed);
        var range = decision is null && proposed == worst.Verdict ? MemberRange.Of(spots) : MemberRange.None;

        // Readings that were only carried over would pass for corrosion that has stopped.
        var outlook = carried.ReadingsFrom.Count > 0 ? Outlook.None : LookAhead(surveys, proposed);
        var checks = WorstChecks(spots);
        var isSurveyed = worst.Spot.Row.IsSurveyed;
        var isRated = proposed.Category is not (Category.NotSurveyed or Category.NotAssessed);
        return new(survey, decision ?? proposed)
        {
            Proposed = decision?.Basis == Basis.Override ? proposed : null,
            CategoryRange = range.Range,
            OpenQuestions = range.Questions,
            Forces = ForceSummary.Of(spots),
            Row = worst.Spot.Row,
            Inspections =
            [
                .. latest.Rows.Where(row => row.IsSurveyed || row.Has(Fields.Note) || row.Has(Fields.Photo)),
            ],
            Kind = worst.Spot.StatedKind,
            Family = worst.Family,
            AreaMm2 = worst.Found.Area ?? survey.Member.MeasuredArea,
            Governing = isRated ? CategoryRule.Governing(checks) : null,
            ResidualCapacity = isSurveyed ? spots.Min(each => each.Found.ResidualCapacity) : null,
            SectionLossPct = isSurveyed ? spots.Max(each => each.Found.SectionLossPct) : null,
            Checks = checks,
            Assumptions = isSurveyed || checks.Count > 0 ? Assumptions(spots, latest) : [],
            Notes = notes,
            Problems = problems,
            History = isSurveyed ? surveys.ConvertAll(each => each.Entry()) : [],
            Drawing = worst.Found.Drawing,
            Forecast = outlook.Forecast,
            Plots = explain ? [.. worst.Found.Plots, .. outlook.Plots.OfType<Plot>()] : [],
        };
    }

    /// <summary>Each spot's texts once. Texts are compared by their words, so a lone spot skips that.</summary>
    private static List<Text> Merged(List<SpotAssessment> spots, Func<Findings, List<Text>> texts) =>
        spots.Count == 1 ? texts(spots[0].Found) : [.. spots.SelectMany(each => texts(each.Found)).Distinct()];

    private static List<Check> WorstChecks(List<SpotAssessment> spots)
    {
        if (spots.Count == 1)
        {
            return spots[0].Found.Checks;
        }

        var byId = spots.SelectMany(each => each.Found.Checks).GroupBy(check => check.Id);
        return [.. byId.Select(same => same.OrderByDescending(check => check.Utilisation).First())];
    }

    private static List<Text> Assumptions(List<SpotAssessment> spots, Inspection latest)
    {
        var assumptions = Merged(spots, found => found.Assumptions);
        return latest.ForcesFrom is { } date ? [.. assumptions, EarlierForces(date)] : assumptions;
    }

    private void NoteCarried(EarlierDamage carried)
    {
        notes.AddRange(carried.ReadingsFrom.Distinct().Select(EarlierReadings));
        notes.AddRange(carried.SignsFrom.Distinct().Select(EarlierSigns));
        if (carried.DefectsFrom is { } date)
        {
            notes.Add(EarlierDefects(date));
        }
    }

    /// <summary>Only checks that were all made can be run forward.</summary>
    private Outlook LookAhead(List<AssessedSurvey> surveys, Verdict proposed)
    {
        var spots = surveys[surveys.Count - 1].Spots;
        if (SurveyHistory.FallingReadings(surveys) is { } flag)
        {
            notes.Add(flag);
        }

        if (
            proposed.Category is Category.NotSurveyed or Category.NotAssessed
            || spots.Exists(each => each.Found.Gaps.Count > 0)
        )
        {
            return Outlook.None;
        }

        var hasClock = surveys.Count > 1 || spots[0].Spot.Row.Has(Fields.YearBuilt);
        var forecaster = options.Forecast && hasClock ? new Forecaster(surveys, options) : null;
        var forecast = forecaster?.Run();
        if (forecaster?.Lacks is { } lacks)
        {
            notes.Add(lacks);
        }

        if (!explain)
        {
            return new(forecast, []);
        }

        return new(
            forecast,
            [CapacityCurve.AgainstDepth(spots[0]), forecast is null ? null : forecaster?.CapacityOverTime(forecast)]
        );
    }

    /// <summary>Worst first.</summary>
    private List<SpotAssessment> Spots(Inspection inspection, bool explained)
    {
        List<SpotAssessment> spots =
        [
            .. inspection.Spots.SelectMany(input => SurveyedPlace.Assess(survey.Member, input, options, explained)),
        ];
        if (spots.Count == 1)
        {
            return spots;
        }

        return
        [
            .. spots
                .OrderByDescending(each => each.Verdict.Category)
                .ThenBy(each => each.Verdict.Basis == Basis.OpenQuestion)
                .ThenByDescending(each => CategoryRule.Governing(each.Found.Checks)?.Utilisation)
                .ThenBy(each => each.Found.ResidualCapacity ?? 1)
                .ThenByDescending(each => each.Found.SectionLossPct),
        ];
    }

    /// <summary>Unread evidence keeps a member out of I and II, but not out of III and IV.</summary>
    private Verdict WithUnreadEvidence(Verdict verdict, Inspection latest, List<AssessedSurvey> surveys)
    {
        var before = surveys.Count > 1 ? surveys[surveys.Count - 2].Spots[0].Verdict.Category : Category.NotSurveyed;
        var reason = UnreadEvidence.Of(survey, latest, verdict.Category)
            ?? UnreadEvidence.OfDate(latest.Date, options.Today, before);
        if (reason is null)
        {
            return verdict;
        }

        if (verdict.Category > Category.NotAssessed)
        {
            notes.Add(reason);
            return verdict;
        }

        return new(Category.NotAssessed, Basis.MissingData, reason);
    }

    /// <summary>Names the row that holds a value which a reader refused. What the model itself says is nobody's typing error.</summary>
    private void ReportBadFields(List<SpotAssessment> spots)
    {
        foreach (var each in spots)
        {
            if (each.Refusal is not { BadField: { } field } refusal || each.Spot.OriginOf(field) == Origin.Modelled)
            {
                continue;
            }

            var source = SourceOf(each.Spot.Row, field);
            if (!problems.Exists(problem => problem.Source == source && problem.Column == field.Key))
            {
                problems.Add(new(Severity.Error, "bad-value", refusal.Reason, source, field.Key));
            }
        }
    }

    private RowSource? SourceOf(SurveyRow spot, Field field)
    {
        var value = spot.Value(field);
        var holders = survey.Rows.Where(row => value is not null && ReferenceEquals(row.Value(field), value)).ToList();
        return (holders.Find(row => row.Source == spot.Source) ?? holders.FirstOrDefault() ?? spot).Source;
    }

    private void AddNotes(SpotAssessment worst, Verdict proposed, List<SpotAssessment> spots)
    {
        notes.AddRange(Merged(spots, found => found.Notes));

        // The worst spot's gaps are already the reason why a member is not assessed.
        var areInReason = proposed.Category == Category.NotAssessed;
        if (!areInReason || spots.Count > 1)
        {
            notes.AddRange(
                Merged(spots, found => found.Gaps).Where(gap => !areInReason || !worst.Found.Gaps.Contains(gap))
            );
        }

        if (
            worst.Spot.Kind == MemberKind.Column
            && worst.Spot.Loads.Count > 0
            && worst.Spot.Loads.All(load => load.N < 0)
        )
        {
            notes.Add(AlwaysInTension());
        }

        if (proposed.Category != Category.NotSurveyed)
        {
            return;
        }

        var decisive = spots.SelectMany(each => each.Found.Checks).Where(check => check.Role != CheckRole.Comparison);
        if (decisive.Max(check => check.Utilisation) is { } highest)
        {
            notes.Add(AsBuilt(highest));
        }
    }

    private Verdict? Decision(Inspection latest, Verdict proposed)
    {
        var decision = EngineersDecision.Of(latest, proposed);
        if (decision.Problem is { } problem)
        {
            problems.Add(problem);
            notes.Add(problem.Message);
        }

        return decision.Verdict;
    }

    private static Text EarlierForces(DateTime date) =>
        Text.Of(
            $"The latest survey gives no forces: those of {date} are taken.",
            $"В последнем обследовании нет усилий: приняты усилия от {date}."
        );

    private static Text EarlierReadings(DateTime? date) =>
        Text.Of(
            $"What the latest survey did not measure is taken as on {date}, and may have grown since, so no forecast is made. Measure it, or enter 0 after a repair.",
            $"Повреждения, не измеренные в последнем обследовании, приняты по состоянию на {date} и могли вырасти, поэтому прогноз не выполнен. Измерьте их или укажите 0 после ремонта."
        );

    private static Text EarlierSigns(DateTime? date) =>
        Text.Of(
            $"Cracks, deflection, tests or carbonation that the latest survey did not measure are taken as on {date}. Measure them, or enter 0 after a repair.",
            $"Трещины, прогиб, прочность или карбонизация, не измеренные в последнем обследовании, приняты по состоянию на {date}. Измерьте их или укажите 0 после ремонта."
        );

    private static Text EarlierDefects(DateTime date) =>
        Text.Of(
            $"The latest survey says nothing of defects, so those of {date} still count. After a repair, enter “none” in defects.",
            $"В последнем обследовании дефекты не указаны, поэтому учтены дефекты от {date}. После ремонта укажите «нет» в поле defects."
        );

    private static Text AlwaysInTension() =>
        new(
            "The column is in tension in every combination: here compression is positive.",
            "Колонна растянута во всех сочетаниях: здесь сжатие положительно."
        );

    private static Text AsBuilt(double highest) =>
        highest > 1
            ? Text.Of(
                $"Even undamaged, this member fails a check, at {highest:0.00}: survey it first.",
                $"Даже без повреждений элемент не проходит проверку ({highest:0.00}): обследуйте его в первую очередь."
            )
            : new("The checks are of the section as built.", "Проверки выполнены для неповреждённого сечения.");

    private sealed record Outlook(MemberForecast? Forecast, Plot?[] Plots)
    {
        public static Outlook None { get; } = new(null, []);
    }
}
