namespace RevitCorrosion.WholeProcess;

/// <summary>Seeded surveys in which no two members are alike.</summary>
internal static class Surveys
{
    private static readonly string[] Faces = ["all", "top", "left", "bottom right", "top left"];
    private static readonly string[] Columns =
    [
        "30К2",
        "35К1",
        "40К2",
        "HE300B",
        "W14x90",
        "60Ш2",
        "Box 200x200x8",
        "Tube 273x8",
    ];
    private static readonly string[] Beams = ["35Б1", "45Б2", "IPE400", "W18x50", "I 600x250x10x16", "30П"];

    /// <summary>Damaged columns in biaxial bending.</summary>
    public static void Concrete(string path, int members)
    {
        var random = new Random(1);
        File.WriteAllLines(
            path,
            Enumerable
                .Range(1, members)
                .Select(i =>
                {
                    var (b, h) = (300 + (10 * random.Next(31)), 300 + (10 * random.Next(41)));
                    var n = b * h * random.Between(2, 9) / 1000;
                    return $"K{i},column,{b}x{h},B{20 + (5 * random.Next(5))},A500,{4 * random.Next(1, 4)}d{16 + (2 * random.Next(7))},50,{random.Between(3, 5):0.00},"
                        + $"{random.Between(5, 50):0.0},{random.Between(1, 14):0.0},{Faces[random.Next(Faces.Length)]},{n:0},{n * random.Between(0.02, 0.12):0.0},{n * random.Between(0.01, 0.06):0.0}";
                })
                .Prepend(
                    "mark,kind,section,material,rebar,bars,a_mm,length_m,corrosion_depth_mm,section_loss_pct,faces,n_kn,mx_knm,my_knm"
                )
        );
    }

    /// <summary>Columns and beams in turn, with ten combinations each in a table of forces.</summary>
    public static void Steel(string survey, string forces, int members)
    {
        var random = new Random(2);
        File.WriteAllLines(
            survey,
            Enumerable
                .Range(1, members)
                .Select(i =>
                    (
                        i % 2 == 0
                            ? $"M{i},column,{Columns[random.Next(Columns.Length)]},"
                            : $"M{i},beam,{Beams[random.Next(Beams.Length)]},"
                    )
                    + $"С255,{random.Between(3, 6):0.00},{random.Between(0.05, 1.5):0.000},{Faces[random.Next(Faces.Length)]},medium"
                )
                .Prepend("mark,kind,section,material,length_m,corrosion_depth_mm,faces,environment")
        );
        File.WriteAllLines(
            forces,
            Enumerable
                .Range(1, members)
                .SelectMany(i =>
                    Enumerable
                        .Range(1, 10)
                        .Select(combination =>
                            i % 2 == 0
                                ? $"M{i},{combination},{random.Between(100, 900):0.0},{random.Between(-50, 50):0.0},{random.Between(-10, 10):0.0},{random.Between(-30, 30):0.0}"
                                : $"M{i},{combination},0,{random.Between(-40, 60):0.0},0,{random.Between(-80, 80):0.0}"
                        )
                )
                .Prepend("mark,combination,n_kn,mx_knm,my_knm,q_kn")
        );
    }

    private static double Between(this Random random, double least, double most) =>
        least + ((most - least) * random.NextDouble());
}
