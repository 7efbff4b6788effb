namespace RevitCorrosion.Core.Checks;

/// <summary>What a check's failure means for the category.</summary>
public enum CheckRole
{
    /// <summary>Strength or overall stability: counts in the member's utilisation.</summary>
    Capacity,

    /// <summary>A plate or slenderness limit: exceeded, it gives category III.</summary>
    Limit,

    /// <summary>Cold or impact: failed, it gives at least category III.</summary>
    Special,

    /// <summary>A second method shown for comparison; it decides nothing.</summary>
    Comparison,
}

/// <summary>One check of one member under one combination.</summary>
/// <param name="Id">The stable id, such as <c>steel.in-plane</c>.</param>
/// <param name="Title">The check's name for people.</param>
/// <param name="Role">What its failure means.</param>
/// <param name="Utilisation">Demand over capacity; null if there is no demand or the check was not made, and then <see cref="Remark"/> says why.</param>
public sealed record Check(string Id, Text Title, CheckRole Role, double? Utilisation)
{
    /// <summary>The utilisation of a member with no capacity left. Nothing higher is reported, since JSON and Revit cannot hold infinity.</summary>
    public const double Exhausted = 999;

    public string? Combination { get; init; }

    /// <summary>Named results, each in the unit that its name ends with.</summary>
    public IReadOnlyList<(string Name, double? Value)> Values { get; init; } = [];

    public Text? Remark { get; init; }

    /// <summary>Filled only when the member is explained.</summary>
    public IReadOnlyList<Step> Steps { get; init; } = [];

    /// <summary>Demand over capacity, with no capacity giving <see cref="Exhausted"/>.</summary>
    public static double Ratio(double demand, double capacity) =>
        demand == 0 ? 0
        : capacity > 0 && demand / capacity < Exhausted ? demand / capacity
        : Exhausted;
}
