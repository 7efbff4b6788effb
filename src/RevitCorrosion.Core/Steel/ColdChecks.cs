using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>Checks a stretched steel member against brittle fracture by three methods side by side.</summary>
internal sealed partial class ColdChecks(SteelBar bar, ColdCase cold, double stress, Findings found, bool explain)
{
    private static readonly Text Snip = new("SNiP II-23-81*", "СНиП II-23-81*"),
        Nisi = new("NISI", "НИСИ"),
        Tsniipsk = new("TsNIIPSK", "ЦНИИПСК");

    private readonly double temperature = cold.Temperature;

    /// <summary>Ru/γu, with γd.</summary>
    private double? DuctileLimit => bar.Steel.Ru * bar.GammaD / SteelStrength.GammaU;

    public static void Run(SteelBar bar, ColdCase cold, Findings found, bool explain)
    {
        var loads = bar.Member.Forces;
        double Tension(Forces load) => bar.BendingStresses(load).Tension - (load.N / bar.Section.Area);
        var shifted = new Eccentricities(default, bar.Section.Shift, null);
        var byForces = loads
            .Select(load => shifted.Applied(load, null))
            .Concat(loads)
            .Select(Tension)
            .DefaultIfEmpty()
            .Max();
        var given = cold.Stress;
        var stress = given ?? byForces;
        if (byForces > 1.05 * given)
        {
            found.Notes.Add(
                Text.Of(
                    $"The cold checks take the given {given:0} MPa, though the forces stretch the section to {byForces:0} MPa.",
                    $"В проверках хладостойкости принято заданное напряжение {given:0} МПа, хотя усилия растягивают сечение до {byForces:0} МПа."
                )
            );
        }

        var isThin = Thickness(bar) < ColdResistance.LeastThickness;
        if (
            isThin
            && stress > 0
            && cold.Temperature < ColdResistance.DeepCold
            && bar.Steel.Kind == SteelKind.MayBeRimmed
        )
        {
            found.Gaps.Add(RimmedInDeepCold());
        }
        else if (isThin)
        {
            found.Notes.Add(
                new(
                    "Cold resistance needs no check: the plates are thinner than 8 mm.",
                    "Хладостойкость не проверяется: толщина элементов менее 8 мм."
                )
            );
        }
        else if (given is null && loads.Count == 0)
        {
            found.Notes.Add(
                new(
                    "Cold resistance was not checked: enter forces or stress_mpa.",
                    "Хладостойкость не проверена: задайте усилия или stress_mpa."
                )
            );
        }
        else if (stress > 0)
        {
            new ColdChecks(bar, cold, stress, found, explain).Compare();
        }
    }

    /// <summary>As built: it is the rolled thickness that sets the steel's toughness.</summary>
    private static double Thickness(SteelBar bar) => bar.Section.Shape.Thickest;

    private static Check Named(string id, Text method, double? utilisation) =>
        new(id, Text.Of($"Cold resistance by {method}", $"Хладостойкость по {method}"), CheckRole.Special, utilisation);

    private static Check NotMade(string id, Text method, string fields) =>
        Named(id, method, null) with
        {
            Remark = Text.Of(
                $"The check by {method} was not made: enter {fields}.",
                $"Проверка по {method} не выполнена: задайте {fields}."
            ),
        };

    private static Text State(FractureState state) =>
        state switch
        {
            FractureState.Ductile => new("ductile", "вязкое"),
            FractureState.QuasiBrittle => new("quasi-brittle", "квазихрупкое"),
            _ => new("brittle", "хрупкое"),
        };

    private void Compare()
    {
        Check[] checks = [BySnip(), ByNisi(), ByTsniipsk()];
        Array.ForEach(checks, found.Add);
        found.Notes.AddRange(
            checks.Where(check => check.Utilisation is null).Select(check => check.Remark).OfType<Text>()
        );
        var (passed, failed) = (
            Array.FindAll(checks, check => check.Utilisation <= 1),
            Array.FindAll(checks, check => check.Utilisation > 1)
        );
        if (passed.Length > 0 && failed.Length > 0)
        {
            var (yes, no) = (
                Text.Join(", ", passed.Select(check => check.Title)),
                Text.Join(", ", failed.Select(check => check.Title))
            );
            found.Notes.Add(
                Text.Of(
                    $"The cold methods disagree, and the worse governs. Passed: {yes}. Failed: {no}.",
                    $"Методы оценки хладостойкости расходятся, принят худший результат. Выполнено: {yes}. Не выполнено: {no}."
                )
            );
        }
        else if (passed.Length + failed.Length == 0 && temperature >= ColdResistance.DeepCold)
        {
            found.Notes.Add(MildCold());
        }
        else if (passed.Length + failed.Length == 0)
        {
            found.Gaps.Add(
                new(
                    "The steel is stretched below −45 °C, and no cold check could be made: enter cold_detail with its coefficients and the ultimate strength, or exempt the member.",
                    "Сталь растянута при температуре ниже −45 °C, но проверить хладостойкость не удалось: задайте cold_detail, его коэффициенты и временное сопротивление либо отключите проверку."
                )
            );
        }
    }

    private Check BySnip()
    {
        if (cold.Beta is not { } beta || DuctileLimit is not { } ductile)
        {
            return NotMade("cold.snip", Snip, DuctileLimit is null ? "ultimate_mpa" : "cold_beta");
        }

        var trace = Begin();
        var utilisation = Check.Ratio(stress, beta * ductile);
        trace?.Add(
            "σlim",
            "β·Ru/γu",
            $"{beta}·{ductile * SteelStrength.GammaU}/{SteelStrength.GammaU}",
            beta * ductile,
            Unit.Megapascal,
            new("SNiP II-23-81*, section 10", "СНиП II-23-81*, раздел 10")
        );
        trace?.Add("u", "σmax/σlim", $"{stress}/{beta * ductile}", utilisation);
        return Named("cold.snip", Snip, utilisation) with
        {
            Values = [("stress_mpa", stress), ("limit_mpa", beta * ductile)],
            Steps = trace?.Steps ?? [],
        };
    }

    /// <summary>The method compares temperatures, not stresses, so its utilisation is their ratio in kelvins.</summary>
    private Check ByNisi()
    {
        if (cold.Nisi is not (var a, var b))
        {
            return NotMade("cold.nisi", Nisi, "cold_a_c, cold_b_c_mm");
        }

        var trace = explain ? new Trace() : null;
        var critical = ColdResistance.NisiTemperature(a, b, Thickness(bar));
        var utilisation = Coldness(critical);
        var state = State(temperature >= critical ? FractureState.Ductile : FractureState.QuasiBrittle);
        trace?.Add("Tcr1", "A + B·t", $"{a} + {b}·{Thickness(bar)}", critical, Unit.Celsius, Nisi);
        trace?.Add(
            "u",
            "(Tcr1 + 273)/(T + 273)",
            $"({critical} + 273)/({temperature} + 273)",
            utilisation,
            provenance: Provenance.Reconstructed
        );
        return Named("cold.nisi", Nisi, utilisation) with
        {
            Values = [("tcr1_c", critical), ("tcr2_c", null), ("lowest_safe_c", critical)],
            Remark = Text.Of(
                $"The steel is {state} at {temperature} °C. The lowest safe temperature is {critical:0.#} °C.",
                $"При {temperature} °C состояние стали {state}. Наименьшая безопасная температура {critical:0.#} °C."
            ),
            Steps = trace?.Steps ?? [],
        };
    }

    private double Coldness(double critical) =>
        Check.Ratio(critical + ColdResistance.ZeroCelsius, temperature + ColdResistance.ZeroCelsius);

    private Trace? Begin()
    {
        var trace = explain ? new Trace() : null;
        trace?.Given(
            "σmax",
            stress,
            Unit.Megapascal,
            cold.Stress is not null
                ? new("given in the survey", "задано в обследовании")
                : new("from the forces on the corroded section", "по усилиям в повреждённом сечении")
        );
        trace?.Given(
            "Ru·γd",
            (DuctileLimit ?? 0) * SteelStrength.GammaU,
            Unit.Megapascal,
            bar.Steel.Source,
            bar.Steel.Provenance
        );
        return trace;
    }

    private static Text MildCold() =>
        new(
            "At −45 °C or warmer an existing member needs no cold check, provided that its stresses will not rise (SP 16, 18.3.1).",
            "При температуре −45 °C и выше проверка хладостойкости существующей конструкции не требуется, если напряжения в ней не возрастут (СП 16, п. 18.3.1)."
        );

    private static Text RimmedInDeepCold() =>
        new(
            "Steel that is or may be rimmed is stretched below −45 °C, and SP 16, 18.3.1 leaves it to the survey's conclusion. If tests show it tough enough, enter cold_detail = exempt.",
            "Сталь кипящая или может ею быть и растянута при температуре ниже −45 °C: по п. 18.3.1 СП 16 решение принимают по заключению обследования. Если испытания подтвердили её вязкость, задайте cold_detail = exempt."
        );
}
