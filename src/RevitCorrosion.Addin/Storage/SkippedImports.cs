using Autodesk.Revit.DB.ExtensibleStorage;

namespace RevitCorrosion.Addin.Storage;

/// <summary>
/// Imported rows whose members could not be written, such as a colleague's. They are kept on an element of their own, and join
/// each member's record as rejected rows, so that it cannot pass on its old data.
/// </summary>
internal sealed class SkippedImports(IEnumerable<(DataStorage Element, StoredData Data)> stored)
{
    public const string Owner = "skipped-import";

    private readonly ILookup<string, (string Import, StoredData Row)> byMember = stored
        .SelectMany(each =>
            each.Data.Lines.Select(line => line.Split(['\t'], 2))
                .Select(parts =>
                    (
                        Member: parts[0],
                        Import: each.Element.UniqueId,
                        Row: each.Data with
                        {
                            Lines = [parts[parts.Length - 1]],
                        }
                    )
                )
        )
        .ToLookup(each => each.Member, each => (each.Import, each.Row));

    public static void Keep(Document document, string file, IEnumerable<(string Member, List<Entry> Rows)> skipped)
    {
        var reason = Text.Of(
            $"{file} has rows for this member, which could not be written at the time. Import the file again.",
            $"В файле {file} есть строки этого элемента, но записать их не удалось. Повторите импорт."
        );
        List<string> lines =
        [
            .. skipped.SelectMany(each =>
                RecordFormat
                    .Write(new() { Rejected = each.Rows.ConvertAll(row => new Rejection(row, file, reason)) }, Owner)
                    .Lines.Select(line => $"{each.Member}\t{line}")
            ),
        ];
        if (lines.Count > 0)
        {
            new StoredData(Owner, lines).WriteTo(DataStorage.Create(document));
        }
    }

    /// <summary>The record remembers which imports it has taken in, so nobody has to borrow their elements. Null if one cannot be read.</summary>
    public SurveyRecord? Join(string member, SurveyRecord? record)
    {
        if (record is null || !byMember.Contains(member))
        {
            return record;
        }

        var fresh = byMember[member].Where(each => !record.SkippedImports.Contains(each.Import)).ToList();
        var rows = fresh.ConvertAll(each => RecordFormat.Read(each.Row));
        return rows.Contains(null)
            ? null
            : record with
            {
                Rejected = [.. record.Rejected.Union(rows.SelectMany(each => each!.Rejected))],
                SkippedImports = [.. record.SkippedImports.Union(fresh.Select(each => each.Import))],
            };
    }
}
