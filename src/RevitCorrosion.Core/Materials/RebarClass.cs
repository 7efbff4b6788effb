using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Materials;

/// <summary>A class of reinforcing bars with its strengths in MPa, as the norm in force from the year <paramref name="Since"/> gives them.</summary>
internal sealed record RebarClass(
    string Name,
    double Since,
    double Rsn,
    double Rs,
    double Rsc,
    double Rsw,
    bool HasPlateau,
    bool IsVerified,
    Text Source
)
{
    private static readonly RebarClass[] Table =
    [
        .. NormTable
            .Load("rebar_classes")
            .Rows.Select(row => new RebarClass(
                row.Text("class"),
                row["since"],
                row["rsn"],
                row["rs"],
                row["rsc"],
                row["rsw"],
                row["plateau"] == 1,
                row["verified"] == 1,
                Cite(row.Text("source"))
            )),
    ];

    private static readonly Regex Modern = new(@"(A|BP?)T?-?([2-68][04]0|1000)(?!\d)");
    private static readonly Regex Soviet = new(
        @"(?:^|[^A-Z]|(?<=KЛACC|APMATYPA))(A|BP?)T?-?(VI|IV|V|I{1,3}|[1-6](?![.,]\d)|Ш)(B(?![\dP-]))?(?![IV\d])"
    );
    private static readonly Regex SteelMark = new(@"35ГC|25Г2C|CT\.?([035])(?!\d)");
    private static readonly string[] Numerals = ["I", "II", "III", "IV", "V", "VI"];

    /// <summary>One class under two names.</summary>
    private static readonly Dictionary<string, string> ModernNames = new()
    {
        ["A-I"] = "A240",
        ["A-II"] = "A300",
        ["A-III"] = "A400",
        ["A-IV"] = "A600",
        ["A-V"] = "A800",
        ["A-VI"] = "A1000",
        ["Bp-I"] = "Bp500",
    };

    private static readonly ConcurrentDictionary<string, RebarClass[]> Known = new();

    public static string Names { get; } = string.Join(", ", Table.Select(row => row.Name).Distinct());

    /// <summary>For stirrups in a special situation: 0.8·Rs,n, at most 300 MPa. SP 63.13330.2018, 6.2.9.</summary>
    public double NormativeRsw => Math.Max(Rsw, Math.Min(0.8 * Rsn, 300));

    /// <summary>The editions of the lowest class that a name states, oldest and weakest first; empty if it states none.</summary>
    public static RebarClass[] Editions(string name) => Known.GetOrAdd(name, Search);

    private static RebarClass[] Search(string typed)
    {
        var folded = Lookalikes.Fold(typed);
        var names = Found(Modern, ModernName).Concat(Found(Soviet, SovietName)).ToList();
        if (names.Count == 0)
        {
            names = [.. Found(SteelMark, ClassOfMark)];
        }

        // Where both names of a class are written, the modern one holds.
        return names
            .Where(name => !ModernNames.TryGetValue(name, out var modern) || !names.Contains(modern))
            .Select(name => Array.FindAll(Table, row => row.Name == name))
            .Where(editions => editions.Length > 0)
            .OrderBy(editions => editions[0].Rs)
            .FirstOrDefault()
            ?? [];

        IEnumerable<string> Found(Regex form, Func<Match, string> name) =>
            form.Matches(folded).Cast<Match>().Select(name);
    }

    private static string Letters(Match match) => match.Groups[1].Value == "BP" ? "Bp" : match.Groups[1].Value;

    private static string ModernName(Match match) => Letters(match) + match.Groups[2].Value;

    private static string SovietName(Match match)
    {
        var numeral = match.Groups[2].Value switch
        {
            "Ш" => "III",
            { Length: 1 } digit when char.IsDigit(digit[0]) => Numerals[digit[0] - '1'],
            var roman => roman,
        };
        return $"{Letters(match)}-{numeral}{(match.Groups[3].Success ? "в" : "")}";
    }

    /// <summary>The class that was rolled from a steel. SP 13-102-2003, table В.2, names those of Ст0, Ст3 and Ст5.</summary>
    private static string ClassOfMark(Match match) =>
        match.Groups[1].Value switch
        {
            "0" => "Ст0",
            "3" => "A-I",
            "5" => "A-II",
            _ => "A-III",
        };

    private static Text Cite(string source) =>
        source switch
        {
            "sp63" => new("SP 63.13330.2018, tables 6.13-6.15", "СП 63.13330.2018, таблицы 6.13–6.15"),
            "sp52" => new("SP 52-101-2003, table 5.8", "СП 52-101-2003, таблица 5.8"),
            "sp13" => new("SP 13-102-2003, table В.2", "СП 13-102-2003, таблица В.2"),
            _ => new("SNiP 2.03.01-84, tables 19 and 22", "СНиП 2.03.01-84, таблицы 19 и 22"),
        };
}
