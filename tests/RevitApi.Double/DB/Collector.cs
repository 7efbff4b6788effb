using System.Collections;

namespace Autodesk.Revit.DB;

public class FilteredElementCollector : IEnumerable<Element>
{
    private IEnumerable<Element> found;
    private bool isFiltered;

    public FilteredElementCollector(Document document)
    {
        RevitThread.Check();
        found = document.Elements;
    }

    public FilteredElementCollector(Document document, ElementId viewId)
        : this(document) =>
        found = IsViewValidForElementIteration(document, viewId)
            ? found.Where(element => !element.IsHidden((View)document.GetElement(viewId)))
            : throw new RevitArgumentException("The view is not valid for element iteration.");

    public FilteredElementCollector(Document document, ICollection<ElementId> elementIds)
        : this(document) =>
        found =
            elementIds.Count > 0
                ? elementIds.Select(document.GetElement)
                : throw new RevitArgumentException("The set of ids is empty.");

    public static bool IsViewValidForElementIteration(Document document, ElementId viewId) =>
        document.GetElement(viewId) is View { IsTemplate: false, ViewType: not ViewType.ProjectBrowser };

    public FilteredElementCollector OfClass(Type type) => Keep(type.IsInstanceOfType);

    public FilteredElementCollector WherePasses(ElementFilter filter) => Keep(filter.Passes);

    public FilteredElementCollector WhereElementIsNotElementType() => Keep(element => element is not ElementType);

    public ElementId FirstElementId() => this.FirstOrDefault()?.Id ?? ElementId.InvalidElementId;

    public ICollection<ElementId> ToElementIds() => [.. this.Select(element => element.Id)];

    public IEnumerator<Element> GetEnumerator() =>
        isFiltered
            ? found.GetEnumerator()
            : throw new RevitInvalidOperationException("The collector does not have a filter applied.");

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private FilteredElementCollector Keep(Func<Element, bool> test)
    {
        (found, isFiltered) = (found.Where(test), true);
        return this;
    }
}

public class ElementFilter
{
    internal ElementFilter(Func<Element, bool> passes) => Passes = passes;

    internal Func<Element, bool> Passes { get; }

    public bool PassesFilter(Element element) => Passes(element);
}

public class ElementCategoryFilter(BuiltInCategory category)
    : ElementFilter(element => element.Category?.Id == new ElementId(category));

public class ElementMulticategoryFilter(ICollection<BuiltInCategory> categories)
    : ElementFilter(element => categories.Any(category => element.Category?.Id == new ElementId(category)));

public class ElementParameterFilter(FilterRule filterRule) : ElementFilter(filterRule.Passes)
{
    internal FilterRule Rule => filterRule;

    public override string ToString() => $"{Rule.Parameter} {Rule.Value}";
}

public class FilterRule
{
    internal FilterRule(ElementId parameter, string value, Func<string, bool> test) =>
        (Parameter, Value, Passes) = (parameter, value, element =>
            element.Document.GetElement(parameter) is SharedParameterElement shared
            && element.get_Parameter(shared.GuidValue)?.AsString() is { } text
            && test(text)
            && !element.Document.Has(Defect.FiltersPassNothing)
        );

    internal ElementId Parameter { get; }

    internal string Value { get; }

    internal Func<Element, bool> Passes { get; }
}

/// <summary>Revit's text rules ignore case.</summary>
public static class ParameterFilterRuleFactory
{
    public static FilterRule CreateBeginsWithRule(ElementId parameter, string value) =>
        new(parameter, value, text => text.StartsWith(value, StringComparison.OrdinalIgnoreCase));

    public static FilterRule CreateContainsRule(ElementId parameter, string value) =>
        new(parameter, value, text => text.IndexOf(value, StringComparison.OrdinalIgnoreCase) >= 0);
}
