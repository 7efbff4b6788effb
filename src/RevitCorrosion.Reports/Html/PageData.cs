using System.Globalization;
using System.Text;
using RevitCorrosion.Reports.Content;
using RevitCorrosion.Reports.Figures;

namespace RevitCorrosion.Reports.Html;

/// <summary>The members as JSON for the page's script. Each distinct text and piece of markup is stored once and used by its index.</summary>
internal sealed class PageData
{
    public const int SliderYears = 50;

    /// <summary>Leaves room for the table, the positions and the photos of 20,000 members in a page of 30 MB.</summary>
    private const long DetailBytes = 15_000_000;

    private const int BatchSize = 128;

    private readonly Report report;
    private readonly Pool texts = new();
    private readonly Pool markup = new();
    private readonly List<string> details = [];

    public PageData(Report report)
    {
        this.report = report;
        FirstYear = report.Members.Max(member => member.Result.Forecast?.From.Year);
        var bytes = 0L;
        foreach (var pieces in Chapters())
        {
            var known = markup.Items.Count;
            details.Add(Indices(pieces));
            var added = markup
                .Items.GetRange(known, markup.Items.Count - known)
                .Where(piece => !piece.StartsWith("<img", StringComparison.Ordinal));
            bytes += details[details.Count - 1].Length + added.Sum(piece => Encoding.UTF8.GetByteCount(piece) + 3);
            if (bytes > DetailBytes)
            {
                break;
            }
        }
    }

    /// <summary>The year of the latest survey with a forecast; null if there is none.</summary>
    public int? FirstYear { get; }

    /// <summary>How many members, worst first, have a chapter of their own.</summary>
    public int Detailed => details.Count;

    /// <summary>The table's columns, in the order of a member's cells. Those from the category on sort by a number.</summary>
    public static string[] Columns(Phrases say) =>
        [
            say["Member", "Элемент"],
            say["Kind", "Вид"],
            say[Fields.Level.Caption],
            say[Fields.Grid.Caption],
            say[Fields.Section.Caption],
            say[Fields.Material.Caption],
            say["Cat.", "Кат."],
            say["Utilisation", "Коэфф. исп."],
            say["Capacity left", "Остаточная нес. сп."],
            say["Section loss", "Потеря сечения"],
            say["Years to III (estimate)", "Лет до III (оценка)"],
        ];

    public void Write(TextWriter json, IEnumerable<(string Key, string Text)> words)
    {
        var say = report.Say;
        var categories = Enum.GetValues(typeof(Category))
            .Cast<Category>()
            .Select(category =>
                $"{{\"key\":\"{category.Key()}\",\"numeral\":{Quote(category.Numeral())},\"label\":{Quote(say[category.Label()])},\"colour\":\"#{Palette.Fill(category)}\",\"ink\":\"#{Palette.InkOn(category)}\"}}"
            );
        json.Write(
            $"{{\"categories\":[{string.Join(",", categories)}],\"words\":{{{string.Join(",", words.Select(word => $"\"{word.Key}\":{Quote(word.Text)}"))}}}"
        );
        json.Write($",\"firstYear\":{Number(FirstYear)},\"open\":{Number(report.First?.Index)},\"members\":[");
        WriteAll(json, report.Members.Select(Member));
        json.Write("],\"texts\":[");
        WriteAll(json, texts.Items.Select(Quote));
        json.Write("]}");
    }

    /// <summary>The members' chapters. They are most of a large page, so its script reads them only when one is opened.</summary>
    public void WriteChapters(TextWriter json)
    {
        json.Write("{\"chapters\":[");
        WriteAll(
            json,
            report.Members.Select(member =>
                $"\"{(member.Index < details.Count ? details[member.Index] : member == report.First ? Indices(Chapter(member)) : "")}\""
            )
        );

        // The markup is this program's own, with every text in it escaped, so it cannot close the script that holds it.
        json.Write("],\"markup\":[");
        WriteAll(json, markup.Items.Select(piece => Quote(piece, keepsAngles: true)));
        json.Write("]}");
    }

    /// <summary>In parallel, but a batch at a time: until it is pooled, a chapter takes many times its final room.</summary>
    private IEnumerable<List<string>> Chapters() =>
        Enumerable
            .Range(0, (report.Members.Count + BatchSize - 1) / BatchSize)
            .SelectMany(batch =>
            {
                var chapters = new List<string>[Math.Min(BatchSize, report.Members.Count - (batch * BatchSize))];
                Parallel.For(0, chapters.Length, at =>
                    chapters[at] = Chapter(report.Members[(batch * BatchSize) + at])
                );
                return chapters;
            });

    private List<string> Chapter(ReportedMember member) => HtmlBlocks.Split(new MemberChapter(report, member).Blocks());

    private string Member(ReportedMember member)
    {
        var (say, result) = (report.Say, member.Result);
        string?[] cells =
        [
            result.Title,
            say.Kind(result),
            result.Level,
            result.Grid,
            result.Section,
            result.Material,
            result.Category.Numeral(),
            say.Utilisation(result.Utilisation).Text,
            say.Percent(result.ResidualCapacity * 100),
            say.Percent(result.SectionLossPct),
            say.YearsToLimited(result),
        ];
        double?[] keys =
        [
            (int)result.Category,
            result.Utilisation,
            result.ResidualCapacity,
            result.SectionLossPct,
            result.YearsToLimited ?? (result.Forecast is null ? null : 1e3),
        ];
        double?[] years = [YearOf(result, Category.Limited), YearOf(result, Category.Emergency)];
        return $"[[{string.Join(",", cells.Append(result.GlobalId).Select(cell => texts.IndexOf(cell ?? "")))}],[{Numbers(keys)}],[{Numbers(years)}],[{Numbers(Solid(result.Survey.Member))}]]";
    }

    /// <summary>The first year on the slider in which the member is estimated to be in the category.</summary>
    private int? YearOf(MemberResult result, Category category) =>
        result.Forecast is { } forecast
        && forecast.CategoryIn(FirstYear!.Value + SliderYears, result.Category) >= category
            ? Enumerable
                .Range(FirstYear.Value, SliderYears + 1)
                .First(year => forecast.CategoryIn(year, result.Category) >= category)
            : null;

    /// <summary>The axis's ends, the direction of the section's top, and its width and height; mm.</summary>
    private static double?[] Solid(Member member)
    {
        if (member.Placement is not var (start, end, top))
        {
            return [];
        }

        double[] sizes =
        [
            start.X,
            start.Y,
            start.Z,
            end.X,
            end.Y,
            end.Z,
            top.X * 100,
            top.Y * 100,
            top.Z * 100,
            member.Profile?.Width ?? 200,
            member.Profile?.Height ?? 200,
        ];
        return sizes.All(size => Math.Abs(size) < 1e12) ? [.. sizes.Select(size => (double?)Math.Round(size))] : [];
    }

    private string Indices(List<string> pieces) => string.Join(",", pieces.Select(markup.IndexOf));

    private static string Numbers(double?[] values) => string.Join(",", values.Select(Number));

    private static string Number(double? value) =>
        value is { } number && Math.Abs(number) < 1e15
            ? Math.Round(number, 5).ToString(CultureInfo.InvariantCulture)
            : "null";

    private static void WriteAll(TextWriter json, IEnumerable<string> items)
    {
        var separator = "";
        foreach (var item in items)
        {
            json.Write(separator);
            json.Write(item);
            separator = ",\n";
        }
    }

    private static string Quote(string text) => Quote(text, keepsAngles: false);

    private static string Quote(string text, bool keepsAngles)
    {
        var quoted = new StringBuilder(text.Length + 2).Append('"');
        foreach (var sign in text)
        {
            if (sign is '"' or '\\' or < ' ' or (>= '\uD800' and <= '\uDFFF') || (sign is '<' or '>' && !keepsAngles))
            {
                quoted.Append("\\u").Append(((int)sign).ToString("x4", CultureInfo.InvariantCulture));
            }
            else
            {
                quoted.Append(sign);
            }
        }

        return quoted.Append('"').ToString();
    }

    private sealed class Pool
    {
        private readonly Dictionary<string, int> indices = [];

        public List<string> Items { get; } = [];

        public int IndexOf(string item)
        {
            if (!indices.TryGetValue(item, out var index))
            {
                indices[item] = index = Items.Count;
                Items.Add(item);
            }

            return index;
        }
    }
}
