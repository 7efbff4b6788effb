using System.Collections;

namespace Autodesk.Revit.DB;

public enum ElementOnPhaseStatus
{
    None = 0,
    Past = 1,
    Existing = 2,
    Demolished = 3,
    New = 4,
    Temporary = 5,
    Future = 6,
}

public class Phase : Element
{
    internal Phase() { }

    internal static ElementOnPhaseStatus StatusOf(Element element, ElementId phase)
    {
        var order = element.Document.Phases.Items.ConvertAll(each => each.Id);
        var (now, created, demolished) = (
            order.IndexOf(phase),
            order.IndexOf(element.CreatedPhaseId),
            order.IndexOf(element.DemolishedPhaseId)
        );
        return true switch
        {
            _ when now < 0 => throw new RevitArgumentException("The id is not a phase's."),
            _ when element.Document.Has(Defect.PhasesAreIgnored) => ElementOnPhaseStatus.New,
            _ when created < 0 => ElementOnPhaseStatus.None,
            _ when created > now => ElementOnPhaseStatus.Future,
            _ when demolished == now => created == now
                ? ElementOnPhaseStatus.Temporary
                : ElementOnPhaseStatus.Demolished,
            _ when demolished >= 0 && demolished < now => ElementOnPhaseStatus.Past,
            _ => created == now ? ElementOnPhaseStatus.New : ElementOnPhaseStatus.Existing,
        };
    }
}

public class PhaseArray : APIObject, IEnumerable
{
    internal List<Phase> Items { get; } = [];

    public IEnumerator GetEnumerator() => Items.GetEnumerator();
}

public class ElementPhaseStatusFilter(ElementId phaseId, ElementOnPhaseStatus phaseStatus)
    : ElementFilter(element => element.GetPhaseStatus(phaseId) == phaseStatus);

public class RevitLinkType : ElementType
{
    internal RevitLinkType() { }

    internal Dictionary<ElementId, ElementId> PhaseMap { get; } = [];

    public IDictionary<ElementId, ElementId> GetPhaseMap() => PhaseMap;
}
