using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Materials;

/// <summary>A grade's normative and design strengths at one thickness, MPa.</summary>
internal sealed record GradeStrength(
    double Ryn,
    double? Run,
    double Ry,
    double? Ru,
    Text Source,
    Provenance Provenance
);

/// <summary>Steel grades by name: the Russian classes, the old grades that map to them, and foreign ones.</summary>
internal static class SteelGrades
{
    /// <summary>γm of foreign products. SP 16.13330.2017, table 3.</summary>
    private const double ForeignFactor = 1.1;

    private static readonly ILookup<string, NormTable.Row> Russian = NormTable
        .Load("steel_grades")
        .Rows.ToLookup(row => Lookalikes.Fold(row.Text("grade")));

    // A more particular name stands before the one that it begins with.
    private static readonly (string Old, string Grade)[] OldGrades =
    [
        ("Ст3пс6-2", "С275"),
        ("Ст3сп5-2", "С285"),
        ("Ст3Гпс", "С255"),
        ("Ст3сп5", "С255"),
        ("Ст3пс6", "С245"),
        ("Ст3пс5", "С245"),
        ("Ст3сп", "С245"),
        ("Ст3", "С235"),
        ("09Г2С", "С345"),
        ("14Г2АФ", "С390"),
        ("14Г2", "С345"),
        ("15ХСНД", "С345"),
        ("10ХСНД", "С390"),
        ("16Г2АФ", "С440"),
    ];

    // Minimum yield strength up to 16, 40, 63, 80 and 100 mm, and minimum ultimate strength.
    private static readonly double[] ForeignThicknesses = [16, 40, 63, 80, 100];
    private static readonly (string Grade, string Standard, double[] Yield, double Ultimate)[] Foreign =
    [
        ("S235", "EN 10025", [235, 225, 215, 215, 215], 360),
        ("S275", "EN 10025", [275, 265, 255, 245, 235], 410),
        ("S355", "EN 10025", [355, 345, 335, 325, 315], 470),
        ("S420", "EN 10025", [420, 400, 390, 370, 360], 500),
        ("S460", "EN 10025", [460, 440, 430, 410, 400], 510),
        ("A36", "ASTM A36", [250, 250, 250, 250, 250], 400),
        ("A992", "ASTM A992", [345, 345, 345, 345, 345], 450),
        ("Q235", "GB/T 700", [235, 225, 215, 215, 215], 370),
        ("Q345", "GB/T 1591", [345, 335, 325, 315, 305], 470),
        ("Q355", "GB/T 1591", [355, 345, 335, 325, 315], 470),
    ];

    private static readonly Regex RussianName = new("C-?([0-9]{3})(Б-1|Б|-1|-K|K|П)?(?![0-9])");
    private static readonly Regex TubeSteel = new("CT20(?![0-9])");
    private static readonly Regex StatedYield = new(
        @"(?<![0-9])([2-6][0-9]{2})\s*(MPa|МПа|N/mm)|(?<![A-Z])S([2-4][0-9][05])(?![0-9])",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly ConcurrentDictionary<string, (string? Grade, bool IsOld)> Names = new();
    private static readonly ConcurrentDictionary<
        (string Grade, double Thickness, bool IsShape),
        GradeStrength?
    > Strengths = new();

    /// <summary>The grade that a material's name holds, and whether it was mapped from an old one.</summary>
    public static (string? Grade, bool IsOld) Recognise(string material) => Names.GetOrAdd(material, name =>
        {
            var folded = Lookalikes.Fold(name).Replace("CT.", "CT").Replace("CTAЛЬ", "CT");
            var russian = RussianName.Match(folded);
            string[] spellings =
            [
                "C" + russian.Groups[1].Value + russian.Groups[2].Value,
                "C" + russian.Groups[1].Value,
                TubeSteel.Match(folded).Value,
            ];
            return spellings.Where(Russian.Contains).Select(key => Russian[key].First().Text("grade")).FirstOrDefault()
                    is { } listed
                    ? (listed, false)
                : Foreign.FirstOrDefault(grade => Regex.IsMatch(folded, grade.Grade + "(?![0-9])")).Grade is { } foreign
                    ? (foreign, false)
                : (
                    OldGrades
                        .FirstOrDefault(grade => Regex.IsMatch(folded, Lookalikes.Fold(grade.Old) + "(?![0-9])"))
                        .Grade,
                    true
                );
        });

    /// <summary>The yield strength in a name such as "Metal - Steel - 345 MPa".</summary>
    public static double? YieldInName(string material) =>
        StatedYield.Match(material) is { Success: true } match
            ? double.Parse(match.Groups[1].Value + match.Groups[3].Value, CultureInfo.InvariantCulture)
            : null;

    public static GradeStrength OfYield(double yield, double? ultimate, Text source) =>
        new(yield, ultimate, yield / ForeignFactor, ultimate / ForeignFactor, source, Provenance.Unverified);

    /// <summary>Null if no table holds the grade at this thickness.</summary>
    public static GradeStrength? Strength(string grade, double thickness, bool isShape) =>
        Strengths.GetOrAdd((grade, thickness, isShape), key => LookUp(key.Grade, key.Thickness, key.IsShape));

    private static GradeStrength? LookUp(string grade, double thickness, bool isShape)
    {
        if (Foreign.FirstOrDefault(each => each.Grade == grade) is { Grade: not null } foreign)
        {
            var band = Array.FindIndex(ForeignThicknesses, limit => thickness <= limit);
            return band < 0
                ? null
                : OfYield(
                    foreign.Yield[band],
                    foreign.Ultimate,
                    Text.Of($"{foreign.Standard}; SP 16, table 3", $"{foreign.Standard}; СП 16, табл. 3")
                );
        }

        // Rolling a plate thinner than its table begins does not weaken it, so the last resort is the first row that is thick enough.
        var rows = Russian[Lookalikes.Fold(grade)].Where(row => thickness <= row["to"]).ToList();
        var fitting = rows.Find(row => thickness >= row["from"] && row.Text("product") != (isShape ? "plate" : "shape"))
            ?? rows.FirstOrDefault();
        return fitting is null
            ? null
            : new(
                fitting["ryn"],
                fitting["run"],
                fitting["ry"],
                fitting["ru"],
                Source(fitting.Text("source")),
                fitting.Text("source") is "2011" or "snip" ? Provenance.Unverified : Provenance.Verified
            );
    }

    private static Text Source(string table) =>
        table switch
        {
            "2011" => new("SP 16.13330.2011, table В.5", "СП 16.13330.2011, табл. В.5"),
            "snip" => new("SNiP II-23-81*, table 51*", "СНиП II-23-81*, табл. 51*"),
            _ => Text.Of($"SP 16, table {table}", $"СП 16, табл. {table}"),
        };
}
