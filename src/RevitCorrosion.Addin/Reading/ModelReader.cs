using Autodesk.Revit.DB.ExtensibleStorage;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Reading;

/// <summary>A project's members, its links' among them.</summary>
/// <param name="Members">Those that are assessed.</param>
/// <param name="Skipped">The project's members outside the survey's phase, and those of secondary design options.</param>
/// <param name="Settings">The survey-wide settings as typed.</param>
/// <param name="IsWhole">False if only some members were read.</param>
internal sealed record Model(
    IReadOnlyList<ModelMember> Members,
    IReadOnlyList<Element> Skipped,
    string Settings,
    bool IsWhole = true
)
{
    /// <summary>What <see cref="Settings"/> mean, where the document does not hold them yet.</summary>
    public AssessmentOptions? Options { get; init; }
}

/// <summary>Reads the members of one document, the project or a link, with their parameters and stored surveys.</summary>
internal sealed class ModelReader
{
    private readonly List<SharedParameter> inputs;
    private readonly Lazy<HashSet<ElementId>> repeatedGroups;
    private readonly Lazy<string> lengthUnit;
    private readonly DateTime today = Desktop.Current.Today();

    public ModelReader(Document project)
        : this(project, null, new(project)) { }

    public ModelReader(Document document, RevitLinkInstance? link, GridLines grids)
    {
        Document = document;
        Link = link;
        Phase = link is null ? SurveyPhase.Of(document) : SurveyPhase.Of(link, document);
        ToHost = link?.GetTotalTransform() ?? Transform.Identity;
        Geometry = new(document, ToHost, grids, Phase);
        StandIns = StoredData.All<DataStorage>(document).ToLookup(each => each.Data.Owner);
        inputs =
        [
            .. MemberParameters.Inputs.Where(parameter =>
                SharedParameterElement.Lookup(document, parameter.Guid) is not null
            ),
        ];
        lengthUnit = new(() =>
            LabelUtils.GetLabelForUnit(document.GetUnits().GetFormatOptions(SpecTypeId.Length).GetUnitTypeId())
        );
        repeatedGroups = new(() =>
            [
                .. new FilteredElementCollector(document)
                    .OfClass(typeof(Group))
                    .GroupBy(group => group.GetTypeId())
                    .Where(same => same.Skip(1).Any())
                    .SelectMany(same => same.Select(group => group.Id)),
            ]
        );
    }

    public Document Document { get; }

    /// <summary>Null for the project itself.</summary>
    public RevitLinkInstance? Link { get; }

    public SurveyPhase Phase { get; }

    public Transform ToHost { get; }

    public MemberReader Geometry { get; }

    /// <summary>The elements that hold records on behalf of others, by the key of the member.</summary>
    public ILookup<string, (DataStorage Element, StoredData Data)> StandIns { get; }

    public static Model ReadAll(Session session, Work work) =>
        new ProjectReader(session.Document, session.Notices).All(work);

    /// <summary>Reads the members that have these keys, and those whose frame they share.</summary>
    public static Model ReadSome(Session session, IEnumerable<string> keys, Work work) =>
        new ProjectReader(session.Document, session.Notices).Some(keys, work);

    public static IEnumerable<Element> Candidates(Document document) => Filtered(new(document));

    public static FilteredElementCollector Filtered(FilteredElementCollector collector) =>
        collector
            .WherePasses(new ElementMulticategoryFilter([.. MemberParameters.Categories]))
            .WhereElementIsNotElementType();

    public static bool IsCandidate(Element element) =>
        element is not ElementType
        && element.Category?.Id is { } id
        && MemberParameters.Categories.Any(category => new ElementId(category) == id);

    /// <summary>What names a member for good: its unique id, after its link's if it has one.</summary>
    public static string KeyOf(Element element, RevitLinkInstance? link) =>
        link is null ? element.UniqueId : $"{link.UniqueId}/{element.UniqueId}";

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

    /// <summary>Tells without reading the member itself.</summary>
    public bool HoldsSurvey(Element element) =>
        RecordFormat.Read(StoredData.Of(KeeperOf(element))) is not { IsRated: false, Rejected.Count: 0 }
        || MemberParameters.Read(inputs, element).HasReadings;

    /// <summary>Reads a member by itself, as its own document holds it.</summary>
    public ModelMember Read(Element element)
    {
        var keeper = KeeperOf(element);
        var (member, forces) = Geometry.Read(element, KeyOf(element, Link));
        var (stored, typed) = (StoredData.Of(keeper), MemberParameters.Read(inputs, element));
        var length = member.Data.Number(Fields.Length);
        var record = stored is null ? ErasedRecord.Of(element) : RecordFormat.Read(stored);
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
                length,
                GroupsOf(element).Any(id => repeatedGroups.Value.Contains(id)),
                today
            );
        }

        return new(element, member)
        {
            Holder = element,
            Keeper = keeper,
            Stored = stored,
            Record = record,
            Typed = typed,
            Length = length,
            LengthUnit = lengthUnit.Value,
            Analytical = forces,
            IsGrouped = element.GroupId != ElementId.InvalidElementId,
        };
    }

    /// <summary>A member holds its own record, unless Revit refused that within a group.</summary>
    private Element KeeperOf(Element member) => StandIns[member.UniqueId].FirstOrDefault().Element ?? member;
}
