namespace RevitCorrosion.Core.Survey;

/// <summary>The field catalogue. Each group is declared in a file of its own; a key, once released, never changes.</summary>
public static partial class Fields
{
    // Runs after the initialisers of every part, in whatever order the compiler put them.
    static Fields()
    {
        All = [.. Declared.List.OrderBy(field => field.Group)];
        Inputs = [.. All.Where(field => field.Group != FieldGroup.Result)];
        Keys = All.ToDictionary(field => field.Key, StringComparer.OrdinalIgnoreCase);
    }

    public static IReadOnlyList<Field> All { get; }

    /// <summary>Every field but the results.</summary>
    public static IReadOnlyList<Field> Inputs { get; }

    private static Dictionary<string, Field> Keys { get; }

    public static Field? ByKey(string key) => Keys.TryGetValue(key, out var field) ? field : null;

    private static Field Declare(Field field)
    {
        Declared.List.Add(field);
        return field;
    }

    private static Field Number(
        string key,
        FieldGroup group,
        Unit unit,
        double min,
        double max,
        Text caption,
        Text help,
        string[]? aliases = null,
        bool advanced = false,
        bool damage = false,
        FieldType type = FieldType.Number
    ) =>
        Declare(
            new(key, group, type, caption, help)
            {
                Unit = unit,
                Min = min,
                Max = max,
                Aliases = aliases ?? [],
                IsAdvanced = advanced,
                IsDamageReading = damage,
            }
        );

    private static Field Words(
        string key,
        FieldGroup group,
        Text caption,
        Text help,
        string[]? aliases = null,
        bool advanced = false,
        bool damage = false,
        FieldType type = FieldType.Text
    ) =>
        Declare(
            new(key, group, type, caption, help)
            {
                Aliases = aliases ?? [],
                IsAdvanced = advanced,
                IsDamageReading = damage,
            }
        );

    private static Field OneOf(
        string key,
        FieldGroup group,
        Choice[] choices,
        Text caption,
        Text help,
        string[]? aliases = null,
        bool advanced = false,
        bool damage = false,
        FieldType type = FieldType.Choice
    ) =>
        Declare(
            new(key, group, type, caption, help)
            {
                Choices = choices,
                Aliases = aliases ?? [],
                IsAdvanced = advanced,
                IsDamageReading = damage,
            }
        );

    private static class Declared
    {
        public static readonly List<Field> List = [];
    }
}
