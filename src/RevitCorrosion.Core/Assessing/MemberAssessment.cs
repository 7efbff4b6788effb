using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Condition;
using RevitCorrosion.Core.Forecast;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Assessing;

/// <summary>Puts a member's result together from its spots, its history, its rejected rows and the engineer's decision.</summary>
internal sealed class MemberAssessment(MemberSurvey survey, AssessmentOptions options, bool explain)
{
    private readonly List<Problem> problems = [];
    private readonly List<Text> notes = [.. survey.Member.Notes];

    public MemberResult Result()
    {
        var inspections = Inspection.Of(survey);
        var (latest, readingsFrom) = UnmeasuredSpots.WithEarlierReadings(
            inspections,
            survey.Member,
            options.SurveyDefaults
        );
        inspections[inspections.Count - 1] = latest;
        notes.AddRange(readingsFrom.Distinct().Select(EarlierReadings));
        var surveys = inspections.ConvertAll(inspection => new AssessedSurvey(
            inspection.Date,
            Spots(inspection, explain && ReferenceEquals(inspection, latest))
        ));
        var spots = surveys[surveys.Count - 1].Spots;
        var worst = spots[0];
        var proposed = WithUnreadEvidence(worst.Verdict, latest);
        var checks = WorstChecks(spots);
        var isSurveyed = worst.Spot.Row.IsSurveyed;
        ReportBadFields(spots);
        AddNotes(worst, proposed, spots);
        var decision = Decision(latest, proposed);

        // Readings that were only carried over would pass for corrosion that has stopped.
        var (forecast, plots) = readingsFrom.Count > 0 ? (null, []) : LookAhead(surveys, proposed);
        return new(survey, decision ?? proposed)
        {
            Proposed = decision?.Basis == Basis.Override ? proposed : null,
            Row = worst.Spot.Row,
            Inspections =
            [
                .. latest.Rows.Where(row => row.IsSurveyed || row.Has(Fields.Note) || row.Has(Fields.Photo)),
            ],
            Kind = Spot.KindOf(worst.Spot.Row),
            Family = worst.Family,
            AreaMm2 = worst.Found.Area ?? survey.Member.MeasuredArea,
            Governing = proposed.Category is Category.NotSurveyed or Category.NotAssessed
                ? null
                : CategoryRule.Governing(checks),
            ResidualCapacity = isSurveyed ? spots.Min(each => each.Found.ResidualCapacity) : null,
            SectionLossPct = isSurveyed ? spots.Max(each => each.Found.SectionLossPct) : null,
            Checks = checks,
            Assumptions = isSurveyed || checks.Count > 0 ? Assumptions(spots, latest) : [],
            Notes = notes,
            Problems = problems,
            History = isSurveyed ? surveys.ConvertAll(each => each.Entry()) : [],
            Drawing = worst.Found.Drawing,
            Forecast = forecast,
            Plots = explain ? [.. worst.Found.Plots, .. plots.OfType<Plot>()] : [],
        };
    }

    /// <summary>Each spot's texts once. Texts are compared by their words, so a lone spot skips that.</summary>
    private static List<Text> Merged(List<SpotAssessment> spots, Func<Findings, List<Text>> texts) =>
        spots.Count == 1 ? texts(spots[0].Found) : [.. spots.SelectMany(each => texts(each.Found)).Distinct()];

    private static List<Check> WorstChecks(List<SpotAssessment> spots) =>
        spots.Count == 1
            ? spots[0].Found.Checks
            :
            [
                .. spots
                    .SelectMany(each => each.Found.Checks)
                    .GroupBy(
                        check => check.Id,
                        (_, same) => same.OrderByDescending(check => check.Utilisation).First()
                    ),
            ];

    private static List<Text> Assumptions(List<SpotAssessment> spots, Inspection latest) =>
        latest.ForcesFrom is { } date
            ?
            [
                .. Merged(spots, spot => spot.Assumptions),
                Text.Of(
                    $"The latest survey gives no forces: those of {date} are taken.",
                    $"В последнем обследовании нет усилий: приняты усилия от {date}."
                ),
            ]
            : Merged(spots, spot => spot.Assumptions);

    private static Text EarlierReadings(DateTime? date) =>
        Text.Of(
            $"What the latest survey did not measure is taken as on {date}, and may have grown since, so no forecast is made. Measure it, or enter 0 after a repair.",
            $"Повреждения, не измеренные в последнем обследовании, приняты по состоянию на {date} и могли вырасти, поэтому прогноз не выполнен. Измерьте их или укажите 0 после ремонта."
        );

    /// <summary>Only checks that were all made can be run forward.</summary>
    private (MemberForecast? Forecast, Plot?[] Plots) LookAhead(List<AssessedSurvey> surveys, Verdict proposed)
    {
        var spots = surveys[surveys.Count - 1].Spots;
        if (Forecaster.FallingReadings(surveys) is { } flag)
        {
            notes.Add(flag);
        }

        if (
            proposed.Category is Category.NotSurveyed or Category.NotAssessed
            || spots.Exists(each => each.Found.Gaps.Count > 0)
        )
        {
            return (null, []);
        }

        var hasClock = surveys.Count > 1 || spots[0].Spot.Row.Has(Fields.YearBuilt);
        var forecaster = options.Forecast && hasClock ? new Forecaster(surveys, options) : null;
        var forecast = forecaster?.Run();
        return (
            forecast,
            explain
                ?
                [
                    CapacityCurve.AgainstDepth(spots[0]),
                    forecast is null ? null : forecaster?.CapacityOverTime(forecast),
                ]
                : []
        );
    }

    /// <summary>Worst first.</summary>
    private List<SpotAssessment> Spots(Inspection inspection, bool explained)
    {
        List<SpotAssessment> spots =
        [
            .. UnmeasuredSpots
                .WithStrayForces(inspection)
                .Spots.SelectMany(input => SurveyedPlace.Assess(survey.Member, input, options, explained)),
        ];
        return spots.Count == 1
            ? spots
            :
            [
                .. spots
                    .OrderByDescending(each => each.Verdict.Category)
                    .ThenByDescending(each => CategoryRule.Governing(each.Found.Checks)?.Utilisation)
                    .ThenBy(each => each.Found.ResidualCapacity ?? 1)
                    .ThenByDescending(each => each.Found.SectionLossPct),
            ];
    }

    /// <summary>Unread evidence keeps a member out of I and II, but not out of III and IV.</summary>
    private Verdict WithUnreadEvidence(Verdict verdict, Inspection latest)
    {
        if (UnreadEvidence.Of(survey, latest, verdict.Category) is not { } reason)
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

    /// <summary>Names the row that holds a value which the checks refused. What the model itself says is nobody's typing error.</summary>
    private void ReportBadFields(List<SpotAssessment> spots)
    {
        foreach (var each in spots)
        {
            if (
                each.Refusal is { BadField: { } field } refusal
                && each.Spot.Row.Value(field) is var value
                && (value is null || !value.Equals(survey.Member.Data.Value(field)))
            )
            {
                var source = (
                    survey.Rows.FirstOrDefault(row =>
                        value is not null
                        && ReferenceEquals(row.Value(field), value)
                        && row.Source == each.Spot.Row.Source
                    )
                    ?? survey.Rows.FirstOrDefault(row => value is not null && ReferenceEquals(row.Value(field), value))
                    ?? each.Spot.Row
                ).Source;
                if (!problems.Exists(problem => problem.Source == source && problem.Column == field.Key))
                {
                    problems.Add(new(Severity.Error, "bad-value", refusal.Reason, source, field.Key));
                }
            }
        }
    }

    private void AddNotes(SpotAssessment worst, Verdict proposed, List<SpotAssessment> spots)
    {
        notes.AddRange(Merged(spots, spot => spot.Notes));
        if (proposed.Category != Category.NotAssessed || spots.Count > 1)
        {
            notes.AddRange(
                Merged(spots, spot => spot.Gaps)
                    .Where(gap => proposed.Category != Category.NotAssessed || !worst.Found.Gaps.Contains(gap))
            );
        }

        if (
            worst.Spot.Kind == MemberKind.Column
            && worst.Spot.Loads.Count > 0
            && worst.Spot.Loads.All(load => load.N < 0)
        )
        {
            notes.Add(
                new(
                    "The column is in tension in every combination: here compression is positive.",
                    "Колонна растянута во всех сочетаниях: здесь сжатие положительно."
                )
            );
        }

        if (
            proposed.Category == Category.NotSurveyed
            && spots
                .SelectMany(each => each.Found.Checks)
                .Where(check => check.Role != CheckRole.Comparison)
                .Max(check => check.Utilisation)
                is { } highest
        )
        {
            notes.Add(
                highest > 1
                    ? Text.Of(
                        $"Even undamaged, this member fails a check, at {highest:0.00}: survey it first.",
                        $"Даже без повреждений элемент не проходит проверку ({highest:0.00}): обследуйте его в первую очередь."
                    )
                    : new("The checks are of the section as built.", "Проверки выполнены для неповреждённого сечения.")
            );
        }
    }

    private Verdict? Decision(Inspection latest, Verdict proposed)
    {
        var row = latest
            .Rows.Where(each => each.Has(Fields.CategoryOverride))
            .OrderByDescending(each => Categories.FromKey(each.Words(Fields.CategoryOverride)))
            .FirstOrDefault();
        if (row is null || Categories.FromKey(row.Words(Fields.CategoryOverride)) is not { } category)
        {
            return null;
        }

        if (row.Words(Fields.OverrideReason) is { } reason && !string.IsNullOrWhiteSpace(reason))
        {
            return new(
                category,
                Basis.Override,
                Text.Of(
                    $"Engineer's override: {reason} (proposed: {proposed.Category.Label()}).",
                    $"Решение инженера: {reason} (предложено: {proposed.Category.Label()})."
                )
            );
        }

        var missing = Text.Of(
            $"The override to {category.Label()} was not applied: it needs a reason in override_reason.",
            $"Категория «{category.Label()}» не назначена: нужно обоснование в поле override_reason."
        );
        problems.Add(new(Severity.Error, "override-without-reason", missing, row.Source, Fields.OverrideReason.Key));
        notes.Add(missing);

        // The engineer thinks worse of it than the rule does, so it must not be shown as safe meanwhile.
        return category > Category.NotAssessed && proposed.Category < Category.NotAssessed
            ? new(Category.NotAssessed, Basis.MissingData, missing)
            : null;
    }
}
