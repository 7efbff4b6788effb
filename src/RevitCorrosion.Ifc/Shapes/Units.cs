using RevitCorrosion.Ifc.Step;

namespace RevitCorrosion.Ifc.Shapes;

/// <summary>The units that IfcProject assigns. Any other unit that the file declares is ignored.</summary>
internal sealed class Units
{
    private static readonly Dictionary<string, int> Prefixes = new()
    {
        ["GIGA"] = 9,
        ["MEGA"] = 6,
        ["KILO"] = 3,
        ["HECTO"] = 2,
        ["DECA"] = 1,
        ["DECI"] = -1,
        ["CENTI"] = -2,
        ["MILLI"] = -3,
        ["MICRO"] = -6,
    };

    private readonly Dictionary<string, Entity> assigned = [];

    public Units(Entity? project)
    {
        foreach (var unit in project?[8].OptionalEntity?[0].Entities() ?? [])
        {
            if (unit[1].Choice is { } kind && !assigned.ContainsKey(kind))
            {
                assigned[kind] = unit;
            }
        }

        Millimetres = 1000 * (InSi("LENGTHUNIT") ?? 1);
        Radians = InSi("PLANEANGLEUNIT") ?? 1;
    }

    /// <summary>In one unit of length.</summary>
    public double Millimetres { get; }

    /// <summary>In one unit of angle.</summary>
    public double Radians { get; }

    /// <summary>The size of a unit in metres, newtons, pascals and so on.</summary>
    public static double InSi(Entity unit) => InSi(unit, 0);

    /// <summary>The size of the unit assigned to a kind such as FORCEUNIT; null when there is none.</summary>
    public double? InSi(string kind) => assigned.TryGetValue(kind, out var unit) ? InSi(unit) : null;

    private static double InSi(Entity unit, int depth)
    {
        var size =
            depth > 4
                ? 0
                : unit.Type switch
                {
                    "IFCSIUNIT" => Math.Pow(10, Exponent(unit)),
                    "IFCCONVERSIONBASEDUNIT" or "IFCCONVERSIONBASEDUNITWITHOFFSET" => unit[3][0].Inner.Number
                        * InSi(unit[3][1].Entity, depth + 1),
                    "IFCDERIVEDUNIT" => unit[0]
                        .Entities()
                        .Take(8)
                        .Aggregate(1.0, (product, part) =>
                            product * Math.Pow(InSi(part[0].Entity, depth + 1), part[1].Number)
                        ),
                    _ => throw RecordException.Unsupported(unit),
                };
        return size is > 1e-12 and < 1e12 ? size : throw RecordException.Degenerate(unit);
    }

    private static int Exponent(Entity unit)
    {
        var prefix =
            unit[2].Choice is not { } name ? 0
            : Prefixes.TryGetValue(name, out var power) ? power
            : throw RecordException.Degenerate(unit);
        return unit[3].Choice switch
        {
            "GRAM" => prefix - 3,
            "SQUARE_METRE" => 2 * prefix,
            "CUBIC_METRE" => 3 * prefix,
            _ => prefix,
        };
    }
}
