namespace Autodesk.Revit.DB.ExtensibleStorage;

public enum AccessLevel
{
    Public = 1,
    Vendor = 2,
}

/// <summary>Schemas belong to the Revit session, not to a document, and none can be defined twice.</summary>
public class Schema
{
    internal Schema(Guid guid) => GUID = guid;

    public Guid GUID { get; }

    public string SchemaName { get; internal set; }

    public AccessLevel ReadAccessLevel { get; internal set; }

    public AccessLevel WriteAccessLevel { get; internal set; }

    internal static Dictionary<Guid, Schema> Known { get; } = [];

    internal SortedDictionary<string, Type> Fields { get; } = new(StringComparer.Ordinal);

    public static Schema Lookup(Guid guid) => Known.TryGetValue(guid, out var schema) ? schema : null;
}

public class FieldBuilder
{
    internal FieldBuilder() { }
}

public class SchemaBuilder(Guid guid)
{
    private readonly Schema schema = new(guid);

    public SchemaBuilder SetSchemaName(string name) => With(() => schema.SchemaName = name);

    public SchemaBuilder SetReadAccessLevel(AccessLevel readAccessLevel) =>
        With(() => schema.ReadAccessLevel = readAccessLevel);

    public SchemaBuilder SetWriteAccessLevel(AccessLevel writeAccessLevel) =>
        With(() => schema.WriteAccessLevel = writeAccessLevel);

    public FieldBuilder AddSimpleField(string fieldName, Type fieldType)
    {
        schema.Fields.Add(fieldName, fieldType);
        return new();
    }

    public FieldBuilder AddArrayField(string fieldName, Type fieldType) =>
        AddSimpleField(fieldName, typeof(IList<>).MakeGenericType(fieldType));

    public Schema Finish() =>
        Schema.Known[schema.GUID] =
            Schema.Known.ContainsKey(schema.GUID) || schema.SchemaName is null
                ? throw new RevitInvalidOperationException("The schema exists already, or has no name.")
                : schema;

    private SchemaBuilder With(Action set)
    {
        set();
        return this;
    }
}

public class Entity
{
    private SortedDictionary<string, object> values = new(StringComparer.Ordinal);

    public Entity() { }

    public Entity(Schema schema) => Schema = schema;

    public Schema Schema { get; }

    public bool IsValid() => Schema is not null;

    public FieldType Get<FieldType>(string fieldName) => (FieldType)Detached(values[Checked<FieldType>(fieldName)]);

    public void Set<FieldType>(string fieldName, FieldType value) =>
        values[Checked<FieldType>(fieldName)] = Detached(value)
            ?? throw new RevitArgumentException("The value is null.");

    public override string ToString() =>
        string.Join("|", values.Values.Select(value => value is IList<string> lines ? string.Join("¶", lines) : value));

    internal Entity Copy() => new(Schema) { values = new(values, StringComparer.Ordinal) };

    private static object Detached(object value) => value is IList<string> list ? list.ToList() : value;

    /// <summary>The type must be exactly the field's: IList for an array.</summary>
    private string Checked<T>(string name) =>
        Schema.Fields[name] == typeof(T)
            ? name
            : throw new RevitInvalidOperationException("The requested type does not match the field type.");
}

public class DataStorage : Element
{
    private DataStorage() { }

    public static DataStorage Create(Document doc) => doc.Add(new DataStorage());
}
