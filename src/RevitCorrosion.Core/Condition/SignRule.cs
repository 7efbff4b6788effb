using RevitCorrosion.Core.Checks;

namespace RevitCorrosion.Core.Condition;

/// <summary>The part of the category rule that weighs signs and losses which no utilisation shows.</summary>
internal static class SignRule
{
    public static Verdict Of(Sign sign) =>
        sign.Kind switch
        {
            SignKind.RustedThrough => new(Category.Emergency, Basis.SectionLoss, sign.Reason),
            SignKind.BarsSevered or SignKind.BarsBare or SignKind.SaggedAndCracked or SignKind.GravelySagged => new(
                Category.Emergency,
                Basis.Defect,
                sign.Reason
            ),
            SignKind.StirrupsLost => new(Category.Limited, Basis.SectionLoss, sign.Reason),
            SignKind.BondLost or SignKind.Sagged => new(Category.Limited, Basis.Defect, sign.Reason),
            SignKind.DetailingBroken => new(Category.Limited, Basis.Limit, sign.Reason),
            SignKind.SpecialCheckFailed => new(Category.Limited, Basis.SpecialCheck, sign.Reason),
            _ => throw new ArgumentOutOfRangeException(nameof(sign)),
        };

    /// <summary>Null while the loss is too small to need a calculation.</summary>
    public static Verdict? Of(UncheckedCapacity capacity, CategoryLimits limits)
    {
        var loss = 100 * (1 - capacity.Share);
        var limit = capacity.SeldomGoverns ? limits.LimitedCapacityLossPct : limits.ServiceableLossPct;
        return loss > limit ? new(Category.Limited, Basis.WithoutForces, NotConfirmed(capacity.Force, loss)) : null;
    }

    public static Verdict? OfConcreteLoss(double? loss, CategoryLimits limits) =>
        loss > limits.EmergencyCapacityLossPct
            ? new(
                Category.Emergency,
                Basis.SectionLoss,
                Text.Of($"The concrete has lost {loss:0} % of its section.", $"Бетон потерял {loss:0} % сечения.")
            )
            : null;

    private static Text NotConfirmed(ForceKind force, double loss)
    {
        Text action = force switch
        {
            ForceKind.Axial => new("axial", "по продольной силе"),
            ForceKind.Shear => new("shear", "по поперечной силе"),
            _ => new("bending", "по моменту"),
        };
        var key = Reading.Questions.About(force).Field.Key;
        return Text.Of(
            $"The {action} capacity has fallen by {loss:0} % and is not confirmed by calculation: enter {key}.",
            $"Несущая способность {action} снижена на {loss:0} % и не подтверждена расчётом: заполните {key}."
        );
    }
}
