using System.Collections.Concurrent;
using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Materials;

/// <summary>The factors and statistics that the norms give for the steel of existing structures.</summary>
internal static class OldSteel
{
    /// <summary>The last year of the standards in SP 13-102 table В.3. Later steel takes today's tables.</summary>
    public const int LastYear = 1982;

    /// <summary>SP 16, 18.2.4: the cap on Ry of steel made before 1950, or not identified, MPa.</summary>
    public const double Cap = 210;

    /// <summary>The same for puddled iron.</summary>
    public const double PuddledCap = 170;

    private const double Megapascals = 0.0981;

    private static readonly Text TableV3 = new("SP 13-102, table В.3", "СП 13-102, табл. В.3");
    private static readonly Text ClassOf1972 = new("the steel classes of 1972-82", "классы стали 1972–1982 годов");
    private static readonly ILookup<string, NormTable.Row> Grades = NormTable
        .Load("old_steels")
        .Rows.ToLookup(row => row.Text("grade"));
    private static readonly ConcurrentDictionary<(string, double, double, bool), GradeStrength?> Strengths = new();

    private static readonly double[] SampleCounts = [10, 12, 14, 16, 18, 20, 25, 30, 35, 40];
    private static readonly double[] ToleranceFactors =
    [
        2.911,
        2.736,
        2.614,
        2.524,
        2.453,
        2.396,
        2.292,
        2.220,
        2.167,
        2.125,
    ];

    /// <summary>What the standard in force in that year guaranteed; null if it holds no such thickness.</summary>
    public static GradeStrength? Strength(string grade, double year, double thickness, bool isShape) =>
        Strengths.GetOrAdd((grade, year, thickness, isShape), key =>
            LookUp(key.Item1, key.Item2, key.Item3, key.Item4)
        );

    /// <summary>γm by SP 13-102-2003, 8.4.4; null for steel made after 1982, which takes the tables' design values.</summary>
    public static double? MaterialFactorSp13(double yearBuilt, double yield) =>
        yearBuilt < 1932 || yield < 215 ? 1.2
        : yearBuilt > LastYear ? null
        : yield < 380 ? 1.1
        : 1.15;

    /// <summary>γm by SP 16.13330.2017, 18.2.4, for steel with a certificate.</summary>
    public static double MaterialFactorSp16(double yearBuilt) =>
        yearBuilt < 1950 ? 1.2
        : yearBuilt < 1982 ? 1.15
        : 1.1;

    /// <summary>Whether corrosion is heavy enough for γd. SP 13-102-2003, 8.4.4.</summary>
    public static bool IsHeavilyCorroded(double lossPct, double thinnest) =>
        lossPct > 25 || (lossPct > 0 && thinnest <= 5);

    /// <summary>γd. SP 13-102-2003, 8.4.4, which gives none for a non-aggressive environment.</summary>
    public static double CorrosionFactor(string? environment) =>
        environment switch
        {
            "weak" => 0.95,
            "medium" => 0.90,
            "strong" => 0.85,
            _ => 1,
        };

    /// <summary>
    /// The normative strength from samples: mean − αs·S from ten samples on (the guide to SNiP II-23-81*, 2.17; αs is the
    /// one-sided 95 %/95 % tolerance factor), and never more than the lowest sample (SP 16.13330.2017, 18.2.4).
    /// </summary>
    public static double NormativeStrength(IReadOnlyList<double> samples)
    {
        if (samples.Count < SampleCounts[0])
        {
            return samples.Min();
        }

        var mean = samples.Average();
        var deviation = Math.Sqrt(samples.Sum(sample => (sample - mean) * (sample - mean)) / (samples.Count - 1));
        return Math.Min(
            samples.Min(),
            mean - (Curves.Through(samples.Count, SampleCounts, ToleranceFactors) * deviation)
        );
    }

    private static GradeStrength? LookUp(string grade, double year, double thickness, bool isShape)
    {
        var edition = Grades[grade].Select(row => row["year"]).Where(from => from <= year).Max();
        var fitting = Grades[grade]
            .FirstOrDefault(row =>
                row["year"] == edition && thickness <= row["to"] && !(isShape && row.Text("product") == "plate")
            );
        if (fitting is null)
        {
            return null;
        }

        var yield = Megapascals * fitting["yield"];
        var ultimate = Megapascals * fitting["ultimate"];
        var design = Megapascals * fitting.Optional("design");
        var gammaM = MaterialFactorSp13(LastYear, yield) ?? 1;
        return new(
            yield,
            ultimate,
            Math.Min(yield / gammaM, design ?? yield),
            ultimate / gammaM,
            design is null ? TableV3 : ClassOf1972,
            fitting.Text("unverified") == "" ? Provenance.Verified : Provenance.Unverified
        )
        {
            LargestRy = design,
        };
    }
}
