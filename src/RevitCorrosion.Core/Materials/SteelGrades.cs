using System.Collections.Concurrent;
using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Materials;

/// <summary>A grade's normative and design strengths at one thickness, MPa.</summary>
internal sealed record GradeStrength(double Ryn, double? Run, double Ry, double? Ru, Text Source, Provenance Provenance)
{
    /// <summary>The design strength of its own time, where that is known.</summary>
    public double? LargestRy { get; init; }
}

/// <summary>The strengths of today's steels: the Russian classes and foreign ones.</summary>
internal static class SteelGrades
{
    /// <summary>γm of foreign products. SP 16.13330.2017, table 3.</summary>
    private const double ForeignFactor = 1.1;

    private static readonly ILookup<string, NormTable.Row> Russian = NormTable
        .Load("steel_grades")
        .Rows.ToLookup(row => Lookalikes.Fold(row.Text("grade")));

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
        ("A572-50", "ASTM A572", [345, 345, 345, 345, 345], 450),
        ("A572-42", "ASTM A572", [290, 290, 290, 290, 290], 415),
        ("A500-B", "ASTM A500", [290, 290, 290, 290, 290], 400),
        ("A53-B", "ASTM A53", [240, 240, 240, 240, 240], 415),
        ("Q235", "GB/T 700", [235, 225, 215, 215, 215], 370),
        ("Q345", "GB/T 1591", [345, 335, 325, 315, 305], 470),
        ("Q355", "GB/T 1591", [355, 345, 335, 325, 315], 470),
    ];

    private static readonly ConcurrentDictionary<
        (string Grade, double Thickness, bool IsShape),
        GradeStrength?
    > Strengths = new();

    /// <summary>The class that has this folded name, as the tables print it; null if there is none.</summary>
    public static string? Listed(string folded) =>
        Russian[folded].FirstOrDefault()?.Text("grade") ?? Array.Find(Foreign, each => each.Grade == folded).Grade;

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
