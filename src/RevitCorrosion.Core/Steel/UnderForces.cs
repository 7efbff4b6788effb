using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Steel;

/// <summary>Runs every check under its worst combination, and finds what share of the capacity the corrosion has left.</summary>
internal static class UnderForces
{
    public static void Check(SteelBar bar, Findings found, bool explain)
    {
        var loads = bar.Member.Forces;
        var path = new CorrosionPath(bar);
        var worstCases = SteelCheck.All.Select(check => check.WorstOf(bar, loads)).OfType<WorstCase>().ToList();
        var today = worstCases.Select(CapacityUtilisation).DefaultIfEmpty().Max();
        var highest = 0.0;
        var governing = loads[0];
        foreach (var worstToday in worstCases)
        {
            var worst = path.WorstStage(worstToday, today);
            var result = worst.Check.Result(worst.Bar, worst.Load, worst.Utilisation, explain);
            found.Add(worst.Bar == bar ? result : result with { Remark = EarlierStage(worst.Bar) });
            found.GoverningLoads.Add(worst.Load);
            if (CapacityUtilisation(worst) > highest)
            {
                highest = worst.Utilisation;
                governing = worst.Load;
            }
        }

        var asBuilt = bar.AsBuilt();
        found.ResidualCapacity = bar.IsIntact ? 1 : Residual(bar, asBuilt, governing, highest);
        MissingForces.Note(bar, asBuilt, found);
        if (!bar.Member.TakesCurveB && highest > 1 && PassesOnCurveB(bar))
        {
            found.Notes.Add(CurveBWouldDo());
        }
    }

    private static double CapacityUtilisation(WorstCase worst) =>
        worst.Check.Role == CheckRole.Capacity ? worst.Utilisation : 0;

    private static bool PassesOnCurveB(SteelBar bar)
    {
        var eased = new SteelBar(bar.Member with { TakesCurveB = true });
        return bar.Member.Forces.All(load => SteelCheck.Governing(eased, load) <= 1)
            && bar.Member.Forces.Any(load => SteelCheck.Governing(bar, load) > 1);
    }

    private static double Residual(SteelBar bar, SteelBar sound, Forces load, double utilisation)
    {
        if (utilisation >= Checks.Check.Exhausted)
        {
            // Scaled down, a load far past the capacity is not cut off at the largest utilisation that can be reported.
            load = new(load.N / 1e6, load.Mx / 1e6, load.My / 1e6, load.Q / 1e6);
            utilisation = SteelCheck.Governing(bar, load);
        }

        return Math.Min(1, SteelCheck.Governing(sound, load) / utilisation);
    }

    private static Text CurveBWouldDo() =>
        new(
            "It would pass on curve b, which SP 16, 18.3.16 allows an existing member on four conditions. If they are met, enter curve_b.",
            "Элемент прошёл бы по типу сечения b, который п. 18.3.16 СП 16 допускает для существующих конструкций при четырёх условиях. Если они выполнены, заполните curve_b."
        );

    private static Text EarlierStage(SteelBar stage) =>
        Text.Of(
            $"The formula is less favourable at a corrosion depth of {stage.Section.Wear.Deepest:0.##} mm than at today's, so that stage is shown.",
            $"При глубине коррозии {stage.Section.Wear.Deepest:0.##} мм формула даёт худший результат, чем при нынешней, поэтому показана эта стадия."
        );
}
