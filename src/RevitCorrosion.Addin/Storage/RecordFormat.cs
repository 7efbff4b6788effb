using System.Globalization;

namespace RevitCorrosion.Addin.Storage;

/// <summary>Format 1 of a member's stored survey: a line for each entry, led by its kind. See docs/stored-data.md.</summary>
internal static class RecordFormat
{
    public static StoredData Write(SurveyRecord record, string owner)
    {
        Entry about = new([
            (
                "doubt",
                record.Doubt switch
                {
                    Doubt.Copied => "copied",
                    Doubt.Group => "group",
                    _ => null,
                }
            ),
            ("length_m", record.SurveyedLength is { } length ? FieldText.Format(length) : null),
            ("folder", record.Folder),
            ("zeroed", record.Zeroed.Count > 0 ? string.Join(" ", record.Zeroed) : null),
            ("frames", record.Frame.Stamps.Count > 0 ? string.Join(" ", record.Frame.Stamps) : null),
            ("skipped", record.SkippedImports.Count > 0 ? string.Join(" ", record.SkippedImports) : null),
        ]);
        (string Kind, Entry Entry)[] lines =
        [
            ("about", about),
            ("seen", record.Seen),
            ("current", record.Current),
            .. record.Rows.Select(row => ("row", row)),
            .. record.Rejected.Select(each =>
                ("rejected", Words(each.Reason).Over(each.Row).With("!file", each.File).With("!unread", each.Unread))
            ),
            .. record.Frame.Spots.Select(row => ("predicted", row)),
            .. record.Frame.Notes.Select(note => ("assumed", Words(note))),
            .. record.Replaced.Select(row => ("replaced", row)),
        ];
        return new(owner, [.. lines.Where(line => !line.Entry.IsEmpty).Select(line => $"{line.Kind}\t{line.Entry}")]);
    }

    /// <summary>Null when the data is damaged or comes from a later release; it must then be left as it is.</summary>
    public static SurveyRecord? Read(StoredData? data)
    {
        try
        {
            return data is null ? new()
                : data.Format == StoredData.CurrentFormat ? data.Lines.Aggregate(new SurveyRecord(), WithLine)
                : null;
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            return null;
        }
    }

    private static Entry Words(Text text) =>
        new([("!en", text.In(Language.English)), ("!ru", text.In(Language.Russian))]);

    private static Text Words(Entry entry) => new(entry["!en"] ?? "", entry["!ru"] ?? "");

    private static SurveyRecord WithLine(SurveyRecord record, string line)
    {
        var kind = line.Split('\t')[0];
        var entry = Entry.Parse(line.Substring(kind.Length));
        return kind switch
        {
            "about" => record with
            {
                Doubt = entry["doubt"] switch
                {
                    null => Doubt.None,
                    "group" => Doubt.Group,
                    _ => Doubt.Copied,
                },
                SurveyedLength = entry["length_m"] is { } length
                    ? double.Parse(length, CultureInfo.InvariantCulture)
                    : null,
                Folder = entry["folder"],
                Zeroed = entry["zeroed"]?.Split(' ') ?? [],
                SkippedImports = entry["skipped"]?.Split(' ') ?? [],
                Frame = record.Frame with { Stamps = entry["frames"]?.Split(' ') ?? [] },
            },
            "seen" => record with { Seen = entry },
            "current" => record with { Current = entry },
            "row" => record with { Rows = [.. record.Rows, entry] },
            "rejected" => record with
            {
                Rejected =
                [
                    .. record.Rejected,
                    new(
                        new(entry.Cells.Where(cell => cell.Key[0] != '!')),
                        entry["!file"],
                        Words(entry),
                        entry["!unread"]
                    ),
                ],
            },
            "predicted" => record with { Frame = record.Frame with { Spots = [.. record.Frame.Spots, entry] } },
            "assumed" => record with { Frame = record.Frame with { Notes = [.. record.Frame.Notes, Words(entry)] } },
            "replaced" => record with { Replaced = [.. record.Replaced, entry] },
            _ => throw new FormatException($"A stored line is of the unknown kind {kind}."),
        };
    }
}
