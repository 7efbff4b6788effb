using Autodesk.Revit.DB.ExtensibleStorage;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Results;

/// <summary>What must change on one member. It holds only values that differ, so an unchanged member is never written or borrowed.</summary>
/// <param name="Holder">The element to write to; null for a linked member that has no stand-in yet.</param>
/// <param name="Label">The member's name for the user.</param>
/// <param name="Values">Parameters and their new values; null empties one.</param>
/// <param name="Data">The record to store, if it has changed.</param>
internal sealed record MemberEdit(
    Element? Holder,
    string Label,
    IReadOnlyList<(SharedParameter Parameter, string? Value)> Values,
    StoredData? Data = null
)
{
    /// <summary>The member's key.</summary>
    public string? Key { get; init; }

    /// <summary>The element that takes the record; null for a new stand-in.</summary>
    public Element? Keeper { get; init; }

    public bool IsEmpty => Values.Count == 0 && Data is null;

    /// <summary>The existing elements that change.</summary>
    public IEnumerable<ElementId> Touched =>
        new[] { Values.Count > 0 ? Holder : null, Data is null ? null : Keeper }
            .OfType<Element>()
            .Select(element => element.Id)
            .Distinct();

    /// <summary>Whether it stores a record on a member of a group, which Revit may refuse.</summary>
    public bool StoresInGroup => Data is not null && Keeper is not null && Keeper.GroupId != ElementId.InvalidElementId;

    /// <summary>Whether the element shows the wrong colour until this is written.</summary>
    public bool ChangesColour =>
        Values.Any(each =>
            each.Parameter.Key == MemberParameters.State.Key || each.Parameter.Key == MemberParameters.Forecast.Key
        );

    /// <summary>Stores the member's record and shows it in the parameters.</summary>
    /// <param name="member">The member, with the record that it is to have.</param>
    /// <param name="results">New results. Without them the old ones stay, or are marked out of date if the inputs have changed.</param>
    /// <param name="settings">The survey-wide settings as typed.</param>
    /// <param name="language">The language of the texts.</param>
    public static MemberEdit Storing(ModelMember member, Entry? results, string settings, Language language)
    {
        var values = new List<(SharedParameter Parameter, string? Value)>();
        var record = member.Record;
        if (member.Link is null)
        {
            if (record is not null && !(record.Current.Equals(member.Typed) && record.Seen.Equals(member.Typed)))
            {
                values.AddRange(
                    MemberParameters
                        .Inputs.Where(input => input.IsText || !member.IsGrouped)
                        .Select(input => (Parameter: input, Value: input.AsHeld(record.Current[input.Key])))
                        .Where(each => each.Value != member.Typed[each.Parameter.Key])
                );
                record = record with
                {
                    Seen = new(member.Typed.Cells.Concat(values.Select(each => (each.Parameter.Key, each.Value)))),
                };
            }

            var (data, element) = (member.Member.Data, member.Element);
            Entry place = new([
                (Fields.Level.Key, data.Words(Fields.Level)),
                (Fields.Grid.Key, data.Words(Fields.Grid)),
                (MemberParameters.StoredRows.Key, Summary(record, member.Length)?.In(language)),
            ]);
            values.AddRange(
                Differences(
                    element,
                    [MemberParameters.Level, MemberParameters.Grid, MemberParameters.StoredRows],
                    place
                )
            );
            results ??= ResultValues.IsStale(member, settings) ? ResultValues.OutOfDate(element, language) : null;
            values.AddRange(
                results is null
                    ? []
                    : Differences(element, MemberParameters.Results, ResultValues.KeepingForecast(results, element))
            );
        }

        var stored =
            record is null || (record.IsEmpty && member.Stored is null) ? null : RecordFormat.Write(record, member.Key);
        return new(member.Holder, member.Label, values, stored?.SameAs(member.Stored) == false ? stored : null)
        {
            Key = member.Key,
            Keeper = member.Keeper,
        };
    }

    /// <summary>Sets an element's results and nothing else.</summary>
    public static MemberEdit Showing(Element element, string label, Entry results) =>
        new(element, label, [.. Differences(element, MemberParameters.Results, results)]) { Key = element.UniqueId };

    /// <summary>A family can own one of the parameters, and drive it by a formula or hold it on the type. Ask once they are bound.</summary>
    public Text? Obstacle() =>
        Values
            .Select(each =>
                Holder!.get_Parameter(each.Parameter.Guid) switch
                {
                    null => Text.Of(
                        $"it has no instance parameter RC {each.Parameter.Caption}",
                        $"нет параметра экземпляра RC {each.Parameter.Caption}"
                    ),
                    { IsReadOnly: true } locked => Text.Of(
                        $"its parameter {locked.Definition.Name} is read-only",
                        $"параметр {locked.Definition.Name} доступен только для чтения"
                    ),
                    _ => null,
                }
            )
            .FirstOrDefault(reason => reason is not null);

    public void Apply(Document document, Language language)
    {
        foreach (var (parameter, value) in Values)
        {
            parameter.Write(Holder!, value, language);
        }

        Data?.WriteTo(Keeper ?? DataStorage.Create(document));
    }

    private static IEnumerable<(SharedParameter, string?)> Differences(
        Element element,
        IEnumerable<SharedParameter> outputs,
        Entry wanted
    ) =>
        outputs
            .Where(output =>
                (output.IsText || element.GroupId == ElementId.InvalidElementId)
                && output.AsHeld(wanted[output.Key]) != output.Read(element)
            )
            .Select(output => (output, wanted[output.Key]));

    /// <summary>What counts towards the result although the parameters do not show it.</summary>
    private static Text? Summary(SurveyRecord? record, double? length)
    {
        if (record is null || record.IsEmpty)
        {
            return null;
        }

        var latest = record.LatestDate;
        (Text Name, int Count)[] counts =
        [
            (
                new("values not shown", "не показано значений"),
                record.Current.Cells.Count(cell => cell.Value != (record.Seen[cell.Key] ?? "0"))
            ),
            (new("more spots", "ещё участков"), record.Rows.Count(row => row.HasReadings && row.Date == latest)),
            (new("combinations", "сочетаний"), record.Rows.Count(row => row.HasForces && row.Date is null)),
            (
                new("earlier surveys", "прежних обследований"),
                record
                    .Rows.Where(row => row.HasReadings && row.Date < latest)
                    .Select(row => row.Date)
                    .Distinct()
                    .Count()
            ),
            (new("rejected rows", "отклонено строк"), record.Rejected.Count),
            (new("unconfirmed surveys", "не подтверждено обследований"), record.Suspicion(length) is null ? 0 : 1),
        ];
        return counts.Any(each => each.Count > 0)
            ? Text.Join(
                "; ",
                counts.Where(each => each.Count > 0).Select(each => Text.Of($"{each.Name}: {each.Count}"))
            )
            : null;
    }
}
