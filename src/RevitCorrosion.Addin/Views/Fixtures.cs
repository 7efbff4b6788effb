using RevitCorrosion.Addin.Storage;

namespace RevitCorrosion.Addin.Views;

/// <summary>The add-in's own views and filters. They are known by a stored role, so renaming one or changing Revit's language duplicates nothing.</summary>
internal static class Fixtures
{
    /// <summary>By role. A user's duplicate of one carries the role too, but not the id, and stays the user's.</summary>
    public static Dictionary<string, T> All<T>(Document document)
        where T : Element =>
        StoredData
            .All<T>(document)
            .Where(each => each.Data.Owner == each.Element.UniqueId && each.Data.Lines.Count > 0)
            .GroupBy(each => Entry.Parse(each.Data.Lines[0])["role"] ?? "")
            .ToDictionary(same => same.Key, same => same.First().Element);

    public static T? Find<T>(Document document, string role)
        where T : Element => All<T>(document).TryGetValue(role, out var found) ? found : null;

    /// <summary>Finds a fixture whose role a clean-up tool has erased, by its name in either language and a trait of its own.</summary>
    public static T? Recover<T>(Document document, string role, Text name, Func<T, bool> isOurs)
        where T : Element
    {
        string[] names = [$"RC {name.In(Language.English)}", $"RC {name.In(Language.Russian)}"];
        var found = new FilteredElementCollector(document)
            .OfClass(typeof(T))
            .Cast<T>()
            .FirstOrDefault(element =>
                names.Contains(element.Name) && StoredData.Of(element) is null && isOurs(element)
            );
        return found is null || Host.Ownership.Obstacle(document, found.Id) is not null ? found : Adopt(found, role);
    }

    /// <summary>What a fixture remembers besides its role.</summary>
    public static string? Cell(Element fixture, string key) => Line(fixture)[key];

    public static void SetCell(Element fixture, string key, string? value)
    {
        if (Cell(fixture, key) != value)
        {
            new StoredData(fixture.UniqueId, [Line(fixture).With(key, value).ToString()]).WriteTo(fixture);
        }
    }

    public static T Adopt<T>(T element, string role)
        where T : Element
    {
        new StoredData(element.UniqueId, [Entry.Empty.With("role", role).ToString()]).WriteTo(element);
        return element;
    }

    /// <summary>Names a new view and frees it of the template that its type may have given it.</summary>
    public static T AdoptView<T>(T view, string role, string name)
        where T : View
    {
        HashSet<string> taken =
        [
            .. new FilteredElementCollector(view.Document).OfClass(typeof(View)).Select(other => other.Name),
        ];
        view.Name = FreeName(name, candidate => !taken.Contains(candidate));
        view.ViewTemplateId = ElementId.InvalidElementId;
        view.Document.Regenerate();
        return Adopt(view, role);
    }

    public static string FreeName(string name, Func<string, bool> isFree) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(number => number == 1 ? $"RC {name}" : FormattableString.Invariant($"RC {name} ({number})"))
            .First(isFree);

    /// <summary>The project's default type, else any that suits.</summary>
    public static T? DefaultType<T>(Document document, ElementTypeGroup group, Func<T, bool>? suits = null)
        where T : ElementType =>
        document.GetElement(document.GetDefaultElementTypeId(group)) as T
        ?? new FilteredElementCollector(document).OfClass(typeof(T)).Cast<T>().FirstOrDefault(suits ?? (_ => true));

    /// <summary>Its name differs between languages and releases.</summary>
    public static ElementId SolidFill(Document document) =>
        new FilteredElementCollector(document)
            .OfClass(typeof(FillPatternElement))
            .Cast<FillPatternElement>()
            .First(element => element.GetFillPattern() is { IsSolidFill: true, Target: FillPatternTarget.Drafting })
            .Id;

    public static Color ToRevit(this Rgb colour) => new(colour.Red, colour.Green, colour.Blue);

    private static Entry Line(Element fixture) =>
        StoredData.Of(fixture) is { Lines: [var line, ..] } ? Entry.Parse(line) : Entry.Empty;
}
