using System.Text.RegularExpressions;

namespace RevitCorrosion.Sheets.Tables;

/// <summary>The units that a title or a group's name gives to the columns that have none: "Силы: Т", "Forces in tf".</summary>
internal sealed class StatedUnits
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    private static readonly Regex AboutForces = new(
        @"\b(сил[аы]?\b|сило|усили|момент|единиц|ед\.|force|moment|unit)",
        Options
    );
    private static readonly Regex LeverArm = new(@"длины для силовых\D*?(?<unit>\w+)\W*$", Options);
    private static readonly Regex OtherLength = new(
        @"\b(размер|глубин|толщин|замер|dimension|depth|thick|reading)[^.;]*\b(?<unit>см|мкм|cm|inches)\b",
        Options
    );

    private readonly List<(string Word, double Factor)> forces = [];
    private readonly List<(string Word, double Factor)> moments = [];
    private double leverArm = 1;
    private string? doubtfulForce;
    private string? doubtfulLength;

    /// <param name="lines">The texts, a line to each.</param>
    /// <param name="areAboutForces">They stand over the columns of forces, so any unit in them is meant for those.</param>
    public StatedUnits(IEnumerable<string> lines, bool areAboutForces = false)
    {
        foreach (var line in lines)
        {
            ReadLine(line, areAboutForces || AboutForces.IsMatch(line));
        }
    }

    public static bool IsForce(Field field) => field.Unit is Unit.Kilonewton or Unit.KilonewtonMetre;

    /// <summary>The factor to the field's unit; null if nothing is stated. A moment without a unit of its own is a force times metres.</summary>
    public double? FactorFor(Field field)
    {
        double? force = forces.Count > 0 ? forces[0].Factor : null;
        return field.Unit switch
        {
            Unit.Kilonewton => force,
            Unit.KilonewtonMetre => moments.Count > 0 ? moments[0].Factor : force * leverArm,
            _ => null,
        };
    }

    /// <summary>A unit that is mentioned and may or may not be the field's.</summary>
    public string? DoubtFor(Field field)
    {
        if (!IsForce(field))
        {
            return field.IsDamageReading && field.Unit == Unit.Millimetre ? doubtfulLength : null;
        }

        var own = field.Unit == Unit.KilonewtonMetre && moments.Count > 0 ? moments : forces;
        if (own.Count > 0)
        {
            return own.Find(unit => unit.Factor != own[0].Factor).Word;
        }

        return doubtfulForce ?? moments.Find(unit => unit.Factor != 1).Word;
    }

    private void ReadLine(string line, bool isAboutForces)
    {
        if (LeverArm.Match(line) is { Success: true } arm)
        {
            leverArm = FieldText.UnitFactor(Fields.Length, arm.Groups["unit"].Value) ?? leverArm;
            return;
        }

        if (OtherLength.Match(line) is { Success: true } length)
        {
            doubtfulLength = length.Groups["unit"].Value;
        }

        var words = Headings.AllWords(line);
        for (var at = 0; at < words.Length; at++)
        {
            // "Кран 10 т" is a quantity.
            var followsNumber =
                at > 0 && char.IsDigit(words[at - 1].Last()) && line.Contains($"{words[at - 1]} {words[at]}");
            if (!followsNumber)
            {
                ReadWord(words, at, isAboutForces);
            }
        }
    }

    private void ReadWord(string[] words, int at, bool isAboutForces)
    {
        var word = words[at];
        var force = FieldText.UnitFactor(Fields.N, word);
        if ((force ?? FieldText.UnitFactor(Fields.Mx, word)) is not { } factor)
        {
            return;
        }

        // N and T are also the symbols of forces, and "т." and "Н." are also abbreviations and initials.
        var next = words.ElementAtOrDefault(at + 1);
        var followsIn = at > 0 && words[at - 1].ToLowerInvariant() is "в" or "in";
        var endsStatement =
            next is null
            || FieldText.UnitFactor(Fields.Mx, next) is not null
            || (next.Any(char.IsLower) && FieldText.UnitFactor(Fields.Length, next) is not null);
        var isLetter = word.TrimEnd('.').Length == 1;
        var isPlain = word.Any(char.IsLower) && !word.EndsWith(".", StringComparison.Ordinal);
        var endsListOfSymbols = at > 0 && words[at - 1].Length <= 2 && !followsIn && !isPlain;
        if (isLetter && !isPlain && !followsIn && (!isAboutForces || !endsStatement || endsListOfSymbols))
        {
            return;
        }

        // A lone letter is never trusted to make the forces smaller.
        if (isAboutForces && !(isLetter && factor < 1))
        {
            (force is null ? moments : forces).Add((word, factor));
        }
        else if (factor != 1 && (isAboutForces || isPlain || followsIn || words.Length == 1))
        {
            doubtfulForce ??= word;
        }
    }
}
