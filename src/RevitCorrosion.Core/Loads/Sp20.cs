namespace RevitCorrosion.Core.Loads;

/// <summary>SP 20.13330.2016: load factors, snow, wind and the reduction of imposed loads. Pressures are in kPa.</summary>
public static class Sp20
{
    /// <summary>γf, table 7.1.</summary>
    public const double SteelFactor = 1.05;

    /// <summary>γf of concrete, masonry and timber.</summary>
    public const double StructureFactor = 1.1;

    /// <summary>γf of screeds and finishes made on site.</summary>
    public const double FinishesFactor = 1.3;

    /// <summary>γf, 10.12.</summary>
    public const double SnowFactor = 1.4;

    internal const double WindFactor = 1.4;

    /// <summary>The lasting share of an imposed load, 8.2.3.</summary>
    internal const double LastingImposed = 0.35;

    /// <summary>The lasting share of snow, 10.11.</summary>
    internal const double LastingSnow = 0.5;

    /// <summary>Takes the design weight down to γf = 0.9, where less of it is worse (7.3).</summary>
    internal const double FavourableWeight = 0.9 / FinishesFactor;

    /// <summary>ψt of short-term loads in the order of their influence, 6.4.</summary>
    internal static readonly double[] Psi = [1, 0.9, 0.7];

    internal static readonly string[] SnowDistricts = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII"];

    /// <summary>c of the windward and the leeward wall together, table В.2.</summary>
    private const double BothWalls = 0.8 + 0.5;

    /// <summary>ze, m, of tables 11.2 and 11.4.</summary>
    private static readonly double[] Heights = [5, 10, 20, 40, 60];

    private static readonly Dictionary<string, Terrain> Terrains = new()
    {
        ["A"] = new([0.75, 1.0, 1.25, 1.5, 1.7], [0.85, 0.76, 0.69, 0.62, 0.58], 0.15),
        ["B"] = new([0.5, 0.65, 0.85, 1.1, 1.3], [1.22, 1.06, 0.92, 0.80, 0.74], 0.20),
        ["C"] = new([0.4, 0.4, 0.55, 0.8, 1.0], [1.78, 1.78, 1.50, 1.26, 1.14], 0.25),
    };

    /// <summary>γf of an imposed load, 8.2.7.</summary>
    public static double ImposedFactor(double kpa) => kpa < 2 ? 1.3 : 1.2;

    /// <summary>Sg, table 10.1.</summary>
    internal static double GroundSnow(int district) => 0.5 * district;

    /// <summary>μ, table Б.1.</summary>
    internal static double SnowShape(double slopeDegrees) => ((60 - slopeDegrees) / 30).Within(0, 1);

    /// <summary>The normative pressure on a building's outline, w0·k·c·(1 + ζ): formulas (11.1), (11.2) and (11.5) with ν = 1.</summary>
    internal static double Wind(string district, string terrain, double heightM)
    {
        var table = Terrains[terrain];
        var listed = heightM.Within(Heights[0], Heights[Heights.Length - 1]);
        var k = Curves.Through(listed, Heights, table.K) * Math.Pow(Math.Max(1, heightM / listed), 2 * table.Alpha);
        return BasicWind(district) * k * BothWalls * (1 + Curves.Through(listed, Heights, table.Zeta));
    }

    /// <summary>φ1 to φ4 of 6.7 and 6.8.</summary>
    /// <param name="from">9 or 36 m², by the use.</param>
    /// <param name="area">On one floor, m².</param>
    internal static double Reduction(double from, double area, int floors)
    {
        var least = from == 9 ? 0.4 : 0.5;
        var ofOneFloor = least + ((1 - least) / Math.Sqrt(Math.Max(1, area / from)));
        return least + ((ofOneFloor - least) / Math.Sqrt(floors));
    }

    /// <summary>w0, table 11.1.</summary>
    private static double BasicWind(string district) =>
        district switch
        {
            "Ia" => 0.17,
            "I" => 0.23,
            "II" => 0.30,
            "III" => 0.38,
            "IV" => 0.48,
            "V" => 0.60,
            "VI" => 0.73,
            _ => 0.85,
        };

    /// <param name="Alpha">Carries k beyond the table, by formula (11.4).</param>
    private sealed record Terrain(double[] K, double[] Zeta, double Alpha);
}
