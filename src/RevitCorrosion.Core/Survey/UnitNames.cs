using System.Collections.Concurrent;

namespace RevitCorrosion.Core.Survey;

/// <summary>The units that people write after a number or in a heading.</summary>
internal static class UnitNames
{
    /// <summary>A tonne-force in kN, by standard gravity.</summary>
    private const double Tonne = 9.80665;

    private static readonly (string Names, double Factor)[] Millimetres =
    [
        ("mm мм", 1),
        ("cm см", 10),
        ("m м", 1000),
        ("μm µm um мкм", 0.001),
        ("in inch inches дюйм", 25.4),
        ("ft feet", 304.8),
    ];

    private static readonly (string Names, double Factor)[] Kilonewtons =
    [
        ("kN кН килоньютонах", 1),
        ("N Н", 0.001),
        ("MN МН", 1000),
        ("tf t tonf ton tons tonne tonnes Mton тс т тн тонн тонны тоннах тонна-сила", Tonne),
        ("kgf kg кгс кг", Tonne / 1000),
        ("kip kips", 4.4482216152605),
        ("lb lbf lbs", 0.0044482216152605),
        ("daN даН", 0.01),
    ];

    private static readonly (string Names, double Factor)[] Megapascals =
    [
        ("MPa МПа N/mm2 Н/мм2", 1),
        ("GPa ГПа", 1000),
        ("kPa кПа kN/m2 кН/м2", 0.001),
        ("Pa Па", 1e-6),
        ("kN/cm2 кН/см2", 10),
        ("kgf/cm2 kg/cm2 кгс/см2 кг/см2", Tonne / 100),
        ("kgf/mm2 кгс/мм2 кг/мм2", Tonne),
        ("tf/m2 t/m2 тс/м2 т/м2", Tonne / 1000),
        ("ksi", 6.894757293168),
    ];

    private static readonly ConcurrentDictionary<Unit, Dictionary<string, double>> Known = new();

    public static double? Factor(Unit unit, string name)
    {
        if (unit == Unit.KilonewtonMetre && Lookalikes.Fold(name) is var folded && IsCentimetresAfterSign(folded))
        {
            return Factor(unit, folded.Substring(0, folded.Length - 2) + "M") / 100;
        }

        return Known.GetOrAdd(unit, Index).TryGetValue(Fold(name), out var factor) ? factor : null;
    }

    /// <summary>Only the sign tells т·см from тс·м; without one, "тсм" is the usual тс·м.</summary>
    private static bool IsCentimetresAfterSign(string folded) =>
        folded.Length > 3 && folded.EndsWith("CM", StringComparison.Ordinal) && IsTimes(folded[folded.Length - 3]);

    private static Dictionary<string, double> Index(Unit unit)
    {
        var index = new Dictionary<string, double>();
        foreach (var (names, factor) in Spellings(unit))
        {
            foreach (var name in names.Split(' '))
            {
                index[Fold(name)] = factor;
            }
        }

        return index;
    }

    private static IEnumerable<(string Names, double Factor)> Spellings(Unit unit) =>
        unit switch
        {
            Unit.Millimetre => Millimetres,
            Unit.Metre => Millimetres.Select(length => (length.Names, length.Factor / 1000)),
            Unit.Kilonewton => Kilonewtons,
            Unit.KilonewtonMetre => ForceAndLength("", (force, metres) => force * metres),
            Unit.KilonewtonPerMetre => ForceAndLength("/", (force, metres) => force / metres),
            Unit.Megapascal => Megapascals,
            Unit.Percent => [("% pct percent проц", 1)],
            Unit.Celsius => [("°C ºC ℃ C degC град градC", 1)],
            Unit.None => [("year г год", 1)],
            _ => [($"{unit.Symbol().In(Language.English)} {unit.Symbol().In(Language.Russian)}", 1)],
        };

    private static IEnumerable<(string Names, double Factor)> ForceAndLength(
        string sign,
        Func<double, double, double> factor
    )
    {
        foreach (var force in Kilonewtons)
        {
            foreach (var length in Millimetres)
            {
                // Leaves "тсм" and "кгсм" to тс·м and кгс·м.
                var forces = force
                    .Names.Split(' ')
                    .Where(name => name is not ("т" or "t" or "кг") || length.Factor == 1000 || sign == "/");
                var names = forces.SelectMany(first => length.Names.Split(' ').Select(second => first + sign + second));
                yield return (string.Join(" ", names), factor(force.Factor, length.Factor / 1000));
            }
        }
    }

    private static string Fold(string name) =>
        string.Concat(Lookalikes.Fold(name.Replace('²', '2')).Where(sign => !IsTimes(sign) && sign != '^'));

    /// <summary>The look-alike rule has turned × and * into X, a letter that no unit here has.</summary>
    private static bool IsTimes(char sign) => sign is 'X' or '·' or '⋅' or '∙' or '•' or '.' or '-';
}
