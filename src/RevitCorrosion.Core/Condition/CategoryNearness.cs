using RevitCorrosion.Core.Checks;
using RevitCorrosion.Core.Materials;
using static RevitCorrosion.Core.Condition.CategoryRule;

namespace RevitCorrosion.Core.Condition;

internal static class CategoryNearness
{
    /// <summary>
    /// How near the spot is to a category, as a smooth number that reaches 1 with it. It only guides the forecast's
    /// search; <see cref="CategoryRule.Decide"/> has the last word.
    /// </summary>
    public static double Of(Findings found, MaterialFamily family, CategoryLimits limits, Category category)
    {
        var loss = found.SectionLossPct ?? 0;
        var capacityLoss = CapacityLossPct(found) ?? 0;
        var utilisation = Governing(found.Checks)?.Utilisation;

        var byLoss = Math.Max(
            loss / LossLimit(limits, family, Category.Emergency),
            capacityLoss / limits.EmergencyCapacityLossPct
        );
        var byLoad = utilisation / limits.EmergencyUtilisation ?? capacityLoss / limits.LimitedCapacityLossPct;
        var toEmergency = Math.Max(byLoss, byLoad);
        if (category == Category.Emergency)
        {
            return toEmergency;
        }

        var toFailure = utilisation ?? Math.Max(loss, capacityLoss) / limits.ServiceableLossPct;
        var toLimit = Highest(found.Checks, CheckRole.Limit)?.Utilisation ?? 0;
        var toSpecial = Highest(found.Checks, CheckRole.Special)?.Utilisation ?? 0;
        var toLoss = loss / LossLimit(limits, family, Category.Limited);
        return new[] { toEmergency, toFailure, toLimit, toSpecial, toLoss }.Max();
    }
}
