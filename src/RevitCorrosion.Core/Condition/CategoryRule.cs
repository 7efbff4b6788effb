using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;

namespace RevitCorrosion.Core.Condition;

/// <summary>Turns what was found at a spot into a category. Every line of the rule speaks, and the worst decides.</summary>
internal static class CategoryRule
{
    /// <summary>Keeps a loss typed exactly at a limit from crossing it by rounding.</summary>
    private const double Tolerance = 1e-4;

    public static Verdict NotSurveyed { get; } =
        new(Category.NotSurveyed, Basis.NoInspection, new("No inspection data.", "Нет данных обследования."));

    public static Check? Governing(IReadOnlyList<Check> checks) => Highest(checks, CheckRole.Capacity);

    /// <param name="family">Chooses the policy's loss limits and the table of defects.</param>
    public static Verdict Decide(Findings found, MaterialFamily family, CategoryLimits limits)
    {
        var worst = ByGaps(found);
        foreach (var defect in found.Defects)
        {
            worst = Worse(worst, DefectRule.Of(defect, family));
        }

        foreach (var sign in found.Signs)
        {
            worst = Worse(worst, SignRule.Of(sign));
        }

        foreach (var capacity in found.Unchecked)
        {
            worst = Worse(worst, SignRule.Of(capacity, limits));
        }

        worst = Worse(worst, SignRule.OfConcreteLoss(found.ConcreteLossPct, limits));
        var outward = OutwardSignRule.Of(found);
        var isMild = outward?.Category == Category.Serviceable;
        worst = Worse(worst, isMild ? null : outward);
        worst = Worse(worst, BySectionLoss(found, family, limits, Category.Emergency));
        worst = Worse(worst, ByCalculation(found, limits));
        worst = Worse(worst, ByCapacityLoss(found, limits));
        worst = Worse(worst, BySpecialCheck(found));
        worst = Worse(worst, ByLimit(found));
        worst = Worse(worst, BySectionLoss(found, family, limits, Category.Limited)) ?? NotSurveyed;

        // A mild sign passes nothing by itself: it only says what the damage is.
        return isMild && worst.Category == Category.Serviceable
            ? worst with
            {
                Reason = Text.Of($"{worst.Reason} {outward!.Reason}"),
            }
            : worst;
    }

    /// <summary>Of two lines that give one category, the earlier is the basis.</summary>
    private static Verdict? Worse(Verdict? earlier, Verdict? later) =>
        earlier is null || later?.Category > earlier.Category ? later : earlier;

    private static Verdict? ByGaps(Findings found) =>
        found.Gaps.Count > 0 ? new(Category.NotAssessed, Basis.MissingData, Text.Join(" ", found.Gaps)) : null;

    /// <param name="category">III or IV, whose limit is applied.</param>
    private static Verdict? BySectionLoss(
        Findings found,
        MaterialFamily family,
        CategoryLimits limits,
        Category category
    )
    {
        if (family == MaterialFamily.Other || found.SectionLossPct is not { } loss)
        {
            return null;
        }

        var limit = LossLimit(limits, family, category);
        return loss > limit + Tolerance ? new(category, Basis.SectionLoss, SectionLost(family, loss, limit)) : null;
    }

    private static Verdict ByCalculation(Findings found, CategoryLimits limits)
    {
        if (found.HasForces && Governing(found.Checks) is { Utilisation: { } utilisation } governing)
        {
            return ByUtilisation(governing.Title, utilisation, found.IsDamaged, limits);
        }

        if (!found.HasForces && CapacityLossPct(found) is { } capacityLoss)
        {
            return WithoutForces(found, capacityLoss, limits);
        }

        return new(
            Category.NotAssessed,
            Basis.MissingData,
            new("No check of capacity could be made.", "Ни одну проверку несущей способности выполнить не удалось.")
        );
    }

    private static Verdict ByUtilisation(Text check, double utilisation, bool isDamaged, CategoryLimits limits)
    {
        if (utilisation > limits.EmergencyUtilisation)
        {
            return Gives(
                Category.Emergency,
                Text.Of($"over {limits.EmergencyUtilisation:0.00}", $"больше {limits.EmergencyUtilisation:0.00}")
            );
        }

        if (utilisation > 1)
        {
            return Gives(Category.Limited, new("over 1", "больше 1"));
        }

        return isDamaged
            ? Gives(
                Category.Serviceable,
                new("sufficient with the damage counted", "несущая способность с учётом повреждений обеспечена")
            )
            : Gives(
                Category.Normative,
                new("sufficient, with no damage", "несущая способность обеспечена, повреждений нет")
            );

        Verdict Gives(Category category, Text words)
        {
            var roundsToOne = utilisation is > 0.995 and < 1.005;
            var shown = roundsToOne ? Text.Of($"{utilisation:0.0000}") : Text.Of($"{utilisation:0.00}");
            return new(
                category,
                Basis.Utilisation,
                Text.Of(
                    $"{check}: utilisation {shown}, {words}.",
                    $"{check}: коэффициент использования {shown}, {words}."
                )
            );
        }
    }

    private static Verdict WithoutForces(Findings found, double capacityLoss, CategoryLimits limits)
    {
        if (!found.IsDamaged)
        {
            return new(Category.Normative, Basis.WithoutForces, NotConfirmed(new("No damage", "Повреждений нет")));
        }

        var loss = found.SectionLossPct ?? 0;
        var reason = NotConfirmed(
            Text.Of(
                $"Capacity loss {capacityLoss:0.#} %, section loss {loss:0.#} %",
                $"Потеря несущей способности {capacityLoss:0.#} %, потеря сечения {loss:0.#} %"
            )
        );
        if (Math.Max(loss, capacityLoss) <= limits.ServiceableLossPct + Tolerance)
        {
            return new(Category.Serviceable, Basis.WithoutForces, reason);
        }

        var isLimited = capacityLoss <= limits.LimitedCapacityLossPct + Tolerance;
        return new(isLimited ? Category.Limited : Category.Emergency, Basis.WithoutForces, reason);
    }

    private static Verdict? ByCapacityLoss(Findings found, CategoryLimits limits)
    {
        var loss = CapacityLossPct(found);
        var limit = limits.EmergencyCapacityLossPct;
        return loss > limit + Tolerance
            ? new(Category.Emergency, Basis.CapacityLoss, CapacityLost(loss.Value, limit))
            : null;
    }

    private static Verdict? BySpecialCheck(Findings found) =>
        Highest(found.Checks, CheckRole.Special) is { Utilisation: > 1 } failed
            ? new(Category.Limited, Basis.SpecialCheck, CheckFails(failed))
            : null;

    private static Verdict? ByLimit(Findings found) =>
        Highest(found.Checks, CheckRole.Limit) is { Utilisation: > 1 } exceeded
            ? new(Category.Limited, Basis.Limit, LimitExceeded(exceeded))
            : null;

    public static double? CapacityLossPct(Findings found) => 100 * (1 - found.ResidualCapacity);

    /// <summary>Of an unknown material, only a loss past both limits is certain.</summary>
    public static double LossLimit(CategoryLimits limits, MaterialFamily family, Category category)
    {
        var ofBars = category == Category.Emergency ? limits.EmergencyBarLossPct : limits.LimitedBarLossPct;
        var ofSteel = category == Category.Emergency ? limits.EmergencySteelLossPct : limits.LimitedSteelLossPct;
        return family switch
        {
            MaterialFamily.Concrete => ofBars,
            MaterialFamily.Steel => ofSteel,
            _ => Math.Max(ofBars, ofSteel),
        };
    }

    public static Check? Highest(IReadOnlyList<Check> checks, CheckRole role)
    {
        Check? highest = null;
        for (var i = 0; i < checks.Count; i++)
        {
            if (checks[i].Role == role && checks[i].Utilisation > (highest?.Utilisation ?? -1))
            {
                highest = checks[i];
            }
        }

        return highest;
    }

    private static Text SectionLost(MaterialFamily family, double loss, double limit) =>
        family == MaterialFamily.Concrete
            ? Text.Of(
                $"The bars have lost {loss:0.#} % of their area, over the limit of {limit} %.",
                $"Потеря площади арматуры {loss:0.#} % превышает предел {limit} %."
            )
            : Text.Of(
                $"The section loss of {loss:0.#} % is over the limit of {limit} %.",
                $"Потеря сечения {loss:0.#} % превышает предел {limit} %."
            );

    private static Text CapacityLost(double loss, double limit) =>
        Text.Of(
            $"The capacity loss of {loss:0.#} % is over the limit of {limit} %.",
            $"Потеря несущей способности {loss:0.#} % превышает предел {limit} %."
        );

    private static Text NotConfirmed(Text finding) =>
        Text.Of(
            $"{finding}; no forces given, so not confirmed by calculation.",
            $"{finding}; усилия не заданы, расчётом не подтверждено."
        );

    private static Text CheckFails(Check check) =>
        Text.Of(
            $"{check.Title}: the check fails, at {check.Utilisation:0.00#}.",
            $"{check.Title}: проверка не выполняется, {check.Utilisation:0.00#}."
        );

    private static Text LimitExceeded(Check check) =>
        Text.Of(
            $"{check.Title}: the limit is exceeded, at {check.Utilisation:0.00#}.",
            $"{check.Title}: предел превышен, {check.Utilisation:0.00#}."
        );
}
