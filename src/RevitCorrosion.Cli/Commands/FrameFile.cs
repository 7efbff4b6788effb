using System.Text.Json;
using RevitCorrosion.Core.Frames;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Cli.Commands;

/// <summary>Reads a frame's JSON. Every name must be known: a misspelt load or damage would otherwise pass as none.</summary>
internal sealed class FrameFile(string path)
{
    private const long LargestBytes = 50_000_000;

    private static readonly string[] FrameNames =
    [
        "nodes",
        "supports",
        "loads",
        "years",
        "segments",
        "humidity",
        "axial_strain",
        "members",
    ];
    private static readonly string[] MemberNames = ["from", "to", "hinges", "horizontal_load_kn_m", "left_hand_face"];

    private enum End
    {
        From,
        To,
    }

    public Frame Read()
    {
        using var document = Parse();
        var root = Object(document.RootElement, "$", FrameNames);
        var points = Object(Required(root, "$", "nodes"), "nodes");
        var supports = root.TryGetValue("supports", out var held) ? Object(held, "supports", points.Keys) : [];
        var loads = root.TryGetValue("loads", out var loaded) ? Object(loaded, "loads", points.Keys) : [];
        return new(
            [.. points.Select(point => Node(point.Key, point.Value, supports, loads))],
            [.. Items(Required(root, "$", "members"), "members").Select(Member)]
        )
        {
            Years = Number(root, "$", "years") ?? 0,
            Segments = Number(root, "$", "segments") switch
            {
                null => 4,
                >= 1 and <= Frame.MostSegments and var count when double.IsInteger(count) => (int)count,
                _ => throw Expected(
                    "segments",
                    Text.Of(
                        $"a whole number from 1 to {Frame.MostSegments}",
                        $"целое число от 1 до {Frame.MostSegments}"
                    )
                ),
            },
            Humidity = root.TryGetValue("humidity", out var humidity)
                ? OneOf<Humidity>(humidity, "humidity")
                : Humidity.Normal,
            AxialStrain =
                !root.TryGetValue("axial_strain", out var axial)
                || axial.ValueKind switch
                {
                    JsonValueKind.True => true,
                    JsonValueKind.False => false,
                    _ => throw Expected("axial_strain", new("true or false", "true или false")),
                },
        };
    }

    private static string Typed(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString() ?? "",
            JsonValueKind.Array => string.Join("; ", value.EnumerateArray().Select(Typed)),
            _ => value.GetRawText(),
        };

    private JsonDocument Parse()
    {
        if (new FileInfo(path) is not { Exists: true, Length: <= LargestBytes })
        {
            throw Refusal(
                null,
                File.Exists(path)
                    ? new("The file is over the limit of 50 MB.", "Файл больше допустимых 50 МБ.")
                    : new("The file does not exist.", "Файл не найден.")
            );
        }

        try
        {
            return JsonDocument.Parse(
                File.ReadAllText(path),
                new()
                {
                    AllowTrailingCommas = true,
                    CommentHandling = JsonCommentHandling.Skip,
                    AllowDuplicateProperties = false,
                }
            );
        }
        catch (JsonException fault)
        {
            var cause = fault.Message.Split(" LineNumber:")[0];
            throw new InputException(
                new(
                    Severity.Error,
                    "bad-frame",
                    Text.Of($"This is not valid JSON: {cause}", $"Ошибка в JSON: {cause}"),
                    new(path, null, (int?)fault.LineNumber + 1)
                ),
                fault
            );
        }
    }

    private FrameNode Node(
        string name,
        JsonElement point,
        Dictionary<string, JsonElement> supports,
        Dictionary<string, JsonElement> loads
    )
    {
        var (at, place) = (Items(point, $"nodes.{name}"), $"loads.{name}");
        var load = loads.TryGetValue(name, out var forces) ? Object(forces, place, ["fx_kn", "fy_kn", "m_knm"]) : [];
        return at.Count != 2
            ? throw Expected($"nodes.{name}", new("[x, y] in metres", "[x, y] в метрах"))
            : new(name, Number(at[0], $"nodes.{name}"), Number(at[1], $"nodes.{name}"))
            {
                Support = supports.TryGetValue(name, out var support)
                    ? OneOf<Support>(support, $"supports.{name}")
                    : Support.None,
                ForceXKn = Number(load, place, "fx_kn") ?? 0,
                ForceYKn = Number(load, place, "fy_kn") ?? 0,
                MomentKnm = Number(load, place, "m_knm") ?? 0,
            };
    }

    private FrameMember Member(JsonElement element, int index)
    {
        var place = $"members[{index}]";
        var values = Object(element, place, [.. MemberNames, .. Fields.Inputs.Select(field => field.Key)]);
        var cells = new List<Cell>();
        foreach (var (key, value) in values)
        {
            if (Fields.ByKey(key) is { } field)
            {
                // A JSON number is never written with a thousands separator, so it skips the guesswork that typed text needs.
                var isPlain =
                    field.Type == FieldType.Number
                    && value.ValueKind == JsonValueKind.Number
                    && value.GetDouble() >= field.Min
                    && value.GetDouble() <= field.Max;
                var read =
                    isPlain ? value.GetDouble()
                    : FieldText.TryParse(field, Typed(value), out var parsed, out var error) ? parsed
                    : throw Refusal($"{place}.{key}", error);
                cells.AddRange(read is null ? [] : [new Cell(field, read)]);
            }
        }

        var hinges = values.TryGetValue("hinges", out var ends)
            ? Items(ends, $"{place}.hinges").ConvertAll(end => OneOf<End>(end, $"{place}.hinges"))
            : [];
        return new(
            Typed(Required(values, place, "from")),
            Typed(Required(values, place, "to")),
            new SurveyRow(cells, new($"{path}, {place}", null, null))
        )
        {
            HingeAtFrom = hinges.Contains(End.From),
            HingeAtTo = hinges.Contains(End.To),
            HorizontalLoadKnM = Number(values, place, "horizontal_load_kn_m") ?? 0,
            LeftHandFace = values.TryGetValue("left_hand_face", out var face)
                ? OneOf<SectionFace>(face, $"{place}.left_hand_face")
                : SectionFace.Top,
        };
    }

    /// <summary>An object's values that are not null, in their order.</summary>
    private Dictionary<string, JsonElement> Object(
        JsonElement element,
        string place,
        IReadOnlyCollection<string>? known = null
    )
    {
        var values =
            element.ValueKind == JsonValueKind.Object
                ? element.EnumerateObject().ToList()
                : throw Expected(place, new("an object { … }", "объект { … }"));
        if (
            values.Select(value => value.Name).FirstOrDefault(name => known?.Contains(name) == false) is { } unknown
            && known is not null
        )
        {
            var likely = string.Join(
                ", ",
                known.OrderByDescending(name => name.AsSpan().CommonPrefixLength(unknown)).Take(8)
            );
            throw Refusal(
                place,
                Text.Of(
                    $"“{unknown}” is not known here: expected a name such as {likely}.",
                    $"«{unknown}» здесь не известно: ожидается имя, например {likely}."
                )
            );
        }

        return values
            .Where(value => value.Value.ValueKind != JsonValueKind.Null)
            .ToDictionary(value => value.Name, value => value.Value);
    }

    private List<JsonElement> Items(JsonElement element, string place) =>
        element.ValueKind == JsonValueKind.Array
            ? [.. element.EnumerateArray()]
            : throw Expected(place, new("a list [ … ]", "список [ … ]"));

    private JsonElement Required(Dictionary<string, JsonElement> values, string place, string name) =>
        values.TryGetValue(name, out var value)
            ? value
            : throw Refusal(place, Text.Of($"“{name}” is missing.", $"Не задано «{name}»."));

    private double? Number(Dictionary<string, JsonElement> values, string place, string name) =>
        values.TryGetValue(name, out var value) ? Number(value, place == "$" ? name : $"{place}.{name}") : null;

    private double Number(JsonElement value, string place) =>
        value.ValueKind == JsonValueKind.Number && double.IsFinite(value.GetDouble())
            ? value.GetDouble()
            : throw Expected(place, new("a number", "число"));

    private T OneOf<T>(JsonElement value, string place)
        where T : struct, Enum =>
        Enum.GetNames<T>().Contains(Typed(value), StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<T>(Typed(value), ignoreCase: true)
            : throw Expected(place, Text.Verbatim(string.Join(" | ", Enum.GetNames<T>()).ToLowerInvariant()));

    private InputException Expected(string place, Text what) =>
        Refusal(place, Text.Of($"expected {what}.", $"ожидается {what}."));

    private InputException Refusal(string? place, Text cause) =>
        new(
            new(
                Severity.Error,
                "bad-frame",
                place is null or "$" ? cause : Text.Of($"{place}: {cause}"),
                new(path, null, null)
            )
        );
}
