using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Core.Tying;
using RevitCorrosion.Sheets;

namespace RevitCorrosion.Addin.Storage;

/// <summary>What importing a file would do to a model. It writes nothing.</summary>
internal sealed class ImportPlan
{
    private const int RowsShown = 12;

    private readonly List<(ModelMember Member, SurveyRecord Replacing, SurveyRecord Adding)> changed = [];
    private readonly List<Problem> problems;
    private readonly List<Text> understood;
    private readonly int matched;
    private readonly int rows;
    private readonly int usedRows;

    /// <param name="numbersAreMarks">The user has said that the analysis model's element numbers are the members' marks.</param>
    public ImportPlan(Model model, ForceTables tables, string path, DateTime today, bool numbersAreMarks)
    {
        var match = SurveyMatcher.Match([.. model.Members.Select(member => member.Member)], tables.Rows);
        var tied = ForceMatcher.Tie(
            tables.Elements.Count == 0 ? [] : [.. model.Members.Select(member => member.ToSurvey())],
            tables.Elements,
            hasModel: true,
            numbersAreMarks
        );

        // A survey's rows are corrected one by one, and a table of forces is exported again.
        var isSurvey = tables.Rows.Any(row => row.IsSurveyed);
        problems =
        [
            .. tables.Problems,
            .. isSurvey ? match.Problems : ProblemGroups.Collapse(match.Problems),
            .. tied.Problems,
        ];
        understood = [.. isSurvey ? [] : tables.Understood, .. tied.Summary];
        NumbersLikeMarks = tied.NumbersLikeMarks;
        rows = tables.Rows.Count;
        var surveys = match.Members.Select(
            (survey, i) => tied.Rows.Count == 0 ? survey : survey with { Rows = [.. survey.Rows, .. tied.Rows[i]] }
        );
        foreach (
            var (member, survey) in model
                .Members.Zip(surveys, (member, survey) => (member, survey))
                .Where(each => each.survey.Rows.Count > 0)
        )
        {
            if (member.Record is not { } record)
            {
                problems.AddRange(
                    survey.Rows.Select(row => new Problem(
                        Severity.Error,
                        "stored-format",
                        ModelMember.Locked,
                        row.Source
                    ))
                );
                continue;
            }

            var imported = new ImportedRows(survey, path);
            var replacing = imported.MergeInto(record, add: false, member.Length, today);
            var overwrites = replacing.Replaced.Except(record.Replaced).Any(row => row.HasReadings || row.HasForces);
            var adding = overwrites ? imported.MergeInto(record, add: true, member.Length, today) : replacing;
            Replaces |= overwrites && record.Doubt == Doubt.None;

            // What a row that fits several members leaves with each of them names no member, and is no match.
            var own = survey.Rows.Where(row => row.Cells.Any(cell => cell.Field.Group == FieldGroup.Identity)).ToList();
            matched += own.Count > 0 ? 1 : 0;
            if (Differs(member, replacing))
            {
                changed.Add((member, replacing, adding));
            }

            usedRows += own.Count(row => row.Faults.Count == 0);
        }
    }

    /// <summary>Whether the file has readings of a date that a member already has, or forces for a member that has some.</summary>
    public bool Replaces { get; }

    /// <inheritdoc cref="TiedForces.NumbersLikeMarks"/>
    public int NumbersLikeMarks { get; }

    public bool IsEmpty => changed.Count == 0;

    /// <summary>The members that change, each with its new record.</summary>
    public List<ModelMember> Changes(bool add) =>
        changed.ConvertAll(each => each.Member with { Record = add ? each.Adding : each.Replacing });

    /// <summary>What the file would have added to the members that have these keys.</summary>
    public IEnumerable<(string Member, List<Entry> Rows)> NewRowsOf(HashSet<string> keys) =>
        changed
            .Where(each => keys.Contains(each.Member.Key))
            .Select(each =>
                (each.Member.Key, WithRejected(each.Replacing).Except(WithRejected(each.Member.Record!)).ToList())
            );

    /// <summary>What was understood of the forces, and what became of the rows that name members.</summary>
    public IEnumerable<Text> Totals() =>
        rows == 0 && understood.Count > 0 ? understood : understood.Concat(RowTotals());

    private Text[] RowTotals() =>
        [
            Text.Of(
                $"Rows: {rows}. Matched: {usedRows}. Rejected: {rows - usedRows}.",
                $"Строк: {rows}. Сопоставлено: {usedRows}. Отклонено: {rows - usedRows}."
            ),
            Text.Of(
                $"Members matched: {matched}. Earlier surveys are kept.",
                $"Найдено элементов: {matched}. Прежние обследования сохраняются."
            ),
        ];

    public Notices Preview()
    {
        var notices = new Notices();
        foreach (var problem in problems.OrderByDescending(problem => problem.Severity))
        {
            notices.Add(
                problem.Severity == Severity.Error ? new("Errors", "Ошибки") : new("Warnings", "Предупреждения"),
                problem.Describe()
            );
        }

        foreach (var (member, record, _) in changed)
        {
            var before = Parts(member.Record!);
            var after = Parts(record);
            var added = Briefly([.. after.Except(before)]);
            var dropped = before.Except(after).ToList();
            if (
                after
                    .Select(row => row[Fields.Unread.Key] ?? row[Fields.UnreadForces.Key])
                    .OfType<string>()
                    .FirstOrDefault() is
                { } unread
            )
            {
                notices.Add(
                    new(
                        "Members that cannot pass while something said of them is unread",
                        "Элементы, которые не получат категорию I или II из-за непрочитанных сведений"
                    ),
                    Text.Of($"{member.Label}: {unread}")
                );
            }

            if (record.Rejected.Count > 0)
            {
                notices.Add(
                    new(
                        "Members that cannot pass until their rejected rows are corrected",
                        "Элементы, которые не получат категорию I или II до исправления отклонённых строк"
                    ),
                    Text.Of($"{member.Label}: {record.Rejected[0].Reason}")
                );
            }

            if (dropped.Count > 0)
            {
                notices.Add(
                    new("Members whose values are replaced", "Элементы, значения которых будут заменены"),
                    Text.Of($"{member.Label}: {Briefly(dropped)} → {added}")
                );
            }
            else if (after.Count > before.Count)
            {
                notices.Add(
                    new("Members that get new data", "Элементы с новыми данными"),
                    Text.Of($"{member.Label}: {added}")
                );
            }
        }

        return notices;
    }

    /// <summary>An analysis program gives a member hundreds of rows.</summary>
    private static Text Briefly(List<Entry> rows)
    {
        var shown = Text.Join(" | ", rows.Take(RowsShown).Select(row => row.Describe()));
        return rows.Count <= RowsShown
            ? shown
            : Text.Of($"{shown} | … ({rows.Count} in all)", $"{shown} | … (всего {rows.Count})");
    }

    private static bool Differs(ModelMember member, SurveyRecord record) =>
        !RecordFormat.Write(record, member.Key).SameAs(RecordFormat.Write(member.Record!, member.Key));

    private static IEnumerable<Entry> WithRejected(SurveyRecord record) =>
        Parts(record).Concat(record.Rejected.Select(rejection => rejection.Row));

    /// <summary>Each row, and each fact by itself.</summary>
    private static List<Entry> Parts(SurveyRecord record) =>
        [
            .. record
                .Current.Only(Entry.IsFact)
                .Cells.Select(cell => new Entry([cell]))
                .Concat([record.Current.Findings, record.Current.Forces, .. record.Rows])
                .Where(row => !row.IsEmpty),
        ];
}
