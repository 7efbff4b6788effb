namespace RevitCorrosion.Core.Condition;

/// <summary>The line of the category rule that decided.</summary>
public enum Basis
{
    NoInspection,
    MissingData,
    Utilisation,

    /// <summary>Judged by the loss of capacity alone: not confirmed by calculation.</summary>
    WithoutForces,
    SectionLoss,
    CapacityLoss,
    Defect,
    Limit,
    SpecialCheck,
    Override,

    /// <summary>It passes at one end of something that was not given, and fails at the other.</summary>
    OpenQuestion,
}

public sealed record Verdict(Category Category, Basis Basis, Text Reason);
