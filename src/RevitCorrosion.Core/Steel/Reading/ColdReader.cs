using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Reading;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Steel.Formulas;
using RevitCorrosion.Core.Survey;

namespace RevitCorrosion.Core.Steel.Reading;

/// <summary>Reads what the checks against brittle fracture need.</summary>
internal static class ColdReader
{
    /// <summary>The only detail whose coefficients are published, and those for an old mild steel.</summary>
    private static readonly SurveyRow Riveted = new([
        new(Fields.ColdBeta, 1.0),
        new(Fields.ColdA, -70.0),
        new(Fields.ColdB, 2.0),
        new(Fields.ColdTk1, 183.0),
        new(Fields.ColdTk2, 106.6),
    ]);

    /// <summary>Null where cold is not to be checked.</summary>
    public static ColdCase? Read(Spot spot, SteelSection section, SteelStrength steel)
    {
        var detail = spot.Row.Words(Fields.ColdDetail);
        if (spot.Row.Number(Fields.Temperature) is not { } temperature || detail == "exempt")
        {
            return null;
        }

        var row = detail == "riveted" && steel.Kind != SteelKind.LowAlloy ? spot.Row.Over(Riveted) : spot.Row;
        var shift = Shift(spot);
        var nisi =
            row.Number(Fields.ColdA) is { } a && row.Number(Fields.ColdB) is { } b
                ? new NisiFactors(a, b)
                : default(NisiFactors?);
        return new(temperature, Stress(spot, section), row.Number(Fields.ColdBeta), nisi, Tk(row, shift.Value), shift);
    }

    public static void NoteUnusedStress(Spot spot)
    {
        if (spot.Row.Has(Fields.Stress) && !spot.Row.Has(Fields.Temperature))
        {
            spot.Found.Notes.Add(StressNotUsed());
        }
    }

    /// <summary>A given stress holds for the surveyed section, and rises as a forecast thins it.</summary>
    private static double? Stress(Spot spot, SteelSection section)
    {
        var given = spot.Row.Number(Fields.Stress);
        if (given is null || spot.Growth <= 1)
        {
            return given;
        }

        var surveyed = section.Worn(section.Wear.Times(1 / spot.Growth));
        return given * surveyed.Area / section.Area;
    }

    private static Sourced<CriticalTemperatures> Shift(Spot spot)
    {
        var factors = spot.Row.Choices(Fields.ColdFactors);
        bool Acts(string factor) => factors.Count == 0 || factors.Contains(factor);
        var shift = ColdResistance.Shift(Acts("dynamic"), Acts("cold-work"), Acts("ageing"));
        return new(shift, spot.OriginOf(Fields.ColdFactors));
    }

    private static CriticalTemperatures? Tk(SurveyRow row, CriticalTemperatures shift)
    {
        if (row.Number(Fields.ColdTk1) is not { } first || row.Number(Fields.ColdTk2) is not { } second)
        {
            return null;
        }

        var critical = ColdResistance.TsniipskTemperatures(first, second, shift);
        return critical.Second < critical.First
            ? new(first, second)
            : throw new CannotAssessException(SecondAboveFirst(), Fields.ColdTk2);
    }

    private static Text StressNotUsed() =>
        new(
            "stress_mpa was not used: it serves the cold checks alone, which need temperature_c.",
            "Поле stress_mpa не учтено: оно служит только для проверок хладостойкости, а для них нужна temperature_c."
        );

    private static Text SecondAboveFirst() =>
        new(
            "With its shifts, the second critical temperature must stay below the first.",
            "С учётом поправок вторая критическая температура должна быть ниже первой."
        );
}
