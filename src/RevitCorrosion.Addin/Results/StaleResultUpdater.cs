using Autodesk.Revit.DB.ExtensibleStorage;
using Autodesk.Revit.DB.Structure;
using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Loads;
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
                BuiltInCategory.OST_Levels,
                .. FabricReader.Categories,
            ])
        )
        {
            ChangeType[] changes =
            [
                Element.GetChangeTypeAny(),
                Element.GetChangeTypeElementAddition(),
                Element.GetChangeTypeElementDeletion(),
            ];
            Array.ForEach(changes, change =>
                UpdaterRegistry.AddTrigger(GetUpdaterId(), new ElementCategoryFilter(category), change)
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

    /// <summary>The members among the changed elements, those of changed types, and the hosts of changed rebar.</summary>
    private static IEnumerable<Element> Affected(Document document, List<Element> changed)
    {
        HashSet<ElementId> ids =
        [
            .. changed.Select(element => element is Rebar rebar ? rebar.GetHostId() : element.Id),
        ];
        return changed.Exists(element => element is ElementType)
            ? ModelReader
                .Candidates(document)
                .Where(member => ids.Contains(member.Id) || ids.Contains(member.GetTypeId()))
            : ids.Select(document.GetElement).OfType<Element>().Where(ModelReader.IsCandidate);
    }

    private void Update(Document document, HashSet<ElementId> added, IEnumerable<ElementId> modified)
    {
        List<Element> changed = [.. added.Concat(modified).Select(document.GetElement).OfType<Element>()];
        List<Element> toRead =
        [
            .. Affected(document, changed)
                .Where(element => added.Contains(element.Id) || ResultValues.Shown(element) is not null),
        ];
        if (LevelTable.Read(document).Count > 0)
        {
            // Forces estimated from the model depend on all of it. Once the results are marked, later edits read nothing.
            toRead =
            [
                .. ModelReader
                    .Candidates(document)
                    .Where(element =>
                        added.Contains(element.Id) || ResultValues.Shown(element) is not (null or Category.NotSurveyed)
                    )
                    .Union(toRead),
            ];
        }
        else if (changed.Exists(element => element is ProjectInfo or Level))
        {
            toRead.AddRange(MarkOtherSettings(document));
        }

        try
        {
            if (toRead.Count > 0)
            {
                MarkChanged(document, toRead, added);
            }
        }
        catch (RefusalException)
        {
            // The settings name no phase that exists, so nothing can be read to tell whether these results still hold.
            toRead.FindAll(element => ResultValues.Shown(element) is not null).ForEach(Mark);
        }
    }

    private void MarkChanged(Document document, List<Element> toRead, HashSet<ElementId> added)
    {
        using var unseen = new Work(language);
        var model = new ProjectReader(document, new()).Some(toRead.Select(element => element.UniqueId), unseen);
        foreach (var member in model.Members.Where(member => member.Link is null))
        {
            // Readings that were typed and copied before any command ran have no record that would give the copy away.
            if (added.Contains(member.Element.Id) && member is { Stored: null, Record.IsRated: true })
            {
                RecordFormat
                    .Write(member.Record.AsCopy(), member.Key)
                    .WriteTo(member.IsGrouped ? DataStorage.Create(document) : member.Element);
            }

            if (ResultValues.IsStale(member, model.Settings))
            {
                Mark(member.Element);
            }
        }
    }

    /// <summary>Marks the results that name other settings without reading their members, and returns those that name none.</summary>
    private List<Element> MarkOtherSettings(Document document)
    {
        var token = ResultValues.SettingsToken(SurveySettings.Typed(document));
        var differs = ModelReader
            .Candidates(document)
            .Where(element => ResultValues.Shown(element) is not (null or Category.NotSurveyed))
            .ToLookup(element => ResultValues.HasOtherSettings(element, token));
        foreach (var element in differs[true])
        {
            Mark(element);
        }

        return [.. differs[null]];
    }

    private void Mark(Element element)
    {
        var edit = MemberEdit.Showing(element, element.Name, ResultValues.OutOfDate(element, language));
        if ((Ownership.Obstacle(element.Document, element.Id) ?? edit.Obstacle()) is null)
        {
            edit.Apply(element.Document, language);
        }
    }
}
