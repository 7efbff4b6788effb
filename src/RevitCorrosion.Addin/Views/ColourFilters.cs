using RevitCorrosion.Addin.Host;
using RevitCorrosion.Addin.Parameters;

namespace RevitCorrosion.Addin.Views;

/// <summary>Colours views with filters alone, so that removing them leaves exactly what the user had.</summary>
internal sealed class ColourFilters(Session session)
{
    private const string UnwrittenRole = "unwritten";

    private static readonly Text UnwrittenName = new("not updated", "не обновлено");

    private readonly Document document = session.Document;
    private readonly Dictionary<string, ParameterFilterElement> filters = Fixtures.All<ParameterFilterElement>(
        session.Document
    );
    private SelectionFilterElement? unwritten = Fixtures.Find<SelectionFilterElement>(session.Document, UnwrittenRole);

    /// <summary>Why the view's filters cannot be changed; null if they can.</summary>
    public static Text? Obstacle(View view) =>
        !view.AreGraphicsOverridesAllowed()
        || view.ViewType is ViewType.DrawingSheet or ViewType.DraftingView or ViewType.Legend
            ? Text.Of(
                $"“{view.Name}” does not show the model. Open a plan, a section or a 3D view.",
                $"«{view.Name}» не показывает модель. Откройте план, разрез или 3D-вид."
            )
        : view.Document.GetElement(view.ViewTemplateId) is View template
        && !template.GetNonControlledTemplateParameterIds().Contains(new(BuiltInParameter.VIS_GRAPHICS_FILTERS))
            ? Text.Of(
                $"The view template “{template.Name}” controls the filters of “{view.Name}”. Untick V/G Overrides Filters in the template, or remove it from the view.",
                $"Фильтрами вида «{view.Name}» управляет шаблон «{template.Name}». Снимите в шаблоне флажок переопределения фильтров или отключите шаблон от вида."
            )
        : Ownership.Obstacle(view.Document, view.Id) is { } reason
            ? Text.Of(
                $"The view “{view.Name}” cannot be changed: {reason}.",
                $"Вид «{view.Name}» нельзя изменить: {reason}."
            )
        : null;

    public static OverrideGraphicSettings Paint(Rgb colour, ElementId solid) =>
        new OverrideGraphicSettings()
            .SetSurfaceForegroundPatternId(solid)
            .SetSurfaceForegroundPatternColor(colour.ToRevit())
            .SetCutForegroundPatternId(solid)
            .SetCutForegroundPatternColor(colour.ToRevit())
            .SetProjectionLineColor(
                new((byte)(colour.Red * 0.7), (byte)(colour.Green * 0.7), (byte)(colour.Blue * 0.7))
            );

    public static IEnumerable<ElementId> MarkedUnwritten(Document document) =>
        Fixtures.Find<SelectionFilterElement>(document, UnwrittenRole)?.GetElementIds() ?? [];

    /// <summary>Shows as out of date the members whose own parameters could not be changed, and may still say "green".</summary>
    public void MarkUnwritten(IReadOnlyList<ElementId> members)
    {
        if (
            unwritten is null
                ? members.Count == 0
                : new HashSet<ElementId>(unwritten.GetElementIds()).SetEquals(members)
        )
        {
            return;
        }

        if (Ownership.Obstacle(document, Unwritten().Id) is { } reason)
        {
            session.Notices.Add(
                Text.Of(
                    $"Skipped members may keep their old colour: the filter “{Unwritten().Name}” cannot be changed ({reason}).",
                    $"Пропущенные элементы могут сохранить прежний цвет: фильтр «{Unwritten().Name}» нельзя изменить ({reason})."
                )
            );
            return;
        }

        Unwritten().SetElementIds([.. members]);
    }

    /// <summary>Puts a scale's filters ahead of the user's, since the first filter that matches gives the colour.</summary>
    public void Apply(View view, ColourScale scale)
    {
        List<(ElementId Id, Rgb Colour)> wanted =
        [
            (Unwritten().Id, ColourScale.OutOfDate.Colour),
            .. scale.Bands.Select(band => (FilterFor(band).Id, band.Colour)),
        ];
        var theirs = view.GetOrderedFilters().Except(Ours()).ToList();
        if (
            view.GetOrderedFilters().SequenceEqual(wanted.Select(each => each.Id).Concat(theirs))
            && wanted.TrueForAll(each => Shows(view, each.Id, each.Colour))
        )
        {
            return;
        }

        var saved = theirs.ConvertAll(id =>
            (
                Id: id,
                Look: view.GetFilterOverrides(id),
                Visible: view.GetFilterVisibility(id),
                Enabled: view.GetIsFilterEnabled(id)
            )
        );
        foreach (var id in view.GetFilters())
        {
            view.RemoveFilter(id);
        }

        var solid = Fixtures.SolidFill(document);
        foreach (
            var (id, look, visible, enabled) in wanted
                .Select(each => (each.Id, Paint(each.Colour, solid), true, true))
                .Concat(saved)
        )
        {
            view.AddFilter(id);
            view.SetFilterOverrides(id, look);
            view.SetFilterVisibility(id, visible);
            view.SetIsFilterEnabled(id, enabled);
        }
    }

    public bool IsOn(View view) => view.AreGraphicsOverridesAllowed() && view.GetFilters().Intersect(Ours()).Any();

    public void Clear(View view)
    {
        foreach (var id in view.GetFilters().Intersect(Ours()).ToList())
        {
            view.RemoveFilter(id);
        }
    }

    private static bool Shows(View view, ElementId filter, Rgb colour) =>
        view.GetIsFilterEnabled(filter)
        && view.GetFilterOverrides(filter).SurfaceForegroundPatternColor is { IsValid: true } shown
        && new Rgb(shown.Red, shown.Green, shown.Blue) == colour;

    private IEnumerable<ElementId> Ours() =>
        filters.Values.Append<Element?>(unwritten).OfType<Element>().Select(filter => filter.Id);

    private string FreeName(Text label) =>
        Fixtures.FreeName(label.In(session.Language), name => FilterElement.IsNameUnique(document, name));

    private SelectionFilterElement Unwritten() =>
        unwritten ??= Fixtures.Recover<SelectionFilterElement>(document, UnwrittenRole, UnwrittenName, _ => true)
            ?? Fixtures.Adopt(SelectionFilterElement.Create(document, FreeName(UnwrittenName)), UnwrittenRole);

    private ParameterFilterElement FilterFor(Band band)
    {
        var parameter = ParameterBinder.IdOf(document, band.Parameter);
        ElementParameterFilter Rule() =>
            new(
                band.Parameter == MemberParameters.State
                    ? ParameterFilterRuleFactory.CreateContainsRule(parameter, band.Token)
                    : ParameterFilterRuleFactory.CreateBeginsWithRule(parameter, band.Token)
            );
        if (!filters.TryGetValue(band.Role, out var filter))
        {
            filters[band.Role] = filter = Fixtures.Recover<ParameterFilterElement>(
                document,
                band.Role,
                band.Label,
                old => old.GetElementFilterParameters().Contains(parameter)
            )
                ?? Fixtures.Adopt(
                    ParameterFilterElement.Create(
                        document,
                        FreeName(band.Label),
                        [.. MemberParameters.Categories.Select(category => new ElementId(category))],
                        Rule()
                    ),
                    band.Role
                );
        }
        else if (!filter.GetElementFilterParameters().Contains(parameter))
        {
            // A filter that has lost its rule would paint every member.
            filter.SetElementFilter(Rule());
        }

        return filter;
    }
}
