using Autodesk.Revit.DB.ExtensibleStorage;
using RevitCorrosion.Addin.Frames;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Reading;

/// <summary>A project's members, its links' among them.</summary>
/// <param name="Members">Those that are assessed.</param>
/// <param name="Skipped">The project's demolished members and those of secondary design options.</param>
/// <param name="Settings">The survey-wide settings as typed.</param>
internal sealed record Model(IReadOnlyList<ModelMember> Members, IReadOnlyList<Element> Skipped, string Settings);

/// <summary>Reads members together with their parameters and stored surveys.</summary>
internal sealed class ModelReader
{
    private readonly Document document;
    private readonly RevitLinkInstance? link;
    private readonly MemberReader reader;
    private readonly List<SharedParameter> inputs;
    private readonly Lazy<HashSet<ElementId>> repeatedGroups;
    private readonly Lazy<HashSet<ElementId>> inChangedFrames;
    private readonly DateTime today = Desktop.Current.Today();

    public ModelReader(Document project)
        : this(project, null, new(project)) { }

    private ModelReader(Document document, RevitLinkInstance? link, GridLines grids)
    {
        (this.document, this.link) = (document, link);
        reader = new(document, link?.GetTotalTransform() ?? Transform.Identity, grids);
        inputs =
        [
            .. MemberParameters.Inputs.Where(parameter =>
                SharedParameterElement.Lookup(document, parameter.Guid) is not null
            ),
        ];
        repeatedGroups = new(() =>
            [
                .. new FilteredElementCollector(document)
                    .OfClass(typeof(Group))
                    .GroupBy(group => group.GetTypeId())
                    .Where(same => same.Skip(1).Any())
                    .SelectMany(same => same.Select(group => group.Id)),
            ]
        );

        // A link's frames were stamped in its own coordinates, so they are read as in its own session.
        inChangedFrames = new(() =>
            [
                .. new ModelReader(document)
                    .ReadFrames(_ => true)
                    .Where(member => member.HasOldFrameForces)
                    .Select(member => member.Element.Id),
            ]
        );
    }

    public static Model ReadAll(Session session, Work work)
    {
        var (project, grids) = (session.Document, new GridLines(session.Document));
        var own = new ModelReader(project, null, grids);
        var elements = Candidates(project).ToLookup(Counts);
        List<(ModelReader Reader, Element Element)> all = [.. elements[true].Select(element => (own, element))];
        foreach (
            var link in new FilteredElementCollector(project)
                .OfClass(typeof(RevitLinkInstance))
                .Cast<RevitLinkInstance>()
                .Where(Counts)
        )
        {
            if (link.GetLinkDocument() is { } linked)
            {
                var reader = new ModelReader(linked, link, grids);
                all.AddRange(Candidates(linked).Where(Counts).Select(element => (reader, element)));
            }
            else
            {
                session.Notices.Add(
                    new(
                        "Links that are not loaded, and whose members are left out",
                        "Незагруженные связи, элементы которых не учтены"
                    ),
                    Text.Verbatim(link.Name)
                );
            }
        }

        var standIns = StoredData.All<DataStorage>(project).ToLookup(each => each.Data.Owner);
        var skipped = new SkippedImports(standIns[SkippedImports.Owner]);
        List<ModelMember> members =
        [
            .. work.Through(new("Reading the model", "Чтение модели"), all)
                .Select(each => each.Reader.Read(each.Element, standIns))
                .Select(member => member with { Record = skipped.Join(member.Key, member.Record) }),
        ];
        foreach (
            var key in standIns
                .Select(same => same.Key)
                .Except(members.Select(member => member.Key).Append(SkippedImports.Owner))
        )
        {
            session.Notices.Add(
                new(
                    "Stored surveys whose linked member is not loaded or is gone",
                    "Сохранённые обследования, чей связанный элемент не загружен или удалён"
                ),
                Text.Verbatim(key)
            );
        }

        return new(FrameStamp.Checked(members), [.. elements[false]], SurveySettings.Typed(project));
    }

    public static IEnumerable<Element> Candidates(Document document) => Filtered(new(document));

    public static IEnumerable<Element> Filtered(FilteredElementCollector collector) =>
        collector
            .WherePasses(new ElementMulticategoryFilter([.. MemberParameters.Categories]))
            .WhereElementIsNotElementType();

    public static bool Counts(Element element) =>
        element.DemolishedPhaseId == ElementId.InvalidElementId && element.DesignOption?.IsPrimary != false;

    /// <summary>The groups that an element lies in, innermost first.</summary>
    public static IEnumerable<ElementId> GroupsOf(Element element)
    {
        for (
            var group = element.Document.GetElement(element.GroupId);
            group is not null;
            group = element.Document.GetElement(group.GroupId)
        )
        {
            yield return group.Id;
        }
    }

    /// <summary>Reads a member of this reader's own document.</summary>
    public ModelMember Read(Element element)
    {
        var (member, forces) = reader.Read(
            element,
            link is null ? element.UniqueId : $"{link.UniqueId}/{element.UniqueId}"
        );
        var (stored, typed) = (StoredData.Of(element), MemberParameters.Read(inputs, element));
        var record = RecordFormat.Read(stored);
        if (record is not null)
        {
            // A parameter that was removed from the project has not been emptied by anyone.
            var lost = record
                .Seen.Cells.Where(cell =>
                    typed[cell.Key] is null
                    && (Fields.ByKey(cell.Key) is not { } field || element.get_Parameter(field.ParameterGuid) is null)
                )
                .ToList();
            record = (stored is null || stored.Owner == element.UniqueId ? record : record.AsCopy()).WithTyped(
                lost.Count == 0 ? typed : typed.Over(new(lost)),
                member.Data.Number(Fields.Length),
                GroupsOf(element).Any(id => repeatedGroups.Value.Contains(id)),
                today
            );
        }

        return new(element, member)
        {
            Holder = element,
            Stored = stored,
            Record = record,
            Typed = typed,
            Analytical = forces,
            IsGrouped = element.GroupId != ElementId.InvalidElementId,
        };
    }

    /// <summary>Reads the members of the frames that have such stamps.</summary>
    public List<ModelMember> ReadFrames(Func<string, bool> isWanted) =>
        FrameStamp.Checked([
            .. Candidates(document)
                .Where(element =>
                    Counts(element) && RecordFormat.Read(StoredData.Of(element))?.Frame.Stamps.Any(isWanted) == true
                )
                .Select(Read),
        ]);

    private ModelMember Read(Element element, ILookup<string, (DataStorage Element, StoredData Data)> standIns)
    {
        var member = Read(element);
        if (link is null)
        {
            return member;
        }

        // Two users who import at once each make a stand-in. The first is written to, and the readings of the others still count.
        var found = standIns[member.Key].ToList();
        var records = found.ConvertAll(each => RecordFormat.Read(each.Data));
        var record = member.Record is null || records.Contains(null) ? null : records.FirstOrDefault() ?? new();
        var others = records
            .Skip(1)
            .OfType<SurveyRecord>()
            .SelectMany(other => other.Rows.Append(other.Current))
            .Where(row => row.HasReadings);
        return member with
        {
            Link = link,
            Member = member.Member with
            {
                Notes =
                [
                    .. member.Member.Notes,
                    Text.Of($"In the linked model {document.Title}.", $"В связанной модели {document.Title}."),
                ],
            },
            Holder = found.FirstOrDefault().Element,
            Stored = found.FirstOrDefault().Data,
            Record = record is null
                ? null
                : record with
                {
                    Rows = [.. record.Rows.Union(others.Except(record.Replaced.Append(record.Current)))],
                },
            Typed = Entry.Empty,
            InLink = member.Record,
            HasOldFrameForces =
                member.Record?.HasFrameForces == true
                && record?.HasFrameForces != true
                && inChangedFrames.Value.Contains(element.Id),
        };
    }
}
