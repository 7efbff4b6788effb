using Autodesk.Revit.DB.ExtensibleStorage;

namespace RevitCorrosion.Addin.Storage;

/// <summary>
/// What the add-in keeps on an element, in extensible storage. Revit lets a released schema change in nothing, so it
/// has three fixed fields, and <see cref="Format"/> says how the lines are to be read.
/// </summary>
/// <param name="Owner">The id of the element that this was written for. A copy of the element carries it along, and so gives itself away.</param>
/// <param name="Lines">The content.</param>
/// <param name="Format">The version of the content.</param>
internal sealed record StoredData(string Owner, IReadOnlyList<string> Lines, int Format = StoredData.CurrentFormat)
{
    public const int CurrentFormat = 1;

    private static readonly Guid SchemaGuid = new("5b9d7c1e-64a3-4f08-8e52-c3a17d90b6f4");

    public static StoredData? Of(Element element) =>
        Schema.Lookup(SchemaGuid) is { } schema && element.GetEntity(schema) is { } entity && entity.IsValid()
            ? new(
                entity.Get<string>(nameof(Owner)),
                [.. entity.Get<IList<string>>(nameof(Lines))],
                entity.Get<int>(nameof(Format))
            )
            : null;

    /// <summary>The elements of a class that hold such data. Revit's own filter for that missed some before 2025.</summary>
    public static IEnumerable<(T Element, StoredData Data)> All<T>(Document document)
        where T : Element =>
        Schema.Lookup(SchemaGuid) is null
            ? []
            :
            [
                .. new FilteredElementCollector(document)
                    .OfClass(typeof(T))
                    .Cast<T>()
                    .Select(element => (Element: element, Data: Of(element)!))
                    .Where(each => each.Data is not null),
            ];

    public bool SameAs(StoredData? other) =>
        other is not null && Owner == other.Owner && Format == other.Format && Lines.SequenceEqual(other.Lines);

    public void WriteTo(Element element)
    {
        var entity = new Entity(Schema.Lookup(SchemaGuid) ?? CreateSchema());
        entity.Set(nameof(Format), Format);
        entity.Set(nameof(Owner), Owner);
        entity.Set<IList<string>>(nameof(Lines), [.. Lines]);
        element.SetEntity(entity);
    }

    private static Schema CreateSchema()
    {
        var builder = new SchemaBuilder(SchemaGuid);
        builder.SetSchemaName("RevitCorrosion");
        builder.SetReadAccessLevel(AccessLevel.Public);
        builder.SetWriteAccessLevel(AccessLevel.Public);
        builder.AddSimpleField(nameof(Format), typeof(int));
        builder.AddSimpleField(nameof(Owner), typeof(string));
        builder.AddArrayField(nameof(Lines), typeof(string));
        return builder.Finish();
    }
}
