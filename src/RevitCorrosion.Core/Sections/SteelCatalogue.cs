using System.Collections.Concurrent;
using System.Text.RegularExpressions;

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
    /// <summary>The names of round tubes and of bent channels start with these, to tell them from boxes and angles.</summary>
    internal const string Round = "Ø";

    /// <inheritdoc cref="Round"/>
    internal const string Bent = "[";

    private static readonly Table[] Tables =
    [
        new("gost_26020_83", Gost("26020-83"), Shape.I, "26020"),
        new("sto_aschm_20_93", new("STO ASChM 20-93", "СТО АСЧМ 20-93"), Shape.I, "ASCHM|АСЧМ|(?<![0-9])20-93|STO|СТО"),
        new("gost_r_57837_2017", new("GOST R 57837-2017", "ГОСТ Р 57837-2017"), Shape.I, "57837"),
        new("gost_8239_89", Gost("8239-89"), Shape.I, "8239"),
        new("gost_8240_97", Gost("8240-97"), Shape.Channel, "8240"),
        new("gost_8509_86", Gost("8509-86"), Shape.Angle, "8509"),
        new("gost_8510_86", Gost("8510-86"), Shape.Angle, "8510"),
        new("gost_30245_2003", Gost("30245-2003"), Shape.Box, "30245"),
        new("euro_ipe_he", Text.Verbatim("EN 10365"), Shape.I, "10365|EURO|DIN|EN"),
        new("aisc_w", Text.Verbatim("AISC"), Shape.I, "AISC|ASTM"),
        new("gost_26020_83_d", Gost("26020-83"), Shape.I, "26020"),
        new("gost_8239_72", Gost("8239-72"), Shape.I, "8239"),
        new("gost_8240_72", Gost("8240-72"), Shape.Channel, "8240"),
        new("gost_19425_74", Gost("19425-74"), Shape.I, "19425"),
        new("ost_10016_39", Ost, Shape.I, "10016|(?<!Г)ОСТ|(?<!G)OST"),
        new("gost_8278_83", Gost("8278-83"), Shape.Channel, "8278", Bent),
        new("gost_10704_91", Gost("10704-91"), Shape.Tube, "10704", Round),
        new("gost_8732_78", Gost("8732-78"), Shape.Tube, "8732", Round),
    ];

    private static readonly ConcurrentDictionary<string, Text[]> Meant = new();
    private static readonly Lazy<CatalogueSection[]> Everything = new(() =>
        [.. Tables.SelectMany(table => table.Sections)]
    );

    private static readonly Lazy<Profile[]> Monorails = new(() =>
        [
            .. Tables
                .Single(table => table.Standard.Equals(Gost("19425-74")))
                .Sections.Where(section => section.Name.Contains('М'))
                .Select(section => section.Profile),
        ]
    );

    public static IReadOnlyList<CatalogueSection> All => Everything.Value;

    /// <summary>The I-beams that GOST 8239-56 replaced, under the same names and with other sizes.</summary>
    internal static Text Ost => new("OST 10016-39", "ОСТ 10016-39");

    internal static Text StandardNames => Text.Join(", ", Tables.Select(table => table.Standard).Distinct());

    /// <summary>Every section of this exact name, in any case and alphabet.</summary>
    public static IEnumerable<CatalogueSection> Named(string name)
    {
        var folded = Lookalikes.Fold(name);
        var prefix = Array.Find([Round, Bent], sign => folded.StartsWith(sign, StringComparison.Ordinal));
        return Tables.Where(table => table.Prefix == prefix).SelectMany(table => table.Named(folded));
    }

    /// <summary>Whether it is of series М of GOST 19425.</summary>
    internal static bool IsMonorail(Profile profile) => Array.IndexOf(Monorails.Value, profile) >= 0;

    /// <summary>The standards that a user's words point to, in all their editions.</summary>
    internal static Text[] Standards(string typed) =>
        Meant.GetOrAdd(typed, words =>
            [.. Tables.Where(table => table.IsMeantBy(Lookalikes.Fold(words))).Select(table => table.Standard)]
        );

    private static Text Gost(string number) => new("GOST " + number, "ГОСТ " + number);

    /// <summary>A catalogue, which is read when a name is first sought in it.</summary>
    /// <param name="marks">A pattern for what people write to mean it.</param>
    private sealed class Table(string file, Text standard, Shape shape, string marks, string? prefix = null)
    {
        private CatalogueSection[]? sections;
        private ILookup<string, CatalogueSection>? byName;

        public Text Standard => standard;

        public string? Prefix => prefix;

        public CatalogueSection[] Sections => sections ??= Array.ConvertAll(NormTable.Load(file).Rows, Read);

        public IEnumerable<CatalogueSection> Named(string folded) =>
            (byName ??= Sections.ToLookup(section => Lookalikes.Fold(section.Name)))[folded];

        public bool IsMeantBy(string folded) => Regex.IsMatch(folded, Lookalikes.Fold(marks));

        private CatalogueSection Read(NormTable.Row row)
        {
            var height = row["h"];
            var web = row["tw"];
            var profile = new Profile(shape, height, row.Optional("b") ?? height, web, row.Optional("tf") ?? web)
            {
                RootRadius = row.Optional("r") ?? 0,
                ToeRadius = row.Optional("toe") ?? 0,
                FlangeSlope = row.Optional("slope") ?? 0,
                IsBent = prefix == Bent,
            };
            return new(row.Text("name"), standard, profile, row["area"] * 100);
        }
    }
}
