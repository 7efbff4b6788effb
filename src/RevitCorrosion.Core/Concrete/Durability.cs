namespace RevitCorrosion.Core.Concrete;

/// <summary>How fast an environment carbonates concrete: K in mm/√year, and its variation. Residual-life method, table В.4.</summary>
internal sealed record Durability(double LeastK, double GreatestK, double Variation)
{
    /// <summary>That of a cover which was not measured, from the same table.</summary>
    public const double CoverVariation = 0.17;

    public double MeanK => (LeastK + GreatestK) / 2;

    /// <summary>Null for a non-aggressive or unknown environment, which the table does not have.</summary>
    public static Durability? Of(string? environment) =>
        environment switch
        {
            "weak" => new(2, 3, 0.2),
            "medium" => new(3, 5, 0.25),
            "strong" => new(5, 8, 0.3),
            _ => null,
        };

    /// <summary>
    /// How deep bars under a damaged cover rust in a year, mm; the fastest if the environment is unknown. Guide to the
    /// durability of concrete in steelworks, 3.20, table 12.
    /// </summary>
    public static double BareRate(string? environment) =>
        environment switch
        {
            "none" => 0.025,
            "weak" => 0.075,
            "medium" => 0.2,
            _ => 0.5,
        };
}
