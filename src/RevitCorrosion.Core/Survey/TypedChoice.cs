using System.Collections.Concurrent;

namespace RevitCorrosion.Core.Survey;

/// <summary>A field's choices by key, caption or alias, in either language.</summary>
internal static class TypedChoice
{
    // From the surest separator to the least sure: a caption may itself hold commas and spaces.
    private static readonly string[][] Separators =
    [
        [";", "\n", "|"],
        [",", "+", "/", " и ", " and "],
        [" "],
    ];
    private static readonly ConcurrentDictionary<Field, Dictionary<string, string>> Names = new();

    public static string? Read(Field field, string text) =>
        Names.GetOrAdd(field, Index).TryGetValue(Fold(text), out var key) ? key : null;

    public static string[]? ReadList(Field field, string text, out Text? error)
    {
        var keys = new List<string>();
        error = null;
        if (Read(field, text) is { } only)
        {
            return [only];
        }

        foreach (var part in Split(text, 0).Where(part => !FieldText.IsEmpty(part)))
        {
            if (!Collect(field, part, 1, keys))
            {
                error = FieldText.Unusable(field, part.Trim());
                return null;
            }
        }

        return keys.Count > 0 ? [.. keys.Distinct()] : null;
    }

    private static bool Collect(Field field, string text, int level, List<string> keys)
    {
        if (Read(field, text) is { } key)
        {
            keys.Add(key);
            return true;
        }

        return level < Separators.Length && Split(text, level).All(part => Collect(field, part, level + 1, keys));
    }

    private static string[] Split(string text, int level) =>
        text.Split(Separators[level], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>An item number such as 1.5 may be typed with a decimal comma.</summary>
    private static string Fold(string name) =>
        Lookalikes.Fold(name).Replace("-", "").Replace("_", "").Replace(',', '.').TrimEnd('.');

    private static Dictionary<string, string> Index(Field field) =>
        field
            .Choices.SelectMany(choice =>
                new[] { choice.Key, choice.Caption.In(Language.English), choice.Caption.In(Language.Russian) }
                    .Concat(choice.Aliases)
                    .Select(name => (Name: Fold(name), choice.Key))
            )
            .GroupBy(entry => entry.Name)
            .ToDictionary(group => group.Key, group => group.First().Key);
}
