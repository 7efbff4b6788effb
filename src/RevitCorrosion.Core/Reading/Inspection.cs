using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Reading;

/// <summary>A place on a member with its readings, completed from the member's other rows, and the forces that act there.</summary>
internal sealed record SpotInput(SurveyRow Row, IReadOnlyList<Forces> Loads)
{
    /// <inheritdoc cref="Spot.IsSignKnown"/>
    public bool IsSignKnown { get; init; }
}

/// <summary>One survey of one member: its rows of one date, sorted into spots.</summary>
/// <param name="Date">Null if no row gives one.</param>
/// <param name="Rows">The rows that belong to this survey.</param>
/// <param name="Spots">At least one, even where nothing was measured.</param>
/// <param name="ForcesFrom">The date of the other survey whose forces stand in for this one's.</param>
internal sealed record Inspection(
    DateTime? Date,
    IReadOnlyList<SurveyRow> Rows,
    IReadOnlyList<SpotInput> Spots,
    DateTime? ForcesFrom
)
{
    /// <summary>The member's surveys, oldest first. Rows without a date, and forces dated later, belong to the latest.</summary>
    public static List<Inspection> Of(MemberSurvey survey)
    {
        var rows = survey.Rows.Where(row => row.Faults.Count == 0).ToList();
        List<DateTime> dates = rows.Exists(row => row.Has(Fields.SurveyDate))
            ? [.. rows.Where(row => row.IsSurveyed).Select(DateOf).OfType<DateTime>().Distinct().OrderBy(date => date)]
            : [];
        DateTime? latest = dates.Count > 0 ? dates[dates.Count - 1] : null;
        bool IsCurrent(SurveyRow row) => !(DateOf(row) < latest);
        var newestFirst =
            dates.Count > 1
                ? rows.OrderByDescending(row => IsCurrent(row) ? DateTime.MaxValue : DateOf(row)).ToList()
                : rows;
        var shared = Shared(
            newestFirst.Concat(survey.Rows.Where(row => row.Faults.Count > 0)).Append(survey.Member.Data)
        );
        return
        [
            .. dates
                .Take(dates.Count - 1)
                .Select(date => Build(date, rows.FindAll(row => DateOf(row) == date), newestFirst, shared)),
            Build(latest, rows.FindAll(IsCurrent), newestFirst, shared),
        ];
    }

    /// <summary>Whether the row belongs to an earlier survey.</summary>
    public bool Supersedes(SurveyRow row) => row.Date(Fields.SurveyDate) < Date;

    private static DateTime? DateOf(SurveyRow row) => row.Date(Fields.SurveyDate)?.Date;

    /// <summary>Whether a field describes the whole member, so that one row's value serves the others.</summary>
    private static bool IsShared(Field field) =>
        field.Group is not (FieldGroup.Inspection or FieldGroup.Forces or FieldGroup.Decision or FieldGroup.Result)
        || field == Fields.Environment;

    private static SurveyRow Shared(IEnumerable<SurveyRow> rows)
    {
        var cells = new List<Cell>(16);
        foreach (var row in rows)
        {
            foreach (var cell in row.CellArray)
            {
                if (IsShared(cell.Field) && !Holds(cells, cell.Field))
                {
                    cells.Add(cell);
                }
            }
        }

        return new(cells);
    }

    private static bool Holds(List<Cell> cells, Field field)
    {
        foreach (var cell in cells)
        {
            if (cell.Field == field)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// A row with readings and forces keeps its own pair; forces typed without readings act at every spot, and a spot
    /// without forces takes them all. A row that changes something else, such as a length factor, is a case of its own.
    /// </summary>
    private static Inspection Build(DateTime? date, List<SurveyRow> rows, List<SurveyRow> newestFirst, SurveyRow shared)
    {
        var readings = rows.FindAll(row => row.IsSurveyed) is { Count: > 0 } surveyed
            ? surveyed
            : [rows.FirstOrDefault() ?? SurveyRow.Empty];
        var others = rows.FindAll(row => !readings.Contains(row));
        var lender = rows.Exists(row => row.HasForces) ? null : newestFirst.Find(row => row.HasForces);
        var borrowed = lender is null ? [] : newestFirst.FindAll(row => DateOf(row) == DateOf(lender));
        var spots = new List<SpotInput>(readings.Count);
        foreach (var reading in readings)
        {
            var row = reading.Over(shared);
            var variants = others.FindAll(other => Differs(other, row));
            var paired = Loads([reading]).Count > 0 ? [reading] : readings;
            var loads = Loads(paired.Concat(variants.Count == 0 ? others : others.Except(variants)).Concat(borrowed));
            if (loads.Count > 0 || !variants.Exists(variant => variant.HasForces))
            {
                spots.Add(new(row, loads));
            }

            spots.AddRange(
                variants.Select(variant => new SpotInput(
                    variant.Over(row),
                    Loads([variant]) is { Count: > 0 } own ? own : loads
                ))
            );
        }

        return new(date, rows, spots, lender is null ? null : DateOf(lender));
    }

    private static bool Differs(SurveyRow other, SurveyRow spot)
    {
        foreach (var (field, value) in other.CellArray)
        {
            if (
                field.Group != FieldGroup.Identity
                && IsShared(field)
                && spot.Value(field) is { } held
                && !held.Equals(value)
                && FieldText.Format(held) != FieldText.Format(value)
            )
            {
                return true;
            }
        }

        return false;
    }

    private static List<Forces> Loads(IEnumerable<SurveyRow> rows)
    {
        var loads = new List<Forces>();
        foreach (var row in rows)
        {
            if (ForceReader.Read(row) is { IsZero: false } load)
            {
                loads.Add(load);
            }
        }

        return loads;
    }
}
