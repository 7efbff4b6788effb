using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Core.Sections;

/// <summary>A rolled or cold-formed section of a standard.</summary>
/// <param name="Name">As the standard prints it.</param>
/// <param name="Standard">The standard's designation.</param>
/// <param name="Profile">Its sizes.</param>
/// <param name="ListedArea">The area that the standard lists, mm².</param>
public sealed record CatalogueSection(string Name, Text Standard, Profile Profile, double ListedArea);

/// <summary>The embedded catalogues of steel sections.</summary>
public static class SteelCatalogue
{
    private static readonly (string Table, Text Standard, Shape Shape, string[] Marks)[] Standards =
    [
        ("gost_26020_83", new("GOST 26020-83", "ГОСТ 26020-83"), Shape.I, ["26020"]),
        (
            "sto_aschm_20_93",
            new("STO ASChM 20-93", "СТО АСЧМ 20-93"),
            Shape.I,
            ["ASCHM", "АСЧМ", "20-93", "STO", "СТО"]
        ),
        ("gost_r_57837_2017", new("GOST R 57837-2017", "ГОСТ Р 57837-2017"), Shape.I, ["57837"]),
        ("gost_8239_89", new("GOST 8239-89", "ГОСТ 8239-89"), Shape.I, ["8239"]),
        ("gost_8240_97", new("GOST 8240-97", "ГОСТ 8240-97"), Shape.Channel, ["8240"]),
        ("gost_8509_86", new("GOST 8509-86", "ГОСТ 8509-86"), Shape.Angle, ["8509"]),
        ("gost_8510_86", new("GOST 8510-86", "ГОСТ 8510-86"), Shape.Angle, ["8510"]),
        ("gost_30245_2003", new("GOST 30245-2003", "ГОСТ 30245-2003"), Shape.Box, ["30245"]),
        ("euro_ipe_he", Text.Verbatim("EN 10365"), Shape.I, ["10365", "EURO", "DIN", "EN"]),
        ("aisc_w", Text.Verbatim("AISC"), Shape.I, ["AISC", "ASTM"]),
    ];

    public static IReadOnlyList<CatalogueSection> All { get; } =
    [
        .. Standards.SelectMany(standard =>
            NormTable
                .Load(standard.Table)
                .Rows.Select(row => new CatalogueSection(
                    row.Text("name"),
                    standard.Standard,
                    new(standard.Shape, row["h"], row["b"], row["tw"], row["tf"])
                    {
                        RootRadius = row["r"],
                        ToeRadius = row.Optional("toe") ?? 0,
                        FlangeSlope = row.Optional("slope") ?? 0,
                    },
                    row["area"] * 100
                ))
        ),
    ];

    private static ILookup<string, CatalogueSection> ByName { get; } =
        All.ToLookup(section => Lookalikes.Fold(section.Name));

    internal static Text StandardNames => Text.Join(", ", Standards.Select(standard => standard.Standard));

    /// <summary>Every section of this exact name, in any case and alphabet.</summary>
    public static IEnumerable<CatalogueSection> Named(string name) => ByName[Lookalikes.Fold(name)];

    /// <summary>The standard that a user's words point to, or null.</summary>
    internal static Text? Standard(string typed)
    {
        var folded = Lookalikes.Fold(typed);
        return Standards
            .FirstOrDefault(standard => standard.Marks.Any(mark => folded.Contains(Lookalikes.Fold(mark))))
            .Standard;
    }
}
