namespace RevitCorrosion.Core.Tests;

/// <summary>Seeded members with every fact that has a range stated, as the cells of one row.</summary>
internal static class AnyMember
{
    private static readonly string[] SteelSections =
    [
        "30К2",
        "HE300B",
        "35Б1",
        "I 30",
        "I 600x250x10x16",
        "I 1200x300x8x20",
        "30П",
        "C 200x80x6x10",
        "L 100x8",
        "L 125x80x8",
        "T 150x200x8x12",
        "Box 200x100x5",
        "Tube 159x6",
        "2L100x8",
        "2L125x80x8 long legs",
        "2L90x7 star",
        "2[24П",
        "[]20П",
        "Гн.[160x80x4",
        "I 766x320x8x14/220x12",
        "Ø40",
        "-200x30",
    ];

    public static Dictionary<string, object> Any(Random random) =>
        random.Next(2) == 0 ? Steel(random) : Concrete(random);

    public static Dictionary<string, object> Steel(Random random)
    {
        var cells = Common(random, scale: random.Pick(0.05, 0.2, 0.5));
        cells["section"] = random.Pick(SteelSections);
        cells["material"] = random.Pick("С245", "С345", "S355", "ВСт3сп5");
        cells["corrosion_depth_mm"] = random.Pick(0, 0.2, 0.5, 1);
        if (cells["kind"] is "column")
        {
            cells["role"] = random.Pick("column", "column", "column", "chord", "web", "brace", "tie");

            // Such a role says that tension is to be expected, so it settles the sign.
            cells["axial_sign"] = cells["role"] is "column" ? cells["axial_sign"] : "compression-positive";
        }
        else
        {
            cells["role"] = random.Pick("beam", "purlin");
            cells["unbraced_m"] = random.Pick(0, 1.5, cells["length_m"]);
        }

        return cells;
    }

    public static Dictionary<string, object> Concrete(Random random)
    {
        var cells = Common(random, scale: 1);
        cells["material"] = random.Pick("B15", "B25", "B40");
        cells["rebar"] = random.Pick("A400", "A500");
        cells["a_mm"] = 50;
        cells["stirrups"] = random.Pick("2d8/150", "2d10/100", "2d6/200");
        cells["corrosion_depth_mm"] = random.Pick(0, 10, 25, 60);
        cells["section_loss_pct"] = random.Pick(0, 3, 8);
        if (cells["kind"] is "column")
        {
            cells["section"] = random.Pick("400x400", "300x600", "D400", "I 120x700x400x150");
            cells["bars"] = random.Pick("8d20", "12d16");
            cells["tall_lifts"] = random.Pick("yes", "no");
        }
        else
        {
            cells["section"] = random.Pick("300x600", "T 200x600x400x120", "L 300x600x450x250", "TR 220x600x340");
            cells["bars_bottom"] = random.Pick("3d25", "3d20");
            cells["bars_top"] = random.Pick("2d12", "3d20");
        }

        return cells;
    }

    public static string AsRow(this IEnumerable<KeyValuePair<string, object>> cells) =>
        string.Join(" | ", cells.Select(cell => FormattableString.Invariant($"{cell.Key}={cell.Value}")));

    public static T Pick<T>(this Random random, params T[] options) => options[random.Next(options.Length)];

    private static Dictionary<string, object> Common(Random random, double scale)
    {
        var isColumn = random.Next(2) == 0;
        double Force(int least, int most) => Math.Round(scale * random.Next(least, most), 1);
        var cells = new Dictionary<string, object>
        {
            ["kind"] = isColumn ? "column" : "beam",
            ["length_m"] = random.Next(2, 8),
            ["year_built"] = 1995,
            ["environment"] = random.Pick("none", "weak", "medium", "strong"),
            ["faces"] = random.Pick("all", "all", "top", "left", "bottom; right"),
            ["mx_knm"] = isColumn ? random.Pick(0, Force(-80, 80)) : Force(-100, 300),
            ["my_knm"] = random.Pick(0, 0, Force(-20, 20)),
            ["q_kn"] = Force(10, isColumn ? 60 : 300),
        };
        if (isColumn)
        {
            var sign = random.Pick(1, 1, -1);
            cells["n_kn"] = sign * Force(100, 2500);
            cells["axial_sign"] =
                sign > 0 ? "compression-positive" : random.Pick("compression-positive", "compression-negative");
            cells["sway"] = random.Pick("none", "none", "strong-axis", "weak-axis", "both");
        }

        return cells;
    }
}
