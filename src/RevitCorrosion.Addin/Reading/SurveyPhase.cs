using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;

namespace RevitCorrosion.Addin.Reading;

/// <summary>The state of a document that the survey saw: one phase, and the primary design options.</summary>
internal sealed class SurveyPhase
{
    private readonly Lazy<Phase?> phase;

    private SurveyPhase(Func<Phase?> find) => phase = new(find);

    /// <summary>Null in a document without phased members.</summary>
    public string? Name => phase.Value?.Name;

    public static IEnumerable<Phase> AllIn(Document document) => document.Phases.Cast<Phase>();

    /// <summary>The phase that the settings name, else the first in which anything is built.</summary>
    public static SurveyPhase Of(Document project) => new(() => Chosen(project) ?? FirstBuilt(project));

    /// <summary>A link follows a chosen phase through its phase mapping.</summary>
    public static SurveyPhase Of(RevitLinkInstance link, Document linked) =>
        new(() =>
            Chosen(link.Document) is { } chosen
            && link.Document.GetElement(link.GetTypeId()) is RevitLinkType type
            && type.GetPhaseMap().TryGetValue(chosen.Id, out var mapped)
                ? linked.GetElement(mapped) as Phase
                : FirstBuilt(linked)
        );

    /// <summary>Whether the element stands in this phase. One that is demolished later does.</summary>
    public bool Counts(Element element)
    {
        if (element.DesignOption is { IsPrimary: false })
        {
            return false;
        }

        var status = phase.Value is { } known ? element.GetPhaseStatus(known.Id) : ElementOnPhaseStatus.None;
        return status == ElementOnPhaseStatus.None
            ? element.DemolishedPhaseId == ElementId.InvalidElementId
            : status is ElementOnPhaseStatus.New or ElementOnPhaseStatus.Existing;
    }

    private static Phase? Chosen(Document project)
    {
        if (ModelSettings.Phase.Read(project.ProjectInformation) is not { } name)
        {
            return null;
        }

        return AllIn(project).FirstOrDefault(each => string.Equals(each.Name, name, StringComparison.OrdinalIgnoreCase))
            ?? throw new RefusalException(
                NoSuchPhase(name, string.Join("; ", AllIn(project).Select(each => each.Name)))
            );
    }

    private static Phase? FirstBuilt(Document document) =>
        AllIn(document)
            .FirstOrDefault(each =>
                ModelReader
                    .Filtered(new(document))
                    .WherePasses(new ElementPhaseStatusFilter(each.Id, ElementOnPhaseStatus.New))
                    .FirstElementId() != ElementId.InvalidElementId
            );

    private static Text NoSuchPhase(string name, string phases) =>
        Text.Of(
            $"The project has no phase “{name}”. Correct “RC {ModelSettings.Phase.Caption}” under Manage > Project Information: {phases}.",
            $"В проекте нет стадии «{name}». Исправьте «RC {ModelSettings.Phase.Caption}» в окне «Управление > Сведения о проекте»: {phases}."
        );
}
