using Autodesk.Revit.DB.Structure;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;
using RevitCorrosion.Addin.Reading;
using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Results;

/// <summary>
/// Marks a result out of date within the user's own edit, and a pasted member's readings as copied. Revit borrows nothing
/// for an updater's changes. A colleague's members are left alone all the same, and the next command marks them.
/// </summary>
internal sealed class StaleResultUpdater(AddInId addIn, Language language) : IUpdater
{
    private static readonly Guid Id = new("e0a4b7c9-2d15-4c6e-b3f8-71a9d5c42e60");

    public void Register()
    {
        // Optional, so that colleagues without the add-in get no warning on opening the model.
        UpdaterRegistry.RegisterUpdater(this, isOptional: true);

        // Triggers are documented to work with category and parameter filters only.
        foreach (
            var category in MemberParameters.Categories.Concat([
                BuiltInCategory.OST_Rebar,
                BuiltInCategory.OST_ProjectInformation,
            ])
        )
        {
            UpdaterRegistry.AddTrigger(GetUpdaterId(), new ElementCategoryFilter(category), Element.GetChangeTypeAny());
            UpdaterRegistry.AddTrigger(
                GetUpdaterId(),
                new ElementCategoryFilter(category),
                Element.GetChangeTypeElementAddition()
            );
        }
    }

    public void Unregister() => UpdaterRegistry.UnregisterUpdater(GetUpdaterId());

    public void Execute(UpdaterData data)
    {
        try
        {
            var document = data.GetDocument();
            if (
                !Session.IsWriting
                && !document.IsFamilyDocument
                && SharedParameterElement.Lookup(document, MemberParameters.State.Guid) is not null
            )
            {
                Update(document, [.. data.GetAddedElementIds()], data.GetModifiedElementIds());
            }
        }
        catch (Exception error)
        {
            // Revit would otherwise cancel the user's edit and offer to switch the updater off.
            ErrorLog.Write(nameof(StaleResultUpdater), error);
        }
    }

    public string GetAdditionalInformation() =>
        new Text(
            "Marks condition results as out of date when their inputs change.",
            "Помечает результаты оценки как устаревшие при изменении исходных данных."
        ).In(language);

    public ChangePriority GetChangePriority() => ChangePriority.Annotations;

    public UpdaterId GetUpdaterId() => new(addIn, Id);

    public string GetUpdaterName() => Session.Product;

    private static IEnumerable<Element> Affected(Document document, List<Element> changed)
    {
        HashSet<ElementId> ids =
        [
            .. changed.Select(element => element is Rebar rebar ? rebar.GetHostId() : element.Id),
        ];
        var isSettings = changed.Exists(element => element is ProjectInfo);
        ids.Remove(ElementId.InvalidElementId);
        return isSettings || changed.Exists(element => element is ElementType)
                ?
                [
                    .. ModelReader
                        .Candidates(document)
                        .Where(member => isSettings || ids.Contains(member.Id) || ids.Contains(member.GetTypeId())),
                ]
            : ids.Count == 0 ? []
            : [.. ModelReader.Filtered(new(document, ids))];
    }

    private void Update(Document document, HashSet<ElementId> added, IEnumerable<ElementId> modified)
    {
        var (reader, settings) = (new Lazy<ModelReader>(() => new(document)), SurveySettings.Typed(document));
        HashSet<string> frames = [];
        foreach (
            var element in Affected(document, [.. added.Concat(modified).Select(document.GetElement).OfType<Element>()])
        )
        {
            var isNew = added.Contains(element.Id);
            if (!isNew && ResultValues.Shown(element) is null)
            {
                continue;
            }

            // Readings that were typed and copied before any command ran have no record that would give the copy away.
            var member = reader.Value.Read(element);
            if (isNew && member is { Stored: null, Record.IsRated: true })
            {
                RecordFormat.Write(member.Record.AsCopy(), member.Key).WriteTo(element);
            }

            if (ResultValues.IsStale(member, settings))
            {
                Mark(member);
                frames.UnionWith(member.FrameStamps);
            }
        }

        if (frames.Count > 0)
        {
            reader
                .Value.ReadFrames(frames.Contains)
                .FindAll(member => ResultValues.IsStale(member, settings))
                .ForEach(Mark);
        }
    }

    private void Mark(ModelMember member)
    {
        var (element, document) = (member.Element, member.Element.Document);
        var edit = MemberEdit.Showing(element, member.Label, ResultValues.OutOfDate(element, language));
        if ((Ownership.Obstacle(document, element.Id) ?? edit.Obstacle()) is null)
        {
            edit.Apply(document, language);
        }
    }
}
