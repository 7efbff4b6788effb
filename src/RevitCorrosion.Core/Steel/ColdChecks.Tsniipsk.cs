using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Sections;
using RevitCorrosion.Core.Steel.Formulas;

namespace RevitCorrosion.Core.Steel;

/// <summary>The method of TsNIIPSK, with its two critical temperatures.</summary>
internal sealed partial class ColdChecks
{
    private Check ByTsniipsk()
    {
        if (
            cold.Tk is not (var tk1, var tk2)
            || DuctileLimit is not { } ductile
            || bar.Steel.Ryn / bar.Steel.Run is not ({ } ratio and < 1)
        )
        {
            return NotMade("cold.tsniipsk", Tsniipsk, cold.Tk is not null ? "ultimate_mpa" : "cold_tk1_k, cold_tk2_k");
        }

        var shift = Shift();
        var critical = ColdResistance.TsniipskTemperatures(tk1, tk2, shift);
        double Limit(double at) => Math.Pow(ColdResistance.Beta(at, critical, ratio), 2) * ductile;
        var (state, beta) = (critical.StateAt(temperature), ColdResistance.Beta(temperature, critical, ratio));
        var utilisation = Math.Max(
            Check.Ratio(stress, Limit(temperature)),
            state == FractureState.Brittle ? Coldness(critical.Second) : 0
        );
        var lowest = ColdResistance.LowestSafeTemperature(stress, ductile, critical, ratio);
        var trace = Begin();
        trace?.Add(
            "Tcr1",
            "Tk1 + ΣΔT1 + 10 − 273",
            $"{tk1} + {shift.First} + 10 − 273",
            critical.First,
            Unit.Celsius,
            Tsniipsk
        );
        trace?.Add(
            "Tcr2",
            "Tk2 + ΣΔT2 + 20 − 273",
            $"{tk2} + {shift.Second} + 20 − 273",
            critical.Second,
            Unit.Celsius,
            Tsniipsk
        );
        trace?.Add(
            "β1 = β2",
            "1 − (1 − σy/σu)·(Tcr1 − T)/(Tcr1 − Tcr2)",
            $"1 − (1 − {ratio})·{(critical.First - temperature).Within(0, critical.First - critical.Second)}/{critical.First - critical.Second}",
            beta,
            provenance: Provenance.Reconstructed
        );
        trace?.Add(
            "σlim",
            "β1·β2·Ru/γu",
            $"{beta}²·{ductile * SteelStrength.GammaU}/{SteelStrength.GammaU}",
            Limit(temperature),
            Unit.Megapascal,
            Tsniipsk
        );
        if (state == FractureState.Brittle)
        {
            trace?.Add(
                "u",
                "max(σmax/σlim, (Tcr2 + 273)/(T + 273))",
                $"max({stress}/{Limit(temperature)}, ({critical.Second} + 273)/({temperature} + 273))",
                utilisation
            );
        }
        else
        {
            trace?.Add("u", "σmax/σlim", $"{stress}/{Limit(temperature)}", utilisation);
        }

        if (state == FractureState.QuasiBrittle)
        {
            found.Notes.Add(
                new(
                    "TsNIIPSK's factors β1 and β2 are reconstructed from two published values.",
                    "Коэффициенты β1 и β2 метода ЦНИИПСК восстановлены по двум опубликованным значениям."
                )
            );
        }

        if (explain)
        {
            found.Plots.Add(LimitPlot(critical, Limit, ductile));
        }

        Text safe = lowest is null
            ? new("The stress is too high at any temperature.", "Напряжение недопустимо при любой температуре.")
            : Text.Of(
                $"The lowest safe temperature is {lowest:0.#} °C.",
                $"Наименьшая безопасная температура {lowest:0.#} °C."
            );
        return Named("cold.tsniipsk", Tsniipsk, utilisation) with
        {
            Values =
            [
                ("tcr1_c", critical.First),
                ("tcr2_c", critical.Second),
                ("beta", beta),
                ("stress_mpa", stress),
                ("limit_mpa", state == FractureState.Brittle ? 0 : Limit(temperature)),
                ("lowest_safe_c", lowest),
            ],
            Remark = Text.Of(
                $"The steel is {State(state)} at {temperature} °C. {safe}",
                $"При {temperature} °C состояние стали {State(state)}. {safe}"
            ),
            Steps = trace?.Steps ?? [],
        };
    }

    private CriticalTemperatures Shift()
    {
        if (cold.Shift.Origin == Origin.Assumed)
        {
            found.Assumptions.Add(
                new(
                    "No embrittling factors are given: dynamic load, cold work and ageing all count.",
                    "Факторы охрупчивания не заданы: учтены динамика, наклёп и старение."
                )
            );
        }

        return cold.Shift.Value;
    }

    private Plot LimitPlot(CriticalTemperatures critical, Func<double, double> limit, double ductile)
    {
        var (coldest, warmest) = (
            Math.Min(critical.Second, temperature) - 10,
            Math.Max(critical.First, temperature) + 20
        );
        var falling = Enumerable
            .Range(0, 13)
            .Select(i => critical.Second + ((critical.First - critical.Second) * i / 12))
            .Append(warmest);
        List<Series> series =
        [
            new(
                Tsniipsk,
                SeriesStyle.Damaged,
                [new(coldest, 0), new(critical.Second, 0), .. falling.Select(at => new Point2(at, limit(at)))]
            ),
        ];
        if (cold.Beta is { } beta)
        {
            series.Add(new(Snip, SeriesStyle.Comparison, [new(coldest, beta * ductile), new(warmest, beta * ductile)]));
        }

        series.Add(new(new("Service point", "Условия эксплуатации"), SeriesStyle.Points, [new(temperature, stress)]));
        return new(
            "cold",
            new("Limit stress against temperature", "Предельное напряжение в зависимости от температуры"),
            new("T, °C", "T, °C"),
            new("σ, MPa", "σ, МПа"),
            series
        );
    }
}
