namespace RevitCorrosion.WholeProcess;

/// <summary>Tables of forces as an analysis program writes them.</summary>
internal static class Exports
{
    private const int Combinations = 10;
    private const int Sections = 5;

    /// <summary>ЛИРА's table of РСН for the members of <see cref="Surveys.Steel"/>: 50 rows to each, in tonnes.</summary>
    public static void Lira(string survey, string numbered, string forces)
    {
        var random = new Random(3);
        var lines = File.ReadAllLines(survey);
        File.WriteAllLines(numbered, lines.Select((line, i) => i == 0 ? line + ",elements" : $"{line},{i}"));
        using var table = new StreamWriter(forces);
        table.WriteLine("Таблица усилий (стержни)");
        table.WriteLine("№ элем;№ сечен;N (т);Mk (т*м);My (т*м);Qz (т);Mz (т*м);Qy (т);Тип элем;№ РСН");
        for (var combination = 1; combination <= Combinations; combination++)
        {
            for (var element = 1; element < lines.Length; element++)
            {
                var cells = lines[element].Split(',');
                var isColumn = cells[1] == "column";
                var length = double.Parse(cells[4], System.Globalization.CultureInfo.InvariantCulture);
                var n = isColumn ? -10 - (80 * random.NextDouble()) : 0;
                var load = isColumn ? 0 : 0.3 + random.NextDouble();
                var shear = (load * length / 2) + random.NextDouble() - 0.5;
                var weakShear = isColumn ? 0.3 * (random.NextDouble() - 0.5) : 0;
                var atStart = -random.NextDouble();
                for (var section = 0; section < Sections; section++)
                {
                    var x = length * section / (Sections - 1);
                    var moment = atStart + (shear * x) - (load * x * x / 2);
                    table.WriteLine(
                        FormattableString.Invariant(
                            $"{element};{section + 1};{n:0.000};0.001;{moment:0.000};{shear - (load * x):0.000};{weakShear * ((length / 2) - x):0.000};{weakShear:0.000};10;{combination}"
                        )
                    );
                }
            }
        }
    }
}
