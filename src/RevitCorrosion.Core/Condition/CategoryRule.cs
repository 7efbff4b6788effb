using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Core.Condition;

/// <summary>Turns what the checks found at a spot into a category. Every line of the rule speaks, and the worst decides.</summary>
internal static class CategoryRule
{
    /// <summary>Keeps a loss typed exactly at a limit from crossing it by rounding.</summary>
    private const double Tolerance = 1e-4;

    public static Verdict NotSurveyed { get; } =
        new(Category.NotSurveyed, Basis.NoInspection, new("No inspection data.", "Нет данных обследования."));

    public static Check? Governing(IEnumerable<Check> checks) => Highest(checks, CheckRole.Capacity);

    public static Verdict Decide(Spot spot, MaterialFamily family)
    {
        Verdict? worst = null;
        foreach (var verdict in Lines(spot, family))
        {
            worst = worst is null || verdict.Category > worst.Category ? verdict : worst;
        }

        return worst ?? NotSurveyed;
    }

    /// <summary>
    /// How near the spot is to a category, as a smooth number that reaches 1 with it. It only guides the forecast's
    /// search; <see cref="Decide"/> has the last word.
    /// </summary>
    public static double Nearness(Spot spot, MaterialFamily family, Category category)
    {
        var (limits, loss, capacityLoss) = (spot.Options.Limits, spot.SectionLossPct ?? 0, CapacityLossPct(spot) ?? 0);
        var utilisation = Governing(spot.Checks)?.Utilisation;
        var emergency = Math.Max(
            Math.Max(loss / LossLimit(limits, family), capacityLoss / limits.EmergencyCapacityLossPct),
            utilisation / limits.EmergencyUtilisation ?? capacityLoss / limits.LimitedCapacityLossPct
        );
        return category == Category.Emergency
            ? emergency
            : Math.Max(
                Math.Max(emergency, utilisation ?? Math.Max(loss, capacityLoss) / limits.ServiceableLossPct),
                Math.Max(
                    Highest(spot.Checks, CheckRole.Limit)?.Utilisation ?? 0,
                    Highest(spot.Checks, CheckRole.Special)?.Utilisation ?? 0
                )
            );
    }

    private static IEnumerable<Verdict> Lines(Spot spot, MaterialFamily family)
    {
        var limits = spot.Options.Limits;
        var capacityLoss = CapacityLossPct(spot);
        if (spot.Gaps.Count > 0)
        {
            yield return new(Category.NotAssessed, Basis.MissingData, Text.Join(" ", spot.Gaps));
        }

        foreach (var floor in spot.Floors)
        {
            yield return floor;
        }

        if (
            family != MaterialFamily.Other
            && spot.SectionLossPct is { } loss
            && LossLimit(limits, family) is var limit
            && loss > limit + Tolerance
        )
        {
            yield return new(
                Category.Emergency,
                Basis.SectionLoss,
                family == MaterialFamily.Concrete
                    ? Text.Of(
                        $"The bars have lost {loss:0.#} % of their area, over the limit of {limit} %.",
                        $"Потеря площади арматуры {loss:0.#} % превышает предел {limit} %."
                    )
                    : Text.Of(
                        $"The section loss of {loss:0.#} % is over the limit of {limit} %.",
                        $"Потеря сечения {loss:0.#} % превышает предел {limit} %."
                    )
            );
        }

        if (spot.Loads.Count > 0 && Governing(spot.Checks) is { Utilisation: { } utilisation } governing)
        {
            yield return ByUtilisation(governing.Title, utilisation, spot.IsDamaged, limits);
        }
        else if (spot.Loads.Count == 0 && capacityLoss is not null)
        {
            yield return WithoutForces(spot, capacityLoss.Value, limits);
        }
        else
        {
            yield return new(
                Category.NotAssessed,
                Basis.MissingData,
                new("No check of capacity could be made.", "Ни одну проверку несущей способности выполнить не удалось.")
            );
        }

        if (capacityLoss > limits.EmergencyCapacityLossPct + Tolerance)
        {
            yield return new(
                Category.Emergency,
                Basis.CapacityLoss,
                Text.Of(
                    $"The capacity loss of {capacityLoss:0.#} % is over the limit of {limits.EmergencyCapacityLossPct} %.",
                    $"Потеря несущей способности {capacityLoss:0.#} % превышает предел {limits.EmergencyCapacityLossPct} %."
                )
            );
        }

        if (Highest(spot.Checks, CheckRole.Special) is { Utilisation: > 1 } special)
        {
            yield return new(
                Category.Limited,
                Basis.SpecialCheck,
                Text.Of(
                    $"{special.Title}: the check fails, at {special.Utilisation:0.00#}.",
                    $"{special.Title}: проверка не выполняется, {special.Utilisation:0.00#}."
                )
            );
        }

        if (Highest(spot.Checks, CheckRole.Limit) is { Utilisation: > 1 } exceeded)
        {
            yield return new(
                Category.Limited,
                Basis.Limit,
                Text.Of(
                    $"{exceeded.Title}: the limit is exceeded, at {exceeded.Utilisation:0.00#}.",
                    $"{exceeded.Title}: предел превышен, {exceeded.Utilisation:0.00#}."
                )
            );
        }
    }

    private static Verdict ByUtilisation(Text check, double utilisation, bool isDamaged, CategoryLimits limits)
    {
        var (category, words) =
            utilisation > limits.EmergencyUtilisation
                ? (
                    Category.Emergency,
                    Text.Of($"over {limits.EmergencyUtilisation:0.00}", $"больше {limits.EmergencyUtilisation:0.00}")
                )
            : utilisation > 1 ? (Category.Limited, new Text("over 1", "больше 1"))
            : isDamaged
                ? (
                    Category.Serviceable,
                    new Text(
                        "sufficient with the damage counted",
                        "несущая способность с учётом повреждений обеспечена"
                    )
                )
            : (
                Category.Normative,
                new Text("sufficient, with no damage", "несущая способность обеспечена, повреждений нет")
            );
        var shown = utilisation is > 0.995 and < 1.005
            ? Text.Of($"{utilisation:0.0000}")
            : Text.Of($"{utilisation:0.00}");
        return new(
            category,
            Basis.Utilisation,
            Text.Of($"{check}: utilisation {shown}, {words}.", $"{check}: коэффициент использования {shown}, {words}.")
        );
    }

    private static Verdict WithoutForces(Spot spot, double capacityLoss, CategoryLimits limits)
    {
        var loss = spot.SectionLossPct ?? 0;
        var category =
            !spot.IsDamaged ? Category.Normative
            : Math.Max(loss, capacityLoss) <= limits.ServiceableLossPct + Tolerance ? Category.Serviceable
            : capacityLoss <= limits.LimitedCapacityLossPct + Tolerance ? Category.Limited
            : Category.Emergency;
        var finding = spot.IsDamaged
            ? Text.Of(
                $"Capacity loss {capacityLoss:0.#} %, section loss {loss:0.#} %",
                $"Потеря несущей способности {capacityLoss:0.#} %, потеря сечения {loss:0.#} %"
            )
            : new("No damage", "Повреждений нет");
        return new(
            category,
            Basis.WithoutForces,
            Text.Of(
                $"{finding}; no forces given, so not confirmed by calculation.",
                $"{finding}; усилия не заданы, расчётом не подтверждено."
            )
        );
    }

    private static double? CapacityLossPct(Spot spot) => 100 * (1 - spot.ResidualCapacity);

    /// <summary>Of an unknown material, only a loss past both limits is certain.</summary>
    private static double LossLimit(CategoryLimits limits, MaterialFamily family) =>
        family switch
        {
            MaterialFamily.Concrete => limits.EmergencyBarLossPct,
            MaterialFamily.Steel => limits.EmergencySteelLossPct,
            _ => Math.Max(limits.EmergencyBarLossPct, limits.EmergencySteelLossPct),
        };

    private static Check? Highest(IEnumerable<Check> checks, CheckRole role)
    {
        Check? highest = null;
        foreach (var check in checks)
        {
            highest = check.Role == role && check.Utilisation > (highest?.Utilisation ?? -1) ? check : highest;
        }

        return highest;
    }
}
