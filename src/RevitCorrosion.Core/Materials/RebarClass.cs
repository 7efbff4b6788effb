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

    private static readonly Regex Modern = new(@"([AB])T?-?([2-6][04]0)(?!\d)");
    private static readonly Regex Soviet = new(@"(?:^|[^A-Z])A-?(I{1,3}|[123]|Ш)(?![IV\dB])");
    private static readonly ConcurrentDictionary<string, RebarClass[]> Known = new();

    public static string Names { get; } = string.Join(", ", Table.Select(row => row.Name).Distinct());

    /// <summary>For stirrups in a special situation: 0.8·Rs,n, at most 300 MPa. SP 63.13330.2018, 6.2.9.</summary>
    public double NormativeRsw => Math.Max(Rsw, Math.Min(0.8 * Rsn, 300));

    /// <summary>The editions of the lowest class that a name states, oldest and weakest first; empty if it states none.</summary>
    public static RebarClass[] Editions(string name) => Known.GetOrAdd(name, Search);

    private static RebarClass[] Search(string typed)
    {
        var folded = Lookalikes.Fold(typed);
        var modern = Modern
            .Matches(folded)
            .Cast<Match>()
            .Select(match => match.Groups[1].Value + match.Groups[2].Value);
        var names = modern.Concat(Soviet.Matches(folded).Cast<Match>().Select(SovietName));
        var classes = names
            .Select(name => Array.FindAll(Table, row => row.Name == name))
            .Where(editions => editions.Length > 0);

        // A400 (А-III) is one class under two names, so the strengths are compared only roughly and the modern name wins.
        return classes.OrderBy(editions => Math.Round(editions[0].Rsn / 100)).FirstOrDefault() ?? [];
    }

    private static string SovietName(Match match) =>
        match.Groups[1].Value switch
        {
            "I" or "1" => "A-I",
            "II" or "2" => "A-II",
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
