using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Pane;

/// <summary>Changes a member's record, given the member's length in metres.</summary>
internal delegate SurveyRecord RecordEdit(SurveyRecord record, double? length);

/// <summary>What a member's form can show: its own data, one of its rows, or a row to be added.</summary>
/// <param name="Title">Its name in the drop-down.</param>
/// <param name="Holds">Which fields belong on it.</param>
/// <param name="Values">What it starts with, for each selected member.</param>
/// <param name="Save">Turns the cells that were changed into an edit.</param>
internal sealed record FormPage(
    string Title,
    Func<Field, bool> Holds,
    IReadOnlyList<Entry> Values,
    Func<IReadOnlyList<(string Key, string? Value)>, RecordEdit> Save
)
{
    /// <summary>Tells the page from the member's others when the pages are made anew.</summary>
    public string Kind { get; init; } = "";

    public RecordEdit? Withdraw { get; init; }

    public RecordEdit? WithdrawSurvey { get; init; }

    /// <summary>One member's pages, or those that several can share.</summary>
    public static List<FormPage> For(IReadOnlyList<PaneMember> members, Language language)
    {
        List<SurveyRecord> records = [.. members.Select(member => member.Record).OfType<SurveyRecord>()];
        if (records.Count == 0)
        {
            return [];
        }

        var only = members.Count == 1 ? records[0] : null;
        var today = Desktop.Current.Today();
        List<FormPage> pages =
        [
            .. only?.Spots().Select((spot, index) => Spot(spot, language) with { Kind = $"spot {index}" }) ?? [],
        ];
        pages.Add(
            NewSpot(new Text("+ New survey", "+ Новое обследование").In(language), Entry.Empty.Dated(today), _ => today)
        );
        if (records.Exists(record => record.HasReadings))
        {
            var title = new Text("+ Another spot in the latest survey", "+ Ещё участок в последнем обследовании").In(
                language
            );
            pages.Add(NewSpot(title, Entry.Empty.Dated(only?.LatestDate), record => record.LatestDate ?? today));
        }

        pages.Add(
            new(
                new Text("Member: section, material, restraints", "Элемент: сечение, материал, закрепления").In(
                    language
                ),
                Entry.IsFact,
                records.ConvertAll(record => record.Current.Only(Entry.IsFact)),
                cells => (record, _) => record.WithFacts(cells)
            )
            {
                Kind = "facts",
            }
        );
        pages.AddRange(
            only?.Combinations()
                .Select((row, index) => Combination(row, language) with { Kind = $"combination {index}" })
                ?? []
        );
        pages.Add(NewCombination(language));
        if (records.Exists(record => record.HasFrameForces))
        {
            pages.Add(
                ToWithdraw(new Text("Forces from the analysis", "Усилия из расчёта").In(language), (record, _) =>
                    record.WithoutFrameForces()
                )
            );
        }

        pages.AddRange(
            only?.Rejected.Select(rejection =>
                ToWithdraw($"! {rejection.Reason.In(language)}", (record, _) => record.WithoutRejection(rejection))
            )
                ?? []
        );
        return pages;
    }

    public override string ToString() => Title;

    private static bool IsOfSpot(Field field) => Entry.IsFinding(field) || FieldMaterials.IsPlace(field);

    private static FormPage Spot(Entry spot, Language language) =>
        new(Text.Of($"Spot: {spot.Describe()}", $"Участок: {spot.Describe()}").In(language), IsOfSpot, [spot], cells =>
            (record, length) =>
            {
                // Without a date it would count with whichever survey is the latest.
                var changed = new Entry(spot.Cells.Concat(cells));
                var next = record.Replacing(
                    spot,
                    changed.Dated(changed.Date ?? spot.Date ?? record.LatestDate ?? Desktop.Current.Today())
                );
                return record.IsRated ? next : next.Confirmed(length);
            }
        )
        {
            Withdraw = (record, _) => record.WithoutSpot(spot),
            WithdrawSurvey = (record, _) => record.WithoutSurvey(spot.Date),
        };

    private static FormPage NewSpot(string title, Entry start, Func<SurveyRecord, DateTime> dateIfNone) =>
        new(title, IsOfSpot, [start], cells => (record, length) =>
            {
                var spot = new Entry(start.Cells.Concat(cells));
                return spot.Dated(null).Findings.IsEmpty
                    ? throw new RefusalException(
                        "Enter a reading first; 0 is measured and sound.",
                        "Сначала введите замер; 0 означает, что повреждений нет."
                    )
                    : record.WithSpot(spot.Dated(spot.Date ?? dateIfNone(record)), length);
            });

    private static FormPage Combination(Entry row, Language language) =>
        new(
            Text.Of($"Forces: {row.Describe()}", $"Усилия: {row.Describe()}").In(language),
            Entry.IsForce,
            [row],
            cells => (record, _) => record.Replacing(row, new(row.Cells.Concat(cells)))
        )
        {
            Withdraw = (record, _) => record.Replacing(row, Entry.Empty),
        };

    private static FormPage NewCombination(Language language) =>
        new(
            new Text("+ New combination of forces", "+ Новое сочетание усилий").In(language),
            Entry.IsForce,
            [Entry.Empty],
            cells =>
                (record, _) =>
                    new Entry(cells) is { HasForces: true } forces
                        ? record.WithCombination(forces)
                        : throw new RefusalException(
                            "Enter a force or a moment first.",
                            "Сначала введите силу или момент."
                        )
        );

    private static FormPage ToWithdraw(string title, RecordEdit withdraw) =>
        new(title, _ => false, [Entry.Empty], _ => (record, _) => record) { Withdraw = withdraw };
}
