namespace Autodesk.Revit.DB;

public enum FillPatternTarget
{
    Drafting = 0,
    Model = 1,
}

public class Color : APIObject
{
    private readonly byte[] channels;

    public Color(byte red, byte green, byte blue) => channels = [red, green, blue];

    internal Color() { }

    public bool IsValid => channels is not null;

    public byte Red => Channel(0);

    public byte Green => Channel(1);

    public byte Blue => Channel(2);

    public override string ToString() => IsValid ? $"#{Red:X2}{Green:X2}{Blue:X2}" : "none";

    private byte Channel(int index) =>
        IsValid ? channels[index] : throw new RevitInvalidOperationException("The color represents an invalid value.");
}

public class OverrideGraphicSettings
{
    private readonly SortedDictionary<string, object> values = new(StringComparer.Ordinal);

    public Color SurfaceForegroundPatternColor =>
        values.TryGetValue("surface colour", out var colour) ? (Color)colour : new();

    internal ElementId SurfacePattern =>
        values.TryGetValue("surface pattern", out var pattern) ? (ElementId)pattern : ElementId.InvalidElementId;

    public OverrideGraphicSettings SetSurfaceForegroundPatternId(ElementId fillPatternId) =>
        Set("surface pattern", fillPatternId);

    public OverrideGraphicSettings SetSurfaceForegroundPatternColor(Color color) => Set("surface colour", color);

    public OverrideGraphicSettings SetCutForegroundPatternId(ElementId fillPatternId) =>
        Set("cut pattern", fillPatternId);

    public OverrideGraphicSettings SetCutForegroundPatternColor(Color color) => Set("cut colour", color);

    public OverrideGraphicSettings SetProjectionLineColor(Color color) => Set("line colour", color);

    public OverrideGraphicSettings SetHalftone(bool halftone) => Set("halftone", halftone);

    public OverrideGraphicSettings SetSurfaceTransparency(int transparency) =>
        Set(
            "transparency",
            transparency is >= 0 and <= 100
                ? transparency
                : throw new RevitArgumentException("Transparency is 0 to 100.")
        );

    public override string ToString() => string.Join(",", values);

    internal OverrideGraphicSettings Copy() =>
        values.Aggregate(new OverrideGraphicSettings(), (copy, each) => copy.Set(each.Key, each.Value));

    private OverrideGraphicSettings Set(string what, object value)
    {
        values[what] = value;
        return this;
    }
}

public class FillPattern
{
    public bool IsSolidFill { get; internal init; }

    public FillPatternTarget Target { get; set; }
}

public class FillPatternElement : Element
{
    private readonly FillPattern pattern;

    internal FillPatternElement(FillPattern pattern) => this.pattern = pattern;

    public FillPattern GetFillPattern() => pattern;
}

public abstract class FilterElement : Element
{
    internal FilterElement() { }

    public static bool IsNameUnique(Document aDocument, string name) =>
        !aDocument.Elements.Any(element => element is FilterElement && element.Name == name);

    internal abstract bool Passes(Element element);
}

public class ParameterFilterElement : FilterElement
{
    private readonly List<ElementId> categories;

    private ParameterFilterElement(ICollection<ElementId> categories) => this.categories = [.. categories];

    /// <summary>Null once the user has deleted it, after which the filter takes all of its categories.</summary>
    private ElementParameterFilter Rule => Get<ElementParameterFilter>(nameof(Rule));

    public static ParameterFilterElement Create(
        Document aDocument,
        string name,
        ICollection<ElementId> categories,
        ElementFilter elementFilter
    )
    {
        var filter = aDocument.Add(new ParameterFilterElement(categories));
        filter.Name = name;
        filter.SetElementFilter(elementFilter);
        return filter;
    }

    public ISet<ElementId> GetElementFilterParameters() =>
        new HashSet<ElementId>(Rule is null ? [] : [Rule.Rule.Parameter]);

    public ElementFilter GetElementFilter() => Rule;

    public void ClearRules() => Change(nameof(Rule), null);

    public bool SetElementFilter(ElementFilter elementFilter)
    {
        var bound = (
            Document.GetElement(((ElementParameterFilter)elementFilter).Rule.Parameter) as SharedParameterElement
        )
            ?.Effective?.Categories.Cast<Category>()
            .Select(category => category.Id)
            ?? [];
        Change(
            nameof(Rule),
            categories.Except(bound).Any()
                ? throw new RevitArgumentException(
                    "One of the rules refers to a parameter that does not apply to this filter's categories."
                )
                : elementFilter
        );
        return true;
    }

    internal override bool Passes(Element element) =>
        categories.Contains(element.Category.Id) && Rule?.Passes(element) != false;
}

public class SelectionFilterElement : FilterElement
{
    private SelectionFilterElement() { }

    public static SelectionFilterElement Create(Document document, string name)
    {
        var filter = document.Add(new SelectionFilterElement());
        filter.Name = name;
        return filter;
    }

    public ICollection<ElementId> GetElementIds() => [.. Get<ElementId[]>("Members") ?? []];

    public void SetElementIds(ICollection<ElementId> ids) => Change("Members", ids.ToArray());

    internal override bool Passes(Element element) => GetElementIds().Contains(element.Id);
}

public class FilledRegionType : ElementType
{
    internal FilledRegionType() { }

    public ElementId ForegroundPatternId
    {
        get => Get<ElementId>(nameof(ForegroundPatternId));
        set => Change(nameof(ForegroundPatternId), value);
    }

    public Color ForegroundPatternColor
    {
        get => Get<Color>(nameof(ForegroundPatternColor));
        set => Change(nameof(ForegroundPatternColor), value);
    }
}

public class FilledRegion : Element
{
    private FilledRegion() { }

    public static FilledRegion Create(
        Document document,
        ElementId typeId,
        ElementId viewId,
        IList<CurveLoop> boundaries
    ) => document.Add(new FilledRegion { TypeId = typeId });
}

public class TextNoteType : ElementType
{
    internal TextNoteType() { }
}

public class TextNote : Element
{
    private TextNote() { }

    internal string Words { get; private init; }

    public static TextNote Create(Document document, ElementId viewId, XYZ position, string text, ElementId typeId) =>
        document.Add(new TextNote { TypeId = typeId, Words = text });
}
