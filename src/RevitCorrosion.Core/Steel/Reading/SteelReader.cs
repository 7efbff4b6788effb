using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Turns a spot into the case that the steel checks take.</summary>
internal static class SteelReader
{
    /// <summary>Lengths, in section widths, that stand in for an unknown one when only a ratio of capacities is sought.</summary>
    private static readonly double[] TrialLengths = [2, 10, 25, 50];

    /// <summary>What a steel member cannot be checked for, and must not pass in silence.</summary>
    private static readonly Field[] ConcreteOnly =
    [
        Fields.DeadDepth,
        Fields.BarLosses,
        Fields.BarDiameters,
        Fields.StirrupLoss,
        Fields.StirrupDiameter,
        Fields.Impact,
    ];

    /// <param name="section">As corroded.</param>
    /// <param name="found">Gets the assumptions and the gaps.</param>
    /// <param name="whole">The bar that the section is a branch of.</param>
    public static SteelCase Read(Spot spot, SteelSection section, Findings found, SteelSection? whole = null)
    {
        var row = spot.Row;
        foreach (var field in ConcreteOnly)
        {
            if (row.Value(field) is not (null or 0.0))
            {
                found.Gaps.Add(OnlyForConcrete(field));
            }
        }

        var steel = StrengthReader.Read(spot, section.Shape, found.Assumptions);
        var restraint = RestraintReader.Read(spot, whole ?? section, found);
        var duty = DutyReader.Read(spot, section.Shape, found);
        if (spot.Loads.Any(load => load.IsSpecial))
        {
            found.Assumptions.Add(SameStrengthWhenSpecial());
        }

        var needsStandIns =
            restraint is null && spot.Loads.Count == 0 && (section != section.Sound || LocalDamage.IsRecorded(row));
        var standIns = needsStandIns ? StandIns(spot, section, found.Assumptions) : [];
        return new(section, steel, duty, restraint, Damage(spot, section, found.Assumptions), spot.Loads)
        {
            StandIns = standIns,
            StiffenerSpacing = 1000 * row.Number(Fields.StiffenerSpacing),
            HasFloorOnC = row.Words(Fields.SteelEdition) == "amendment-6",
            TakesCurveB = row.Words(Fields.CurveB) == "yes",
            Bearing = BearingReader.Read(spot, section, found.Assumptions),
            IsRustLocal = whole is null && LocalDamage.IsRustLocal(spot, section, restraint, found.Assumptions),
            PartsWorkAlone = PairReader.PartsWorkAlone(spot, section, found),
            Cold = ColdReader.Read(spot, section, steel),
        };
    }

    private static Restraint[] StandIns(Spot spot, SteelSection section, List<Text> assumptions)
    {
        assumptions.Add(NoLength());
        return Array.ConvertAll(TrialLengths, widths =>
            RestraintReader.At(spot, section, widths * section.Profile.Width)
        );
    }

    public static SteelDamage Damage(Spot spot, SteelSection section, List<Text> assumptions)
    {
        var environment = spot.Row.Words(Fields.Environment);
        if (environment is null && SteelBar.IsHeavilyCorroded(section))
        {
            if (spot.SupposeWorst(Questions.Environment))
            {
                environment = "strong";
            }
            else
            {
                assumptions.Add(NoEnvironment());
            }
        }

        var gammaD = new Sourced<double>(OldSteel.CorrosionFactor(environment), spot.OriginOf(Fields.Environment));
        return new(gammaD, PlaceReader.Of(spot.Row), IsProjected: spot.Growth != 1);
    }

    private static Text OnlyForConcrete(Field field) =>
        Text.Of(
            $"{field.Key} applies to reinforced concrete only, and this member is of steel: correct one or the other.",
            $"Поле {field.Key} относится только к железобетону, а этот элемент стальной: исправьте одно или другое."
        );

    private static Text SameStrengthWhenSpecial() =>
        new(
            "Steel keeps its design strength in the special situation too.",
            "В особой ситуации для стали сохранены расчётные сопротивления."
        );

    private static Text NoLength() =>
        new(
            "The length is not given: the least ratio over lengths of 2 to 50 section widths is taken.",
            "Длина не задана: принято наименьшее отношение для длин от 2 до 50 ширин сечения."
        );

    private static Text NoEnvironment() =>
        new(
            "The environment is not given: γd = 1, though an aggressive one would make it 0.85 to 0.95.",
            "Среда не задана: γd = 1, хотя в агрессивной среде он составил бы от 0,85 до 0,95."
        );
}
