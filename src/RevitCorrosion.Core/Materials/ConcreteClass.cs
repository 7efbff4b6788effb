using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;

namespace RevitCorrosion.Core.Materials;

/// <summary>A class of heavy concrete with its design and normative strengths in MPa. SP 63.13330.2018, tables 6.7, 6.8, 6.11 and 6.12.</summary>
internal sealed record ConcreteClass(
    double Number,
    double Rb,
    double Rbt,
    double Rbn,
    double Rbtn,
    double Eb,
    double CreepHumid,
    double CreepNormal,
    double CreepDry
)
{
    private static readonly ConcreteClass[] Table =
    [
        .. NormTable
            .Load("concrete_classes")
            .Rows.Select(row => new ConcreteClass(
                row["class"],
                row["rb"],
                row["rbt"],
                row["rbn"],
                row["rbtn"],
                row["eb"],
                row["creep_humid"],
                row["creep_normal"],
                row["creep_dry"]
            )),
    ];

    private static readonly Regex ClassName = new(@"(?:(?<![\p{L}\d])|(?<=БETOH))B[ -]?([0-9]{1,3}(?:[.,]5)?)(?!\d)");
    private static readonly Regex EuroName = new(@"(?<![\p{L}\d])C ?(?:[0-9]{2}[/_-])?([0-9]{2,3})(?!\d)");
    private static readonly Regex MarkName = new(@"(?:(?<![\p{L}\d])|(?<=БETOH))M(?:APK[AИ])? ?-? ?([0-9]{3})(?!\d)");
    private static readonly Regex Megapascals = new(
        @"(?<![\d.,])([0-9]{1,2}(?:[.,][0-9]+)?) ?(?:MPa|МПа)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly ConcurrentDictionary<string, Named?> Known = new();

    /// <summary>The lowest class that a material's name states, and whether it had to be converted from a mark or a foreign class.</summary>
    public static Named? InName(string name) => Known.GetOrAdd(name, Search);

    /// <summary>The lowest bare strength in a name such as “Concrete - 15 MPa”.</summary>
    public static double? StrengthInName(string name) => Numbers(Megapascals, name).Min(number => (double?)number);

    /// <summary>Classes between the table's rows, such as B22.5, are interpolated. Null outside B10-B60.</summary>
    public static ConcreteClass? Of(double number) =>
        number is >= 10 and <= 60 ? Interpolate(row => row.Number, number) : null;

    /// <summary>The same for any number: B60 above the table, and in proportion below it.</summary>
    public static ConcreteClass Nearest(double number) =>
        Of(Math.Min(number, 60)) ?? WithStrength(Table[0].Rb * number / Table[0].Number);

    /// <summary>The highest tabulated class that a guaranteed cube strength reaches.</summary>
    public static double RoundDown(double cubeStrength) =>
        Array.FindLast(Table, row => row.Number <= cubeStrength)?.Number ?? cubeStrength;

    /// <summary>The properties that go with a design strength: those of B60 above the table, and in proportion below it.</summary>
    public static ConcreteClass WithStrength(double rb)
    {
        var nearest = Interpolate(row => row.Rb, rb);
        var share = Math.Min(1, rb / nearest.Rb);
        return share == 1
            ? nearest
            : nearest with
            {
                Rb = rb,
                Rbt = nearest.Rbt * share,
                Rbn = nearest.Rbn * share,
                Rbtn = nearest.Rbtn * share,
                Eb = nearest.Eb * share,
            };
    }

    /// <summary>A plus joins the names of several materials.</summary>
    private static Named? Search(string name) =>
        name.Split('+').Select(SearchOne).OfType<Named>().OrderBy(named => named.Number).FirstOrDefault();

    /// <summary>A class outranks the mark that is written beside it.</summary>
    private static Named? SearchOne(string name)
    {
        // Folding word by word keeps "SLAB 20" from reading as B20.
        var words = string.Join(" ", name.Split().Select(Lookalikes.Fold));
        var classes = Numbers(ClassName, words);
        var cubes = Numbers(EuroName, words);
        var marks = Numbers(MarkName, words);

        // Old drawings write the watertightness as В2 to В8.
        if (classes.Count + marks.Count > 1)
        {
            classes.RemoveAll(number => number is 2 or 4 or 6 or 8);
        }

        if (classes.Count > 0)
        {
            return new(classes.Min(), IsConverted: false);
        }

        if (cubes.Count > 0)
        {
            return new(cubes.Min(), IsConverted: true);
        }

        // A mark is the mean cube strength in kgf/cm²; SP 13-102-2003, 8.3.5, takes 0.8 of it.
        return marks.Count > 0 ? new(RoundDown(0.8 * 0.0981 * marks.Min()), IsConverted: true) : null;
    }

    private static List<double> Numbers(Regex form, string text) =>
        [
            .. form.Matches(text)
                .Cast<Match>()
                .Select(match => double.Parse(match.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture)),
        ];

    private static ConcreteClass Interpolate(Func<ConcreteClass, double> key, double value)
    {
        var above = Array.FindIndex(Table, row => key(row) >= value);
        if (above <= 0 || key(Table[above]) == value)
        {
            return Table[above < 0 ? Table.Length - 1 : above];
        }

        var low = Table[above - 1];
        var high = Table[above];
        var share = (value - key(low)) / (key(high) - key(low));
        return new(
            Mix(low.Number, high.Number),
            Mix(low.Rb, high.Rb),
            Mix(low.Rbt, high.Rbt),
            Mix(low.Rbn, high.Rbn),
            Mix(low.Rbtn, high.Rbtn),
            Mix(low.Eb, high.Eb),
            Mix(low.CreepHumid, high.CreepHumid),
            Mix(low.CreepNormal, high.CreepNormal),
            Mix(low.CreepDry, high.CreepDry)
        );

        double Mix(double from, double to) => from + (share * (to - from));
    }

    internal sealed record Named(double Number, bool IsConverted);
}
